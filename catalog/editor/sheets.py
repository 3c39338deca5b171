"""Tables of settings, each of them one place in the profile document.

A page describes a profile as tables. The same description of what is inherited says what a reset goes back to, and
when a value need not be stored at all.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from django.http import HttpResponse, QueryDict
from django.utils.translation import gettext as _

from catalog.editor.desk import Desk
from catalog.site.language import say
from profiles.document.inheritance import ORDERED, REMOVED, resequenced
from profiles.document.schema import Profile
from profiles.editor.changes import Changes, Keys, new_name
from profiles.messages import Problem


@dataclass
class Placed:
    place: Keys

    @property
    def name(self) -> str:
        return "/".join(self.place)


@dataclass
class Setting(Placed):
    label: str
    widget: str
    #: What its inputs hold: one for each language, say, or for each wording of a phrase.
    shown: list[str]
    #: From what they hold to the document's value. Raises Problem.
    read: Callable[[list[str]], Any]
    options: Sequence[tuple[str, str]] = ()
    hint: str = ""
    #: For a value that is set elsewhere and only summed up here.
    undo: Callable[[Changes], None] | None = None

    inherited: "Setting | None" = None
    changed: bool = False
    error: str = ""

    @property
    def words(self) -> str:
        labels = dict(self.options)
        return " / ".join(dict.fromkeys(labels.get(text, text) for text in self.shown if text)) or "—"


@dataclass
class Row(Placed):
    title: str
    settings: list[Setting]
    tags: str = ""
    detail: str = ""
    url: str = ""
    removable: bool = False
    #: "own", "changed" or "removed"; empty while it is as inherited.
    state: str = ""


@dataclass
class Table(Placed):
    """With None for `columns`, its settings stand one below another, each with its label."""

    title: str
    rows: list[Row]
    columns: Sequence[str] | None = None
    tags: str = ""
    note: str = ""
    #: If its rows can be moved: every entry at its place, of which they may be only some.
    order: Sequence[str] = ()
    #: What the button that adds a row says, and what it does.
    adds: tuple[str, Callable[[Changes], None]] | None = None

    reordered: bool = False
    removed: list[Row] = field(default_factory=list)

    @property
    def settings(self) -> Iterator[Setting]:
        return (setting for row in self.rows for setting in row.settings)


def fields(title: str, place: Keys, settings: list[Setting], note: str = "") -> Table:
    return Table(place, title, [Row(place, title, settings)], note=note)


def adding(place: Keys, names: Sequence[str], blank: dict[str, Any]) -> Callable[[Changes], None]:
    return lambda changes: changes.put((*place, new_name("own", {*names, *(changes.get(place) or ())})), blank)


class Sheet:
    def __init__(self, desk: Desk, describe: Callable[[Profile], list[Table]]) -> None:
        self.desk, self.changes = desk, desk.changes
        self.tables = describe(desk.profile)
        self.inherited = describe(desk.inherited) if desk.inherited else []
        self._compare()

    def _compare(self) -> None:
        settings = {setting.place: setting for table in self.inherited for setting in table.settings}
        inherited_rows = {row.place for table in self.inherited for row in table.rows}
        for table in self.tables:
            table.reordered = bool(table.order) and self.changes.has((*table.place, ORDERED))
            twins = (twin for twin in self.inherited if (twin.place, twin.title) == (table.place, table.title))
            table.removed = [row for twin in twins for row in twin.rows if self.changes.get(row.place) == REMOVED]
            for row in table.rows:
                if table.columns is not None and self.changes.has(row.place):
                    row.state = "changed" if row.place in inherited_rows else "own"
            for setting in table.settings:
                if old := settings.get(setting.place):
                    setting.inherited = old
                    setting.changed = setting.shown != old.shown if setting.undo else self.changes.has(setting.place)

    def respond(self, template: str, tab: str, context: dict[str, Any], pane: str, at: str = "") -> HttpResponse:
        if self.desk.request.method == "POST" and self.apply() and self.desk.save():
            return self.desk.saved()
        return self.show(template, tab, context, pane, at)

    def show(self, template: str, tab: str, context: dict[str, Any], pane: str, at: str = "") -> HttpResponse:
        return self.desk.render(template, tab, context | {"tables": self.tables}, pane, at)

    def apply(self) -> bool:
        """Make the posted changes, and then do what the button asked. What was typed stays in the settings."""
        data = self.desk.request.POST
        verb, _colon, target = data.get("do", "").partition(":")
        settings = [setting for table in self.tables for setting in table.settings]
        for setting in settings:
            if (verb, target) == ("reset", setting.name) and setting.inherited:
                (setting.undo or _resetting(setting.place))(self.changes)
            elif setting.name in data and not setting.undo:
                self._set(setting, data.getlist(setting.name))
        for table in self.tables:
            self._arrange(table, data)
            self._act(table, verb, target)
        if any(setting.error for setting in settings):
            self.desk.refusal = _("Nothing has been saved. Mend what is marked below and save again.")
        return not self.desk.refusal

    def _set(self, setting: Setting, posted: list[str]) -> None:
        # An unticked box posts only the hidden input before it.
        posted = posted[-1:] if setting.widget == "checkbox" else [text.replace("\r\n", "\n") for text in posted]
        if posted == setting.shown:
            return
        setting.shown = posted
        try:
            value = setting.read(posted)
        except Problem as problem:
            setting.error = say(problem.message)
            return
        as_inherited = value == _value_of(setting.inherited) if setting.inherited else value == REMOVED
        if as_inherited and self.changes.has(setting.place):
            self.changes.reset(setting.place)
        else:
            self.changes.put(setting.place, value)

    def _arrange(self, table: Table, data: QueryDict) -> None:
        own = [row.place[-1] for row in table.rows]
        wanted = [name for name in data.getlist(f"order:{table.name}") if name in own]
        if not table.order or not wanted or wanted == own:
            return
        place = (*table.place, ORDERED)
        # Several tables, one for each step, share the order of the elements.
        order = resequenced(resequenced(table.order, self.changes.get(place) or []), wanted)
        if any(twin.place == table.place and list(twin.order) == order for twin in self.inherited):
            self.changes.reset(place)
        else:
            self.changes.put(place, order)

    def _act(self, table: Table, verb: str, target: str) -> None:
        if target == table.name and verb == "unorder":
            self.changes.reset((*table.place, ORDERED))
        elif target == table.name and verb == "add" and table.adds:
            table.adds[1](self.changes)
        for row in (*table.rows, *table.removed):
            if target == row.name and verb == "restore" and row in table.removed:
                self.changes.reset(row.place)
            elif target == row.name and verb == "remove" and row.removable:
                self.changes.remove(row.place, inherited=row.state != "own")


def _resetting(place: Keys) -> Callable[[Changes], None]:
    return lambda changes: changes.reset(place)


def _value_of(setting: Setting) -> Any:
    try:
        return setting.read(setting.shown)
    except Problem:
        return None

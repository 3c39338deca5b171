"""The ISBD layout: the card's paragraphs, the areas of each, and how subfields are shown."""

from collections.abc import Iterable
from typing import Any

from django.http import HttpResponse
from django.utils.translation import gettext as _

from catalog.editor import settings
from catalog.editor.desk import Desk, at_desk
from catalog.editor.naming import layout_name
from catalog.editor.sheets import Row, Setting, Sheet, Table, adding, fields
from profiles.document.display import Paragraph
from profiles.document.inheritance import REMOVED
from profiles.document.schema import Profile
from profiles.editor.changes import Keys
from profiles.messages import Message

_PARAGRAPHS = ("display", "paragraphs")
_STYLES = ("heading", "body", "note", "tracing")


@at_desk
def edit(desk: Desk) -> HttpResponse:
    context = {
        "title": _("ISBD card"),
        "lead": _("How a record is laid out on its card. The MARC record does not change. A space is shown as ␣."),
    }
    return Sheet(desk, _tables).respond("sheet", "layout", context, "record")


def _tables(profile: Profile) -> list[Table]:
    display = profile.display
    paragraphs, areas = [], []
    for name, paragraph in display.paragraphs.items():
        place = (*_PARAGRAPHS, name)
        tags = [tag for area in paragraph.areas.values() for tag in area.tags]
        title = layout_name(profile, name, tags)
        style = settings.keyword((*place, "style"), paragraph.style, _STYLES)
        each = settings.flag((*place, "each"), paragraph.each)
        paragraphs.append(Row(place, title, [style, each], " ".join(dict.fromkeys(tags)), removable=True))
        areas.append(_areas(profile, paragraph, (*place, "areas"), title))
    blank = {"areas": {"own": {"tags": []}}, "style": "note", "each": "true"}
    return [
        fields("", ("display",), [settings.mark(("display", "separator"), display.separator)]),
        _table(_PARAGRAPHS, _("Paragraphs"), paragraphs, ("style", "each"), _("Add a paragraph"), blank),
        *areas,
        _subfields(profile),
    ]


def _areas(profile: Profile, paragraph: Paragraph, place: Keys, title: str) -> Table:
    rows = []
    for name, area in paragraph.areas.items():
        here = (*place, name)
        marks = [settings.mark((*here, "mark"), area.mark, REMOVED), *_enclosure(here, area.open, area.close)]
        indicators = [f"{number}: {wanted}" for number, wanted in (("ind1", area.ind1), ("ind2", area.ind2)) if wanted]
        title_here = layout_name(profile, name, area.tags)
        rows.append(
            Row(
                here,
                title_here,
                [settings.tags(here, area.tags), *marks],
                " ".join(indicators),
                removable=len(paragraph.areas) > 1,
            )
        )
    columns = ("tags", "mark", "open", "close")
    return _table(place, _("Areas of “%(name)s”") % {"name": title}, rows, columns, _("Add an area"), {"tags": []})


def _subfields(profile: Profile) -> Table:
    place, rows = ("display", "subfields"), []
    for name, rule in profile.display.subfields.items():
        here = (*place, name)
        complaint = Message("a subfield code is one letter or figure")
        cells = [
            settings.tags(here, rule.tags),
            settings.tokens((*here, "codes"), rule.codes, "[a-z0-9]", complaint, joined=True),
            settings.flag((*here, "hidden"), rule.hidden),
            settings.mark((*here, "mark"), rule.mark),
            *_enclosure(here, rule.open, rule.close),
        ]
        rows.append(Row(here, "", cells, removable=True))
    columns = ("tags", "codes", "hidden", "mark", "open", "close")
    table = _table(place, _("Subfields"), rows, columns, _("Add a rule"), {"tags": [], "codes": ""})
    table.order, table.note = (), _("Where two rules apply to one subfield, the lower one wins.")
    return table


def _enclosure(place: Keys, opening: str, closing: str) -> list[Setting]:
    return [settings.mark((*place, "open"), opening), settings.mark((*place, "close"), closing)]


def _table(place: Keys, title: str, rows: list[Row], keys: Iterable[str], button: str, blank: dict[str, Any]) -> Table:
    names = [row.place[-1] for row in rows]
    columns = [settings.label_at((key,)) for key in keys]
    return Table(place, title, rows, columns, order=names, adds=(button, adding(place, names, blank)))

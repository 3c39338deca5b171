"""Scopes that outlive a change of the answers. As in a spreadsheet, only what depended on it is worked out again.

Each place in the answers has a bit. Whatever is worked out is kept in a cell with the bits of all that it read.
"""

from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import partial
from typing import Any, TypeVar

from profiles.answers.document import AnswersDocument, Entry, child_path, copied, is_blank
from profiles.document.questions import Question
from profiles.document.schema import Profile
from profiles.values.scope import FactSource, Scope, item_facts
from profiles.values.value import Value

T = TypeVar("T")
#: The name of the place that stands for anything inside an entry.
_WITHIN = "*"
# A fact that depends on itself finds nothing, and whatever sees that lasts only until the next change.
_UNDER_WAY: tuple[Any, int] = ((), -1)


class Sheet:
    """For one thread at a time. It has its own copy of the answers, which must be well formed."""

    def __init__(self, profile: Profile, kinds: Mapping[str, FactSource]) -> None:
        self.profile, self.kinds = profile, kinds
        #: What the cell that is being worked out has read so far.
        self.read = 0
        self._bits: dict[tuple[str, str], int] = {}
        self._item: _Cells | None = None
        self._facts: object = None

    def item(self, document: AnswersDocument) -> Scope:
        """The whole item with these answers. Scopes that were given out before change with it."""
        item, facts, group = self._item, item_facts(document), self.profile.item
        # Should it fail half way, the next begins afresh.
        self._item = None
        if item is None or facts != self._facts or not _are_answered(group, item._answers, document.answers):
            item = _Cells(self.profile, self.kinds, group, copied(document.answers))
            item.sheet, item._known, self._facts = self, {"item": [item], **facts}, facts
        elif item._answers != document.answers:
            item.forget(self._revise(group, item._answers, document.answers, ""))
        self._item = item
        return item

    def bit(self, path: str, name: str) -> int:
        return self._bits.get((path, name)) or self._bits.setdefault((path, name), 1 << len(self._bits))

    def _revise(self, group: Question, held: Entry, wanted: Entry, path: str) -> int:
        """Make `held` equal `wanted`, and give the bits of what has changed."""
        changed = self.bit(path, _WITHIN)
        for name in held.keys() | wanted.keys():
            if (old := held.get(name, ...)) == (new := wanted.get(name, ...)):
                continue
            question, place = group.inputs[name], child_path(path, name)
            if name in held and name in wanted and (pairs := _same_entries(question, old, new)):
                changed |= self.bit(place, _WITHIN)
                for ending, was, now in pairs:
                    changed |= self._revise(question, was, now, place + ending)
                continue
            changed |= self.bit(path, name)
            if name in wanted:
                held[name] = copied(new)
            else:
                del held[name]
        return changed


def _same_entries(question: Question, old: Any, new: Any) -> list[tuple[str, Entry, Entry]]:
    """Those that differ, each with the end of its path, if the group keeps its scopes: none comes, goes or is blank."""
    if not (question.inputs and old and new) or (question.repeat and len(old) != len(new)):
        return []
    places = [f".{at}" for at in range(len(old))] if question.repeat else [""]
    both = zip(places, old, new, strict=True) if question.repeat else [("", old, new)]
    pairs = [(place, was, now) for place, was, now in both if was != now]
    return pairs if all(_are_answered(question, was, now) for _, was, now in pairs) else []


def _are_answered(group: Question, *entries: Entry) -> bool:
    return not any(is_blank(group, entry) for entry in entries)


class _Cells(Scope):
    sheet: Sheet

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self._cells: dict[Hashable, tuple[Any, int]] = {}
        #: All that its cells have read.
        self._read = 0
        if isinstance(self.parent, _Cells):
            self.sheet = self.parent.sheet

    @property
    def answers(self) -> Entry:
        self.sheet.read |= self.sheet.bit(self.path, _WITHIN)
        return self._answers

    def given(self, name: str) -> Any:
        self.sheet.read |= self.sheet.bit(self.path, name) | self.sheet.bit(child_path(self.path, name), _WITHIN)
        return super().given(name)

    def kept(self, key: Hashable, work_out: Callable[[], T]) -> T:
        # In a tuple, so that it is none of the profile's names.
        return self._cell((key,), work_out)

    def _cell(self, key: Hashable, work_out: Callable[[], T]) -> T:
        sheet = self.sheet
        if (cell := self._cells.get(key)) is None:
            self._cells[key], before, sheet.read = _UNDER_WAY, sheet.read, 0
            try:
                cell = self._cells[key] = work_out(), sheet.read
            except BaseException:
                del self._cells[key]
                raise
            self._read |= sheet.read
            sheet.read = before
        sheet.read |= cell[1]
        kept: T = cell[0]
        return kept

    def own(self, name: str) -> Sequence[Value | Scope]:
        if cell := self._cells.get(name):
            self.sheet.read |= cell[1]
            items: Sequence[Value | Scope] = cell[0]
            return items
        return self._known[name] if name in self._known else self._cell(name, partial(self._work_out, name))

    def chosen(self, purpose: str, choose: Callable[[list[Scope]], list[Scope]]) -> bool:
        return self in self.siblings[0].kept(("chosen", purpose), partial(choose, self.siblings))

    def _beneath(self, items: Sequence[Value | Scope], names: Sequence[str]) -> Sequence[Value | Scope]:
        """Each entry of a long list may ask about them all."""
        if len(items) < 2:
            return Scope._beneath(self, items, names)
        return self.kept(("beneath", *names), lambda: Scope._beneath(self, self.own(names[0]), names))

    def _answer(self, name: str) -> Sequence[Value | Scope]:
        self.sheet.read |= self.sheet.bit(self.path, name)
        return super()._answer(name)

    def forget(self, changed: int) -> None:
        if self._read & changed:
            self._cells = {key: cell for key, cell in self._cells.items() if not cell[1] & changed}
        for name in self.question.groups:
            for entry in self._cells.get(name, _UNDER_WAY)[0]:
                if isinstance(entry, _Cells):
                    entry.forget(changed)

"""Cutting a field into the parts of a pattern: `engine.subfields` run backwards."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from pymarc import Field

from profiles.document.expressions import Phrase, Reference
from profiles.document.patterns import BLANK, MAIN_ENTRY, NONFILING, FieldPattern, Part
from profiles.engine.reading.draft import Draft, Slot
from profiles.engine.reading.phrases import Inverter
from profiles.engine.trace import punctuated

DELIMITER = "\x1f"
# How many ways of reaching each point of a field are remembered, to go back to.
WAYS_KEPT = 8


@dataclass(frozen=True)
class Cursor:
    """How far a field has been read, and the punctuation that must come before the next value."""

    draft: Draft
    at: int = 0
    mark: str | None = None
    open: str = ""


class Matcher:
    def __init__(self, inverter: Inverter, pattern: FieldPattern, field: Field) -> None:
        self.inverter = inverter
        self.pattern = pattern
        self.field = field
        self.style = inverter.profile.punctuation
        self.text = "".join(f"{DELIMITER}{code}{value}" for code, value in field.subfields)
        # No value runs over a mark of the pattern's that is set off by spaces, as ISBD sets off its own.
        spaced = {re.escape(mark) for mark in _marks(pattern.parts) if mark.startswith(" ")}
        self.wall = re.compile("|".join([DELIMITER, r"\Z", *(f"{mark}(?=[ {DELIMITER}])" for mark in spaced)]))

    def readings(self, element: Slot, draft: Draft) -> list[Draft]:
        """The drafts that may give this field, the likeliest first."""
        endings = ("", ".") if self.field.tag in self.style.final_stop else ("",)
        slot = _each(self.pattern.each, draft.next_entry(element), draft)
        if slot is None:
            return []
        found = [
            cursor.draft
            for start in self._headings(slot, draft)
            for cursor in self._parts(self.pattern.parts, slot, "a", Cursor(start))
            if self.text[cursor.at :] in endings
        ]
        return sorted(found, key=lambda reading: reading.cost)

    def _headings(self, slot: Slot, draft: Draft) -> list[Draft]:
        """What the tag, the pattern's condition and the indicators say."""
        drafts = self.inverter.phrase(self.pattern.tag, self.field.tag, slot, draft)
        drafts = (new for old in drafts for new in self.inverter.assume(self.pattern.when, slot, old))
        drafts = (new for old in drafts for new in self._indicator(self.pattern.ind1, self.field.indicator1, slot, old))
        drafts = (new for old in drafts for new in self._indicator(self.pattern.ind2, self.field.indicator2, slot, old))
        found = list(drafts)
        return [heading for at, heading in enumerate(found) if heading not in found[:at]]

    def _indicator(self, phrase: Phrase, text: str, slot: Slot, draft: Draft) -> Iterator[Draft]:
        if phrase.constant in (NONFILING, MAIN_ENTRY) or (text == " " and phrase.constant in (None, BLANK)):
            yield draft
        yield from self.inverter.phrase(phrase, text, slot, draft)

    def _parts(self, parts: dict[str, Part], slot: Slot, code: str, start: Cursor) -> list[Cursor]:
        """Any part may be absent, and any may come again."""
        cursors = [start]
        for part in parts.values():
            code = (part.code and part.code.constant) or code
            latest, mark = cursors, part.mark
            while latest := _best(end for cursor in latest for end in self._part(part, mark, slot, code, cursor)):
                cursors = _best([*cursors, *latest])
                mark = part.mark if part.again is None else part.again
        return [cursor for cursor in cursors if cursor.at > start.at]

    def _part(self, part: Part, mark: str | None, outer: Slot, code: str, cursor: Cursor) -> Iterator[Cursor]:
        mark = part.mark_after.get(self._code_at(cursor.at), mark)
        if mark and cursor.mark is None and not self._may_follow(mark, cursor.at):
            return
        if self.inverter.steps < 0 or not (slot := _each(part.each, outer, cursor.draft)):
            return
        # The outermost part that has a mark, or opens something, decides the mark.
        pending = (mark or "") if cursor.mark is None and (mark is not None or part.open) else cursor.mark
        for draft, opening, closing in self._enclosures(part, slot, cursor.draft):
            start = Cursor(draft, cursor.at, pending, cursor.open + opening)
            ends = self._parts(part.parts, slot, code, start) if part.parts else self._value(part, slot, code, start)
            yield from (
                Cursor(end.draft, end.at + len(closing)) for end in ends if self.text.startswith(closing, end.at)
            )

    def _enclosures(self, part: Part, slot: Slot, draft: Draft) -> Iterator[tuple[Draft, str, str]]:
        # Neighbours that share one pair of brackets each show only a half of it, or none.
        pairs = [("[", "]"), ("[", ""), ("", "]"), ("", "")] if self.style.shared_brackets else [("[", "]")]
        for plain in self.inverter.assume(part.when, slot, draft):
            yield plain, part.open, part.close
            for bracketed in self.inverter.assume(part.bracketed, slot, plain) if part.bracketed else ():
                yield from ((bracketed, left + part.open, part.close + right) for left, right in pairs)

    def _value(self, part: Part, slot: Slot, code: str, cursor: Cursor) -> Iterator[Cursor]:
        for start, draft in self._starts(part, slot, code, cursor):
            wall = self.wall.search(self.text, start)
            for end in range(wall.start() if wall else start, start, -1):
                if part.text and not self.text[end : end + 1].isalnum():
                    texts = self.inverter.phrase(part.text, self.text[start:end], slot, draft)
                    yield from (Cursor(answered, end) for answered in texts)

    def _starts(self, part: Part, slot: Slot, code: str, cursor: Cursor) -> Iterator[tuple[int, Draft]]:
        """Where a value begins: past its mark, its subfield code or a space, and whatever it opens."""
        text, at, mark, opening = self.text, cursor.at, cursor.mark or "", cursor.open
        if at == 0:
            opening = "(" * mark.endswith("(") + opening
        elif text.startswith(mark, at):
            at += len(mark)
        if text.startswith(DELIMITER, at):
            written = text[at + 1 : at + 2]
            drafts = self.inverter.phrase(part.code or Phrase(((code,),)), written, slot, cursor.draft)
            opening = DELIMITER + written + opening
        else:
            current = self._code_at(at)
            joins = current == code and (part.joins or part.code is None)
            drafts = iter([cursor.draft] if joins or code in self.pattern.once or current in self.pattern.last else [])
            opening = ("" if mark.endswith(("(", " ")) else " ") + opening
        if text.startswith(opening, at):
            yield from ((at + len(opening), draft) for draft in drafts)

    def _may_follow(self, mark: str, at: int) -> bool:
        """A mark is not written at the start, nor doubled, and house style may omit it before a subfield."""
        if at == 0 or self.text.startswith(mark, at) or punctuated(self.text[:at], mark) == self.text[:at]:
            return True
        if self.text.endswith(self.style.needless_following(self.field.tag, mark, final=False), 0, at):
            return True
        return self.text.startswith(DELIMITER, at) and f"{self.field.tag}${self._code_at(at + 2)}" in self.style.omit

    def _code_at(self, at: int) -> str:
        return self.text[:at].rpartition(DELIMITER)[2][:1]


def _each(reference: Reference | None, slot: Slot, draft: Draft) -> Slot | None:
    """A new entry of the group that `each` names. Any other use of `each` is not understood."""
    if reference is None:
        return slot
    group, name, attribute = slot.find(reference.names)
    asked = group.question.inputs.get(name)
    return draft.next_entry(group.inner(name)) if asked and asked.inputs and not attribute else None


def _marks(parts: dict[str, Part]) -> Iterator[str]:
    for part in parts.values():
        yield from filter(None, [part.mark, part.again, *_marks(part.parts)])


def _best(cursors: Iterable[Cursor]) -> list[Cursor]:
    ways: defaultdict[int, list[Cursor]] = defaultdict(list)
    for cursor in sorted(cursors, key=lambda cursor: cursor.draft.cost):
        if len(ways[cursor.at]) < WAYS_KEPT and cursor not in ways[cursor.at]:
            ways[cursor.at].append(cursor)
    return [cursor for kept in ways.values() for cursor in kept]

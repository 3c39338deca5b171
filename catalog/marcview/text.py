"""A record as lines that someone is typing: one that cannot be read costs no other, and each stays as typed."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import groupby, repeat

from pymarc import Field, Record

from catalog.marcview.pasted import pasted_lines
from catalog.serializers import wellformed
from profiles.checks.finding import Fix
from profiles.marc21.leader import LEADER, LEADER_LENGTH
from profiles.marc21.mnemonic import escape_coded, field_to_line, line_to_field, unescape_coded
from profiles.messages import Message, Problem

ANY_LEADER = "00000nam a2200000 i 4500"
_INDENT = "\ufeff \t"

#: A field, the leader, why a line cannot be read, or nothing for a blank one.
Content = Field | str | Message | None


@dataclass(frozen=True)
class Line:
    number: int
    #: Several lines, for a pasted field that was wrapped.
    text: str
    content: Content


class TypedRecord:
    def __init__(self, text: str, held_leader: Callable[[], str]) -> None:
        """`held_leader` is asked only if no line gives one."""
        self.lines = list(_lines(text))
        self._fields = [line for line in self.lines if isinstance(line.content, Field)]
        self._leader = next((line for line in self.lines if isinstance(line.content, str)), None)
        self.unreadable = [(line.number, line.content) for line in self.lines if isinstance(line.content, Message)]
        #: Without the lines that cannot be read.
        self.record = Record(
            leader=str(self._leader.content) if self._leader else held_leader(),
            fields=[line.content for line in self._fields if isinstance(line.content, Field)],
        )

    def line_of(self, tag: str, index: int | None) -> int | None:
        if index is not None:
            return self._fields[index].number
        return self._leader.number if self._leader and tag == LEADER else None

    def with_fix(self, fix: Fix) -> str | None:
        """The text with only the lines of the fix changed, or None if the fix no longer fits it."""
        if (fixed := fix.applied(self.record)) is None:
            return None
        kept, waiting = {*map(id, fixed.fields)} & {*map(id, self.record.fields)}, fixed.fields[::-1]

        def new_lines() -> Iterator[str]:
            while waiting and id(waiting[-1]) not in kept:
                yield field_to_line(waiting.pop())

        texts = [leader_line(fix.leader)] if fix.leader and not self._leader else []
        for line in self.lines:
            if not isinstance(line.content, Field):
                texts.append(leader_line(fix.leader) if fix.leader and line is self._leader else line.text)
                continue
            texts += new_lines()
            if id(line.content) in kept:
                waiting.pop()
                texts.append(line.text)
        return "\n".join([*texts, *new_lines()])


def text_of(record: Record) -> str:
    return "\n".join([leader_line(str(record.leader)), *map(field_to_line, record.fields)])


def leader_line(leader: str) -> str:
    return f"={LEADER}  {escape_coded(leader)}"


def as_stored(text: str) -> str:
    """Browsers send a line break as two characters, and PostgreSQL stores no NUL."""
    return re.sub("\r\n?", "\n", text).replace("\0", "")


def _mrk_line(text: str) -> Field | str:
    text = text.lstrip(_INDENT)
    if found := re.fullmatch(f"={LEADER}[ \xa0]+(.*)", text, re.IGNORECASE):
        leader = unescape_coded(found[1])
        if len(leader := leader[:LEADER_LENGTH] + leader[LEADER_LENGTH:].strip()) != LEADER_LENGTH:
            raise Problem(Message("The leader has %(count)s characters instead of 24.", count=len(leader)))
        return str(wellformed.received(leader, []).leader)
    return wellformed.received(ANY_LEADER, [line_to_field(text)]).fields[0]


def _lines(text: str) -> Iterator[Line]:
    number, has_leader = 1, False
    for typed, content in _contents(text.split("\n")):
        if isinstance(content, str):
            if has_leader:
                content = Message("This is a second leader. Edit one record at a time.")
            has_leader = True
        yield Line(number, typed, content)
        number += typed.count("\n") + 1


def _contents(texts: list[str]) -> Iterator[tuple[str, Content]]:
    for is_mrk, run in groupby(texts, lambda typed: typed.lstrip(_INDENT).startswith("=")):
        for typed, pasted in zip(run, repeat(None)) if is_mrk else pasted_lines(list(run)):
            try:
                content: Content = _mrk_line(typed) if pasted is None and typed.strip() else pasted
            except Problem as problem:
                content = problem.message
            yield typed, content

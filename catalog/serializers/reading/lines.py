"""The formats with a line for each field: which lines make one record."""

import re
from collections.abc import Callable, Iterable, Iterator

from catalog.serializers import limits
from catalog.serializers.reading import decoding, source
from catalog.serializers.reading.repairs import Found, Repairs, shown
from profiles.messages import Message, Problem

LEADER = "LDR"
#: Stands for a line that only says that a record begins.
BOUNDARY = "***"
_LINE_END = re.compile(rb"[\r\n](?:(?<=\n)|\r?\n|(?=[^\r]|\r[^\n]))(?P<cut>)")
# Aleph's sequential format starts each line with the number of its record.
_RECORD_NUMBER = re.compile(r"\d{9} (?=\w{3}.{0,2} L )")
_INVISIBLE = "\ufeff\u200b\u200e\u200f"
_NEVER_REPEATED = frozenset({"001", "008", "245"})

Parser = Callable[[list[str], str, Repairs], Found]


class _Group:
    def __init__(self, line: int) -> None:
        self.line, self.size = line, 0
        self.lines: list[bytes] = []
        self.tags: set[str] = set()
        self.last_tag, self.has_data = "", False

    def add(self, line: bytes, tag: str | None) -> None:
        self.size += len(line)
        if not self.too_large:
            self.lines.append(line)
        if tag:
            self.tags.add(tag)
            self.last_tag, self.has_data = tag, self.has_data or "010" <= tag <= "999"

    @property
    def too_large(self) -> bool:
        return self.size > limits.MAX_RECORD_BYTES * limits.MARKUP_ALLOWANCE or len(self.lines) > 4 * limits.MAX_FIELDS

    def ends_before(self, tag: str, *, after_blank: bool) -> bool:
        """Without a leader, a record is known by a blank line and a tag that starts again."""
        if tag in (LEADER, BOUNDARY):
            return self.has_data or tag in self.tags
        goes_back = "245" in self.tags and tag < "245" and tag < self.last_tag
        return after_blank and (goes_back or (tag in _NEVER_REPEATED and tag in self.tags))


def read(
    chunks: Iterable[bytes], forced: str | None, tag_of: Callable[[str], str | None], parse: Parser
) -> Iterator[Found | Problem]:
    """`tag_of` is given the start of a line, and `parse` the lines of a record and their encoding."""
    for group in _groups(chunks, tag_of):
        try:
            if group.too_large:
                raise limits.too_large()
            repairs = Repairs()
            text, encoding = decoding.text_of(b"\n".join(group.lines), forced, repairs)
            yield parse([line.lstrip(_INVISIBLE) for line in text.split("\n")], encoding, repairs)
        except Problem as problem:
            yield source.at_line(group.line, problem)


def note_left_out(line: str, repairs: Repairs) -> None:
    repairs.note(Message("“%(text)s” is not a field, and was left out.", text=shown(line.strip())))


def note_joined(line: str, tag: str, repairs: Repairs) -> None:
    repairs.note(Message("The line “%(text)s” was taken to continue the field.", text=shown(line.strip())), tag)


def _groups(chunks: Iterable[bytes], tag_of: Callable[[str], str | None]) -> Iterator[_Group]:
    group, after_blank, number = _Group(1), False, ""
    for piece in source.split(chunks, _LINE_END):
        if isinstance(piece, Problem):
            if after_blank and group.tags:
                yield group
                group = _Group(group.line + len(group.lines))
            group.size += limits.MAX_RECORD_BYTES * limits.MARKUP_ALLOWANCE + 1
            continue
        line = piece.data.rstrip(b"\r\n\x1a")
        start = line[:80].decode(errors="replace").lstrip(_INVISIBLE).replace("\ufffd", " ").replace("\xa0", " ")
        if tag := tag_of(start):
            earlier, number = number, match[0] if (match := _RECORD_NUMBER.match(start)) else ""
            if group.ends_before(tag, after_blank=after_blank) or (earlier and number and earlier != number):
                yield group
                group = _Group(piece.line)
        after_blank = not tag and (after_blank or not start.strip())
        group.add(line, tag)
    if group.tags - {BOUNDARY} or group.too_large:
        yield group

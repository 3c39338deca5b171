"""Pairing the fields of an ISO 2709 record with their tags, when the directory cannot be trusted.

The terminators say where the fields are. The directory is needed only for their tags.
"""

import re
from functools import lru_cache
from itertools import accumulate, chain
from typing import NamedTuple

from catalog.serializers import limits
from catalog.serializers.iso2709 import ENTRY_BYTES, FIELD_END, LEADER_BYTES
from catalog.serializers.reading import source
from catalog.serializers.reading.repairs import Repairs, shown
from profiles.messages import Message, Problem

_NO_TAG = b"???"
_TAG = re.compile(rb"(...).{9}", re.DOTALL)
_ENTRY = re.compile(rb"(...)(.{4})(.{5})", re.DOTALL)
# Looking a number up is quicker than formatting it, and every field has two.
_as_length = lru_cache(10_000)(b"%04d".__mod__)
_as_start = lru_cache(10_000)(b"%05d".__mod__)


class Parts(NamedTuple):
    leader: bytes
    tags: list[bytes]
    contents: list[bytes]


class _Entry(NamedTuple):
    tag: bytes
    length: int
    start: int


def parts_of(data: bytes, repairs: Repairs, *, terminated: bool) -> Parts:
    """`data` is a record without its terminator."""
    limits.check_fields(data.count(FIELD_END) - 1)
    head, _, body = data.partition(FIELD_END)
    *contents, rest = body.split(FIELD_END)
    tags = _TAG.findall(head, LEADER_BYTES)
    if not rest and contents and len(tags) == len(contents) and _directory(tags, contents) == head[LEADER_BYTES:]:
        return Parts(head[:LEADER_BYTES], tags, contents)
    if not body or (not terminated and (rest or len(tags) > len(contents))):
        raise source.broken("ISO 2709")
    if rest.strip(b" \0"):
        contents.append(rest)
    repairs.note(Message("The directory did not match the fields, and was rebuilt."))
    leader, entries = _entries(head, len(contents))
    if not entries:
        return _located(head, contents)
    fields = _by_place(entries, contents) or _in_order(entries, contents) or _by_length(entries, body, repairs)
    return Parts(leader, [tag for tag, _ in fields], [content.replace(FIELD_END, b"\n") for _, content in fields])


def _places(contents: list[bytes]) -> list[tuple[int, int]]:
    lengths = [len(content) + 1 for content in contents]
    return list(zip(lengths, accumulate(lengths, initial=0), strict=False))


def _directory(tags: list[bytes], contents: list[bytes]) -> bytes:
    lengths = [len(content) + 1 for content in contents]
    entries = zip(tags, map(_as_length, lengths), map(_as_start, accumulate(lengths, initial=0)), strict=False)
    return b"".join(chain.from_iterable(entries))


def _entries(head: bytes, count: int) -> tuple[bytes, list[_Entry]]:
    """The leader and the entries, counted from the end if the leader is short or long. None if they are uneven."""
    regular = len(head) > LEADER_BYTES and len(head) % ENTRY_BYTES == 0
    starts = [len(head) - ENTRY_BYTES * count] + [LEADER_BYTES] * regular
    for start in starts:
        entries = [
            _Entry(tag, *(int(number) if number.isdigit() else -1 for number in numbers))
            for tag, *numbers in _ENTRY.findall(head, max(start, 0))
        ]
        if start == LEADER_BYTES or (start >= 0 and _is_chain(entries)):
            return head[:start], entries
    return head, []


def _is_chain(entries: list[_Entry]) -> bool:
    """Each field starts where the one before it ends."""
    starts = accumulate((entry.length for entry in entries), initial=0)
    return all(entry.start == start for entry, start in zip(entries, starts, strict=False))


def _by_place(entries: list[_Entry], contents: list[bytes]) -> list[tuple[bytes, bytes]]:
    """Every entry is right, but the fields are stored in another order or some have no entry."""
    places = dict(zip(_places(contents), contents, strict=True))
    fields = [(tag, places.pop((length, start))) for tag, length, start in entries if (length, start) in places]
    return (
        fields + [(_NO_TAG, content) for content in places.values() if content] if len(fields) == len(entries) else []
    )


def _in_order(entries: list[_Entry], contents: list[bytes]) -> list[tuple[bytes, bytes]]:
    """There is a field for each entry, but the numbers are wrong."""
    if len(entries) != len(contents):
        return []
    stored = sorted(entries, key=lambda entry: entry.start)
    if not _is_chain(stored):
        return [(entry.tag, content) for entry, content in zip(entries, contents, strict=True)]
    by_entry = dict(zip(stored, contents, strict=True))
    if len(by_entry) < len(contents):
        raise _mismatch()
    return [(entry.tag, by_entry[entry]) for entry in entries]


def _by_length(entries: list[_Entry], body: bytes, repairs: Repairs) -> list[tuple[bytes, bytes]]:
    """The lengths are right, but terminators are missing or astray, or the last fields are lost."""
    fields: list[tuple[bytes, bytes]] = []
    overwritten = sum(entry.length for entry in entries) == len(body)
    position, doubtful = 0, False
    for tag, length, _ in entries:
        end = position + length - 1
        if length < 1 or end >= len(body):
            break
        closed = body[end : end + 1] == FIELD_END
        if not closed and (doubtful or FIELD_END in body[position:end]):
            raise _mismatch()
        fields.append((tag, body[position:end]))
        position, doubtful = end + (closed or overwritten), not closed
    if lost := [entry.tag for entry in entries[len(fields) :]]:
        remains = body[position:].removesuffix(FIELD_END)
        if doubtful or not fields or FIELD_END in remains:
            raise _mismatch()
        fields += [(lost[0], remains)] if remains else []
        tags = shown(b", ".join(lost).decode("latin-1"), 200)
        repairs.note(Message("The record ends too soon. These fields are cut or missing: %(tags)s.", tags=tags))
    elif position < len(body):
        raise _mismatch()
    return fields


def _located(head: bytes, contents: list[bytes]) -> Parts:
    """Entries have lost or gained bytes, as when a number overflows. Find each by the numbers that it should have."""
    tags, position, missed = [], LEADER_BYTES, 0
    for place in _places(contents):
        numbers = b"%04d%05d" % place
        at = head.find(numbers, position + 3, position + 3 * ENTRY_BYTES + len(numbers))
        whole = at >= 0 and at - position in (3, *range(ENTRY_BYTES, 3 * ENTRY_BYTES))
        # Where bytes are missing or extra, they may be the tag's.
        tags.append(head[at - 3 : at] if whole else _NO_TAG)
        missed += not whole
        position = at + len(numbers) if at >= 0 else position
    if 2 * missed > len(contents):
        raise _mismatch()
    return Parts(head[:LEADER_BYTES], tags, contents)


def _mismatch() -> Problem:
    return Problem(Message("The record's directory does not match its fields."))

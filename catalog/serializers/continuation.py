"""Continuing a long contents note or summary in repeated fields."""

import re
import unicodedata
from collections.abc import Callable, Iterator

TAGS = frozenset({"505", "520"})
# First indicator 8: no display constant, so "Contents:" is shown only once.
_CONTINUED = "8"
# Best first: between parts, between subfields, after a sentence, after a word.
_BOUNDARIES = [re.compile(pattern) for pattern in ("-- *(?=[^ -])", "(?=\x1f)", "[.?!;] +(?=[^ ])|。", " (?=[^ ])")]


def continued(field: str, max_bytes: int, encode: Callable[[str], bytes] = str.encode) -> Iterator[str]:
    """Cut a field, given as its indicators and delimited subfields, into fields that lose no text."""
    while (room := _room(field, max_bytes, encode)) < len(field):
        cut = _best_cut(field, room)
        yield field[:cut]
        opening = field.rindex("\x1f", 0, cut)
        reopened = "" if field[cut] == "\x1f" else field[opening : opening + 2]
        field = _CONTINUED + field[1] + reopened + field[cut:]
    yield field


def _room(field: str, max_bytes: int, encode: Callable[[str], bytes]) -> int:
    """How many characters fit."""
    room = min(len(field), max_bytes)
    while (size := len(encode(field[:room]))) > max_bytes:
        room = room * max_bytes // size
    return room


def _best_cut(field: str, room: int) -> int:
    earliest = room // 2
    for boundary in _BOUNDARIES:
        cuts = [match.end() for match in boundary.finditer(field, earliest, room + 1) if match.end() <= room]
        if cuts:
            return cuts[-1]
    return next((cut for cut in range(room, earliest, -1) if _can_open_a_note(field[cut])), room)


def _can_open_a_note(character: str) -> bool:
    """An accent stays with its letter, and a last space would make a blank note."""
    return not (unicodedata.combining(character) or character.isspace())

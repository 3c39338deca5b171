"""Writing MARC-8 without loss."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from pymarc.marc8_mapping import CODESETS

from catalog.serializers.marc8 import sets

# In order of preference. The three Greek symbols are left out: the Greek set has them.
_SETS = (
    sets.ASCII, sets.ANSEL, sets.CYRILLIC, sets.EXTENDED_CYRILLIC, sets.GREEK, sets.HEBREW, sets.ARABIC,
    sets.EXTENDED_ARABIC, sets.SUBSCRIPTS, sets.SUPERSCRIPTS, sets.EAST_ASIAN,
)  # fmt: skip
_UPPER_HALF = frozenset({sets.ANSEL, sets.EXTENDED_CYRILLIC, sets.EXTENDED_ARABIC})
_SHIFTS = frozenset({sets.SUBSCRIPTS, sets.SUPERSCRIPTS})
_ALPHABETS = frozenset({sets.CYRILLIC, sets.GREEK, sets.HEBREW, sets.ARABIC})
# A typed "&#x0041;" would come back as "A". An accent on the ampersand moves out of the way in MARC-8.
_FALSE_REFERENCE = re.compile(r"&(?=[^ -~]*#[xX])")
# Its last letter is left to the next part, since an accent may follow.
_PLAIN_RUN = re.compile("([ -~]{8,}(?=[ -~]))")


class _Code(NamedTuple):
    charset: int
    data: bytes
    is_accent: bool


def encode(text: str) -> bytes:
    """Encode one subfield or control field, composed or not. It starts and ends in the default sets."""
    if text.isascii() and "&#" not in text:
        return text.encode()
    text = _FALSE_REFERENCE.sub("&#x0026;", unicodedata.normalize("NFC", text))
    return b"".join([part.encode() if part.isascii() else _with_escapes(part) for part in _PLAIN_RUN.split(text)])


def _with_escapes(text: str) -> bytes:
    output, lower, upper = bytearray(), sets.ASCII, sets.ANSEL
    for letter, *accents in map(list, _letters(text)):
        stays = not accents and lower in _ALPHABETS
        base = _code(letter, lower if stays else sets.ASCII)
        for charset, data, _ in (*[_code(accent, base.charset) for accent in accents], base):
            if charset in _UPPER_HALF and charset != upper:
                output += b"\x1b)%c" % charset
                upper = charset
            elif charset not in _UPPER_HALF and charset != lower:
                output += _call(charset, lower)
                lower = charset
            elif charset in _UPPER_HALF and lower == sets.EAST_ASIAN:
                # Some decoders take three bytes at a time for as long as that set is in force.
                output += _call(sets.ASCII, lower)
                lower = sets.ASCII
            output += data
    if lower != sets.ASCII:
        output += _call(sets.ASCII, lower)
    if upper != sets.ANSEL:
        output += b"\x1b)%c" % sets.ANSEL
    return bytes(output)


def _call(charset: int, current: int) -> bytes:
    """The escape sequence that puts a set in the lower half."""
    if charset in _SHIFTS:
        return b"\x1b%c" % charset
    if current in _SHIFTS and charset == sets.ASCII:
        return b"\x1bs"
    return (b"\x1b$%c" if charset == sets.EAST_ASIAN else b"\x1b(%c") % charset


def _letters(text: str) -> Iterator[str]:
    """Each letter with its accents, all of them in MARC-8: any other character is spelt out as a reference."""
    letter = ""
    for character in text:
        parts = _parts(character)
        is_accent = bool(parts) and _code(parts[0]).is_accent
        if is_accent and letter[:1].isprintable() and letter:
            letter += parts
            continue
        if letter:
            yield letter
        letter = "" if is_accent else parts
        if not letter:
            yield from f"&#x{ord(character):04X};"
    if letter:
        yield letter


@cache
def _parts(character: str) -> str:
    """Decompose no further than needed, for "ơ" and "й" are letters of MARC-8. Empty if that does not help."""
    if character in _codes():
        return character
    steps = unicodedata.decomposition(character)
    if not steps or steps.startswith("<"):
        return ""
    parts = [_parts(chr(int(step, 16))) for step in steps.split()]
    return "".join(parts) if all(parts) else ""


def _code(character: str, preferred: int = sets.ASCII) -> _Code:
    choices = _codes()[character]
    return choices.get(preferred) or next(iter(choices.values()))


@cache
def _codes() -> dict[str, dict[int, _Code]]:
    codes: dict[str, dict[int, _Code]] = {}
    for charset in _SETS:
        table = CODESETS[charset] | ({0x20: (0x20, 0)} if charset in _ALPHABETS else {})
        for code, (point, is_accent) in sorted(table.items()):
            # The geta mark and private characters stand in for others, and differ from one decoder to the next.
            if point >= 0x20 and point != 0x3013 and not 0xE000 <= point <= 0xF8FF:
                data = code.to_bytes(3 if charset == sets.EAST_ASIAN else 1)
                codes.setdefault(chr(point), {}).setdefault(charset, _Code(charset, data, bool(is_accent)))
    return codes

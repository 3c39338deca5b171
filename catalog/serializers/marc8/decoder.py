"""Reading MARC-8."""

import re

from pymarc.marc8_mapping import CODESETS, ODD_MAP

from catalog.serializers.marc8 import sets

_UNKNOWN = "\N{REPLACEMENT CHARACTER}"
_LATIN = dict.fromkeys(range(0x80, 0x100), _UNKNOWN) | {code: chr(to) for code, (to, _) in CODESETS[sets.ANSEL].items()}
_ACCENTS = "".join(chr(point) for point, is_accent in CODESETS[sets.ANSEL].values() if is_accent)
# An accent comes before its letter in MARC-8, and after it in Unicode. The letter may be a reference.
_ACCENTED = re.compile(f"([{_ACCENTS}]++)(&#x[0-9A-Fa-f]{{4,6}};|[^\0-\x1f]|)")
_PLAIN_RUN = re.compile(rb"[ -~]+")


def decode(data: bytes) -> tuple[str, bool]:
    """Give text that starts in the default sets, and whether all of it was MARC-8. References are left as they are."""
    if b"\x1b" in data:
        return _decode_with_escapes(data)
    if data.isascii():
        return data.decode(), True
    parts = _ACCENTED.split(data.decode("latin-1").translate(_LATIN))
    letters = parts[2::3]
    parts[1::3], parts[2::3] = letters, parts[1::3]
    text = "".join(parts)
    return text, all(letters) and _UNKNOWN not in text


def expand_references(text: str) -> str:
    return sets.REFERENCE.sub(_referenced, text) if "&#" in text else text


def _referenced(match: re.Match[str]) -> str:
    point = int(match[1], 16)
    return match[0] if point < 0x20 or 0xD800 <= point <= 0xDFFF else chr(point)


def _decode_with_escapes(data: bytes) -> tuple[str, bool]:
    lower, upper = sets.ASCII, sets.ANSEL
    letters, accents, position = [], "", 0
    while position < len(data):
        byte = data[position]
        if byte == 0x1B and (escape := sets.ESCAPE.match(data, position)):
            if escape["upper"]:
                upper = ord(escape["upper"])
            else:
                lower = sets.ASCII if escape["shift"] == b"s" else ord(escape["lower"] or escape["shift"])
            position = escape.end()
            continue
        if lower == sets.ASCII and not accents and (run := _PLAIN_RUN.match(data, position)):
            letters.append(run[0].decode())
            position = run.end()
            continue
        charset = lower if byte < 0x80 else upper if byte > 0xA0 else sets.ANSEL
        width = 3 if charset == sets.EAST_ASIAN and byte > 0x20 else 1
        letter, is_accent = _look_up(charset, int.from_bytes(data[position : position + width]))
        # After a lost byte, one step at a time finds the start of the next character.
        position += 1 if letter == _UNKNOWN else width
        if is_accent:
            accents += letter
        else:
            letters.append(letter + accents)
            accents = ""
    text = "".join(letters) + accents
    return text, not accents and _UNKNOWN not in text


def _look_up(charset: int, code: int) -> tuple[str, bool]:
    if (code <= 0x20 and code != 0x1B) or code == 0x7F:
        return chr(code), False
    table = CODESETS.get(charset, {})
    # A set may be called into either half of the byte range; the tables list it in one.
    entry = table.get(code) or table.get(code ^ (0x808080 if charset == sets.EAST_ASIAN else 0x80))
    point, is_accent = entry or (ODD_MAP.get(code, 0), False)
    return chr(point) if point >= 0x20 else _UNKNOWN, bool(is_accent)

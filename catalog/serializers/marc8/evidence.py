"""Telling MARC-8 from UTF-8 and from the code pages.

Nearly any Latin-1 is valid MARC-8: its accented letters are the bytes of MARC-8's accents, which go before a letter.
So the question is which reading spells words: `ci\\xe2on` is "ción" and `ci\\xf3n` is too.
"""

import re

from catalog.serializers.marc8 import sets

# Each accent, and the letters that take it in the languages and romanisations of a catalogue.
_LETTERS = {
    0xE0: "aeiouy", 0xE1: "aeiouy", 0xE2: "aeiouycgklnrsz", 0xE3: "aeiouwycghjs", 0xE4: "aeiouyn", 0xE5: "aeiouyglr",
    0xE6: "aeiouyg", 0xE7: "acefgimnosuz", 0xE8: "aeiouy", 0xE9: "aeioucdglnrstz", 0xEA: "au", 0xED: "dgklt",
    0xEE: "ou", 0xEF: "lm", 0xF0: "cegklnst", 0xF1: "aeiou", 0xF2: "aeiouybdghklmnrstvz", 0xF3: "hlstz", 0xF4: "lr",
    0xF5: "h", 0xF6: "abcdeghiklnorstuz", 0xF7: "gklnrst", 0xF8: "aeou", 0xF9: "h", 0xFE: "g",
}  # fmt: skip
# The letters that follow the same byte in Western languages, where it is à, á, â and so on.
_WESTERN = {
    0xE2: "cglnrsz", 0xE3: "eo", 0xE4: "nu", 0xE5: "glr", 0xE7: "aou", 0xE9: "aeioucdglnrstz", 0xED: "dgklt",
    0xEF: "lm", 0xF1: "aeiou", 0xF2: "bdglmnrstv", 0xF3: "lstz", 0xF4: "lr", 0xF6: "bcdghklnrstz",
}  # fmt: skip
_VOWELS = b"aeiouAEIOU"
_UPPER_BYTES = re.compile(rb"[\x80-\xff]+")
# Ligatures and double tildes come in halves. Sorting marks come in pairs.
_ONLY_MARC8 = re.compile(rb"\xeb[\xe0-\xfe]?[a-zA-Z]\xec|\xfa[nN]\xfb|\x88[ -~]{1,12}\x89")
_SIGNS_OF_MARC8 = re.compile(
    r"""[a-z][\xa7\xb1-\xb6\xb8\xbc\xbd] | [\xb0-\xb3\xb5\xbc\xbd][a-z]   # soft sign, ayn, ł, ø and other letters
    | [a-z]\xae[a-z] | [\xc2\xc3][ ]?\d | \xb9\d | \xa1[a-z\xe2]           # alif, ©1999, £5, Łódź
    | \d[\xa7\xb7\xc0] | [a-z]{2}\xaa                                       # 20°30ʹ, ®
    | [\xc5\xc6][A-Z\xe2][a-zA-Z][a-z ]                                    # ¿ and ¡""".encode(),
    re.VERBOSE,
)
_SIGNS_OF_A_CODE_PAGE = re.compile(
    r"""[\x80-\x87\x8a-\x8c\x8f-\xa0\xaf\xbb\xbe\xbf\xc9-\xdf\xfc\xfd\xff]   # not in MARC-8
    | [\d.nN][\xaa\xba](?![a-z]) | \d\xb0 | \xa9[ ]?\d | \xa1[A-Z][a-z]       # 2ª, 20°, ©1999, ¡Hola
    | [a-z][\xa1-\xa5] | (?<![\w\x80-\xff])\xc1[a-zA-Z] | [A-Z]\xc1           # the vowels of DOS; Á
    | l\xb7l | (?<![\w\x80-\xff])\xab[A-Za-z] | [A-Z][\xc0\xc2\xc3\xc7\xc8][A-Z\xc3]""".encode(),
    re.VERBOSE,
)
#: A subfield, a line or an element is the least that can have an encoding of its own.
BETWEEN_TEXTS = re.compile(rb"(\x1f[!-~]?|[\x1e\n\r]|</|\"\})")
#: Sequences common in UTF-8 that spell nothing in a code page, such as "Ã±" and "â€".
UTF8_TRACES = re.compile(rb"[\xc2\xc3][\x80-\xbf]|\xe2\x80|[a-z]\xcc[\x80-\xa8]|(?:[\xc4-\xef][\x80-\xbf]{1,2}){2}")
# Enough to judge by, however long the record.
_SAMPLE_BYTES = 100_000


def is_utf8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeDecodeError:
        return False
    return True


def is_partly_utf8(data: bytes) -> bool:
    """UTF-8 with some stray bytes, or with fields added in another encoding."""
    if not UTF8_TRACES.search(data):
        return False
    sound = data.decode(errors="ignore")
    if 2 * (len(sound) - len(sound.encode("ascii", "ignore"))) >= len(data) - len(sound.encode()):
        return True
    return any(UTF8_TRACES.search(part) and is_utf8(part) for part in BETWEEN_TEXTS.split(data))


def is_marc8(data: bytes, *, claimed: bool) -> bool:
    """Whether these bytes are MARC-8. Where they could be either, what the record `claimed` decides."""
    has_escapes = b"\x1b" in data and bool(sets.ESCAPE.search(data))
    if data.isascii():
        return claimed or has_escapes
    if is_utf8(data) or is_partly_utf8(data):
        return claimed and has_escapes
    return has_escapes or weight(data) + claimed > 0


def weight(data: bytes) -> int:
    """Above zero for MARC-8 and below it for a code page."""
    sample, pairs = _ONLY_MARC8.subn(b"a", data[:_SAMPLE_BYTES])
    total = 4 * (pairs + len(_SIGNS_OF_MARC8.findall(sample)) - len(_SIGNS_OF_A_CODE_PAGE.findall(sample)))
    for run in _UPPER_BYTES.finditer(sample):
        start, end = run.span()
        if end - start > 3:
            total -= 4 * (end - start)
        elif run[0][-1] >= 0xE0:
            total += _accent_weight(sample[start - 1 : start], run[0], sample[end : end + 1])
    return total


def _accent_weight(before: bytes, accents: bytes, after: bytes) -> int:
    accent, letter = accents[-1], after.decode().lower() or " "
    if letter not in _LETTERS.get(accent, ""):
        return -4
    if after.isupper() or letter not in _WESTERN.get(accent, ""):
        return 4 if len(accents) == 1 else 1
    if accent == 0xF1:
        # "Espa?a" is Spanish and "ksi?e" is Polish.
        return 0 if before == b"i" else -3 if before in _VOWELS else 3
    if after in _VOWELS or (accent == 0xE9 and letter in "dglnt" and not before.isalpha()):
        return -1
    # Before a consonant: an accented vowel would follow a consonant, and an accented consonant a vowel.
    return 0 if not before.isalpha() or before == b"i" else 2 if before in _VOWELS else -2

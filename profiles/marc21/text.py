"""Cleaning text on entry, and folding it for search."""

import re
import unicodedata
from functools import lru_cache

_SPACING = re.compile(r"[\s\x1c-\x1f]+")
_NEVER_TEXT = re.compile(
    "[\x00-\x08\x0e-\x1b\x7f-\x9f\u00ad\u200b\u2060-\u2064\ufeff\ud800-\udfff\ufdd0-\ufdef\ufffe\uffff]"
)
_DIRECTION_MARKS = re.compile("[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]")
# Joiners shape letters only in scripts beyond Latin, Greek and Cyrillic (and in emoji).
_STRAY_JOINERS = re.compile("(?<![\u0590-\u1cff\u2070-\U0010ffff])[\u200c\u200d]+")
_BEYOND_ASCII = re.compile(r"[^\x00-\x7f]+")
# Letters that Unicode does not split into a base and an accent.
_PLAIN_LETTERS = str.maketrans(
    {"ł": "l", "ø": "o", "đ": "d", "ð": "d", "ħ": "h", "ı": "i", "æ": "ae", "œ": "oe", "þ": "th", "’": "'"}
)


def clean(text: str) -> str:
    """Give one line of NFC text, without controls or the invisibles that pasting brings."""
    return unicodedata.normalize("NFC", " ".join((text if text.isprintable() else _visible(text)).split()))


def _visible(text: str) -> str:
    text = _NEVER_TEXT.sub("", _SPACING.sub(" ", text))
    unmarked = _DIRECTION_MARKS.sub("", text)
    if unmarked != text and not any(unicodedata.bidirectional(letter) in ("R", "AL") for letter in unmarked):
        text = unmarked
    return _STRAY_JOINERS.sub("", text)


@lru_cache(maxsize=20_000)
def fold(text: str) -> str:
    """Drop case and accents. For finding things only: `Papa` and `Papá` are different works."""
    if text.isascii():
        return text.lower()
    return _BEYOND_ASCII.sub(lambda run: _unaccented(run[0]), unicodedata.normalize("NFKD", text).casefold())


@lru_cache(maxsize=2000)
def _unaccented(letters: str) -> str:
    return "".join(letter for letter in letters if not unicodedata.combining(letter)).translate(_PLAIN_LETTERS)

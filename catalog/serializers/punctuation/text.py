"""Marks at the edges of a subfield's text."""

import re
import unicodedata

# Direction marks wrap the text of a right-to-left subfield, its punctuation included.
_DIRECTIONS = "\u200e\u200f\u202a\u202b\u202c\u202d\u202e"
_SPACES = " \u3000"
_UNSEEN = _SPACES + _DIRECTIONS
_NO_DIRECTIONS, _NO_SPACES = str.maketrans("", "", _DIRECTIONS), str.maketrans("", "", _SPACES)
_PLAIN = str.maketrans("،؛，：；／＝。．", ",;,:;/=..")
_MARKS = ",;:/=،؛，：；／＝"
STOPS = (".", "。", "．")
_FULL_WIDTH = "\u3000"
_CLOSING_QUOTES = "\"”»'’"

_OPENING_MARK = re.compile(r"([=;:/+]) +(?=\S)|([=;:])(?=\w)")
_LAST_WORD = re.compile(r"[\w'’.]*\Z")
_DOTTED = re.compile(r"(?:[^\W\d]{1,3}\.)+[^\W\d]{1,2}")
_ADDRESS = re.compile(r"(?:://|www\.)\S+\Z")
_ARABIC = re.compile("[\u0620-\u064a]")
_LONGEST_WORD = 40


class Text:
    """One subfield being worked on."""

    __slots__ = ("code", "head", "original", "tail", "words")

    def __init__(self, code: str, value: str) -> None:
        self.code, self.original, self.words = code, value, value.strip(_UNSEEN)
        head, _, tail = value.partition(self.words) if self.words != value and self.words else ("", "", "")
        self.head, self.tail = head.translate(_NO_SPACES), tail.translate(_NO_SPACES)

    def __str__(self) -> str:
        if not (self.head or self.tail):
            return self.words
        is_same = self.words.translate(_NO_DIRECTIONS) == self.original.translate(_NO_DIRECTIONS)
        return self.original if is_same else self.head + self.words + self.tail

    def cut(self, length: int) -> bool:
        """Drop the last characters, unless nothing else would be left."""
        rest = self.words[:-length].rstrip(_UNSEEN)
        if rest:
            self.tail = self.words[len(rest) : -length].translate(_NO_SPACES) + self.tail
            self.words = rest
        return bool(rest)

    def take_closing_mark(self, expected: str = "") -> str:
        """Remove one mark, other than a stop, and give it as it was written, without its space."""
        words = self.words
        if words.endswith("--") and expected == " --":
            return "--" if self.cut(2) else ""
        # Neither the plus of "C++" nor the slash that ends an address is a mark.
        is_plus = words.endswith(" +") or (words[-1] == "+" and expected == " +")
        is_mark = is_plus or (words[-1] in _MARKS and not (words[-1] in "/=" and self.ends_in_address))
        return words[-1] if is_mark and self.cut(1) else ""

    def take_opening_mark(self) -> str:
        if not (found := _OPENING_MARK.match(self.words)):
            return ""
        self.words = self.words[found.end() :].lstrip(_UNSEEN)
        return found[1] or found[2]

    def add(self, mark: str) -> None:
        if mark == "," and _ARABIC.search(self.words[-3:]):
            mark = "،"
        # A full-width mark has its space built in.
        self.words += mark.strip() if mark[-1:] >= _FULL_WIDTH else mark

    def ends_quoting(self, *marks: str) -> bool:
        """Whether one of these marks is just inside its closing quotation marks."""
        return self.words[-1] in _CLOSING_QUOTES and self.words.rstrip(_CLOSING_QUOTES).endswith(marks)

    @property
    def ends_in_address(self) -> bool:
        return bool(_ADDRESS.search(self.words.rpartition(" ")[2]))

    def has_spare_stop(self, abbreviations: frozenset[str]) -> bool:
        """Whether it ends in a stop that is not that of an abbreviation, an initial or an ellipsis."""
        if not self.words.endswith(STOPS) or self.words.endswith(("...", ". . .")):
            return False
        ending = self.words[-_LONGEST_WORD:-1]
        bare = ending if ending.isascii() else "".join(c for c in ending if not unicodedata.combining(c))
        word = found[0].lstrip("'’.") if (found := _LAST_WORD.search(bare)) else ""
        is_initial = len(word) == 1 and word.lower() != word.upper()
        last = word.rpartition(".")[2]
        is_listed = last in abbreviations or (last.istitle() and last.lower() in abbreviations)
        return not (is_initial or is_listed or _DOTTED.fullmatch(word))


def plain(mark: str) -> str:
    """A mark of any script as the tables have it, without its space."""
    return mark.strip().translate(_PLAIN)


def is_enclosed(words: str, brackets: str) -> bool:
    """Whether the bracket that opens the text is closed at its very end."""
    depth = 0
    for at, character in enumerate(words):
        depth += (character == brackets[0]) - (character == brackets[1])
        if depth <= 0:
            return at == len(words) - 1 and character == brackets[1] and depth == 0
    return False

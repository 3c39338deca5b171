"""A field as it is read and compared: its words, apart from the punctuation between its subfields."""

import re
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import NamedTuple

from pymarc import Field

from profiles.document.reading import ReadingRules

_MARK = re.compile(r"(?:\s*(?:--|[:;/=,(])|\s\+|(?<=[^\W\d]|[).])-|(?<=\d-\d{4})-)?\s*$")
_NOT_A_WORD = re.compile(r"[\W_]+")
LINK = "6"


class Piece(NamedTuple):
    code: str
    #: It keeps a last full stop, which may belong to a word.
    text: str
    mark: str
    #: Equal for two texts that differ only in case, spacing and punctuation.
    core: str
    #: Its index in the field.
    at: int

    @property
    def key(self) -> tuple[str, str]:
        return self.code, self.core


@dataclass(frozen=True, eq=False)
class Seen:
    """Equal fields give the same object, so that what is worked out of one can be remembered."""

    tag: str
    indicators: str
    pieces: tuple[Piece, ...]

    @cached_property
    def keys(self) -> tuple[tuple[str, str], ...]:
        return tuple(piece.key for piece in self.pieces)

    @cached_property
    def words(self) -> frozenset[str]:
        return frozenset(word for piece in self.pieces if not piece.code.isdecimal() for word in words_of(piece.text))

    def only(self, pieces: list[Piece]) -> "Seen":
        return _part_of(self, tuple(pieces))


@lru_cache(maxsize=5000)
def _part_of(seen: Seen, pieces: tuple[Piece, ...]) -> Seen:
    return replace(seen, pieces=pieces)


def words_of(text: str) -> list[str]:
    return _NOT_A_WORD.sub(" ", text.casefold()).split()


def core_of(text: str) -> str:
    return _NOT_A_WORD.sub("", text.casefold()) or text.strip()


def split_mark(text: str) -> tuple[str, str]:
    """A subfield's words, and the punctuation that announces the next."""
    mark = _MARK.search(text, max(len(text) - 6, 0))
    cut = mark.start() if mark else len(text)
    return text[:cut], text[cut:]


def leading_mark(text: str) -> str:
    """Minimal punctuation keeps two marks, at the start of the subfield that they announce."""
    return text[:2] if text.startswith(("= ", "; ")) else ""


def seen(field: Field, rules: ReadingRules | None = None) -> Seen:
    """With `rules`, the tags and abbreviations of other policies are put in this one's terms."""
    tag, indicators = field.tag, "".join(field.indicators or "  ")
    subfields = tuple((code, text) for code, text in field.subfields)
    if rules:
        tag, indicators = rules.as_ours(tag, indicators)
        subfields = tuple((code, rules.spelt(tag, code, text)) for code, text in subfields)
    return _seen(tag, indicators, subfields)


@lru_cache(maxsize=20_000)
def _seen(tag: str, indicators: str, subfields: tuple[tuple[str, str], ...]) -> Seen:
    pieces, bracketed = list[Piece](), False
    for at, (code, value) in enumerate(subfields):
        text, mark = (value, "") if code == "u" else split_mark(value.strip())
        if pieces and not pieces[-1].mark and (lead := leading_mark(text)):
            pieces[-1], text = pieces[-1]._replace(mark=lead.strip()), text.removeprefix(lead).lstrip()
        text, bracketed = _balanced(text, bracketed)
        if text and code != LINK:
            pieces.append(Piece(code, text, mark.strip(), core_of(text), at))
    return Seen(tag, indicators, tuple(pieces))


def _balanced(text: str, bracketed: bool) -> tuple[str, bool]:
    """Brackets that run over several subfields go round each. Such parentheses are only punctuation."""
    opened = text.count("(") - text.count(")")
    if opened > 0:
        text = text.removeprefix("(")
    elif opened < 0:
        text = re.sub(r"\)\.?$", "", text)
    text = "[" * bracketed + text
    bracketed = text.count("[") > text.count("]")
    return text + "]" * bracketed, bracketed

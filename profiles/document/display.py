"""Schema of a profile's ISBD layout."""

from functools import lru_cache
from typing import Literal

from profiles.document.base import Name, Section


@lru_cache(maxsize=10_000)
def tag_matches(pattern: str, tag: str) -> bool:
    """`1XX` stands for every tag that begins with 1."""
    return len(pattern) == len(tag) and all(p in ("X", t) for p, t in zip(pattern, tag, strict=True))


@lru_cache(maxsize=10_000)
def among_tags(patterns: tuple[str, ...], tag: str) -> bool:
    return any(tag_matches(pattern, tag) for pattern in patterns)


class Area(Section):
    tags: list[str]
    ind1: str = ""
    ind2: str = ""
    open: str = ""
    close: str = ""
    #: In place of the separator: before the area's first field, and before the others.
    mark: str | None = None
    again: str | None = None


class Paragraph(Section):
    """Its areas run on in one line, or with `each` every field has a line."""

    areas: dict[Name, Area]
    each: bool = False
    style: Literal["heading", "body", "note", "tracing"] = "body"


class SubfieldDisplay(Section):
    """How some subfields are shown, where the record's own punctuation does not do."""

    tags: list[str]
    codes: str
    ind1: str = ""
    hidden: bool = False
    mark: str = " "
    replaces: str = ""
    open: str = ""
    close: str = ""


class Display(Section):
    separator: str = ". — "
    paragraphs: dict[Name, Paragraph] = {}
    subfields: dict[Name, SubfieldDisplay] = {}

    def __hash__(self) -> int:
        return id(self)

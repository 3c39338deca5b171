"""Schema of how answers name headings and other records, and of how the catalogue fills them in."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator

from profiles.document.base import Condition, Name, Phrase, Section
from profiles.document.patterns import FieldPattern


class Destination(Section):
    """Where a fact from elsewhere is put. In a list of groups it answers the input `answers`."""

    into: str
    answers: Name | None = None
    ticks: Name | None = None


def _just_an_input(destination: Any) -> Any:
    return {"into": destination} if isinstance(destination, str) else destination


class Distinction(Section):
    """One way of telling two works of the same title apart."""

    by: Phrase
    #: The flag that puts it in the heading, and the input that then holds it, unless one does already.
    ticks: Name
    into: Name | None = None
    #: Whether two works that agree in it are one work.
    proves: bool = False


class Brought(Section):
    when: Condition | None = None


def _always(names: Any) -> Any:
    return {str(name): {} for name in names} if isinstance(names, list) else names


class HeadingRule(Section):
    #: The fields of its authority record. The first 1XX is the heading.
    writes: dict[Name, FieldPattern] = {}
    kinds: list[Literal["person", "family", "body", "meeting", "work", "series", "subject", "place", "genre"]] = []
    #: The inputs that suggest established headings.
    typed_in: list[Name] = []
    #: The input that takes each part of a title, and each fact about a work.
    inputs: dict[Name, Annotated[Destination, BeforeValidator(_just_an_input)]] = {}

    #: Whether it is a work that the item embodies.
    embodied: bool = False
    language: Phrase | None = None
    told_apart: dict[Name, Distinction] = {}
    #: What a known work brings from its last record: inputs of its own, and other elements' entries.
    shared: Annotated[dict[Name, Brought], BeforeValidator(_always)] = {}
    brings: dict[Name, Brought] = {}
    #: The element's own field patterns that, in an imported record, tell of the work.
    read_from: list[Name] = []


class LinkRule(Section):
    """A relation to a work, named by the entry's heading, or to a record, by `title`, `format` and `number`."""

    to: Literal["work", "record"]
    designator: Phrase
    reciprocal: Phrase | None = None
    #: Of the reciprocal field: its $i, and for a record its tag.
    lead: Phrase | None = None
    tag: Phrase | None = None
    #: The language of the related expression, and that of this one.
    language: Phrase | None = None
    own_language: Phrase | None = None
    #: The input that is told what the authority file holds: `work`, `author` or `neither`.
    held: Name | None = None
    #: Whether a work's editions in other formats are proposed here.
    editions: bool = False


class Citation(Section):
    """How other records name this one."""

    title: Phrase | None = None
    format: Phrase | None = None

"""Schema of how values are laid out in fields. One pattern serves writing and reading."""

from typing import Annotated, Any

from pydantic import BeforeValidator, Field, StringConstraints

from profiles.document import expressions
from profiles.document.base import Condition, Name, Phrase, Reference, Section, Text
from profiles.document.display import among_tags

BLANK = "#"
# Indicators that the engine works out from the field, or from the whole record.
NONFILING = "nonfiling"
MAIN_ENTRY = "main_entry"


def _named_after_their_answers(parts: Any) -> Any:
    """`subtitle: {code: b}` is short for `subtitle: {code: b, text: "{subtitle}"}`."""
    if not isinstance(parts, dict):
        return parts
    return {
        name: {"text": f"{{{name}}}", **part} if isinstance(part, dict) and "parts" not in part else part
        for name, part in parts.items()
    }


Parts = Annotated[dict[Name, "Part"], BeforeValidator(_named_after_their_answers)]


class Part(Section):
    """A stretch of a field: one phrase, or a run of inner parts."""

    text: Phrase | None = None
    parts: Parts = {}
    each: Reference | None = None
    when: Condition | None = None

    code: Phrase | None = None
    joins: bool = False

    mark: str | None = None
    again: str | None = None
    mark_after: dict[str, str] = {}
    open: str = ""
    close: str = ""
    bracketed: Condition | None = None


class FieldPattern(Section):
    tag: Phrase
    ind1: Phrase = expressions.Phrase.parse(BLANK)
    ind2: Phrase = expressions.Phrase.parse(BLANK)
    filing_language: Phrase | None = None
    parts: Parts

    when: Condition | None = None
    each: Reference | None = None
    gather: Phrase | None = None
    alike: bool = False
    always: bool = False

    once: str = ""
    last: str = ""
    #: Limits the final stop that the house gives to this tag.
    stop_when: Condition | None = None

    why: Text | None = None
    section: str = ""


class Position(Section):
    label: Text
    text: Phrase
    choices: Name | None = None
    several: bool = False
    why: Text | None = None
    section: str = ""


class ControlPattern(Section):
    """The leader or a fixed-length field: a starting string, then the positions that are filled in."""

    label: Text
    tag: str = Field(pattern=r"^(LDR|00[1-9])$")
    start: str = Field(pattern=r"^[ -~]+$")
    each: Reference | None = None
    when: Condition | None = None
    section: str = ""
    positions: dict[Annotated[str, StringConstraints(pattern=r"^\d\d(-\d\d)?$")], Position] = {}


def span(position: str) -> slice:
    """`"07-10"` as a slice."""
    return slice(int(position[:2]), int(position[-2:]) + 1)


class NeedlessMark(Section):
    """A mark that is left out when its subfield already ends in one of some characters."""

    tags: list[str]
    mark: str
    following: str
    only_final: bool = False


class Punctuation(Section):
    """House style that cuts across fields."""

    final_stop: list[str] = []
    omit: list[str] = []
    shared_brackets: bool = False
    needless: dict[Name, NeedlessMark] = {}

    def needless_following(self, tag: str, mark: str, final: bool) -> tuple[str, ...]:
        """The last characters that make this mark needless."""
        return tuple(
            character
            for rule in self.needless.values()
            if rule.mark == mark and (final or not rule.only_final) and among_tags(tuple(rule.tags), tag)
            for character in rule.following
        )

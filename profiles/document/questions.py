"""Schema of what a profile asks, and of what it works out from the answers."""

from functools import cached_property
from typing import Any, Literal

from profiles.document.base import Condition, Name, Phrase, Section, Text
from profiles.document.expressions import NEVER
from profiles.document.headings import HeadingRule, LinkRule
from profiles.document.patterns import FieldPattern

Severity = Literal["error", "warning", "note"]
NEIGHBOURS = {"previous": -1, "next": 1}


class Rung(Section):
    """One case of a ladder. The first rung whose condition holds gives the facts."""

    when: Condition | None = None
    gives: dict[Name, Phrase] = {}
    why: Text | None = None
    section: str = ""


class Check(Section):
    when: Condition
    message: Text
    severity: Severity = "error"
    at: Name | None = None
    section: str = ""


class Question(Section):
    """An input or, when it has `inputs`, a group of them."""

    label: Text
    hint: Text | None = None
    help: Text | None = None
    section: str = ""
    marc: str = ""

    type: Literal["text", "prose", "names", "number", "decimal", "year", "url", "flag", "choice"] = "text"
    #: A choice's terms; for text, suggestions.
    choices: Name | None = None
    repeat: bool = False
    required: bool = False
    default: Any = None
    #: The default is on the form from the start, and emptying it means none.
    clearable: bool = False
    proposal: Phrase | None = None

    when: Condition | None = None
    show: Literal["always", "several", "button", "menu", "never", "fixed"] = "always"
    width: Literal["short", "medium", "full"] = "medium"
    layout: Literal["rows", "grid"] = "rows"
    #: An element's input may be asked in another step than the element.
    step: Name = ""
    #: Offers “same as the previous one”.
    shareable: bool = False
    #: Suggests what it held in recent records and in the draft's other entries.
    remembered: bool = False
    #: The inputs beside it that a remembered answer fills too, such as a publisher's place.
    comes_with: list[Name] = []
    #: Names each entry of a long list, so that all but one can be folded away.
    caption: Phrase | None = None

    inputs: dict[Name, "Question"] = {}
    order_by: Phrase | None = None
    facts: dict[Name, Phrase] = {}
    ladders: dict[Name, dict[Name, Rung]] = {}
    checks: dict[Name, Check] = {}

    heading: HeadingRule | None = None
    link: LinkRule | None = None

    @cached_property
    def draws_on_catalogue(self) -> bool:
        """Whether it or an input of it names a heading or another record."""
        return bool(self.heading or self.link) or any(asked.draws_on_catalogue for asked in self.inputs.values())

    @cached_property
    def authority(self) -> "Element":
        """The element that writes the authority record of an entry's heading."""
        patterns = self.heading.writes if self.heading else {}
        # The house's final stops are for bibliographic records.
        writes = {name: pattern.model_copy(update={"stop_when": NEVER}) for name, pattern in patterns.items()}
        return Element.model_construct(label=self.label, step="", writes=writes)

    @cached_property
    def ladder_by_fact(self) -> dict[str, dict[str, Rung]]:
        return {fact: rungs for rungs in self.ladders.values() for rung in rungs.values() for fact in rung.gives}

    @cached_property
    def names(self) -> dict[str, str]:
        """What each name stands for in one of its entries."""
        return (
            dict.fromkeys(NEIGHBOURS if self.repeat else (), "neighbour")
            | dict.fromkeys(self.ladder_by_fact, "ladder")
            | dict.fromkeys(self.facts, "fact")
            | dict.fromkeys(self.inputs, "input")
        )

    @cached_property
    def groups(self) -> list[str]:
        """The inputs that have inputs of their own."""
        return [name for name, asked in self.inputs.items() if asked.inputs]

    @cached_property
    def needs_an_answer(self) -> bool:
        """Whether it stands for nothing while it is unanswered. A single group always has its one entry."""
        return self.default is None and self.proposal is None and (self.repeat or not self.inputs)

    @cached_property
    def bare(self) -> "Question":
        """Its label alone, asking nothing."""
        return Question(label=self.label)


class Element(Question):
    """A top-level group: the step that asks it and the fields that it writes."""

    step: Name
    kind: Name = "field"
    settings: dict[Name, str] = {}
    copied: bool = True
    writes: dict[Name, FieldPattern] = {}

    @cached_property
    def steps(self) -> set[str]:
        return {asked.step or self.step for asked in self.inputs.values()}

    @property
    def tags(self) -> str:
        constant = (pattern.tag.constant for pattern in self.writes.values())
        return self.marc or " ".join(dict.fromkeys(filter(None, constant)))

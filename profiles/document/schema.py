"""Schema of a whole profile, once inheritance has been applied."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

from profiles.document.base import Condition, Name, Phrase, Section, Slug, Text
from profiles.document.display import Display
from profiles.document.field_checks import FieldCheck, OnFields
from profiles.document.headings import Citation, Destination
from profiles.document.patterns import ControlPattern, Punctuation
from profiles.document.questions import Check, Element, Question
from profiles.document.reading import ReadingRules
from profiles.document.vocabulary import Vocabulary, VocabularyEntry


class Step(Section):
    label: Text
    hint: Text


class Grammar(Section):
    """The little that the engine must know of the language in which records are written."""

    language: str
    conjunction: str
    conjunction_before: dict[str, str] = {}
    decimal_mark: str = "."
    articles: Name
    not_articles: list[str] = []
    number_languages: list[Literal["es", "en", "fr", "pt", "it", "de", "ca"]] = []
    plural_endings: dict[str, str] = {}
    filing_language: Phrase | None = None


class Romanisation(Section):
    """Fields that are recorded romanised, with the original script in a linked 880."""

    tags: list[str] = []
    #: Where the house's characters differ from the ALA-LC tables'.
    characters: dict[str, str] = {}


class Fellows(Section):
    into: str
    title: Phrase


class Analytic(Section):
    """How one set of answers becomes a record for each entry of an element."""

    when: Condition
    each: Name
    #: Elements whose answers are replaced by a group of that entry.
    becomes: dict[Name, Name] = {}
    #: An input, in any repeatable element, that keeps an entry for the record with that number.
    reserved_by: Name = ""
    answers: dict[str, Phrase] = {}
    #: The list that gets the title and the record number of every other entry.
    fellows: Fellows


class TemplateEntry(Section):
    """Term lists, punctuation and display are not adjusted here, so that a profile has one house style."""

    name: Text
    extends: Slug | None = None
    #: No new record begins with it.
    retired: bool = False
    elements: dict[Name, Any] = {}
    controls: dict[Name, Any] = {}
    checks: dict[Name, Any] = {}
    citation: dict[Name, Any] = {}


class Profile(Section):
    format: Literal["1"]
    id: Slug
    extends: Slug | None = None
    name: Text
    description: Text
    source: str = ""

    grammar: Grammar
    steps: dict[Name, Step]
    vocabularies: dict[Name, VocabularyEntry] = {}
    punctuation: Punctuation = Punctuation()
    controls: dict[Name, ControlPattern] = {}
    elements: dict[Name, Element] = {}
    checks: dict[Name, Check] = {}
    field_checks: dict[Name, FieldCheck] = {}
    #: Tells a record that was catalogued before this policy, whose errors are only warnings.
    older_rules: OnFields | None = None
    romanisation: Romanisation = Romanisation()
    reading: ReadingRules = ReadingRules()
    analytic: Analytic | None = None
    from_file: dict[Literal["format", "minutes", "size", "ratio", "channels", "spoken", "subtitled"], Destination] = {}
    citation: Citation = Citation()
    display: Display = Display()
    templates: dict[Slug, TemplateEntry] = {}

    def __hash__(self) -> int:
        """It is too large to be a cache's key by its content."""
        return id(self)

    @cached_property
    def item(self) -> Question:
        """The elements as one group, so that whatever walks a group walks a whole record too."""
        return Question(label=self.name, inputs=dict(self.elements), checks=self.checks)

    def vocabulary(self, name: str) -> Vocabulary:
        return self.vocabularies[name].in_language(self.grammar.language)

    def questions_along(self, path: str) -> list[Question]:
        """The element, groups and input that `agents.0.surname` passes through. KeyError if there is none."""
        questions = [self.item]
        for name in path.split("."):
            if not name.isdecimal():
                questions.append(questions[-1].inputs[name])
        return questions[1:]

    def step_of(self, path: str) -> str:
        return next(question.step for question in reversed(self.questions_along(path)) if question.step)


@dataclass(frozen=True)
class Template:
    """A starting point: the profile as this template adjusts it."""

    id: str
    name: Text
    profile: Profile

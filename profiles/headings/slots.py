"""The places in a set of answers that name a heading or another record."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial

from pymarc import Field

from profiles.answers.document import AnswersDocument
from profiles.document.expressions import Phrase
from profiles.document.headings import HeadingRule
from profiles.document.questions import Question
from profiles.document.schema import Profile
from profiles.elements import Workbook, item_scope
from profiles.engine.fields import element_fields
from profiles.engine.overrides import overrule
from profiles.marc21.authority import in_usual_marks
from profiles.marc21.headings import Heading, read_heading
from profiles.marc21.remembered import remembered
from profiles.values.scope import Scope
from profiles.values.value import Value

_NO_RULE = HeadingRule()


@dataclass(frozen=True)
class Slot:
    path: str
    question: Question
    scope: Scope
    overrides: Mapping[str, str | bool]

    @property
    def rule(self) -> HeadingRule:
        return self.question.heading or _NO_RULE

    @remembered
    def fields(self) -> list[Field]:
        """What these answers give to the heading's authority record."""
        # A subfield that was overruled in the record, such as a romanisation, is so here too.
        traced = element_fields(self.question.authority, [self.scope])
        fields = (replace(overrule(field, self.overrides), indicators=field.indicators) for field in traced)
        return [in_usual_marks(field.as_field()) for field in fields if not field.script]

    @remembered
    def heading(self) -> Heading | None:
        return next((read_heading(field, authority=True) for field in self.fields if field.tag[0] == "1"), None)

    @remembered
    def traits(self) -> dict[str, str]:
        """What would tell this work from another of its title."""
        return {name: text for name, way in self.rule.told_apart.items() if (text := self.text(way.by))}

    def text(self, phrase: Phrase | None) -> str:
        return next((value.text for value in self.scope.say(phrase)), "")

    @property
    def links_to(self) -> str:
        return self.question.link.to if self.question.link else ""

    def answer(self, name: str) -> str:
        """Of a choice, its key."""
        return next((value.key for value in self.scope.own(name) if isinstance(value, Value)), "")


def slots_in(profile: Profile, document: AnswersDocument, workbook: Workbook | None = None) -> list[Slot]:
    item, overrides = item_scope(profile, document, workbook), dict(document.overrides)
    if not workbook:
        return list(_slots(item, overrides))
    entries = (
        entry for name, asked in profile.elements.items() if asked.draws_on_catalogue for entry in item.entries(name)
    )
    key = "slots", *overrides.items()
    return [slot for entry in entries for slot in entry.kept(key, partial(_read_slots, entry, overrides))]


def _read_slots(entry: Scope, overrides: Mapping[str, str | bool]) -> list[Slot]:
    """With their headings read, so that a workbook knows what those depend on."""
    slots = list(_slots_from(entry, overrides))
    for slot in slots:
        _ = slot.heading, slot.traits
    return slots


def slot_at(profile: Profile, document: AnswersDocument, path: str) -> Slot | None:
    return next((slot for slot in slots_in(profile, document) if slot.path == path), None)


def _slots(group: Scope, overrides: Mapping[str, str | bool]) -> Iterator[Slot]:
    for name, question in group.question.inputs.items():
        for item in group.own(name) if question.draws_on_catalogue else ():
            if isinstance(item, Value):
                yield Slot(item.origin.paths[0], question, group.binding(name, [item], item.origin.paths[0]), overrides)
            else:
                yield from _slots_from(item, overrides)


def _slots_from(entry: Scope, overrides: Mapping[str, str | bool]) -> Iterator[Slot]:
    if entry.question.heading or entry.question.link:
        yield Slot(entry.path, entry.question, entry, overrides)
    yield from _slots(entry, overrides)


def filing_language(profile: Profile) -> str:
    """The language in which a title is taken to be when nothing says otherwise."""
    item = item_scope(profile, AnswersDocument(template=""))
    return next((language.key for language in item.say(profile.grammar.filing_language)), "")

"""Following references through a profile's questions, with no answers at hand, as `Scope` will with them."""

from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import cached_property
from typing import Self

from profiles.document.expressions import Condition, Phrase, Reference
from profiles.document.inheritance import Fault
from profiles.document.questions import NEIGHBOURS, Element, Question
from profiles.document.schema import Profile
from profiles.document.vocabulary import unknown_name
from profiles.document.yaml_reader import Place
from profiles.elements import KINDS
from profiles.marc21.identifiers import SCHEMES
from profiles.messages import Message
from profiles.values.filters import FILTERS
from profiles.values.scope import ITEM_FACTS


@dataclass(frozen=True)
class Context:
    """A question, seen from inside. `None` in its place stands for a fact, of which nothing more is known."""

    profile: Profile
    question: Question
    parent: "Context | None" = None
    bound: dict[str, "Context | None"] = field(default_factory=dict)

    @classmethod
    def of_item(cls, profile: Profile) -> Self:
        item = cls(profile, profile.item)
        item.bound.update(dict.fromkeys(ITEM_FACTS), item=item)
        return item

    def inside(self, question: Question) -> "Context":
        return Context(self.profile, question, self)

    def binding(self, name: str, target: "Context | None") -> "Context":
        return Context(self.profile, self.question.bare, self, {name: target})

    @cached_property
    def names(self) -> dict[str, "Context | None"]:
        question = self.question
        kind = KINDS.get(question.kind) if isinstance(question, Element) else None
        given = question.ladder_by_fact
        names: dict[str, Context | None] = dict.fromkeys([*question.facts, *given, *(kind.facts if kind else ())])
        if question.choices in self.profile.vocabularies:
            names |= dict.fromkeys(self.profile.vocabulary(question.choices or "").attributes)
        if question.repeat and question.inputs:
            names |= dict.fromkeys(NEIGHBOURS, self)
        return names | {name: self.inside(asked) for name, asked in question.inputs.items()} | self.bound

    @cached_property
    def _reachable(self) -> dict[str, "Context | None"]:
        return (self.parent._reachable if self.parent else {}) | self.names

    def resolve(self, reference: Reference, place: Place) -> "Context | None":
        reachable, target = self._reachable, None
        for name in reference.names:
            if name not in reachable:
                raise Fault(place, _misnamed(name, list(reachable)))
            if (target := reachable[name]) is None:
                break
            reachable = target.names
        for name, argument in reference.filters:
            self._filter(name, argument, place)
        return None if reference.filters else target

    def each(self, reference: Reference | None, place: Place) -> "Context":
        if reference is None:
            return self
        target = self.resolve(reference, place)
        return target if target and target.question.inputs else self.binding(reference.names[-1], target)

    def phrase(self, phrase: Phrase | None, place: Place) -> None:
        for reference in phrase.references() if phrase else ():
            self.resolve(reference, place)

    def condition(self, condition: Condition | None, place: Place) -> None:
        for clause in condition.clauses() if condition else ():
            target = self.resolve(clause.subject, place)
            if clause.other:
                self.resolve(clause.other, place)
            if clause.test == "is" and target and target.question.choices in self.profile.vocabularies:
                terms = self.profile.vocabulary(target.question.choices or "").terms
                for word in set(clause.words) - set(terms):
                    raise Fault(place, _misnamed(word, list(terms)))

    def vocabulary(self, name: str, place: Place) -> None:
        if name not in self.profile.vocabularies:
            raise Fault(place, _misnamed(name, list(self.profile.vocabularies)))

    def _filter(self, name: str, argument: str, place: Place) -> None:
        if name not in FILTERS:
            raise Fault(place, unknown_name(name, FILTERS))
        match FILTERS[name].argument:
            case "vocabulary":
                self.vocabulary(argument.partition(".")[0], place)
            case "reference" if argument[:1].isalpha():
                self.resolve(Reference(tuple(argument.split("."))), place)
            case "number" if argument.isdecimal() and len(argument) < 3:
                pass
            case "scheme" if argument in SCHEMES:
                pass
            case "" if not argument:
                pass
            case _:
                raise Fault(place, Message("“%(value)s” is not a valid value here", value=f"{name}:{argument}"))


def _misnamed(name: str, known: list[str]) -> Message:
    if close := get_close_matches(name, known, n=1):
        return Message("“%(name)s” is not known here; did you mean “%(close)s”?", name=name, close=close[0])
    return unknown_name(name, sorted(known)[:40])

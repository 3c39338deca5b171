"""A question where it stands in the profile, and the questions that a reference leads to from there."""

from collections.abc import Iterator
from functools import cached_property

from profiles.document.expressions import Condition, Phrase, Reference
from profiles.document.questions import NEIGHBOURS, Element, Question
from profiles.elements import KINDS
from profiles.elements.field import FieldKind
from profiles.engine.fields import GATHERED
from profiles.values.filters import FILTERS

_JOINING = ("and", "commas", "semicolons")


class Place:
    """There is one for each question, so they compare by identity."""

    def __init__(self, question: Question, names: tuple[str, ...] = (), parent: "Place | None" = None) -> None:
        self.question, self.names, self.parent = question, names, parent
        self.is_list = bool(question.inputs) and question.repeat
        #: The repeatable groups that lead here, the outermost first.
        self.lists: tuple[Place, ...] = (parent.lists if parent else ()) + (self,) * self.is_list
        self.kind: FieldKind | None = KINDS[question.kind] if isinstance(question, Element) else None
        self._inner: dict[str, Place] = {}
        self._needs: dict[str, frozenset[Place | str]] = {}

    def __repr__(self) -> str:
        return ".".join(self.names)

    def inner(self, name: str) -> "Place":
        if name not in self._inner:
            self._inner[name] = Place(self.question.inputs[name], (*self.names, name), self)
        return self._inner[name]

    def below(self) -> Iterator["Place"]:
        for name in self.question.inputs:
            yield self.inner(name)
            yield from self.inner(name).below()

    @cached_property
    def root(self) -> "Place":
        return self.parent.root if self.parent else self

    @cached_property
    def is_rare(self) -> bool:
        """An input that waits in the menu. The inputs of an element that does are not held against it."""
        return len(self.names) > 1 and (self.question.show == "menu" or bool(self.parent and self.parent.is_rare))

    @cached_property
    def is_indispensable(self) -> bool:
        """The input that makes an entry of an optional list, such as a related work's title."""
        asked, group = self.question, self.parent
        if not (group and group.is_list and group.question.show in ("menu", "button")):
            return False
        is_first = self is next(group.below())
        return is_first and asked.required and not (asked.when or asked.default or asked.proposal or asked.repeat)

    @cached_property
    def is_derived(self) -> bool:
        """Its proposal is a conclusion, such as a place's country, and not merely a copy that saves typing."""
        proposed = self.question.proposal.references() if self.question.proposal else ()
        return any(
            self.question.type == "choice" or any(name == "look_up" for name, _ in reference.filters)
            for reference in proposed
            if reference.names[0] not in NEIGHBOURS
        )

    def defines(self, name: str) -> bool:
        question = self.question
        known = name in question.inputs or name in question.facts or name in question.ladder_by_fact
        return known or bool(self.kind and name in self.kind.facts) or (self.is_list and name in NEIGHBOURS)

    def follow(self, names: tuple[str, ...]) -> tuple["Place", tuple[str, ...], list["Place"]]:
        """The group that a reference ends in, the names that are left, and the lists that it entered on the way."""
        group, entered = self, []
        if names[0] == GATHERED:
            names = names[1:]
        while names and group.parent and not group.defines(names[0]):
            group = group.parent
        if names[:1] == ("item",):
            names = names[1:]
        while names and (asked := group.question.inputs.get(names[0])) and asked.inputs:
            group, names = group.inner(names[0]), names[1:]
            entered += [group] * group.is_list
        return group, names, entered

    def input(self, reference: Reference) -> "Place | None":
        """The input that a reference names, if it is no fact."""
        group, names, _ = self.follow(reference.names)
        return group.inner(names[0]) if names and names[0] in group.question.inputs else None

    def joins(self, phrase: Phrase) -> bool:
        """Whether it words a list as one text, itself or by a ladder that it names."""
        references = list(phrase.references())
        for group, names, _ in [self.follow(reference.names) for reference in references if not reference.filters]:
            rungs = group.question.ladder_by_fact.get(names[0], {}).values() if names else ()
            references += (
                found for rung in rungs if names[0] in rung.gives for found in rung.gives[names[0]].references()
            )
        return any(name in _JOINING for reference in references for name, _ in reference.filters[-1:])

    def needs(self, *sources: Phrase | Condition | Reference | None) -> frozenset["Place | str"]:
        """The inputs and lists whose change may change these, and the names of the filters on the way."""
        found: set[Place | str] = set()
        for reference in (reference for source in sources if source for reference in _references(source)):
            names = reference.names[1:] if reference.names[0] in NEIGHBOURS else reference.names
            group, rest, _ = self.follow(names) if names else (self, (), [])
            found |= group.needs_as_group
            found |= group._needs_of(rest[0]) if rest else set(group.below() if names else ())
            for name, argument in reference.filters:
                found.add(name)
                found |= self.needs(Reference.parse(argument)) if FILTERS[name].argument == "reference" else set()
        return frozenset(found)

    @cached_property
    def needs_as_group(self) -> frozenset["Place | str"]:
        # Set first, since a list may be ordered by its own inputs.
        self.__dict__["needs_as_group"] = frozenset()
        if not self.parent:
            return frozenset()
        outer = self.parent.needs_as_group | self.parent.needs(self.question.when)
        return outer | {self} | self.needs(self.question.order_by)

    def _needs_of(self, name: str) -> frozenset["Place | str"]:
        if name not in self._needs:
            self._needs[name] = frozenset()
            self._needs[name] = self._work_out_needs(name)
        return self._needs[name]

    def _work_out_needs(self, name: str) -> frozenset["Place | str"]:
        question = self.question
        if asked := question.inputs.get(name):
            return self.needs(asked.when, asked.proposal) | {self.inner(name)}
        if name in question.facts:
            return self.needs(question.facts[name])
        if rungs := question.ladder_by_fact.get(name):
            return self.needs(*(source for rung in rungs.values() for source in (rung.when, rung.gives.get(name))))
        if self.kind and isinstance(question, Element) and name in self.kind.facts:
            conditions = (text for key, text in question.settings.items() if self.kind.settings[key] == "condition")
            return self.needs(*map(Reference.parse, self.kind.needs), *map(Condition.parse, conditions))
        return frozenset()


def _references(source: Phrase | Condition | Reference) -> Iterator[Reference]:
    if isinstance(source, Condition):
        return (found for clause in source.clauses() for found in (clause.subject, clause.other) if found)
    return source.references() if isinstance(source, Phrase) else iter([source])

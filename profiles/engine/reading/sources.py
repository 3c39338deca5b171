"""The patterns of a profile, each with what reading it and composing it again need to know."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from profiles.document.expressions import Condition, Phrase, Reference
from profiles.document.patterns import ControlPattern, FieldPattern, Part
from profiles.document.questions import Element
from profiles.document.schema import Profile
from profiles.engine.controls import control_fields
from profiles.engine.fields import element_fields
from profiles.engine.reading.places import Place
from profiles.engine.trace import TracedField
from profiles.values.scope import Scope

Needs = frozenset[Place | str]


@dataclass(frozen=True, eq=False)
class Step:
    """A part of a pattern, in its place."""

    part: Part
    place: Place
    code: str
    steps: tuple["Step", ...]
    #: The list that it takes one entry from.
    entries: Place | None
    #: What may come next in the same subfield, and the marks that no value runs over.
    follow: re.Pattern[str] | None
    wall: re.Pattern[str] | None
    #: The house writes no final stop here, so one at the end of a note is the note's own.
    keeps_stop: bool
    needs: Needs

    @cached_property
    def repeats(self) -> bool:
        if self.part.parts:
            return bool(self.entries)
        many = (need for need in self.needs if isinstance(need, Place) and need.question.repeat)
        return bool(self.entries) or any(need not in self.place.lists for need in many)

    @cached_property
    def has_head(self) -> bool:
        """Its mark announces a typed text, such as a title, that its other parts only add to."""
        return bool(self.part.each and self.part.mark and self.steps and self.steps[0].is_typed)

    @cached_property
    def is_joined(self) -> bool:
        """The policy writes it once, though other records may repeat it."""
        return not self.entries and self.part.text is not None and self.place.joins(self.part.text)

    @cached_property
    def sole_input(self) -> Place | None:
        """The input that its phrase gives as it is."""
        wordings = self.part.text.wordings if self.part.text else ()
        sole = wordings[0][0] if len(wordings) == 1 and len(wordings[0]) == 1 else None
        return self.place.input(sole) if isinstance(sole, Reference) else None

    @cached_property
    def is_typed(self) -> bool:
        return self.sole_input is not None and self.sole_input.question.type != "choice"

    @cached_property
    def _beginnings(self) -> tuple[str, ...]:
        wordings = self.part.text.wordings if self.part.text else ()
        return tuple(words[0].lower().rstrip(".:") if words and isinstance(words[0], str) else "" for words in wordings)

    def may_begin(self, text: str, at: int) -> bool:
        return "" in self._beginnings or text[at : at + 200].lower().startswith(self._beginnings)


class Source:
    """One pattern of an element."""

    def __init__(self, profile: Profile, element: Place, name: str) -> None:
        assert isinstance(element.question, Element)
        self.profile, self.element, self.name = profile, element, name
        self.pattern: FieldPattern = element.question.writes[name]
        self.place = _within(element, self.pattern.each)
        self._alone = element.question.model_copy(update={"writes": {name: self.pattern}})

    def __repr__(self) -> str:
        return f"{self.element}:{self.name}"

    def fields(self, item: Scope) -> list[TracedField]:
        return list(element_fields(self._alone, item.entries(self.element.names[0])))

    def wrote(self, field: TracedField) -> bool:
        return field.key.endswith(f":{self.name}") and field.label == self.element.question.label

    @cached_property
    def marks(self) -> dict[str, str]:
        """By its code, the mark that first announces each subfield."""
        found: dict[str, str] = {}
        for step in self.steps:
            first = next(inner for inner in _all((step,)) if not inner.part.parts)
            found.setdefault(first.code, step.part.mark or first.part.mark or "")
        return found

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        return self._steps(self.pattern.parts, self.place, "a", frozenset())

    @cached_property
    def codes(self) -> frozenset[str] | None:
        """Those of its subfields. None if the answers decide one."""
        leaves = [step for step in _all(self.steps) if not step.part.parts]
        if any(step.part.code and step.part.code.constant is None for step in leaves):
            return None
        return frozenset(step.code for step in leaves)

    @cached_property
    def needs(self) -> Needs:
        pattern, place = self.pattern, self.place
        filing = pattern.filing_language or self.profile.grammar.filing_language
        own = place.needs(pattern.tag, pattern.ind1, pattern.ind2, pattern.when, pattern.gather, pattern.stop_when)
        own |= place.needs(filing) if "nonfiling" in (pattern.ind1.constant, pattern.ind2.constant) else set()
        inner = (step.needs | step.place.needs_as_group for step in _all(self.steps))
        return own.union(self.element.needs_as_group, place.needs_as_group, _each(self.element, pattern.each), *inner)

    @cached_property
    def inputs(self) -> tuple[Place, ...]:
        return _places(self.needs)

    def _steps(self, parts: dict[str, Part], outer: Place, code: str, after: frozenset[str]) -> tuple[Step, ...]:
        steps, listed = [], list(parts.values())
        for at, part in enumerate(listed):
            code = (part.code and part.code.constant) or code
            place = _within(outer, part.each)
            closing = {part.close[:1] or "]"} if part.close or part.bracketed else set()
            again = self._leads(part) if part.each or part.joins else set()
            follow = after.union(closing, again, *map(self._leads, listed[at + 1 :]))
            said = place.needs(part.text)
            walls = {mark for mark in self._spaced if not (mark == " ;" and "semicolons" in said)}
            prose = any(isinstance(need, Place) and need.question.type == "prose" for need in said)
            steps.append(
                Step(
                    part=part,
                    place=place,
                    code=code,
                    steps=self._steps(part.parts, place, code, follow),
                    entries=place if place is not outer and place.is_list else None,
                    follow=_any_of(follow),
                    wall=_any_of(f"{mark} " for mark in walls),
                    keeps_stop=prose and self.pattern.tag.constant not in self.profile.punctuation.final_stop,
                    needs=said | place.needs(part.when, part.code, part.bracketed) | _each(outer, part.each),
                )
            )
        return tuple(steps)

    def _leads(self, part: Part) -> set[str]:
        """How a part may begin when it continues a subfield."""
        inner = set().union(*map(self._leads, part.parts.values()))
        continues = inner if part.parts else part.joins or not part.code or self.pattern.once or self.pattern.last
        if not continues:
            return set()
        marks = {mark for mark in (part.mark, part.again, *part.mark_after.values()) if mark is not None}
        if part.mark is None and not part.open:
            return {mark or " " for mark in marks} | (inner or {" "})
        return {mark or f" {part.open}" for mark in marks | {part.mark or ""}}

    @cached_property
    def _spaced(self) -> set[str]:
        return {mark for mark in _marks(self.pattern.parts) if mark.startswith(" ") and mark != " ("}


class ControlSource:
    """The leader or a fixed-length field."""

    def __init__(self, item: Place, name: str, pattern: ControlPattern) -> None:
        self.name, self.pattern = name, pattern
        phrases: list[Phrase | Condition | Reference | None] = [found.text for found in pattern.positions.values()]
        # Its phrases know the values of `each` by their last name, which is the one they have in their own group.
        self.place = item.follow(pattern.each.names)[0] if pattern.each else item
        self.needs = item.needs(pattern.when, pattern.each, *phrases) | self.place.needs(pattern.when, *phrases)
        self.inputs = _places(self.needs)

    def fields(self, item: Scope) -> list[TracedField]:
        return control_fields(self.name, self.pattern, item)


def _places(needs: Needs) -> tuple[Place, ...]:
    return tuple(need for need in needs if isinstance(need, Place))


def _within(place: Place, each: Reference | None) -> Place:
    """The group that `each` names. If it names values, they go by their own name, where they are."""
    group, names, _ = place.follow(each.names) if each else (place, (), [])
    return place if names else group


def _each(place: Place, each: Reference | None) -> Needs:
    return frozenset() if _within(place, each) is not place else place.needs(each)


def _all(steps: tuple[Step, ...]) -> Iterator[Step]:
    for step in steps:
        yield step
        yield from _all(step.steps)


def _marks(parts: dict[str, Part]) -> Iterator[str]:
    for part in parts.values():
        yield from filter(None, [part.mark, part.again, *_marks(part.parts)])


def _any_of(texts: Iterable[str]) -> re.Pattern[str] | None:
    options = "|".join(map(re.escape, sorted(texts)))
    return re.compile(f"(?={options})") if options else None

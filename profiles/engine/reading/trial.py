"""A set of answers, held against the record. After a change, only the patterns that depend on it are composed."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property, partial
from typing import Any, NamedTuple, TypeVar

from pymarc import Record

from profiles.answers.document import AnswersDocument, Entry, is_blank
from profiles.document.patterns import MAIN_ENTRY
from profiles.elements import item_scope
from profiles.engine.comparing import pairing
from profiles.engine.comparing.seen import Seen, seen
from profiles.engine.reading.places import Place
from profiles.engine.reading.reader import Reader
from profiles.engine.reading.sources import ControlSource, Source
from profiles.engine.trace import TracedField, TracedPosition
from profiles.marc21.leader import LEADER
from profiles.values.scope import Scope

# An answer against the profile's own conclusion, or an entry that lacks what makes it one, weighs more than a subfield.
_OVERRULING = 1.05
_MOSTLY = 0.8
_MOST_REMEMBERED = 10_000
Field = TypeVar("Field")
#: The indexes of an entry, and its answer or whether it is blank.
Held = tuple[tuple[int, ...], Hashable]


class Written(NamedTuple):
    traced: TracedField
    seen: Seen
    source: Source


@dataclass(frozen=True)
class Tagged:
    """The fields with one tag."""

    held: list[Seen]
    written: list[Written]

    @cached_property
    def pairs(self) -> dict[int, int]:
        return pairing.paired(self.held, [found.seen for found in self.written])

    @cached_property
    def lacking(self) -> list[Written]:
        paired = set(self.pairs.values())
        return [found for at, found in enumerate(self.written) if at not in paired]

    @property
    def invented(self) -> list[Written]:
        """A field that is still unread may turn out to be one of those that are lacking."""
        return self.lacking[len(self.held) - len(self.pairs) :]

    def partner(self, at: int) -> Written | None:
        return self.written[self.pairs[at]] if at in self.pairs else None

    def twin_of(self, lacking: Written) -> int | None:
        """A field that another pattern accounts for, and that all but says what this one would."""
        others = (at for at, other in self.pairs.items() if self.written[other].source is not lacking.source)
        return next((at for at in others if pairing.are_twins(self.held[at], lacking.seen)), None)

    def distance(self, at: int) -> float:
        if partner := self.partner(at):
            return pairing.distance(self.held[at], partner.seen, partner.traced)
        return len(self.held[at].pieces) + pairing.FIELD_UNREAD

    @cached_property
    def cost(self) -> float:
        # A record that lacks one field of a pattern is likely to lack them all.
        lacking = len({found.source for found in self.invented}) + len(self.lacking) / 10
        lacking *= pairing.ONE_LACKING if self.held else pairing.ALL_LACKING
        twins = sum(self.twin_of(found) is not None for found in self.invented)
        return sum(map(self.distance, range(len(self.held)))) + lacking + twins * pairing.TWIN


class Subject:
    """The record being read, and the facts about it that are no answers."""

    def __init__(self, reader: Reader, record: Record, blank: AnswersDocument) -> None:
        self.reader, self.record, self.blank = reader, record, blank
        self.facts = (blank.library.model_dump_json() if blank.library else None, blank.entered or date.today())
        self.held: defaultdict[str, list[Seen]] = defaultdict(list)
        #: For each of them, its index in the record.
        self.indexes: defaultdict[str, list[int]] = defaultdict(list)
        self.controls: defaultdict[str, list[tuple[int | None, str]]] = defaultdict(list)
        self.controls[LEADER].append((None, str(record.leader)))
        for at, found in enumerate(record.fields):
            if found.control_field:
                self.controls[found.tag].append((at, found.data or ""))
            elif (words := seen(found, reader.profile.reading)).pieces:
                self.held[words.tag].append(words)
                self.indexes[words.tag].append(at)

    def without(self, tag: str) -> "Subject":
        record = Record(fields=[found for found in self.record.fields if found.tag != tag])
        record.leader = self.record.leader
        return Subject(self.reader, record, self.blank)

    def control_for(self, traced: TracedField, before: Iterable[TracedField]) -> tuple[int | None, str] | None:
        """Repeated control fields are told apart by their first character, and then by their order."""
        held = self.controls[traced.tag]
        if traced.tag in (LEADER, "008"):
            return held[0] if held else None
        earlier = sum((other.tag, other.data[:1]) == (traced.tag, traced.data[:1]) for other in before)
        return next(iter([found for found in held if found[1][:1] == traced.data[:1]][earlier:]), None)


class Coded(NamedTuple):
    """A run of positions in which the record differs."""

    traced: TracedField
    position: TracedPosition
    source: ControlSource
    #: Its index in the record.
    field: int | None
    data: str


@dataclass(eq=False)
class Trial:
    subject: Subject
    answers: Entry
    written: dict[Source, list[Written]] = field(default_factory=dict)
    controls: dict[ControlSource, list[TracedField]] = field(default_factory=dict)
    tags: dict[str, Tagged] = field(default_factory=dict)
    overruling: dict[Place, int] = field(default_factory=dict)
    #: What each input holds, and which entries each list has, in a form that can be a key.
    held: dict[Place, tuple[Held, ...]] = field(default_factory=dict)

    @classmethod
    def of(cls, subject: Subject, answers: Entry) -> "Trial":
        trial = cls(subject, answers, tags={tag: Tagged(held, []) for tag, held in subject.held.items()})
        return trial._composed(None)

    def after(self, answers: Entry, changed: set[Place]) -> "Trial":
        held = (dict(self.written), dict(self.controls), dict(self.tags), dict(self.overruling), dict(self.held))
        return type(self)(self.subject, answers, *held)._composed(changed)

    @cached_property
    def item(self) -> Scope:
        return item_scope(self.subject.reader.profile, self.subject.blank.model_copy(update={"answers": self.answers}))

    def _composed(self, changed: set[Place] | None) -> "Trial":
        reader, stale = self.subject.reader, set()
        for place in reader.item.below() if changed is None else changed.union(*(place.lists for place in changed)):
            self.held[place] = tuple(_held_at(self.answers, place)) if place.names[0] in self.answers else ()
        for control in reader.controls:
            if changed is None or not changed.isdisjoint(control.needs):
                self.controls[control] = self._remembered(control, control.fields)
        for source in reader.sources:
            if changed is None or not changed.isdisjoint(source.needs):
                written = self._remembered(source, partial(_written, source))
                if written is not self.written.get(source):
                    stale |= {found.traced.tag for found in (*self.written.get(source, ()), *written)}
                self.written[source] = written
        by_tag: dict[str, list[Written]] = {tag: [] for tag in stale}
        for found in (found for written in self.written.values() for found in written if found.traced.tag in stale):
            by_tag[found.traced.tag].append(found)
        self.tags |= {tag: Tagged(self.subject.held.get(tag, []), written) for tag, written in by_tag.items()}
        for place in reader.derived:
            if changed is None or place in changed or self.overruling.get(place) is not None:
                answered = [
                    entry for entry in entries_of(self.item, place.parent) if entry.answers.get(place.names[-1])
                ]
                self.overruling.pop(place, None)
                self.overruling |= (
                    {place: sum(_overrules(reader, entry, place) for entry in answered)} if answered else {}
                )
        return self

    def _remembered(self, source: Source | ControlSource, compose: Callable[[Scope], list[Field]]) -> list[Field]:
        """Trials differ in little, and so do the records of one library."""
        memory = self.subject.reader.composed
        key = (source, self.subject.facts, *(self.held[place] for place in source.inputs))
        if (found := memory.get(key)) is None:
            if len(memory) > _MOST_REMEMBERED:
                memory.clear()
            found = memory[key] = compose(self.item)
        return found

    @cached_property
    def is_ours(self) -> bool:
        """Nearly all that was read is written to the letter as the policy writes it."""
        exact = [
            _is_exact(tagged.held[at], tagged.written[other])
            for tagged in self.tags.values()
            for at, other in tagged.pairs.items()
        ]
        return sum(exact) >= _MOSTLY * len(exact) > 0

    @cached_property
    def coded(self) -> list[Coded]:
        composed = [(source, traced) for source, fields in self.controls.items() for traced in fields]
        return [
            Coded(traced, position, source, *held)
            for at, (source, traced) in enumerate(composed)
            if (held := self.subject.control_for(traced, (earlier for _, earlier in composed[:at])))
            for position in traced.positions
            if pairing.differs(held[1], position)
        ]

    @cached_property
    def cost(self) -> float:
        fields = sum(tagged.cost for tagged in self.tags.values())
        strained = sum(self.overruling.values()) + sum(map(self._lacking, self.subject.reader.indispensable))
        return fields + len(self.coded) * pairing.CODE + strained * _OVERRULING

    def _lacking(self, place: Place) -> int:
        """How many entries have other answers, but not this one."""
        assert place.parent
        entries = self.held[place.parent]
        return sum(not blank for _, blank in entries) - len(self.held[place]) if entries else 0


def _is_exact(held: Seen, written: Written) -> bool:
    """Whether there is a main entry is not known to the pattern that writes the title."""
    indicators = zip(held.indicators, written.traced.indicators, strict=True)
    return held is written.seen or (
        held.pieces == written.seen.pieces
        and all(text == ours.text or ours.rule == MAIN_ENTRY for text, ours in indicators)
    )


def _written(source: Source, item: Scope) -> list[Written]:
    return [Written(traced, seen(traced.as_field()), source) for traced in source.fields(item)]


def _held_at(answer: Any, place: Place, depth: int = 0, at: tuple[int, ...] = ()) -> Iterator[Held]:
    if isinstance(answer, list):
        for index, item in enumerate(answer):
            yield from _held_at(item, place, depth, (*at, index))
    elif depth < len(place.names):
        yield from _held_at(answer.get(place.names[depth]), place, depth + 1, at) if answer else ()
    elif answer is not None and (place.is_list or not place.question.inputs):
        yield at, is_blank(place.question, answer) if place.is_list else answer


def entries_of(item: Scope, group: Place | None) -> Iterator[Scope]:
    if group and group.parent:
        yield from (entry for outer in entries_of(item, group.parent) for entry in outer.entries(group.names[-1]))
    else:
        yield item


def _overrules(reader: Reader, entry: Scope, place: Place) -> bool:
    name = place.names[-1]
    # A proposal with only its own input behind it is a mere default.
    concluded = [value.key for value in entry.proposed(name) if len(value.origin.paths) > 1]
    given = [value.key for value in entry.get(name)]
    return bool(concluded) and concluded != given and not all(reader.only_answered(place, key) for key in given)

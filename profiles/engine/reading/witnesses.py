"""What a record says just as its answers do, and so bears them out."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from profiles.engine.comparing.pairing import aligned, coded
from profiles.engine.reading.trial import Trial, Written
from profiles.engine.trace import Traced


class Witness(NamedTuple):
    tag: str
    #: `07-10`, `ind1` or `$a`.
    part: str
    traced: Traced

    @property
    def is_code(self) -> bool:
        return self.part[0].isdecimal()

    @property
    def is_indicator(self) -> bool:
        return self.part.startswith("ind")


class Witnesses:
    def __init__(self, trial: Trial) -> None:
        self.all = [*_in_fields(trial), *_in_codes(trial)]
        self._written = [found for written in trial.written.values() for found in written]
        self._by_path: defaultdict[str, list[Witness]] = defaultdict(list)
        for witness in self.all:
            for path in witness.traced.origin.paths:
                self._by_path[path].append(witness)

    def of(self, part: Traced) -> Witness | None:
        """Another that comes from one of the same answers: words before codes, and another field before its own."""
        found = [other for path in part.origin.paths for other in self._by_path[path] if other.traced.key != part.key]
        own = f"{part.key.rpartition(':')[0]}:"
        return min(found, key=lambda other: (other.part[0] != "$", other.traced.key.startswith(own)), default=None)

    def announcing(self, lacking: Written) -> Witness | None:
        """An indicator that states the condition for another field of its entry, as that a series is traced."""
        when, entry = lacking.source.pattern.when, lacking.traced.key.partition(":")[0]
        tested = {clause.subject for clause in when.clauses()} if when else set()
        keys = {
            indicator.key
            for traced, _, source in self._written
            if traced.key.startswith(f"{entry}:")
            for indicator, phrase in zip(traced.indicators, (source.pattern.ind1, source.pattern.ind2), strict=True)
            if tested.intersection(phrase.references())
        }
        return next((witness for witness in self.all if witness.traced.key in keys), None)

    def lost_in(self, other: "Witnesses") -> Witness | None:
        """One that other answers no longer give."""
        still = {(witness.tag, witness.traced.text) for witness in other.all}
        return next((witness for witness in self.all if (witness.tag, witness.traced.text) not in still), None)


def _in_fields(trial: Trial) -> Iterator[Witness]:
    for tagged in trial.tags.values():
        for at, other in tagged.pairs.items():
            held, (traced, composed, _) = tagged.held[at], tagged.written[other]
            tag, found = trial.subject.record.fields[trial.subject.indexes[held.tag][at]].tag, aligned(held, composed)
            for ours in composed.pieces if found.equivalent else (ours for _, ours in found.same):
                yield Witness(tag, f"${ours.code}", traced.subfields[ours.at])
            for number, (text, indicator) in enumerate(zip(held.indicators, traced.indicators, strict=True), 1):
                if text == indicator.text and not indicator.rule:
                    yield Witness(tag, f"ind{number}", indicator)


def _in_codes(trial: Trial) -> Iterator[Witness]:
    composed = [traced for fields in trial.controls.values() for traced in fields]
    for at, traced in enumerate(composed):
        _, data = trial.subject.control_for(traced, composed[:at]) or (None, "")
        for position in traced.positions:
            if position.name and coded(data, position) == position.text and position.text.strip():
                yield Witness(traced.tag, position.name, position)

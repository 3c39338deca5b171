"""What is read first is believed, and may mislead. Then the rest of the record is asked without it."""

from collections.abc import Iterator
from itertools import islice

from profiles.engine.reading.departures import Departure, Departures
from profiles.engine.reading.grids import shifting
from profiles.engine.reading.moves import naming_others
from profiles.engine.reading.phrases import FREE
from profiles.engine.reading.rivals import believing
from profiles.engine.reading.search import search
from profiles.engine.reading.trial import Trial

#: Of two readings that cost much the same, the one with fewer slips is likelier.
_A_SLIP = 0.1
_MOST_SHIFTS, _MOST_FAULTS, _MOST_SECOND_STEPS = 40, 2, 2


def best_reading(start: Trial) -> Trial:
    """One slip makes one fault. Several, in a record that is otherwise the policy's own, may have one cause."""
    best, subject = search(start), start.subject
    best = min([*map(search, _by_other_patterns(start, best)), best], key=_weight)
    for tag in [tag for tag in subject.reader.profile.reading.doubted if subject.held.get(tag)]:
        if best.is_ours and sum(fault.witness is not None for fault in Departures(best).faults) > 1:
            others = Trial.of(subject, search(Trial.of(subject.without(tag), start.answers)).answers)
            best = min(best, others, search(others), key=_weight)
    if best.is_ours and Departures(best).faults:
        shifted = (best.after(move.answers, move.changed) for move in islice(shifting(best), _MOST_SHIFTS))
        best = min([best, *shifted], key=_weight)
    return min([best, *_in_two_steps(best)], key=_weight)


def _by_other_patterns(start: Trial, best: Trial) -> Iterator[Trial]:
    """Where to begin again if an early field may name the entries of another element, as contents name films."""
    reading = start.subject.reader.profile.reading
    for tag, tagged in best.tags.items():
        if reading.rank(tag) < reading.rank("XXX") and tagged.held and (partner := tagged.partner(0)):
            moves = naming_others(start, tagged.held[0], partner.source)
            yield from (start.after(move.answers, move.changed) for move in islice(moves, 1))


def _in_two_steps(trial: Trial) -> Iterator[Trial]:
    """Some answers only fit together, as a reprint and its original's year. Either alone explains less than neither."""
    faults = Departures(trial).faults
    for fault in faults if len(faults) <= _MOST_FAULTS else ():
        for first, theirs in islice(believing(trial, fault), 1):
            for other in theirs.faults if len(theirs.faults) <= _MOST_FAULTS else ():
                seconds = islice(believing(first, other), _MOST_SECOND_STEPS)
                settling = (second for second, left in seconds if _places(left.faults) < _places(faults))
                yield from (second for second in settling if not _types_more(trial, second))


def _types_more(trial: Trial, other: Trial) -> bool:
    """Anything at all can be explained by typing it out."""
    typed = (place for place in other.held if place.question.type in FREE and not place.question.inputs)
    return any(set(other.held[place]) - set(trial.held[place]) for place in typed)


def _places(faults: list[Departure]) -> set[object]:
    return {fault.place for fault in faults}


def _weight(trial: Trial) -> float:
    return trial.cost + _A_SLIP * len(Departures(trial).faults)

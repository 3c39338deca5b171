"""Weighing a departure by believing it: what else in the record would then be wrong?"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from profiles.engine.reading import moves
from profiles.engine.reading.departures import Departure, Departures
from profiles.engine.reading.places import Place
from profiles.engine.reading.search import distinct
from profiles.engine.reading.trial import Trial
from profiles.engine.reading.witnesses import Witness
from profiles.engine.trace import Traced, TracedIndicator

# Less than a wrong code or subfield weighs.
_AS_GOOD = 0.7
#: In a record with more faults, giving each one's rival would only double the noise.
_MOST_WEIGHED, _MOST_TRIALS = 5, 12


def departures_to_mend(trial: Trial) -> list[Departure]:
    """The faults, and the fields that a code implies or that the policy gives to every record."""
    departures = Departures(trial)
    return [one for one in _weighed(trial, departures) if one.is_fault or one.is_hinted or one.kind == "set field"]


def faults(trial: Trial) -> list[Departure]:
    """When two parts disagree and nothing else decides, either may be the wrong one, and both are given."""
    departures = Departures(trial)
    weighed = (_unwritable(trial, one) for one in _weighed(trial, departures))
    found = [one for one in weighed if one.is_fault and _is_asked(trial, one)]
    places = {departure.place for departure in departures.all}
    for departure in list(found) if departures.is_ours and len(found) <= _MOST_WEIGHED else ():
        for rival, theirs in believing(trial, departure):
            news = [other for other in theirs.all if other.place not in places and (other.is_fault or _is_coded(other))]
            settled = {other.place for other in found} - {other.place for other in theirs.all}
            is_tie = rival.cost < trial.cost + _AS_GOOD and 0 < len(news) <= len(settled)
            if is_tie and not any(_was_copied(other, departures) for other in news):
                found += (_against(other, departure) for other in news)
                places |= {other.place for other in news}
                break
    return found


def _weighed(trial: Trial, departures: Departures) -> list[Departure]:
    """A code that no answers give is no slip under other rules, nor where the codes that it governs follow it."""
    doubtful = (one for one in departures.all if not trial.is_ours or _is_followed(one, departures))
    strange = [one for one in doubtful if _is_strange(trial, departures, one)]
    governed = set().union(*map(_needs, strange))
    kept = (one for one in departures.all if one not in strange and governed.isdisjoint(_needs(one)))
    return [_witnessed(trial, departures, one) for one in kept]


def _unwritable(trial: Trial, departure: Departure) -> Departure:
    """In a record that is otherwise the policy's own, a code that the policy would never write there is a slip.

    Not in the leader, which may rightly say that it is another kind of record.
    """
    is_open = trial.is_ours and departure.code and departure.index is not None and not departure.is_fault
    return replace(departure, is_ruled=True) if is_open and not any(believing(trial, departure)) else departure


def _is_followed(departure: Departure, departures: Departures) -> bool:
    return any(other is not departure and _needs(other) & _needs(departure) for other in departures.all)


def _is_strange(trial: Trial, departures: Departures, departure: Departure) -> bool:
    if not _is_coded(departure) or (isinstance(departure.ours, TracedIndicator) and departure.ours.rule):
        return False
    rival = next((theirs for _, theirs in believing(trial, departure)), None)
    return rival is None or not (departure.code or departures.witnesses.lost_in(rival.witnesses))


def _needs(departure: Departure) -> set[Place]:
    code = departure.code
    needs = code.source.place.needs(code.position.pattern.text) if code and code.position.pattern else ()
    return {need for need in needs if isinstance(need, Place) and not need.question.inputs}


def _is_coded(departure: Departure) -> bool:
    return departure.code is not None or isinstance(departure.ours, TracedIndicator)


def _is_asked(trial: Trial, departure: Departure) -> bool:
    """Other rules may leave out what the policy adds, or say more, but not lack a field that an indicator announces."""
    witness, kind = departure.witness, departure.kind
    # A 440 is read as a 490 and an 830, and lacks neither.
    if kind in ("no field", "lacking") and witness and witness.tag in trial.subject.reader.profile.reading.tags:
        return False
    if trial.is_ours or not witness:
        return trial.is_ours or kind not in ("lacking", "surplus")
    if kind == "no field":
        return witness.is_indicator
    if kind == "lacking":
        return witness.tag != departure.traced.tag and not witness.is_indicator
    return not (departure.piece and witness.is_code)


def _against(other: Departure, believed: Departure) -> Departure:
    if not believed.held or other.is_ruled:
        return replace(other, is_ruled=True)
    return replace(other, witness=Witness(believed.traced.tag, believed.part, Traced(key="", proposed=believed.held)))


def _witnessed(trial: Trial, departures: Departures, departure: Departure) -> Departure:
    """Words may bear out a default by what they leave unsaid, as a film that is not called animated."""
    if departure.is_fault or departure.kind != "other":
        return departure
    rival = next((theirs for _, theirs in believing(trial, departure)), None)
    return replace(departure, witness=departures.witnesses.lost_in(rival.witnesses)) if rival else departure


def believing(trial: Trial, departure: Departure) -> Iterator[tuple[Trial, Departures]]:
    """The answers from which it would be no departure, the best first."""
    options = islice(distinct(_moves(trial, departure)), _MOST_TRIALS)
    for rival in sorted((trial.after(move.answers, move.changed) for move in options), key=lambda rival: rival.cost):
        theirs = Departures(rival)
        if all(other.place != departure.place for other in theirs.all) and _reads_as_many(trial, rival, departure):
            yield rival, theirs


def _reads_as_many(trial: Trial, rival: Trial, departure: Departure) -> bool:
    """Losing sight of the field is not believing it."""
    if departure.code or departure.index is None:
        return True
    partner = rival.tags[departure.traced.tag].partner(departure.at)
    held = trial.tags[departure.traced.tag].held[departure.at]
    return partner is not None and (
        departure.piece is None or departure.piece.key in partner.seen.keys or partner.seen is held
    )


def _moves(trial: Trial, departure: Departure) -> Iterator[moves.Move]:
    if departure.code:
        yield from moves.reading_code(trial, departure.code)
        yield from moves.retracting(trial, departure.code.position.origin)
    elif departure.index is None:
        yield from moves.retracting(trial, departure.witness.traced.origin) if departure.witness else ()
        yield from moves.retracting(trial, departure.traced.origin)
    elif partner := (tagged := trial.tags[departure.traced.tag]).partner(departure.at):
        yield from moves.mending_field(trial, tagged.held[departure.at], partner)


def _was_copied(doubted: Departure, departures: Departures) -> bool:
    """What was copied from the item is believed over what follows from it."""
    said = (found.traced for found in departures.witnesses.all if (found.tag, found.part) == doubted.place[::2])
    return any(not part.derived and part.text.rstrip(".") == doubted.held.rstrip(".") for part in said)

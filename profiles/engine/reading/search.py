"""Looking for the answers that account for most of a record."""

from collections.abc import Iterable, Iterator
from itertools import chain, islice

from profiles.answers.document import Entry
from profiles.engine.comparing.pairing import aligned
from profiles.engine.comparing.seen import Seen
from profiles.engine.reading import grids, moves
from profiles.engine.reading.moves import Move
from profiles.engine.reading.trial import Coded, Tagged, Trial, Written

_ROUNDS = 3
#: Trials for one field, and for a whole record. What is left when they are spent stays unread.
_FOR_A_FIELD, _FOR_A_RECORD = 16, 1500
_NOTICEABLE = 0.005


def search(start: Trial) -> Trial:
    """Fields are read one by one, and a change is kept when the record as a whole is then better explained."""
    state, subject = _Search(start), start.subject
    rank = subject.reader.profile.reading.rank
    fields = [
        (tag, at)
        for tag in sorted(subject.held, key=lambda tag: (rank(tag), tag))
        for at in range(len(subject.held[tag]))
    ]
    for _round in range(_ROUNDS):
        before = state.trial
        for tag, at in fields:
            state.improve_field(tag, at)
        for tag in sorted(state.trial.tags):
            for lacking in state.trial.tags[tag].lacking[:_FOR_A_FIELD]:
                state.improve(lacking.seen, lacking_moves(state.trial, lacking))
        for key in [found.position.key for found in state.trial.coded]:
            state.improve_code(key)
        if state.trial is before:
            break
    return state.trial


def field_moves(trial: Trial, tag: str, at: int) -> Iterator[Move]:
    tagged = trial.tags[tag]
    field, partner = tagged.held[at], tagged.partner(at)
    if not partner:
        return moves.reading_field(trial, field)
    found = aligned(field, partner.seen)
    if len(found.same) == len(field.pieces) and not (found.lacking or found.reworded):
        return moves.mending_field(trial, field, partner) if field.indicators != partner.seen.indicators else iter(())
    whole = any(not reading.unread for reading in trial.subject.reader.read(partner.source, field))
    mending = chain(
        grids.ticking_along(trial, partner.source.needs),
        moves.sharing_backwards(trial, partner.source),
        moves.mending_field(trial, field, partner),
        moves.switching(trial, partner) if whole else (),
    )
    news = moves.reading_field(trial, field, may_add=field.keys[0] != partner.seen.keys[0])
    return (
        _in_turn(mending, news)
        if found.same and len(tagged.written) <= len(tagged.held) == 1
        else _in_turn(news, mending)
    )


def lacking_moves(trial: Trial, lacking: Written) -> Iterator[Move]:
    tagged = trial.tags[lacking.traced.tag]
    if tagged.held and any(found.seen is lacking.seen for found in tagged.lacking):
        yield from moves.taking_twin(trial, tagged, lacking)
        yield from moves.sharing_field(trial, tagged, lacking)
        yield from moves.second_guesses(trial, lacking.source.needs)
        yield from moves.retracting(trial, lacking.traced.origin)


def _in_turn(first: Iterator[Move], second: Iterator[Move]) -> Iterator[Move]:
    """So that neither spends all the trials."""
    yield from islice(first, 3)
    yield from islice(second, _FOR_A_FIELD // 2)
    yield from first


class _Search:
    def __init__(self, trial: Trial) -> None:
        self.trial, self.left = trial, _FOR_A_RECORD
        self._in_vain: set[object] = set()

    def improve_field(self, tag: str, at: int) -> None:
        for _attempt in range(_ROUNDS):
            tagged = self.trial.tags[tag]
            field, partner, distance = tagged.held[at], tagged.partner(at), tagged.distance(at)
            # With nothing near it, a field may yet fit once other entries are there.
            situation = (
                field,
                partner.seen if partner else len(self.trial.written),
                self._entries() if not partner else 0,
            )
            if distance < _NOTICEABLE or not self.improve(situation, field_moves(self.trial, tag, at), (tag, at)):
                return

    def improve_code(self, key: str) -> None:
        found: Coded | None = next((found for found in self.trial.coded if found.position.key == key), None)
        if found:
            self.improve((key, found.position.text), moves.reading_code(self.trial, found))

    def _entries(self) -> int:
        return sum(len(tagged.written) for tagged in self.trial.tags.values())

    def improve(self, situation: object, options: Iterable[Move], field: tuple[str, int] | None = None) -> bool:
        if situation in self._in_vain:
            return False
        start = chosen = self.trial
        for move in islice(distinct(options), min(_FOR_A_FIELD, self.left)):
            self.left -= 1
            trial = start.after(move.answers, move.changed)
            if trial.cost < chosen.cost - _NOTICEABLE and (
                field or not (_guesses(start, trial) or _lengthens(start, trial))
            ):
                chosen = trial
                if _settles(start, trial, move, field):
                    break
        self._in_vain |= {situation} if chosen is start else set()
        self.trial = chosen
        return chosen is not start


def distinct(options: Iterable[Move]) -> Iterator[Move]:
    tried: list[Entry] = []
    for move in options:
        if move.answers not in tried:
            tried.append(move.answers)
            yield move


def _settles(start: Trial, trial: Trial, move: Move, field: tuple[str, int] | None) -> bool:
    """It accounts for all that it claims to, at no cost to the other fields with its tag."""
    if not field:
        return start.cost - trial.cost > 0.85
    tag, at = field
    before, after = start.tags[tag], trial.tags[tag]
    held: Seen = after.held[at]
    if not (partner := after.partner(at)):
        return False
    found = aligned(held, partner.seen)
    if len(found.unexplained) > move.unread or found.reworded or _invented(trial) > _invented(start):
        return False
    indicators = zip(held.indicators, partner.traced.indicators, strict=True)
    if any(text != ours.text and ours.origin.paths and not ours.rule for text, ours in indicators):
        return False
    return before.cost - after.cost > before.distance(at) - after.distance(at) - _NOTICEABLE


def _guesses(start: Trial, trial: Trial) -> bool:
    """It turns another code that differs into one that differs too, as if a month and day were a second year."""
    before = {found.position.key: found.position.text for found in start.coded}
    return any(before.get(found.position.key, found.position.text) != found.position.text for found in trial.coded)


def _lengthens(start: Trial, trial: Trial) -> bool:
    """It adds to a list that the record spells out, as if a wrong language code named one language more."""
    changed = [tag for tag, tagged in trial.tags.items() if tagged is not start.tags.get(tag) and tagged.held]
    return sum(_unlisted(trial.tags[tag]) - _unlisted(start.tags[tag]) for tag in changed) > 0


def _unlisted(tagged: Tagged) -> int:
    """How many subfields the answers give beyond those that the record has with the same code."""
    pairs = ((tagged.held[at], tagged.written[other].seen) for at, other in tagged.pairs.items())
    return sum(
        any(piece.code == ours.code for piece in held.pieces)
        for held, composed in pairs
        for ours in aligned(held, composed).lacking
    )


def _invented(trial: Trial) -> int:
    return sum(len(tagged.invented) for tagged in trial.tags.values())

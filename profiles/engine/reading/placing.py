"""Putting what a reading claims among the answers."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from profiles.answers.document import Entry, answer_at
from profiles.engine.reading.claims import Answer, Claim, Token, Which
from profiles.engine.reading.places import Place


class Contradiction(Exception):
    pass


class Guess(str):
    """The first of several choices that are worded alike, until something else in the record tells them apart."""

    among: tuple[str, ...] = ()


class Preset(str):
    """An answer that a list's first entry has before anything is read, and that gives way to what is."""


def presets(group: Place) -> list[Entry]:
    entries: list[Entry] = _copy(group.question.default) or []
    return [
        {name: Preset(held) if isinstance(held, str) else held for name, held in entry.items()} for entry in entries
    ]


class Placing:
    """With `overwrite`, claims take the place of what those inputs held. With `spread`, one value is every entry's."""

    def __init__(self, overwrite: bool = False, spread: bool = False) -> None:
        self.overwrite, self.spread = overwrite, spread
        #: The inputs that were answered anew, and the lists that gained or lost an entry.
        self.changed: set[Place] = set()

    def applied(self, answers: Entry, item: Place, claims: list[Claim]) -> Entry | None:
        """New answers, sharing the elements that are untouched. None if the claims contradict them or add nothing."""
        touched = {claim.place.names[0] for claim in claims}
        placed = answers | {name: _copy(answers[name]) for name in touched & answers.keys()}
        try:
            self._fill(placed, item, claims)
        except Contradiction:
            return None
        return placed if self.changed and placed != answers else None

    def without(self, answers: Entry, item: Place, path: str, instead: str = "") -> Entry:
        names = path.split(".")
        for name in (name for name in names if not name.isdecimal()):
            item = item.inner(name)
        self.changed |= {item, *item.lists, *item.below()}
        placed = answers | {names[0]: _copy(answers[names[0]])}
        holder = answer_at(placed, ".".join(names[:-1]))
        # An entry is emptied and not removed, so that the others keep their paths.
        key = int(names[-1]) if names[-1].isdecimal() else names[-1]
        if instead or (item.is_list and isinstance(key, int)):
            holder[key] = instead or {}
        else:
            del holder[key]
        return placed

    def _fill(self, entry: Entry, group: Place, claims: list[Claim]) -> None:
        for name, own in _by_input(group, claims).items():
            place = group.inner(name)
            if place.is_list:
                entry[name] = entry.get(name) or presets(place)
                self._fill_list(entry[name], place, own)
            elif place.question.inputs:
                self._fill(entry.setdefault(name, {}), place, own)
            else:
                if self.overwrite and place.question.repeat and entry.pop(name, None):
                    self.changed.add(place)
                for claim in own:
                    self._answer(entry, name, claim)

    def _fill_list(self, entries: list[Entry], group: Place, claims: list[Claim]) -> None:
        by_entry: defaultdict[Which, list[Claim]] = defaultdict(list)
        for claim in claims:
            by_entry[claim.entries[len(group.lists) - 1]].append(claim)
        if self.overwrite:
            loose = [claim for which, own in by_entry.items() if isinstance(which, Token) for claim in own]
            self._clear(entries, group, loose)
        taken: defaultdict[object, set[int]] = defaultdict(set)
        for which, own in by_entry.items():
            if isinstance(which, int):
                chosen = [which]
            elif self.spread and len(by_entry) == 1 and len(group.lists) == 1 and entries:
                chosen = list(range(len(entries)))
            else:
                series = taken[which.series if which else None]
                first = int(any(claim.place is group and claim.answer is True for claim in own))
                free = (at for at in fitting(entries, group, own) if at >= first and at not in series)
                chosen = [next(free, max(len(entries), first))]
                series.update(chosen)
            for at in chosen:
                entries += ({} for _ in range(at + 1 - len(entries)))
                was_blank = not any(entries[at].values())
                self._fill(entries[at], group, own)
                self.changed |= {group} if was_blank else set()

    def _answer(self, entry: Entry, name: str, claim: Claim) -> None:
        question, answer, held = claim.place.question, claim.answer, entry.get(name)
        first = next(filter(None, answer), "") if isinstance(answer, tuple) else answer
        if question.repeat:
            if first and not any(_is(answer, item) for item in held or ()):
                entry[name] = [*(held or ()), first]
                self.changed.add(claim.place)
            return
        if isinstance(held, Guess) and isinstance(answer, tuple) and _is(answer, held):
            answer = tuple(key for key in held.among if key in answer)
            if answer == held.among:
                return
            first = answer[0]
        elif _is(answer, held or question.default):
            return
        elif held and not (self.overwrite or (isinstance(held, Preset) and not claim.weak)):
            if claim.weak:
                return
            raise Contradiction
        entry.pop(name, None)
        if isinstance(answer, tuple) and len(answer) > 1 and first:
            entry[name] = Guess(first)
            entry[name].among = tuple(filter(None, answer))
        elif first and first != question.default:
            entry[name] = first
        self.changed.add(claim.place)

    def _clear(self, entries: list[Entry], group: Place, claims: list[Claim]) -> None:
        for name, own in _by_input(group, claims).items():
            place = group.inner(name)
            # A grid's row is known by its choice, and only its ticks are said anew.
            if group.question.layout == "grid" and place.question.type != "flag":
                continue
            for entry in entries:
                if place.question.inputs:
                    self._clear(entry.get(name, []) if place.is_list else [entry.get(name, {})], place, own)
                elif any(claim.says_something for claim in own) and entry.pop(name, None):
                    self.changed |= {place, *place.lists}


def fitting(entries: list[Entry], group: Place, claims: list[Claim]) -> list[int]:
    """The entries that these claims do not contradict, first those that already say most of it."""
    scores = ((_agreement(entry, group, claims), at) for at, entry in enumerate(entries))
    return [at for score, at in sorted((-score, at) for score, at in scores if score is not None)]


def _agreement(entry: Entry, group: Place, claims: Iterable[Claim]) -> int | None:
    score = 0
    for claim in claims:
        held: Any = entry
        if claim.weak or claim.place.lists != group.lists or claim.place is group:
            continue
        for name in claim.place.names[len(group.names) :]:
            held = held.get(name) if held else None
        if held and not (claim.place.question.repeat or isinstance(held, Preset)):
            if not _is(claim.answer, held):
                return None
            score += isinstance(claim.answer, str) or (
                isinstance(claim.answer, tuple) and group.question.layout == "grid"
            )
    return score


def _is(answer: Answer, held: object) -> bool:
    if isinstance(answer, tuple):
        return any(key in answer for key in held.among) if isinstance(held, Guess) else (held or "") in answer
    return answer == held if answer else not held


def _by_input(group: Place, claims: list[Claim]) -> dict[str, list[Claim]]:
    by_name: defaultdict[str, list[Claim]] = defaultdict(list)
    for claim in claims:
        if claim.place is not group:
            by_name[claim.place.names[len(group.names)]].append(claim)
    return by_name


def _copy(answer: Any) -> Any:
    if isinstance(answer, dict):
        return {name: _copy(inner) for name, inner in answer.items()}
    return [_copy(item) for item in answer] if isinstance(answer, list) else answer

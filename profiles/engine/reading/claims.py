"""What a stretch of a field says of the answers, before it is known which entries it speaks of."""

from collections.abc import Callable, Iterable
from operator import itemgetter
from typing import NamedTuple

from profiles.engine.reading.places import Place

# How many readings of one stretch are remembered, to go back to.
KEPT = 4


class Token(NamedTuple):
    """Some entry of a list. Two of one `series` are different entries."""

    series: object
    which: tuple[int, ...] = ()
    #: For one of the entries gathered in a field: the name of what is said of it, and the words.
    says: tuple[str, str] | None = None


#: None is the entry being read, and a number is that entry of the answers.
Which = Token | int | None
#: Text; a flag, where False is any blank answer; or the keys that a choice may have, where "" is none.
Answer = str | bool | tuple[str, ...]


class Claim(NamedTuple):
    place: Place
    entries: tuple[Which, ...]
    answer: Answer
    #: The profile may come to it by itself, and then it is better left unanswered.
    weak: bool = False

    @property
    def key(self) -> object:
        return self[:3] if self.place.question.repeat and not self.place.is_list else self[:2]

    @property
    def says_something(self) -> bool:
        """It does not hold of a blank input."""
        if isinstance(self.answer, tuple):
            return "" not in self.answer
        return bool(self.answer) and not self.place.is_list


class Reading(NamedTuple):
    """Many answers may give one text. The likeliest cost least: they leave the cataloguer least to type."""

    cost: float
    claims: dict[object, Claim]
    #: How many subfields it passes over.
    unread: int = 0

    @classmethod
    def of(cls, place: Place, answer: Answer, cost: float = 0, weak: bool = False) -> "Reading":
        claim = Claim(place, (None,) * len(place.lists), answer, weak)
        return cls(cost, {claim.key: claim})

    def costing(self, more: float, unread: int = 0) -> "Reading":
        return Reading(self.cost + more, self.claims, self.unread + unread)

    def answer_to(self, place: Place) -> Answer | None:
        own = (claim for claim in self.claims.values() if claim.place is place and not any(claim.entries))
        return next((claim.answer for claim in own), None)

    def joined(self, other: "Reading") -> "Reading | None":
        """None if they contradict each other."""
        claims = self.claims | other.claims
        for key in other.claims if len(claims) < len(self.claims) + len(other.claims) else ():
            if key in self.claims:
                if (both := _both(self.claims[key], other.claims[key])) is None:
                    return None
                claims[key] = both
        return Reading(self.cost + other.cost, claims, self.unread + other.unread)

    def changed(self, change: Callable[[Claim], Claim]) -> "Reading":
        return Reading(self.cost, {claim.key: claim for claim in map(change, self.claims.values())}, self.unread)

    def about(self, group: Place, which: Which) -> "Reading":
        """What it says of the entry being read in this list, it says of `which`."""
        depth = len(group.lists) - 1

        def bound(claim: Claim) -> Claim:
            if claim.place.lists[depth : depth + 1] != (group,) or claim.entries[depth] is not None:
                return claim
            return claim._replace(entries=(*claim.entries[:depth], which, *claim.entries[depth + 1 :]))

        return self.changed(bound)

    def numbered(self, number: int) -> "Reading":
        """Apart from the other readings of the same phrase."""
        if not any(any(claim.entries) for claim in self.claims.values()):
            return self

        def apart(which: Which) -> Which:
            return which._replace(which=(number, *which.which)) if isinstance(which, Token) else which

        return self.changed(lambda claim: claim._replace(entries=tuple(map(apart, claim.entries))))


NOTHING = Reading(0, {})


def best(readings: Iterable[Reading | None], most: int = KEPT) -> list[Reading]:
    found = [reading for reading in readings if reading]
    if len(found) < 2:
        return found
    kept: dict[frozenset[Claim], Reading] = {}
    for reading in sorted(found, key=itemgetter(0)):
        kept.setdefault(frozenset(claim for claim in reading.claims.values() if claim.says_something), reading)
        if len(kept) == most:
            break
    return list(kept.values())


def together(firsts: list[Reading], seconds: list[Reading]) -> list[Reading]:
    if seconds == [NOTHING] or firsts == [NOTHING]:
        return seconds if firsts == [NOTHING] else firsts
    return best(first.joined(second) for first in firsts for second in seconds)


def _both(one: Claim, other: Claim) -> Claim | None:
    if isinstance(one.answer, tuple) and isinstance(other.answer, tuple):
        shared = tuple(key for key in one.answer if key in other.answer)
        if shared:
            return one._replace(answer=shared, weak=one.weak and other.weak)
    elif one.answer == other.answer:
        return other if one.weak else one
    if one.weak != other.weak:
        return other if one.weak else one
    return None

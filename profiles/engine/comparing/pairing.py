"""Which field of a record answers to which composed one, and how far apart they are."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import lru_cache
from operator import attrgetter
from typing import NamedTuple

from profiles.document.patterns import MAIN_ENTRY, span
from profiles.engine.comparing.seen import Piece, Seen, words_of
from profiles.engine.trace import TracedField, TracedPosition

# What each difference weighs. A subfield that the answers do not give weighs 1, and a code a little less,
# so that words are believed over codes. Two subfields that the record lacks weigh more than one wrong one.
CODE, INDICATOR, SUBFIELD_LACKING, FIELD_UNREAD = 0.9, 0.25, 0.6, 0.5
# A record with no field of a tag may have been made under rules that have none.
ONE_LACKING, ALL_LACKING = 0.55, 0.25
# To lack a note and have one that nearly says the same is worse than to have it wrong.
TWIN, _SAME_WORDS = 1.0, 0.75
_REWORDED, _PUNCTUATED = 0.1, 0.01
_LIKE_ENOUGH = 0.4
# What has no mark in a title is likeliest a subtitle. An indicator is enough to show that it is a parallel title.
_MARK_LOST = {":": 0, "=": 0.2, ";": 0.4}
#: In a title, these alone tell a subtitle from a parallel title, or from the title of another work.
TELLING_MARKS = frozenset(_MARK_LOST)
FILL = "|"


class Alignment(NamedTuple):
    #: Pairs of the record's subfield and the composed one: that say the same, and that stand for each other.
    same: list[tuple[Piece, Piece]]
    other: list[tuple[Piece, Piece]]
    unread: list[Piece]
    lacking: list[Piece]
    #: The words are the same, however they are cut into subfields.
    equivalent: bool

    @property
    def unexplained(self) -> list[Piece]:
        return [] if self.equivalent else sorted([*self.unread, *(held for held, _ in self.other)], key=_index)

    @property
    def reworded(self) -> list[Piece]:
        return [held for held, composed in self.same if held.text.rstrip(".") != composed.text.rstrip(".")]


@lru_cache(maxsize=20_000)
def aligned(held: Seen, composed: Seen) -> Alignment:
    unread, lacking = list(held.pieces), list(composed.pieces)

    def pairs(alike: Callable[[Piece], object]) -> list[tuple[Piece, Piece]]:
        waiting = defaultdict(list)
        for piece in lacking:
            waiting[alike(piece)].append(piece)
        found = [(piece, waiting[alike(piece)].pop(0)) for piece in unread if waiting.get(alike(piece))]
        for ours, theirs in found:
            unread.remove(ours)
            lacking.remove(theirs)
        return found

    same = pairs(lambda piece: piece.key)
    same += pairs(lambda piece: (piece.code, *sorted(words_of(piece.text)))) if unread and lacking else []
    whole = ["".join(piece.core for piece in pieces) for pieces in (unread, lacking)]
    equivalent = bool(unread) and whole[0] == whole[1]
    return Alignment(same, pairs(lambda piece: piece.code), unread, lacking, equivalent)


def distance(held: Seen, composed: Seen, traced: TracedField) -> float:
    if not aligned(held, composed).same:
        return _distance(held, composed)
    indicators = zip(held.indicators, traced.indicators, strict=False)
    differing = sum(text != ours.text and ours.rule != MAIN_ENTRY for text, ours in indicators)
    # Set wording is not given up for a second value beside it.
    codes = {piece.code for piece in held.pieces}
    lacking = (traced.subfields[piece.at] for piece in aligned(held, composed).lacking if piece.code in codes)
    displaced = any(not subfield.origin.paths for subfield in lacking)
    # The title is copied from the item, and no other field adds to it.
    added: float = 2 * bool(traced.is_title and aligned(held, composed).lacking)
    added += sum(_marked_otherwise(*pair) for pair in aligned(held, composed).same) if traced.is_title else 0
    return added + displaced * SUBFIELD_LACKING + differing * INDICATOR + _distance(held, composed)


def _marked_otherwise(held: Piece, composed: Piece) -> float:
    if held.mark == composed.mark or composed.mark not in TELLING_MARKS:
        return 0
    return 1 if held.mark in TELLING_MARKS else _MARK_LOST[composed.mark]


@lru_cache(maxsize=20_000)
def _distance(held: Seen, composed: Seen) -> float:
    found = aligned(held, composed)
    if found.equivalent:
        return 2 * _REWORDED
    if not found.same:
        # Nothing is gained by answers that merely give a field with this tag.
        return len(held.pieces) + FIELD_UNREAD
    in_order = [ours.at for _, ours in sorted(found.same, key=lambda pair: pair[0].at)]
    marks = sum(theirs[1:3] != ours[1:3] for theirs, ours in found.same) + (in_order != sorted(in_order))
    lacking = min(len(found.lacking), 2) * SUBFIELD_LACKING + len(found.lacking) * _PUNCTUATED
    return len(found.unexplained) + lacking + len(found.reworded) * _REWORDED + marks * _PUNCTUATED


def paired(held: Sequence[Seen], composed: Sequence[Seen]) -> dict[int, int]:
    """Among fields with one tag, the composed one's index for each of the record's that has one."""
    # Of two equal fields, the one that stands in its place is the right one.
    pairs = {at: at for at, (one, other) in enumerate(zip(held, composed, strict=False)) if one is other}
    likeness: Callable[[Seen], object]
    for likeness in (id, attrgetter("keys")):
        waiting = defaultdict(list)
        for at in sorted(set(range(len(composed))) - set(pairs.values())):
            waiting[likeness(composed[at])].append(at)
        for at, field in enumerate(held):
            if at not in pairs and waiting.get(likeness(field)):
                pairs[at] = waiting[likeness(field)].pop(0)
    ours = set(range(len(composed))) - set(pairs.values())
    theirs = [at for at in range(len(held)) if at not in pairs]
    alone = len(held) == len(composed) == 1
    options = sorted((-_likeness(held[one], composed[other]), one, other) for one in theirs for other in ours)
    for unlikeness, one, other in options:
        if one not in pairs and other in ours and (-unlikeness >= _LIKE_ENOUGH or alone):
            pairs[one] = other
            ours.remove(other)
    return pairs


@lru_cache(maxsize=20_000)
def _likeness(held: Seen, composed: Seen) -> float:
    """From 0 to 3: the share of their words and of their subfields, and whether they open alike."""
    found = aligned(held, composed)
    words = len(held.words & composed.words) / max(len(held.words | composed.words), 1)
    told = [piece for piece, _ in found.same if piece.code not in "2e"]
    opens = bool(told) and told[0] == held.pieces[0]
    indicators = 0.3 if held.indicators == composed.indicators else -0.1
    return words + len(told) / max(len(held.pieces), 1) + opens + found.equivalent + indicators


def are_twins(held: Seen, composed: Seen) -> bool:
    """A note that has nearly all the words of another."""
    if not len(held.pieces) == len(composed.pieces) == 1:
        return False
    return len(held.words & composed.words) >= _SAME_WORDS * len(composed.words)


def coded(data: str, position: TracedPosition) -> str:
    return data[span(position.name)].ljust(len(position.proposed))


def differs(data: str, position: TracedPosition) -> bool:
    """Fill characters say nothing, and several codes may come in any order."""
    if not position.pattern or set(held := coded(data, position)) - {" "} == {FILL}:
        return False
    return set(held) - {" ", FILL} != set(position.text) - {" "} if position.pattern.several else held != position.text


def _index(piece: Piece) -> int:
    return piece.at

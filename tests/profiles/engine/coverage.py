"""How much of a record's description its answers account for."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from pymarc import Field, Record

from profiles.answers.document import AnswersDocument
from profiles.document.schema import Profile
from profiles.engine.comparing.pairing import aligned
from profiles.engine.conforming import trial_of
from profiles.engine.reading.reader import Reader

# Standard numbers, and all from the main entry to the series. Not the record's own numbers, class marks or holdings.
_NUMBERS, _FIRST, _LAST = ("017", "020", "022", "024", "028"), "100", "830"


class Covered(NamedTuple):
    field: Field
    state: Literal["whole", "part", "none"]
    #: The codes of the subfields that no answer gives.
    left: str


def coverage(profile: Profile, document: AnswersDocument, record: Record) -> Iterator[Covered]:
    """For each descriptive field. Punctuation, links, sources and what the policy has done away with do not count."""
    with Reader.of(profile).lock:
        trial = trial_of(profile, document, record)
    for tag, tagged in trial.tags.items():
        for at, held in enumerate(tagged.held):
            field, partner = record.fields[trial.subject.indexes[tag][at]], tagged.partner(at)
            if not is_descriptive(field.tag):
                continue
            pieces = aligned(held, partner.seen).unexplained if partner else held.pieces
            codes = (piece.code for piece in pieces if f"{tag}${piece.code}" not in profile.reading.obsolete)
            left = "".join(dict.fromkeys(code for code in codes if not code.isdecimal()))
            yield Covered(field, "none" if len(pieces) == len(held.pieces) else "part" if left else "whole", left)


def is_descriptive(tag: str) -> bool:
    """Tags with a 9 in the middle are local, but for the series statement."""
    return tag in _NUMBERS or (tag.isdecimal() and _FIRST <= tag <= _LAST and (tag[1] != "9" or tag == "490"))

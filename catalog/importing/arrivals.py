"""A record of a file, with what is needed to compare it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from hashlib import sha256

import pymarc

from catalog.records.summary import title_of
from catalog.search.keys import Ground, control, keys_of, title_mark
from catalog.serializers import marcjson
from catalog.serializers.formats import Reading, Unreadable
from catalog.serializers.unparsed import count_fields
from profiles.marc21 import authority as marc21
from profiles.marc21.headings import Heading
from profiles.messages import Message, Problem

# A batch is held in memory and stored in one transaction, so both its records and their fields are limited.
BATCH, BATCH_FIELDS = 1000, 25_000
TYPE_AT = 6
_BIBLIOGRAPHIC, _HOLDINGS, _COMMUNITY = "acdefgijkmoprt", "uvxy", "q"


@dataclass
class Arrival:
    position: int
    marc: pymarc.Record = field(default_factory=pymarc.Record)
    repairs: list[Message] = field(default_factory=list)
    #: Why it cannot be stored, if it cannot.
    fault: Message | None = None
    title: str = ""
    #: Of an authority record.
    heading: Heading | None = None
    # Of a bibliographic record: its fields as JSON, the digest of that, and its numbers.
    fields: str = ""
    source: str = ""
    keys: dict[str, Ground] = field(default_factory=dict)
    # Its 001 and 003, and the mark of its title.
    number: str = ""
    agency: str = ""
    mark: int = 0


def arrival_of(item: Reading | Unreadable) -> Arrival:
    if isinstance(item, Unreadable):
        return Arrival(item.position, fault=item.cause)
    return examined(Arrival(item.position, item.record, item.repairs))


def examined(arrival: Arrival) -> Arrival:
    marc = arrival.marc
    # First, since it is quicker while the record is unparsed.
    fields = marcjson.fields_as_text(marc)
    arrival.title, arrival.number, arrival.agency = title_of(marc), control(marc, "001"), control(marc, "003")
    if marc21.is_authority(marc):
        try:
            arrival.heading = marc21.heading_of(marc)
            arrival.title = str(arrival.heading)
        except Problem as problem:
            arrival.fault = problem.message
    elif not _is_bibliographic(marc):
        arrival.fault = Message("It is neither a bibliographic nor an authority record.")
    else:
        arrival.fields = fields
        arrival.source = sha256(arrival.fields.encode()).hexdigest()
        arrival.keys = keys_of(marc)
    arrival.mark = title_mark(arrival.title)
    return arrival


def _is_bibliographic(marc: pymarc.Record) -> bool:
    """Small systems write anything in the leader, so a title counts for more than a type that nothing bears out."""
    kind = str(marc.leader)[TYPE_AT].lower()
    is_other = kind == _COMMUNITY or (kind in _HOLDINGS and "852" in marc)
    return kind in _BIBLIOGRAPHIC or ("245" in marc and not is_other)


def in_batches(arrivals: Iterable[Arrival]) -> Iterator[list[Arrival]]:
    """If the file breaks off, the records before that are given first."""
    batch: list[Arrival] = []
    fields, problem = 0, None
    try:
        for arrival in arrivals:
            batch.append(arrival)
            fields += count_fields(arrival.marc)
            if len(batch) >= BATCH or fields >= BATCH_FIELDS:
                yield batch
                batch, fields = [], 0
    except Problem as raised:
        problem = raised
    if batch:
        yield batch
    if problem:
        raise problem

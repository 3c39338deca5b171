"""Records on their way out, read a chunk at a time and with nothing that the file does not need."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from catalog.exchange.formats import Outgoing, stored
from catalog.exchange.shaping import Shaper
from catalog.exchange.unpacking import as_text, unpacked
from catalog.exchange.waiting import CHUNK, chunks, deliveries_of
from catalog.models import Copy, Destination, Record
from catalog.records.rows import in_turns
from profiles.document.display import Display

_NO_LAYOUT = Display()


@dataclass(frozen=True, slots=True)
class Receipt:
    """What to note of a record once its file is safe."""

    record: int
    #: The delivery's count of changes when the record was read.
    changes: int
    deleted: bool
    copies: tuple[int, ...]


@dataclass(frozen=True)
class Parcel(Outgoing):
    receipt: Receipt


def whole_catalogue() -> Iterator[int]:
    """No query stays open between chunks, so a slow reader holds nothing up."""
    last = 0
    live = Record.objects.live().order_by("pk").values_list("pk", flat=True)
    while pks := list(live.filter(pk__gt=last)[: 20 * CHUNK]):
        yield from pks
        last = pks[-1]


def records_in_order(pks: Iterable[int]) -> Iterator[Record]:
    for chunk in chunks(pks):
        records = Record.objects.with_revision().in_bulk(chunk)
        yield from (records[pk] for pk in chunk if pk in records)


def outgoing(pks: Iterable[int], format_name: str, destination: Destination | None = None) -> Iterator[Outgoing]:
    """As they are stored or, with all their copies, as a destination wants them. Nothing is noted as sent."""
    if format_name == "isbd":
        yield from stored(records_in_order(pks))
        return
    shaper = Shaper(destination) if destination else None
    columns = Record.objects.values_list("pk", "control_number", as_text("revision__marc"))
    for chunk in chunks(pks):
        rows = {row[0]: row for some in in_turns(chunk) for row in columns.filter(pk__in=some)}
        copies = _copies(destination, chunk, only_unsent=False)
        for pk in filter(rows.__contains__, chunk):
            _, number, data = rows[pk]
            marc = unpacked(data)
            yield Outgoing(shaper.shape(marc, copies[pk]) if shaper else marc, _NO_LAYOUT, number)


def parcels(destination: Destination, pks: Iterable[int]) -> Iterator[Parcel]:
    """For a batch. A system adds an item for each item field that it loads, so a copy normally goes only once."""
    shaper, repeats = Shaper(destination), destination.repeats_items
    for chunk in chunks(pks):
        # One query, so that the count of changes is that of this very revision.
        found = deliveries_of(destination, chunk).values_list(
            "record", "changes", "held", "record__deleted_at", "record__source", "record__control_number",
            as_text("record__revision__marc"),
        )  # fmt: skip
        rows = {row[0]: row[1:] for row in found}
        copies = _copies(destination, chunk, only_unsent=not repeats)
        for pk in filter(rows.__contains__, chunk):
            changes, held, binned_at, imported, number, data = rows[pk]
            if binned_at and not (held and destination.sends_deletions):
                continue
            own = [] if binned_at else copies[pk]
            own_items = not binned_at and (repeats or not (held or imported))
            marc = shaper.shape(unpacked(data), own, own_items, deleted=bool(binned_at))
            yield Parcel(marc, _NO_LAYOUT, number, Receipt(pk, changes, bool(binned_at), tuple(c.pk for c in own)))


def _copies(destination: Destination | None, pks: list[int], only_unsent: bool) -> dict[int, list[Copy]]:
    by_record = defaultdict(list)
    if destination and destination.item_tag:
        copies = Copy.objects.filter(record__in=pks)
        for copy in copies.exclude(sent_to=destination) if only_unsent else copies:
            by_record[copy.record_id].append(copy)
    return by_record

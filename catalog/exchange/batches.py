"""Making a batch. The file is written first, holding nobody up, and then stored and noted in one transaction."""

import zlib
from collections import defaultdict
from collections.abc import Callable, Iterator
from tempfile import TemporaryFile
from typing import IO

from django.db import transaction
from django.db.models import Exists, Max, OuterRef
from django.utils import timezone
from django.utils.text import slugify

from catalog.exchange.formats import Outgoing, file_format, refusal
from catalog.exchange.outgoing import Parcel, Receipt, parcels
from catalog.exchange.waiting import chunks, waiting_records
from catalog.models import BatchPart, Copy, Delivery, Destination, ExportBatch, Record, User
from catalog.serializers.formats import write_records
from profiles.messages import Message, Problem

#: Storing a batch makes other writers wait. What does not fit waits for the next one.
MAX_RECORDS = 50_000
PART_BYTES = 1_000_000


def make_batch(
    destination: Destination,
    author: User | None,
    token: str = "",
    *,
    choose: Callable[[Destination], list[int]] = waiting_records,
    format_name: str = "",
    skipped: Callable[[Message], None] = lambda _message: None,
) -> ExportBatch | None:
    """Of the records that `choose` gives. None if there is none, or the format holds none of them."""
    while True:
        last = _last_number(destination)
        if token and (made := destination.batches.filter(token=token).first()):
            return made
        with TemporaryFile() as file:
            packing = _Packing(destination, format_name or destination.format_name)
            packing.write(choose(destination), file)
            with transaction.atomic():
                Destination.objects.select_for_update().get(pk=destination.pk)
                # Another batch came first, and may hold some of these records.
                if _last_number(destination) != last:
                    continue
                batch = packing.store(file, last + 1, author, token)
        for message in packing.unfit.values():
            skipped(message)
        return batch


def refusals(destination: Destination, pks: list[int]) -> dict[int, Message]:
    """Why the destination's format cannot hold each of these, if it still cannot."""
    packing = _Packing(destination, destination.format_name)
    with TemporaryFile() as file:
        packing.write(pks, file)
    return packing.unfit


class _Packing:
    def __init__(self, destination: Destination, format_name: str) -> None:
        self.destination, self.format = destination, file_format(format_name)
        self.receipts: dict[int, Receipt] = {}
        self.unfit: dict[int, Message] = {}
        self.size = 0
        self._part_lengths: list[int] = []

    def write(self, pks: list[int], file: IO[bytes]) -> None:
        """In compressed parts, so that storing them is only copying."""
        records: Iterator[Outgoing] = self._parcels(pks)
        for part in _parts(write_records(records, self.format, self._leave_out)):
            self.size += len(part)
            self._part_lengths.append(file.write(zlib.compress(part, level=1)))

    def _parcels(self, pks: list[int]) -> Iterator[Parcel]:
        for parcel in parcels(self.destination, pks):
            if len(self.receipts) == MAX_RECORDS:
                return
            self.receipts[parcel.receipt.record] = parcel.receipt
            yield parcel

    def _leave_out(self, _position: int, parcel: Outgoing, problem: Problem) -> None:
        assert isinstance(parcel, Parcel)
        del self.receipts[parcel.receipt.record]
        self.unfit[parcel.receipt.record] = refusal(parcel, problem)

    def store(self, file: IO[bytes], number: int, author: User | None, token: str) -> ExportBatch | None:
        destination, receipts = self.destination, list(self.receipts.values())
        for chunk in chunks(self.unfit):
            destination.deliveries.filter(record__in=chunk).update(behind=True, unfit=True)
        if not receipts:
            return None
        name = f"{slugify(destination.name) or 'ficha'}-{number:04d}-{timezone.localtime():%Y%m%d}"
        batch = destination.batches.create(
            number=number,
            token=token,
            author=author,
            records=len(receipts),
            deletions=sum(receipt.deleted for receipt in receipts),
            copies=sum(len(receipt.copies) for receipt in receipts),
            file_name=f"{name}.{self.format.extension}",
            media_type=self.format.media_type,
            size=self.size,
        )
        file.seek(0)
        for length in self._part_lengths:
            BatchPart.objects.create(batch=batch, compressed=file.read(length))
        for some in chunks(receipts):
            _note_sent(batch, [receipt for receipt in some if not receipt.deleted])
            _note_deleted(batch, [receipt.record for receipt in some if receipt.deleted])
        return batch


def _parts(pieces: Iterator[bytes]) -> Iterator[bytearray]:
    part = bytearray()
    for piece in pieces:
        part += piece
        if len(part) >= PART_BYTES:
            yield part
            part = bytearray()
    yield part


def _note_sent(batch: ExportBatch, receipts: list[Receipt]) -> None:
    deliveries, pks = batch.destination.deliveries, [receipt.record for receipt in receipts]
    deliveries.filter(record__in=pks).update(held=True, unfit=False, batch=batch)
    by_changes = defaultdict(list)
    for receipt in receipts:
        by_changes[receipt.changes].append(receipt.record)
    for changes, unchanged in by_changes.items():
        deliveries.filter(record__in=unchanged, changes=changes).update(behind=False)
    awaited = Delivery.objects.filter(record=OuterRef("pk"), behind=True)
    Record.objects.filter(~Exists(awaited), pk__in=pks).update(due=False)
    for copies in chunks(pk for receipt in receipts for pk in receipt.copies):
        # One may have been removed meanwhile.
        batch.destination.copies_sent.add(*Copy.objects.filter(pk__in=copies).values_list("pk", flat=True))


def _note_deleted(batch: ExportBatch, pks: list[int]) -> None:
    """If the record comes back from the bin, it is new to the destination, and so are its copies."""
    batch.destination.deliveries.filter(record__in=pks).update(held=False, behind=True, unfit=False, batch=batch)
    Copy.sent_to.through.objects.filter(destination=batch.destination, copy__record__in=pks).delete()


def _last_number(destination: Destination) -> int:
    return destination.batches.aggregate(last=Max("number"))["last"] or 0

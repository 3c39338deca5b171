"""Which records each destination is waiting for. A change is noted in the transaction that makes it."""

from collections.abc import Iterable, Iterator
from typing import Any, TypeVar

from django.db.models import F, QuerySet

from catalog.jobs.batching import batched
from catalog.models import Delivery, Destination, Record, Revision

#: How many rows one query names or brings.
CHUNK = 500

Item = TypeVar("Item")


def chunks(items: Iterable[Item]) -> Iterator[list[Item]]:
    return batched(items, CHUNK)


def note_revision(record: Record, previous: Revision | None) -> None:
    """A record that only came in, as an imported one does, is not due; nor is one whose fields are as they were."""
    if record.due and not (previous and _content(previous) == _content(record.current)):
        for destination in Destination.objects.all():
            await_records(destination, [record.pk])


def await_records(destination: Destination, pks: Iterable[int]) -> None:
    for chunk in chunks(pks):
        deliveries_of(destination, chunk).update(behind=True, unfit=False, changes=F("changes") + 1)


def deliveries_of(destination: Destination, pks: list[int]) -> QuerySet[Delivery]:
    """Those of a chunk of records, made if they are missing."""
    deliveries = destination.deliveries.filter(record__in=pks)
    missing = set(pks).difference(deliveries.values_list("record", flat=True))
    Delivery.objects.bulk_create(
        [Delivery(destination=destination, record_id=pk) for pk in sorted(missing)], ignore_conflicts=True
    )
    return deliveries


def waiting(destination: Destination) -> list[QuerySet[Delivery]]:
    """Records to send and deletions to send. They are apart because each has its own index."""
    changed = destination.deliveries.filter(behind=True, record__deleted_at=None)
    if not destination.sends_deletions:
        return [changed]
    binned = Record.objects.filter(deleted_at__isnull=False).values("pk")
    return [changed, destination.deliveries.filter(held=True, record__in=binned)]


def count_waiting(destination: Destination) -> int:
    return sum(deliveries.count() for deliveries in waiting(destination))


def waiting_records(destination: Destination, **only: Any) -> list[int]:
    found = (deliveries.filter(**only).values_list("record", flat=True) for deliveries in waiting(destination))
    return sorted(pk for pks in found for pk in pks.iterator())


def is_waiting(delivery: Delivery, record: Record) -> bool:
    return delivery.held and delivery.destination.sends_deletions if record.deleted_at else delivery.behind


def _content(revision: Revision) -> object:
    return revision.marc["leader"], [field for field in revision.marc["fields"] if "005" not in field]

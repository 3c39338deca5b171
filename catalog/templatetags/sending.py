"""The parts that sending adds to other pages."""

from dataclasses import dataclass
from typing import Any

from django import template
from django.http import HttpRequest

from catalog.exchange import copies
from catalog.exchange.batch_views import new_token
from catalog.exchange.waiting import count_waiting, is_waiting
from catalog.models import Destination, Draft, ExportBatch, Record
from catalog.site.requests import row_number

register = template.Library()
register.simple_tag(new_token, name="batch_token")
register.simple_tag(copies.shown_in, name="copies_shown_in")


@dataclass(frozen=True)
class Standing:
    destination: Destination
    is_waiting: bool
    batch: ExportBatch | None


@register.simple_tag
def all_destinations() -> list[Destination]:
    return list(Destination.objects.all())


@register.simple_tag
def waiting_counts() -> list[tuple[Destination, int]]:
    return [(destination, count_waiting(destination)) for destination in Destination.objects.all()]


@register.simple_tag
def standings_of(record: Record) -> list[Standing]:
    deliveries = {found.destination: found for found in record.deliveries.select_related("destination", "batch")}
    return [
        Standing(destination, is_waiting(delivery, record), delivery.batch)
        if (delivery := deliveries.get(destination))
        else Standing(destination, False, None)
        for destination in Destination.objects.all()
    ]


@register.simple_tag
def asks_copies(about: Record | Draft) -> bool:
    if isinstance(about, Record):
        return copies.are_asked(about)
    return not about.trial and (about.copies is not None or copies.are_asked(about.record))


@register.inclusion_tag("sending/made.html")
def batch_just_made(request: HttpRequest) -> dict[str, Any]:
    pk = row_number(request.GET.get("made", ""))
    return {"batch": ExportBatch.objects.select_related("destination").filter(pk=pk).first() if pk else None}


@register.inclusion_tag("sending/copy_rows.html")
def copy_rows(rows: list[copies.Row], record: Record | None) -> dict[str, Any]:
    sent = {copy.pk: list(copy.sent_to.all()) for copy in record.copies.prefetch_related("sent_to")} if record else {}
    objections = copies.objections(rows, record)
    faults = {objection.at: objection.about for objection in objections}
    # There is always a blank row to go on with.
    lines = [(row, faults.get(at), sent.get(row.pk or 0)) for at, row in enumerate([*rows, copies.Row()])]
    return {"lines": lines, "objections": objections, "any_sent": any(sent.values())}


@register.inclusion_tag("sending/copy_objections.html")
def copy_objections(draft: Draft) -> dict[str, Any]:
    return {"objections": copies.objections(copies.typed_in(draft), draft.record)}

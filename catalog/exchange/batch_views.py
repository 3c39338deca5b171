"""What each destination is waiting for, and its batches."""

import secrets
from functools import partial

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponseBase, StreamingHttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from catalog.exchange import batches
from catalog.exchange.forms import presets
from catalog.exchange.sample import sample_for
from catalog.exchange.selecting import nothing_selected, selected
from catalog.exchange.waiting import count_waiting, waiting_records
from catalog.models import Destination, ExportBatch, Record
from catalog.search.views import PAGE_SIZE
from catalog.site.requests import signed_in
from profiles.messages import Message

BATCHES_SHOWN = 10


def new_token() -> str:
    return secrets.token_hex(16)


def destinations(request: HttpRequest) -> HttpResponseBase:
    rows = [(each, count_waiting(each), each.batches.order_by("number").last()) for each in Destination.objects.all()]
    context = {"rows": rows, "presets": presets(), "due": 0 if rows else Record.objects.due().count()}
    return render(request, "sending/destinations.html", context)


@never_cache
def destination(request: HttpRequest, pk: int) -> HttpResponseBase:
    destination = get_object_or_404(Destination, pk=pk)
    page = Paginator(waiting_records(destination), PAGE_SIZE).get_page(request.GET.get("page"))
    history = destination.batches.select_related("author").order_by("-number")
    context = {
        "destination": destination,
        "page": page,
        "deliveries": destination.deliveries.filter(record__in=list(page)).select_related("record").order_by("record"),
        "refusals": batches.refusals(destination, waiting_records(destination, unfit=True)[:PAGE_SIZE]).values(),
        "history": Paginator(history, BATCHES_SHOWN).get_page(request.GET.get("batches")),
        "limit": batches.MAX_RECORDS,
        "sample": sample_for(destination),
        "token": new_token(),
    }
    return render(request, "sending/destination.html", context)


@require_POST
def send_waiting(request: HttpRequest, pk: int) -> HttpResponseBase:
    destination, author, token = get_object_or_404(Destination, pk=pk), signed_in(request), _token(request)
    if "unfit" in request.POST:
        unfit = partial(waiting_records, unfit=True)
        batch = batches.make_batch(destination, author, token, choose=unfit, format_name="xml")
    else:
        batch = batches.make_batch(destination, author, token)
    if not (batch or count_waiting(destination)):
        messages.info(request, _("Nothing was waiting any more. Someone may have just downloaded it: see the batches."))
    return _back_to(destination.get_absolute_url(), batch)


@never_cache
def send_selected(request: HttpRequest, pk: int) -> HttpResponseBase:
    """The address names the records, as that of a plain download does."""
    destination = get_object_or_404(Destination, pk=pk)
    if not (pks := selected(request)):
        return nothing_selected(request)
    if request.method != "POST" or len(pks) > batches.MAX_RECORDS:
        context = {"destination": destination, "count": len(pks), "limit": batches.MAX_RECORDS, "token": new_token()}
        return render(request, "sending/selected.html", context)
    left_out: list[Message] = []
    batch = batches.make_batch(
        destination, signed_in(request), _token(request), choose=lambda _destination: pks, skipped=left_out.append
    )
    if count := len(left_out):
        words = ngettext("%(count)s record was left out.", "%(count)s records were left out.", count)
        messages.warning(request, words % {"count": count})
    origin = Record.objects.get(pk=pks[0]) if len(pks) == 1 and not left_out else destination
    return _back_to(origin.get_absolute_url(), batch)


def batch_file(request: HttpRequest, pk: int, number: int) -> HttpResponseBase:
    batch = get_object_or_404(ExportBatch, destination=pk, number=number)
    headers = {
        "Content-Disposition": content_disposition_header(True, batch.file_name) or "",
        "Content-Length": str(batch.size),
    }
    return StreamingHttpResponse(batch.content(), content_type=batch.media_type, headers=headers)


def _token(request: HttpRequest) -> str:
    return "".join(filter(str.isalnum, request.POST.get("token", "")))[:32]


def _back_to(address: str, batch: ExportBatch | None) -> HttpResponseBase:
    """The page, now up to date, starts the download."""
    return redirect(f"{address}?made={batch.pk}" if batch else address)

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalog.exchange.formats import FORMAT_LABELS
from catalog.links.listing import relations_of
from catalog.models import Authority, Record
from catalog.records import storing
from catalog.search.views import PAGE_SIZE
from catalog.serializers.isbd import isbd_lines
from catalog.site.requests import signed_in
from catalog.wizard import drafts

RECENT = 10


def home(request: HttpRequest) -> HttpResponse:
    context = {
        "drafts": signed_in(request)
        .drafts.exclude(profile_version__number=None)
        .prefetch_related("profile_version")
        .order_by("-updated_at"),
        "records": Record.objects.live().order_by("-updated_at")[:RECENT],
        "due": Record.objects.due().count(),
    }
    return render(request, "records/home.html", context)


def detail(request: HttpRequest, pk: int) -> HttpResponse:
    record = get_object_or_404(Record.objects.with_revision(), pk=pk)
    marc = record.current.marc_record()
    lines = isbd_lines(marc, record.current.profile.display)
    context = {
        "record": record,
        "marc": marc,
        "lines": lines,
        "formats": FORMAT_LABELS,
        "uses": record.uses.select_related("authority").order_by("-embodies", "pk"),
        "work": Authority.objects.filter(key=record.work_key).first(),
        "relations": relations_of(record),
    }
    return render(request, "records/detail.html", context)


@require_POST
def edit(request: HttpRequest, pk: int) -> HttpResponse:
    return redirect(drafts.draft_for_editing(_made_here(pk), signed_in(request)))


@require_POST
def derive(request: HttpRequest, pk: int) -> HttpResponse:
    draft = drafts.draft_derived_from(_made_here(pk), signed_in(request))
    messages.info(
        request,
        _("This is a new record. All but the identifiers was copied: go through each step and change what differs."),
    )
    return redirect(draft)


@require_POST
def delete(request: HttpRequest, pk: int) -> HttpResponse:
    record = get_object_or_404(Record, pk=pk)
    storing.move_to_bin(record, signed_in(request))
    return redirect(record)


@require_POST
def restore(request: HttpRequest, pk: int) -> HttpResponse:
    record = get_object_or_404(Record, pk=pk)
    storing.restore_from_bin(record, signed_in(request))
    messages.success(request, _("The record is back in the catalogue."))
    return redirect(record)


def bin_contents(request: HttpRequest) -> HttpResponse:
    page = Paginator(Record.objects.binned().order_by("-deleted_at"), PAGE_SIZE).get_page(request.GET.get("page"))
    return render(request, "records/bin.html", {"page": page})


def _made_here(pk: int) -> Record:
    """An imported record has no answers for the wizard to show."""
    return get_object_or_404(Record.objects.live(), pk=pk, source="")

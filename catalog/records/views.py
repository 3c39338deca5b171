"""The home page, a record's page and the bin."""

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_POST

from catalog.accounts.access import may
from catalog.exchange.formats import FORMAT_LABELS
from catalog.links.listing import relations_of
from catalog.models import Authority, Record
from catalog.records import storing
from catalog.reviews import queue
from catalog.reviews.comments import review_of
from catalog.search.query import Search
from catalog.serializers.isbd import isbd_lines
from catalog.site.requests import page_of, row_number, signed_in
from catalog.wizard import drafts
from catalog.wizard.once import begun_once

RECENT = 10


def home(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    own = user.drafts.exclude(profile_version__number=None).select_related("review").prefetch_related("profile_version")
    listed = list(own.order_by("-updated_at"))
    context = {
        "drafts": listed,
        "waiting": [draft for draft in listed if review_of(draft) and draft.review.is_waiting],
        "returned": [draft for draft in listed if review_of(draft) and not draft.review.is_waiting],
        "to_review": queue.waiting_for(user).count() if may(user, "reviews:queue") else 0,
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
    return redirect(drafts.draft_for_editing(get_object_or_404(Record.objects.live(), pk=pk), signed_in(request)))


@require_POST
def derive(request: HttpRequest, pk: int) -> HttpResponse:
    draft = drafts.draft_derived_from(get_object_or_404(Record.objects.live(), pk=pk), signed_in(request))
    messages.info(
        request,
        _("This is a new record. All but the identifiers was copied: go through each step and change what differs."),
    )
    return redirect(begun_once(request, draft))


@require_POST
def delete(request: HttpRequest, pk: int) -> HttpResponse:
    record = get_object_or_404(Record, pk=pk)
    storing.move_to_bin(record, signed_in(request))
    return redirect(record)


@require_POST
def delete_ticked(request: HttpRequest) -> HttpResponse:
    """Only records that were in sight: “select all” may stand for the whole catalogue."""
    asked = {key: request.POST.get(key, "") for key in ("q", "in")}
    ticked = Record.objects.live().filter(pk__in=[*filter(None, map(row_number, request.POST.getlist("record")))])
    if not (count := len(ticked)):
        messages.warning(request, _("Tick at least one record first."))
    elif "all" in request.POST and len(Search(asked["q"], asked["in"])) > count:
        messages.warning(request, _("Records go to the bin one page at a time. Tick those that should go."))
    else:
        with transaction.atomic():
            for record in ticked:
                storing.move_to_bin(record, signed_in(request))
        done = ngettext("%(count)s record is now in the bin.", "%(count)s records are now in the bin.", count)
        messages.success(request, done % {"count": count})
    return redirect(reverse("search", query=asked))


@require_POST
def restore(request: HttpRequest, pk: int) -> HttpResponse:
    record = get_object_or_404(Record, pk=pk)
    storing.restore_from_bin(record, signed_in(request))
    messages.success(request, _("The record is back in the catalogue."))
    return redirect(record)


def bin_contents(request: HttpRequest) -> HttpResponse:
    page = page_of(request, Record.objects.binned().order_by("-deleted_at"))
    return render(request, "records/bin.html", {"page": page})

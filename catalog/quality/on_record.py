"""The findings on a record's page, and what their buttons do."""

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalog.models import Record
from catalog.quality.accepting import accept, acceptances_of, withdraw
from catalog.quality.examining import Examiner
from catalog.quality.showing import ACCEPT, FIX, WITHDRAW, Shown, quoting, shown
from catalog.records import storing
from catalog.site.requests import signed_in


def findings_on(record: Record) -> list[Shown]:
    marc = record.current.marc_record()
    listed = shown(Examiner().findings(marc, record), marc, acceptances_of(record))
    return [quoting(finding, marc) for finding in listed]


@require_POST
def act(request: HttpRequest, pk: int) -> HttpResponse:
    record = get_object_or_404(Record.objects.live().with_revision(), pk=pk)
    verb, _colon, key = request.POST.get("do", "").partition(":")
    finding = next((finding for finding in findings_on(record) if finding.key == key), None)
    if finding and verb == WITHDRAW:
        withdraw(record, key)
    elif finding and verb == ACCEPT and finding.severity == "warning":
        accept(record, key, signed_in(request))
    elif finding and verb == FIX and _fix(request, pk, finding):
        messages.success(request, _("%(place)s has been fixed.") % {"place": finding.place})
    else:
        messages.warning(request, _("The record has changed since that was found, so nothing was done."))
    return redirect(reverse("record", args=[pk], query={"findings": "open"}))


@transaction.atomic
def _fix(request: HttpRequest, pk: int, finding: Shown) -> bool:
    """On the record as it is now, since checking it took a while."""
    record = Record.objects.select_for_update().get(pk=pk)
    fixed = finding.fix and finding.fix.applied(record.current.marc_record())
    if fixed:
        storing.replace_marc(record, fixed, signed_in(request))
    return bool(fixed)

from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalog.models import Record, Revision
from catalog.records import storing
from catalog.site.requests import row_number, signed_in
from catalog.upgrades.comparison import compared_content


def compare(request: HttpRequest, pk: int) -> HttpResponse:
    """Unless others are asked for, the last revision and the one before it."""
    record = get_object_or_404(Record.objects.with_revision(), pk=pk)
    after = _revision(record, request.GET.get("to")) or record.current
    before = _revision(record, request.GET.get("from"))
    before = before or record.revisions.filter(number__lt=after.number).order_by("number").last() or after
    rows = compared_content(before.marc_record(), after.marc_record())
    context = {"record": record, "before": before, "after": after, "rows": rows}
    return render(request, "history/compare.html", context | {"differs": any(row.state for row in rows)})


@require_POST
@transaction.atomic
def restore(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    record = get_object_or_404(Record.objects.live(), pk=pk)
    revision = get_object_or_404(record.revisions, number=number)
    # The second click of two finds it restored already.
    if record.current.restores != number and request.POST.get("seen") != str(record.current.number):
        messages.warning(request, _("The record has changed since you opened this page. Compare again."))
        return redirect(reverse("history:compare", args=[pk], query={"from": number}))
    if record.current.restores == number or storing.restore_revision(record, revision, signed_in(request)):
        messages.success(request, _("Revision %(number)s has been restored, as a new revision.") % {"number": number})
    else:
        messages.info(request, _("The record already says the same as that revision."))
    return redirect(record)


def _revision(record: Record, number: str | None) -> Revision | None:
    if not number:
        return None
    if found := record.revisions.filter(number=row_number(number) or 0).first():
        return found
    raise Http404

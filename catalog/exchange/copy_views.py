from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from catalog.exchange import copies
from catalog.models import Record
from catalog.site.requests import atomic_when_posted


@atomic_when_posted
def edit(request: HttpRequest, pk: int) -> HttpResponse:
    """Also of a record in the bin, so that its barcodes can be set free."""
    record = get_object_or_404(Record, pk=pk)
    rows = copies.rows_of(record)
    if request.method == "POST":
        copies.take_turn()
        rows = copies.posted_rows(request.POST)
        if not copies.objections(rows, record):
            copies.store(rows, record)
            messages.success(request, _("The copies have been saved."))
            return redirect(record)
    return render(request, "sending/copies.html", {"record": record, "rows": rows})

"""The records that an address names."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext as _

from catalog.models import Record
from catalog.search.query import Search
from catalog.site.requests import row_number


def selected(request: HttpRequest) -> list[int]:
    """The records ticked, with `all` every result of the search, or with `due` those changed since their download."""
    if request.GET.get("due"):
        return list(Record.objects.due().order_by("pk").values_list("pk", flat=True).iterator())
    if request.GET.get("all"):
        return Search(request.GET.get("q", ""), request.GET.get("in", "")).pks()
    ticked = dict.fromkeys(filter(None, map(row_number, request.GET.getlist("record"))))
    live = set(Record.objects.live().filter(pk__in=ticked).values_list("pk", flat=True))
    return [pk for pk in ticked if pk in live]


def nothing_selected(request: HttpRequest) -> HttpResponseBase:
    messages.warning(request, _("Tick at least one record first."))
    return redirect(reverse("search", query={key: request.GET.get(key, "") for key in ("q", "in")}))

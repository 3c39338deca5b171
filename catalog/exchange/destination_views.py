"""The pages where an admin sets a destination up."""

from copy import deepcopy

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalog.exchange.forms import DestinationForm, presets
from catalog.exchange.outgoing import whole_catalogue
from catalog.exchange.sample import sample_for
from catalog.exchange.waiting import await_records
from catalog.models import Destination, Record
from catalog.site.requests import atomic_when_posted


@atomic_when_posted
def create(request: HttpRequest) -> HttpResponse:
    return _settings(request, Destination(**deepcopy(presets().get(request.GET.get("preset", ""), {}))))


@atomic_when_posted
def edit(request: HttpRequest, pk: int) -> HttpResponse:
    return _settings(request, get_object_or_404(Destination, pk=pk))


def _settings(request: HttpRequest, destination: Destination) -> HttpResponse:
    name, is_new = destination.name, destination.pk is None
    form = DestinationForm(request.POST or None, destination)
    if form.is_valid():
        if "preview" not in request.POST:
            form.save()
            if is_new:
                await_records(destination, list(Record.objects.filter(due=True).values_list("pk", flat=True)))
            messages.success(request, _("The destination has been saved."))
            return redirect(destination)
        # Drawn afresh, it has spare rows again.
        form = DestinationForm(None, destination)
    is_whole = not form.errors and (request.POST or not is_new or not destination.item_tag)
    context = {"form": form, "destination": destination, "name": name, "previewed": "preview" in request.POST}
    return render(request, "sending/settings.html", context | {"sample": sample_for(destination) if is_whole else None})


@require_POST
def await_everything(request: HttpRequest, pk: int) -> HttpResponse:
    destination = get_object_or_404(Destination, pk=pk)
    await_records(destination, whole_catalogue())
    return redirect(destination)


@require_POST
def delete(request: HttpRequest, pk: int) -> HttpResponse:
    Destination.objects.filter(pk=pk).delete()
    messages.success(request, _("The destination has been deleted."))
    return redirect("sending:destinations")

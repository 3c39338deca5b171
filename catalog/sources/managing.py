"""The pages on which an admin adds, edits, switches and tries sources."""

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalog.models import CopySource
from catalog.models.sources import SRU, Z3950
from catalog.sources.forms import form_for
from catalog.sources.presets import blank_source, presets
from catalog.sources.query import clauses_of
from catalog.sources.searching import replies
from catalog.sources.views import shown
from profiles.marc21.text import clean


def index(request: HttpRequest) -> HttpResponse:
    sources = list(CopySource.objects.all())
    added = {source.published_at for source in sources}
    offered = {key: preset for key, preset in presets().items() if preset.published_at not in added}
    return render(request, "sources/index.html", {"sources": sources, "presets": offered})


def add(request: HttpRequest, kind: str) -> HttpResponse:
    """`kind` is a protocol or a preset."""
    source = blank_source(kind) if kind in (SRU, Z3950) else presets().get(kind)
    if source is None:
        raise Http404
    return _settings(request, source)


def edit(request: HttpRequest, pk: int) -> HttpResponse:
    return _settings(request, get_object_or_404(CopySource, pk=pk))


def _settings(request: HttpRequest, source: CopySource) -> HttpResponse:
    context = {"source": source, "heading": source.name}
    form = form_for(source, request.POST or None)
    if not form.is_valid():
        return render(request, "sources/edit.html", context | {"form": form})
    form.save()
    messages.success(request, _("The source has been saved."))
    return redirect("sources:index") if source.tried_at else redirect("sources:try", source.pk)


def try_out(request: HttpRequest, pk: int) -> HttpResponse:
    source, text = get_object_or_404(CopySource, pk=pk), clean(request.POST.get("q", ""))
    context = {"source": source, "query": text, "trying": True}
    if text:
        [(_source, reply)] = replies([source], clauses_of(text))
        source.tried_at, source.answered = timezone.now(), not reply.failed
        CopySource.objects.filter(pk=pk).update(tried_at=source.tried_at, answered=source.answered)
        context |= shown(reply)
    return render(request, "sources/try.html", context)


@require_POST
def switch(request: HttpRequest, pk: int) -> HttpResponse:
    source = get_object_or_404(CopySource, pk=pk)
    source.enabled = request.POST.get("enabled") == "on"
    source.save(update_fields=["enabled"])
    said = _("%(name)s is now searched from “New record”.") if source.enabled else _("%(name)s is switched off.")
    messages.success(request, said % {"name": source.name})
    return redirect("sources:index")


@require_POST
def remove(request: HttpRequest, pk: int) -> HttpResponse:
    get_object_or_404(CopySource, pk=pk).delete()
    messages.success(request, _("The source has been removed."))
    return redirect("sources:index")

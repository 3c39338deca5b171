"""The pages that change the authority file. Whatever changes records first shows which."""

from collections.abc import Callable
from functools import partial
from typing import Any

from django.contrib import messages
from django.db import transaction
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_POST
from pymarc import Subfield

from catalog.accounts.library import templates_in_use
from catalog.authorities import correcting, finding
from catalog.authorities.file import drop
from catalog.authorities.forms import AuthorityForm
from catalog.authorities.views import LISTED, named_in, query_of, rows
from catalog.models import Authority, Library, Record
from catalog.records.change import Change, changing
from catalog.site.language import say
from catalog.site.requests import atomic_when_posted, signed_in
from profiles.document.schema import Profile
from profiles.marc21 import authority as marc21
from profiles.marc21 import headings
from profiles.marc21.heading_parts import FAMILY
from profiles.messages import Problem
from profiles.store import current_version

#: The end of the tag, and the first indicator, of a new heading of each kind.
_SHAPES = {
    "person": (headings.PERSON, "1"),
    "family": (headings.PERSON, FAMILY),
    "body": (headings.BODY, "2"),
    "meeting": (headings.MEETING, "2"),
    "work": (headings.TITLE, " "),
    "series": (headings.TITLE, " "),
    "subject": (headings.TOPIC, " "),
    "place": (headings.PLACE, " "),
    "genre": (headings.GENRE, " "),
}


@atomic_when_posted
def create(request: HttpRequest, kind: str) -> HttpResponse:
    if kind not in _SHAPES:
        raise Http404
    type_, entry = _SHAPES[kind]
    unnamed, agency = headings.Heading(type_, (Subfield("a", "?"),), entry), Library.objects.get().agency
    author = named_in(request, "author").first()
    if author and author.heading.group == "name" and type_ == headings.TITLE:
        unnamed = author.heading.entitled(unnamed)
    marc = marc21.new_authority(unnamed, agency, timezone.localdate(), series=kind == Authority.Kind.SERIES)
    form = AuthorityForm(request.POST or None, marc, _profile(), blank=True)
    twin = _twin(form)
    if twin or not form.is_valid():
        return render(
            request,
            "authorities/edit.html",
            {"form": form, "kind": Authority.Kind(kind).label, "author": unnamed.creator, "twin": twin},
        )
    authority = Authority(origin=Authority.Origin.EDITED)
    with changing(signed_in(request)) as change:
        change.file.save(authority, form.record())
    messages.success(request, _("The heading is established."))
    return redirect(authority)


@atomic_when_posted
def edit(request: HttpRequest, pk: int) -> HttpResponse:
    authority = get_object_or_404(Authority, pk=pk)
    form = AuthorityForm(request.POST or None, authority.marc_record(), _profile(), authority.facts.get("language", ""))
    version, twin = authority.updated_at.isoformat(), _twin(form, authority)
    stale = request.POST.get("version", version) != version
    context: dict[str, Any] = {"authority": authority, "form": form, "version": version, "stale": stale, "twin": twin}
    if stale or twin or "back" in request.POST or not form.is_valid():
        return render(request, "authorities/edit.html", context)

    marc = form.record()
    records = correcting.affected(authority, marc)
    if records.exists() and request.POST.get("seen") != str(records.count()):
        context |= _consequences(authority, records, form.heading) | {"renames": form.heading.key != authority.key}
        return render(request, "authorities/confirm_edit.html", context)
    if "keep" in request.POST:
        marc = marc21.completed(marc, [marc21.variant_field(authority.heading)])
    if authority.origin == Authority.Origin.RECORD:
        authority.origin = Authority.Origin.EDITED
    if _carry_out(request, partial(correcting.correct, authority=authority, marc=marc)):
        return redirect(authority)
    return render(request, "authorities/edit.html", context | {"authority": Authority.objects.get(pk=pk)})


@atomic_when_posted
def merge(request: HttpRequest, pk: int) -> HttpResponse:
    """This heading goes, and the one in `into` stays."""
    duplicate = get_object_or_404(Authority, pk=pk)
    if "into" not in request.GET:
        return _choose_survivor(request, duplicate)
    survivor = get_object_or_404(named_in(request, "into"))
    objection, records = correcting.objection_to_merging(duplicate, survivor), duplicate.records()
    if not objection and request.POST.get("seen") == str(records.count()):
        merged = _carry_out(request, partial(correcting.merge, duplicate=duplicate, survivor=survivor))
        return redirect(survivor) if merged else redirect("authority", pk)
    context = {"authority": duplicate, "survivor": survivor, "objection": objection}
    context |= _consequences(duplicate, records, survivor.heading)
    return render(request, "authorities/confirm_merge.html", context)


@require_POST
@transaction.atomic
def delete(request: HttpRequest, pk: int) -> HttpResponse:
    authority = get_object_or_404(Authority, pk=pk)
    if authority.is_in_use:
        messages.warning(request, _("This heading is in use. Merge it with another instead."))
        return redirect(authority)
    drop(authority)
    messages.success(request, _("The heading has been deleted."))
    return redirect("authorities")


def _choose_survivor(request: HttpRequest, duplicate: Authority) -> HttpResponse:
    query = query_of(request)
    found = finding.search(query)[: LISTED * 4] if query else finding.look_alikes([duplicate.heading])[duplicate.key]
    others = [other for other in found if not correcting.objection_to_merging(duplicate, other)][:LISTED]
    return render(request, "authorities/merge.html", {"authority": duplicate, "query": query, "rows": rows(others)})


def _twin(form: AuthorityForm, own: Authority | None = None) -> Authority | None:
    twin = Authority.objects.filter(key=form.heading.key).first() if form.is_valid() else None
    return None if twin == own else twin


def _carry_out(request: HttpRequest, correction: Callable[[Change], list[int]]) -> bool:
    try:
        with changing(signed_in(request)) as change:
            count = len(correction(change))
    except Problem as problem:
        messages.error(request, say(problem.message))
        return False
    updated = ngettext(
        "Saved. %(count)s record has been updated and is due for export.",
        "Saved. %(count)s records have been updated and are due for export.",
        count,
    )
    messages.success(request, updated % {"count": count} if count else _("Saved. No record had to change."))
    return True


def _consequences(authority: Authority, records: QuerySet[Record], new: headings.Heading) -> dict[str, Any]:
    count, extensions = records.count(), authority.extensions.order_by("sorting")
    return {
        "new": str(new),
        "count": count,
        "records": records.order_by("title", "pk")[:LISTED],
        "unlisted": max(count - LISTED, 0),
        "extensions": extensions[:LISTED] if new.pieces != authority.heading.pieces else [],
    }


def _profile() -> Profile:
    """Whose articles are skipped in filing."""
    for template_id, version in templates_in_use().items():
        return version.policy.template(template_id).profile
    return current_version("base").policy.profile

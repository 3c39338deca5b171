"""The pages of the authority file. Whatever changes records first shows which."""

from typing import Any

import pymarc
from django.contrib import messages
from django.core.paginator import Paginator
from django.db import transaction
from django.db.models import Count, Q, QuerySet
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_POST
from pymarc import Subfield

from catalog.accounts.library import templates_in_use
from catalog.authorities import correcting, finding
from catalog.authorities.family import Diagram, Family
from catalog.authorities.file import drop
from catalog.authorities.forms import SHAPES, AuthorityForm
from catalog.exchange.formats import AUTHORITY_FORMATS, established
from catalog.exchange.views import file_response
from catalog.models import Authority, Library, Record
from catalog.records.change import changing
from catalog.records.summary import title_of
from catalog.search.query import MAX_QUERY_LENGTH
from catalog.search.views import PAGE_SIZE
from catalog.site.requests import signed_in
from catalog.wizard import drafts
from catalog.wizard.picking import pick, token_of
from catalog.wizard.start import as_title
from profiles.answers.editing import Editor
from profiles.document.schema import Profile
from profiles.headings.filling import can_hold
from profiles.headings.works import work_path
from profiles.marc21 import authority as marc21
from profiles.marc21.headings import Heading
from profiles.marc21.text import clean
from profiles.store import current_version

LISTED = 50
#: In place of a kind: the headings that look like another.
ALIKE = "alike"


def search(request: HttpRequest) -> HttpResponse:
    page = Paginator(_found(request), PAGE_SIZE).get_page(request.GET.get("page"))
    context = {
        "query": _query(request),
        "kind": request.GET.get("kind", ""),
        "kinds": Authority.Kind.choices,
        "page": page,
        "rows": _rows(list(page)),
        "formats": AUTHORITY_FORMATS,
    }
    return render(request, "authorities/search.html", context)


def download(request: HttpRequest) -> HttpResponseBase:
    """One heading, or every result of a search."""
    format_name, one = request.GET.get("format", "mrc"), request.GET.get("authority", "")
    if format_name not in AUTHORITY_FORMATS:
        raise Http404
    chosen = Authority.objects.filter(pk=one[:18]) if one.isascii() and one.isdecimal() else _found(request)
    name = f"ficha-auth-{timezone.localtime():%Y%m%d-%H%M}"
    return file_response(request, established(chosen.iterator()), chosen.count(), format_name, name)


def detail(request: HttpRequest, pk: int) -> HttpResponse:
    authority = get_object_or_404(Authority, pk=pk)
    heading, family = authority.heading, Family(authority) if authority.kind == Authority.Kind.WORK else None
    records = authority.records().filter(deleted_at=None).order_by("title", "pk")
    context = {
        "authority": authority,
        "marc": authority.marc_record(),
        "variants": authority.forms.filter(is_variant=True).order_by("pk"),
        "alike": finding.look_alikes([heading])[heading.key],
        "extensions": [] if family else authority.extensions.order_by("sorting")[:LISTED],
        "page": Paginator(records, PAGE_SIZE).get_page(request.GET.get("page")),
        "family": family,
        "diagram": Diagram(family) if family else None,
        "templates": _templates_for(heading) if authority.kind == Authority.Kind.WORK else {},
        "formats": AUTHORITY_FORMATS,
        "unused": _is_unused(authority),
    }
    return render(request, "authorities/detail.html", context)


def create(request: HttpRequest, kind: str) -> HttpResponse:
    if kind not in SHAPES:
        raise Http404
    type_, entry = SHAPES[Authority.Kind(kind)]
    blank, series = Heading(type_, (Subfield("a", "?"),), entry), kind == Authority.Kind.SERIES
    marc = marc21.new_authority(blank, Library.objects.get().agency, timezone.localdate(), series=series)
    form = AuthorityForm(request.POST or None, marc, _profile(), is_new=True)
    context: dict[str, Any] = {"form": form, "kind": Authority.Kind(kind).label}
    with changing(signed_in(request)) as change:
        if form.is_valid() and not context.setdefault("twin", Authority.objects.filter(key=form.heading.key).first()):
            authority = Authority(origin=Authority.Origin.EDITED)
            change.file.save(authority, form.record())
            messages.success(request, _("The heading is established."))
            return redirect(authority)
    return render(request, "authorities/edit.html", context)


@transaction.atomic
def edit(request: HttpRequest, pk: int) -> HttpResponse:
    authority = get_object_or_404(Authority, pk=pk)
    form = AuthorityForm(request.POST or None, authority.marc_record(), _profile(), authority.facts.get("language", ""))
    version = request.POST.get("version", _version(authority))
    context: dict[str, Any] = {"authority": authority, "form": form, "version": _version(authority)}
    if version != _version(authority):
        context["changed_meanwhile"] = True
    elif form.is_valid() and "back" not in request.POST:
        marc, old = form.record(), authority.heading
        context["twin"] = Authority.objects.filter(key=form.heading.key).exclude(pk=pk).first()
        records = correcting.affected(authority, marc)
        if not context["twin"]:
            if records.exists() and request.POST.get("seen") != str(records.count()):
                context |= _consequences(authority, records, form.heading) | {"renames": form.heading.key != old.key}
                return render(request, "authorities/confirm_edit.html", context)
            return _correct(
                request, authority, marc21.completed(marc, [marc21.variant_field(old)] * ("keep" in request.POST))
            )
    return render(request, "authorities/edit.html", context)


@transaction.atomic
def merge(request: HttpRequest, pk: int) -> HttpResponse:
    """This heading goes, and the one in `into` stays."""
    duplicate, into = get_object_or_404(Authority, pk=pk), request.GET.get("into", "")
    heading = duplicate.heading
    if not into:
        query = _query(request)
        found = finding.search(query)[: LISTED * 4] if query else finding.look_alikes([heading])[heading.key]
        others = [other for other in found if not correcting.objection_to_merging(duplicate, other)][:LISTED]
        return render(
            request, "authorities/merge.html", {"authority": duplicate, "query": query, "rows": _rows(others)}
        )
    survivor = get_object_or_404(Authority, pk=into[:18] if into.isascii() and into.isdecimal() else 0)
    objection, records = correcting.objection_to_merging(duplicate, survivor), duplicate.records()
    if not objection and request.POST.get("seen") == str(records.count()):
        with changing(signed_in(request)) as change:
            _report(request, correcting.merge(change, duplicate, survivor))
        return redirect(survivor)
    context = {"authority": duplicate, "survivor": survivor, "objection": objection}
    return render(
        request, "authorities/confirm_merge.html", context | _consequences(duplicate, records, survivor.heading)
    )


@require_POST
@transaction.atomic
def delete(request: HttpRequest, pk: int) -> HttpResponse:
    authority = get_object_or_404(Authority, pk=pk)
    if not _is_unused(authority):
        messages.warning(request, _("This heading is in use. Merge it with another instead."))
        return redirect(authority)
    drop(authority)
    messages.success(request, _("The heading has been deleted."))
    return redirect("authorities")


@require_POST
@transaction.atomic
def catalogue(request: HttpRequest, pk: int) -> HttpResponse:
    """Begin a record of another edition of this work."""
    work, template_id = get_object_or_404(Authority, pk=pk), request.POST.get("template", "")
    if template_id not in _templates_for(work.heading):
        raise Http404
    version, last = templates_in_use()[template_id], work.editions().filter(work_key=work.key).last()
    profile = version.policy.template(template_id).profile
    title = title_of(last.current.marc_record(), "a") if last else work.heading.qualifiers[0]
    draft = drafts.new_draft(signed_in(request), version, template_id, as_title(profile, title))
    document = draft.answers_document()
    pick(Editor(profile, document), work_path(profile), token_of(work), None)
    drafts.store(draft, document, draft.title, "")
    messages.info(request, _("The work's details are filled in. Describe the item in your hand, and check the rest."))
    return redirect(draft)


def _correct(request: HttpRequest, authority: Authority, marc: pymarc.Record) -> HttpResponse:
    if authority.origin == Authority.Origin.RECORD:
        authority.origin = Authority.Origin.EDITED
    with changing(signed_in(request)) as change:
        _report(request, correcting.correct(change, authority, marc))
    return redirect(authority)


def _report(request: HttpRequest, changed: list[int]) -> None:
    updated = ngettext(
        "Saved. %(count)s record has been updated and is due for export.",
        "Saved. %(count)s records have been updated and are due for export.",
        len(changed),
    )
    messages.success(request, updated % {"count": len(changed)} if changed else _("Saved. No record had to change."))


def _consequences(authority: Authority, records: QuerySet[Record], new: Heading) -> dict[str, Any]:
    count, extensions = records.count(), authority.extensions.order_by("sorting")
    return {
        "new": str(new),
        "count": count,
        "records": records.order_by("title", "pk")[:LISTED],
        "unlisted": max(count - LISTED, 0),
        "extensions": extensions[:LISTED] if new.pieces != authority.heading.pieces else [],
    }


def _rows(authorities: list[Authority]) -> list[dict[str, Any]]:
    live = Count("uses", filter=Q(uses__record__deleted_at=None))
    counts = dict(Authority.objects.filter(pk__in=[a.pk for a in authorities]).annotate(n=live).values_list("pk", "n"))
    alike = finding.look_alikes([authority.heading for authority in authorities])
    return [{"authority": a, "records": counts[a.pk], "alike": alike.get(a.key)} for a in authorities]


def _query(request: HttpRequest) -> str:
    return clean(request.GET.get("q", ""))[:MAX_QUERY_LENGTH]


def _found(request: HttpRequest) -> QuerySet[Authority]:
    kind = request.GET.get("kind", "")
    found = finding.search(_query(request), [kind] if kind in Authority.Kind.values else [])
    return finding.with_look_alikes(found) if kind == ALIKE else found


def _version(authority: Authority) -> str:
    return authority.updated_at.isoformat()


def _is_unused(authority: Authority) -> bool:
    return not (authority.uses.exists() or authority.extensions.exists())


def _profile() -> Profile:
    """Whose articles are skipped in filing."""
    template_id, version = next(iter(templates_in_use().items()), ("", current_version("base")))
    return version.policy.template(template_id).profile if template_id else version.policy.profile


def _templates_for(work: Heading) -> dict[str, Any]:
    templates = {name: version.policy.template(name) for name, version in templates_in_use().items()}
    paths = {name: work_path(template.profile) for name, template in templates.items()}
    return {name: t for name, t in templates.items() if paths[name] and can_hold(t.profile, paths[name], work)}

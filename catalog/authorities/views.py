"""The pages that search, show and download the authority file."""

from typing import Any

from django.contrib import messages
from django.db import transaction
from django.db.models import Count, Q, QuerySet
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalog.accounts.library import templates_in_use
from catalog.authorities import finding
from catalog.authorities.family import Diagram, Family
from catalog.exchange.formats import AUTHORITY_FORMATS, established
from catalog.exchange.views import file_response
from catalog.models import Authority
from catalog.records.summary import title_of
from catalog.search.query import MAX_QUERY_LENGTH
from catalog.site.requests import page_of, row_number, signed_in
from catalog.wizard import drafts
from catalog.wizard.once import begun_once
from catalog.wizard.picking import pick, token_of
from catalog.wizard.start import as_title
from profiles.answers.editing import Editor
from profiles.document.schema import Template
from profiles.headings.filling import can_hold
from profiles.headings.works import work_path
from profiles.marc21.leader import LEADER
from profiles.marc21.text import clean

LISTED = 50
#: In place of a kind: the headings that look like another.
ALIKE = "alike"


def search(request: HttpRequest) -> HttpResponse:
    page = page_of(request, _found(request))
    context = {
        "query": query_of(request),
        "kind": request.GET.get("kind", ""),
        "kinds": Authority.Kind.choices,
        "page": page,
        "rows": rows(list(page)),
        "formats": AUTHORITY_FORMATS,
    }
    return render(request, "authorities/search.html", context)


def download(request: HttpRequest) -> HttpResponseBase:
    """One heading, or every result of a search."""
    format_name = request.GET.get("format", "mrc")
    if format_name not in AUTHORITY_FORMATS:
        raise Http404
    chosen = named_in(request, "authority") if "authority" in request.GET else _found(request)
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
        "page": page_of(request, records),
        "family": family,
        "diagram": Diagram(family) if family else None,
        "templates": _templates_for(authority),
        "formats": AUTHORITY_FORMATS,
    }
    return render(request, "authorities/detail.html", context)


@require_POST
@transaction.atomic
def catalogue(request: HttpRequest, pk: int) -> HttpResponse:
    """Begin a record of another edition of this work."""
    work, template_id = get_object_or_404(Authority, pk=pk), request.POST.get("template", "")
    if template_id not in _templates_for(work):
        raise Http404
    version, last = templates_in_use()[template_id], work.editions().filter(work_key=work.key).last()
    profile = version.policy.template(template_id).profile
    title = title_of(last.current.marc_record(), "a") if last else work.heading.qualifiers[0]
    draft = drafts.new_draft(signed_in(request), version, template_id, as_title(profile, title))
    document = draft.answers_document()
    pick(Editor(profile, document), work_path(profile), token_of(work), None)
    drafts.store(draft, document, draft.title, "")
    messages.info(request, _("The work's details are filled in. Describe the item in your hand, and check the rest."))
    return redirect(begun_once(request, draft))


def rows(authorities: list[Authority]) -> list[dict[str, Any]]:
    live = Count("uses", filter=Q(uses__record__deleted_at=None))
    counts = dict(Authority.objects.filter(pk__in=[a.pk for a in authorities]).annotate(n=live).values_list("pk", "n"))
    alike = finding.look_alikes([authority.heading for authority in authorities])
    return [{"authority": a, "records": counts[a.pk], "alike": alike.get(a.key)} for a in authorities]


def query_of(request: HttpRequest) -> str:
    return clean(request.GET.get("q", ""))[:MAX_QUERY_LENGTH]


def named_in(request: HttpRequest, parameter: str) -> QuerySet[Authority]:
    return Authority.objects.filter(pk=row_number(request.GET.get(parameter, "")) or 0)


def _found(request: HttpRequest) -> QuerySet[Authority]:
    kind = request.GET.get("kind", "")
    found = finding.search(query_of(request), [kind] if kind in Authority.Kind.values else [])
    return finding.with_look_alikes(found) if kind == ALIKE else found


def _templates_for(work: Authority) -> dict[str, Template]:
    """Those that can name the work, and that make the type of record which its editions are."""
    types = {str(record.current.marc_record().leader)[6] for record in work.editions().with_revision()[:LISTED]}
    found: dict[str, Template] = {}
    for name, version in templates_in_use().items() if work.kind == Authority.Kind.WORK else ():
        template = version.policy.template(name)
        made = {control.start[6] for control in template.profile.controls.values() if control.tag == LEADER}
        if (path := work_path(template.profile)) and (made & types or not types):
            found |= {name: template} if can_hold(template.profile, path, work.heading) else {}
    return found

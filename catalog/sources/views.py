"""Searching the sources from the start screen, and opening what they find."""

import io
import json
from collections.abc import Iterator
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, HttpResponseBadRequest, HttpResponseBase, StreamingHttpResponse
from django.middleware.csrf import get_token
from django.shortcuts import redirect
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import translation
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET, require_POST

from catalog.accounts.library import offered_templates
from catalog.models import CopySource
from catalog.serializers.formats import read_records
from catalog.site.language import say
from catalog.site.requests import signed_in
from catalog.sources.copies import Copy
from catalog.sources.query import TITLE, clauses_of, year_in
from catalog.sources.reply import PAGE, Reply
from catalog.sources.searching import replies
from catalog.wizard import opening
from catalog.wizard.once import begun_once
from profiles.document.display import Display
from profiles.marc21.text import clean
from profiles.messages import Problem


@never_cache
@require_GET
def search(request: HttpRequest) -> HttpResponseBase:
    """A line of JSON for each source, as it answers. One request holds one of the server's threads, however many."""
    text, year = clean(request.GET.get("q", "")), year_in(request.GET.get("year", ""))
    only, first = request.GET.get("source", ""), request.GET.get("first", "1")
    if not text or not all(number.isdecimal() and len(number) < 10 for number in (only or "0", first)):
        return HttpResponseBadRequest()
    sources = list(CopySource.objects.filter(enabled=True, **({"pk": int(only)} if only else {})))
    clauses, position = clauses_of(text, year), max(int(first), 1)
    # The reply is drawn after the middleware has returned.
    language, token = translation.get_language(), get_token(request)

    def lines() -> Iterator[str]:
        for source, reply in replies(sources, clauses, position):
            again = {"q": text, "year": year, "source": source.pk}
            with translation.override(language):
                context = shown(reply, position) | {
                    "csrf_token": token,
                    "by_title": clauses[0].kind == TITLE,
                    "again": reverse("sources:search", query=again | {"first": position}),
                    "more": reverse("sources:search", query=again | {"first": position + PAGE}),
                }
                html = render_to_string("sources/reply.html", context)
            yield json.dumps({"source": source.pk, "html": html}) + "\n"

    return StreamingHttpResponse(lines(), content_type="application/x-ndjson", headers={"X-Accel-Buffering": "no"})


def shown(reply: Reply, first: int = 1) -> dict[str, Any]:
    """What `sources/reply.html` needs."""
    offered = (version.policy.template(name).profile.display for name, version in offered_templates())
    display = next(offered, None) or Display()
    return {
        "reply": reply,
        "copies": [Copy(record, display) for record in reply.records],
        "first": first,
        "left": max(reply.total - (first + PAGE - 1), 0),
    }


@require_POST
def open_copy(request: HttpRequest) -> HttpResponse:
    try:
        marc = next(read_records(io.BytesIO(request.POST.get("marc", "").encode())))
        if isinstance(marc, Problem):
            raise marc
        return redirect(begun_once(request, opening.draft_from_copy(signed_in(request), marc)))
    except Problem as problem:
        messages.warning(request, say(problem.message))
        return redirect("start")

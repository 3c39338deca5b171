"""A step is one form. Every post saves it, and `do` may ask for one thing more."""

import secrets
from contextlib import suppress
from dataclasses import asdict
from functools import lru_cache
from typing import Any

from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBadRequest, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import translation
from django.utils.translation import gettext as _
from django.views.decorators.cache import cache_control, never_cache
from django.views.decorators.clickjacking import xframe_options_sameorigin
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import require_http_methods, require_POST
from django_htmx.http import HttpResponseClientRedirect

from catalog.exchange import copies
from catalog.links.listing import relations_of
from catalog.models import Draft
from catalog.quality import acting
from catalog.reviews import queue
from catalog.search.query import MAX_QUERY_LENGTH
from catalog.site.language import say
from catalog.site.requests import changes_only_its_draft, signed_in
from catalog.wizard import drafts, stale, workbooks
from catalog.wizard.advice import Advice
from catalog.wizard.explanation import Explanation
from catalog.wizard.offers import Offer, offers
from catalog.wizard.outcome import changes_to_record
from catalog.wizard.page import REVIEW, Page, compositions, consult
from catalog.wizard.picking import ALL, pick, suggestions_for, token_of
from catalog.wizard.posted import read_step
from catalog.wizard.review import answers_by_step
from catalog.wizard.terms import suggestions
from profiles.answers.document import AnswersDocument, copied
from profiles.answers.editing import Editor
from profiles.document.schema import Profile
from profiles.elements import Workbook
from profiles.engine.overrides import objection
from profiles.engine.proposals import follow_proposals
from profiles.marc21.text import clean
from profiles.models import ProfileVersion

EDITS = ("add", "remove", "up", "down", "copy", "at")
A_YEAR = 365 * 24 * 3600


# The profile editor shows the wizard in a frame.
@xframe_options_sameorigin
@gzip_page
@never_cache
@require_http_methods(["GET", "POST"])
def step(request: HttpRequest, pk: int, step: str) -> HttpResponse:
    with workbooks.borrowed(pk) as workbook:
        return (_save if request.method == "POST" else _show)(request, pk, step, workbook)


def _show(request: HttpRequest, pk: int, step: str, workbook: Workbook) -> HttpResponse:
    try:
        draft = _own_draft(request, pk, step)
    except Http404:
        if Draft.objects.filter(pk=pk).exists():
            raise
        messages.info(request, _("That draft is no longer open: it was finished or discarded."))
        return redirect("home")
    document, focus = draft.answers_document(), request.GET.get("at", "")
    with suppress(LookupError, ValueError):
        Editor(draft.profile, document).reveal(focus)
    page = Page(draft, step, document, workbook)
    context = page.context(focus=focus) | {
        "page_id": secrets.token_hex(8),
        "offers": _offers(draft.profile, step, translation.get_language()),
    }
    if step != REVIEW:
        context |= {"sections": page.form.sections(focus=focus), "hint": draft.profile.steps[step].hint}
        if draft.record and step == [*draft.profile.steps][-1]:
            context["incoming"] = relations_of(draft.record, own=False)
        return render(request, "wizard/step.html", context)
    context |= {
        **page.findings.for_review(),
        "errors": page.errors,
        "answers": answers_by_step(draft.profile, document.answers),
        "has_reviewers": queue.has_reviewers(draft.owner),
    }
    if drafts.base_has_changed(draft):
        context |= {"base_has_changed": True, "changes": changes_to_record(draft, page.compositions)}
    return render(request, "wizard/review.html", context)


@changes_only_its_draft
def _save(request: HttpRequest, pk: int, step: str, workbook: Workbook) -> HttpResponse:
    draft = _own_draft(request, pk, step)
    if _is_stale(request, draft):
        return stale.refusal(request, stale.in_step(request, draft, step))
    profile, before, document = draft.profile, draft.answers_document(), draft.answers_document()
    # First, while the workbook is still as the last save left it.
    earlier = compositions(draft, before, workbook)
    document.answers |= read_step(profile, step, request.POST, document.answers)
    verb, _colon, target = request.POST.get("do", "").partition(":")
    try:
        focus = _edit(Editor(profile, document), verb, target)
        destination = _destination(profile, verb, target) or step
        # Before a pick, since the names that a known work brings need no proposing.
        follow_proposals(profile, before, document, workbook)
        typed = copied(document.answers) if verb == "pick" else document.answers
        if verb == "pick":
            focus = _pick(draft, document, target)
    except (LookupError, ValueError):
        return HttpResponseBadRequest()

    if step == REVIEW:
        copies.keep_typed(draft, request.POST)
    draft.step = destination
    if destination != step or verb == "step":
        left = profile.steps if destination == REVIEW else [step]
        draft.steps_left = list(dict.fromkeys([*draft.steps_left, *left]))
    page = Page(draft, step, document, workbook)
    drafts.store(draft, document, page.title, request.POST.get("page", "")[:40])
    if verb in acting.VERBS:
        acting.act_in_draft(draft, page.findings.all, verb, target)
        del page.findings
    if verb == "fix" or (verb in ("pick", *acting.VERBS) and step == REVIEW):
        return _go(request, reverse("step", args=[pk, step]))
    if destination != step:
        return _go(request, reverse("step", args=[pk, destination], query={"at": focus} if focus else None))

    if verb == "read":
        context = page.context(reading=target)
    else:
        context = page.context(earlier, focus, request.POST.get("reading", ""))
    context["record_changed"] = verb != "" or document != before
    if verb in (*EDITS, "open", "pick"):
        changed = {name for name, answer in document.answers.items() if answer != typed.get(name)}
        context["redrawn"] = page.form.sections({target.partition(".")[0], *changed}, focus)
    if verb == "why":
        with suppress(KeyError):
            context["explanation"] = Explanation(profile, page.find(target)[0])
    return render(request, "wizard/saved.html", context)


@lru_cache(maxsize=200)
def _offers(profile: Profile, step: str, _language: str | None) -> tuple[Offer, ...]:
    return offers(profile, step)


def _edit(editor: Editor, verb: str, path: str) -> str:
    """Do what the button asked, and give the path that should have the focus."""
    match verb:
        case "add":
            return editor.add(path)
        case "remove":
            return editor.remove(path) or path.partition(".")[0]
        case "up" | "down":
            return editor.move(path, -1 if verb == "up" else 1)
        case "copy":
            editor.copy_previous(path)
            return path
        case "at" | "open":
            editor.reveal(path)
            return path
    return ""


def _pick(draft: Draft, document: AnswersDocument, target: str) -> str:
    path, _dot, token = target.rpartition(".")
    draft.profile.questions_along(path)
    picks = {path: token}
    if token == ALL:
        sure = Advice(consult(draft, document)).sure_picks(path)
        picks = {entry: token_of(authority) for entry, authority in sure.items()}
    document.known = None
    for entry, picked in picks.items():
        pick(Editor(draft.profile, document), entry, picked, draft.record)
    return path


def _destination(profile: Profile, verb: str, target: str) -> str | None:
    if verb == "step":
        return {name: name for name in (*profile.steps, REVIEW)}[target]
    return profile.step_of(target) if verb in EDITS else None


@require_POST
@changes_only_its_draft
def overrule(request: HttpRequest, pk: int) -> HttpResponse:
    """Replace a derived value, decline a field, or go back to the proposal."""
    step = request.POST.get("step", "")
    draft = _own_draft(request, pk, step)
    if _is_stale(request, draft):
        return stale.refusal(request, stale.in_step(request, draft, step))
    document, key = draft.answers_document(), request.POST.get("key", "")
    before = Page(draft, step, document)
    try:
        field, part = before.find(key or "?")
    except KeyError:
        return HttpResponseBadRequest()
    text = "".join(request.POST.getlist("value"))
    complaint = None
    if "restore" in request.POST:
        document.overrule(key, None)
    elif part is None:
        document.overrule(key, False)
    elif not (complaint := objection(part, text)):
        document.overrule(key, text)
    page = Page(draft, step, document)
    drafts.store(draft, document, page.title, request.POST.get("page", "")[:40])
    context: dict[str, Any] = page.context(before.compositions, reading=request.POST.get("reading", "")) | {
        "record_changed": True,
        "close_explanation": not complaint,
    }
    if complaint:
        context |= {
            "explanation": Explanation(draft.profile, field),
            "refused": {"key": key, "text": text, "why": say(complaint)},
        }
    return render(request, "wizard/saved.html", context)


@require_POST
@transaction.atomic
def finish(request: HttpRequest, pk: int) -> HttpResponse:
    draft = signed_in(request).drafts.filter(pk=pk).first()
    if draft is None or draft.trial:
        # A second click finds that the first has finished it.
        return redirect("home")
    unseen_change = drafts.base_has_changed(draft) and not _has_seen_record(request, draft)
    if unseen_change or request.POST.get("version") != str(draft.version):
        messages.warning(
            request, _("The record changed after this page was opened. Look at it again before finishing.")
        )
    elif not Page(draft, REVIEW, draft.answers_document()).errors and copies.are_cleared(draft):
        if draft.owner.needs_approval or "review" in request.POST:
            queue.ask(draft)
            messages.success(request, _("It has been sent for review."))
            return redirect("home")
        records = drafts.finish(draft)
        if len(records) == 1:
            messages.success(request, _("The record is finished and saved."))
            return redirect(records[0])
        messages.success(request, _("%(count)s records are finished and saved.") % {"count": len(records)})
        return redirect(reverse("selection", query={"record": [record.pk for record in records]}))
    return redirect("step", pk, REVIEW)


@require_POST
def discard(request: HttpRequest, pk: int) -> HttpResponse:
    get_object_or_404(signed_in(request).drafts, pk=pk).delete()
    messages.success(request, _("The draft has been discarded."))
    return redirect("home")


@cache_control(private=True, max_age=A_YEAR)
def terms(request: HttpRequest, digest: str, name: str, language: str) -> HttpResponse:
    """A type-ahead list. Its address names a profile version, so the browser may keep it."""
    version = ProfileVersion.objects.filter(digest=digest).defer("document").first()
    if version is None or name not in version.policy.profile.vocabularies:
        raise Http404
    with translation.override("en" if language == "en" else "es"):
        return JsonResponse(suggestions(version.policy.profile.vocabulary(name)), safe=False)


def suggest(request: HttpRequest, pk: int, path: str) -> HttpResponse:
    """What the catalogue has that begins as `q`, for the entry at `path`."""
    draft = _own_draft(request, pk, REVIEW)
    query = clean(request.GET.get("q", ""))[:MAX_QUERY_LENGTH]
    try:
        found = suggestions_for(draft.profile, path, query, draft.record) if query else []
    except LookupError:
        raise Http404 from None
    return JsonResponse([asdict(suggestion) for suggestion in found], safe=False)


def _own_draft(request: HttpRequest, pk: int, step: str) -> Draft:
    own = signed_in(request).drafts.select_related("profile_version", "base__record", "review")
    # A version's document is long, and is read once in the life of a process.
    draft = get_object_or_404(own.defer("profile_version__document"), pk=pk)
    if step != REVIEW and step not in draft.profile.steps:
        raise Http404
    return draft


def _is_stale(request: HttpRequest, draft: Draft) -> bool:
    data = request.POST
    return "force" not in data and drafts.is_out_of_date(draft, data.get("version", ""), data.get("page", "?"))


def _has_seen_record(request: HttpRequest, draft: Draft) -> bool:
    return draft.record is not None and request.POST.get("replace") == str(draft.record.current.number)


def _go(request: HttpRequest, url: str) -> HttpResponse:
    return HttpResponseClientRedirect(url) if request.headers.get("HX-Request") else redirect(url)

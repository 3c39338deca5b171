"""The MARC view. Every post saves the text, and `do` may ask for one thing more."""

import re
import secrets
from collections.abc import Callable
from functools import wraps
from hashlib import sha256

from django.contrib import messages
from django.db import transaction
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBadRequest
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET, require_http_methods, require_POST
from django_htmx.http import HttpResponseClientRedirect

from catalog.marcview.findings import findings_on
from catalog.marcview.help import LINE_START, help_on
from catalog.marcview.text import TypedRecord, as_stored, text_of
from catalog.models import Draft, MarcText, Record
from catalog.quality.accepting import accept, withdraw
from catalog.quality.showing import ACCEPT, FIX, WITHDRAW
from catalog.site.language import say
from catalog.site.requests import signed_in
from catalog.wizard import drafts, stale
from catalog.wizard.opening import marc_of, take_marc
from catalog.wizard.page import REVIEW, compositions
from profiles.marc21.mnemonic import field_to_line
from profiles.messages import Message, Problem

BACK, DISCARD = "back", "discard"
_KEY = re.compile("[0-9a-f]{32}")


@never_cache
@require_http_methods(["GET", "POST"])
def edit(request: HttpRequest, pk: int) -> HttpResponse:
    return _save(request, pk) if request.method == "POST" else _show(request, pk)


@require_POST
def edit_record(request: HttpRequest, pk: int) -> HttpResponse:
    draft = drafts.draft_for_editing(get_object_or_404(Record.objects.live(), pk=pk), signed_in(request))
    return redirect(_address(draft.pk, REVIEW))


@never_cache
@require_GET
def all_findings(request: HttpRequest, pk: int) -> HttpResponse:
    """On the text as it was last saved. The policy is slow to check, and no save should wait behind it."""
    draft = _own_draft(request, pk, Draft.objects.all())
    typed = _typed(draft, _saved_text(draft))
    context = {"draft": draft, "findings": findings_on(draft, typed, with_policy=True)}
    return render(request, "marcview/findings.html", context)


@require_GET
def tag_help(request: HttpRequest) -> HttpResponse:
    line, column, code, leader = (
        request.GET.get(name, "")[:LINE_START] for name in ("line", "column", "code", "leader")
    )
    return render(
        request, "marcview/help.html", {"help": help_on(line, int(column) if column.isdecimal() else 0, code, leader)}
    )


def after_marc_text(step_view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """The wizard's answers are out of date while there is text that it has not taken."""

    @wraps(step_view)
    def guarded(request: HttpRequest, pk: int, step: str) -> HttpResponse:
        if request.method == "GET" and MarcText.objects.filter(draft=pk, draft__owner=signed_in(request)).exists():
            messages.info(
                request, _("This draft has changes in the MARC view. Take them to the wizard, or discard them.")
            )
            return redirect(_address(pk, step))
        response = step_view(request, pk, step)
        # A page from before the text is stale, and saves only when its own answers are chosen instead.
        if "force" in request.POST and response.status_code < 400:
            _drop_text(request, Draft.objects.get(pk=pk))
        return response

    return guarded


def _show(request: HttpRequest, pk: int) -> HttpResponse:
    if not Draft.objects.filter(pk=pk).exists():
        messages.info(request, _("That draft is no longer open: it was finished or discarded."))
        return redirect("home")
    draft = _own_draft(request, pk, Draft.objects.all())
    stored = MarcText.objects.filter(draft=draft).first()
    if not stored and len(compositions(draft, draft.answers_document())) > 1:
        messages.info(request, _("This draft makes several records. Finish them, and then edit each one as MARC."))
        return redirect(_wizard_address(request, draft))
    text = stored.text if stored else text_of(marc_of(draft))
    context = {
        "draft": draft,
        "text": text,
        "untouched": "" if stored else _digest(text),
        "page_id": secrets.token_hex(8),
        "findings": findings_on(draft, _typed(draft, text), with_policy=False),
        "state": {"version": draft.version},
    }
    return render(request, "marcview/edit.html", context)


def _save(request: HttpRequest, pk: int) -> HttpResponse:
    data = request.POST
    if "text" not in data:
        return HttpResponseBadRequest()
    text, (verb, _colon, key) = as_stored(data["text"]), data.get("do", "").partition(":")
    with transaction.atomic():
        draft = _own_draft(request, pk, Draft.objects.select_for_update(of=["self"]))
        if "force" not in data and drafts.is_out_of_date(draft, data.get("version", ""), data.get("page", "?")):
            return stale.refusal(request, stale.in_text(_saved_text(draft), text))
        is_newer = _keep(request, draft, text)
        if verb == DISCARD:
            _drop_text(request, draft)
        elif verb == ACCEPT and _KEY.fullmatch(key):
            accept(draft, key, signed_in(request))
        elif verb == WITHDRAW and _KEY.fullmatch(key):
            withdraw(draft, key)

    # Reading and checking the record take a moment, for which no other writer should wait.
    typed, refusal = _typed(draft, text), ""
    if verb == BACK and is_newer:
        try:
            _take(draft, typed)
            # Another tab may have saved a newer text meanwhile.
            _drop_text(request, draft, text=text)
        except Problem as problem:
            refusal = say(problem.message)
    if verb in (BACK, DISCARD) and not refusal:
        return HttpResponseClientRedirect(_wizard_address(request, draft))
    findings = findings_on(draft, typed, with_policy=False)
    # The page makes the change itself, so that it can be undone like typing.
    fix = verb == FIX and (findings.fix(key) or findings_on(draft, typed, with_policy=True).fix(key))
    state = {"version": draft.version, "fixed": fix and typed.with_fix(fix)}
    return render(request, "marcview/saved.html", {"findings": findings, "refusal": refusal, "state": state})


def _keep(request: HttpRequest, draft: Draft, text: str) -> bool:
    """Store the text, unless it was only looked at. Say whether it is newer than the answers."""
    stored = MarcText.objects.filter(draft=draft).first()
    if not stored and "force" not in request.POST and _digest(text) == request.POST.get("untouched"):
        return False
    if not stored or stored.text != text:
        MarcText(draft=draft, text=text).save()
        _count_change(request, draft)
    return True


def _take(draft: Draft, typed: TypedRecord) -> None:
    if typed.unreadable:
        number = typed.unreadable[0][0]
        raise Problem(Message("Line %(number)s cannot be read. Mend it, or discard the changes.", number=number))
    if not typed.record.fields:
        raise Problem(Message("The record has no fields. Type them, or discard the changes."))
    if text_of(typed.record) != text_of(held := marc_of(draft)):
        # An untouched line stays the field that it was, even with a subfield code that text cannot tell from its data.
        fields = {field_to_line(field): field for field in held.fields}
        typed.record.fields = [fields.get(field_to_line(field), field) for field in typed.record.fields]
        take_marc(draft, typed.record)


@transaction.atomic
def _drop_text(request: HttpRequest, draft: Draft, **only_if: str) -> None:
    if MarcText.objects.filter(draft=draft, **only_if).delete()[0]:
        _count_change(request, draft)


def _count_change(request: HttpRequest, draft: Draft) -> None:
    """It puts every other page of the draft out of date, as a changed answer does."""
    draft.version, draft.saved_by_page = draft.version + 1, request.POST.get("page", "")[:40]
    draft.begun_by = ""
    draft.save(update_fields=["version", "saved_by_page", "begun_by", "updated_at"])


def _saved_text(draft: Draft) -> str:
    stored = MarcText.objects.filter(draft=draft).first()
    return stored.text if stored else text_of(marc_of(draft))


def _typed(draft: Draft, text: str) -> TypedRecord:
    return TypedRecord(text, lambda: str(marc_of(draft).leader))


def _own_draft(request: HttpRequest, pk: int, among: QuerySet[Draft]) -> Draft:
    draft = get_object_or_404(among.select_related("profile_version", "base__record"), pk=pk, owner=signed_in(request))
    if draft.trial:
        raise Http404
    return draft


def _digest(text: str) -> str:
    return sha256(text.encode()).hexdigest()


def _address(pk: int, step: str) -> str:
    return reverse("marcview:edit", args=[pk], query={"from": step})


def _wizard_address(request: HttpRequest, draft: Draft) -> str:
    step = request.GET.get("from", "")
    return reverse("step", args=[draft.pk, step if step in (*draft.profile.steps, REVIEW) else draft.step])

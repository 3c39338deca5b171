"""The start screen: one box for a number or a title, what the catalogue has like it, and the templates."""

import re

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalog.accounts.library import offered_templates, templates_in_use
from catalog.models import CopySource
from catalog.search.duplicates import duplicates_of
from catalog.search.query import Search
from catalog.site.requests import signed_in
from catalog.sources.query import year_in
from catalog.wizard import drafts
from catalog.wizard.once import begun_once
from profiles.answers.document import AnswersDocument, Entry
from profiles.checks.answers import Finding, check_answers
from profiles.document.questions import Element
from profiles.document.schema import Profile, Template
from profiles.elements import item_scope
from profiles.marc21.text import clean

MATCHES = 5
LAST_TEMPLATE = "last_template"
_LOOKS_LIKE_A_NUMBER = re.compile(r"(ISBN\S*)?[\d\s:-]{9,}X?", re.IGNORECASE)
_LOOKS_LIKE_AN_ISBN = re.compile(r"ISBN.*|97[89]\d{9,11}|\d{8,10}X?", re.IGNORECASE)


def start(request: HttpRequest) -> HttpResponse:
    query = clean(request.GET.get("q", ""))
    year = year_in(request.GET.get("year", ""))
    templates = [version.policy.template(name) for name, version in offered_templates()]
    # Templates that have a place for the number typed come first, then the last one used, then the reader's language.
    suits = {template.id: _suits(template.profile, query) for template in templates if query}
    last = request.session.get(LAST_TEMPLATE)
    language = get_language()
    templates.sort(key=lambda one: (not suits.get(one.id), one.id != last, one.profile.grammar.language != language))
    by_policy: dict[str, list[Template]] = {}
    for template in templates:
        by_policy.setdefault(template.profile.id, []).append(template)
    context: dict[str, object] = {
        "query": query,
        "year": year,
        "templates": templates,
        "policies": list(by_policy.values()),
        "sources": list(CopySource.objects.filter(enabled=True)),
    }
    if query and templates:
        profile = templates[0].profile
        answers = starting_answers(profile, query)
        is_number = any(profile.elements[name].kind == "identifier" for name in answers)
        duplicates = duplicates_of(query, year, MATCHES)
        similar = [] if is_number or any(found.reason == "number" for found in duplicates) else Search(query)[:MATCHES]
        findings = _doubts(profile, answers) if is_number else []
        context |= {
            "duplicates": duplicates,
            "matches": [record for record in similar if all(found.record != record for found in duplicates)],
            "findings": findings,
            # The page asks them itself, so that they never hold it up. A mistyped number is not worth asking for.
            "asks_sources": bool(context["sources"]) and not findings,
        }
    return render(request, "wizard/start.html", context)


@require_POST
def begin(request: HttpRequest) -> HttpResponse:
    template_id = request.POST.get("template", "")
    if not (version := templates_in_use(request.GET.get("profile", "")).get(template_id)):
        if "profile" not in request.GET:
            raise Http404
        messages.warning(request, _("That template is no longer offered. Choose another."))
        return redirect("start")
    request.session[LAST_TEMPLATE] = template_id
    answers = starting_answers(version.policy.template(template_id).profile, clean(request.POST.get("q", "")))
    return redirect(begun_once(request, drafts.new_draft(signed_in(request), version, template_id, answers)))


def starting_answers(profile: Profile, text: str) -> Entry:
    """Put what was typed where it belongs: in the identifier that it is valid as, or else in the title."""
    if not text:
        return {}
    if answers := _as_valid_number(profile, text):
        return answers
    if _LOOKS_LIKE_A_NUMBER.fullmatch(text) and (numbers := _as_numbers(profile, text)):
        return numbers[0]
    return as_title(profile, text)


def as_title(profile: Profile, text: str) -> Entry:
    for name, element in profile.elements.items():
        if any(pattern.tag.constant == "245" for pattern in element.writes.values()):
            return _answer(name, element, next(iter(element.inputs)), text)
    return {}


def _suits(profile: Profile, text: str) -> bool:
    """A mistyped ISBN still belongs to a book, even when it happens to be a valid barcode."""
    if _LOOKS_LIKE_AN_ISBN.fullmatch(re.sub(r"[\s-]", "", text)):
        return any(profile.elements[name].settings.get("scheme") == "isbn" for name in starting_answers(profile, text))
    return bool(_as_valid_number(profile, text))


def _as_numbers(profile: Profile, text: str) -> list[Entry]:
    elements = profile.elements.items()
    return [_answer(name, element, "number", text) for name, element in elements if element.kind == "identifier"]


def _as_valid_number(profile: Profile, text: str) -> Entry | None:
    for answers in _as_numbers(profile, text):
        if item_scope(profile, AnswersDocument(template="", answers=answers)).get(f"{next(iter(answers))}.valid"):
            return answers
    return None


def _answer(name: str, element: Element, input_name: str, text: str) -> Entry:
    return {name: [{input_name: text}] if element.repeat else {input_name: text}}


def _doubts(profile: Profile, answers: Entry) -> list[Finding]:
    findings = check_answers(profile, AnswersDocument(template="", answers=answers))
    return [finding for finding in findings if finding.element in answers]

"""Refusing a save from a page that is out of date, with both versions of whatever differs."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _

from catalog.exchange import copies
from catalog.models import Draft
from catalog.upgrades.comparison import compared
from catalog.wizard.findings import place_name
from catalog.wizard.posted import read_step
from catalog.wizard.review import answer_words
from profiles.answers.document import child_path
from profiles.answers.editing import starting_answer
from profiles.document.questions import Question
from profiles.document.schema import Profile


@dataclass(frozen=True)
class Disagreement:
    place: str
    saved: str
    typed: str


def refusal(request: HttpRequest, disagreements: Iterable[Disagreement]) -> HttpResponse:
    return render(request, "wizard/both_versions.html", {"disagreements": list(disagreements)}, status=409)


def in_step(request: HttpRequest, draft: Draft, step: str) -> Iterator[Disagreement]:
    profile, answers = draft.profile, draft.answers_document().answers
    for name, posted in read_step(profile, step, request.POST, answers).items():
        element = profile.elements[name]
        stored = answers.get(name) or starting_answer(element)
        saved, typed = (dict(_inputs(profile, element, name, answer)) for answer in (stored, posted))
        for path in saved | typed:
            if saved.get(path, "") != typed.get(path, ""):
                yield Disagreement(place_name(profile, path), saved.get(path, ""), typed.get(path, ""))
    if "barcode" in request.POST:
        both = (copies.shown_in(draft), copies.posted_rows(request.POST))
        held, given = ("\n".join(f"{row.call_number} {row.barcode}".strip() for row in rows) for rows in both)
        if held != given:
            yield Disagreement(_("Copies"), held, given)


def in_text(saved: str, typed: str) -> Iterator[Disagreement]:
    """Of the MARC view, by tag."""
    rows = [row for row in compared(saved.splitlines(), typed.splitlines(), str) if row.state and row.line.strip()]
    for tag in dict.fromkeys(row.line.lstrip("=")[:3] for row in rows):
        own = [row for row in rows if row.line.lstrip("=")[:3] == tag]
        yield Disagreement(tag, *("\n".join(r.line for r in own if r.state == state) for state in ("removed", "added")))


def _inputs(profile: Profile, question: Question, path: str, answer: Any) -> Iterator[tuple[str, str]]:
    """Each input's path, with its answer in words."""
    if isinstance(answer, list):
        for at, item in enumerate(answer):
            yield from _inputs(profile, question, child_path(path, at), item)
    elif isinstance(answer, dict):
        for name, inner in question.inputs.items():
            yield from _inputs(profile, inner, child_path(path, name), answer.get(name, inner.default))
    elif answer is not None:
        yield path, " ".join(answer_words(profile, question, answer))

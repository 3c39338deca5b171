"""What the library's recent records answered to the questions that are `remembered`, for the browser to suggest."""

from collections.abc import Iterator
from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404
from django.views.decorators.gzip import gzip_page

from catalog.models import Record
from catalog.site.language import say
from catalog.site.requests import signed_in
from catalog.wizard.terms import has_type_ahead
from profiles.answers.document import Entry, child_path
from profiles.document.questions import Question
from profiles.document.schema import Profile

RECORDS_READ = 300


@gzip_page
def remembered(request: HttpRequest, pk: int) -> HttpResponse:
    """By question, each answer once: the cataloguer's own before the others', and the latest first."""
    user = signed_in(request)
    profile = get_object_or_404(user.drafts, pk=pk).profile
    made_here = Record.objects.live().filter(source="").order_by("-pk")[:RECORDS_READ]
    recent = sorted(made_here.values_list("revision__author", "revision__document"), key=lambda row: row[0] != user.pk)
    found: dict[str, dict[tuple[str, ...], dict[str, Any]]] = {}
    for at, (author, document) in enumerate(recent):
        for question, text, fellows in _answers_in(profile, profile.item, document.get("answers"), ""):
            suggestion = {"text": text, "fellows": fellows, "in_last_record": at == 0 and author == user.pk}
            found.setdefault(question, {}).setdefault((text, *fellows.values()), suggestion)
    return JsonResponse({question: list(answers.values()) for question, answers in found.items()})


def _answers_in(profile: Profile, group: Question, entry: Any, path: str) -> Iterator[tuple[str, str, dict[str, str]]]:
    """The record may follow another profile, so only what has the shape of this one's questions is taken."""
    for name, answer in entry.items() if isinstance(entry, dict) else ():
        question = group.inputs.get(name)
        if question is None or not (question.inputs or question.remembered):
            continue
        for item in answer if isinstance(answer, list) else [answer]:
            if question.inputs:
                yield from _answers_in(profile, question, item, child_path(path, name))
            elif item and isinstance(item, str):
                yield child_path(path, name), item, _fellows(profile, group, entry, question.comes_with)


def _fellows(profile: Profile, group: Question, entry: Entry, names: list[str]) -> dict[str, str]:
    """Each as its input would hold it. A library's profile may have removed one."""
    fellows = {}
    for name in filter(group.inputs.__contains__, names):
        question, answer = group.inputs[name], entry.get(name)
        if question.type == "choice" and isinstance(answer, str):
            vocabulary = profile.vocabulary(question.choices or "")
            term = vocabulary.terms.get(answer)
            answer = term and (say(term.label) if has_type_ahead(vocabulary) else term.key)
        fellows[name] = answer if isinstance(answer, str) else ""
    return fellows

"""A step's form, as posted, to answers. Inputs are named by their path: `agents.0.surname`."""

import json
from collections.abc import Mapping
from itertools import takewhile
from typing import Any

from django.core.exceptions import BadRequest
from django.http import QueryDict

from catalog.wizard.terms import has_type_ahead
from profiles.answers.document import Entry, check_shape, child_path
from profiles.answers.editing import MAX_ENTRIES, starting_answer
from profiles.document.questions import Question
from profiles.document.schema import Profile
from profiles.marc21.text import clean
from profiles.messages import Problem
from profiles.values.typed import clean_answer

#: Names the groups and checkboxes on the page, which otherwise may post nothing.
PRESENT = "present"


def read_step(profile: Profile, step: str, data: QueryDict, answers: Entry) -> Entry:
    """The answers to each element that was on the page. What it asks in other steps stays as in `answers`."""
    asked = {name: element for name, element in profile.elements.items() if step in element.steps}
    posted = _Reader(profile, data).entry(asked, "")
    for name, answer in posted.items():
        element = asked[name]
        stored = answers.get(name) or starting_answer(element)
        for entry, old in zip(*((answer, stored) if element.repeat else ([answer], [stored])), strict=False):
            entry.update({key: old[key] for key in old if (element.inputs[key].step or element.step) != step})
    return posted


class _Reader:
    def __init__(self, profile: Profile, data: QueryDict) -> None:
        self.profile = profile
        self.data = data
        self.on_page = {*data, *data.getlist(PRESENT)}

    def entry(self, questions: Mapping[str, Question], path: str) -> Entry:
        entry = {}
        for name, question in questions.items():
            place = child_path(path, name)
            if not question.repeat:
                if place in self.on_page:
                    entry[name] = self.item(question, place)
            elif places := list(
                takewhile(self.on_page.__contains__, (child_path(place, at) for at in range(MAX_ENTRIES)))
            ):
                entry[name] = [self.item(question, item) for item in places]
        return entry

    def item(self, question: Question, path: str) -> Any:
        if question.caption and question.repeat and path in self.data:
            return _undrawn(question, self.data.get(path, ""))
        if question.inputs:
            return self.entry(question.inputs, path)
        if question.type == "flag":
            return path in self.data
        text = clean_answer(question, self.data.get(path, ""))
        if question.type == "choice" and text:
            vocabulary = self.profile.vocabulary(question.choices or "")
            # A list posts a key, and a type-ahead what was typed. What matches nothing is kept, to be corrected.
            term = vocabulary.guess(text) if has_type_ahead(vocabulary) else vocabulary.terms.get(text)
            return term.key if term else text
        return text


def _undrawn(question: Question, posted: str) -> Any:
    """An entry that was not opened comes back as the page was given it."""
    try:
        entry = _cleaned(json.loads(posted, parse_float=str, parse_constant=str))
        check_shape(question, [entry])
    except (ValueError, RecursionError, Problem):
        raise BadRequest from None
    return entry


def _cleaned(answer: Any) -> Any:
    if isinstance(answer, dict):
        return {name: _cleaned(inner) for name, inner in answer.items()}
    if isinstance(answer, list):
        return [_cleaned(item) for item in answer]
    return clean(answer) if isinstance(answer, str) else answer

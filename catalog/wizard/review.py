"""The answers in words, for the last look before finishing."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from catalog.site.language import say
from catalog.wizard.findings import place_name
from profiles.answers.document import Entry, child_path, is_blank
from profiles.document.questions import Question
from profiles.document.schema import Profile, Step
from profiles.values.typed import choice

#: A path, its label, its question and the answer.
Row = tuple[str, str, Question, Any]


@dataclass(frozen=True)
class Answered:
    path: str
    label: str
    words: list[str]


def answers_by_step(profile: Profile, answers: Entry) -> list[tuple[Step, list[Answered]]]:
    steps: dict[str, list[Answered]] = {name: [] for name in profile.steps}
    for name, element in profile.elements.items():
        answer = answers.get(name)
        if not answer or answer == element.default:
            continue
        for at, entry in enumerate(answer) if element.repeat else [(None, answer)]:
            path = name if at is None else child_path(name, at)
            if len(element.steps) == 1:
                rows: list[Row] = [(path, say(element.label), element, entry)]
            else:
                rows = list(_rows(profile, element, entry, path))
            for place, label, question, given in rows:
                if (
                    given != question.default
                    and (words := list(answer_words(profile, question, given)))
                    and not is_blank(question, given)
                ):
                    steps[profile.step_of(place)].append(Answered(place, label, words))
    return [(profile.steps[name], answered) for name, answered in steps.items() if answered]


def _rows(profile: Profile, element: Question, entry: Entry, path: str) -> Iterator[Row]:
    """An entry that spans steps is too long for one row: each input has one, and so has each repeated group."""
    for name, question in element.inputs.items():
        answer, place = entry.get(name), child_path(path, name)
        if question.inputs and isinstance(answer, list):
            for at, group in enumerate(answer):
                yield child_path(place, at), place_name(profile, child_path(place, at)), question, group
        elif answer is not None:
            yield place, place_name(profile, place), question, answer


def answer_words(profile: Profile, question: Question, answer: Any) -> Iterator[str]:
    if isinstance(answer, list):
        yield from (word for item in answer for word in answer_words(profile, question, item))
    elif isinstance(answer, dict):
        yield from _entry_words(profile, question, answer)
    elif not is_blank(question, answer):
        term = choice(profile, question, str(answer)) if question.type == "choice" else None
        yield say(question.label) if question.type == "flag" else say(term.label) if term else str(answer)


def _entry_words(profile: Profile, question: Question, entry: Entry) -> list[str]:
    said: list[str] = []
    for name, inner in question.inputs.items():
        if name in entry and (inner.repeat or entry[name] != inner.default):
            words = list(answer_words(profile, inner, entry[name]))
            # A number means nothing without its label.
            is_number = inner.type in ("number", "decimal", "year") or "".join(words).isdecimal()
            if is_number and inner.label != question.label:
                said += (f"{say(inner.label)}: {word}" for word in words)
            elif len(said) == len(words) == 1 and len(question.inputs) == 2 and inner.type == "choice":
                # It says what kind of thing the one answer before it is.
                said = [f"{said[0]} ({words[0]})"]
            else:
                said += words
    return said

"""A template's defaults as answers, and back, so that the wizard itself can edit them."""

from contextlib import suppress
from copy import deepcopy
from typing import Any

from profiles.answers.document import AnswersDocument, Entry, check_shape, child_path, clears_default
from profiles.answers.editing import Editor, blank_answer
from profiles.document.inheritance import REMOVED
from profiles.document.questions import Question
from profiles.document.schema import Profile
from profiles.editor.changes import Changes, Document, question_place
from profiles.editor.soundness import OUT_OF_REACH
from profiles.messages import Problem

_UNLOCKED = {"fixed": "always", "never": "menu"}


def own_defaults(changes: Changes, group: Question, path: str = "") -> Entry:
    """The defaults that `changes` gives to the inputs of a group, as it is inherited."""
    answers: Entry = {}
    for name, question in group.inputs.items():
        inner = child_path(path, name)
        if not changes.has(place := question_place(inner)):
            continue
        default = deepcopy(changes.get((*place, "default")))
        if default == REMOVED:
            answers[name] = blank_answer(question)
        elif default is not None:
            # One that no longer fits its question is reported before publishing, and must not stop its own mending.
            with suppress(Problem):
                check_shape(question, default)
                answers[name] = default
        if for_each := own_defaults(changes, question, inner):
            answer: Any = answers.setdefault(name, deepcopy(question.default) or blank_answer(question))
            _fill(answer[0] if question.repeat else answer, for_each)
    return answers


def _fill(entry: Entry, more: Entry) -> None:
    for name, answer in more.items():
        if isinstance(entry.get(name), dict):
            _fill(entry[name], answer)
        else:
            entry.setdefault(name, answer)


def drop_defaults(changes: Changes, question: Question, path: str = "") -> None:
    place = question_place(path)
    if not changes.has(place):
        return
    if changes.has((*place, "default")) and changes.get((*place, "proposal")) == REMOVED:
        changes.reset((*place, "proposal"))
    for key in ("default", "clearable"):
        changes.reset((*place, key))
    for name, inner in question.inputs.items():
        drop_defaults(changes, inner, child_path(path, name))


def set_defaults(changes: Changes, inherited: Profile, answers: Entry) -> None:
    """Make these answers a template's defaults, in place of those that it had."""
    check_shape(inherited.item, answers)
    document = AnswersDocument(template="", answers=deepcopy(answers))
    Editor(inherited, document).tidy()
    drop_defaults(changes, inherited.item)
    _set(changes, inherited.item, document.answers, "")


def _set(changes: Changes, question: Question, answer: Any, path: str) -> None:
    if isinstance(answer, dict) and question.default is None:
        for name, inner in answer.items():
            _set(changes, question.inputs[name], inner, child_path(path, name))
        return
    place = question_place(path)
    if answer == "" or clears_default(question, answer):
        changes.put((*place, "default"), REMOVED)
        changes.put((*place, "clearable"), "false")
        return
    if question.inputs and question.repeat and len(answer) == 1:
        answer = [_beyond_each_entry(changes, question, answer[0], path, question.default is None)]
        if answer in ([{}], question.default):
            return
    changes.put((*place, "default"), as_text(answer))
    if question.default is None:
        changes.put((*place, "clearable"), "true")
    if question.proposal:
        # A proposal would come before it.
        changes.put((*place, "proposal"), REMOVED)


def _beyond_each_entry(changes: Changes, group: Question, entry: Entry, path: str, adjusts: bool) -> Entry:
    """Set what holds for every entry of a list: what is fixed, hidden or has a default already. Give the rest."""
    rest = {}
    for name, answer in entry.items():
        question, inner = group.inputs[name], child_path(path, name)
        show = changes.get((*question_place(inner), "show")) or question.show
        if show in OUT_OF_REACH or (adjusts and question.default is not None):
            _set(changes, question, answer, inner)
        elif not isinstance(answer, dict):
            rest[name] = answer
        elif nested := _beyond_each_entry(changes, question, answer, inner, adjusts):
            rest[name] = nested
    return rest


def as_text(answer: Any) -> Any:
    """Every value in a document is text."""
    if isinstance(answer, dict):
        return {name: as_text(inner) for name, inner in answer.items()}
    if isinstance(answer, list):
        return [as_text(item) for item in answer]
    return str(answer).lower() if isinstance(answer, bool) else str(answer)


def unlock(node: Document) -> None:
    """Bring what a document fixes or hides within reach, so that it can be given a default."""
    for key, value in node.items():
        if key == "show" and isinstance(value, str):
            node[key] = _UNLOCKED.get(value, value)
        elif isinstance(value, dict) and key not in ("default", "vocabularies"):
            unlock(value)

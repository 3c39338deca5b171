"""Findings on a set of answers: required ones, ill-formed ones, and the profile's own checks."""

from collections.abc import Iterator
from dataclasses import dataclass

from profiles.answers.document import AnswersDocument, child_path, is_blank
from profiles.checks.rules import REQUIRED
from profiles.document.base import Text
from profiles.document.questions import Question, Severity
from profiles.document.schema import Profile
from profiles.elements import Workbook, item_scope
from profiles.marc21.text import clean
from profiles.messages import Message
from profiles.values.scope import Scope
from profiles.values.typed import COMPLAINTS, read_answer
from profiles.values.value import Origin


@dataclass(frozen=True)
class Finding:
    """Errors stop a record from being finished, never from being saved."""

    rule: str
    severity: Severity
    path: str
    message: Text | Message
    section: str = ""

    @property
    def element(self) -> str:
        return self.path.partition(".")[0]


def check_answers(profile: Profile, document: AnswersDocument, workbook: Workbook | None = None) -> list[Finding]:
    return _findings_in(item_scope(profile, document, workbook), "")


def _findings_in(entry: Scope, section: str) -> list[Finding]:
    return list(entry.kept("findings in it", lambda: tuple(_check_entry(entry, section))))


def _check_entry(entry: Scope, section: str) -> Iterator[Finding]:
    group, answers = entry.question, entry.answers
    expected = entry.parent is None or group.required or not is_blank(group, answers)
    for name, question in group.inputs.items():
        required = expected and question.required
        can_be_wrong = required or name in answers or (question.inputs and not question.needs_an_answer)
        if can_be_wrong and entry.holds(question.when):
            yield from _check_question(entry, name, required, question.section or section)
    for rule, check in group.checks.items():
        if entry.holds(check.when):
            path = child_path(entry.path, check.at) if check.at else entry.path
            yield Finding(rule, check.severity, path, check.message, check.section or section)


def _check_question(entry: Scope, name: str, required: bool, section: str) -> Iterator[Finding]:
    question, path = entry.question.inputs[name], child_path(entry.path, name)
    ill_formed = [] if question.inputs else list(_ill_formed(entry, question, entry.answers.get(name), path))
    yield from (Finding(question.type, "error", place, COMPLAINTS[question.type], section) for place in ill_formed)
    if required and not ill_formed and not entry.own(name):
        yield from _missing(entry, question, path, section)
    for inner in entry.entries(name) if question.inputs else ():
        findings = _findings_in(inner, section)
        yield from findings
        # A group that does not repeat always has its one entry, however empty.
        if required and not question.repeat and not findings and not any(map(inner.get, question.inputs)):
            yield from _missing(entry, question, path, section)


def _missing(entry: Scope, question: Question, path: str, section: str) -> list[Finding]:
    """For a group with no entries, what its first entry would lack says more than the group's name."""
    first = child_path(path, 0) if question.repeat else path
    blank = Scope(entry.profile, entry.kinds, question, {}, first, entry)
    lacking = [finding for finding in _check_entry(blank, section) if finding.severity == "error"]
    place = child_path(first, next(iter(question.inputs))) if question.inputs else first
    return lacking or [Finding(REQUIRED, "error", place, Message("This is required."), section)]


def _ill_formed(entry: Scope, question: Question, answer: object, path: str) -> Iterator[str]:
    if isinstance(answer, list):
        for at, item in enumerate(answer):
            yield from _ill_formed(entry, question, item, child_path(path, at))
        return
    given = question.type in COMPLAINTS and answer is not None and clean(str(answer))
    if given and read_answer(entry.profile, question, answer, Origin()) is None:
        yield path

"""A draft's findings: the profile's, and those that need the catalogue."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from catalog.models import Draft
from catalog.models.drafts import DEFAULTS
from catalog.search.query import Search
from catalog.site.language import say
from catalog.wizard.advice import Notice
from profiles.answers.document import AnswersDocument, answer_at, child_path, is_blank
from profiles.checks.answers import Finding, check_answers
from profiles.document.schema import Profile
from profiles.elements import item_scope
from profiles.messages import Message
from profiles.values.typed import COMPLAINTS


@dataclass(frozen=True)
class ShownFinding:
    severity: str
    path: str
    step: str
    place: str
    message: str
    section: str
    #: About an answer that is missing, as every one is at first.
    unanswered: bool
    rule: str
    #: Each one's `label`, and what it does (`do`) or where it leads (`url`).
    actions: list[dict[str, str]]


def findings_of(draft: Draft, document: AnswersDocument, notices: Iterable[Notice]) -> list[ShownFinding]:
    profile = draft.profile
    findings = [*check_answers(profile, document), *_duplicates(draft, document), *notices]
    if draft.trial == DEFAULTS:
        # Defaults are not a whole record, so only one that is not valid in itself is wrong.
        findings = [finding for finding in findings if finding.rule in COMPLAINTS]
    steps, elements = list(profile.steps), list(profile.elements)
    findings.sort(key=lambda finding: (steps.index(profile.step_of(finding.path)), elements.index(finding.element)))
    return [
        ShownFinding(
            severity=finding.severity,
            path=finding.path,
            step=profile.step_of(finding.path),
            place=place_name(profile, finding.path),
            message=say(finding.message),
            section=finding.section,
            unanswered=finding.severity != "note"
            and not isinstance(finding, Notice)
            and is_blank(profile.questions_along(finding.path)[-1], answer_at(document.answers, finding.path)),
            rule=finding.rule,
            actions=[
                {"label": say(action.label), "do": action.do, "url": action.url}
                for action in (finding.actions if isinstance(finding, Notice) else ())
            ],
        )
        for finding in findings
    ]


def place_name(profile: Profile, path: str) -> str:
    """`agents.1.surname` as “Person or body 2, Surnames”."""
    labels: list[str] = []
    questions = iter(profile.questions_along(path))
    for name in path.split("."):
        if not name.isdecimal():
            labels.append(say(next(questions).label))
        elif name != "0":
            labels[-1] += f" {int(name) + 1}"
    return " › ".join(dict.fromkeys(labels))


def _duplicates(draft: Draft, document: AnswersDocument) -> Iterator[Finding]:
    item = item_scope(draft.profile, document)
    own = draft.base.record_id if draft.base else None
    for name, element in draft.profile.elements.items():
        for entry in item.entries(name) if element.kind == "identifier" else []:
            matches = [record for number in entry.get("standard") for record in Search(number.text, "identifier")[:2]]
            if other := next((record for record in matches if record.pk != own), None):
                message = Message(
                    "The catalogue already has a record with this number: %(title)s (%(number)s).",
                    title=other.title,
                    number=other.control_number,
                )
                yield Finding("duplicate", "warning", child_path(entry.path, "number"), message)

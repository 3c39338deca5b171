"""Findings where a record departs from its profile's policy."""

from collections.abc import Iterator
from dataclasses import replace

from pymarc import Record

from profiles.answers.document import AnswersDocument
from profiles.checks.answers import Finding, check_answers
from profiles.checks.fields import check_fields, follows_older_rules
from profiles.checks.finding import RecordFinding
from profiles.checks.placing import Placing, is_in_unread_field, is_unanswered
from profiles.checks.rules import REQUIRED, question_label
from profiles.document.display import tag_matches
from profiles.document.schema import Profile
from profiles.engine.compose import compose
from profiles.marc21.leader import LEADER
from profiles.messages import Message

INVALID = "$z"


def check_policy(profile: Profile, record: Record, document: AnswersDocument) -> list[RecordFinding]:
    """`document` is the record, decomposed."""
    findings = check_fields(profile, record)
    said = {_place(finding) for finding in findings}
    for finding in _on_answers(profile, record, document):
        if _place(finding) not in said:
            said.add(_place(finding))
            findings.append(finding)
    return findings


def _place(finding: RecordFinding) -> tuple[str, int | None, str]:
    return finding.tag, finding.field, "" if finding.field is None else finding.part or finding.rule


def _on_answers(profile: Profile, record: Record, document: AnswersDocument) -> Iterator[RecordFinding]:
    """A note only explains the wizard, and a check on fields stands in for its namesake."""
    findings = [
        finding
        for finding in check_answers(profile, document)
        if finding.severity != "note"
        and finding.rule not in profile.field_checks
        and not is_in_unread_field(profile, document, finding)
    ]
    if not findings:
        return
    placing = Placing(profile, document, compose(profile, document), record)
    is_older = follows_older_rules(profile, record)
    for finding in findings:
        placed = placing.placed(finding)
        if not _is_borne_out(finding, placed, placing):
            continue
        if finding.rule == REQUIRED:
            label = question_label(profile, finding.path)
            placed = replace(placed, message=Message("Missing, and the policy requires it: %(what)s.", what=label))
        yield replace(placed, severity="warning") if is_older else placed


def _is_borne_out(finding: Finding, placed: RecordFinding, placing: Placing) -> bool:
    """The answers are only a reading of the record, so the record must show it too."""
    if is_unanswered(placing.profile, placing.document, finding):
        is_absent = _is_absent(placed, placing.record)
        return is_absent and (finding.rule == REQUIRED or placing.would_write(finding.path, placed.tag))
    # A wrong number that is recorded as such is rightly recorded.
    is_marked = placed.part == INVALID and placing.profile.elements[finding.element].kind == "identifier"
    return placed.field is not None and not is_marked and not placing.is_misread(finding.path)


def _is_absent(finding: RecordFinding, record: Record) -> bool:
    if finding.field is None:
        return finding.tag != LEADER and not any(tag_matches(finding.tag, field.tag) for field in record.fields)
    return finding.part.startswith("$") and not record.fields[finding.field].get(finding.part[1])

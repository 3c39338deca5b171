"""Every finding on one record: the format, the policy and the agreement between its fields."""

from dataclasses import replace

from pymarc import Record

from profiles.answers.document import AnswersDocument, LibraryFacts
from profiles.checks.agreement import check_agreement
from profiles.checks.finding import RecordFinding
from profiles.checks.format import check_format, rules
from profiles.checks.policy import check_policy
from profiles.checks.rules import is_policy_rule
from profiles.document.schema import Template
from profiles.engine.decompose import decompose
from profiles.marc21.leader import LEADER

_FOREIGN = (rules.OTHER_FORMAT.id, rules.UNIMARC.id)


def check_record(
    record: Record,
    template: Template | None = None,
    document: AnswersDocument | None = None,
    library: LibraryFacts | None = None,
) -> list[RecordFinding]:
    """The format alone without a template, and for a record that is not bibliographic MARC 21.

    `document` is the record, decomposed.
    """
    of_format = check_format(record)
    if template is None or str(record.leader)[6:7] == "z" or any(found.rule in _FOREIGN for found in of_format):
        return of_format
    if document is None:
        document = decompose(template, record, library)
    return merged(
        check_policy(template.profile, record, document),
        check_agreement(template.profile, record, document),
        of_format,
    )


def merged(*sources: list[RecordFinding]) -> list[RecordFinding]:
    """One finding for each place, in tag order: the first that has a fix, as an error if any of them is one."""
    places: dict[tuple[str, int | None, str, int], list[RecordFinding]] = {}
    for source in sources:
        for finding in source:
            place = (finding.tag, finding.field, finding.part, 0)
            # What one source says twice about a whole field is two faults.
            while not finding.part and any(other in source for other in places.get(place, ())):
                place = (*place[:3], place[3] + 1)
            places.setdefault(place, []).append(finding)
    return sorted(map(_best, places.values()), key=lambda kept: (kept.tag != LEADER, kept.tag, kept.field or 0))


def _best(rivals: list[RecordFinding]) -> RecordFinding:
    best = min(rivals, key=lambda finding: (finding.fix is None, finding.fix is None and finding.severity != "error"))
    # A rule that the policy states says more than one that is inferred, whose fix it may still use.
    if is_policy_rule(rivals[0].rule):
        best = replace(rivals[0], fix=best.fix if best.part or best.field is None else rivals[0].fix)
    return replace(best, severity="error") if any(rival.severity == "error" for rival in rivals) else best

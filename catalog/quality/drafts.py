"""The findings on the record that a draft gives, beyond those on its answers."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from itertools import chain

from catalog.models import Acceptance, Draft
from catalog.quality.accepting import acceptances_of, key_of
from catalog.quality.showing import Shown, quoting, shown
from profiles.answers.document import AnswersDocument
from profiles.checks.answers import Finding, check_answers
from profiles.checks.fields import check_fields
from profiles.checks.finding import RecordFinding
from profiles.checks.placing import Placing
from profiles.checks.record import check_record, merged
from profiles.checks.rules import named_checks, policy_rule
from profiles.document.schema import Profile
from profiles.engine.analytic import compose_each
from profiles.engine.trace import Composition, TracedField

KEPT = "kept."


class DraftFindings:
    def __init__(self, draft: Draft, document: AnswersDocument, compositions: Sequence[Composition]) -> None:
        self.draft, self.document, self.profile = draft, document, draft.profile
        self._records = [Placing(self.profile, document, own, own.marc) for own in compositions]

    @cached_property
    def acceptances(self) -> dict[str, Acceptance]:
        return acceptances_of(self.draft)

    def key_of(self, finding: Finding) -> str:
        """That which the same finding has on the finished record."""
        placings = ((own.placed(finding), own.record) for own in self._records)
        first = next(placings)
        return key_of(*next((placing for placing in chain([first], placings) if placing[0].field is not None), first))

    def blocks(self, finding: Finding) -> bool:
        return finding.severity == "error" and policy_rule(finding.rule, finding.path) not in self.draft.came_with

    def on_record(self, said: Sequence[Finding], is_complete: bool) -> list[Shown]:
        """`said` are the findings on the answers. Until those are complete, only what was not composed is judged."""
        # The wizard has its own form of these, which knows more than the record says.
        asked = set() if _is_more_than_answers(self.document) else set(map(policy_rule, named_checks(self.profile)))
        listed: dict[str, Shown] = {}
        for own in self._records if is_complete or _is_more_than_answers(self.document) else ():
            findings = [finding for finding in self._findings(own) if finding.rule not in asked]
            placed = [own.placed(finding) for finding in said] if findings else []
            for finding in findings:
                written = None if finding.field is None else own.written_at(finding.field)
                is_by_hand = self._is_by_hand(written)
                if (is_complete or is_by_hand) and not any(_says(other, finding, is_by_hand) for other in placed):
                    one = self._shown(finding, own, written)
                    listed.setdefault(one.key, one)
        return sorted(listed.values(), key=lambda one: one.severity != "error")

    def errors(self) -> list[str]:
        """As `came_with` names them. Only an imported record may lack answers that its template asks for."""
        record = self.draft.record
        on_answers = check_answers(self.profile, self.document) if record and record.is_imported else []
        on_record = (finding for own in self._records for finding in self._findings(own))
        faults = {policy_rule(finding.rule, finding.path) for finding in on_answers if finding.severity == "error"}
        return sorted(faults | {_fault(finding) for finding in on_record if finding.severity == "error"})

    def _findings(self, own: Placing) -> list[RecordFinding]:
        if len(self._records) == 1 and _is_more_than_answers(self.document):
            return check_record(own.record, self.draft.template, self.document)
        # Fields that all come from the answers cannot disagree, and the answers have been checked.
        return _on_composed(self.profile, own.composition)

    def _is_by_hand(self, field: TracedField | None) -> bool:
        """Kept, overruled or in a record's own words: not just what the profile writes."""
        if field is None:
            return False
        received = (self.document.received or {}).get(field.key)
        is_overruled = any(part.override is not None for part in field.parts)
        return field.key.startswith(KEPT) or is_overruled or bool(received and received.line)

    def _shown(self, finding: RecordFinding, own: Placing, written: TracedField | None) -> Shown:
        """Only a fault made by hand in this draft stops it: a cataloguer cannot mend what the profile writes."""
        # A fix is for one record, and the answers of a pack are for several.
        finding = finding if len(self._records) == 1 else replace(finding, fix=None)
        [one] = shown([finding], own.record, self.acceptances)
        is_new_error = finding.severity == "error" and _fault(finding) not in self.draft.came_with
        # The inputs do not show what a field has in its own words.
        paths = written.origin.paths if written and not self._is_by_hand(written) else ()
        return replace(
            quoting(one, own.record),
            path=finding.path or next(iter(paths), ""),
            blocks=is_new_error and self._is_by_hand(written),
        )


@lru_cache(maxsize=100)
def _on_composed(profile: Profile, composition: Composition) -> list[RecordFinding]:
    """A save leaves most of a pack's records as they were."""
    return merged(check_fields(profile, composition.marc), check_record(composition.marc))


def note_errors_come_with(draft: Draft) -> None:
    """For a draft that has just been opened."""
    document = draft.answers_document()
    if _is_more_than_answers(document) or (draft.record and draft.record.is_imported):
        draft.came_with = DraftFindings(draft, document, compose_each(draft.profile, document)).errors()
        draft.save(update_fields=["came_with"])


def _is_more_than_answers(document: AnswersDocument) -> bool:
    return bool(document.kept or document.overrides or document.received)


def _says(placed: RecordFinding, finding: RecordFinding, is_by_hand: bool) -> bool:
    """A warning on an answer does not stand for the error in a field that was written by hand."""
    if is_by_hand and finding.severity == "error" and placed.severity != "error":
        return False
    is_there = (placed.tag, placed.field, placed.part) == (finding.tag, finding.field, finding.part)
    return is_there or placed.rule == finding.rule


def _fault(finding: RecordFinding) -> str:
    """Unlike its key, this stays the same when something else in the field is edited."""
    return f"{finding.rule} {finding.tag} {finding.part}"

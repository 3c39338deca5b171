"""The findings on a typed record, each leading to its line."""

from dataclasses import dataclass, replace

from django.utils.translation import gettext as _

from catalog.marcview.text import TypedRecord
from catalog.models import Draft
from catalog.quality.accepting import acceptances_of
from catalog.quality.showing import Shown, shown
from catalog.site.language import say
from profiles.checks.finding import Fix, RecordFinding
from profiles.checks.record import check_record
from profiles.engine.decompose import decompose
from profiles.messages import Message

MAX_SHOWN = 100


@dataclass(frozen=True)
class Findings:
    unreadable: list[Shown]
    of_format: list[Shown]
    #: None when the policy has not been checked.
    of_policy: list[Shown] | None

    def fix(self, key: str) -> Fix | None:
        return next((found.fix for found in (*self.of_format, *(self.of_policy or ())) if found.key == key), None)


def findings_on(draft: Draft, typed: TypedRecord, *, with_policy: bool) -> Findings:
    """The policy takes longer, since it reads the record into answers. It waits for every line to be readable."""
    unreadable = [_unreadable(*line) for line in typed.unreadable[:MAX_SHOWN]]
    of_format = check_record(typed.record)
    if unreadable:
        # A field that seems to be missing may be on one of those lines.
        placed = [finding for finding in of_format if typed.line_of(finding.tag, finding.field)]
        return Findings(unreadable, _shown(placed, draft, typed), None)
    if not with_policy:
        return Findings([], _shown(of_format, draft, typed), None)
    start = draft.answers_document()
    every = check_record(typed.record, draft.template, decompose(draft.template, typed.record, start.library, start))
    format_rules = {finding.rule for finding in of_format}
    return Findings(
        [],
        _shown([finding for finding in every if finding.rule in format_rules], draft, typed),
        _shown([finding for finding in every if finding.rule not in format_rules], draft, typed),
    )


def _shown(findings: list[RecordFinding], draft: Draft, typed: TypedRecord) -> list[Shown]:
    listed = shown(findings, typed.record, acceptances_of(draft))[:MAX_SHOWN] if findings else []
    return [replace(found, path=str(typed.line_of(found.place[:3], found.index) or "")) for found in listed]


def _unreadable(number: int, cause: Message) -> Shown:
    # The two spaces after a tag may be the very fault, and a page would show one.
    said = say(cause).replace("  ", "\N{NO-BREAK SPACE} ")
    return Shown("", "line", "error", _("Line %(number)s") % {"number": number}, said, path=str(number))

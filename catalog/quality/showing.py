"""A finding as every page shows it.

`{% include "quality/findings.html" %}` draws `findings`, a list of `Shown`, and needs css/findings.css and
css/differences.css. Its buttons post `do`, as `fix:KEY`, `accept:KEY` or `withdraw:KEY`, in the form round it.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

import pymarc
from django.utils import formats, timezone
from django.utils.translation import gettext as _

from catalog.models import Acceptance
from catalog.quality.accepting import key_of
from catalog.site.language import say
from catalog.upgrades.comparison import Compared, compared, compared_fields
from profiles.checks.finding import Fix, RecordFinding
from profiles.marc21.mnemonic import field_to_line, line_to_field

FIX, ACCEPT, WITHDRAW = "fix", "accept", "withdraw"


@dataclass(frozen=True)
class Shown:
    key: str
    rule: str
    severity: str
    place: str
    message: str
    section: str = ""
    #: The place leads to the wizard's input at `path`, or else to `url`.
    path: str = ""
    url: str = ""
    #: The field's index in the record.
    index: int | None = None
    #: The field itself, where the page asks for it.
    quoted: pymarc.Field | None = None
    fix: Fix | None = None
    #: The fields before and after the fix.
    preview: list[Compared] = field(default_factory=list)
    #: Whether it stops a draft from being finished.
    blocks: bool = False
    #: Who accepted it, and when.
    accepted: str = ""
    #: Each one's `label`, and what it does (`do`).
    actions: list[dict[str, str]] = field(default_factory=list)


def shown(
    findings: Iterable[RecordFinding], marc: pymarc.Record, acceptances: Mapping[str, Acceptance] | None = None
) -> list[Shown]:
    """Errors first. With no `acceptances`, there is nowhere to keep one, so accepting is not offered."""
    listed = []
    for finding in sorted(findings, key=lambda finding: finding.severity != "error"):
        key = key_of(finding, marc)
        is_acceptable = acceptances is not None and finding.severity == "warning"
        acceptance = acceptances.get(key) if acceptances and is_acceptable else None
        fix = None if acceptance else finding.fix
        listed.append(
            Shown(
                key=key,
                rule=finding.rule,
                severity=finding.severity,
                place=place_of(finding.tag, finding.part),
                message=say(finding.message),
                section=finding.section,
                index=finding.field,
                fix=fix,
                preview=preview_of(fix, marc) if fix else [],
                accepted=signature(acceptance),
                actions=acceptance_actions(key, acceptance) if is_acceptable else [],
            )
        )
    return listed


def quoting(finding: Shown, marc: pymarc.Record, always: bool = False) -> Shown:
    """With its field, unless the fix shows that or, beside the record, the tag is enough to find it."""
    if finding.index is None or finding.fix:
        return finding
    held = marc.fields[finding.index]
    return replace(finding, quoted=held) if always or len(marc.get_fields(held.tag)) > 1 else finding


def place_of(tag: str, part: str) -> str:
    """`245 $a`, `008/07-10` or `245 ind1`."""
    return f"{tag}/{part}" if part[:1].isdecimal() else f"{tag} {part}".strip()


def preview_of(fix: Fix, marc: pymarc.Record) -> list[Compared]:
    # A faulty field may not read back from its line.
    removed = [
        held
        for line in dict.fromkeys(fix.removed)
        for held in marc.get_fields(line[1:4])
        if field_to_line(held) == line
    ]
    rows = list(compared(removed[: len(fix.removed)], [*map(line_to_field, fix.added)], field_to_line))
    if fix.leader:
        before, after = pymarc.Record(), pymarc.Record()
        before.leader, after.leader = marc.leader, pymarc.Leader(fix.leader)
        rows[:0] = compared_fields(before, after)
    return rows


def signature(acceptance: Acceptance | None) -> str:
    if acceptance is None:
        return ""
    day = formats.date_format(timezone.localtime(acceptance.accepted_at), "SHORT_DATE_FORMAT")
    return _("Accepted by %(name)s on %(day)s.") % {"name": acceptance.accepted_by.get_username(), "day": day}


def acceptance_actions(target: str, acceptance: Acceptance | None) -> list[dict[str, str]]:
    if acceptance is None:
        return [{"label": _("Accept as it is"), "do": f"{ACCEPT}:{target}", "url": ""}]
    withdrawal = {"label": _("Report it again"), "do": f"{WITHDRAW}:{target}", "url": ""}
    return [withdrawal] if acceptance.is_withdrawable else []

from collections.abc import Iterable

from django import template

from catalog.quality.on_record import findings_on
from catalog.quality.showing import Shown

register = template.Library()
register.filter("findings", findings_on)


@register.filter
def accepted(findings: Iterable[Shown]) -> list[Shown]:
    return [finding for finding in findings if finding.accepted]


@register.filter
def unaccepted(findings: Iterable[Shown]) -> list[Shown]:
    return [finding for finding in findings if not finding.accepted]


@register.filter
def count_of(findings: Iterable[Shown], severity: str) -> int:
    return sum(finding.severity == severity for finding in findings)

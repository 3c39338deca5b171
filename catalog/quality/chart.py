"""Findings counted by rule, and what each rule is called."""

from dataclasses import dataclass

from django.db.models import Count, Min, Q

from catalog.models import StoredFinding
from catalog.quality.surveys import Survey
from catalog.site.language import say
from profiles.checks.agreement import agreement_title
from profiles.checks.format import rule_title
from profiles.checks.rules import is_policy_rule, policy_title
from profiles.document.base import Text
from profiles.messages import Message
from profiles.store import current_versions, templates_of


@dataclass(frozen=True)
class Bar:
    rule: str
    title: str
    errors: int
    warnings: int
    records: int
    fixable: int
    #: The findings of the rule that has most.
    longest: int

    @property
    def lengths(self) -> tuple[str, str]:
        """Of the errors, and of the whole bar, in per cent. The shortest can still be seen."""
        errors, whole = (max(100 * count / self.longest, 1) if count else 0 for count in (self.errors, self.total))
        return f"{errors:.1f}%", f"{whole:.1f}%"

    @property
    def total(self) -> int:
        return self.errors + self.warnings


def bars(survey: Survey) -> list[Bar]:
    """The rules with errors first, and then the commonest."""
    counts = survey.findings.values("rule").annotate(
        errors=Count("pk", filter=Q(severity="error")),
        warnings=Count("pk", filter=Q(severity="warning")),
        records=Count("examination", distinct=True),
        fixable=Count("pk", filter=Q(fix__isnull=False)),
        sample=Min("pk"),
    )
    rows = list(counts)
    samples = StoredFinding.objects.select_related("examination").in_bulk([row["sample"] for row in rows])
    longest = max((row["errors"] + row["warnings"] for row in rows), default=0)
    found = [
        Bar(
            row["rule"],
            say(title_of_rule(samples[row["sample"]], survey)),
            row["errors"],
            row["warnings"],
            row["records"],
            row["fixable"],
            longest,
        )
        for row in rows
        if row["sample"] in samples
    ]
    return sorted(found, key=lambda bar: (not bar.errors, -bar.total, bar.title))


def title_of_rule(sample: StoredFinding, survey: Survey) -> Text | Message:
    """A rule of a profile that has changed since is known by what it said."""
    title: Text | Message | None = rule_title(sample.rule) or agreement_title(sample.rule)
    if is_policy_rule(sample.rule):
        revision = sample.examination.revision
        likely = (survey.against, revision.profile_version.profile if revision else "")
        versions = sorted(current_versions(), key=lambda version: [version.profile != name for name in likely])
        profiles = (version.policy.template(name).profile for version in versions for name in templates_of(version))
        title = next(filter(None, (policy_title(profile, sample.rule) for profile in profiles)), None)
    return title or Text(**sample.message)

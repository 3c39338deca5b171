"""A draft's findings: the profile's, those that need the catalogue, and those on the record that it gives."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from django.urls import reverse

from catalog.models import Draft
from catalog.models.drafts import DEFAULTS
from catalog.quality.drafts import DraftFindings
from catalog.quality.showing import Shown, acceptance_actions, signature
from catalog.search.numbers import records_with
from catalog.site.language import say
from catalog.wizard.advice import Notice
from profiles.answers.document import AnswersDocument, child_path
from profiles.checks.answers import Finding, check_answers
from profiles.checks.placing import is_in_unread_field, is_unanswered
from profiles.document.schema import Profile
from profiles.elements import Workbook, item_scope
from profiles.engine.trace import Composition
from profiles.messages import Message
from profiles.values.scope import Scope
from profiles.values.typed import COMPLAINTS


@dataclass(frozen=True, kw_only=True)
class ShownFinding(Shown):
    step: str
    #: About an answer that is missing, as every one is at first.
    unanswered: bool

    def as_json(self) -> dict[str, Any]:
        """What the page's script needs to put it beside its input."""
        return {name: getattr(self, name) for name in ("severity", "path", "message", "rule", "actions")}


class Findings:
    def __init__(
        self,
        draft: Draft,
        document: AnswersDocument,
        compositions: Sequence[Composition],
        notices: Iterable[Notice],
        workbook: Workbook,
    ) -> None:
        self.draft, self.document, self.profile = draft, document, draft.profile
        self._record = DraftFindings(draft, document, compositions)
        found = [
            *check_answers(self.profile, document, workbook),
            *_duplicates(draft, item_scope(self.profile, document, workbook)),
            *notices,
        ]
        if draft.trial == DEFAULTS:
            # Defaults are not a whole record, so only one that is not valid in itself is wrong.
            found = [finding for finding in found if finding.rule in COMPLAINTS]
        steps, elements = list(self.profile.steps), list(self.profile.elements)
        self._found = sorted(
            (f for f in found if isinstance(f, Notice) or not is_in_unread_field(self.profile, document, f)),
            key=lambda finding: (steps.index(self.profile.step_of(finding.path)), elements.index(finding.element)),
        )

    @cached_property
    def on_answers(self) -> list[ShownFinding]:
        return list(map(self._shown, self._found))

    @cached_property
    def on_record(self) -> list[Shown]:
        if self.draft.trial == DEFAULTS:
            return []
        said = [finding for finding in self._found if finding.severity != "note"]
        listed = self._record.on_record(said, is_complete=not any(finding.blocks for finding in self.on_answers))
        marc_view = reverse("marcview:edit", args=[self.draft.pk]) if listed else ""
        return [finding if finding.path else replace(finding, url=marc_view) for finding in listed]

    @property
    def all(self) -> list[Shown]:
        return [*self.on_answers, *self.on_record]

    def for_review(self) -> dict[str, list[Shown]]:
        listed = [finding for finding in self.all if finding.severity != "note"]
        warnings = [finding for finding in listed if finding.severity == "warning"]
        return {
            "findings": [f for f in listed if f.blocks] + [f for f in warnings if not f.accepted],
            "tolerated": [finding for finding in listed if finding.severity == "error" and not finding.blocks],
            "accepted": [finding for finding in warnings if finding.accepted],
        }

    def _shown(self, finding: Finding) -> ShownFinding:
        is_notice, is_warning = isinstance(finding, Notice), finding.severity == "warning"
        key = self._record.key_of(finding) if is_warning else ""
        acceptance = self._record.acceptances.get(key) if is_warning else None
        offered = finding.actions if isinstance(finding, Notice) and not acceptance else ()
        actions = [{"label": say(action.label), "do": action.do, "url": action.url} for action in offered]
        return ShownFinding(
            key=key,
            rule=finding.rule,
            severity=finding.severity,
            path=finding.path,
            step=self.profile.step_of(finding.path),
            place=place_name(self.profile, finding.path),
            message=say(finding.message),
            section=finding.section,
            unanswered=finding.severity != "note"
            and not is_notice
            and is_unanswered(self.profile, self.document, finding),
            blocks=self._record.blocks(finding),
            accepted=signature(acceptance),
            # With the path before the key, the focus goes back to the input.
            actions=[*actions, *acceptance_actions(f"{finding.path}.{key}", acceptance)] if is_warning else actions,
        )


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


def _duplicates(draft: Draft, item: Scope) -> Iterator[Finding]:
    kinds = (name for name, element in draft.profile.elements.items() if element.kind == "identifier")
    numbers = {
        entry.path: number.text for name in kinds for entry in item.entries(name) for number in entry.get("standard")
    }
    found = records_with(set(numbers.values()), but=draft.base.record_id if draft.base else None)
    for path, number in numbers.items():
        if other := found.get(number):
            message = Message(
                "The catalogue already has a record with this number: %(title)s (%(number)s).",
                title=other.title,
                number=other.control_number,
            )
            yield Finding("duplicate", "warning", child_path(path, "number"), message)

"""What every wizard page shows round its form: the steps, the live record and the state that the script applies."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from functools import cached_property, lru_cache
from typing import Any

from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from catalog.links.consulting import Consultation
from catalog.models import Draft
from catalog.records.summary import title_of
from catalog.site.language import say
from catalog.wizard.advice import Advice
from catalog.wizard.findings import ShownFinding, findings_of
from catalog.wizard.form import FormBuilder
from catalog.wizard.preview import Preview
from profiles.answers.document import AnswersDocument, child_path, is_blank
from profiles.document.loading import Policy
from profiles.elements import item_scope
from profiles.engine.analytic import compose_each
from profiles.engine.trace import Composition, Traced, TracedField
from profiles.values.scope import Scope
from profiles.values.value import Value

REVIEW = "review"


@dataclass(frozen=True)
class StepLink:
    name: str
    label: str
    url: str
    state: str
    words: str
    current: bool


class Page:
    """Making one brings the document up to date with the catalogue."""

    def __init__(self, draft: Draft, step: str, document: AnswersDocument) -> None:
        self.draft, self.step, self.document = draft, step, document
        self.profile = draft.profile
        self.consultation = consult(draft, document)
        self.compositions = compositions(draft, document)
        self.form = FormBuilder(self.profile, document.answers, draft.profile_version.digest, step)

    @cached_property
    def findings(self) -> list[ShownFinding]:
        # A draft on a version without headings has no inputs for what the advice would offer.
        draws = self.profile.item.draws_on_catalogue
        notices = Advice(self.consultation).notices(self.compositions) if draws else ()
        return findings_of(self.draft, self.document, notices)

    @property
    def title(self) -> str:
        return " · ".join(filter(None, (title_of(composition.record()) for composition in self.compositions)))

    def find(self, key: str) -> tuple[TracedField, Traced | None]:
        return Composition(tuple(field for composition in self.compositions for field in composition.fields)).find(key)

    @property
    def errors(self) -> int:
        return sum(finding.severity == "error" for finding in self.findings)

    def context(self, before: Sequence[Composition] = (), focus: str = "") -> dict[str, Any]:
        steps = self._steps()
        at = next(at for at, link in enumerate(steps) if link.current)
        due = [
            f for f in self.findings if f.step == self.step and (f.step in self.draft.steps_left or not f.unanswered)
        ]
        earlier = before if len(before) == len(self.compositions) else self.compositions
        previews = [Preview(self.profile, *pair) for pair in zip(self.compositions, earlier, strict=True)]
        return {
            "draft": self.draft,
            "steps": steps,
            "step": steps[at],
            "previous_step": steps[at - 1] if at else None,
            "next_step": steps[at + 1] if at + 1 < len(steps) else None,
            "previews": previews,
            "open_preview": next((preview for preview in previews if preview.changed), previews[0]),
            "state": {
                "version": self.draft.version,
                "focus": focus,
                "findings": [asdict(finding) for finding in due],
                "proposals": self._proposals(),
                "captions": {entry.path: _words(entry.say(entry.question.caption)) for entry in self._entries},
            },
        }

    def _proposals(self) -> dict[str, str]:
        proposals = dict(proposal for entry in self._entries for proposal in _proposals_in(entry))
        return {
            path: answer for path, answer in (self.document.known or {}).items() if isinstance(answer, str)
        } | proposals

    def _steps(self) -> list[StepLink]:
        links = []
        for name, step in self.profile.steps.items():
            errors = sum(finding.severity == "error" and finding.step == name for finding in self.findings)
            if name not in self.draft.steps_left:
                state, words = "pending", _("In progress") if name == self.step else _("Not seen yet")
            elif errors:
                state, words = "errors", ngettext("%(count)s to mend", "%(count)s to mend", errors) % {"count": errors}
            else:
                state, words = "done", _("Complete")
            links.append(self._link(name, say(step.label), state, words))
        ready = _("Something is missing") if self.errors else _("Ready to finish")
        return [*links, self._link(REVIEW, _("Review"), "pending", ready)]

    def _link(self, name: str, label: str, state: str, words: str) -> StepLink:
        return StepLink(name, label, reverse("step", args=[self.draft.pk, name]), state, words, name == self.step)

    @cached_property
    def _entries(self) -> list[Scope]:
        item = item_scope(self.profile, self.document)
        return [
            entry
            for name, element in self.profile.elements.items()
            if self.step in element.steps
            for entry in item.entries(name)
        ]


def consult(draft: Draft, document: AnswersDocument) -> Consultation:
    consultation = Consultation(draft.linking_profile, document, draft.record)
    consultation.tell_works_apart()
    consultation.follow_relations()
    return consultation


def compositions(draft: Draft, document: AnswersDocument) -> list[Composition]:
    return _composed(draft.profile_version.policy, document.model_dump_json())


@lru_cache(maxsize=32)
def _composed(policy: Policy, document: str) -> list[Composition]:
    """Each save is compared with the one before it, which is therefore still here."""
    parsed = AnswersDocument.model_validate_json(document)
    return compose_each(policy.template(parsed.template).profile, parsed)


def _proposals_in(entry: Scope) -> Iterator[tuple[str, str]]:
    """What each blank input will be taken to say."""
    for name, question in entry.question.inputs.items():
        if question.proposal and is_blank(question, entry.answers.get(name)) and (proposed := entry.proposed(name)):
            yield child_path(entry.path, f"{name}.0" if question.repeat else name), _words(proposed)
        if question.inputs:
            yield from (proposal for inner in entry.entries(name) for proposal in _proposals_in(inner))


def _words(values: list[Value]) -> str:
    return ", ".join(say(value.term.label) if value.term else value.text for value in values)

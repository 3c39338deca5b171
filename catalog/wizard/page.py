"""What every wizard page shows round its form: the steps, the live record and the state that the script applies."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from catalog.links.consulting import Consultation
from catalog.models import Draft
from catalog.records.summary import title_of
from catalog.reviews.comments import beside_inputs, comments_on
from catalog.site.language import say
from catalog.wizard.advice import Advice
from catalog.wizard.findings import Findings
from catalog.wizard.form import FormBuilder
from catalog.wizard.preview import Preview
from profiles.answers.document import AnswersDocument, child_path, is_blank
from profiles.elements import Workbook, item_scope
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

    def __init__(self, draft: Draft, step: str, document: AnswersDocument, workbook: Workbook | None = None) -> None:
        self.draft, self.step, self.document, self.workbook = draft, step, document, workbook or Workbook()
        self.profile = draft.profile
        self.consultation = consult(draft, document, self.workbook)
        self.compositions = compositions(draft, document, self.workbook)
        self.form = FormBuilder(self.profile, document.answers, draft.profile_version.digest, step)

    @cached_property
    def findings(self) -> Findings:
        # A draft on a version without headings has no inputs for what the advice would offer.
        draws = self.profile.item.draws_on_catalogue
        notices = Advice(self.consultation).notices(self.compositions) if draws else ()
        return Findings(self.draft, self.document, self.compositions, notices, self.workbook)

    @property
    def title(self) -> str:
        return " · ".join(filter(None, (title_of(composition.marc) for composition in self.compositions)))

    def find(self, key: str) -> tuple[TracedField, Traced | None]:
        return Composition(tuple(field for composition in self.compositions for field in composition.fields)).find(key)

    @property
    def errors(self) -> int:
        return sum(finding.blocks for finding in self.findings.all)

    def context(self, before: Sequence[Composition] = (), focus: str = "", reading: str = "") -> dict[str, Any]:
        """`reading` is the place of the record that was open, among those of a pack."""
        steps = self._steps()
        at = next(at for at, link in enumerate(steps) if link.current)
        due = [
            f
            for f in self.findings.on_answers
            if f.step == self.step and not f.accepted and (f.step in self.draft.steps_left or not f.unanswered)
        ]
        earlier = before if len(before) == len(self.compositions) else self.compositions
        previews = [Preview(self.profile, *pair) for pair in zip(self.compositions, earlier, strict=True)]
        comments = comments_on(self.draft, self.compositions)
        return {
            "draft": self.draft,
            "comments": comments,
            "steps": steps,
            "step": steps[at],
            "previous_step": steps[at - 1] if at else None,
            "next_step": steps[at + 1] if at + 1 < len(steps) else None,
            "previews": previews,
            "received": self._received(),
            "record_findings": [] if self.step == REVIEW else self.findings.on_record,
            "open_preview": _open_among(previews, reading),
            "state": {
                "version": self.draft.version,
                "focus": focus,
                "findings": [*beside_inputs(self.draft, self.step, comments), *(f.as_json() for f in due)],
                "proposals": self._proposals(),
                "captions": {entry.path: _caption(entry) for entry in self._entries if entry.question.caption},
            },
        }

    def _received(self) -> dict[str, int] | None:
        """How far a record that was read into answers is from the policy. Said on the way in and on the way out."""
        if self.document.received is None or self.step not in (next(iter(self.profile.steps)), REVIEW):
            return None
        reworded = sum(field.as_received and not field.positions for field in self.compositions[0].fields)
        # What was left on purpose is not pointed out again.
        reworded *= not self.draft.document.get("adopted")
        kept = sum(not line.startswith("=035") for line in self.document.kept)
        return {"kept": kept, "reworded": reworded} if kept or reworded else None

    def _proposals(self) -> dict[str, str]:
        proposals = {path: _words(values) for entry in self._entries for path, values in _proposals_in(entry)}
        return {
            path: answer for path, answer in (self.document.known or {}).items() if isinstance(answer, str)
        } | proposals

    def _steps(self) -> list[StepLink]:
        links = []
        for name, step in self.profile.steps.items():
            errors = sum(finding.blocks and finding.step == name for finding in self.findings.on_answers)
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
        item = item_scope(self.profile, self.document, self.workbook)
        return [
            entry
            for name, element in self.profile.elements.items()
            if self.step in element.steps
            for entry in item.entries(name)
        ]


def consult(draft: Draft, document: AnswersDocument, workbook: Workbook | None = None) -> Consultation:
    consultation = Consultation(draft.linking_profile, document, draft.record, workbook)
    consultation.tell_works_apart()
    consultation.follow_relations()
    return consultation


def compositions(draft: Draft, document: AnswersDocument, workbook: Workbook | None = None) -> list[Composition]:
    return compose_each(draft.profile_version.policy.template(document.template).profile, document, workbook)


def _open_among(previews: list[Preview], reading: str) -> Preview:
    """The record being read stays open, unless the change is only in another."""
    read = next((preview for at, preview in enumerate(previews) if str(at) == reading), previews[0])
    return next((preview for preview in (read, *previews) if preview.changed), read) if len(previews) > 1 else read


def _caption(entry: Scope) -> str:
    return _words(entry.kept("caption", lambda: entry.say(entry.question.caption)))


def _proposals_in(entry: Scope) -> list[tuple[str, list[Value]]]:
    """What each blank input will be taken to say."""
    return entry.kept("proposals", lambda: list(_proposed(entry)))


def _proposed(entry: Scope) -> Iterator[tuple[str, list[Value]]]:
    for name, question in entry.question.inputs.items():
        if question.proposal and is_blank(question, entry.given(name)) and (proposed := entry.proposed(name)):
            yield child_path(entry.path, f"{name}.0" if question.repeat else name), proposed
        if question.inputs:
            yield from (proposal for inner in entry.entries(name) for proposal in _proposals_in(inner))


def _words(values: list[Value]) -> str:
    return ", ".join(say(value.term.label) if value.term else value.text for value in values)

"""Answers to a MARC record."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from profiles.answers.document import AnswersDocument, problem_at
from profiles.document.patterns import MAIN_ENTRY, Punctuation
from profiles.document.schema import Profile
from profiles.elements import Workbook, checked_scope
from profiles.engine.controls import control_fields
from profiles.engine.fields import element_fields
from profiles.engine.received import as_received, overruled
from profiles.engine.scripts import linked
from profiles.engine.trace import (
    Composition,
    TracedField,
    TracedIndicator,
    TracedPosition,
    TracedSubfield,
)
from profiles.marc21.leader import LEADER
from profiles.marc21.mnemonic import line_to_field
from profiles.messages import Problem
from profiles.values.scope import Scope


def compose(profile: Profile, document: AnswersDocument, workbook: Workbook | None = None) -> Composition:
    """Incomplete answers give an incomplete record. Only a malformed document is a Problem."""
    proposed = list(_proposed_fields(checked_scope(profile, document, workbook)))
    proposed += (_as_given(f"kept.{at}", line) for at, line in enumerate(document.kept))
    reciprocals = (_as_given(f"linked.{at}", line) for at, line in enumerate(document.linked or []))
    proposed += (_with_final_stop(field, profile.punctuation) for field in reciprocals)
    headings = (field for field in proposed if field.tag.startswith("1"))
    if main_entry := next((field for field in headings if not overruled(field, document).declined), None):
        proposed = [_under_main_entry(field, main_entry) for field in proposed]
    fields = linked([overruled(field, document) for field in proposed])
    if document.received:
        return Composition(tuple(as_received(fields, document.received)))
    return Composition(tuple(sorted(fields, key=lambda field: (field.tag != LEADER, field.tag))))


def _proposed_fields(item: Scope) -> Iterator[TracedField]:
    for name, control in item.profile.controls.items():
        yield from item.kept(("control", name), partial(control_fields, name, control, item))
    for name in item.profile.elements:
        yield from item.kept(("fields", name), partial(_fields_of, item, name))


def _fields_of(item: Scope, name: str) -> list[TracedField]:
    return list(element_fields(item.profile.elements[name], item.entries(name)))


def _under_main_entry(field: TracedField, main_entry: TracedField) -> TracedField:
    if MAIN_ENTRY not in [indicator.rule for indicator in field.indicators]:
        return field
    indicators = (
        replace(indicator, proposed="1", origin=main_entry.origin) if indicator.rule == MAIN_ENTRY else indicator
        for indicator in field.indicators
    )
    return replace(field, indicators=tuple(indicators))


def _with_final_stop(field: TracedField, style: Punctuation) -> TracedField:
    if field.tag not in style.final_stop or not field.subfields:
        return field
    last = replace(field.subfields[-1], mark=".", needless_following=style.needless_following(field.tag, ".", True))
    return replace(field, subfields=(*field.subfields[:-1], last))


def _as_given(key: str, line: str) -> TracedField:
    try:
        field = line_to_field(line)
    except Problem as problem:
        raise problem_at(key, problem.message) from None
    if field.control_field:
        data = TracedPosition(key="", name="", proposed=field.data or "", derived=False)
        return TracedField(key=key, tag=field.tag, positions=(data,))
    return TracedField(
        key=key,
        tag=field.tag,
        indicators=tuple(TracedIndicator(key="", proposed=text, derived=False) for text in field.indicators or "  "),
        subfields=tuple(
            TracedSubfield(key="", code=code, proposed=text, derived=False) for code, text in field.subfields
        ),
    )

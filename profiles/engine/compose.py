"""Answers to a MARC record."""

from collections.abc import Iterator
from dataclasses import replace

from profiles.answers.document import AnswersDocument, check_shape, problem_at
from profiles.document.patterns import MAIN_ENTRY, Punctuation
from profiles.document.schema import Profile
from profiles.elements import item_scope
from profiles.engine.controls import control_fields
from profiles.engine.fields import element_fields
from profiles.engine.overrides import overrule
from profiles.engine.scripts import linked
from profiles.engine.trace import (
    LEADER,
    Composition,
    TracedField,
    TracedIndicator,
    TracedPosition,
    TracedSubfield,
)
from profiles.marc21.mnemonic import line_to_field
from profiles.messages import Problem


def compose(profile: Profile, document: AnswersDocument) -> Composition:
    """Incomplete answers give an incomplete record. Only a malformed document is a Problem."""
    document = document.informed()
    check_shape(profile.item, document.answers)
    fields = [overrule(field, document.overrides) for field in _proposed_fields(profile, document)]
    fields += (_as_given(f"kept.{at}", line) for at, line in enumerate(document.kept))
    reciprocals = (_as_given(f"linked.{at}", line) for at, line in enumerate(document.linked or []))
    fields += (_with_final_stop(field, profile.punctuation) for field in reciprocals)
    main_entry = next((field for field in fields if field.tag.startswith("1") and not field.declined), None)
    if main_entry:
        fields = [_under_main_entry(field, main_entry) for field in fields]
    return Composition(tuple(sorted(linked(fields), key=lambda field: (field.tag != LEADER, field.tag))))


def _proposed_fields(profile: Profile, document: AnswersDocument) -> Iterator[TracedField]:
    item = item_scope(profile, document)
    for name, control in profile.controls.items():
        yield from control_fields(name, control, item)
    for name, element in profile.elements.items():
        yield from element_fields(element, item.entries(name))


def _under_main_entry(field: TracedField, main_entry: TracedField) -> TracedField:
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

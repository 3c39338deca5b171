"""Applying what the cataloguer overruled."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import TypeVar

from profiles.answers.document import problem_at
from profiles.document.patterns import BLANK
from profiles.engine.trace import Traced, TracedField, TracedIndicator, TracedPosition
from profiles.marc21.text import clean
from profiles.messages import Message

AnyTraced = TypeVar("AnyTraced", bound=Traced)


def overrule(field: TracedField, overrides: Mapping[str, str | bool]) -> TracedField:
    if not field.declined and overrides.keys().isdisjoint([field.key, *(part.key for part in field.parts)]):
        return field

    def applied(part: AnyTraced) -> AnyTraced:
        text = overrides.get(part.key) if part.key else None
        if not isinstance(text, str):
            return part
        if complaint := objection(part, text):
            raise problem_at(f"overrides.{part.key}", complaint)
        return replace(part, override=_as_written(part, text))

    return replace(
        field,
        declined=overrides.get(field.key) is False and may_decline(field),
        indicators=tuple(map(applied, field.indicators)),
        subfields=tuple(map(applied, field.subfields)),
        positions=tuple(map(applied, field.positions)),
    )


def may_decline(field: TracedField) -> bool:
    """No system loads a record without its leader, 008 or title."""
    return field.tag not in ("LDR", "008", "245")


def objection(part: Traced, text: str) -> Message | None:
    """Why this text cannot stand in for the proposal, if it cannot."""
    written = _as_written(part, text)
    if isinstance(part, TracedIndicator):
        return None if re.fullmatch("[0-9 ]", written) else Message("An indicator is one figure, or a blank.")
    if isinstance(part, TracedPosition):
        if re.fullmatch(f"[a-z0-9 |-]{{{len(part.proposed)}}}", written):
            return None
        return Message("Use only plain letters and figures, %(width)s at most.", width=len(part.proposed))
    return None if written else Message("The text cannot be empty. To leave the field out, decline it.")


def _as_written(part: Traced, text: str) -> str:
    if isinstance(part, TracedIndicator | TracedPosition):
        return text.lower().replace(BLANK, " ").replace("\\", " ").ljust(len(part.proposed))
    return clean(text)

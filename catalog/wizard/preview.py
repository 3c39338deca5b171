"""The live record beside the form: its ISBD card and its MARC, with what has just changed."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from catalog.records.summary import title_of
from catalog.serializers.isbd import Segment, isbd_lines
from profiles.document.schema import Profile
from profiles.engine.trace import Composition, Traced, TracedField


@dataclass(frozen=True)
class Shown:
    """A part of a field, with the input that it leads to."""

    traced: Traced
    changed: bool
    at: str


class Row(NamedTuple):
    field: TracedField
    #: The places, among the field's parts, of those that have just changed.
    changed: tuple[int, ...] = ()

    @property
    def at(self) -> str:
        return next(iter(self.field.origin.paths), "")

    @property
    def indicators(self) -> list[Shown]:
        return self._shown()[: len(self.field.indicators)]

    @property
    def parts(self) -> list[Shown]:
        return self._shown()[len(self.field.indicators) :]

    @property
    def as_received(self) -> bool:
        return self.field.as_received or self.field.key.startswith("kept.")

    @property
    def overruled(self) -> bool:
        return any(part.override is not None for part in self.field.parts)

    def _shown(self) -> list[Shown]:
        parts = enumerate(self.field.parts)
        return [Shown(part, at in self.changed, next(iter(part.origin.paths), "")) for at, part in parts]


class Paragraph(NamedTuple):
    style: str
    #: For each field: the mark before it, its text, whether it has just changed, and the input that it leads to.
    stretches: tuple[tuple[str, str, bool, str], ...]


class Preview:
    def __init__(self, profile: Profile, composition: Composition, before: Composition) -> None:
        self.profile, self.composition, self.before = profile, composition, before

    @property
    def title(self) -> str:
        return title_of(self.composition.marc)

    @property
    def changed(self) -> bool:
        return self.composition is not self.before and any(row.changed for row in self.rows)

    @cached_property
    def rows(self) -> list[Row]:
        same = set(self.before.fields).intersection(self.composition.fields)
        # The others are compared by content, so that an entry which only moved is not marked.
        gone = (field for field in self.before.fields if field not in same)
        unchanged = Counter(_signature(field, part) for field in gone for part in field.parts)

        def is_new(field: TracedField, part: Traced) -> bool:
            unchanged[signature := _signature(field, part)] -= 1
            return unchanged[signature] < 0

        return [
            Row(field, () if field in same else tuple(at for at, part in enumerate(field.parts) if is_new(field, part)))
            for field in self.composition.fields
        ]

    @property
    def card(self) -> list[Paragraph]:
        rows = {row.field.key: row for row in self.rows}
        written = [rows[field.key] for field in self.composition.written]
        return [
            Paragraph(line.style, tuple(_stretch(segment, written[segment.index]) for segment in line.segments))
            for line in isbd_lines(self.composition.marc, self.profile.display)
        ]


def _stretch(segment: Segment, row: Row) -> tuple[str, str, bool, str]:
    return segment.lead, segment.text, bool(row.changed), row.at


def _signature(field: TracedField, part: Traced) -> tuple[str, str, str]:
    return field.tag, part.key.rpartition(":")[2].rstrip("0123456789") if field.subfields else part.key, part.text

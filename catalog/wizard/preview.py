"""The live record beside the form: its ISBD card and its MARC, with what has just changed."""

from collections import Counter
from dataclasses import dataclass

from catalog.records.summary import title_of
from catalog.serializers.isbd import isbd_lines
from profiles.document.schema import Profile
from profiles.engine.trace import Composition, Traced, TracedField


@dataclass(frozen=True)
class Shown:
    """A field or a part of one, with the input that it leads to."""

    traced: Traced
    changed: bool
    at: str


@dataclass(frozen=True)
class Row:
    field: TracedField
    changed: bool
    at: str
    indicators: tuple[Shown, ...]
    parts: tuple[Shown, ...]

    @property
    def overruled(self) -> bool:
        return any(part.override is not None for part in self.field.parts)


class Preview:
    def __init__(self, profile: Profile, composition: Composition, before: Composition) -> None:
        # Compared by content, so that an entry which only moved is not marked.
        self._unchanged = Counter(_signature(field, part) for field in before.fields for part in field.parts)
        self.rows = [self._row(field) for field in composition.fields]
        self.changed = any(row.changed for row in self.rows)
        record = composition.record()
        self.title = title_of(record)
        rows = {row.field.key: row for row in self.rows}
        written = [rows[field.key] for field in composition.written]
        self.card = [
            (line.style, [(segment, written[segment.index]) for segment in line.segments])
            for line in isbd_lines(record, profile.display)
        ]

    def _row(self, field: TracedField) -> Row:
        indicators = tuple(self._shown(field, part) for part in field.indicators)
        parts = tuple(self._shown(field, part) for part in (*field.subfields, *field.positions))
        changed = any(shown.changed for shown in (*indicators, *parts))
        return Row(field, changed, next(iter(field.origin.paths), ""), indicators, parts)

    def _shown(self, field: TracedField, part: Traced) -> Shown:
        signature = _signature(field, part)
        self._unchanged[signature] -= 1
        return Shown(part, self._unchanged[signature] < 0, next(iter(part.origin.paths), ""))


def _signature(field: TracedField, part: Traced) -> tuple[str, str, str]:
    return field.tag, part.key.rpartition(":")[2].rstrip("0123456789") if field.subfields else part.key, part.text

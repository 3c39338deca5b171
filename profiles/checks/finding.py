"""What is wrong with a MARC record, where, and how it might be put right."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from pymarc import Field, Leader, Record

from profiles.marc21.mnemonic import field_to_line, line_to_field
from profiles.messages import Message

# Checking the format alone must not wait for the profile schema to load.
if TYPE_CHECKING:
    from profiles.document.base import Text
    from profiles.document.questions import Severity


@dataclass(frozen=True)
class Fix:
    """Fields to take out and put in, as mrk lines, so that it shows as it is and outlives other changes."""

    removed: tuple[str, ...] = ()
    added: tuple[str, ...] = ()
    leader: str = ""

    @staticmethod
    def replacing(record: Record, index: int, field: Field) -> Fix:
        line = field_to_line(record.fields[index])
        # Of equal lines a fix takes the first, so those before this one are put back as they are.
        equals = (line,) * sum(field_to_line(other) == line for other in record.fields[:index])
        return Fix(removed=(*equals, line), added=(*equals, field_to_line(field)))

    def applied(self, record: Record) -> Record | None:
        """A new record, or None if this one no longer has what the fix takes out."""
        lines = [field_to_line(field) for field in record.fields]
        fields, places = list(record.fields), []
        for line in self.removed:
            if line not in lines:
                return None
            places.append(lines.index(line))
            lines[places[-1]] = ""
        added = [line_to_field(line) for line in self.added]
        for at, field in zip(places, added, strict=False):
            fields[at] = field
        fixed = Record(fields=[field for at, field in enumerate(fields) if at not in places[len(added) :]])
        for field in added[len(places) :]:
            later = (at for at, held in enumerate(fixed.fields) if held.tag > field.tag)
            fixed.fields.insert(next(later, len(fixed.fields)), field)
        fixed.leader = Leader(self.leader or str(record.leader))
        return fixed


@dataclass(frozen=True)
class RecordFinding:
    rule: str
    severity: Severity
    tag: str
    message: Text | Message
    #: The field's index in the record. None for the leader and for a field that is missing.
    field: int | None = None
    #: Where in the field: `ind1`, `$a` or `07-10`.
    part: str = ""
    section: str = ""
    fix: Fix | None = None
    #: The answer behind it, where the record has been read into answers.
    path: str = ""

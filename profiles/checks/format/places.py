"""The field that is being checked: how a message names it, and the findings and fixes on it."""

from collections.abc import Iterable
from dataclasses import dataclass

from pymarc import Field, Indicators, Subfield

from profiles.checks.finding import Fix, RecordFinding
from profiles.checks.format.rules import Rule
from profiles.marc21.definitions import FieldDefinition, Label
from profiles.marc21.mnemonic import field_to_line, line_to_field
from profiles.messages import Message, Problem


@dataclass(slots=True)
class Place:
    index: int
    field: Field
    #: For an 880, that of the field which it stands for.
    definition: FieldDefinition

    @property
    def name(self) -> Label:
        tag = self.definition.tag
        return named(self.definition.label, tag if tag == self.field.tag else f"{self.field.tag}-{tag}")

    def subfield_name(self, code: str) -> Label:
        return named(self.definition.subfields[code].label, f"${code}")

    def finding(self, rule: Rule, message: Message, part: str = "", fix: Fix | None = None) -> RecordFinding:
        return finding(rule, self.field.tag, message, self.index, part, fix, self.definition.tag)

    def removed(self) -> Fix:
        return Fix(removed=(field_to_line(self.field),))

    def with_data(self, data: str) -> Fix | None:
        return replacing(self.field, Field(self.field.tag, data=data))

    def with_indicator(self, which: int, value: str) -> Fix | None:
        """`which` is 0 or 1."""
        indicators = [self.field.indicator1, self.field.indicator2]
        indicators[which] = value
        return replacing(self.field, Field(self.field.tag, Indicators(*indicators), self.field.subfields))

    def with_subfields(self, subfields: Iterable[Subfield]) -> Fix | None:
        return replacing(self.field, Field(self.field.tag, self.field.indicators, list(subfields)))

    def with_subfield(self, at: int, *new: Subfield) -> Fix | None:
        return self.with_subfields([*self.field.subfields[:at], *new, *self.field.subfields[at + 1 :]])


def finding(
    rule: Rule, tag: str, message: Message, index: int | None = None, part: str = "", fix: Fix | None = None,
    defined_at: str = "",
) -> RecordFinding:  # fmt: skip
    return RecordFinding(rule.id, rule.severity, tag, message, index, part, f"MARC 21, {defined_at or tag}", fix)


def replacing(old: Field, *new: Field) -> Fix | None:
    """None if a new field has some other fault that a line of text cannot hold, such as `$` for a code."""
    lines = tuple(map(field_to_line, new))
    try:
        for line, field in zip(lines, new, strict=True):
            read = line_to_field(line)
            if _shape(read) != _shape(field):
                return None
    except Problem:
        return None
    return Fix((field_to_line(old),), lines)


def _shape(field: Field) -> object:
    return field.data, field.indicators, [code for code, _ in field.subfields]


def named(label: Label, key: str) -> Label:
    return Label(f"«{label.es}» ({key})", f"“{label.en}” ({key})")


def listed(labels: Iterable[Label]) -> Label:
    spanish, english = zip(*((label.es, label.en) for label in labels), strict=True)
    return Label(", ".join(spanish), ", ".join(english))


def shown(code: str) -> str:
    """A code as MARC 21 prints it, with `#` for a blank."""
    return "".join(sign if sign.isprintable() else "\ufffd" for sign in code[:40]).replace(" ", "#")

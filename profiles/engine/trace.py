"""A composed record. Every part knows the answers and the rules behind it, and the key that overrules it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

from pymarc import Field, Indicators, Leader, Record, Subfield

from profiles.document.base import Text
from profiles.document.patterns import MAIN_ENTRY, Position
from profiles.marc21.leader import LEADER
from profiles.marc21.remembered import remembered
from profiles.values.value import Origin

# An open date, or a quotation that ends with its own stop.
_NEEDS_NO_STOP = re.compile(r"""(\d-|\.["»”])$""")


@dataclass(frozen=True, kw_only=True)
class Traced:
    """An indicator, a subfield's text or a run of coded positions."""

    key: str
    proposed: str
    origin: Origin = Origin()
    derived: bool = True
    override: str | None = None

    @property
    def text(self) -> str:
        return self.proposed if self.override is None else self.override


@dataclass(frozen=True, kw_only=True)
class TracedIndicator(Traced):
    #: The engine's own rule that set it, if any: `nonfiling` or `main_entry`.
    rule: str = ""


@dataclass(frozen=True, kw_only=True)
class TracedSubfield(Traced):
    code: str
    #: The punctuation that follows the text. It is the engine's even when the text is overruled.
    mark: str = ""
    #: The last characters with which the text needs no mark.
    needless_following: tuple[str, ...] = ()

    @property
    def value(self) -> str:
        return self.text if self.text.endswith(self.needless_following) else punctuated(self.text, self.mark)


@dataclass(frozen=True, kw_only=True)
class TracedPosition(Traced):
    name: str
    pattern: Position | None = None


@dataclass(frozen=True, kw_only=True)
class TracedField:
    key: str
    tag: str
    label: Text | None = None
    origin: Origin = Origin()
    indicators: tuple[TracedIndicator, ...] = ()
    subfields: tuple[TracedSubfield, ...] = ()
    positions: tuple[TracedPosition, ...] = ()
    declined: bool = False
    #: It is written, or left out, as in the record that was read, and not as the policy would have it.
    as_received: bool = False
    #: For an 880, the MARC code of its script.
    script: str = ""

    def __hash__(self) -> int:
        return self._hash

    @remembered
    def _hash(self) -> int:
        """A field that a save leaves alone is the key of several caches."""
        return hash((self.key, *(part.text for part in self.parts)))

    @remembered
    def parts(self) -> tuple[Traced, ...]:
        return (*self.indicators, *self.subfields, *self.positions)

    @remembered
    def sources(self) -> set[str]:
        """The paths of the answers behind its content, and of every group that holds one of them."""
        parts: tuple[Traced, ...] = (*self.subfields, *self.positions)
        paths = {*self.origin.paths, *(path for part in parts for path in part.origin.paths)}
        return {start for path in paths for start in accumulate(path.split("."), "{}.{}".format)}

    @property
    def is_title(self) -> bool:
        """The title as it was transcribed, which alone says whether there is a main entry."""
        return any(indicator.rule == MAIN_ENTRY for indicator in self.indicators)

    @property
    def data(self) -> str:
        return "".join(position.text for position in self.positions)

    def as_field(self) -> Field:
        if self.positions:
            return Field(self.tag, data=self.data)
        indicators, subfields = self._content
        return Field(self.tag, indicators, list(subfields))

    @remembered
    def _content(self) -> tuple[Indicators, list[Subfield]]:
        indicators = Indicators(*(indicator.text for indicator in self.indicators))
        return indicators, [Subfield(subfield.code, subfield.value) for subfield in self.subfields]


@dataclass(frozen=True)
class Composition:
    """`fields` are in tag order, the leader first, and include those that the cataloguer declined."""

    fields: tuple[TracedField, ...]

    @remembered
    def written(self) -> list[TracedField]:
        return [field for field in self.fields if not field.declined and field.tag != LEADER]

    @property
    def keys(self) -> set[str]:
        return {part.key for field in self.fields for part in field.parts} | {field.key for field in self.fields}

    def find(self, key: str) -> tuple[TracedField, Traced | None]:
        for field in self.fields:
            part = next((part for part in field.parts if part.key == key), None)
            if part or field.key == key:
                return field, part
        raise KeyError(key)

    @remembered
    def marc(self) -> Record:
        """For reading only. `record` gives one that may be changed."""
        return self.record()

    def record(self) -> Record:
        record = Record(fields=[field.as_field() for field in self.written])
        for field in self.fields:
            if field.tag == LEADER:
                record.leader = Leader(field.data)
        return record


def filed_under(subfields: Sequence[TracedSubfield]) -> TracedSubfield:
    """The subfield that a nonfiling count is about: the first that is not a lead-in or a link."""
    return next((subfield for subfield in subfields if subfield.code not in "i6"), subfields[0])


def punctuated(text: str, mark: str) -> str:
    """Add a mark, unless the text already ends with it. So a full stop is never doubled."""
    if mark == "." and _NEEDS_NO_STOP.search(text):
        return text
    return text if mark.strip() and text.endswith(mark) else text + mark

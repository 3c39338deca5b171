"""What MARC 21 defines: fields, indicators, subfields and coded positions, labelled in Spanish and English.

`format_of(leader).field("245").subfields["a"].label.say("es")`
"""

from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache

from profiles.marc21.definitions.entries import Entry as Entry
from profiles.marc21.definitions.entries import Label as Label
from profiles.marc21.definitions.entries import blocks, entry

FILL = "|"
_POSITIONS = "positions"
_MATERIALS = {
    "books": "at",
    "files": "m",
    "maps": "ef",
    "mixed": "p",
    "music": "cdij",
    "serials": "s",
    "visual": "gkor",
}
_MATERIAL_OF_TYPE = {code: material for material, codes in _MATERIALS.items() for code in codes}
# 006/01-17 are 008/18-34.
_SHIFT_OF_006 = -17


@dataclass(frozen=True)
class FieldDefinition:
    tag: str
    label: Label
    repeatable: bool
    obsolete: bool
    #: An indicator's values are its `parts`.
    indicators: tuple[Entry, Entry]
    #: Empty for a control field, and for a field that may hold anything.
    subfields: dict[str, Entry]


@dataclass(frozen=True)
class Position:
    start: int
    #: The first position after it, as in a slice.
    stop: int
    label: Label
    #: Empty for a date, a number, a country or a language.
    values: dict[str, Entry]
    #: Whether each character is a code, as with the illustrations of a book.
    several: bool = False

    @cached_property
    def span(self) -> str:
        """As MARC 21 writes it: `06` or `07-10`."""
        return f"{self.start:02}" if self.stop - self.start == 1 else f"{self.start:02}-{self.stop - 1:02}"

    def codes(self, data: str) -> list[str]:
        """What a whole leader or control field says here."""
        held = data[self.start : self.stop]
        return list(held) if self.several else [held]


@dataclass(frozen=True, eq=False)
class MarcFormat:
    name: str

    @property
    def tags(self) -> list[str]:
        return list(blocks(self.name))

    def field(self, tag: str) -> FieldDefinition | None:
        return _field(self.name, tag)

    def is_current_indicator(self, tag: str, at: int, value: str) -> bool:
        """In a field that the format does not define, any value is."""
        if not (defined := self.field(tag)):
            return True
        return value in defined.indicators[at].parts and not defined.indicators[at].parts[value].obsolete

    def is_local(self, tag: str) -> bool:
        """MARC 21 leaves to each library the tags with a 9 that it does not define. Systems add tags with letters."""
        return tag not in blocks(self.name) and tag.isascii() and tag.isalnum() and ("9" in tag or not tag.isdigit())

    def positions(self, tag: str, data: str = "", leader: str = "") -> tuple[Position, ...]:
        """Of `LDR`, 006, 007 or 008, in order. A 006 or 007 is laid out by its own `data`, an 008 by the `leader`."""
        if tag == "LDR":
            return _positions(f"leader/{self.name}")
        if self is AUTHORITY:
            return _positions("008/authority") if tag == "008" else ()
        if tag == "006":
            return _positions("006", f"008/{_MATERIAL_OF_TYPE.get(data[:1])}", _SHIFT_OF_006)
        if tag == "007":
            return _positions("007", f"007/{data[:1]}" if f"007/{data[:1]}" in blocks(_POSITIONS) else "")
        return _positions("008", f"008/{material_of(leader)}") if tag == "008" else ()


BIBLIOGRAPHIC = MarcFormat("bibliographic")
AUTHORITY = MarcFormat("authority")


def format_of(leader: str) -> MarcFormat:
    return AUTHORITY if leader[6:7] == "z" else BIBLIOGRAPHIC


def material_of(leader: str) -> str | None:
    """Which layout 008/18-34 has."""
    if leader[6:8] in ("ab", "ai", "as"):
        return "serials"
    return None if leader[6:7] == "s" else _MATERIAL_OF_TYPE.get(leader[6:7])


def code_list(name: str) -> Entry:
    """`areas`, `relators`, `rdacontent`, `rdamedia` or `rdacarrier`; of `languages` and `countries`, the withdrawn."""
    return entry("codes", name)


@lru_cache(maxsize=2000)
def _field(file: str, tag: str) -> FieldDefinition | None:
    if tag not in blocks(file):
        return None
    found, unused = entry(file, tag), entry(file, "unused")
    codes = sorted((key[1] for key in found.parts if key[0] == "$"), key=lambda code: (code.isdigit(), code))
    indicators = (found.parts.get("ind1", unused), found.parts.get("ind2", unused))
    subfields = {code: found.parts[f"${code}"] for code in codes}
    return FieldDefinition(tag, found.label, found.repeatable, found.obsolete, indicators, subfields)


@cache
def _positions(common: str, particular: str = "", shift: int = 0) -> tuple[Position, ...]:
    positions = [
        Position(int(span[:2]), int(span[-2:]) + 1, part.label, part.parts, part.repeatable)
        for span, part in entry(_POSITIONS, common).parts.items()
    ]
    if particular in blocks(_POSITIONS):
        positions += [replace(own, start=own.start + shift, stop=own.stop + shift) for own in _positions(particular)]
    return tuple(sorted(positions, key=lambda position: position.start))

"""A stored record, made into what a destination wants."""

from collections.abc import Iterable
from functools import lru_cache

import pymarc
from pymarc import Field, Indicators, Subfield

from catalog.models import Copy, Destination, Record
from catalog.serializers.punctuation import punctuated
from catalog.serializers.wellformed import normalised
from profiles.marc21.records import insert_fields, system_number

#: What a subfield of the item field may hold besides a set text: each is an attribute of a Copy.
COPY_FACTS = ("call_number", "barcode")

_DELETED = "d"
_LINKING = ("76", "77", "78")


class Shaper:
    def __init__(self, destination: Destination) -> None:
        self.destination = destination
        self._reference_to = lru_cache(maxsize=1000)(_reference_to)

    def shape(
        self, marc: pymarc.Record, copies: Iterable[Copy], own_items: bool = True, deleted: bool = False
    ) -> pymarc.Record:
        """`marc` is used up. `own_items` keeps the item fields that are in the record itself."""
        destination = self.destination
        marc = punctuated(marc, destination.punctuation)
        if destination.numbers != Destination.Numbers.KEEP:
            self._renumber(marc)
        if tag := destination.item_tag:
            if not own_items:
                marc.remove_fields(tag)
            insert_fields(marc, tag, [self._item_field(copy) for copy in copies])
        if deleted:
            marc.leader.record_status = _DELETED
        # Stored text is NFC already, and MARC-8 has its own way with accents.
        if destination.normalization == Destination.Normalization.NFD and destination.format_name != "marc8":
            return normalised(marc, "NFD")
        return marc

    def _item_field(self, copy: Copy) -> Field:
        subfields = [
            Subfield(part["code"], getattr(copy, part["holds"]) if part["holds"] in COPY_FACTS else part["text"])
            for part in self.destination.item_subfields
        ]
        indicators = Indicators(*self.destination.item_indicators)
        return Field(self.destination.item_tag, indicators, [subfield for subfield in subfields if subfield.value])

    def _renumber(self, marc: pymarc.Record) -> None:
        numbers = self.destination.numbers
        reference = system_number(marc) if numbers != Destination.Numbers.DROP else ""
        if reference and all(field.get("a") != reference for field in marc.get_fields("035")):
            insert_fields(marc, "035", [Field("035", Indicators(" ", " "), [Subfield("a", reference)])])
        if numbers != Destination.Numbers.COPY:
            marc.remove_fields("001", "003")
        for field in marc.fields:
            if ((field.get("6") or "") if field.tag == "880" else field.tag).startswith(_LINKING):
                field.subfields = [linked for subfield in field.subfields if (linked := self._relinked(subfield))]

    def _relinked(self, subfield: Subfield) -> Subfield | None:
        """A link to another of our records names it as its 035 will. With no number sent, it would mislead."""
        if subfield.code != "w" or subfield.value.startswith("(") or not (other := self._reference_to(subfield.value)):
            return subfield
        return None if self.destination.numbers == Destination.Numbers.DROP else Subfield("w", other)


def _reference_to(number: str) -> str:
    record = Record.objects.select_related("revision").filter(control_number=number).first()
    return system_number(record.current.marc_record()) if record else ""

"""The links in $6 between a field and the 880 that has it in another script."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from pymarc import Field, Record, Subfield

from profiles.checks.finding import Fix, RecordFinding
from profiles.checks.format import rules
from profiles.checks.format.places import Place
from profiles.marc21.definitions import MarcFormat
from profiles.messages import Message

# Right-to-left records often have a direction mark around the link.
_LINK = re.compile(r"[\s\u200e\u200f]*(?!00)([0-9]{3})-([0-9]{2,6})(?![0-9])")
_UNPAIRED = 0


@dataclass(frozen=True)
class _End:
    place: Place
    #: Of the field that is not the 880.
    tag: str
    number: int


def linked_tag(field: Field) -> str:
    """The tag that an 880 stands for, or its own if it does not say."""
    link = _LINK.match(_link_of(field))
    return link[1] if link else field.tag


def check_links(marc: MarcFormat, record: Record) -> Iterator[RecordFinding]:
    regular: list[_End] = []
    alternate: list[_End] = []
    for index, field in enumerate(record.fields):
        is_880, written = field.tag == "880", _link_of(field)
        if not (is_880 or written) or not (definition := marc.field(field.tag) or marc.field("880")):
            continue
        place, link = Place(index, field, definition), _LINK.match(written)
        if link and is_880 != (link[1] == "880"):
            (alternate if is_880 else regular).append(_End(place, link[1] if is_880 else field.tag, int(link[2])))
        elif is_880 or _is_checked(place):
            yield _ill_formed(place, written)
    lone_regular, lone_alternate = _without_pair(regular, alternate), _without_pair(alternate, regular)
    for end in lone_regular:
        if _is_checked(end.place):
            message = Message(
                "%(field)s is linked in $6 to an 880 that the record does not have.", field=end.place.name
            )
            yield end.place.finding(rules.LINK_BROKEN, message, "$6", None if lone_alternate else _unlinked(end.place))
    for end in lone_alternate:
        if marc.is_local(end.tag):
            continue
        message = Message(
            "%(field)s is linked in $6 to a %(tag)s, and no %(tag)s is linked to it.", field=end.place.name, tag=end.tag
        )
        # With a field of that tag in the record, the link may be right and its other end lost.
        is_sure = not lone_regular and all(_link_of(field) for field in record.get_fields(end.tag))
        yield end.place.finding(rules.LINK_BROKEN, message, "$6", _marked_unpaired(end) if is_sure else None)


def _link_of(field: Field) -> str:
    for code, value in field.subfields:
        if code == "6" and value.strip():
            return value.strip()
    return ""


def _is_checked(place: Place) -> bool:
    """Local and holdings fields may use $6 for something else."""
    return place.definition.tag == place.field.tag != "852" and "6" in place.definition.subfields


def _without_pair(ends: list[_End], others: list[_End]) -> list[_End]:
    pairs = {(other.tag, other.number) for other in others}
    lone = (end for end in ends if (end.tag, end.number) not in pairs)
    return [end for end in lone if end.number != _UNPAIRED or end.place.field.tag != "880"]


def _ill_formed(place: Place, written: str) -> RecordFinding:
    example = "245-01" if place.field.tag == "880" else "880-01"
    if written:
        message = Message(
            "“%(link)s” in $6 of %(field)s is not a link such as %(example)s.",
            link=written[:40], field=place.name, example=example,
        )  # fmt: skip
    else:
        message = Message("%(field)s needs a $6 that says which field it stands for.", field=place.name)
    return place.finding(rules.LINK, message, "$6")


def _unlinked(place: Place) -> Fix | None:
    rest = [subfield for subfield in place.field.subfields if subfield.code != "6"]
    return place.with_subfields(rest) if any(value.strip() for _, value in rest) else None


def _marked_unpaired(end: _End) -> Fix | None:
    return end.place.with_subfields(
        Subfield(code, _LINK.sub(f"{end.tag}-00", value, count=1) if code == "6" else value)
        for code, value in end.place.field.subfields
    )

"""Findings against MARC 21 itself, whatever the policy. Nothing here loads a profile, the engine or Django."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from pymarc import Field, Indicators, Record, Subfield

from profiles.checks.finding import Fix, RecordFinding
from profiles.checks.format import rules
from profiles.checks.format.code_lists import check_codes, has_codes
from profiles.checks.format.controls import check_control_field, check_leader
from profiles.checks.format.links import check_links, linked_tag
from profiles.checks.format.names import check_name, is_direct_name
from profiles.checks.format.numbers import check_numbers, has_numbers
from profiles.checks.format.places import Place, finding, named, replacing, shown
from profiles.checks.format.rules import rule_title as rule_title
from profiles.checks.format.structure import check_structure
from profiles.marc21.definitions import AUTHORITY, BIBLIOGRAPHIC, MarcFormat, format_of
from profiles.marc21.leader import LEADER
from profiles.marc21.mnemonic import line_to_field
from profiles.messages import Message

# Leader/06 of community information, classification and holdings records.
_OTHER_FORMATS = frozenset("quvwxy")
# Each library system lays its holdings out in its own way.
_HOLDINGS = frozenset(["004", "014", *map(str, [*range(841, 846), *range(852, 856), *range(863, 869), 876, 877, 878])])
# The shape of a field with this many subfields is not worth remembering.
_LONG = 20


def check_format(record: Record) -> list[RecordFinding]:
    leader = str(record.leader)
    if leader[6:7] in _OTHER_FORMATS:
        message = Message("This is a holdings, classification or community information record. It was not checked.")
        return [finding(rules.OTHER_FORMAT, LEADER, message, part="06")]
    marc = format_of(leader)
    if "245" not in record and "200" in record and marc is not AUTHORITY and "100" in record:
        message = Message("This looks like a UNIMARC record, with its title in 200. Convert it to MARC 21 first.")
        return [finding(rules.UNIMARC, "245", message)]
    found = check_leader(marc, leader)
    first_with: dict[str, Place] = {}
    has_links = False
    for index, field in enumerate(record.fields):
        codes = tuple([code for code, value in field.subfields if value.strip()])
        is_usual = 0 < len(codes) == len(field.subfields) < _LONG
        if is_usual and _is_plain(marc, field.tag, field.indicators, codes):
            continue
        has_links = has_links or "6" in codes or field.tag == "880"
        tag = linked_tag(field) if field.tag == "880" else field.tag
        if tag in _HOLDINGS and marc is not AUTHORITY:
            continue
        definition = marc.field(tag)
        if definition is None:
            if not marc.is_local(tag):
                found.append(_unknown(index, field, tag))
            continue
        place = Place(index, field, definition)
        if not (is_usual and _is_sound(marc, tag, field.indicators, codes)) or _check_values(place, marc):
            found += _check_field(place, marc, leader)
        if tag == field.tag and (first := first_with.setdefault(tag, place)) is not place and not definition.repeatable:
            found.append(_repeated(place, first))
    return [*found, *_check_required(marc, first_with), *(check_links(marc, record) if has_links else ())]


@lru_cache(maxsize=5000)
def _is_plain(marc: MarcFormat, tag: str, indicators: Indicators, codes: tuple[str, ...]) -> bool:
    """Whether a field of this shape is right whatever its text and the other fields. A catalogue has few shapes."""
    has_values = has_codes(tag, codes) or has_numbers(tag, codes) or is_direct_name(tag, indicators)
    if has_values or "6" in codes or tag == "880" or tag[:1] == "1":
        return False
    definition = marc.field(tag)
    return definition.repeatable and _is_sound(marc, tag, indicators, codes) if definition else marc.is_local(tag)


@lru_cache(maxsize=5000)
def _is_sound(marc: MarcFormat, tag: str, indicators: Indicators, codes: tuple[str, ...]) -> bool:
    if not (definition := marc.field(tag)) or definition.obsolete:
        return False
    field = Field(tag, indicators, [Subfield(code, "text") for code in codes])
    return not any(check_structure(Place(0, field, definition)))


def _check_values(place: Place, marc: MarcFormat) -> list[RecordFinding]:
    return [*check_codes(place, marc), *check_numbers(place), *check_name(place)]


def check_field(field: Field, repeats: bool = False) -> list[RecordFinding]:
    """A bibliographic data field by itself, whatever its text: the tag, the indicators and the subfields' codes."""
    definition = BIBLIOGRAPHIC.field(field.tag)
    if field.tag in _HOLDINGS or BIBLIOGRAPHIC.is_local(field.tag):
        return []
    if definition is None:
        return [_unknown(0, field, field.tag)]
    place = Place(0, field, definition)
    found = [_obsolete(place)] if definition.obsolete else []
    if repeats and not definition.repeatable:
        found.append(_repeated(place, place))
    return [*found, *check_structure(place)]


def _check_field(place: Place, marc: MarcFormat, leader: str) -> Iterator[RecordFinding]:
    field = place.field
    if _is_empty(field):
        is_required = field.tag[0] == "1" if marc is AUTHORITY else field.tag == "245"
        message = Message("%(field)s is empty.", field=place.name)
        yield place.finding(rules.FIELD_EMPTY, message, fix=None if is_required else place.removed())
    elif field.control_field:
        yield from check_control_field(place, marc, leader)
    else:
        for found in _check_data(place, marc):
            yield replace(found, fix=None) if _fix_brings_an_error(found, place, marc) else found
    if place.definition.obsolete and field.tag != "880":
        yield _obsolete(place)


def _check_data(place: Place, marc: MarcFormat) -> list[RecordFinding]:
    return [*check_structure(place), *_check_values(place, marc)]


def _fix_brings_an_error(found: RecordFinding, place: Place, marc: MarcFormat) -> bool:
    """A new indicator or subfield code puts the text under other rules. If it fails those, the guess was not sure."""
    if not found.fix or found.rule not in (rules.INDICATOR.id, rules.SUBFIELD.id):
        return False
    before, after = (
        Counter((one.rule, one.part) for one in _check_data(each, marc) if one.severity == "error")
        for each in (place, replace(place, field=line_to_field(found.fix.added[0])))
    )
    return not after <= before


def _is_empty(field: Field) -> bool:
    return not (field.data or "").strip() and not any(value.strip() for _, value in field.subfields)


def _unknown(index: int, field: Field, tag: str) -> RecordFinding:
    message = Message(
        "MARC 21 has no field %(tag)s. A local field has a 9 in its tag, as in 590 or 952.", tag=shown(tag)
    )
    return finding(rules.TAG, field.tag, message, index)


def _obsolete(place: Place) -> RecordFinding:
    message = Message("%(field)s is no longer used in MARC 21.", field=place.name)
    return place.finding(
        rules.FIELD_OBSOLETE, message, fix=_as_490_and_830(place) if place.field.tag == "440" else None
    )


def _as_490_and_830(place: Place) -> Fix | None:
    old = place.field
    if "6" in old or "a" not in old or next(check_structure(place), None):
        return None
    title = Subfield("a", " ".join(old.get_subfields("a", "n", "p")))
    statement = Field("490", Indicators("1", " "), [title, *(part for part in old.subfields if part.code in "vx")])
    return replacing(old, statement, Field("830", old.indicators, old.subfields))


def _repeated(place: Place, first: Place) -> RecordFinding:
    message = Message("A record can have only one %(field)s.", field=place.name)
    is_copy = place.removed() == first.removed()
    return place.finding(rules.FIELD_REPEATED, message, fix=place.removed() if is_copy else None)


def _check_required(marc: MarcFormat, first_with: dict[str, Place]) -> Iterator[RecordFinding]:
    headings = [place for tag, place in first_with.items() if tag[0] == "1"]
    for extra in headings[1:]:
        message = Message(
            "A record can have only one 1XX, and this one has both %(first)s and %(field)s.",
            first=headings[0].name,
            field=extra.name,
        )
        yield extra.finding(rules.SEVERAL_1XX, message)
    for tag, rule in {"008": rules.NO_008, "245": rules.NO_TITLE}.items():
        if tag not in first_with and (definition := marc.field(tag)):
            yield finding(rule, tag, Message("The record has no %(field)s.", field=named(definition.label, tag)))
    if marc is AUTHORITY and not headings:
        yield finding(rules.NO_HEADING, "1XX", Message("The record has no heading (1XX)."))
    # An archive's collection may have a form in $k for its title.
    title = first_with.get("245")
    if title and not _is_empty(title.field) and not "".join(title.field.get_subfields("a", "k")).strip():
        message = Message("%(field)s lacks %(subfield)s.", field=title.name, subfield=title.subfield_name("a"))
        yield title.finding(rules.NO_TITLE, message, "$a")

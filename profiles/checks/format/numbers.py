"""Standard numbers and their check digits."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from pymarc import Subfield
from stdnum import ean, isan, isbn, ismn, issn

from profiles.checks.finding import RecordFinding
from profiles.checks.format import rules
from profiles.checks.format.places import Place
from profiles.messages import Message

# Older records have a qualifier or a mark after the number, in the same subfield.
_LEADING_NUMBER = re.compile(r"\s*(?:IS[BSM]N[ :]*)?(M?[\d\u2010-\u2015 .-]*\d(?:[ -]?X(?![A-Z]))?)", re.IGNORECASE)
_UPC_LENGTH = 12


@dataclass(frozen=True)
class Scheme:
    name: str
    is_valid: Callable[[str], bool]
    #: The subfield that holds the number, and the one that MARC 21 has for a wrong one.
    code: str = "a"
    wrong: str = "z"


def _numbers(text: str) -> list[str]:
    """The number that the text begins with. Figures after a space may be part of it, or a volume or a price."""
    found = _LEADING_NUMBER.match(text)
    return [re.sub(r"\W", "", part).upper() for part in (found[1], found[1].split()[0])] if found else []


def _leading(is_valid: Callable[[str], bool]) -> Callable[[str], bool]:
    return lambda text: any(map(is_valid, _numbers(text)))


def _is_isan(text: str) -> bool:
    return bool(isan.is_valid(re.sub(r"^\s*isan[ :]*", "", text, flags=re.IGNORECASE).rstrip(" .")))


_ISSN = Scheme("ISSN", _leading(issn.is_valid), wrong="y")
_UPC = Scheme("UPC", _leading(lambda number: len(number) == _UPC_LENGTH and ean.is_valid(number)))
_EAN = Scheme("EAN", _leading(lambda number: len(number) != _UPC_LENGTH and ean.is_valid(number)))
_BY_TAG = {
    "020": Scheme("ISBN", _leading(isbn.is_valid)),
    "022": _ISSN,
    "023": _ISSN,
    "490": Scheme("ISSN", _ISSN.is_valid, code="x", wrong="y"),
}
_BY_INDICATOR_OF_024 = {"1": _UPC, "2": Scheme("ISMN", _leading(ismn.is_valid)), "3": _EAN}
_ISAN = Scheme("ISAN", _is_isan)
_OTHER_BARCODE = {_UPC: ("3", _EAN), _EAN: ("1", _UPC)}


def has_numbers(tag: str, subfields: tuple[str, ...]) -> bool:
    return tag == "024" or (tag in _BY_TAG and _BY_TAG[tag].code in subfields)


def check_numbers(place: Place) -> Iterator[RecordFinding]:
    scheme = _scheme_of_024(place) if place.definition.tag == "024" else _BY_TAG.get(place.definition.tag)
    if scheme:
        for at, (code, value) in enumerate(place.field.subfields):
            if code == scheme.code and value.strip() and not scheme.is_valid(value):
                yield _invalid(place, at, scheme)


def _scheme_of_024(place: Place) -> Scheme | None:
    kind = place.field.indicator1
    if kind == "7":
        return _ISAN if (place.field.get("2") or "").strip().lower() == "isan" else None
    return _BY_INDICATOR_OF_024.get(kind) if kind in place.definition.indicators[0].parts else None


def _invalid(place: Place, at: int, scheme: Scheme) -> RecordFinding:
    value = place.field.subfields[at].value
    facts = {"number": value.strip()[:40], "scheme": scheme.name, "field": place.name}
    indicator, other = _OTHER_BARCODE.get(scheme, ("", None))
    if other and all(map(other.is_valid, place.field.get_subfields(scheme.code))):
        message = Message(
            "“%(number)s” in %(field)s is a valid %(other)s, but the first indicator says %(scheme)s.",
            other=other.name,
            **facts,
        )
        return place.finding(rules.NUMBER_KIND, message, "ind1", place.with_indicator(0, indicator))
    message = Message(
        "“%(number)s” in %(field)s is not a valid %(scheme)s. If the item has it so, it belongs in $%(wrong)s.",
        wrong=scheme.wrong,
        **facts,
    )
    return place.finding(
        rules.NUMBER, message, f"${scheme.code}", place.with_subfield(at, Subfield(scheme.wrong, value))
    )

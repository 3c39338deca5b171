"""A data field's indicators and subfields, against its definition."""

from collections.abc import Iterator
from string import punctuation

from pymarc import Subfield

from profiles.checks.finding import Fix, RecordFinding
from profiles.checks.format import rules
from profiles.checks.format.places import Place, shown
from profiles.messages import Message

# MARC 21 leaves these to each library.
_LOCAL_INDICATOR = "9"
_LOCAL_SUBFIELDS = frozenset("9" + punctuation)
# Their $2 is an edition or a method, which any value of the indicator may have.
_FREE_SOURCE = frozenset({"082", "083", "086", "342", "856", "857"})
_SUBJECT_LIST_NOT_STATED = "4"


def check_structure(place: Place) -> Iterator[RecordFinding]:
    if not place.definition.subfields:
        return
    for which, value in enumerate(place.field.indicators or ()):
        meaning = place.definition.indicators[which].parts.get(value)
        if meaning is None or meaning.obsolete:
            if value != _LOCAL_INDICATOR:
                yield _bad_indicator(place, which, value, obsolete=meaning is not None)
        elif "2" in place.field:
            yield from _check_source_is_expected(place, which, value)
        elif "$2" in meaning.label.en:
            yield _source_missing(place, which)
    yield from _check_subfields(place)


def _indicator_name(which: int) -> Message:
    return Message("second indicator") if which else Message("first indicator")


def _bad_indicator(place: Place, which: int, value: str, obsolete: bool) -> RecordFinding:
    indicator = place.definition.indicators[which]
    allowed = [code for code, meaning in indicator.parts.items() if not meaning.obsolete]
    facts = {"indicator": _indicator_name(which), "field": place.name, "value": shown(value)}
    if obsolete:
        message = Message("The value %(value)s is no longer used in the %(indicator)s of %(field)s.", **facts)
    elif allowed == [" "]:
        message = Message("The %(indicator)s of %(field)s must be blank, and is %(value)s.", **facts)
    else:
        message = Message(
            "The %(indicator)s of %(field)s, “%(meaning)s”, cannot be %(value)s. It takes %(allowed)s.",
            meaning=indicator.label, allowed=", ".join(map(shown, allowed)), **facts,
        )  # fmt: skip
    rule = rules.INDICATOR_OBSOLETE if obsolete else rules.INDICATOR
    sure = _sure_indicator(place, which, value, allowed, obsolete)
    return place.finding(rule, message, f"ind{which + 1}", place.with_indicator(which, sure) if sure else None)


def _sure_indicator(place: Place, which: int, value: str, allowed: list[str], obsolete: bool) -> str | None:
    if allowed == [" "]:
        return " "
    if (source := _value_for_source(place, which)) and place.definition.tag not in _FREE_SOURCE:
        return source if "2" in place.field else _unstated_source(place, which)
    # What was a compound surname is now a surname.
    if obsolete and (place.definition.tag[1:], which, value) == ("00", 0, "2"):
        return "1"
    # Signs that stand for a blank, and letters typed for figures.
    meant = {"#": " ", "_": " ", "-": " ", "^": " ", "\\": " ", "O": "0", "o": "0", "l": "1"}.get(value)
    return meant if meant in allowed else None


def _value_for_source(place: Place, which: int) -> str | None:
    """The value of this indicator which says that $2 names the source."""
    values = place.definition.indicators[which].parts
    return "7" if "7" in values and "$2" in values["7"].label.en else None


def _unstated_source(place: Place, which: int) -> str | None:
    is_subject_list = which == 1 and place.definition.tag[0] in "67"
    values = place.definition.indicators[which].parts
    return _SUBJECT_LIST_NOT_STATED if is_subject_list and _SUBJECT_LIST_NOT_STATED in values else None


def _source_missing(place: Place, which: int) -> RecordFinding:
    message = Message(
        "The %(indicator)s of %(field)s says that $2 names the source, and there is no $2.",
        indicator=_indicator_name(which),
        field=place.name,
    )
    unstated = _unstated_source(place, which)
    fix = place.with_indicator(which, unstated) if unstated else None
    return place.finding(rules.SOURCE_MISSING, message, f"ind{which + 1}", fix)


def _check_source_is_expected(place: Place, which: int, value: str) -> Iterator[RecordFinding]:
    source = _value_for_source(place, which)
    if source and value != source and place.definition.tag not in _FREE_SOURCE:
        message = Message(
            "%(field)s names a source in $2, so its %(indicator)s should be 7, not %(value)s.",
            field=place.name, indicator=_indicator_name(which), value=shown(value),
        )  # fmt: skip
        # Any other value names a source of its own, and either may be the right one.
        says_nothing = value == _unstated_source(place, which)
        fix = place.with_indicator(which, source) if says_nothing else None
        yield place.finding(rules.SOURCE_UNEXPECTED, message, f"ind{which + 1}", fix)


def _check_subfields(place: Place) -> Iterator[RecordFinding]:
    texts: dict[str, list[str]] = {}
    for code, value in place.field.subfields:
        texts.setdefault(code, []).append(value.strip())
    for code, values in texts.items():
        if code in _LOCAL_SUBFIELDS:
            continue
        defined, filled = place.definition.subfields.get(code), len(values) - values.count("")
        if filled < len(values):
            yield _empty(place, code)
        if filled and defined is None:
            part = f"${shown(code)}"
            message = Message("%(field)s has no subfield %(subfield)s in MARC 21.", field=place.name, subfield=part)
            yield place.finding(rules.SUBFIELD, message, part, _in_lower_case(place, code))
        elif filled and defined and defined.obsolete:
            part = f"${code}"
            message = Message("Subfield %(subfield)s is no longer used in %(field)s.", subfield=part, field=place.name)
            yield place.finding(rules.SUBFIELD_OBSOLETE, message, part)
        elif filled > 1 and defined and not defined.repeatable:
            name = place.subfield_name(code)
            message = Message("%(subfield)s cannot be repeated in %(field)s.", subfield=name, field=place.name)
            yield place.finding(rules.SUBFIELD_REPEATED, message, f"${code}", _without_copies(place, code))


def _empty(place: Place, code: str) -> RecordFinding:
    part = f"${shown(code)}"
    name = place.subfield_name(code) if code in place.definition.subfields else part
    message = Message("%(subfield)s is empty in %(field)s.", subfield=name, field=place.name)
    rest = (subfield for subfield in place.field.subfields if subfield.code != code or subfield.value.strip())
    # An empty $2 may be waiting for the source that the indicator promises.
    return place.finding(rules.SUBFIELD_EMPTY, message, part, None if code == "2" else place.with_subfields(rest))


def _in_lower_case(place: Place, code: str) -> Fix | None:
    lower, subfields = code.lower(), place.field.subfields
    defined = place.definition.subfields.get(lower)
    if not defined or (not defined.repeatable and sum(held.lower() == lower for held, _ in subfields) > 1):
        return None
    return place.with_subfields(Subfield(lower if held == code else held, value) for held, value in subfields)


def _without_copies(place: Place, code: str) -> Fix | None:
    subfields = place.field.subfields
    if len({value for held, value in subfields if held == code}) > 1:
        return None
    first = next(at for at, subfield in enumerate(subfields) if subfield.code == code)
    return place.with_subfields(
        subfield for at, subfield in enumerate(subfields) if subfield.code != code or at == first
    )

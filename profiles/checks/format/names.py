"""Whether a name is written as its first indicator says."""

import re
from collections.abc import Iterator

from pymarc import Indicators

from profiles.checks.finding import RecordFinding
from profiles.checks.format import rules
from profiles.checks.format.places import Place
from profiles.messages import Message

_TAGS = frozenset(("100", "400", "500", "600", "700", "800"))
_FORENAME, _SURNAME, _FAMILY = "0", "1", "3"
_INVERTED = re.compile(r"[^,()]+, ([^\W\d_][^,()]*),?")
# Older rules invert a family's name too: "Borbón, Casa de".
_OF_A_FAMILY = re.compile(r"\b(famil|d[iy]nast|(casa|house|clan|linaje|herman[oa]s)\b|\w+s (de|of)\b)", re.IGNORECASE)


def is_direct_name(tag: str, indicators: Indicators | None) -> bool:
    return tag in _TAGS and indicators is not None and indicators[0] in (_FORENAME, _FAMILY)


def check_name(place: Place) -> Iterator[RecordFinding]:
    field = place.field
    if not is_direct_name(place.definition.tag, field.indicators) or "d" not in place.definition.subfields:
        return
    inverted = _INVERTED.fullmatch((field.get("a") or "").strip())
    if (
        not inverted
        or not inverted[1][0].isupper()
        or (field.indicator1 == _FAMILY and _OF_A_FAMILY.search(inverted[0]))
    ):
        return
    message = Message(
        "“%(name)s” in %(field)s looks like a surname and a forename, which take first indicator 1, not %(value)s.",
        name=inverted[0].rstrip(",")[:60], field=place.name, value=field.indicator1,
    )  # fmt: skip
    yield place.finding(rules.NAME_ENTRY, message, "ind1", place.with_indicator(0, _SURNAME))

"""What is wrong in the coded positions of a leader, a 006, a 007 or an 008."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from profiles.checks.format import rules
from profiles.checks.format.code_lists import codes_of
from profiles.checks.format.places import listed, named, shown
from profiles.checks.format.rules import Rule
from profiles.marc21.definitions import FILL, Label, Position
from profiles.messages import Message

# A blank, and what systems and people write for one.
BLANKS = " #^\\_-."
_LISTS_OF_008 = {"15-17": "countries", "35-37": "languages"}
_YEARS_OF_008 = ("07-10", "11-14")
_YEAR = re.compile(r"[0-9u]{4}| {4}|\|{4}")
# A detailed date has a month, and perhaps no day, where the second year would be.
_MONTH = re.compile(r"[0-9u]{2}  ")
_KINDS_WITH_TWO_DATES = frozenset("cdeikmpqrtu")
_MOST_VALUES_NAMED = 12


@dataclass(frozen=True)
class Fault:
    rule: Rule
    message: Message
    span: str = ""
    #: The whole field, put right.
    mended: str | None = None
    #: How many positions it is about.
    weight: int = 1


def faults_in(tag: str, data: str, positions: tuple[Position, ...]) -> Iterator[Fault]:
    """The positions must lie within the data."""
    uncoded, unused, end = [], [], 0
    for position in positions:
        if position.start > end and tag != "LDR":
            unused += [at for at in range(end, position.start) if data[at] not in " |"]
        end = position.stop
        held = data[position.start : end]
        value = position.values.get(held)
        if (value and not value.obsolete) or (tag != "LDR" and not held.strip(FILL)):
            continue
        if faults := list(_faults_at(tag, data, position)):
            if held.strip(BLANKS + FILL) or (tag == "LDR" and " " not in position.values):
                yield from faults
            else:
                uncoded.append(position)
    if tag in ("006", "008") and len(positions) > 1:
        unused += [at for at in range(end, len(data)) if data[at] not in " |"]
    if uncoded:
        yield _uncoded(tag, data, uncoded)
    if unused:
        yield _unused(tag, data, unused)


def name_of(tag: str, position: Position) -> Label:
    return named(position.label, f"{tag}/{position.span}")


def put(data: str, position: Position, code: str) -> str:
    return data[: position.start] + code + data[position.stop :]


def _faults_at(tag: str, data: str, position: Position) -> Iterator[Fault]:
    if position.values:
        yield from _check_values(tag, data, position)
    elif tag == "008" and position.span in _LISTS_OF_008:
        yield from _check_listed(data, position)
    elif tag == "008" and position.span in _YEARS_OF_008:
        yield from _check_year(data, position)
    elif tag == "008" and not _is_day(data[:6]):
        message = Message(
            "%(position)s is “%(code)s”, which is not a date written yymmdd.",
            position=name_of(tag, position),
            code=shown(data[:6]),
        )
        yield Fault(rules.TIMESTAMP, message, position.span)


def _check_values(tag: str, data: str, position: Position) -> Iterator[Fault]:
    values = position.values
    codes = [code for code in position.codes(data) if code not in values or values[code].obsolete]
    codes = [code for code in codes if code != FILL or tag == "LDR"]
    if not codes:
        return
    held = data[position.start : position.stop]
    facts = {"position": name_of(tag, position), "code": shown(held)}
    if all(code in values for code in codes):
        message = Message("%(position)s has “%(code)s”, a code that is no longer used.", **facts)
        yield Fault(rules.POSITION_OBSOLETE, message, position.span)
        return
    allowed = [code for code, value in values.items() if not value.obsolete]
    if len(allowed) <= _MOST_VALUES_NAMED:
        choices = ", ".join(map(shown, allowed))
        message = Message("%(position)s cannot be “%(code)s”. It takes %(allowed)s.", allowed=choices, **facts)
    else:
        message = Message("%(position)s cannot be “%(code)s”.", **facts)
    tidy = held.strip().zfill(len(held)) if held.strip().isdigit() else _with_blanks(held.lower())
    mended = put(data, position, tidy)
    is_sure = set(allowed).issuperset(position.codes(mended))
    yield Fault(rules.POSITION, message, position.span, mended if is_sure else None)


def _check_listed(data: str, position: Position) -> Iterator[Fault]:
    name, held = _LISTS_OF_008[position.span], data[position.start : position.stop]
    codes = codes_of(name)
    if held.rstrip() in codes.current or (name == "languages" and held == "   "):
        return
    facts = {"position": name_of("008", position), "code": shown(held)}
    if held.rstrip() in codes.withdrawn:
        message = Message("%(position)s has “%(code)s”, a code that is no longer used.", **facts)
        yield Fault(rules.CODE_OBSOLETE, message, position.span)
    elif (meant := held.lower().strip(BLANKS + FILL)) in codes.current:
        message = Message(
            "%(position)s has “%(code)s”, which should be written “%(right)s”.", right=shown(meant.ljust(3)), **facts
        )
        if shown(held) == shown(meant.ljust(3)):
            message = Message("%(position)s has the sign # where a blank belongs.", position=facts["position"])
        yield Fault(rules.CODE_FORM, message, position.span, put(data, position, meant.ljust(3)))
    else:
        message = Message(
            "%(position)s has “%(code)s”, which is not a code of the list “%(list)s”.", list=codes.label, **facts
        )
        yield Fault(rules.CODE, message, position.span)


def _check_year(data: str, position: Position) -> Iterator[Fault]:
    held = data[position.start : position.stop]
    if not _YEAR.fullmatch(held) and not (data[6] == "e" and position.span == "11-14" and _MONTH.fullmatch(held)):
        message = Message(
            "%(position)s cannot be “%(code)s”. It takes four figures, with u for each one that is not known.",
            position=name_of("008", position),
            code=shown(held),
        )
        is_sure = re.fullmatch(r"[12][0-9]{1,2}[-?xXU_]+", held)
        mended = put(data, position, re.sub(r"\D", "u", held)) if is_sure else None
        yield Fault(rules.POSITION, message, position.span, mended)


def faults_in_dates(data: str, positions: tuple[Position, ...]) -> Iterator[Fault]:
    """Whether a bibliographic 008 has as many dates as its kind of date needs."""
    kind, first, second = positions[1:4]
    code = data[kind.start]
    if code not in kind.values:
        return
    meaning = named(kind.values[code].label, f"008/06 {code}")
    for position, needed in ((first, code not in "bn"), (second, code in _KINDS_WITH_TWO_DATES)):
        held, name = data[position.start : position.stop], name_of("008", position)
        if needed and held == "    ":
            message = Message("%(position)s is blank, but %(kind)s needs it.", position=name, kind=meaning)
            yield Fault(rules.DATES, message, position.span)
        elif code == "s" and not needed and held.isdigit():
            message = Message("%(position)s has a year, but the kind of date is %(kind)s.", position=name, kind=meaning)
            is_copy = held == data[first.start : first.stop]
            yield Fault(rules.DATES, message, position.span, put(data, position, "    ") if is_copy else None)


def _is_day(digits: str) -> bool:
    try:
        return bool(digits.isascii() and digits.isdigit() and date.fromisoformat(f"20{digits}"))
    except ValueError:
        return False


def _with_blanks(held: str) -> str:
    return "".join(" " if sign in BLANKS else sign for sign in held)


def _uncoded(tag: str, data: str, positions: list[Position]) -> Fault:
    """One finding for them all, since a system that leaves one blank leaves many."""
    mended = data
    for position in positions:
        size = position.stop - position.start
        blank = position.values.get(" " if position.several else " " * size)
        may_be_blank = (blank and not blank.obsolete) or (tag == "008" and position.span in (*_YEARS_OF_008, "35-37"))
        mended = put(mended, position, (" " if may_be_blank else FILL) * size)
    message = Message("There is no code in %(positions)s.", positions=listed(name_of(tag, one) for one in positions))
    # The date of entry may not be filled, and only the library knows it.
    has_date = tag == "008" and positions[0].start == 0
    span = positions[0].span if len(positions) == 1 else ""
    return Fault(rules.POSITION_UNCODED, message, span, None if has_date else mended, len(positions))


def _unused(tag: str, data: str, places: list[int]) -> Fault:
    message = Message(
        "MARC 21 leaves %(positions)s blank for this kind of material.",
        positions=", ".join(f"{tag}/{at:02}" for at in places),
    )
    mended = "".join(" " if at in places else sign for at, sign in enumerate(data))
    return Fault(rules.POSITION_UNUSED, message, f"{places[0]:02}" if len(places) == 1 else "", mended, len(places))

"""The leader and the control fields."""

import re
from collections.abc import Iterator
from datetime import datetime
from functools import cache, lru_cache

from profiles.checks.finding import Fix, RecordFinding
from profiles.checks.format import rules
from profiles.checks.format.places import Place, finding, shown
from profiles.checks.format.positions import BLANKS, Fault, faults_in, faults_in_dates
from profiles.marc21.definitions import AUTHORITY, FILL, MarcFormat, Position, material_of
from profiles.marc21.leader import LEADER, LEADER_LENGTH
from profiles.messages import Message

_LENGTHS = {"006": 18, "008": 40}
# The 007 of an electronic resource or of a film may stop before its positions for archives.
_SHORTEST_007 = {"c": 6, "m": 8}
# Lengths and the character coding describe a file, and are written anew with each one.
_OF_THE_FILE = ("00-04", "09", "10", "11", "12-16", "20", "21", "22", "23")
_TIMESTAMP = re.compile(r"([0-9]{8})([0-9]{6})(\.[0-9])?")


def check_leader(marc: MarcFormat, leader: str) -> list[RecordFinding]:
    leader = leader.ljust(LEADER_LENGTH)[:LEADER_LENGTH]
    return [] if _is_sound_leader(marc, leader[5:12], leader[17:]) else _findings_in_leader(marc, leader)


@lru_cache(maxsize=1000)
def _is_sound_leader(marc: MarcFormat, before_base: str, after_base: str) -> bool:
    return not _findings_in_leader(marc, f"00000{before_base}00000{after_base}")


def _findings_in_leader(marc: MarcFormat, leader: str) -> list[RecordFinding]:
    coded = faults_in(LEADER, leader, _coded_in_leader(marc))
    faults = [_unfixed(fault) if fault.span in ("06", "07") else fault for fault in coded]
    if (leader[10:12], leader[20:]) != ("22", "4500"):
        message = Message(
            "Positions 10-11 and 20-23 of the leader are always 22 and 4500, not %(counts)s and %(entry)s.",
            counts=shown(leader[10:12]),
            entry=shown(leader[20:]),
        )
        faults.append(Fault(rules.LEADER_CONSTANT, message, mended=f"{leader[:10]}22{leader[12:20]}4500"))
    return [
        finding(fault.rule, LEADER, fault.message, None, fault.span, Fix(leader=fault.mended) if fault.mended else None)
        for fault in faults
    ]


@cache
def _coded_in_leader(marc: MarcFormat) -> tuple[Position, ...]:
    return tuple(position for position in marc.positions(LEADER) if position.span not in _OF_THE_FILE)


def check_control_field(place: Place, marc: MarcFormat, leader: str) -> Iterator[RecordFinding]:
    tag, data = place.field.tag, place.field.data or ""
    if tag == "005":
        faults = _check_timestamp(place, data)
    elif tag == "007":
        faults = _check_007(place, data, marc.positions(tag, data))
    elif tag in _LENGTHS:
        faults = _Fixed(place, marc, leader).check(data)
    else:
        return
    for fault in faults:
        yield place.finding(
            fault.rule, fault.message, fault.span, place.with_data(fault.mended) if fault.mended else None
        )


def _check_timestamp(place: Place, data: str) -> Iterator[Fault]:
    found = _TIMESTAMP.fullmatch(data)
    try:
        is_time = bool(found and datetime.fromisoformat(f"{found[1]}T{found[2]}"))
    except ValueError:
        is_time = False
    if not (is_time and found and found[3]):
        message = Message(
            "%(field)s is “%(code)s”, which is not a time written yyyymmddhhmmss.f.", field=place.name, code=shown(data)
        )
        yield Fault(rules.TIMESTAMP, message, mended=f"{data}.0" if is_time else None)


def _wrong_length(place: Place, data: str, length: int) -> Message:
    return Message(
        "%(field)s should have %(length)s characters, and has %(found)s.",
        field=place.name,
        length=length,
        found=len(data),
    )


def _check_007(place: Place, data: str, positions: tuple[Position, ...]) -> Iterator[Fault]:
    if len(positions) == 1:
        yield from map(_unfixed, faults_in("007", data, positions))
        return
    longest = positions[-1].stop
    shortest = _SHORTEST_007.get(data[0], longest)
    # Blanks where the optional positions would be say nothing.
    coded = data[:shortest] + data[shortest:].rstrip() if shortest < longest else data
    if len(coded) < shortest:
        yield Fault(
            rules.LENGTH_OF_007, _wrong_length(place, data, shortest), mended=_filled(data, shortest, positions)
        )
    elif len(coded) > longest:
        is_padding = not data[longest:].strip(BLANKS + FILL)
        yield Fault(
            rules.LENGTH_OF_007, _wrong_length(place, data, longest), mended=data[:longest] if is_padding else None
        )
    yield from faults_in("007", data, tuple(position for position in positions if position.stop <= len(coded)))


def _filled(data: str, length: int, positions: tuple[Position, ...]) -> str | None:
    """None if the data stop in the middle of a position."""
    return None if any(one.start < len(data) < one.stop for one in positions) else data.ljust(length, FILL)


def _unfixed(fault: Fault) -> Fault:
    """For a code that decides the layout: a new one would change the meaning of all that follows."""
    return Fault(fault.rule, fault.message, fault.span)


class _Fixed:
    """A 006 or an 008."""

    def __init__(self, place: Place, marc: MarcFormat, leader: str) -> None:
        self.place, self.marc, self.leader = place, marc, leader
        self.tag = place.field.tag
        self.length = _LENGTHS[self.tag]

    def check(self, data: str) -> Iterator[Fault]:
        if len(data) == self.length:
            yield from self._faults(data)
            return
        message = _wrong_length(self.place, data, self.length)
        resized = self._resized(data)
        best = min(resized, key=self._badness, default=None)
        # Where the field was only cut short or padded, its positions are in place and can be checked.
        if best and best == resized[0] and best.startswith(data[: self.length]):
            yield Fault(rules.LENGTH, message, mended=best)
            yield from (fault for fault in self._faults(best) if fault.rule.severity == "error")
        else:
            yield Fault(rules.LENGTH, message, mended=best if best and not self._badness(best)[0] else None)

    def _faults(self, data: str) -> Iterator[Fault]:
        positions = self.marc.positions(self.tag, data, self.leader)
        faults = faults_in(self.tag, data, positions)
        if self.tag == "006" or self.marc is AUTHORITY:
            yield from faults if len(positions) > 1 else map(_unfixed, faults)
            return
        has_layout = material_of(self.leader) is not None
        yield from (fault for fault in faults if has_layout or fault.rule is not rules.POSITION_UNUSED)
        yield from faults_in_dates(data, positions)

    def _resized(self, data: str) -> list[str]:
        """Each way of putting in, or taking out, one run of blanks. The run at the end comes first."""
        extra = len(data) - self.length
        if extra < 0:
            return [data[:at] + " " * -extra + data[at:] for at in range(len(data), 0, -1)]
        starts = (at for at in range(self.length, 0, -1) if not data[at : at + extra].strip(BLANKS + FILL))
        return [data[:at] + data[at + extra :] for at in starts]

    def _badness(self, data: str) -> tuple[int, int]:
        faults = list(self._faults(data))
        return sum(fault.rule.severity == "error" for fault in faults), sum(fault.weight for fault in faults)

"""The leader and the control fields of a MARC view, whose blanks a browser trims or runs together."""

import re

from catalog.serializers.reading.repairs import Repairs, shown
from profiles.messages import Message

_LEAD = re.compile(r"(?:[\s:]|[#_\\]{2}\s|(?<=\s)L )*+(?:[|$‡ǂ]a ?(?!\|)|_?@\s*)?")
_SHOWN_BLANKS = re.compile(r"[#^_\\*□]")
# Symphony shows the type, the level, and Leader/17-18 on either side of a digit of its own.
_SHORT_LEADER = re.compile(r"([a-z][a-z ])(?: ?([1-8A-Z]| ?)([acinu]?) ?0?[a-z]?)?")
_SQUEEZED_008 = re.compile(
    r"(\d{6}[a-z|])(\S{4}| ?)(\S{4}| ?)([a-z|]{2}[a-z| ]).*?([a-z|]{3}(?:[ dorsx|][ cdu|]?)?)",
)
_LENGTHS = {"006": 18, "008": 40}
_LANGUAGE_END = 38


def leader_of(rest: str, repairs: Repairs) -> str:
    text = _SHOWN_BLANKS.sub(" ", _value(rest))
    if short := _SHORT_LEADER.fullmatch(text):
        leader = f"00000n{short[1]} a2200000{short[2] or ' '}{short[3] or ' '} 4500"
        repairs.note(Message("The leader “%(found)s” was read as “%(leader)s”.", found=text, leader=leader))
        return leader
    return text.replace("-", " ")


def control_data(tag: str, rest: str, repairs: Repairs, *, dashed: bool) -> str:
    """`dashed` is for a view that shows blanks as hyphens, which are otherwise a code."""
    data = _value(rest)
    if tag not in ("006", "007", "008"):
        return data.replace("^", " ")
    data = _SHOWN_BLANKS.sub(" ", data.replace("-", " ") if dashed else data)
    if tag == "008" and len(data) < _LANGUAGE_END and "  " not in data and (parts := _SQUEEZED_008.fullmatch(data)):
        repairs.note(
            Message(
                "The blanks of “%(found)s” were lost in copying. Positions 18-34 are left uncoded.", found=shown(data)
            ),
            tag,
        )
        return f"{parts[1]}{parts[2]:4}{parts[3]:4}{parts[4]}{'|' * 17}{parts[5]:5}"
    only_trimmed = tag == "006" or len(data) >= _LANGUAGE_END or "  " in data
    return data.ljust(_LENGTHS.get(tag, 0)) if only_trimmed else data


def _value(rest: str) -> str:
    lead = _LEAD.match(rest)
    return rest[lead.end() if lead else 0 :].rstrip()

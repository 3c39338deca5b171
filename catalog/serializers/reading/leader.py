"""A leader of 24 plain characters, from what is left of one or from the fields."""

import re

from pymarc import Record

from catalog.serializers.reading.repairs import Repairs, shown
from profiles.messages import Message

_SOUND = re.compile(r"[0-9A-Za-z |]{24}")
_SHOWN_BLANKS = re.compile(r"[#^_\\*.\-]|[^ -~]")
# Web pages and XML tools run blanks together, and trim them.
_SQUEEZED = re.compile(r"(?P<kind>[a-z]{2}[a-z ]{0,3})22(?:\d{5}| {5})?(?P<rules>.{0,4})45.?.? *$")
_TYPES_BY_CONTENT = {"tdi": "g", "prm": "j", "spw": "i", "ntm": "c", "cri": "e", "sti": "k", "cop": "m", "txt": "a"}
_TYPES_BY_CARRIER = {"v": "g", "m": "g", "g": "g", "s": "j", "a": "e", "k": "k", "q": "c"}


def is_sound(leader: str) -> bool:
    return bool(_SOUND.fullmatch(leader))


def mended(leader: str, repairs: Repairs) -> str:
    if is_sound(leader):
        return leader
    plain = _SHOWN_BLANKS.sub(" ", leader)
    if len(plain.strip()) == 24 or (len(plain) > 24 and plain[24:].isspace()):
        plain = plain.strip() if len(plain.strip()) == 24 else plain[:24]
    elif len(plain) != 24 and (parts := _SQUEEZED.search(plain)):
        kind = parts["kind"][:-1].ljust(4) + "a" if parts["kind"].endswith(" a") else parts["kind"]
        plain = f"00000{kind:5}2200000{parts['rules'][-3:]:3}4500"
    plain = plain[:24].ljust(24)
    if plain != leader.strip() and plain != leader[:24]:
        repairs.note(Message("The leader “%(found)s” was read as “%(leader)s”.", found=shown(leader), leader=plain))
    return plain


def supplied(record: Record, repairs: Repairs) -> str:
    leader = f"00000n{_kind(record)} a2200000{_rules(record)} 4500"
    repairs.note(Message("There was no leader, so “%(leader)s” was supplied. Check the type of record.", leader=leader))
    return leader


def _kind(record: Record) -> str:
    """Leader/06-07."""
    if "245" not in record and record.get_fields("400", "410", "430", "450", "451", "670"):
        return "z "
    types = [
        *(
            _TYPES_BY_CONTENT.get(code.strip())
            for field in record.get_fields("336")
            for code in field.get_subfields("b")
        ),
        *(_TYPES_BY_CARRIER.get((field.data or "")[:1]) for field in record.get_fields("007")),
    ]
    return next(filter(None, types), "a") + ("s" if record.get_fields("022", "310", "362") else "m")


def _rules(record: Record) -> str:
    """Leader/17-18: the level is unknown, and ISBD is claimed only where its marks are seen."""
    if _kind(record) == "z ":
        return "o "
    values = [value for field in record.get_fields("245", "260", "264", "300") for _, value in field.subfields]
    return "ui" if any(value.rstrip().endswith((" /", " :", " ;", " =")) for value in values) else "uu"

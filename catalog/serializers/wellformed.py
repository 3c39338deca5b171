"""What a record must be for every format to carry it. pymarc checks none of this.

Whether it is good MARC 21 (a defined tag, an 008 of 40 characters) is a matter for the checks.
"""

import re
import unicodedata
from itertools import chain
from operator import itemgetter
from typing import Literal, cast

from pymarc import Field, Indicators, Leader, Record, Subfield

from catalog.serializers import limits
from profiles.messages import Message, Problem

_LEADER = re.compile("[ -~]{24}")
_TAG = re.compile("(?!LDR)[0-9A-Za-z]{3}")
# In mrk a dollar opens a subfield and a backslash is a blank indicator.
CODES = frozenset(map(chr, range(0x21, 0x7F))) - {"$"}
_INDICATORS = (CODES | {" "}) - {"\\"}
_UNWRITABLE = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")
_NOT_TEXT = re.compile("[\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff]")
_BREAKS = re.compile("[\t-\r\x1c-\x1f]+")
_CONTROL_BYTES = bytes([*range(0x20), 0x7F])
_NUMERIC_TAGS = frozenset(f"{number:03}" for number in range(1000))


def writable(record: Record, *, long_codes: bool = False) -> tuple[str, list[Field]]:
    """Give the leader and the fields to write, leaving out blank subfields and empty fields."""
    leader = unicode_leader(str(record.leader))
    if _is_plainly_sound(record.fields):
        return leader, record.fields
    _check(record.fields, long_codes=long_codes)
    fields = map(_without_blanks, record.fields)
    return leader, [field for field in fields if field.data or field.subfields]


def normalised(record: Record, form: Literal["NFC", "NFD"]) -> Record:
    """A copy in that form. The writers of Unicode leave text as they get it; MARC-8 is the same from either."""
    copy = Record()
    copy.leader = Leader(str(record.leader))
    for field in record.fields:
        subfields = [Subfield(code, unicodedata.normalize(form, value or "")) for code, value in field.subfields]
        copy.fields.append(Field(field.tag, field.indicators, subfields, field.data))
    return copy


def received(leader: str, fields: list[Field]) -> Record:
    """Make a record of what someone typed: its text is cleaned, and any other fault is refused instead of mended."""
    for field in fields:
        field.data = field.data and cleaned(field.data, coded=True)
        field.subfields = [Subfield(code, cleaned(value)) for code, value in field.subfields]
    _check(fields, long_codes=True)
    return Record(leader=unicode_leader(leader.replace("\xa0", " ")), fields=fields)


def cleaned(text: str, *, coded: bool = False) -> str:
    """NFC, without control characters, and never trimmed. In coded data blanks keep the positions in place."""
    text = _NOT_TEXT.sub(" ", text).replace("\xa0", " ") if coded else _NOT_TEXT.sub("", _BREAKS.sub(" ", text))
    return unicodedata.normalize("NFC", text)


def has_controls(text: str) -> bool:
    """Whether it holds anything that is not text. Bytes are searched many times faster than characters."""
    try:
        data = text.encode()
    except UnicodeEncodeError:
        return True
    return len(data.translate(None, _CONTROL_BYTES)) < len(data) or "\ufffe" in text or "\uffff" in text


def is_tag(tag: str) -> bool:
    return bool(_TAG.fullmatch(tag))


def is_code(code: str) -> bool:
    """MarcXchange allows codes of several characters, and MARC-in-JSON can keep them."""
    return bool(code) and CODES.issuperset(code)


def control_field(tag: str, data: str) -> Field:
    """pymarc goes by the tag alone, and would drop the data of any other kind of field."""
    if not (_TAG.fullmatch(tag) and (field := Field(tag, data=data)).control_field):
        raise malformed(tag)
    return field


def data_field(tag: str, first: str, second: str, subfields: list[Subfield]) -> Field:
    if not _TAG.fullmatch(tag) or (field := Field(tag, Indicators(first, second), subfields)).control_field:
        raise malformed(tag)
    return field


def malformed(tag: str) -> Problem:
    return Problem(Message("Field %(tag)s has a malformed tag, indicator or subfield.", tag=_shown(tag)))


def bad_leader() -> Problem:
    return Problem(Message("The record needs one leader of 24 plain characters."))


def unicode_leader(leader: str) -> str:
    if not _LEADER.fullmatch(leader):
        raise bad_leader()
    return f"{leader[:9]}a22{leader[12:20]}4500"


def _is_plainly_sound(fields: list[Field]) -> bool:
    """Most records are, which a few passes over the whole can show. Any other is checked field by field."""
    subfields = list(chain.from_iterable([field.subfields for field in fields]))
    texts = [field.data for field in fields if not field.subfields] + [*map(itemgetter(1), subfields)]
    if not (all(texts) and len(fields) <= limits.MAX_FIELDS):
        return False
    text = "".join(filled := cast("list[str]", texts))
    return (
        4 * len(text) <= limits.MAX_RECORD_BYTES
        and not has_controls(text)
        and not any(map(str.isspace, filled))
        and CODES.issuperset(map(itemgetter(0), subfields))
        and _NUMERIC_TAGS.issuperset([field.tag for field in fields])
        and _INDICATORS.issuperset(chain.from_iterable([field.indicators or () for field in fields]))
    )


def _check(fields: list[Field], *, long_codes: bool) -> None:
    limits.check_fields(len(fields))
    size = 0
    for field in fields:
        _check_structure(field, long_codes=long_codes)
        text = field.data or "".join([code + value for code, value in field.subfields if value])
        if found := _UNWRITABLE.search(text):
            raise Problem(
                Message(
                    "Field %(tag)s holds the character %(character)s, which is not text.",
                    tag=field.tag,
                    character=f"U+{ord(found[0]):04X}",
                )
            )
        size += len(text.encode())
    if size > limits.MAX_RECORD_BYTES:
        raise limits.too_large()


def _check_structure(field: Field, *, long_codes: bool) -> None:
    if not _TAG.fullmatch(field.tag) or not _INDICATORS.issuperset(field.indicators or ()):
        raise malformed(field.tag)
    for code, _ in field.subfields:
        if code not in CODES and not (long_codes and is_code(code)):
            raise Problem(
                Message(
                    "Field %(tag)s has the subfield code “%(code)s” instead of one letter or digit.",
                    tag=field.tag,
                    code=_shown(code),
                )
            )


def _without_blanks(field: Field) -> Field:
    filled = [subfield for subfield in field.subfields if subfield.value and not subfield.value.isspace()]
    return field if len(filled) == len(field.subfields) else Field(field.tag, field.indicators, filled)


def _shown(text: str) -> str:
    return "".join(letter if letter.isprintable() else "?" for letter in text[:20])

"""Making a well-formed record of what a reader found. No text is dropped without a repair that quotes it."""

import re
import string
import unicodedata
from collections.abc import Iterable
from functools import partial
from itertools import chain
from typing import cast

from pymarc import Field, Indicators, Leader, Record, Subfield

from catalog.serializers import limits, wellformed
from catalog.serializers.marc8 import decoder
from catalog.serializers.reading import decoding, leader
from catalog.serializers.reading.repairs import Found, Repairs, shown
from profiles.messages import Message, Problem

#: A tag; the indicators, or a control field's data; and the subfields, with an empty code for text that has none.
RawField = tuple[str, str, list[Subfield]]

# A letter may mean something in a local field. The checks tell where it does not.
_INDICATOR_VALUES = f" {string.digits}{string.ascii_letters}"
_PAIRS = {first + second: Indicators(first, second) for first in " 0123456789" for second in " 0123456789"}
_DATA_TAGS = frozenset(f"{number:03}" for number in range(10, 1000))
_CONTROL_TAGS = frozenset(f"{number:03}" for number in range(1, 10))
_CODED_TAGS = ("006", "007", "008")
_LIKE_INDICATORS = re.compile(r"[0-9 #_\\|\xa0-]{2}")
_LOST_DELIMITER = re.compile(r"a(?=[A-Z0-9\[(¿¡])")
_SHOWN_BLANKS = re.compile("[#^_]")
_MARC8_RUN = re.compile(r"\x1b[($,)\-bgps][ -~\x1b]*")
_FOREIGN_FIELD = "886"
_nfc = partial(unicodedata.normalize, "NFC")


def found(
    leader_text: str | None, raw: list[RawField], encoding: str, repairs: Repairs, *, references: bool = False
) -> Found:
    """`references` is for a record in MARC-8, where "&#x00BA;" stands for a character."""
    limits.check_fields(len(raw))
    if not raw:
        raise Problem(Message("The record has no fields."))
    fields = [
        Field(tag, _PAIRS[head], subfields)
        if tag in _DATA_TAGS and head in _PAIRS and subfields
        else _field(tag, head, subfields, repairs)
        for tag, head, subfields in raw
    ]
    _mend_texts(fields, repairs, references=references)
    record = Record(fields=fields)
    # A leader with signs for its blanks shows that the record was made from a display.
    if leader_text and _SHOWN_BLANKS.search(leader_text):
        _restore_blanks(fields, repairs)
    plain = leader.mended(leader_text, repairs) if leader_text and leader_text.strip() else None
    record.leader = Leader(wellformed.unicode_leader(plain or leader.supplied(record, repairs)))
    return Found(record, encoding, repairs.messages())


def plain_field(tag: str, text: str) -> RawField:
    """What a file gives as a control field, which only 001 to 009 can be."""
    is_control = tag.strip().zfill(3) in _CONTROL_TAGS
    return (tag, text, []) if is_control else (tag, "  ", [Subfield("", text)])


def indicators_of(values: Iterable[str | None], tag: str, repairs: Repairs) -> str:
    """For the formats that give each indicator apart, and so can give it too long or not at all."""
    pair = ""
    for value in values:
        pair += (one := (value or "").strip()[:1] or " ")
        if value != one:
            repairs.note(_odd_indicator(value or "", one), tag)
    return pair


def subfield_of(code: str, value: str, tag: str, repairs: Repairs) -> Subfield:
    """For the formats that give the code apart, where a bad one cannot be the first letter of the text."""
    if code and not wellformed.is_code(code):
        repairs.note(Message("“%(code)s” is not a subfield code.", code=shown(code)), tag)
        code = code.strip() if wellformed.is_code(code.strip()) else ""
    return Subfield(code, value)


def _field(tag: str, head: str, subfields: list[Subfield], repairs: Repairs) -> Field:
    if len(tag) != 3 and re.fullmatch("0?[0-9]{1,3}", tag.strip()):
        repairs.note(Message("The tag was written “%(tag)s”.", tag=shown(tag)), tag := f"{int(tag):03}")
    if tag in _CONTROL_TAGS:
        return _control_field(tag, head, subfields, repairs)
    head, subfields = _parted(tag, head, subfields, repairs)
    pair = "".join(value if value in _INDICATOR_VALUES else " " for value in head)
    for value, kept in zip(head, pair, strict=True):
        if value != kept:
            repairs.note(_odd_indicator(value, kept), tag)
    if tag != "000" and wellformed.is_tag(tag):
        return Field(tag, Indicators(*pair), subfields)
    repairs.note(Message("“%(tag)s” is not a tag, so the field is kept in an 886.", tag=shown(tag)))
    origin = [Subfield("a", shown(tag).strip() or "???"), Subfield("b", pair.replace(" ", "#"))]
    return Field(_FOREIGN_FIELD, _PAIRS["2 "], origin + subfields)


def _control_field(tag: str, data: str, subfields: list[Subfield], repairs: Repairs) -> Field:
    if subfields:
        repairs.note(Message("A control field has no indicators or subfields, so only the text was kept."), tag)
        data = (data if len(data) > 2 else "") + "".join(value for _, value in subfields)
    return Field(tag, data=data)


def _restore_blanks(fields: list[Field], repairs: Repairs) -> None:
    for field in fields:
        if field.tag in _CODED_TAGS and _SHOWN_BLANKS.search(field.data or ""):
            repairs.note(Message("Signs that stand for blanks were read as blanks."), field.tag)
            field.data = _SHOWN_BLANKS.sub(" ", field.data or "")


def _parted(tag: str, head: str, subfields: list[Subfield], repairs: Repairs) -> tuple[str, list[Subfield]]:
    """Two indicators, and any text that stood with them as a subfield."""
    like_indicators = _LIKE_INDICATORS.match(head)
    if len(head) == 2 and (subfields or like_indicators):
        return head, subfields
    if not head.strip() or (subfields and len(head) <= 3) or (subfields and not head[2:].strip()):
        pair = head[1:] if len(head) == 3 and head[0] == " " and head[1:].isdigit() else head[:2].ljust(2)
        repairs.note(
            Message("The indicators “%(found)s” were read as “%(pair)s”.", found=shown(head), pair=shown(pair)), tag
        )
        return pair, subfields
    pair, text = (head[:2], head[2:]) if like_indicators else ("  ", head)
    return pair, [Subfield("", text[1:] if like_indicators and _LOST_DELIMITER.match(text) else text), *subfields]


def _odd_indicator(value: str, kept: str) -> Message:
    if kept == " ":
        return Message("The indicator “%(found)s” was read as a blank.", found=shown(value))
    return Message("The indicator “%(found)s” was read as “%(kept)s”.", found=shown(value), kept=shown(kept))


def _mend_texts(fields: list[Field], repairs: Repairs, *, references: bool) -> None:
    """Most records need nothing, which a few passes over all their text can show."""
    subfields = list(chain.from_iterable([field.subfields for field in fields]))
    codes, values = cast("tuple[tuple[str, ...], ...]", zip(*subfields, strict=True)) if subfields else ((), ())
    control = "".join([field.data for field in fields if field.data])
    text = control + "".join(values)
    limits.check_text(text)
    faulty_codes = not wellformed.CODES.issuperset(codes)
    faulty = wellformed.has_controls(text) or not control.isascii()
    if faulty or faulty_codes or (references and "&#" in text):
        for field in fields:
            if faulty_codes:
                field.subfields = _with_codes(field, repairs)
            _clean(field, repairs, references=references)
    elif not text.isascii() and not unicodedata.is_normalized("NFC", text):
        for field in fields:
            for index, (code, value) in enumerate(field.subfields):
                if not value.isascii():
                    field.subfields[index] = Subfield(code, _nfc(value))
    if not text.isascii() and decoding.may_be_encoded_twice(text):
        for field in fields:
            decoding.note_if_encoded_twice(" ".join(value for _, value in field.subfields), field.tag, repairs)


def _with_codes(field: Field, repairs: Repairs) -> list[Subfield]:
    parts: list[tuple[str, list[str]]] = []
    for code, value in field.subfields:
        if wellformed.is_code(code):
            parts.append((code, [value]))
        elif not (text := code + value).strip():
            repairs.note(Message("A subfield with neither code nor text was removed."), field.tag)
        elif parts:
            repairs.note(Message("Text without a subfield code was joined to the subfield before it."), field.tag)
            parts[-1][1].append(text.lstrip())
        else:
            repairs.note(Message("Text without a subfield code was put in $a."), field.tag)
            parts.append(("a", [text]))
    return [Subfield(code, " ".join(texts)) for code, texts in parts]


def _clean(field: Field, repairs: Repairs, *, references: bool) -> None:
    def cleaned(text: str) -> str:
        text = decoder.expand_references(text) if references else text
        if _MARC8_RUN.search(text):
            repairs.note(Message("Letters left in MARC-8 escape sequences were decoded."), field.tag)
            text = _MARC8_RUN.sub(lambda run: decoder.decode(run[0].encode())[0], text)
        if wellformed.has_controls(text):
            repairs.note(Message("Line breaks or control characters were replaced."), field.tag)
        return wellformed.cleaned(text, coded=field.control_field)

    field.data = field.data and cleaned(field.data)
    field.subfields = [Subfield(code, cleaned(value)) for code, value in field.subfields]

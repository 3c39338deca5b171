"""MARC-in-JSON: the form in which records are stored, and written one record a line."""

import json
import re
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from json.encoder import encode_basestring_ascii as _quoted
from typing import Any

from pymarc import Field, Indicators, Leader, Record, Subfield

from catalog.serializers import wellformed
from catalog.serializers.reading import records_in
from catalog.serializers.unparsed import Texts, texts_of
from profiles.messages import Message, Problem

SIGNATURE = re.compile(rb'"(?:leader|subfields)"\s*:')
_QUOTED_FIELD, _QUOTED_SUBFIELD = re.compile(r"\\u001e(.{12})"), re.compile(r"\\u001f(.)")
_FIELD_END = '"}]}}, '


def to_dict(record: Record) -> dict[str, Any]:
    """The record exactly as it is, unchecked, so that an unfinished one can be stored."""
    return _as_dict(str(record.leader), record.fields)


def to_text(record: Record, fields: str = "") -> str:
    """What `json.dumps` makes of `to_dict`, in a third of the time. `fields` are from `fields_as_text`, if known."""
    return f'{{"leader": {_quoted(str(record.leader))}, "fields": {fields or fields_as_text(record)}}}'


def fields_as_text(record: Record) -> str:
    # With a backslash in the text, a quoted delimiter could not be told from its look-alike.
    if (texts := texts_of(record)) and "\\" not in texts.data:
        return _unparsed_as_text(texts)
    fields = []
    for field in record.fields:
        if not (indicators := field.indicators):
            fields.append(f"{{{_quoted(field.tag)}: {_quoted(field.data or '')}}}")
            continue
        subfields = ", ".join([f"{{{_quoted(code)}: {_quoted(value or '')}}}" for code, value in field.subfields])
        fields.append(f"{_opening(field.tag, indicators)}{subfields}]}}}}")
    return f"[{', '.join(fields)}]"


def _unparsed_as_text(texts: Texts) -> str:
    control = [f'{{"{text[:3]}": {_quoted(text[3:])}}}, ' for text in texts.control.split("\x1e")[1:]]
    parts = _QUOTED_FIELD.split(_quoted(texts.data)[1:-1])
    parts[1::2] = map(_next_field, parts[1::2])
    parts[1] = parts[1].removeprefix(_FIELD_END)
    parts = _QUOTED_SUBFIELD.split("".join(parts))
    parts[1::2] = map(_next_subfield, parts[1::2])
    return f"[{''.join(control)}{''.join(parts)}{_FIELD_END.removesuffix(', ')}]"


@lru_cache(maxsize=10_000)
def _next_field(start: str) -> str:
    return f'{_FIELD_END}{_opening(start[:3], Indicators(start[3], start[4]))}{{"{start[-1]}": "'


@cache
def _next_subfield(code: str) -> str:
    return f'"}}, {{"{code}": "'


@lru_cache(maxsize=2000)
def _opening(tag: str, indicators: Indicators) -> str:
    return f'{{{_quoted(tag)}: {{"ind1": {_quoted(indicators[0])}, "ind2": {_quoted(indicators[1])}, "subfields": ['


def from_dict(data: object) -> Record:
    """The inverse of `to_dict`. Raises Problem if the data has another shape."""
    match data:
        case {"leader": str(leader), "fields": list(fields)}:
            if len(leader) != 24:
                raise wellformed.bad_leader()
            record = Record(fields=[_field(tag, content) for tag, content in pairs(fields)])
            record.leader = Leader(leader)
            return record
    raise not_a_record()


def read(chunks: Iterable[bytes]) -> Iterator[Record | Problem]:
    return records_in("marcjson", chunks)


def encode(record: Record) -> bytes:
    data = _as_dict(*wellformed.writable(record, long_codes=True))
    line = json.dumps(data, ensure_ascii=False, separators=(",", ":"))
    # Some programs take these for the end of a line.
    for separator in "\x85\u2028\u2029":
        line = line.replace(separator, f"\\u{ord(separator):04x}")
    return f"{line}\n".encode()


def _as_dict(leader: str, fields: list[Field]) -> dict[str, Any]:
    return {"leader": leader, "fields": [{field.tag: _content(field)} for field in fields]}


def _content(field: Field) -> object:
    if field.control_field:
        return field.data or ""
    subfields = [{code: value or ""} for code, value in field.subfields]
    return {"ind1": field.indicator1, "ind2": field.indicator2, "subfields": subfields}


def _field(tag: str, content: object) -> Field:
    match content:
        case str():
            return wellformed.control_field(tag, content)
        case {"ind1": str(first), "ind2": str(second), "subfields": list(items)}:
            subfields = [Subfield(code, value) for code, value in pairs(items)]
            if all(isinstance(subfield.value, str) for subfield in subfields):
                return wellformed.data_field(tag, first, second, subfields)
    raise wellformed.malformed(tag)


def pairs(items: list[object]) -> Iterator[tuple[str, Any]]:
    for item in items:
        if not isinstance(item, dict):
            raise not_a_record()
        yield from item.items()


def not_a_record() -> Problem:
    return Problem(Message("A MARC-in-JSON record needs a leader and a list of fields."))

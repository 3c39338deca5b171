"""Reading MARC-in-JSON: one record a line, an array, or records inside the answer of some service."""

import json
import re
from collections.abc import Iterable, Iterator
from typing import Any

from catalog.serializers import limits, marcjson, wellformed
from catalog.serializers.reading import decoding, mending, source
from catalog.serializers.reading.repairs import Found, Repairs
from profiles.messages import Problem

# Inside a string the quotes would be escaped, so this finds records without parsing them.
_BOUNDARY = re.compile(
    rb"""\{\s*"(?:leader|fields)"\s*:       # a record, in any layout
    | \{(?<=\n\{)(?=[^\n]*"leader"\s*:)     # a record on one line, with another key first
    | \}\}\]\}\r?\n(?P<cut>)                # whatever follows a record on one line""",
    re.VERBOSE,
)
_VALUE_START = re.compile(r"[^\s,\[\]\ufeff\x1a]")
# The fence of a message, or a comment.
_ASIDE = re.compile(r"^(?:```|//).*", re.MULTILINE)
_ENVELOPE_START = re.compile(rb'"\s*:\s*\[?\s*\Z')
_RECORD_KEY = re.compile(rb'"(?:leader|fields|subfields)"\s*:')


def read(chunks: Iterable[bytes], encoding: str | None) -> Iterator[Found | Problem]:
    enveloped = False
    for number, piece in enumerate(source.split(chunks, _BOUNDARY)):
        if isinstance(piece, Problem):
            yield piece
            continue
        if not _RECORD_KEY.search(piece.data):
            enveloped = enveloped or (not number and bool(_ENVELOPE_START.search(piece.data)))
            if enveloped:
                continue
        try:
            yield from _records_in(piece, encoding, enveloped=enveloped)
        except Problem as problem:
            yield source.at_line(piece.line, problem)


def _records_in(piece: source.Piece, forced: str | None, *, enveloped: bool) -> Iterator[Found | Problem]:
    decoded = Repairs()
    text, encoding = decoding.text_of(piece.data, forced, decoded)
    text = _ASIDE.sub("", text)
    decoder = json.JSONDecoder(object_pairs_hook=_without_repeats, strict=False, parse_int=str, parse_float=str)
    line, start, end = piece.line, 0, 0
    while value := _VALUE_START.search(text, end):
        line += text.count("\n", start, value.start())
        start = value.start()
        try:
            data, end = decoder.raw_decode(text, start)
            records = list(_records_within(data)) or [data]
        except (ValueError, RecursionError) as error:
            line += text.rstrip().count("\n", start, getattr(error, "pos", start))
            yield source.at_line(line, source.broken("JSON"))
            return
        for record in records:
            try:
                found = _record(record, encoding)
                yield found._replace(repairs=decoded.messages() + found.repairs)
            except Problem as problem:
                yield source.at_line(line, problem)
        if enveloped:
            return


def _records_within(data: object) -> Iterator[object]:
    if isinstance(data, dict) and ("fields" in data or "leader" in data):
        yield data
    elif isinstance(data, dict | list):
        for item in data.values() if isinstance(data, dict) else data:
            yield from _records_within(item)


def _record(data: object, encoding: str) -> Found:
    if not (isinstance(data, dict) and isinstance(fields := data.get("fields"), list)):
        raise marcjson.not_a_record()
    limits.check_fields(len(fields))
    leader, repairs = data.get("leader"), Repairs()
    raw = [_field(tag, content, repairs) for tag, content in marcjson.pairs(fields)]
    return mending.found(leader if isinstance(leader, str) else None, raw, encoding, repairs)


def _field(tag: str, content: object, repairs: Repairs) -> mending.RawField:
    match content:
        case str():
            return mending.plain_field(tag, content)
        case {"subfields": list(items), **rest}:
            pair = mending.indicators_of((_text(rest.get(name), tag) for name in ("ind1", "ind2")), tag, repairs)
            subfields = [
                mending.subfield_of(code, _text(value, tag), tag, repairs) for code, value in marcjson.pairs(items)
            ]
            return tag, pair, subfields
    raise wellformed.malformed(tag)


def _text(value: object, tag: str) -> str:
    if value is None or isinstance(value, str):
        return value or ""
    raise wellformed.malformed(tag)


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Left alone, `json` keeps the last of two values under one key, and a subfield would vanish."""
    if len(data := dict(pairs)) < len(pairs):
        raise ValueError("a repeated key")
    return data

"""ISO 2709, the exchange format, written in UTF-8 or MARC-8."""

import re
from collections.abc import Callable, Iterable, Iterator

from pymarc import Field, Record

from catalog.serializers import continuation, wellformed
from catalog.serializers.marc8 import encoder, evidence
from catalog.serializers.reading import records_in
from catalog.serializers.unparsed import texts_of
from profiles.messages import Message, Problem

SIGNATURE = re.compile(rb"\A\d{5}[ -~]{15}4500\w{3}\d{9}|\d{9}\x1e")
MAX_FIELD_BYTES = 9_999
MAX_RECORD_BYTES = 99_999
LEADER_BYTES = 24
ENTRY_BYTES = 12
FIELD_END = b"\x1e"
RECORD_END = b"\x1d"
_CALL_ASCII = b"\x1b(B"


def read(chunks: Iterable[bytes]) -> Iterator[Record | Problem]:
    return records_in("iso2709", chunks)


def encode(record: Record) -> bytes:
    return _assembled(*_writable(record), str.encode)


def encode_marc8(record: Record) -> bytes:
    leader, fields = _writable(record)
    leader = f"{leader[:9]} {leader[10:]}"
    data = _assembled(leader, fields, _as_marc8)
    if evidence.is_marc8(data, claimed=True):
        return data
    # These few bytes could pass for another encoding. An escape sequence that changes nothing settles it.
    return _assembled(leader, fields, lambda field: _as_marc8(field, _CALL_ASCII))


def _writable(record: Record) -> tuple[str, list[tuple[str, str]]]:
    """The leader, and each field's tag and content."""
    if texts := texts_of(record):
        pairs = [(text[:3], text[3:]) for text in "".join(texts).split("\x1e")[1:]]
        return wellformed.unicode_leader(str(record.leader)), pairs
    leader, fields = wellformed.writable(record)
    return leader, [(field.tag, field.data or _delimited(field)) for field in fields]


def _delimited(field: Field) -> str:
    return "".join([field.indicator1, field.indicator2, *[f"\x1f{code}{value}" for code, value in field.subfields]])


def _as_marc8(field: str, opening: bytes = b"") -> bytes:
    def encoded(text: str) -> bytes:
        data = encoder.encode(text)
        return data if data.isascii() else opening + data

    head, *subfields = field.split("\x1f")
    return b"\x1f".join([encoded(head), *[part[:1].encode() + encoded(part[1:]) for part in subfields]])


def _assembled(leader: str, fields: list[tuple[str, str]], encode: Callable[[str], bytes]) -> bytes:
    directory, contents, offset = [], [], 0
    for tag, text in fields:
        for content in _contents(tag, text, encode):
            directory.append(f"{tag}{len(content):04}{offset:05}")
            contents.append(content)
            offset += len(content)
    base = LEADER_BYTES + ENTRY_BYTES * len(directory) + 1
    length = base + offset + 1
    if length > MAX_RECORD_BYTES:
        raise Problem(
            Message(
                "The record takes %(size)s bytes and ISO 2709 allows %(limit)s. MARCXML can hold it.",
                size=length,
                limit=MAX_RECORD_BYTES,
            )
        )
    head = f"{length:05}{leader[5:12]}{base:05}{leader[17:]}{''.join(directory)}"
    return b"".join([head.encode(), FIELD_END, *contents, RECORD_END])


def _contents(tag: str, text: str, encode: Callable[[str], bytes]) -> list[bytes]:
    content = encode(text) + FIELD_END
    if len(content) <= MAX_FIELD_BYTES:
        return [content]
    if tag in continuation.TAGS:
        return [encode(part) + FIELD_END for part in continuation.continued(text, MAX_FIELD_BYTES - 1, encode)]
    raise Problem(
        Message(
            "Field %(tag)s takes %(size)s bytes and ISO 2709 allows %(limit)s. MARCXML can hold it.",
            tag=tag,
            size=len(content),
            limit=MAX_FIELD_BYTES,
        )
    )

"""MARCXML, written as a collection."""

import re
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache

from pymarc import Field, Record

from catalog.serializers import wellformed
from catalog.serializers.reading import records_in
from catalog.serializers.unparsed import texts_of
from profiles.messages import Problem

SIGNATURE = re.compile(rb"\A\s*<[?!A-Za-z]|<(?:[\w.-]++:)?(?:leader>|datafield )")
HEAD = b'<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="http://www.loc.gov/MARC21/slim">\n'
TAIL = b"</collection>\n"

_FIELD_END = b"</subfield>\n  </datafield>\n"
# Bytes are cut and joined faster than characters, and two patterns with a fixed start faster than one without.
_FIELD, _SUBFIELD = re.compile(b"\x1e(.....\x1f.)"), re.compile(b"\x1f(.)")


def read(chunks: Iterable[bytes]) -> Iterator[Record | Problem]:
    return records_in("marcxml", chunks)


def encode(record: Record) -> bytes:
    if texts := texts_of(record):
        leader = wellformed.unicode_leader(str(record.leader))
        control, data = (_escaped(text) for text in texts)
    else:
        leader, fields = wellformed.writable(record)
        control = _escaped("".join([f"\x1e{field.tag}{field.data}" for field in fields if field.data]))
        data = b"".join([_delimited(field) for field in fields if field.subfields])
    # The schema wants the control fields first.
    lines = [
        b'  <controlfield tag="%s">%s</controlfield>\n' % (text[:3], text[3:]) for text in control.split(b"\x1e")[1:]
    ]
    parts = _FIELD.split(data)
    parts[0] = b"<record>\n  <leader>%s</leader>\n%s" % (_escaped(leader), b"".join(lines))
    if data:
        parts[1::2] = map(_next_field, parts[1::2])
        parts[1] = parts[1].removeprefix(_FIELD_END)
        parts.append(_FIELD_END)
    parts = _SUBFIELD.split(b"".join([*parts, b"</record>\n"]))
    parts[1::2] = map(_next_subfield, parts[1::2])
    return b"".join(parts)


def _delimited(field: Field) -> bytes:
    """A field as in `unparsed.Texts`, with its text escaped."""
    subfields = [b"\x1f" + code.encode() + _escaped(value) for code, value in field.subfields]
    return b"".join([f"\x1e{field.tag}{field.indicator1}{field.indicator2}".encode(), *subfields])


@lru_cache(maxsize=10_000)
def _next_field(opening: bytes) -> bytes:
    """From its tag, its indicators and its first subfield's code."""
    first, second, code = (_quoted(opening[at : at + 1]) for at in (3, 4, 6))
    start = b'  <datafield tag="%s" ind1=%s ind2=%s>\n    <subfield code=%s>' % (opening[:3], first, second, code)
    return _FIELD_END + start


@cache
def _next_subfield(code: bytes) -> bytes:
    return b"</subfield>\n    <subfield code=%s>" % _quoted(code)


def _quoted(character: bytes) -> bytes:
    return b'"%s"' % _escaped(character.decode()).replace(b'"', b"&quot;")


def _escaped(text: str) -> bytes:
    return text.encode().replace(b"&", b"&amp;").replace(b"<", b"&lt;").replace(b">", b"&gt;")

"""The formats by name, and reading and writing whole files."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from importlib import import_module
from typing import BinaryIO, Generic, NamedTuple, TypeVar

from pymarc import Record

from catalog.serializers import encodings, iso2709, marcjson, marcxml, mrk
from catalog.serializers.reading import kinds, source
from profiles.messages import Message, Problem

Written = TypeVar("Written")


@dataclass(frozen=True)
class Format(Generic[Written]):
    name: str
    extension: str
    media_type: str
    encode: Callable[[Written], bytes]
    head: bytes = b""
    separator: bytes = b""
    tail: bytes = b""


FORMATS = {
    format.name: format
    for format in (
        Format("mrc", "mrc", "application/marc", iso2709.encode),
        Format("marc8", "mrc", "application/marc", iso2709.encode_marc8),
        Format("xml", "xml", "application/marcxml+xml", marcxml.encode, head=marcxml.HEAD, tail=marcxml.TAIL),
        Format("json", "json", "application/x-ndjson", marcjson.encode),
        Format("mrk", "mrk", "text/plain; charset=utf-8", mrk.encode, separator=b"\n"),
    )
}
#: Those that a user may force, each with its label. The encodings are in `encodings.ENCODINGS`.
READABLE_FORMATS = {
    "mrc": Message("ISO 2709 (.mrc)"),
    "xml": Message("MARCXML"),
    "json": Message("MARC-in-JSON"),
    "mrk": Message("MARC as text (.mrk)"),
    "tagged": Message("Text of a catalogue's MARC view"),
}
# Modules of `reading`, each loaded when it is first needed.
_READERS = {"mrc": "iso2709", "xml": "marcxml", "json": "marcjson", "mrk": "mrk", "tagged": "tagged"}


class Reading(NamedTuple):
    record: Record
    #: In its file, from 1.
    position: int
    #: A key of READABLE_FORMATS.
    format: str
    #: A key of ENCODINGS.
    encoding: str
    #: What was mended, without the record's position.
    repairs: list[Message]


class Unreadable(Problem):
    """A record that could not be read. Its message gives the position and then the cause."""

    def __init__(self, position: int, cause: Message) -> None:
        super().__init__(Message("Record %(position)s: %(cause)s", position=position, cause=cause))
        self.position, self.cause = position, cause


def write_records(
    records: Iterable[Written], format: Format[Written], skipped: Callable[[int, Written, Problem], None]
) -> Iterator[bytes]:
    """Stream a file. A record that the format cannot hold goes to `skipped`, with its position from 1."""
    yield format.head
    separator = b""
    for position, record in enumerate(records, 1):
        try:
            data = format.encode(record)
        except Problem as problem:
            skipped(position, record, problem)
        else:
            yield separator + data
            separator = format.separator
    yield format.tail


def read_file(
    stream: BinaryIO, format: str | None = None, encoding: str | None = None, *, unimarc: bool = False
) -> Iterator[Reading | Unreadable]:
    """Give each record of a file, or a Problem in its place. The format and the encoding are recognised unless given.

    A file without records raises Problem when the first item is asked for. A UNIMARC record is a Problem too,
    unless `unimarc` lets it through with the same words among its repairs.
    """
    forced = encodings.named(encoding) if encoding else None
    head, chunks, wide = source.open_chunks(stream, forced)
    if not head.strip():
        raise Problem(Message("The file is empty."))
    kinds.refuse_container(head)
    format = "mrc" if format == "marc8" else format or kinds.format_of(head)
    if format is None or format not in _READERS:
        raise kinds.no_records(head)
    reader = import_module(f"catalog.serializers.reading.{_READERS[format]}")
    position = 0
    for position, item in enumerate(reader.read(chunks, encodings.UTF8 if wide else forced), 1):
        if isinstance(item, Problem):
            yield Unreadable(position, item.message)
        elif (is_unimarc := kinds.is_unimarc(item.record)) and not unimarc:
            yield Unreadable(position, kinds.UNIMARC)
        else:
            repairs = [kinds.UNIMARC, *item.repairs] if is_unimarc else item.repairs
            yield Reading(item.record, position, format, wide or item.encoding, repairs)
    if not position:
        raise kinds.no_records(head)


def read_records(stream: BinaryIO) -> Iterator[Record | Problem]:
    """`read_file` for those who want only the records."""
    return (item if isinstance(item, Problem) else item.record for item in read_file(stream))

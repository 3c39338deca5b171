"""Cutting and decoding a file, for programs that read it themselves. Ficha's own readers use `reading.source`."""

from collections.abc import Iterator
from typing import BinaryIO

from catalog.serializers.marc8.evidence import UTF8_TRACES
from catalog.serializers.reading import source
from catalog.serializers.reading.source import CHUNK_BYTES, Piece, at_line, broken, split
from profiles.messages import Message, Problem

__all__ = ["CHUNK_BYTES", "Piece", "at_line", "broken", "decode", "open_chunks", "split"]


def open_chunks(stream: BinaryIO) -> tuple[bytes, Iterator[bytes]]:
    """Give the start of the file and then all of it in chunks, with UTF-16 and UTF-32 turned into UTF-8."""
    head, chunks, _ = source.open_chunks(stream, None)
    return head, chunks


def decode(data: bytes, declared: str | None = None) -> str:
    """Read UTF-8; failing that, the declared encoding, or the one that Windows saves as "ANSI". Nothing is mended."""
    try:
        return data.decode()
    except UnicodeDecodeError:
        other = declared or ("utf-8" if UTF8_TRACES.search(data) else "cp1252")
    try:
        return data.decode(other)
    except (LookupError, ValueError):
        raise Problem(Message("The text is not valid %(encoding)s.", encoding=declared or "UTF-8")) from None

"""Cutting a file into records before any is parsed, so that a damaged one costs no other."""

import codecs
import re
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import BinaryIO, NamedTuple

from catalog.serializers import limits
from profiles.messages import Message, Problem

CHUNK_BYTES = 1 << 20
_LONGEST_BOUNDARY = 256
# Known by a byte-order mark, or else by the zero bytes of the first two characters.
_WIDE_ENCODINGS = {
    "utf-32-le": rb"\xff\xfe\0\0|[^\0]\0{3}[^\0]\0{3}",
    "utf-32-be": rb"\0\0\xfe\xff|\0{3}[^\0]\0{3}[^\0]",
    "utf-16-le": rb"\xff\xfe|[^\0]\0[^\0]\0",
    "utf-16-be": rb"\xfe\xff|\0[^\0]\0[^\0]",
}
_NEVER_DECODES = b"\x81"


class Piece(NamedTuple):
    line: int
    data: bytes


class Opened(NamedTuple):
    head: bytes
    #: The whole file, from its start.
    chunks: Iterator[bytes]
    #: "utf-16" or "utf-32", if the file was in either. Its chunks are then in UTF-8.
    wide: str | None


def open_chunks(stream: BinaryIO, encoding: str | None) -> Opened:
    head = bytearray()
    # A pipe may give less than it is asked for.
    while len(head) < CHUNK_BYTES and (more := stream.read(CHUNK_BYTES)):
        head += more
    chunks: Iterator[bytes] = chain([bytes(head)], iter(lambda: stream.read(CHUNK_BYTES), b""))
    forced = f"{encoding}-le" if f"{encoding}-le" in _WIDE_ENCODINGS else None
    if wide := next((name for name, start in _WIDE_ENCODINGS.items() if re.match(start, head)), forced):
        chunks = _as_utf8(chunks, wide)
    first = next(chunks, b"").removeprefix(codecs.BOM_UTF8)
    return Opened(first, chain([first], chunks), wide and wide[:6])


def split(chunks: Iterable[bytes], boundary: re.Pattern[bytes]) -> Iterator[Piece | Problem]:
    """Cut before each match of `boundary`, holding one piece at a time.

    A match that ends in a group named `cut` is cut after, and one whose group is `skip` is passed over.
    """
    line, pending, searched, oversized = 1, b"", 0, False
    for chunk in chunks:
        pending += chunk
        start, resume = 0, len(pending) - _LONGEST_BOUNDARY
        for match in boundary.finditer(pending, searched):
            cut = match.end() if match.lastgroup == "cut" else match.start()
            if match.lastgroup == "skip":
                resume = min(resume, cut) if match.end() >= resume else resume
            elif cut > start:
                data = pending[start:cut]
                if not oversized:
                    yield Piece(line, data)
                line, start, oversized = line + _line_ends(data), cut, False
        pending, searched = pending[start:], max(resume - start, 0)
        if oversized or len(pending) > limits.MAX_RECORD_BYTES * limits.MARKUP_ALLOWANCE:
            if not oversized:
                yield limits.too_large()
            line += _line_ends(pending[:-_LONGEST_BOUNDARY])
            pending, searched, oversized = pending[-_LONGEST_BOUNDARY:], 0, True
    if pending and not oversized:
        yield Piece(line, pending)


def broken(syntax: str) -> Problem:
    return Problem(Message("The %(syntax)s is broken or cut short.", syntax=syntax))


def at_line(line: int, problem: Problem) -> Problem:
    return Problem(Message("Line %(line)s: %(cause)s", line=line, cause=problem.message))


def _as_utf8(chunks: Iterable[bytes], encoding: str) -> Iterator[bytes]:
    for text in codecs.iterdecode(chunks, encoding, errors="replace"):
        # A damaged character must still be found, later, in its own record.
        yield text.encode().replace("\ufffd".encode(), _NEVER_DECODES)


def _line_ends(data: bytes) -> int:
    return data.count(b"\n") or data.count(b"\r")

"""The file: lines of JSON in gzip, whose checksum covers them all. Later releases must go on reading this.

{"ficha_backup": 1, "made": "…", "migrations": [["catalog", "0001_initial"], …]}
{"table": "catalog_record", "columns": ["id", …], "counter": 1200}
[1, …]                                                  a line for each row, and so on for each table
{"end": true}
"""

import gzip
import json
import zlib
from base64 import b64encode
from collections.abc import Iterable, Iterator
from typing import IO, Any

from profiles.messages import Message, Problem

FORMAT = 1
EXTENSION = "ficha"
END = {"end": True}
NOT_A_BACKUP = Message("This file is not a backup of Ficha. Nothing has been changed.")
DAMAGED = Message("This backup is damaged or incomplete. Nothing has been changed.")
TOO_NEW = Message("This backup was made by a later release of Ficha. Upgrade, and then restore it.")

_GZIP, _LEVEL = 16 + zlib.MAX_WBITS, 3
_LONGEST_HEADER = 1_000_000


def packed(header: dict[str, Any], lines: Iterable[object]) -> Iterator[bytes]:
    packer, encoder = zlib.compressobj(_LEVEL, wbits=_GZIP), json.JSONEncoder(ensure_ascii=False, default=_as_text)
    for part in ([{"ficha_backup": FORMAT, **header}], lines, [END]):
        for line in part:
            if chunk := packer.compress(f"{encoder.encode(line)}\n".encode()):
                yield chunk
    yield packer.flush()


def header_of(file: IO[bytes]) -> dict[str, Any]:
    """Once the whole file has been found sound."""
    lines = _lines(file)
    try:
        header = json.loads(next(lines))
        is_known = header["ficha_backup"] <= FORMAT
    except (ValueError, LookupError, TypeError, RecursionError):
        raise Problem(NOT_A_BACKUP) from None
    if not is_known:
        raise Problem(TOO_NEW)
    last = b""
    for line in lines:
        last = line
    if last.strip() != json.dumps(END).encode():
        raise Problem(DAMAGED)
    return dict(header)


def begins_as_one(file: IO[bytes]) -> bool:
    try:
        return next(_lines(file)).startswith(b'{"ficha_backup"')
    except Problem:
        return False


def contents(file: IO[bytes]) -> Iterator[Any]:
    """What comes between the header and the end."""
    lines = _lines(file)
    next(lines)
    return (line for line in map(json.loads, lines) if line != END)


def _lines(file: IO[bytes]) -> Iterator[bytes]:
    file.seek(0)
    if file.read(2) != b"\x1f\x8b":
        raise Problem(NOT_A_BACKUP)
    file.seek(0)
    try:
        with gzip.GzipFile(fileobj=file, mode="rb") as unpacked:
            yield unpacked.readline(_LONGEST_HEADER)
            yield from unpacked
    except (gzip.BadGzipFile, EOFError, zlib.error):
        raise Problem(DAMAGED) from None


def _as_text(value: object) -> str:
    """As the field's `to_python` reads it."""
    return b64encode(value).decode() if isinstance(value, bytes | memoryview) else str(value)

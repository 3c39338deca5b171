"""MARCMaker text, as MarcEdit shows it: a line for each field and a blank line between records."""

import re
from collections.abc import Iterable, Iterator

from pymarc import Record

from catalog.serializers import wellformed
from catalog.serializers.reading import records_in
from profiles.marc21 import mnemonic
from profiles.messages import Problem

SIGNATURE = re.compile(rb"=(?<![^\r\n \t]=)(?:(?i:LDR)\s|LDR|\d{3}(?:[ \t]|\xc2?\xa0))")


def read(chunks: Iterable[bytes]) -> Iterator[Record | Problem]:
    return records_in("mrk", chunks)


def encode(record: Record) -> bytes:
    leader, fields = wellformed.writable(record)
    lines = [f"=LDR  {mnemonic.escape_coded(leader)}", *map(mnemonic.field_to_line, fields), ""]
    return "\n".join(lines).encode()

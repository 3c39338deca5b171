"""Two states of a record, line by line."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Any

from pymarc import Field, Record

from profiles.engine.merge import STATUS
from profiles.marc21.mnemonic import field_to_line


@dataclass(frozen=True)
class Compared:
    #: "removed", "added", or empty for what stays.
    state: str
    line: Any


def compared(before: Sequence[Any], after: Sequence[Any], key: Callable[[Any], str]) -> Iterator[Compared]:
    matcher = SequenceMatcher(None, list(map(key, before)), list(map(key, after)), autojunk=False)
    for action, old_start, old_end, new_start, new_end in matcher.get_opcodes():
        if action != "equal":
            yield from (Compared("removed", line) for line in before[old_start:old_end])
        yield from (Compared("" if action == "equal" else "added", line) for line in after[new_start:new_end])


def compared_fields(before: Record, after: Record) -> list[Compared]:
    """The leader counts as a field, without the status that any change sets."""
    leaders = [Field("000", data=str(record.leader)) for record in (before, after)]

    def key(field: Field) -> str:
        data = field.data or ""
        return data[:STATUS] + data[STATUS + 1 :] if field.tag == "000" else field_to_line(field)

    return list(compared([leaders[0], *before.fields], [leaders[1], *after.fields], key))

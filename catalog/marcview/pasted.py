"""Lines pasted from a catalogue's MARC view. They are read together, since their layout shows only in the whole."""

import io
import re
from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from pymarc import Field

from catalog.serializers.formats import Reading, read_file
from profiles.messages import Problem

_TAG = re.compile(r"\W*(?:\d{9} )?(\w{3})")
_NOT_A_LETTER = re.compile(r"[\W_]")


def pasted_lines(texts: list[str]) -> list[tuple[str, Field | str | None]]:
    """Each field with the lines that gave it, the leader with its line, and every other line with None."""
    readings = _readings("\n".join(texts))
    if not readings:
        return [(text, None) for text in texts]
    record = readings[0].record
    matched = list(_matched(deque(texts), deque(record.fields), str(record.leader)))
    # With nothing mended or missed, the lines before the record are the view's own, such as "FMT BK".
    is_whole = len(readings) == 1 and not readings[0].repairs
    if is_whole and sum(content is not None for _, content in matched) == len(record.fields) + 1:
        first = next(at for at, (_, content) in enumerate(matched) if content is not None)
        matched[: first + 1] = [("\n".join(text for text, _ in matched[: first + 1]), matched[first][1])]
    return matched


def _readings(text: str) -> list[Reading]:
    with suppress(Problem):
        found = list(islice(read_file(io.BytesIO(text.encode()), encoding="utf-8"), 2))
        if isinstance(found[0], Reading) and found[0].format == "tagged":
            return [reading for reading in found if isinstance(reading, Reading)]
    return []


def _matched(lines: deque[str], fields: deque[Field], leader: str) -> Iterator[tuple[str, Field | str | None]]:
    while lines:
        text = lines.popleft()
        if fields and _opens(text, fields[0]):
            field, own = fields.popleft(), [text]
            while lines and not (fields and _opens(lines[0], fields[0])) and _continues(lines[0], field):
                own.append(lines.popleft())
            yield "\n".join(own), field
        else:
            # The reader supplies a leader where none is given, and that one is on no line.
            yield text, leader if re.search(rf"{re.escape(leader[5:8])}.*45\S\S\s*$", text) else None


def _opens(text: str, field: Field) -> bool:
    return bool((found := _TAG.match(text)) and found[1] == field.tag)


def _continues(text: str, field: Field) -> bool:
    """Only a line whose words the field has, so that none is lost unseen."""
    whole = field.data or "".join([*(field.indicators or ()), *(code + value for code, value in field.subfields)])
    return _NOT_A_LETTER.sub("", text) in _NOT_A_LETTER.sub("", whole)

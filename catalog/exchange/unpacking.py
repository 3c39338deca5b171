"""A revision's MARC, from the database's text straight to what the writers need.

Building objects would be most of an export's time, so a sound record stays text. Both databases space their JSON alike,
and what stands between two values is replaced by its delimiters.
"""

import json
import re
from functools import lru_cache
from typing import Any

from django.db.models import TextField
from django.db.models.functions import Cast
from pydantic_core import from_json
from pymarc import Field, Indicators, Leader, Record, Subfield

from catalog.serializers import limits
from catalog.serializers.unparsed import Texts, UnparsedRecord, sound_texts

_SUBFIELD, _CONTROL_FIELD = r'\{"[0-9a-z]": "', r'\{"00[1-9]": "'
_DATA_FIELD = r'\{"[0-9]{3}": \{"ind1": "[ 0-9]", "ind2": "[ 0-9]", "subfields": \[' + _SUBFIELD
_BETWEEN = re.compile(rf'"\}}(, (?:{_SUBFIELD}|{_CONTROL_FIELD}|{_DATA_FIELD})|\]\}}\}}, {_DATA_FIELD})')
_unquoted = json.JSONDecoder(strict=False).decode


def as_text(path: str) -> Cast:
    """So that each record is parsed in its turn, and not a whole chunk at once."""
    return Cast(path, TextField())


def unpacked(text: str) -> Record:
    before, _, rest = text.partition('"fields": [')
    fields, _, after = rest.rpartition('"}]}}]')
    texts = _texts(fields)
    data = from_json(f'{before}"fields": []{after}' if texts else text, cache_strings="keys")
    record = UnparsedRecord(data["leader"], texts) if texts else Record(fields=[*map(_field, data["fields"])])
    record.leader = Leader(data["leader"])
    return record


def _texts(fields: str) -> Texts | None:
    """`fields` is the JSON of the list, from after its bracket to the end of its last value."""
    parts = _BETWEEN.split(f'"}}, {fields}')
    # A delimiter among the text must be left for the writers to refuse.
    if r"\u001" in fields or len(parts) > limits.MAX_FIELDS:
        return None
    parts[1::2] = map(_delimiters, parts[1::2])
    try:
        return sound_texts(_unquoted(f'"{"".join(parts)}"'))
    except ValueError:
        # Whatever is odd has kept its quotation marks.
        return None


@lru_cache(maxsize=10_000)
def _delimiters(between: str) -> str:
    key, *others = between.split('"')[1:-1:2]
    if not others:
        return f"\x1f{key}" if len(key) == 1 else f"\x1e{key}"
    _, first, _, second, _, code = others
    return f"\x1e{key}{first}{second}\x1f{code}"


def _field(stored: dict[str, Any]) -> Field:
    tag, content = stored.popitem()
    if isinstance(content, str):
        return Field(tag, data=content)
    subfields = [Subfield(*subfield.popitem()) for subfield in content["subfields"]]
    return Field(tag, Indicators(content["ind1"], content["ind2"]), subfields)

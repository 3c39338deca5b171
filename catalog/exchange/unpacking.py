"""A revision's MARC, from the database's text straight to what the writers need.

Building pymarc's objects would be most of an export's time, so a sound record is left unparsed.
"""

from itertools import product
from string import ascii_lowercase, digits
from typing import Any

from django.db.models import TextField
from django.db.models.functions import Cast
from pydantic_core import from_json
from pymarc import Field, Indicators, Leader, Record, Subfield

from catalog.serializers import limits
from catalog.serializers.unparsed import Texts, UnparsedRecord, sound_texts

_DELIMITED = {code: f"\x1f{code}" for code in ascii_lowercase + digits}
_INDICATORS = {pair: "".join(pair) for pair in product(f" {digits}", repeat=2)}


def as_text(path: str) -> Cast:
    """So that each record is parsed in its turn, and not a whole chunk at once."""
    return Cast(path, TextField())


def unpacked(text: str) -> Record:
    data = from_json(text, cache_strings="keys")
    # A delimiter among the text must be left for the writers to refuse.
    texts = None if r"\u001" in text or len(data["fields"]) > limits.MAX_FIELDS else _texts(data["fields"])
    record = UnparsedRecord(data["leader"], texts) if texts else Record(fields=[*map(_field, data["fields"])])
    record.leader = Leader(data["leader"])
    return record


def _texts(fields: list[dict[str, Any]]) -> Texts | None:
    """Each field, and each subfield, is an object with one key."""
    parts = []
    try:
        for field in fields:
            for tag in field:
                if type(content := field[tag]) is str:
                    parts.append(f"\x1e{tag}{content}")
                    continue
                parts.append(f"\x1e{tag}{_INDICATORS[content['ind1'], content['ind2']]}")
                for subfield in content["subfields"]:
                    for code in subfield:
                        parts.append(_DELIMITED[code])
                        parts.append(subfield[code])
    except KeyError:
        return None
    return sound_texts("".join(parts))


def _field(stored: dict[str, Any]) -> Field:
    tag, content = stored.popitem()
    if isinstance(content, str):
        return Field(tag, data=content)
    subfields = [Subfield(*subfield.popitem()) for subfield in content["subfields"]]
    return Field(tag, Indicators(content["ind1"], content["ind2"]), subfields)

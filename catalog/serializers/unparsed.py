"""A sound record that stays as delimited text until someone asks for its fields.

Building pymarc's objects is most of the cost of converting a file, and the writers of MARCXML and ISO 2709 can do
without them.
"""

import re
from collections.abc import Iterable
from functools import cache, partial
from typing import NamedTuple

from pymarc import Field, Indicators, Record, Subfield

from catalog.serializers import limits

_SUBFIELDS = re.compile("\x1f([^\x1f]?)([^\x1f]*)")
_CONTROL_FIELDS = re.compile("(?:\x1e00[1-9][ -~]++)*+(?=\x1e)")
# Two searches, because one that starts with a fixed character is many times faster.
_ODD_FIELD = re.compile("\x1e(?!(?!00)[0-9]{3}[0-9 ]{2}\x1f)")
_ODD_SUBFIELD = re.compile(r"\x1f(?![0-9a-z] *+\S)")
_CONTROL_BYTES = bytes([*range(0x1E), 0x7F])
_subfield = partial(tuple.__new__, Subfield)
_indicators = cache(Indicators)


class Texts(NamedTuple):
    """Each field is the character 0x1E, its tag, and its content as in ISO 2709.

    A data field has two indicators, and subfields with a letter or digit each, none blank.
    """

    control: str
    data: str


class UnparsedRecord(Record):
    #: None once any field has been asked for, since it may then be changed.
    texts: Texts | None
    #: While fields are asked for only by tag: each as its text or, once given out, itself; and where each tag stands.
    _waiting: list[str | Field] | None
    _places: dict[str, list[int]]

    def __init__(self, leader: str, texts: Texts) -> None:
        super().__init__(leader=leader)
        self.texts = texts

    @property
    def fields(self) -> list[Field]:
        if self.texts:
            control, data = (text.split("\x1e")[1:] for text in self.texts)
            self.fields = [*map(_control_field, control), *map(_data_field, data)]
        elif self._waiting:
            self.fields = self._parsed(range(len(self._waiting)))
        return self._fields

    @fields.setter
    def fields(self, fields: list[Field]) -> None:
        self._fields, self.texts, self._waiting = fields, None, None

    def get_fields(self, *tags: str) -> list[Field]:  # type: ignore[override]
        if self.texts and tags:
            texts, self.texts, self._places = "".join(self.texts).split("\x1e")[1:], None, {}
            for at, text in enumerate(texts):
                self._places.setdefault(text[:3], []).append(at)
            self._waiting = [*texts]
        if not (self._waiting and tags):
            return super().get_fields(*tags)
        places = self._places
        if len(tags) == 1:
            return self._parsed(places[tags[0]]) if tags[0] in places else []
        return self._parsed(sorted([at for tag in places.keys() & tags for at in places[tag]]))

    def get(self, tag: str, default: Field | None = None) -> Field | None:
        return next(iter(self.get_fields(tag)), default)

    def _parsed(self, places: Iterable[int]) -> list[Field]:
        waiting, fields = self._waiting or [], []
        for at in places:
            if isinstance(field := waiting[at], str):
                field = waiting[at] = _control_field(field) if field < "010" else _data_field(field)
            fields.append(field)
        return fields


def count_fields(record: Record) -> int:
    """Without parsing those that wait."""
    return len((isinstance(record, UnparsedRecord) and record._waiting) or record.fields)


def sound_texts(text: str) -> Texts | None:
    """The fields of `text`, laid out as in `Texts`, if no writer would refuse them or leave anything out."""
    if not (control := _CONTROL_FIELDS.match(text)) or 4 * len(text) > limits.MAX_RECORD_BYTES:
        return None
    data = text[control.end() :]
    encoded = data.encode()
    if (
        len(encoded.translate(None, _CONTROL_BYTES)) < len(encoded)
        or "\ufffe" in data
        or "\uffff" in data
        or _ODD_FIELD.search(data)
        or _ODD_SUBFIELD.search(data)
    ):
        return None
    return Texts(control[0], data)


def texts_of(record: Record) -> Texts | None:
    return record.texts if isinstance(record, UnparsedRecord) else None


def subfields_in(text: str) -> list[Subfield]:
    return [*map(_subfield, _SUBFIELDS.findall(text))]


def _control_field(text: str) -> Field:
    return Field(text[:3], data=text[3:])


def _data_field(text: str) -> Field:
    """Without the checks of pymarc's constructor, which take longer than all the rest."""
    field = Field.__new__(Field)
    field.tag, field.data, field.control_field = text[:3], None, False
    field._indicators, field.subfields = _indicators(text[3], text[4]), subfields_in(text)
    return field

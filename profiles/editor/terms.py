"""What a term must give, as learnt from the other terms of its list."""

import re
from dataclasses import dataclass

from profiles.document.vocabulary import Vocabulary
from profiles.editor.changes import Changes, new_name
from profiles.values.value import YES

LABELS = ("es", "en")
CODE = "code"
_CODED = re.compile(r"[a-z0-9#|]{1,3}")
_ALWAYS_OFFERED = ("term", "also")


@dataclass(frozen=True)
class Column:
    name: str
    is_flag: bool = False
    required: bool = False
    #: The lengths that a MARC code may have here; none if any text will do.
    widths: tuple[int, ...] = ()

    def accepts(self, text: str) -> bool:
        return not self.widths or (bool(_CODED.fullmatch(text)) and len(text) in self.widths)


def columns_of(vocabulary: Vocabulary) -> list[Column]:
    terms = vocabulary.terms.values()
    names = dict.fromkeys([*_ALWAYS_OFFERED, *(name for term in terms for name in term.cells)])
    columns = []
    for name in [CODE, *(name for name in names if name not in (*LABELS, CODE))]:
        given = [term.cells[name] for term in terms if term.cells.get(name)]
        if name == CODE and is_keyed_by_code(vocabulary):
            given = [term.cells.get(CODE, term.key) for term in terms]
        if name in _ALWAYS_OFFERED:
            columns.append(Column(name))
        elif set(given) == {YES}:
            columns.append(Column(name, is_flag=True))
        elif given:
            coded = all(map(_CODED.fullmatch, given)) and (name == CODE or len(set(map(len, given))) == 1)
            columns.append(Column(name, False, len(given) == len(terms), tuple(sorted({*map(len, given)})) * coded))
    return columns


def is_keyed_by_code(vocabulary: Vocabulary) -> bool:
    """As languages are by `spa`."""
    uncoded = [term.key for term in vocabulary.terms.values() if CODE not in term.cells]
    return len(uncoded) * 2 > len(vocabulary.terms) and all(map(_CODED.fullmatch, uncoded))


def new_key(vocabulary: Vocabulary, cells: dict[str, str]) -> str:
    if is_keyed_by_code(vocabulary) and cells.get(CODE) not in (None, "", *vocabulary.terms):
        return cells[CODE]
    return new_name(cells["es"], vocabulary.terms)


def put_term(changes: Changes, name: str, key: str, cells: dict[str, str], inherited: dict[str, str]) -> None:
    """Keep only the cells that differ from the inherited ones."""
    place = ("vocabularies", name, "terms", key)
    cells = {cell: text for cell, text in cells.items() if not (cell == CODE and text == key and CODE not in inherited)}
    if own := {cell: text for cell, text in cells.items() if text != inherited.get(cell, "")}:
        changes.put(place, own)
    else:
        changes.reset(place)

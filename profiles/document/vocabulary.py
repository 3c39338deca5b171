"""Term lists: the profile's own, and the long shipped ones (languages, countries…)."""

import csv
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from pydantic import ConfigDict, Field, field_validator

from profiles.document.base import Section, Text
from profiles.document.fixtures import FIXTURES
from profiles.document.patterns import BLANK
from profiles.marc21.text import fold
from profiles.messages import Message

LISTS = FIXTURES / "vocabularies"


class TermEntry(Section):
    """Labels, the record's wording when it differs, and any attributes that patterns use."""

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, str] = Field(init=False)

    es: str = ""
    en: str = ""
    term: str = ""
    also: str = ""


class VocabularyEntry(Section):
    shipped: str = ""
    words: list[str] = []
    terms: dict[str, TermEntry] = {}

    @field_validator("shipped")
    @classmethod
    def _exists(cls, name: str) -> str:
        if name not in (known := sorted(path.stem for path in LISTS.glob("*.tsv"))):
            raise ValueError(unknown_name(name, known))
        return name

    @cached_property
    def in_language(self) -> Callable[[str], "Vocabulary"]:
        return cache(lambda language: Vocabulary(self, language))


def unknown_name(name: str, known: Any) -> Message:
    return Message("“%(name)s” is not one of: %(known)s", name=name, known=", ".join(known))


@dataclass(frozen=True)
class Term:
    """The key is what answers store, so rewording a label never changes them."""

    key: str
    position: int
    cells: dict[str, str]
    text: str

    @cached_property
    def label(self) -> Text:
        return Text(es=self.cells.get("es") or self.text, en=self.cells.get("en") or self.text)

    @cached_property
    def code(self) -> str:
        return self.cells.get("code", self.key).replace(BLANK, " ")

    @property
    def other_names(self) -> list[str]:
        return [name.strip() for name in self.cells.get("also", "").split(";") if name.strip()]

    def attribute(self, name: str) -> str:
        return self.code if name == "code" else (name == "key" and self.key) or self.cells.get(name, "")


class Vocabulary:
    def __init__(self, entry: VocabularyEntry, language: str) -> None:
        rows = dict(_shipped_rows(entry.shipped)) if entry.shipped else {}
        rows |= {word: {} for word in entry.words}
        for key, term in entry.terms.items():
            rows[key] = rows.get(key, {}) | term.model_dump(exclude_unset=True)
        self.terms = {
            key: Term(key, position, cells, cells.get("term") or cells.get(language) or key)
            for position, (key, cells) in enumerate(rows.items())
        }

    @cached_property
    def _by_name(self) -> dict[str, Term]:
        terms = list(self.terms.values())
        names = [(term.cells.get(cell, ""), term) for cell in ("es", "en", "term") for term in terms]
        names += [(name, term) for term in terms for name in term.other_names]
        names += [(term.text, term) for term in terms]
        return {fold(name): term for name, term in reversed(names) if name}

    @cached_property
    def attributes(self) -> set[str]:
        return {"key", "code"}.union(*(term.cells for term in self.terms.values()))

    def named(self, text: str) -> Term | None:
        """The term with this label, other name or key, whatever the case and accents."""
        return self._by_name.get(fold(text)) or self.terms.get(text)

    def guess(self, text: str) -> Term | None:
        """What type-ahead offers first: the term so called, or else the first that begins so."""
        start = fold(text)
        begun = (term for name, term in self._by_name.items() if name.startswith(start))
        return self._by_name.get(start) or min(begun, key=lambda term: term.position, default=self.terms.get(start))


@cache
def _shipped_rows(name: str) -> dict[str, dict[str, str]]:
    with (LISTS / f"{name}.tsv").open(encoding="utf-8", newline="") as rows:
        return {row.pop("key"): row for row in csv.DictReader(rows, delimiter="\t", quoting=csv.QUOTE_NONE)}

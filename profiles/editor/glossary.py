"""Names in a cataloguer's words for the keys that profile documents use."""

from functools import cache
from typing import Literal

from profiles.document.base import Text
from profiles.document.fixtures import FIXTURES
from profiles.document.yaml_reader import read_own_yaml

Kind = Literal["keys", "values", "lists", "columns", "names"]


def term_for(kind: Kind, key: str) -> Text | None:
    return _glossary()[kind].get(key)


def name_of(kind: Kind, key: str) -> Text:
    """A key that a library or a newer profile has coined stands for itself."""
    words = key.replace("_", " ").capitalize()
    return term_for(kind, key) or Text(es=words, en=words)


def fact_name(key: str) -> Text:
    """For a reference that reads no input: a fact, or a column of a term."""
    return term_for("names", key) or name_of("columns", key)


@cache
def _glossary() -> dict[str, dict[str, Text]]:
    path = FIXTURES / "glossary.yaml"
    sections = read_own_yaml(path).data
    return {kind: {key: Text(es=es, en=en) for key, (es, en) in names.items()} for kind, names in sections.items()}

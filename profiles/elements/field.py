"""The plain kind, which is pure data, and the base of the others."""

from typing import Literal

from profiles.answers.document import Entry
from profiles.document.questions import Element
from profiles.values.scope import Scope
from profiles.values.value import Value

Setting = Literal["number", "vocabulary", "phrase", "condition", "references"] | tuple[str, ...]


class FieldKind:
    #: Inputs that an element of this kind must have.
    needs: tuple[str, ...] = ()
    #: The settings that it may have, each with what its value must be.
    settings: dict[str, Setting] = {}
    #: Names that the kind works out, for patterns to use beside the answers.
    facts: tuple[str, ...] = ()
    #: The way back: the input that a fact's text answers when a field is read.
    read_as: dict[str, str] = {}
    #: For a fact, the input that decides it outright, with the choices that give it and that withhold it.
    forced_by: dict[str, tuple[str, str, str]] = {}
    #: The inputs of a proposal that an entry of the same identity may take, when a record does not give them.
    borrowed: tuple[str, ...] = ()

    def fact(self, entry: Scope, name: str) -> list[Value]:
        return []

    def proposals(self, element: Element, item: Scope) -> list[Entry]:
        """Entries that the other answers suggest."""
        return []

    def share(self, element: Element, entries: list[Entry], own: Scope, whole: Scope) -> list[Entry]:
        """The entries that one of several records takes, given its own answers and those of them all."""
        return entries

    def identity(self, entry: Entry) -> object:
        """Equal for two entries that stand for the same thing."""
        return entry


def settings_of(entry: Scope) -> dict[str, str]:
    return entry.question.settings if isinstance(entry.question, Element) else {}

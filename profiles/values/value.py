"""A piece of text that remembers where it came from."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

from profiles.document.base import Text
from profiles.document.vocabulary import Term

YES = "yes"
T = TypeVar("T")


class Reason(NamedTuple):
    """A rule that was applied, and the section of the policy behind it."""

    why: Text | None
    section: str = ""


# Origins and values are never changed. They are not `frozen` only because that triples the cost of making one.
@dataclass(slots=True, unsafe_hash=True)
class Origin:
    """The answers (as paths) and the rules that produced something."""

    paths: tuple[str, ...] = ()
    reasons: tuple[Reason, ...] = ()

    @staticmethod
    def of(origins: Iterable["Origin"]) -> "Origin":
        return sum(origins, NOWHERE)

    @staticmethod
    def rule(why: Text | None, section: str) -> "Origin":
        return Origin((), (Reason(why, section),)) if why or section else NOWHERE

    @property
    def section(self) -> str:
        """The first that its rules cite."""
        return next((reason.section for reason in self.reasons if reason.section), "")

    def __add__(self, other: "Origin") -> "Origin":
        if other is NOWHERE or other is self:
            return self
        if self is NOWHERE:
            return other
        return Origin(_union(self.paths, other.paths), _union(self.reasons, other.reasons))


NOWHERE = Origin()


def _union(first: tuple[T, ...], second: tuple[T, ...]) -> tuple[T, ...]:
    return tuple(dict.fromkeys(first + second)) if first and second else first or second


@dataclass(slots=True, unsafe_hash=True)
class Value:
    text: str
    origin: Origin = NOWHERE
    term: Term | None = None
    typed: bool = False

    @property
    def key(self) -> str:
        """What conditions compare: a term's key, or else the text."""
        return self.term.key if self.term else self.text

    def reworded(self, text: str) -> "Value":
        return self if text == self.text else Value(text, self.origin, self.term)

    def because(self, origin: Origin) -> "Value":
        return Value(self.text, self.origin + origin, self.term, self.typed)


def origin_of(values: Iterable[Value]) -> Origin:
    origin = NOWHERE
    for value in values:
        origin += value.origin
    return origin

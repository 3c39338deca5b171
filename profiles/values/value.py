"""A piece of text that remembers where it came from."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Self

from profiles.document.base import Text
from profiles.document.vocabulary import Term

YES = "yes"


@dataclass(frozen=True)
class Reason:
    """A rule that was applied, and the section of the policy behind it."""

    why: Text | None
    section: str = ""


@dataclass(frozen=True)
class Origin:
    """The answers (as paths) and the rules that produced something."""

    paths: tuple[str, ...] = ()
    reasons: tuple[Reason, ...] = ()

    @classmethod
    def of(cls, origins: Iterable["Origin"]) -> "Origin":
        origins = [origin for origin in origins if origin.paths or origin.reasons]
        if len(origins) < 2:
            return origins[0] if origins else _NOWHERE
        return cls(
            tuple(dict.fromkeys(path for origin in origins for path in origin.paths)),
            tuple(dict.fromkeys(reason for origin in origins for reason in origin.reasons)),
        )

    @classmethod
    def rule(cls, why: Text | None, section: str) -> Self:
        return cls(reasons=(Reason(why, section),) if why or section else ())

    def __add__(self, other: "Origin") -> "Origin":
        return Origin.of([self, other])


_NOWHERE = Origin()


@dataclass(frozen=True)
class Value:
    text: str
    origin: Origin = Origin()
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
    return Origin.of(value.origin for value in values)

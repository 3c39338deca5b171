"""The three small notations of a profile: references, phrases and conditions.

They are parsed into data and looked up by name. Nothing here is ever run as code.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Self

from profiles.messages import Message

_NAME = r"[a-z][a-z0-9_]*"
_REFERENCE = re.compile(rf"({_NAME}(?:\.{_NAME})*)((?:\|{_NAME}(?::[a-z0-9_.]+)?)*)")
_CLAUSE = re.compile(r"(no )?(\S+)(?: (is not|is|equals|differs from|over|contains) (\S.*))?")
_BRACE = re.compile("[{}]")
_SLOT = re.compile(r"\{([^{}]*)\}")


@dataclass(frozen=True)
class Reference:
    """`title.proper|capital`: a path to an answer or a fact, then the filters that it goes through."""

    names: tuple[str, ...]
    filters: tuple[tuple[str, str], ...] = ()

    @classmethod
    def parse(cls, text: object) -> Self:
        match = _REFERENCE.fullmatch(text) if isinstance(text, str) else None
        if not match:
            raise ValueError(Message("“%(text)s” is not a reference such as title.proper|capital", text=text))
        filters = (call.partition(":") for call in match[2].split("|")[1:])
        return cls(tuple(match[1].split(".")), tuple((name, argument) for name, _, argument in filters))


Wording = tuple[str | Reference, ...]


@dataclass(frozen=True)
class Phrase:
    """`"{height|round_up} cm"`, or a list of such wordings: the first whose references all have values."""

    wordings: tuple[Wording, ...]

    @classmethod
    def parse(cls, source: object) -> Self:
        return cls(tuple(map(_wording, source if isinstance(source, list) else [source])))

    def references(self) -> Iterator[Reference]:
        return (piece for wording in self.wordings for piece in wording if isinstance(piece, Reference))

    @cached_property
    def constant(self) -> str | None:
        """The text, when it depends on no answer."""
        return None if any(self.references()) else "".join(map(str, self.wordings[0] if self.wordings else ()))


def _wording(text: object) -> Wording:
    if not isinstance(text, str) or _BRACE.search(_SLOT.sub("", text)):
        raise ValueError(Message('“%(text)s” is not a phrase such as "{height} cm"', text=text))
    return _pieces(text)


@lru_cache(maxsize=4096)
def _pieces(text: str) -> Wording:
    pieces = _SLOT.split(text)
    return tuple(Reference.parse(piece) if at % 2 else piece for at, piece in enumerate(pieces) if at % 2 or piece)


@dataclass(frozen=True)
class Clause:
    """One test. `is` and `contains` take words; `equals` and `over` take a reference or a number."""

    subject: Reference
    test: str = "given"
    words: tuple[str, ...] = ()
    other: Reference | None = None
    negated: bool = False

    # Each template of a profile parses the same conditions again.
    @classmethod
    @lru_cache(maxsize=4096)
    def parse(cls, text: str) -> Self:
        if not (parts := clause_parts(text)):
            raise ValueError(Message("“%(text)s” is not a condition such as year and no copyright", text=text))
        subject, test, operand, negated = parts
        if test in ("equals", "over") and not operand.isdecimal():
            return cls(Reference.parse(subject), test, other=Reference.parse(operand), negated=negated)
        return cls(Reference.parse(subject), test, listed_words(operand), negated=negated)


def clause_parts(text: str) -> tuple[str, str, str, bool] | None:
    """Its subject, its test, what that is made against, and whether it is negated."""
    if not (match := _CLAUSE.fullmatch(text)):
        return None
    no, subject, test, operand = match.groups("")
    negated = bool(no) != (test in ("is not", "differs from"))
    return subject, {"": "given", "is not": "is", "differs from": "equals"}.get(test, test), operand, negated


def listed_words(operand: str) -> tuple[str, ...]:
    return tuple(word.strip() for word in operand.split(",") if word.strip())


def clause_texts(condition: object) -> list[list[str]]:
    """For each alternative, the clauses that must all hold."""
    return [option.split(" and ") for option in " ".join(str(condition).split()).split(" or ")]


@dataclass(frozen=True)
class Condition:
    """`year and no copyright or kind is span, open`: `and` binds more tightly than `or`."""

    alternatives: tuple[tuple[Clause, ...], ...]

    @classmethod
    def parse(cls, source: object) -> Self:
        return cls(tuple(tuple(map(Clause.parse, texts)) for texts in clause_texts(source)))

    def clauses(self) -> Iterator[Clause]:
        return (clause for clauses in self.alternatives for clause in clauses)


NEVER = Condition(())

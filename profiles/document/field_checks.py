"""Schema of the checks that read a record's fields instead of its answers."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, PlainValidator, StringConstraints, model_validator

from profiles.document.base import Section, Text
from profiles.document.expressions import clause_parts, clause_texts, listed_words
from profiles.document.questions import Severity
from profiles.marc21.mnemonic import line_to_field
from profiles.messages import Message, Problem

_SELECTOR = re.compile(
    r"(?:(LDR|[0-9X]{3})(?:_([0-9#]))?)?(?:\$([a-z0-9]+)|/(\d\d(?:-\d\d)?))?((?:\|[a-z_]+(?::[a-z0-9_.]+)?)*)"
)


@dataclass(frozen=True)
class Selector:
    """`264_1$b`, `008/35-37`, `1XX|count`; with no tag, as in `$e`, it reads the field that is being checked."""

    tag: str = ""
    ind2: str = ""
    codes: str = ""
    positions: str = ""
    filters: tuple[tuple[str, str], ...] = ()

    @classmethod
    def parse(cls, text: object) -> Self:
        match = _SELECTOR.fullmatch(text) if isinstance(text, str) else None
        if not (match and (match[1] or match[3])):
            raise ValueError(Message("“%(text)s” is not a place in a record such as 264_1$b or 008/35-37", text=text))
        tag, ind2, codes, positions, filters = match.groups("")
        calls = (call.partition(":") for call in filters.split("|")[1:])
        return cls(tag, ind2.replace("#", " "), codes, positions, tuple((name, value) for name, _, value in calls))


@dataclass(frozen=True)
class FieldClause:
    subject: Selector
    test: str
    words: tuple[str, ...]
    other: Selector | None
    negated: bool

    # Each template of a profile parses the same conditions again.
    @classmethod
    @lru_cache(maxsize=1024)
    def parse(cls, text: str) -> Self:
        if not (parts := clause_parts(text)):
            raise ValueError(Message("“%(text)s” is not a condition such as $t and no 041$h", text=text))
        subject, test, operand, negated = parts
        # A bare 100 is a number or a word, and not a tag.
        if _SELECTOR.fullmatch(operand) and re.search(r"[$/|]", operand):
            return cls(Selector.parse(subject), test, (), Selector.parse(operand), negated)
        return cls(Selector.parse(subject), test, listed_words(operand), None, negated)


@dataclass(frozen=True)
class FieldCondition:
    """As a condition on answers, with selectors for references."""

    alternatives: tuple[tuple[FieldClause, ...], ...]

    @classmethod
    def parse(cls, source: object) -> Self:
        return cls(tuple(tuple(map(FieldClause.parse, texts)) for texts in clause_texts(source)))

    def selectors(self) -> Iterator[Selector]:
        clauses = (clause for clauses in self.alternatives for clause in clauses)
        return (selector for clause in clauses for selector in (clause.subject, clause.other) if selector)


def _a_field(line: str) -> str:
    try:
        line_to_field(line)
    except Problem as problem:
        raise ValueError(problem.message) from None
    return line


Fields = Annotated[Selector, PlainValidator(Selector.parse)]
OnFields = Annotated[FieldCondition, PlainValidator(FieldCondition.parse)]
Code = Annotated[str, StringConstraints(pattern=r"^[a-z0-9]$")]
#: What only the catalogue can say of a field.
Holding = Literal["homonym", "no_link_back", "work_held"]


class FieldFix(Section):
    when: OnFields | None = None
    remove: bool = False
    #: The codes of the subfields to take out.
    drop: str = ""
    #: Subfields to give this text, whether or not the field has them.
    set: dict[Code, str] = {}
    #: Texts to replace in the subfield that the check is `at`.
    replace: dict[str, str] = {}
    #: Where to take the positions that the check is `at` from.
    source: Fields | None = Field(default=None, alias="copy")
    #: The field that is missing, as an mrk line.
    add: Annotated[str, AfterValidator(_a_field)] | None = None


class FieldCheck(Section):
    """With the name of a check on answers, it stands in for that one on a record, by default with its severity."""

    label: Text
    #: By default the label, or for `among` the term that is not listed.
    message: Text | None = None
    severity: Severity | None = None
    section: str = ""
    #: Its severity holds for a record under `older_rules` too.
    strict: bool = False

    #: Either the fields that are checked one by one, or the field that the record must have.
    fields: list[Fields] = Field(default=[], alias="in")
    missing: Fields | None = None
    when: OnFields | None = None
    #: A subfield's code, or coded positions.
    at: Annotated[str, StringConstraints(pattern=r"^([a-z0-9]|\d\d(-\d\d)?)$")] | None = None
    #: The vocabulary, or `vocabulary.attribute`, that the subfield's text must be in.
    among: str = ""
    catalogue: Holding | None = None
    #: Only the first field that fails is reported.
    once: bool = False
    fix: FieldFix | None = None

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if bool(self.fields) == bool(self.missing) or not all(
            s.tag for s in filter(None, [*self.fields, self.missing])
        ):
            raise ValueError(Message("a check on fields has either “in” or “missing”, with tags"))
        if not self.at and (self.among or (self.fix and (self.fix.replace or self.fix.source))):
            raise ValueError(Message("“among”, “replace” and “copy” need the place that the check is “at”"))
        return self

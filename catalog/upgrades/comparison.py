"""Two states of a record, line by line."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import partial
from itertools import chain, groupby
from typing import Any

from pymarc import Field, Record

from catalog.templatetags.ficha import blanks, unbroken
from profiles.engine.merge import STATUS
from profiles.marc21.mnemonic import field_to_line

_TOKEN = re.compile(r"\w+|.", re.DOTALL)
#: Two lines that are less alike are different lines, and not one that was changed.
_ALIKE = 0.6


@dataclass(frozen=True)
class Token:
    text: str
    is_code: bool = False


@dataclass(frozen=True)
class Span(Token):
    differs: bool = False


@dataclass(frozen=True)
class Compared:
    #: "removed", "added", or empty for what stays.
    state: str
    line: Any
    #: The lines that take its place, or whose place it takes.
    others: Sequence[Any] = ()

    @property
    def spans(self) -> list[Span]:
        """Its text, marked where it differs from its counterpart: often in one full stop of a long line."""
        tokens, tag = _tokens(self.line), getattr(self.line, "tag", "")
        others = (_tokens(other) for other in self.others if getattr(other, "tag", "") == tag)
        nearest = max(others, key=partial(_likeness, tokens), default=[])
        is_alike = _likeness(tokens, nearest) >= _ALIKE
        blocks = SequenceMatcher(None, tokens, nearest, autojunk=False).get_matching_blocks() if is_alike else []
        shared = {at for block in blocks for at in range(block.a, block.a + block.size)}
        runs = groupby(enumerate(tokens), lambda pair: (pair[1].is_code, bool(shared) and pair[0] not in shared))
        return [Span("".join(token.text for _at, token in run), *kind) for kind, run in runs]

    @property
    def has_other_indicators(self) -> bool:
        twins = [other.indicators for other in self.others if other.tag == self.line.tag]
        return bool(twins) and self.line.indicators not in twins

    @property
    def subfields(self) -> list[tuple[Span, list[Span]]]:
        """Each code with the spans of its text."""
        subfields: list[tuple[Span, list[Span]]] = []
        for span in self.spans:
            if span.is_code:
                subfields.append((span, []))
            else:
                subfields[-1][1].append(span)
        return subfields


def _likeness(*lines: list[Token]) -> float:
    """How many of the shorter line's words the other has too."""
    one, other = (Counter(token for token in line if token.text.isalnum()) for line in lines)
    return (one & other).total() / (min(one.total(), other.total()) or 1)


def _tokens(line: Any) -> list[Token]:
    if not isinstance(line, Field):
        return list(map(Token, _TOKEN.findall(unbroken(line))))
    if line.control_field:
        return list(map(Token, blanks(line.data or "")))
    return [
        token
        for subfield in line.subfields
        for token in (Token(f"${subfield.code}", True), *map(Token, _TOKEN.findall(subfield.value)))
    ]


def compared(before: Sequence[Any], after: Sequence[Any], key: Callable[[Any], str]) -> Iterator[Compared]:
    matcher = SequenceMatcher(None, list(map(key, before)), list(map(key, after)), autojunk=False)
    for action, old_start, old_end, new_start, new_end in matcher.get_opcodes():
        old, new = before[old_start:old_end], after[new_start:new_end]
        if action == "equal":
            yield from (Compared("", line) for line in new)
        else:
            yield from _by_tag(
                [Compared("removed", line, new) for line in old], [Compared("added", line, old) for line in new]
            )


def _by_tag(removed: list[Compared], added: list[Compared]) -> Iterator[Compared]:
    """What a field was comes just above what it is. Each side keeps its order."""
    was, now = ([getattr(row.line, "tag", "") for row in rows] for rows in (removed, added))
    for action, old_start, old_end, new_start, new_end in SequenceMatcher(None, was, now, autojunk=False).get_opcodes():
        old, new = removed[old_start:old_end], added[new_start:new_end]
        yield from chain.from_iterable(zip(old, new, strict=True) if action == "equal" else (old, new))


def compared_fields(before: Record, after: Record) -> list[Compared]:
    """The leader counts as a field, without the status that any change sets."""
    leaders = [Field("000", data=str(record.leader)) for record in (before, after)]

    def key(field: Field) -> str:
        data = field.data or ""
        return data[:STATUS] + data[STATUS + 1 :] if field.tag == "000" else field_to_line(field)

    return list(compared([leaders[0], *before.fields], [leaders[1], *after.fields], key))


def compared_content(before: Record, after: Record) -> list[Compared]:
    """Without the time of the last change, which always differs."""
    return [row for row in compared_fields(before, after) if row.line.tag != "005"]

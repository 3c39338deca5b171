"""What is looked for in a full-text table."""

import re
from collections.abc import Sequence
from typing import NamedTuple

_WORD = re.compile(r"[^\W_]+")


class Term(NamedTuple):
    """Words in a row, in any of these columns. Only letters and figures, so none is taken for syntax."""

    words: Sequence[str]
    columns: Sequence[str]
    is_beginning: bool = False

    @property
    def needle(self) -> str:
        """As it stands in a text that is `spaced`."""
        return spaced(self.words).removesuffix(" " * self.is_beginning)


#: Alternatives, each of which needs all its terms. There is at least one term in each.
Expression = list[list[Term]]


def words_in(folded: str) -> list[str]:
    return _WORD.findall(folded)


def spaced(words: Sequence[str]) -> str:
    return f" {'  '.join(words)} " if words else ""

"""Schema of what helps to read a record that was made under other rules."""

import re
from functools import cached_property
from typing import Annotated

from pydantic import StringConstraints

from profiles.document.base import Name, Section
from profiles.document.display import tag_matches
from profiles.document.patterns import BLANK

#: A tag, and after a space its two indicators.
Heading = Annotated[str, StringConstraints(pattern=r"^\d{3}( [\d#]{2})?$")]
YEAR, _YEAR = "{year}", re.compile(r"\d{4}")


class Spelling(Section):
    #: Subfields, such as `300$a`.
    within: list[str]
    #: Ours for each of theirs. `{year}` stands for any year, in a subfield that has nothing else.
    words: dict[str, str]

    @cached_property
    def _pattern(self) -> re.Pattern[str]:
        """A word is found with or without its stop."""
        theirs = sorted((word.removesuffix(".") for word in self.words), key=len, reverse=True)
        return re.compile(rf"(?<![^\W\d])({'|'.join(map(re.escape, theirs))})(?:\.|(?![^\W\d]))")

    def respelt(self, text: str) -> str:
        if (year := _YEAR.search(text)) and (dated := self.words.get(text.replace(year[0], YEAR).rstrip(" .,"))):
            return dated.replace(YEAR, year[0])
        return self._pattern.sub(self._ours, text) if self.words else text

    def _ours(self, found: re.Match[str]) -> str:
        word = self.words.get(found[1], self.words.get(f"{found[1]}.", ""))
        return " " * found.string[: found.start()][-1:].isdecimal() + word


class ReadingRules(Section):
    #: Tags in the order in which they are read; `XXX` stands for all the others.
    order: list[str] = ["245", "505", "546", "04X", "XXX", "7XX", "8XX"]
    #: Tags that say the same as each other. When much disagrees, the record is read again without each.
    doubted: list[str] = ["546", "041"]
    #: Ours for each of their tags.
    tags: dict[Heading, Heading] = {}
    spellings: dict[Name, Spelling] = {}
    #: Subfields that are dropped when a record is brought into the policy.
    obsolete: list[str] = []

    def rank(self, tag: str) -> int:
        found = [(pattern.count("X"), at) for at, pattern in enumerate(self.order) if tag_matches(pattern, tag)]
        return min(found)[1] if found else len(self.order)

    def as_ours(self, tag: str, indicators: str) -> tuple[str, str]:
        ours = self.tags.get(f"{tag} {indicators.replace(' ', BLANK)}") or self.tags.get(tag) or tag
        return ours[:3], ours[4:].replace(BLANK, " ") or indicators

    def spelt(self, tag: str, code: str, text: str) -> str:
        for spelling in self.spellings.values():
            text = spelling.respelt(text) if f"{tag}${code}" in spelling.within else text
        return text

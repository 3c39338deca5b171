"""What a wording gives away, by the words that a profile lists."""

import re
from functools import lru_cache

from profiles.document.schema import Grammar
from profiles.document.vocabulary import Term, Vocabulary
from profiles.marc21.text import fold


def announced(text: str, vocabulary: Vocabulary) -> list[Term]:
    """The terms whose `phrases` are in the text. A longer phrase uses up its words before a shorter can."""
    rest, found = fold(text), set()
    for phrase, term in _longest_first(vocabulary):
        if phrase in rest:
            rest, count = re.subn(rf"(?<!\w){re.escape(phrase)}(?!\w)", "|", rest)
            found |= {term.key} if count else set()
    return [term for term in vocabulary.terms.values() if term.key in found]


@lru_cache(maxsize=100)
def _longest_first(vocabulary: Vocabulary) -> list[tuple[str, Term]]:
    phrases = [
        (fold(phrase.strip()), term)
        for term in vocabulary.terms.values()
        for phrase in term.attribute("phrases").split(";")
        if phrase.strip()
    ]
    return sorted(phrases, key=lambda pair: -len(pair[0]))


def ending_in(text: str, words: list[str]) -> str:
    return text if fold(text).rpartition(" ")[2] in map(fold, words) else ""


def bracketed_plural(text: str, grammar: Grammar) -> str:
    """`director de fotografía` to `director[es] de fotografía`, if its first word names a person."""
    first, space, rest = text.partition(" ")
    endings = [ending for ending in grammar.plural_endings if first.lower().endswith(ending)]
    return f"{first}[{grammar.plural_endings[max(endings, key=len)]}]{space}{rest}" if endings else text

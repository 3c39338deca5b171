"""Small operations on words, behind the filters that profiles name."""

import re
from collections.abc import Iterable
from functools import cache

from profiles.document.schema import Grammar, Profile
from profiles.marc21.text import fold
from profiles.values.numbers import in_words

_SPACED_INITIAL = re.compile(r"(?<![^\W\d_])([^\W\d_]\.) (?=([^\W\d_])\.)")
_ROMAN = re.compile(r"[IVXLCDM]+")
_LEADING_MARKS = re.compile(r"[\W_]*")
MAX_NONFILING = 9
LARGEST_NUMBER_IN_WORDS = 2100


def capital(text: str) -> str:
    start = len(text) - len(text.lstrip("¿¡\"'«“(["))
    return text[:start] + text[start : start + 1].upper() + text[start + 1 :]


def lower(text: str) -> str:
    """Lower case, except roman numerals."""
    return " ".join(word if _ROMAN.fullmatch(word) else word.lower() for word in text.split())


def close_initials(text: str) -> str:
    """`K. T. Fann` to `K.T. Fann`."""
    return _SPACED_INITIAL.sub(
        lambda match: match[1] if match[1][0].isupper() == match[2].isupper() else match[0], text
    )


def _any_of(phrases: Iterable[str]) -> str:
    """With no phrases it matches nothing, where an empty pattern would match anywhere."""
    return "|".join(re.escape(fold(phrase)) for phrase in sorted(phrases, key=len, reverse=True)) or "(?!)"


def folded_in_place(text: str) -> str:
    """Folded letter by letter, so that positions in it are positions in `text`."""
    return "".join(fold(letter)[:1] or letter for letter in text)


def without_leading(text: str, phrases: Iterable[str]) -> str:
    match = re.match(rf"(?:{_any_of(phrases)})(?:(?<=\W)|(?!\w))[\s:.,]*", folded_in_place(text))
    return (text[match.end() :] if match else "") or text


def without_trailing(text: str, phrases: Iterable[str]) -> str:
    match = re.search(rf"(?:,? |,|(?<=\d))(?:{_any_of(phrases)})\.?$", folded_in_place(text))
    return (text[: match.start()] if match else "") or text


def enumeration(items: list[str], grammar: Grammar) -> str:
    """`a, b y c`, with the form of the conjunction that the last item's sound needs."""
    if len(items) < 2:
        return "".join(items)
    sounds = [sound for sound in grammar.conjunction_before if fold(items[-1]).startswith(sound)]
    conjunction = grammar.conjunction_before[max(sounds, key=len)] if sounds else grammar.conjunction
    return f"{', '.join(items[:-1])} {conjunction} {items[-1]}"


def first_of(names: str, grammar: Grammar) -> str:
    """The first of `a, b y c`. A lone word after the conjunction is taken for a second surname."""
    conjunctions = _any_of({grammar.conjunction, *grammar.conjunction_before.values(), "and", "&"})
    return re.split(rf"[,;]| (?:{conjunctions}) (?=[^\s,;]+ )", names)[0].strip()


@cache
def _numbers_in_words(language: str) -> tuple[re.Pattern[str], dict[str, int]]:
    numbers = {fold(in_words(str(number), language)): number for number in range(LARGEST_NUMBER_IN_WORDS)}
    return re.compile(rf"\b(?:{_any_of(numbers)})\b"), numbers


def figures(text: str, language: str) -> str:
    """`sesenta y seis` to `66`."""
    if not re.search(r"[^\W\d_]{3}", text):
        return text
    pattern, numbers = _numbers_in_words(language)
    for match in reversed(list(pattern.finditer(folded_in_place(text)))):
        text = f"{text[: match.start()]}{numbers[match[0]]}{text[match.end() :]}"
    return text


def nonfiling_count(title: str, languages: Iterable[str], profile: Profile) -> int:
    """The length of an initial article with the spaces and marks round it; 0 when there is no article."""
    known = profile.vocabulary(profile.grammar.articles).terms
    articles = [word for code in languages if code in known for word in known[code].attribute("articles").split()]
    # Case is ignored but accents are not: `Él` is a pronoun.
    lowered = "".join(letter.lower()[0] for letter in title).replace("’", "'")
    start = _skip_marks(lowered, 0)
    if any(lowered.startswith(f"{words} ", start) for words in profile.grammar.not_articles):
        return 0
    for article in sorted(articles, key=len, reverse=True):
        # The apostrophe that opens the Dutch `'t` was skipped as a mark.
        begin = max(start - article.startswith("'"), 0)
        if lowered.startswith(article if article[-1] in "'-" else f"{article} ", begin):
            end = _skip_marks(lowered, begin + len(article))
            return end if end < len(title) and end <= MAX_NONFILING else 0
    return 0


def _skip_marks(text: str, start: int) -> int:
    match = _LEADING_MARKS.match(text, start)
    return match.end() if match else start

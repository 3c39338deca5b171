"""The filters that a reference may name. A new kind of rule is one function here, and its test."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import reduce
from typing import TYPE_CHECKING, Literal

from profiles.document.expressions import Reference
from profiles.document.vocabulary import Vocabulary
from profiles.marc21.identifiers import SCHEMES
from profiles.marc21.romanisation import script_of
from profiles.marc21.text import fold
from profiles.values import cues, numbers, words
from profiles.values.value import Value, origin_of

if TYPE_CHECKING:
    from profiles.values.scope import Scope

Values = list[Value]


@dataclass(frozen=True)
class Filter:
    apply: Callable[[Values, str, "Scope"], Values]
    argument: Literal["", "number", "vocabulary", "reference", "scheme"] = ""


def _each(change: Callable[[str, str, "Scope"], str]) -> Callable[[Values, str, "Scope"], Values]:
    def apply(values: Values, argument: str, scope: "Scope") -> Values:
        changed = (value.reworded(change(value.text, argument, scope)) for value in values)
        return [value for value in changed if value.text]

    return apply


def _plain(change: Callable[[str], str]) -> Filter:
    return Filter(_each(lambda text, _argument, _scope: change(text)))


def _with_words(change: Callable[[str, list[str]], str]) -> Filter:
    return Filter(_each(lambda text, name, scope: change(text, [*scope.profile.vocabulary(name).terms])), "vocabulary")


def _of_all(change: Callable[[Values], Values]) -> Filter:
    return Filter(lambda values, _argument, _scope: change(values))


def _joined(join: Callable[[list[str], "Scope"], str]) -> Filter:
    def apply(values: Values, _argument: str, scope: "Scope") -> Values:
        return [Value(join([value.text for value in values], scope), origin_of(values))] if values else []

    return Filter(apply)


def _against(combine: Callable[[Values, Values], Values]) -> Filter:
    return Filter(lambda values, other, scope: combine(values, scope.get(other)), "reference")


def _times(values: Values, factors: Values) -> Values:
    products = (value.reworded(numbers.product(value.text, factor.text)) for value in values for factor in factors)
    return [value for value in products if value.text]


def _among(values: Values, others: Values, wanted: bool = True) -> Values:
    keys = {other.key for other in others}
    return [value for value in values if (value.key in keys) == wanted]


def _bare(text: str) -> str:
    """Without the parentheses, brackets or quotation marks that enclose all of it."""
    return text[1:-1] if re.fullmatch(r'\([^()]+\)|\[[^][]+]|["“«][^"“”«»]+["”»]', text) else text


def _figures(text: str, _argument: str, scope: "Scope") -> str:
    grammar = scope.profile.grammar
    return reduce(words.figures, [grammar.language, *grammar.number_languages], text)


def _cued(values: Values, name: str, scope: "Scope") -> Values:
    vocabulary = scope.profile.vocabulary(name)
    return [Value(term.text, value.origin, term) for value in values for term in cues.announced(value.text, vocabulary)]


def _unique(values: Values) -> Values:
    first: dict[str, Value] = {}
    for value in values:
        first.setdefault(value.key, value)
    return list(first.values())


def _look_up(values: Values, argument: str, scope: "Scope") -> Values:
    """`look_up:places.country` finds each value in a vocabulary, and gives the term or an attribute of it."""
    name, _, attribute = argument.partition(".")
    vocabulary: Vocabulary = scope.profile.vocabulary(name)
    found = [(value, vocabulary.named(value.key)) for value in values]
    if attribute:
        return [
            Value(term.attribute(attribute), value.origin)
            for value, term in found
            if term and term.attribute(attribute)
        ]
    return [replace(value, text=term.text, term=term, typed=False) for value, term in found if term]


def _without_article(text: str, languages: str, scope: "Scope") -> str:
    codes = [value.key for value in scope.values(Reference.parse(languages))]
    return words.capital(text[words.nonfiling_count(text, codes, scope.profile) :])


FILTERS: dict[str, Filter] = {
    "capital": _plain(words.capital),
    "lower": _plain(words.lower),
    "close_initials": _plain(words.close_initials),
    "round_up": _plain(numbers.round_up),
    "bare": _plain(_bare),
    "without_qualifier": _plain(lambda text: re.sub(r" \([^()]*\)$", "", text)),
    "trim": _plain(lambda text: text.rstrip(" ,:")),
    "script": _plain(lambda text: script_of(text) or ""),
    "digits": _plain(lambda text: next(iter(re.findall(r"\d+", text)), "")),
    "roman": _plain(numbers.from_roman),
    "ratio": _plain(numbers.ratio_in_hundredths),
    "scheme": _plain(lambda text: text.partition(":")[0].lower()),
    "last_clause": _plain(lambda text: text.rpartition(",")[2].strip()),
    "first_clause": _plain(lambda text: text.partition(",")[0].strip("[]? ")),
    "first_name": Filter(_each(lambda text, _, scope: words.first_of(text, scope.profile.grammar))),
    "year": _plain(lambda text: max(re.findall(r"(?<!\d)[12]\d{3}(?!\d)", text), default="")),
    "plus": Filter(_each(lambda text, more, _scope: numbers.plus(text, more)), "number"),
    "valid": Filter(_each(lambda text, scheme, _scope: text if SCHEMES[scheme](text).valid else ""), "scheme"),
    "cut": Filter(_each(lambda text, length, _scope: text[: int(length)]), "number"),
    "tail": Filter(_each(lambda text, length, _scope: text[-int(length) :]), "number"),
    "pad": Filter(_each(lambda text, length, _scope: text.rjust(int(length), "0")), "number"),
    "figures": Filter(_each(_figures)),
    "in_words": Filter(_each(lambda text, _, scope: numbers.in_words(text, scope.profile.grammar.language))),
    "bracketed_plural": Filter(_each(lambda text, _, scope: cues.bracketed_plural(text, scope.profile.grammar))),
    "ending_in": _with_words(cues.ending_in),
    "cued": Filter(_cued, "vocabulary"),
    "without_leading": _with_words(words.without_leading),
    "without_trailing": _with_words(words.without_trailing),
    "without_article": Filter(_each(_without_article), "reference"),
    "look_up": Filter(_look_up, "vocabulary"),
    "first": _of_all(lambda values: values[:1]),
    "unique": _of_all(_unique),
    "sorted": _of_all(lambda values: sorted(values, key=lambda value: value.key)),
    "count": _of_all(lambda values: [Value(str(len(values)), origin_of(values))]),
    "in_order": _of_all(lambda values: sorted(values, key=lambda value: value.term.position if value.term else 0)),
    "alphabetical": _of_all(lambda values: sorted(values, key=lambda value: fold(value.text))),
    "last": _of_all(lambda values: values[-1:]),
    "sum": _joined(lambda texts, _scope: numbers.total(texts)),
    "with": _against(lambda values, others: values + others),
    "if": _against(lambda values, others: values if others else []),
    "among": _against(_among),
    "except": _against(lambda values, others: _among(values, others, False)),
    "preferring": _against(lambda values, others: _among(values, others) + _among(values, others, False)),
    "times": _against(_times),
    "and": _joined(lambda texts, scope: words.enumeration(texts, scope.profile.grammar)),
    "commas": _joined(lambda texts, _scope: ", ".join(texts)),
    "semicolons": _joined(lambda texts, _scope: " ; ".join(texts)),
}
#: Every other filter gives nothing when it is given nothing, and so need not be run.
MAKE_SOMETHING_OF_NOTHING = {"count", "with"}

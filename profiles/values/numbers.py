"""Small operations on numbers, behind the filters that profiles name. Text that is no number gives nothing."""

import math
import re

_DECIMAL = r"\d{1,6}(?:[.,]\d+)?"
_ROMAN = re.compile(r"M{0,3}(C[MD]|D?C{0,3})(X[CL]|L?X{0,3})(I[XV]|V?I{0,3})")
_ROMAN_VALUES = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100, "D": 500, "M": 1000}


def _decimal(text: str) -> float:
    return float(text.replace(",", "."))


def round_up(text: str) -> str:
    return str(math.ceil(_decimal(text))) if re.fullmatch(_DECIMAL, text) else text


def whole(text: str) -> int | None:
    return int(text) if re.fullmatch(r"\d{1,9}", text) else None


def total(texts: list[str]) -> str:
    return str(sum(whole(text) or 0 for text in texts))


def plus(text: str, more: str) -> str:
    return "" if whole(text) is None else total([text, more])


def product(text: str, factor: str) -> str:
    first, second = whole(text), whole(factor)
    return "" if first is None or second is None else str(first * second)


def exceeds(text: str, other: str) -> bool:
    first, second = whole(text), whole(other)
    return first is not None and second is not None and first > second


def in_words(text: str, language: str) -> str:
    # Imported on use: it loads the rules of some fifty languages.
    from num2words import num2words

    return "" if (number := whole(text)) is None else str(num2words(number, lang=language))


def from_roman(text: str) -> str:
    if not (text and _ROMAN.fullmatch(text.upper())):
        return ""
    values = [_ROMAN_VALUES[letter] for letter in text.upper()]
    return str(sum(-value if value < after else value for value, after in zip(values, [*values[1:], 0], strict=True)))


def ratio_in_hundredths(text: str) -> str:
    """`16:9` to `178`, so that conditions can compare it."""
    match = re.search(rf"({_DECIMAL}) ?[:/] ?({_DECIMAL})", text)
    return str(round(100 * _decimal(match[1]) / _decimal(match[2]))) if match and _decimal(match[2]) else ""

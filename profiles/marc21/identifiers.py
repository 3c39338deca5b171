"""Standard numbers as they are printed or scanned."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from types import ModuleType

from stdnum import ean, isan, isbn, issn

_DASHES = re.compile("[\u2010-\u2015\u2212]")
_NUMBER = re.compile(
    r"(?:e-?)?(?:[a-z]{3,4}(?:-?1[03](?=[ :]))?)?[ :.]*(?P<number>\d[\d .-]*(?:\d|x\b))[ .,:;]*(?P<remark>.*)",
    re.IGNORECASE,
)
_DEPOSIT = re.compile(r"([a-z]{1,2})[ .:/-]*(\d[\d.]*?)[ .]*[ /-]+(\d\.?\d{3}|\d\d)\.?", re.IGNORECASE)
_LABEL_BEFORE_DEPOSIT = re.compile(r"^\D*[ .:](?=[a-z]{1,2}[ .:/-]*\d)", re.IGNORECASE)
_THIRTEEN_FIGURES = re.compile(r"[0-9]{13}")
# Spanish legal deposit numbers began in 1958, which settles the century of a two-figure year.
_FIRST_DEPOSIT_YEAR = "58"


@dataclass(frozen=True)
class Identifier:
    standard: str
    compact: str
    valid: bool = False
    area: str = ""
    year: str = ""
    #: Words printed after the number, such as the binding.
    remark: str = ""


def _checked_number(scheme: ModuleType, text: str) -> Identifier:
    match = _NUMBER.fullmatch(_DASHES.sub("-", text))
    if not match:
        return Identifier(text, text)
    printed = re.sub(r"[ .-]+", "-", match["number"].upper())
    compact = printed.replace("-", "")
    # The library would take nine figures for an old SBN, but here they are a digit short.
    valid = scheme.is_valid(compact) and scheme.compact(compact) == compact
    needs_hyphens = valid and "-" not in printed and hasattr(scheme, "format")
    return Identifier(scheme.format(compact) if needs_hyphens else printed, compact, valid, remark=match["remark"])


def _isan(text: str) -> Identifier:
    number = re.sub(r"^\s*isan[ :]*", "", _DASHES.sub("-", text), flags=re.IGNORECASE)
    if not isan.is_valid(number):
        return Identifier(number, number)
    return Identifier(isan.format(number), isan.compact(number), valid=True)


def _legal_deposit(text: str) -> Identifier:
    match = _DEPOSIT.fullmatch(_DASHES.sub("-", text))
    if not match:
        years = re.findall(r"(?<!\d)(?:19|20)\d\d(?!\d)", text)
        return Identifier(text, text, year=years[-1] if years else "")
    area, number, year = (group.replace(".", "").upper() for group in match.groups())
    if len(year) == 2:
        year = ("19" if year >= _FIRST_DEPOSIT_YEAR else "20") + year
    return Identifier(f"{area} {number}-{year}", f"{area}{number.lstrip('0')}{year}", True, area, year)


SCHEMES: dict[str, Callable[[str], Identifier]] = {
    "isbn": partial(_checked_number, isbn),
    "issn": partial(_checked_number, issn),
    "ean": partial(_checked_number, ean),
    "isan": _isan,
    "legal_deposit": _legal_deposit,
}


def search_keys(text: str) -> list[str]:
    """The forms under which a number is found, however it is typed. An ISBN-10 is also its ISBN-13."""
    # Checking is slow, and would give it back as it is.
    if _THIRTEEN_FIGURES.fullmatch(text):
        return [text]
    if (book := SCHEMES["isbn"](text)).valid:
        return [isbn.to_isbn13(book.compact)]
    if (deposit := _legal_deposit(_LABEL_BEFORE_DEPOSIT.sub("", text))).valid:
        return [deposit.compact]
    # A barcode of twelve figures is the one of thirteen that begins with a nought.
    if (barcode := SCHEMES["ean"](text)).valid:
        return [barcode.compact.zfill(13)] if len(barcode.compact) == 12 else [barcode.compact]
    return [re.sub(r"[\W_]", "", text)]

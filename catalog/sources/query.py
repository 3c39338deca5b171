"""What was typed in the start screen's box, as a search that either protocol can put."""

import re
from dataclasses import dataclass

from stdnum import isbn

from catalog.search.query import MAX_QUERY_LENGTH
from profiles.marc21.identifiers import SCHEMES
from profiles.marc21.text import clean

ISBN, BARCODE, DEPOSIT, TITLE, YEAR = "isbn", "barcode", "deposit", "title", "year"
_DEPOSIT_LABEL = re.compile(r"^D\.? ?L[.: ]+(?=[a-z])", re.IGNORECASE)


@dataclass(frozen=True)
class Clause:
    """A record must have one of these terms in the index of this kind."""

    kind: str
    terms: tuple[str, ...]


def clauses_of(text: str, year: str = "") -> list[Clause]:
    """A record must meet them all. Catalogues differ in the form in which they index a number, so each is asked for."""
    text = clean(text)[:MAX_QUERY_LENGTH]
    if (book := SCHEMES["isbn"](text)).valid:
        long = isbn.to_isbn13(book.compact)
        short = [isbn.to_isbn10(long)] if long.startswith("978") else []
        return [Clause(ISBN, (long, *short, isbn.format(book.compact)))]
    if (barcode := SCHEMES["ean"](text)).valid:
        # A barcode of twelve figures is the one of thirteen that begins with a nought.
        padded = barcode.compact.zfill(13) if len(barcode.compact) == 12 else barcode.compact
        twelve = [padded[1:]] if len(padded) == 13 and padded.startswith("0") else []
        return [Clause(BARCODE, (padded, *twelve))]
    if (deposit := SCHEMES["legal_deposit"](_DEPOSIT_LABEL.sub("", text))).valid:
        return [Clause(DEPOSIT, (deposit.standard,))]
    return [Clause(TITLE, (text,)), *([Clause(YEAR, (year,))] if year else [])]


def year_in(text: str) -> str:
    return next(iter(re.findall(r"[12][0-9]{3}", text)), "")

"""The records that have any of several standard numbers."""

from collections.abc import Collection

from catalog.models import Record
from catalog.search import index
from catalog.search.query import Search
from catalog.search.terms import spaced, words_in

_MOST_FOR_EACH = 3


def records_with(numbers: Collection[str], but: int | None = None) -> dict[str, Record]:
    """The best match for each number that has one. One search serves them all."""
    terms = [(number, term) for number in numbers for [term] in Search(number, "identifier").expression]
    pks = index.ranked([[term] for _, term in terms], 0, _MOST_FOR_EACH * len(numbers)) if terms else []
    others = [pk for pk in pks if pk != but]
    records = Record.objects.live().with_revision().in_bulk(others) if others else {}
    found: dict[str, Record] = {}
    for record in filter(None, map(records.get, others)):
        indexed = index.entry_of(record.current.marc_record(), keys=()).texts[index.COLUMNS.index("identifier")]
        words = spaced(words_in(indexed))
        found = {number: record for number, term in terms if term.needle in words} | found
    return found

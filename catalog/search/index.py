"""The full-text index of live records, and their keys. Its text is folded here, as queries are."""

from collections.abc import Iterable
from itertools import accumulate, combinations
from typing import NamedTuple

from pymarc import Record

from catalog.models import RecordKey
from catalog.records import rows
from catalog.search.fulltext import RECORDS
from catalog.search.keys import control, keys_of, searched_as
from catalog.search.terms import Expression, Term, words_in
from profiles.marc21.identifiers import search_keys
from profiles.marc21.text import fold

_NAMES = ("100", "110", "111", "700", "710", "711")
# For each column, the subfields that it takes from each tag.
_WORDS = {
    "title": dict.fromkeys(("130", "240", "242", "245", "246", "490", "730", "740", "830"), "abnp")
    | dict.fromkeys(_NAMES, "t")
    | {"505": "at"},
    "name": dict.fromkeys(_NAMES, "abcdq") | {"245": "c", "505": "r", "508": "a", "511": "a", "260": "b", "264": "b"},
    "subject": dict.fromkeys(("600", "610", "611", "630", "650", "651", "655"), "abcdtvxyz") | {"080": "a"},
}
_NUMBERS = {"017": "az", "020": "az", "022": "a", "024": "az", "028": "a", "035": "a", "490": "x"}
COLUMNS = (*_WORDS, "identifier")
#: How many titles are worth ranking for the sake of one shared word, and how many words are worth combining.
MOST_SHARING, MOST_COMBINED = 300, 4
_TAKEN = [*_WORDS.values(), _NUMBERS]
#: By tag, each column that it gives to, and which subfields.
_GIVEN = {
    tag: [(at, frozenset(codes[tag])) for at, codes in enumerate(_TAKEN) if tag in codes]
    for tag in set().union(*_TAKEN)
}


class Entry(NamedTuple):
    """What is kept of a record. Making one needs no database."""

    texts: list[str]
    keys: Iterable[str]
    agency: str


def entry_of(record: Record, keys: Iterable[str] | None = None) -> Entry:
    """`keys` are the record's, if they are known."""
    return Entry(_columns(record), keys_of(record) if keys is None else keys, control(record, "003"))


def put(pk: int, record: Record) -> None:
    remove(pk)
    put_all({pk: entry_of(record)})


def put_all(entries: dict[int, Entry]) -> None:
    """Of records that are not in the index."""
    RECORDS.add([(pk, *entry.texts) for pk, entry in entries.items()])
    keys = [(pk, key, entry.agency) for pk, entry in entries.items() for key in entry.keys]
    rows.insert(RecordKey, [{"record_id": pk, "key": key, "agency": agency} for pk, key, agency in keys])


def remove(*pks: int) -> None:
    RECORDS.remove(pks)
    RecordKey.objects.filter(record__in=pks).delete()


def match_expression(query: str, column: str = "") -> Expression:
    """Every word must begin a word of the record, or the whole query must be one of its numbers."""
    options = [] if column == "identifier" else every_word(query, [column] if column in _WORDS else [*_WORDS])
    if column not in _WORDS:
        options += ([Term(words, ["identifier"])] for key in search_keys(query) if (words := _words(key)))
    return options


def every_word(query: str, columns: list[str]) -> Expression:
    terms = [Term([word], columns, is_beginning=True) for word in _words(query)]
    return [terms] if terms else []


def loose_title_expression(title: str) -> Expression:
    """Titles that might be this one. Any word may be mistyped, so its first three letters count too.

    It is enough to share a rare word. Of common ones, which a large catalogue has in thousands of titles, a title must
    have all but one.
    """
    words = list(dict.fromkeys(_words(title)))
    terms = [term for word in words for term in (Term([word], ["title"]), _beginning(word))]
    found = RECORDS.frequencies(terms)
    rarest = sorted((at for at, count in enumerate(found) if count), key=found.__getitem__)
    totals = accumulate(found[at] for at in rarest)
    rare = [terms[at] for at, total in zip(rarest, totals, strict=True) if total <= MOST_SHARING]
    # A word that no title has is taken by its beginning.
    telling = [terms[at] for at in rarest if at % 2 == 0 or not found[at - 1]][:MOST_COMBINED]
    if len(telling) > 2:
        together = [*map(list, combinations(telling, len(telling) - 1))]
    elif any(term.is_beginning for term in telling):
        together = [telling]
    else:
        together = [[_beginning(term.words[0]) if term is loose else term for term in telling] for loose in telling]
    return [[term] for term in rare] + [each for each in together if not any(term in rare for term in each)]


def _beginning(word: str) -> Term:
    return Term([word[:3]], ["title"], is_beginning=True)


def count(expression: Expression) -> int:
    return RECORDS.count(expression)


def ranked(expression: Expression, offset: int = 0, limit: int | None = None) -> list[int]:
    return RECORDS.ranked(expression, offset, limit)


def _columns(record: Record) -> list[str]:
    columns: list[list[str]] = [[] for _ in COLUMNS]
    for field in record.get_fields(*_GIVEN):
        for at, codes in _GIVEN[field.tag]:
            columns[at] += [text for code, text in field.subfields if code in codes]
    *words, numbers = columns
    numbers += [field.data or "" for field in record.get_fields("001")]
    keys = [key for number in numbers for key in searched_as(number)]
    return [fold(" ".join(texts)) for texts in (*words, keys)]


def _words(text: str) -> list[str]:
    return words_in(fold(text))

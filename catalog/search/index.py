"""The full-text index of live records (SQLite FTS5). Its text is folded here, as queries are."""

import re
from collections.abc import Iterator

from django.db import connection
from pymarc import Field, Record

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


def put(pk: int, record: Record) -> None:
    texts = [fold(" ".join(_subfields(record.fields, codes))) for codes in _WORDS.values()]
    numbers = [*_subfields(record.fields, _NUMBERS), *(field.data or "" for field in record.get_fields("001"))]
    keys = " ".join(fold(key) for number in numbers for key in search_keys(number))
    with connection.cursor() as cursor:
        cursor.execute(
            "INSERT OR REPLACE INTO catalog_search (rowid, title, name, subject, identifier)"
            " VALUES (%s, %s, %s, %s, %s)",
            [pk, *texts, keys],
        )


def remove(pk: int) -> None:
    with connection.cursor() as cursor:
        cursor.execute("DELETE FROM catalog_search WHERE rowid = %s", [pk])


def match_expression(query: str, column: str = "") -> str:
    """Every word must begin a word of the record, or the whole query must be one of its numbers.

    Only runs of letters and figures reach the index, so nothing typed is taken for its syntax.
    """
    options = []
    if column != "identifier" and (words := every_word(query)):
        columns = column if column in _WORDS else " ".join(_WORDS)
        options.append(f"{{{columns}}}: ({words})")
    if column not in _WORDS:
        options += (f'identifier: "{" ".join(_words(key))}"' for key in search_keys(query))
    return " OR ".join(options) or '""'


def every_word(query: str) -> str:
    return " ".join(f'"{word}"*' for word in _words(query))


def loose_title_expression(title: str) -> str:
    """Titles that have any word of this one, or the beginning of one, since any may be mistyped."""
    return "title: (" + (" OR ".join(f'"{word}" OR "{word[:3]}"*' for word in _words(title)) or '""') + ")"


def count(expression: str) -> int:
    with connection.cursor() as cursor:
        cursor.execute("SELECT count(*) FROM catalog_search WHERE catalog_search MATCH %s", [expression])
        return int(cursor.fetchone()[0])


def ranked(expression: str, offset: int = 0, limit: int = -1) -> list[int]:
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT rowid FROM catalog_search WHERE catalog_search MATCH %s"
            " ORDER BY bm25(catalog_search, 3, 2, 1, 5), rowid LIMIT %s OFFSET %s",
            [expression, limit, offset],
        )
        return [pk for (pk,) in cursor.fetchall()]


def _subfields(fields: list[Field], codes_by_tag: dict[str, str]) -> Iterator[str]:
    return (
        text for field in fields if field.tag in codes_by_tag for text in field.get_subfields(*codes_by_tag[field.tag])
    )


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", fold(text))

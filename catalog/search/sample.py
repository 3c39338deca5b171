"""How common a term is, from rows spread evenly over a large table. Counting it would read much of the index."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from django.db import connection

from catalog.search.terms import Term, spaced, words_in

#: Of a table with fewer rows than this, no sample is taken.
LARGE = 4096
# Between a half of 2,048 rows and all.
_ROWS_BITS = 11


class Sample(NamedTuple):
    #: The words of each column, each between spaces of its own.
    texts: dict[str, str]
    #: How many of the table's rows each stands for.
    step: int

    def hits(self, term: Term) -> int:
        return sum(self.texts[column].count(term.needle) for column in term.columns)


def sample_of(table: str, columns: Sequence[str]) -> Sample | None:
    with connection.cursor() as cursor:
        cursor.execute(f"SELECT rowid FROM {table} ORDER BY rowid DESC LIMIT 1")
        last = next((pk for (pk,) in cursor.fetchall()), 0)
    if last < LARGE:
        return None
    # It is taken again whenever the table has grown by about a tenth.
    rounding = last.bit_length() - 4
    return _taken(connection.settings_dict["NAME"], table, tuple(columns), last >> rounding << rounding)


@lru_cache(maxsize=4)
def _taken(database: object, table: str, columns: tuple[str, ...], last: int) -> Sample:
    step = 1 << max(last.bit_length() - _ROWS_BITS, 0)
    pks = ", ".join(map(str, range(step, last + 1, step)))
    with connection.cursor() as cursor:
        cursor.execute(f"SELECT {', '.join(columns)} FROM {table} WHERE rowid IN ({pks})")
        rows = cursor.fetchall()
    words = ([word for row in rows for word in dict.fromkeys(words_in(row[at]))] for at in range(len(columns)))
    return Sample(dict(zip(columns, map(spaced, words), strict=True)), step)

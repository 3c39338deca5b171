"""Full-text tables on PostgreSQL: a tsvector under a GIN index, ranked as FTS5 ranks.

Words are split here and not by PostgreSQL's parser, which would keep `3.5` or `a.org` whole. A lexeme is a word after
its column's number. The columns hold each word between spaces of its own, so that matches can be counted.
"""

from collections.abc import Sequence
from math import log
from typing import Any

from django.db import connection

from catalog.database import bulk
from catalog.search.fulltext import Row, Table
from catalog.search.terms import Expression, Term, spaced, words_in

# A lexeme may have 2 kB and a tsvector 1 MB.
_LONGEST_WORD, _MOST_BYTES = 300, 900_000
#: Beyond so many rows, their number and mean size are estimated.
SAMPLE = 2000
_K1, _B = 1.2, 0.75


def add(table: Table, rows: Sequence[Row]) -> None:
    bulk.insert(table.name, ["rowid", *table.weights, "size", "lexemes"], [_stored(pk, texts) for pk, *texts in rows])


def condition(table: Table, expression: Expression) -> tuple[str, list[Any]]:
    alternatives, params = [], []
    for terms in expression:
        needs = ["lexemes @@ %s::tsquery"]
        params.append(" & ".join(_query(table, term) for term in terms))
        for term in terms:
            if len(term.words) > 1:
                test, needles = in_text(term)
                needs.append(test)
                params += needles
        alternatives.append(f"({' AND '.join(needs)})")
    return f"({' OR '.join(alternatives)})", params


def in_text(term: Term) -> tuple[str, list[Any]]:
    return f"({' OR '.join(f'strpos({column}, %s) > 0' for column in term.columns)})", [term.needle] * len(term.columns)


def rank(table: Table, expression: Expression) -> tuple[str, list[Any]]:
    """BM25. PostgreSQL's own ranking takes no account of how rare a word is."""
    terms = [term for terms in expression for term in terms]
    rows, mean_size = _statistics(table)
    scores, params = ["0::float8"], []
    for term, matched in zip(terms, table.frequencies(terms), strict=True):
        if not matched:
            continue
        needle = term.needle
        hits = " + ".join(
            f"{table.weights[column]} * (octet_length({column}) - octet_length(replace({column}, %s, '')))"
            for column in term.columns
        )
        rarity = max(log((max(rows - matched, 0) + 0.5) / (matched + 0.5)), 1e-6)
        # hits / (hits + k), written so that they are counted once.
        k = f"{_K1} * ({1 - _B} + {_B} * size::float8 / {mean_size or 1})"
        scores.append(f"coalesce({rarity} / (1 + {k} / nullif(({hits}) / {len(needle.encode())}, 0)), 0)")
        params += [needle] * len(term.columns)
    return f"{' + '.join(scores)} DESC", params


def _statistics(table: Table) -> tuple[int, float]:
    """The number of rows, and their mean size."""
    with connection.cursor() as cursor:
        cursor.execute(
            f"SELECT count(*), (SELECT max(rowid) FROM {table.name}), avg(size)::float8"
            f" FROM (SELECT size FROM {table.name} ORDER BY rowid LIMIT {SAMPLE}) AS sample"
        )
        sampled, last, mean_size = cursor.fetchone()
    return sampled if sampled < SAMPLE else last, mean_size


def _stored(pk: int, texts: list[str]) -> list[Any]:
    columns = [words_in(text) for text in texts]
    lexemes = " ".join(dict.fromkeys(_lexeme(at, word) for at, words in enumerate(columns) for word in words))
    if len(encoded := lexemes.encode()) > _MOST_BYTES:
        lexemes = encoded[:_MOST_BYTES].rpartition(b" ")[0].decode()
    return [pk, *map(spaced, columns), sum(map(len, columns)), lexemes]


def _query(table: Table, term: Term) -> str:
    places = [at for at, column in enumerate(table.weights) if column in term.columns]
    ending = ":*" * term.is_beginning
    return f"({' | '.join(' & '.join(_lexeme(at, word) for word in term.words) + ending for at in places)})"


def _lexeme(column: int, word: str) -> str:
    return f"'{column}{word[:_LONGEST_WORD]}'"

"""What a full-text table is asked, on either database. `sqlite` and `postgresql` give the same answers."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from django.db import connection

from catalog.search.sample import Sample, sample_of
from catalog.search.terms import Expression, Term

#: A key, and then the folded text of each column.
Row = Sequence[Any]
#: A term is too common to look up if it is in this many times as many rows as another that it must go with.
COMMONER = 10
#: From so many hits in the sample, an estimate is near enough.
_TELLING = 8


@dataclass(frozen=True)
class Table:
    name: str
    #: Each column, with what a match in it counts for.
    weights: dict[str, int]

    def add(self, rows: Sequence[Row]) -> None:
        """None of their keys may be there already."""
        if rows:
            _engine().add(self, rows)

    def remove(self, pks: Iterable[int]) -> None:
        with connection.cursor() as cursor:
            cursor.executemany(f"DELETE FROM {self.name} WHERE rowid = %s", [(pk,) for pk in pks])

    def matching(self, expression: Expression) -> tuple[str, list[Any]]:
        """The query for the keys of the rows that match, and its parameters."""
        return self._query(expression, self._looked_up(expression))

    def count(self, expression: Expression) -> int:
        query, params = self.matching(expression)
        with connection.cursor() as cursor:
            cursor.execute(f"SELECT count(*) FROM ({query}) AS found", params)
            return int(cursor.fetchone()[0])

    def ranked(self, expression: Expression, offset: int = 0, limit: int | None = None) -> list[int]:
        """The best first, by BM25."""
        if not expression:
            return []
        looked_up = self._looked_up(expression)
        (query, params), (rank, more) = self._query(expression, looked_up), _engine().rank(self, looked_up)
        stretch = [2**62 if limit is None else limit, offset]
        with connection.cursor() as cursor:
            # With a bare rowid, PostgreSQL may read the whole table in that order.
            cursor.execute(f"{query} ORDER BY {rank}, rowid + 0 LIMIT %s OFFSET %s", [*params, *more, *stretch])
            return [pk for (pk,) in cursor.fetchall()]

    def frequencies(self, terms: Sequence[Term]) -> list[int]:
        """How many rows have each. In a large table, that of a common term is estimated."""
        sample, found = self._sample(), dict[int, int]()
        for at, term in enumerate(terms):
            if sample and (hits := sample.hits(term)) >= _TELLING:
                found[at] = hits * sample.step
        if queries := {at: self._query([[term]], [[term]]) for at, term in enumerate(terms) if at not in found}:
            counts = ", ".join(f"(SELECT count(*) FROM ({query}) AS found)" for query, _ in queries.values())
            with connection.cursor() as cursor:
                cursor.execute(f"SELECT {counts}", [param for _, params in queries.values() for param in params])
                found.update(zip(queries, cursor.fetchone(), strict=True))
        return [found[at] for at in range(len(terms))]

    def _looked_up(self, expression: Expression) -> Expression:
        """Without a large table's very common terms, such as `de`. They are sought in the rows that the others find.

        The same rows match, but those terms do not count for their rank.
        """
        if all(len(terms) == 1 for terms in expression) or not (sample := self._sample()):
            return expression
        narrowed = []
        for terms in expression:
            hits = [*map(sample.hits, terms)]
            narrowed.append([term for term, own in zip(terms, hits, strict=True) if own < COMMONER * (min(hits) + 1)])
        return narrowed

    def _query(self, expression: Expression, looked_up: Expression) -> tuple[str, list[Any]]:
        engine = _engine()
        condition, params = engine.condition(self, looked_up) if expression else ("1 = 0", [])
        if looked_up != expression:
            left_out = [
                [term for term in terms if term not in own] for terms, own in zip(expression, looked_up, strict=True)
            ]
            # Of several, one alternative's rows might have only the common terms of another.
            is_alone = sum(map(bool, left_out)) == 1
            sought = [rest if rest and is_alone else terms for terms, rest in zip(expression, left_out, strict=True)]
            tests = [[engine.in_text(term) for term in terms] for terms in sought]
            condition += f" AND ({' OR '.join(' AND '.join(test for test, _ in each) for each in tests)})"
            params += [param for each in tests for _, more in each for param in more]
        return f"SELECT rowid FROM {self.name} WHERE {condition}", params

    def _sample(self) -> Sample | None:
        return sample_of(self.name, [*self.weights])


RECORDS = Table("catalog_search", {"title": 3, "name": 2, "subject": 1, "identifier": 5})
HEADINGS = Table("catalog_heading_search", {"words": 1})
TABLES = (RECORDS, HEADINGS)


class _Engine(Protocol):
    def add(self, table: Table, rows: Sequence[Row]) -> None: ...
    def condition(self, table: Table, expression: Expression) -> tuple[str, list[Any]]: ...
    def in_text(self, term: Term) -> tuple[str, list[Any]]: ...
    def rank(self, table: Table, expression: Expression) -> tuple[str, list[Any]]: ...


def _engine() -> _Engine:
    from catalog.search import postgresql, sqlite

    if connection.vendor == "sqlite":
        return sqlite
    return postgresql

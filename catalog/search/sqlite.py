"""Full-text tables on SQLite: FTS5."""

from collections.abc import Sequence
from typing import Any

from catalog.database import bulk
from catalog.search.fulltext import Row, Table
from catalog.search.terms import Expression, Term


def add(table: Table, rows: Sequence[Row]) -> None:
    bulk.insert(table.name, ["rowid", *table.weights], rows)


def condition(table: Table, expression: Expression) -> tuple[str, list[Any]]:
    alternatives = (" AND ".join(map(_phrase, terms)) for terms in expression)
    return f"{table.name} MATCH %s", [" OR ".join(f"({alternative})" for alternative in alternatives)]


def in_text(term: Term) -> tuple[str, list[Any]]:
    """REGEXP calls Python, so it is asked only when plain searches leave a doubt."""
    sure, pattern = " " + " ".join(term.words), r"(?<![^\W_])" + r"[\W_]+".join(term.words)
    if not term.is_beginning:
        sure, pattern = f"{sure} ", rf"{pattern}(?![^\W_])"
    tests = [f"instr(' ' || {column} || ' ', %s)" for column in term.columns]
    tests += [f"(instr({column}, %s) AND {column} REGEXP %s)" for column in term.columns]
    return f"({' OR '.join(tests)})", [sure] * len(term.columns) + [term.words[0], pattern] * len(term.columns)


def rank(table: Table, expression: Expression) -> tuple[str, list[Any]]:
    return f"bm25({table.name}, {', '.join(map(str, table.weights.values()))})", []


def _phrase(term: Term) -> str:
    return f'{{{" ".join(term.columns)}}}: "{" ".join(term.words)}"{"*" * term.is_beginning}'

"""Each database's quickest way to take many rows or values."""

import json
from collections.abc import Sequence
from typing import Any

from django.db import connection

from catalog.database import nul

_CACHE_KILOBYTES, _PAGES_BETWEEN_CHECKPOINTS = 40_000, 20_000


def insert(table: str, columns: Sequence[str], rows: Sequence[Sequence[Any]]) -> None:
    into = f"{table} ({', '.join(columns)})"
    with connection.cursor() as cursor:
        if connection.vendor == "sqlite":
            cursor.executemany(f"INSERT INTO {into} VALUES ({', '.join(['%s'] * len(columns))})", rows)
            return
        with connection.wrap_database_errors, cursor.copy(f"COPY {into} FROM STDIN") as copy:
            for row in rows:
                copy.write_row([nul.out_of_text(v) if isinstance(v, str) and "\0" in v else v for v in row])


def next_keys(table: str, count: int) -> Sequence[int]:
    """Never one that a deleted row had. On SQLite they are taken only once their rows are inserted."""
    with connection.cursor() as cursor:
        if connection.vendor == "sqlite":
            cursor.execute("SELECT coalesce(max(seq), 0) + 1 FROM sqlite_sequence WHERE name = %s", [table])
            return range(first := cursor.fetchone()[0], first + count)
        cursor.execute(
            "SELECT nextval((SELECT pg_get_serial_sequence(%s, 'id')::regclass)) FROM generate_series(1, %s)",
            [table, count],
        )
        return [key for (key,) in cursor.fetchall()]


def listing(values: list[Any]) -> tuple[str, list[Any]]:
    """What goes between the parentheses of an IN, and its parameters."""
    if connection.vendor == "sqlite":
        return "SELECT value FROM json_each(%s)", [json.dumps(values, ensure_ascii=False)]
    return f"SELECT unnest(%s::{'text' if isinstance(values[0], str) else 'bigint'}[])", [values]


def make_room() -> None:
    """A batch changes pages all over the indexes. With its usual settings, SQLite would write each many times."""
    if connection.vendor == "sqlite":
        with connection.cursor() as cursor:
            cursor.execute(f"PRAGMA cache_size = -{_CACHE_KILOBYTES}")
            # Else each page that a batch changes is first copied to a file, in case its savepoint is rolled back.
            if not connection.in_atomic_block:
                cursor.execute("PRAGMA temp_store = MEMORY")
            cursor.execute(f"PRAGMA wal_autocheckpoint = {_PAGES_BETWEEN_CHECKPOINTS}")

"""Every table that the database has in its present state of migration, read and filled row by row."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import Any

from django.db import connection, models
from django.db.migrations.loader import MigrationLoader
from django.db.models.functions import Cast

from catalog.database import nul
from catalog.jobs.batching import batched
from catalog.search import fulltext

Row = Sequence[Any]
Migration = tuple[str, str]
#: Whoever read a backup could sign in with its sessions.
LEFT_OUT = "django_session"
_MOST_VALUES, _ROWS, _ROWS_OF_BYTES = 10_000, 250, 4
_AS_THEY_ARE = (models.CharField, models.TextField, models.IntegerField, models.BooleanField)


class ModelTable:
    def __init__(self, model: type[models.Model]) -> None:
        self.model, self.name, self.fields = model, model._meta.db_table, model._meta.local_concrete_fields
        self.columns = [field.column or "" for field in self.fields]
        has_bytes = any(isinstance(field, models.BinaryField) for field in self.fields)
        self._at_once = _ROWS_OF_BYTES if has_bytes else min(_ROWS, _MOST_VALUES // len(self.fields))

    def rows(self) -> Iterator[Row]:
        """JSON stays text, which is quicker and keeps its null apart from SQL's."""
        values = [
            Cast(field.attname, models.TextField()) if isinstance(field, models.JSONField) else field.attname
            for field in self.fields
        ]
        return self.model._base_manager.order_by("pk").values_list(*values).iterator(self._at_once)

    def fill(self, rows: Iterable[Row]) -> None:
        readers = [_reader(field) for field in self.fields]
        columns, marks = ", ".join(map(connection.ops.quote_name, self.columns)), ", ".join(["%s"] * len(readers))
        with connection.cursor() as cursor:
            for some in batched(rows, self._at_once):
                cursor.execute(
                    f"INSERT INTO {self.name} ({columns}) VALUES {', '.join([f'({marks})'] * len(some))}",
                    [
                        read(value) if read and value is not None else value
                        for row in some
                        for read, value in zip(readers, row, strict=True)
                    ],
                )

    def counter(self) -> int:
        """The last key given out. Control numbers come from keys, so none may be given again."""
        if not (key := self.model._meta.auto_field):
            return 0
        with connection.cursor() as cursor:
            if connection.vendor == "sqlite":
                cursor.execute("SELECT max(seq) FROM sqlite_sequence WHERE name = %s", [self.name])
            else:
                cursor.execute("SELECT pg_sequence_last_value(pg_get_serial_sequence(%s, %s))", [self.name, key.column])
            return int(cursor.fetchone()[0] or 0)

    def count_from(self, counter: int) -> None:
        if not (key := self.model._meta.auto_field):
            return
        last = self.model._base_manager.aggregate(last=models.Max("pk"))["last"] or 0
        if not (counter := max(counter, last, self.counter())):
            return
        with connection.cursor() as cursor:
            if connection.vendor == "sqlite":
                cursor.execute("DELETE FROM sqlite_sequence WHERE name = %s", [self.name])
                cursor.execute("INSERT INTO sqlite_sequence VALUES (%s, %s)", [self.name, counter])
            else:
                cursor.execute("SELECT setval(pg_get_serial_sequence(%s, %s), %s)", [self.name, key.column, counter])


class SearchTable:
    def __init__(self, table: fulltext.Table) -> None:
        self.table, self.name, self.columns = table, table.name, ["rowid", *table.weights]

    def rows(self) -> Iterator[Row]:
        with connection.chunked_cursor() as cursor:
            cursor.execute(f"SELECT {', '.join(self.columns)} FROM {self.name} ORDER BY rowid")
            while some := cursor.fetchmany(_ROWS):
                yield from some

    def fill(self, rows: Iterable[Row]) -> None:
        for some in batched(rows, _ROWS):
            self.table.add(some)

    def counter(self) -> int:
        return 0

    def count_from(self, counter: int) -> None:
        """Its keys are those of another table."""


def applied_migrations() -> list[Migration]:
    return sorted(MigrationLoader(connection).applied_migrations)


def tables() -> dict[str, ModelTable | SearchTable]:
    loader = MigrationLoader(connection)
    state = loader.project_state([key for key in loader.applied_migrations if key in loader.graph.nodes])
    found: list[ModelTable | SearchTable] = [*map(ModelTable, state.apps.get_models(include_auto_created=True))]
    present = connection.introspection.table_names()
    return {table.name: table for table in (*found, *map(SearchTable, fulltext.TABLES)) if table.name in present}


def _reader(field: "models.Field[Any, Any]") -> Callable[[Any], Any] | None:
    if isinstance(field, models.JSONField):
        return nul.out_of_json
    if isinstance(field.target_field if isinstance(field, models.ForeignKey) else field, _AS_THEY_ARE):
        return None
    store = partial(field.get_db_prep_save, connection=connection)
    return lambda value: store(field.to_python(value))

"""What the migrations mean on PostgreSQL."""

import re
from collections.abc import Iterator
from typing import Any

from django.db import models
from django.db.backends.postgresql.schema import DatabaseSchemaEditor

_FULL_TEXT = re.compile(r"CREATE VIRTUAL TABLE (\w+) USING fts5\((.+)\)")


class SchemaEditor(DatabaseSchemaEditor):
    """A B-tree refuses an entry over 2.7 kB, and a heading may be longer, so a TextField's index is a radix tree."""

    def execute(self, sql: Any, params: Any = ()) -> None:
        if declared := _FULL_TEXT.fullmatch(str(sql)):
            # `catalog.search.postgresql` fills and reads it.
            table, columns = declared[1], "".join(f'{name} text COLLATE "C", ' for name in declared[2].split(", "))
            super().execute(f"CREATE TABLE {table} (rowid bigint PRIMARY KEY, {columns}size integer, lexemes tsvector)")
            sql = f"CREATE INDEX {table}_lexemes ON {table} USING gin (lexemes) WITH (gin_pending_list_limit = 256)"
        super().execute(sql, params)

    def _create_index_sql(self, model: type[models.Model], **options: Any) -> Any:
        if texts := [field for field in options.get("fields") or [] if isinstance(field, models.TextField)]:
            # It takes one column.
            options |= {"fields": texts[:1], "using": " USING spgist"}
        return super()._create_index_sql(model, **options)  # type: ignore[misc]

    def _create_like_index_sql(self, model: type[models.Model], field: Any) -> None:
        """In the order of code points, the ordinary index serves for beginnings too."""

    def _iter_column_sql(self, column_type: str, params: Any, model: Any, field: Any, *others: Any) -> Iterator[str]:
        # Sorted by code point, whatever the server's locale.
        column_type += ' COLLATE "C"' * (column_type == "text")
        for word in super()._iter_column_sql(column_type, params, model, field, *others):  # type: ignore[misc]
            if word == "UNIQUE" and isinstance(field, models.TextField):
                table, column = self.quote_name(model._meta.db_table), self.quote_name(field.column or "")
                self.deferred_sql.append(f"ALTER TABLE {table} ADD EXCLUDE USING spgist ({column} WITH =)")
            else:
                yield word

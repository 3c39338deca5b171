"""Writing many rows at once. The ORM's bulk methods spend several times longer on each row than the database does."""

import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

from django.db import connection, models
from django.db.models.expressions import RawSQL
from django.utils import timezone

from catalog.database import bulk, nul

Row = dict[str, Any]
# Well within what SQLite and PostgreSQL take in one statement.
_MOST_VALUES = 10_000
_ENCODER = json.JSONEncoder(check_circular=False)


class Encoded(str):
    """The value of a JSON field, as JSON already."""


def reserve(model: type[models.Model], count: int) -> Sequence[int]:
    """Keys for rows that this transaction is about to insert, so that they can name each other from the start."""
    return bulk.next_keys(model._meta.db_table, count) if count else []


def insert(model: type[models.Model], rows: Sequence[Row]) -> None:
    """All rows name the same fields, by attribute; the others take their defaults."""
    if not rows:
        return
    fields = model._meta.concrete_fields
    given = [field for field in fields if field.attname in rows[0]]
    others = [field for field in fields if field.attname not in rows[0] and not field.primary_key]
    defaults = [_stored(field, [_default(field)]) * len(rows) for field in others]
    columns = [_column(field) for field in (*given, *others)]
    bulk.insert(model._meta.db_table, columns, list(zip(*_columns(given, rows), *defaults, strict=True)))


def update(model: type[models.Model], rows: dict[int, Row]) -> None:
    """`rows` are by key, and all name the same fields."""
    if not rows:
        return
    names = next(iter(rows.values()))
    fields = [field for field in model._meta.concrete_fields if field.attname in names]
    changes = ", ".join(f"{_column(field)} = %s" for field in fields)
    with connection.cursor() as cursor:
        cursor.executemany(
            f"UPDATE {model._meta.db_table} SET {changes} WHERE id = %s",
            list(zip(*_columns(fields, list(rows.values())), rows, strict=True)),
        )


def in_turns(values: Iterable[str] | Iterable[int]) -> Iterator[RawSQL]:
    """For `__in`: as many at a time as a query can take, and without the ORM's look at each."""
    listed = list(values)
    for start in range(0, len(listed), _MOST_VALUES):
        yield RawSQL(*bulk.listing(listed[start : start + _MOST_VALUES]))


def _columns(fields: list["models.Field[Any, Any]"], rows: Sequence[Row]) -> list[list[Any]]:
    return [_stored(field, [row[name] for row in rows]) for field in fields for name in [field.attname]]


def _stored(field: "models.Field[Any, Any]", values: list[Any]) -> list[Any]:
    adapt: Callable[[Any], Any]
    if isinstance(field, models.JSONField):
        adapt = _encode
    elif isinstance(field, models.DateField):
        adapt = {value: field.get_db_prep_save(value, connection) for value in set(values)}.get
    else:
        return values
    return [value if value is None else adapt(value) for value in values]


def _encode(value: object) -> str:
    if isinstance(value, Encoded):
        return nul.out_of_json(str(value))
    return "[]" if value == [] else nul.out_of_json(_ENCODER.encode(value))


def _default(field: "models.Field[Any, Any]") -> Any:
    is_stamp = isinstance(field, models.DateField) and (field.auto_now or field.auto_now_add)
    return timezone.now() if is_stamp else field.get_default()


def _column(field: "models.Field[Any, Any]") -> str:
    return connection.ops.quote_name(field.column or "")

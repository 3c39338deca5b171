import json
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from django.db import Error
from django.db.backends.postgresql import base, operations
from psycopg.types.json import Jsonb

from catalog.database import locks, nul
from catalog.database.configuration import WAIT_SECONDS
from catalog.database.postgresql.schema import SchemaEditor

# The lock of a machine that vanishes is free again in about a minute. Compiling a query costs more than it saves.
_SESSION = {
    "lock_timeout": f"{WAIT_SECONDS}s",
    "tcp_keepalives_idle": "30",
    "tcp_keepalives_interval": "10",
    "tcp_keepalives_count": "3",
    "default_transaction_isolation": "read committed",
    "jit": "off",
}


class Operations(operations.DatabaseOperations):
    def adapt_json_value(self, value: Any, encoder: type[json.JSONEncoder] | None) -> Any:
        return Jsonb(value, dumps=lambda data: nul.out_of_json(json.dumps(data, cls=encoder)))


class DatabaseWrapper(base.DatabaseWrapper):
    SchemaEditorClass = SchemaEditor
    ops_class = Operations
    # Forms limit lengths, and whatever SQLite holds must fit.
    data_types = base.DatabaseWrapper.data_types | {"CharField": "text", "SlugField": "text"}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.execute_wrappers.append(_without_nul)

    def init_connection_state(self) -> None:
        super().init_connection_state()
        self.connection.execute("; ".join(f"SET {name} = '{value}'" for name, value in _SESSION.items()))

    def set_autocommit(self, autocommit: bool, force_begin_transaction_with_broken_autocommit: bool = False) -> None:
        """This is how every transaction begins."""
        super().set_autocommit(autocommit, force_begin_transaction_with_broken_autocommit)
        if autocommit:
            return
        take = "pg_advisory_xact_lock_shared" if locks.shares_writing.get() else "pg_advisory_xact_lock"
        try:
            with self.wrap_database_errors:
                self.connection.execute(f"SELECT {take}({locks.WRITING})")
        except Error:
            # No block has begun, so none would roll it back.
            with suppress(Error):
                self.rollback()
                super().set_autocommit(True)
            raise


def _without_nul(execute: Callable[..., Any], sql: str, params: Any, many: bool, context: dict[str, Any]) -> Any:
    return execute(sql, _mended(params), many, context)


def _mended(params: Any) -> Any:
    if isinstance(params, str):
        return nul.out_of_text(params) if "\0" in params else params
    return [_mended(value) for value in params] if isinstance(params, list | tuple) else params

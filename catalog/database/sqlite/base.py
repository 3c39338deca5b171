"""A writer that waits for SQLite looks again now and then, so in a crowd one may lose its turn for a minute.

The threads of a process therefore queue for a lock first. Other processes still wait in SQLite's way.
"""

from collections import defaultdict
from collections.abc import Callable
from threading import Lock
from typing import Any

from django.db import OperationalError
from django.db.backends.sqlite3 import base

from catalog.database.configuration import WAIT_SECONDS

_WRITES = ("BEGIN IMMEDIATE", "INSERT", "UPDATE", "DELETE")
_queues: defaultdict[str, Lock] = defaultdict(Lock)


class DatabaseWrapper(base.DatabaseWrapper):
    _turn: "Lock | None" = None

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.execute_wrappers.append(self._in_turn)

    def _in_turn(self, execute: Callable[..., Any], sql: str, *others: Any) -> Any:
        if self._turn or not sql.startswith(_WRITES):
            return execute(sql, *others)
        queue = _queues[str(self.settings_dict["NAME"])]
        if not queue.acquire(timeout=WAIT_SECONDS):
            raise OperationalError("database is locked")
        self._turn = queue
        try:
            return execute(sql, *others)
        finally:
            if not self.connection.in_transaction:
                self._end_turn()

    def _set_autocommit(self, autocommit: bool) -> None:
        """This is how every transaction ends, unless its connection is closed."""
        try:
            super()._set_autocommit(autocommit)  # type: ignore[misc]
        finally:
            self._end_turn()

    def _close(self) -> None:
        try:
            super()._close()  # type: ignore[misc]
        finally:
            self._end_turn()

    def _end_turn(self) -> None:
        if turn := self._turn:
            self._turn = None
            turn.release()

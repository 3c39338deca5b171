"""The ways to use the database other than as its only writer."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from django.conf import settings
from django.db import connection, transaction

from catalog.site.data_folder import lock

#: The keys of PostgreSQL's advisory locks, which are each database's own.
WRITING, UPGRADING = 0x46696368_01, 0x46696368_02

#: Whether the transaction that begins now shares the lock for writing.
shares_writing = ContextVar("shares_writing", default=False)


@contextmanager
def on_draft(pk: int) -> Iterator[None]:
    """A transaction that changes one draft and nothing else. On PostgreSQL those of other drafts run beside it."""
    from catalog.models import Draft

    before = shares_writing.set(True)
    try:
        with transaction.atomic():
            if connection.features.has_select_for_update:
                Draft.objects.select_for_update().filter(pk=pk).values("pk").first()
            yield
    finally:
        shares_writing.reset(before)


@contextmanager
def snapshot() -> Iterator[None]:
    """Read the database as it is at one moment, holding up no writer."""
    if connection.in_atomic_block:
        yield
        return
    with connection.cursor() as cursor:
        cursor.execute("BEGIN" if connection.vendor == "sqlite" else "BEGIN ISOLATION LEVEL REPEATABLE READ")
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")


@contextmanager
def upgrading() -> Iterator[None]:
    """One process prepares the database, and the others wait for as long as that takes."""
    if connection.vendor == "sqlite":
        with lock(settings.DATA_DIR):
            yield
        return
    with connection.cursor() as cursor:
        cursor.execute(f"SET LOCAL lock_timeout = 0; SELECT pg_advisory_lock({UPGRADING})")
    try:
        yield
    finally:
        # A connection that is closed has let go already.
        if connection.connection and not connection.needs_rollback:
            with connection.cursor() as cursor:
                cursor.execute(f"SELECT pg_advisory_unlock({UPGRADING})")

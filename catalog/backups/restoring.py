"""Restoring a backup. The database changes in one transaction, so a failure or a kill leaves it as it was."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from itertools import groupby
from pathlib import Path
from tempfile import TemporaryDirectory, TemporaryFile
from typing import IO, Any

from django.conf import settings
from django.contrib.contenttypes.models import ContentType
from django.core.exceptions import ValidationError
from django.core.management import call_command
from django.core.management.color import no_style
from django.core.management.commands import migrate
from django.db import DEFAULT_DB_ALIAS, DataError, IntegrityError, connection, connections, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.utils import ConnectionHandler

from catalog.backups import archive, taking
from catalog.backups.tables import LEFT_OUT, Migration, applied_migrations, tables
from catalog.database.configuration import sqlite
from catalog.models import Authority, Library, Record, User
from profiles.messages import Message, Problem
from profiles.models import ProfileDraft, ProfileVersion


def restore(file: IO[bytes], replace: bool = False) -> Path | None:
    """Into a database that is migrated. Gives the backup of what it replaced, if it held anything."""
    made_at = _migrations_of(file)
    _refuse_to_overwrite(replace)
    with ExitStack() as stack:
        if not set(made_at) >= set(applied_migrations()) & MigrationLoader(None).graph.nodes.keys():
            upgraded = stack.enter_context(TemporaryFile(dir=settings.DATA_DIR))
            _upgrade(file, made_at, upgraded)
            file = upgraded
        with transaction.atomic():
            _refuse_to_overwrite(replace)
            former = taking.keep("before-restoring") if _holds_data() else None
            _load(file)
    return former


def _migrations_of(file: IO[bytes]) -> list[Migration]:
    try:
        made_at = {(app, name) for app, name in archive.header_of(file)["migrations"]}
    except (LookupError, TypeError, ValueError):
        raise Problem(archive.DAMAGED) from None
    if not made_at <= MigrationLoader(None).disk_migrations.keys():
        raise Problem(archive.TOO_NEW)
    return sorted(made_at)


def _refuse_to_overwrite(replace: bool) -> None:
    if not replace and _holds_data():
        raise Problem(
            Message(
                "This installation already has data, and nothing has been changed. "
                "With --replace it is backed up and then replaced."
            )
        )


def _holds_data() -> bool:
    """All else belongs to one of these, or came with Ficha."""
    own_profiles = ProfileVersion.objects.filter(shipment="")
    held = (Library.objects, User.objects, Record.objects, Authority.objects, ProfileDraft.objects, own_profiles)
    return any(rows.exists() for rows in held)


def _upgrade(file: IO[bytes], made_at: list[Migration], upgraded: IO[bytes]) -> None:
    """An earlier release's backup is loaded into that release's tables, migrated, and backed up again."""
    with _scratch_database():
        executor = MigrationExecutor(connection)
        graph = executor.loader.graph
        steps = dict.fromkeys(step for key in made_at for step in graph.forwards_plan(key))
        executor.migrate(made_at, plan=[(graph.nodes[step], False) for step in steps])
        with transaction.atomic():
            _load(file)
        call_command(migrate.Command(), interactive=False, verbosity=0, skip_checks=True)
        upgraded.writelines(taking.backup())


@contextmanager
def _scratch_database() -> Iterator[None]:
    """It stands in for this thread's default database, which is the one that migrations work on."""
    real = connections[DEFAULT_DB_ALIAS]
    with TemporaryDirectory(dir=settings.DATA_DIR) as folder:
        described = sqlite(Path(folder, "scratch.sqlite3"))
        described["OPTIONS"]["init_command"] = "PRAGMA synchronous=OFF"
        scratch = ConnectionHandler({DEFAULT_DB_ALIAS: described}).create_connection(DEFAULT_DB_ALIAS)
        connections[DEFAULT_DB_ALIAS] = scratch
        try:
            yield
        finally:
            scratch.close()
            connections[DEFAULT_DB_ALIAS] = real
            ContentType.objects.clear_cache()


def _load(file: IO[bytes]) -> None:
    waiting = tables()
    # PostgreSQL will not empty a table that has checks pending.
    if connection.vendor == "postgresql":
        connection.check_constraints()
    connection.ops.execute_sql_flush(connection.ops.sql_flush(no_style(), list(waiting)))
    heading: dict[str, Any] = {}
    try:
        for is_heading, lines in groupby(archive.contents(file), key=lambda line: isinstance(line, dict)):
            if is_heading:
                for heading in lines:
                    table = waiting.pop(heading["table"])
                    table.count_from(heading["counter"])
            else:
                places = [heading["columns"].index(column) for column in table.columns]
                table.fill([row[place] for place in places] for row in lines)
                table.count_from(heading["counter"])
        connection.check_constraints()
    except (LookupError, TypeError, ValueError, ValidationError, DataError, IntegrityError) as error:
        raise Problem(archive.DAMAGED) from error
    if waiting.keys() - {LEFT_OUT}:
        raise Problem(archive.DAMAGED)
    ContentType.objects.clear_cache()

"""Making the database ready for this release."""

from django.conf import settings
from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from catalog.database.locks import upgrading
from catalog.database.secrets import secret
from catalog.records.storing import register_earlier_records
from profiles.store import install_shipped


def prepare() -> None:
    with upgrading():
        if not is_migrated():
            call_command("migrate", interactive=False, verbosity=0)
        settings.SECRET_KEY = secret("secret-key", settings.SECRET_KEY)
        install_shipped()
        register_earlier_records()


def is_migrated() -> bool:
    executor = MigrationExecutor(connection)
    return not executor.migration_plan(executor.loader.graph.leaf_nodes())

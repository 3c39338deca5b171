"""Making the data folder ready for this release."""

from django.conf import settings
from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from catalog.records.storing import register_earlier_records
from catalog.site.data_folder import lock
from profiles.store import install_shipped


def prepare() -> None:
    with lock(settings.DATA_DIR):
        executor = MigrationExecutor(connection)
        if executor.migration_plan(executor.loader.graph.leaf_nodes()):
            call_command("migrate", interactive=False, verbosity=0)
        install_shipped()
        register_earlier_records()

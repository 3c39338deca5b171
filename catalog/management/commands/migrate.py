from typing import Any

from django.core.management.commands import migrate

from catalog.backups import taking
from catalog.backups.tables import applied_migrations
from catalog.database.locks import upgrading
from catalog.site.installation import is_migrated


class Command(migrate.Command):
    """Django's, by one process at a time and after a backup."""

    def handle(self, *args: Any, **options: Any) -> None:
        only_looks = options["plan"] or options["check_unapplied"]
        with upgrading():
            if not only_looks and applied_migrations() and (options["app_label"] or not is_migrated()):
                path = taking.keep("before-upgrading")
                if options["verbosity"]:
                    self.stdout.write(f"The database is backed up in {path}")
            super().handle(*args, **options)

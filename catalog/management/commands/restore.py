import shutil
from contextlib import ExitStack
from tempfile import TemporaryFile
from typing import IO, Any

from django.conf import settings
from django.core.management.base import CommandParser

from catalog.backups.restoring import restore
from catalog.management.base import FichaCommand, opened
from catalog.models import Draft, Record, User
from catalog.site.installation import prepare
from profiles.messages import Message


class Command(FichaCommand):
    help = "Restore a backup made by this release or an earlier one, on either database."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", metavar="FILE", help="a backup, or - for standard input")
        parser.add_argument("--replace", action="store_true", help="back up the data that is here, and replace it")

    def run(self, options: dict[str, Any]) -> None:
        with ExitStack() as stack:
            file: IO[bytes] = stack.enter_context(opened(options["file"]))
            if not file.seekable():
                # It is read twice: to check it, and to load it.
                piped, file = file, stack.enter_context(TemporaryFile(dir=settings.DATA_DIR))
                shutil.copyfileobj(piped, file)
            former = restore(file, options["replace"])
        if former:
            self.warn(Message("What was here before is in %(path)s.", path=str(former)))
        prepare()
        counts = {"records": Record.objects.live().count(), "drafts": Draft.objects.count()}
        self.warn(
            Message(
                "Restored. Records: %(records)s. Drafts: %(drafts)s. Users: %(users)s.",
                users=User.objects.count(),
                **counts,
            )
        )

import sys
from typing import Any

from django.core.management.base import CommandParser

from catalog.exchange.importing import Import
from catalog.management.base import FichaCommand, opened
from catalog.serializers.formats import read_records
from catalog.site.cli import NOTHING_DONE


class Command(FichaCommand):
    help = "Add a file of bibliographic or authority records to the catalogue."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", metavar="FILE", help="a file of records, or - for standard input")
        parser.add_argument("--template", metavar="ID", type=str.lower, help="by default, one for the record's type")

    def run(self, options: dict[str, Any]) -> None:
        job = Import(None, self.fail, options["template"])
        with opened(options["file"]) as file:
            job.run(read_records(file))
        self.warn(job.summary)
        if job.counts.total() == self.failures:
            sys.exit(NOTHING_DONE)

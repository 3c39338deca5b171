from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser

from catalog.backups import archive, taking
from catalog.management.base import FichaCommand, output_to
from profiles.messages import Message, Problem


class Command(FichaCommand):
    help = "Write the whole installation to one file. Ficha may be in use."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", metavar="FILE", help="a new file, an earlier backup, or - for standard output")

    def run(self, options: dict[str, Any]) -> None:
        name = options["file"]
        path = Path(name).resolve()
        if name == "-" or (path.exists() and not path.is_file()):
            with output_to(name) as output:
                output.writelines(taking.backup())
            return
        if path.exists() and path.stat().st_size:
            with path.open("rb") as earlier:
                if not archive.begins_as_one(earlier):
                    raise Problem(Message("%(path)s exists and is not a backup. Choose another name.", path=name))
        taking.write(path)
        self.warn(Message("The backup is in %(path)s.", path=name))

from typing import Any

from django.core.management.base import CommandParser

from catalog.management.base import FichaCommand, output_to
from profiles.editor.transfer import exported
from profiles.store import current_version


class Command(FichaCommand):
    help = "Write the current version of a profile, with its templates, as one YAML document."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("profile", metavar="ID", help="the profile's id")
        parser.add_argument("-o", "--output", metavar="FILE", help="write here instead of to standard output")

    def run(self, options: dict[str, Any]) -> None:
        content = exported(current_version(options["profile"]).policy)
        with output_to(options["output"]) as output:
            output.write(content)

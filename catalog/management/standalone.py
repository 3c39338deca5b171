"""Commands that work on files, and start Django only if they turn out to need the catalogue.

Starting it takes ten times as long as converting a small file. A module of `commands/` whose `Command` extends
`StandaloneCommand`, and whose name is in `catalog.site.cli.STANDALONE`, must import no models at its top.
"""

import sys
from argparse import SUPPRESS, ArgumentParser
from contextlib import ExitStack, redirect_stderr
from typing import Any

from catalog.management.console import Console


class StandaloneCommand(Console):
    """Has what Django asks of a command, so that `ficha help` and `call_command` treat it as any other."""

    help = ""
    base_stealth_options = ("stdout", "stderr")
    stealth_options = ("skip_checks",)

    def add_arguments(self, parser: ArgumentParser) -> None:
        raise NotImplementedError

    def open_catalogue(self) -> None:
        """From here to the end of the run, models and profiles can be imported and used."""
        from catalog.site.starting import start_django

        start_django()
        from catalog.management.base import prepared

        self._until_the_end.enter_context(prepared(self.language))

    def create_parser(self, program: str, name: str) -> ArgumentParser:
        parser = ArgumentParser(f"{program} {name}", description=self.help)
        self.add_arguments(parser)
        # Every Django command takes these.
        parser.add_argument("-v", "--verbosity", "--settings", "--pythonpath", help=SUPPRESS)
        parser.add_argument("--traceback", "--no-color", "--force-color", action="store_true", help=SUPPRESS)
        return parser

    def print_help(self, program: str, name: str) -> None:
        self.create_parser(program, name).print_help()

    def run_from_argv(self, argv: list[str]) -> None:
        self.execute(**vars(self.create_parser(*argv[:2]).parse_args(argv[2:])))

    def execute(self, **options: Any) -> None:
        with redirect_stderr(options.get("stderr", sys.stderr)), self.reporting(), ExitStack() as self._until_the_end:
            self.run(options)

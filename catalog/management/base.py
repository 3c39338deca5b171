"""Commands that work on the catalogue, which is prepared before they run."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from django.core.management.base import BaseCommand, CommandParser
from django.db import DatabaseError
from django.utils import translation

from catalog.exchange.formats import Outgoing, write
from catalog.management.console import SOME_FAILED, Console, add_output_arguments, opened, output_to
from catalog.serializers.formats import FORMATS
from catalog.site.installation import prepare
from profiles.messages import Message, Problem

__all__ = ["SOME_FAILED", "FichaCommand", "WritingCommand", "opened", "output_to", "prepared"]


@contextmanager
def prepared(language: str) -> Iterator[None]:
    with translation.override(language):
        try:
            prepare()
            yield
        except DatabaseError as error:
            raise Problem(Message("The database cannot be used: %(cause)s", cause=error)) from None


class FichaCommand(Console, BaseCommand):
    requires_system_checks = []
    suppressed_base_arguments = {
        "--version",
        "--verbosity",
        "--settings",
        "--pythonpath",
        "--traceback",
        "--no-color",
        "--force-color",
    }

    def handle(self, *args: Any, **options: Any) -> None:
        with self.reporting(), prepared(self.language):
            self.run(options)

    def warn(self, message: Message) -> None:
        self.stderr.write(self.say(message))


class WritingCommand(FichaCommand):
    """A command whose result is a file of records."""

    default_format: str | None = None

    def records(self, options: dict[str, Any]) -> Iterable[Outgoing]:
        raise NotImplementedError

    def add_arguments(self, parser: CommandParser) -> None:
        add_output_arguments(parser, [*FORMATS, "isbd"], self.default_format)

    def run(self, options: dict[str, Any]) -> None:
        self.write_file(write(self.records(options), options["to"], self.fail), options["output"])

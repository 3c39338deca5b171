"""What Ficha's commands share: a prepared installation, their output and their exit status."""

import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, BinaryIO

from django.core.management.base import BaseCommand, CommandParser
from django.db import DatabaseError
from django.utils import translation

from catalog.exchange.formats import FORMAT_LABELS, Outgoing, write
from catalog.site.cli import NOTHING_DONE
from catalog.site.installation import prepare
from catalog.site.language import say
from profiles.messages import Message, Problem

SOME_FAILED = 1


class FichaCommand(BaseCommand):
    """Exits with 0 when all went well, 1 when some records failed and 2 when nothing could be done."""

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
    failures = 0

    def run(self, options: dict[str, Any]) -> None:
        raise NotImplementedError

    def handle(self, *args: Any, **options: Any) -> None:
        locale = next(filter(None, map(os.environ.get, ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))), "")
        with translation.override("en" if locale.startswith("en") else "es"):
            try:
                prepare()
                self.run(options)
            except Problem as problem:
                self.give_up(problem.message)
            except BrokenPipeError:
                # The reader has all that it wanted. Python would complain again on closing the stream.
                os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            except OSError as error:
                self.give_up(
                    Message("%(path)s cannot be used: %(cause)s", path=error.filename or "", cause=_reason(error))
                )
            except DatabaseError as error:
                self.give_up(Message("The database cannot be used: %(cause)s", cause=error))
            except KeyboardInterrupt:
                sys.exit(130)
        if self.failures:
            sys.exit(SOME_FAILED)

    def warn(self, message: Message) -> None:
        self.stderr.write(say(message))

    def fail(self, message: Message) -> None:
        self.failures += 1
        self.warn(message)

    def give_up(self, message: Message) -> None:
        self.warn(message)
        sys.exit(NOTHING_DONE)


class WritingCommand(FichaCommand):
    """A command whose result is a file of records."""

    default_format: str | None = None

    def records(self, options: dict[str, Any]) -> Iterable[Outgoing]:
        raise NotImplementedError

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "--to", choices=list(FORMAT_LABELS), type=str.lower, default=self.default_format,
            required=self.default_format is None, help="the format to write",
        )  # fmt: skip
        parser.add_argument("-o", "--output", metavar="FILE", help="write here instead of to standard output")

    def run(self, options: dict[str, Any]) -> None:
        with output_to(options["output"]) as output:
            output.writelines(self._chunks(options))

    def _chunks(self, options: dict[str, Any]) -> Iterator[bytes]:
        """The file's head waits for its first record, so that a run which fails altogether writes nothing."""
        chunks = write(self.records(options), options["to"], self.fail)
        start = [next(chunks), next(chunks)]
        following = next(chunks, None)
        if following is None and self.failures:
            sys.exit(NOTHING_DONE)
        yield from (*start, following or b"")
        yield from chunks


@contextmanager
def opened(name: str) -> Iterator[BinaryIO]:
    if name == "-":
        yield sys.stdin.buffer
    else:
        with Path(name).open("rb") as file:
            yield file


@contextmanager
def output_to(name: str | None) -> Iterator[BinaryIO]:
    """A file appears only when it is whole, so it may even be the one being read."""
    if name in (None, "-"):
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
        return
    target = Path(name or "").resolve()
    is_device = target.exists() and not target.is_file()
    unfinished = target if is_device else target.with_name(f"{target.name}.{os.getpid()}.part")
    try:
        with unfinished.open("wb") as file:
            yield file
        if not is_device:
            unfinished.replace(target)
    except OSError as error:
        error.filename = name if error.filename == str(unfinished) else error.filename
        raise
    finally:
        if not is_device:
            unfinished.unlink(missing_ok=True)


def _reason(error: OSError) -> Message | str:
    match error:
        case FileNotFoundError():
            return Message("there is no such file or folder")
        case PermissionError():
            return Message("permission is denied")
        case IsADirectoryError():
            return Message("it is a folder")
    return error.strerror or str(error)

"""What a command says and how it leaves, its input and its output. None of it needs Django."""

import gettext
import io
import os
import sys
from argparse import ArgumentParser
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, BinaryIO, NoReturn

from profiles.messages import Message, Problem

SOME_FAILED = 1
NOTHING_DONE = 2
_BUFFER_BYTES = 2**17
_LOCALE = Path(__file__).parents[1] / "locale"


class Console:
    """Exits with 0 when all went well, 1 when some records failed and 2 when nothing could be done."""

    failures = 0

    def run(self, options: dict[str, Any]) -> None:
        raise NotImplementedError

    def say(self, message: Message) -> str:
        return message.render(self._translations.gettext, self.language)

    def warn(self, message: Message) -> None:
        print(self.say(message), file=sys.stderr)

    def fail(self, message: Message) -> None:
        self.failures += 1
        self.warn(message)

    def give_up(self, message: Message) -> NoReturn:
        self.warn(message)
        sys.exit(NOTHING_DONE)

    @contextmanager
    def reporting(self) -> Iterator[None]:
        """Choose the language, and turn what goes wrong inside into a message and an exit status."""
        locale = next(filter(None, map(os.environ.get, ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))), "")
        self.language = "en" if locale.startswith("en") else "es"
        self._translations = gettext.translation("django", _LOCALE, [self.language], fallback=True)
        try:
            yield
        except Problem as problem:
            self.give_up(problem.message)
        except BrokenPipeError:
            # The reader has all that it wanted. Python would complain again on closing the stream.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        except OSError as error:
            self.give_up(Message("%(path)s cannot be used: %(cause)s", path=error.filename or "", cause=_reason(error)))
        except KeyboardInterrupt:
            sys.exit(130)
        if self.failures:
            sys.exit(SOME_FAILED)

    def write_file(self, chunks: Iterator[bytes], name: str | None) -> None:
        """Write what `write_records` gives. The head waits for a record, so that a run which fails writes nothing."""
        with output_to(name) as output:
            start = [next(chunks), next(chunks)]
            following = next(chunks, None)
            if following is None and self.failures:
                sys.exit(NOTHING_DONE)
            output.writelines((*start, following or b""))
            # A record is as large as the usual buffer, so each would be a call to the system.
            buffered = io.BufferedWriter(output, _BUFFER_BYTES)
            try:
                buffered.writelines(chunks)
            finally:
                buffered.detach()


def in_record(position: int, cause: Message) -> Message:
    return Message("Record %(position)s: %(cause)s", position=position, cause=cause)


def add_input_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a file of records, or - for standard input")
    parser.add_argument("--encoding", metavar="E", help="the file's own, such as utf-8, marc-8 or cp1251")


def add_output_arguments(parser: ArgumentParser, formats: Iterable[str], default: str | None = None) -> None:
    parser.add_argument(
        "--to", choices=[*formats], type=str.lower, default=default, required=not default, help="the format to write"
    )
    add_output_file(parser)


def add_output_file(parser: ArgumentParser) -> None:
    parser.add_argument("-o", "--output", metavar="FILE", help="write here instead of to standard output")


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

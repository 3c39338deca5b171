from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any

from pymarc import Record

from catalog.management.console import add_input_arguments, add_output_arguments, in_record, opened
from catalog.management.standalone import StandaloneCommand
from catalog.serializers.formats import FORMATS, Format, read_file, write_records
from profiles.messages import Message, Problem

if TYPE_CHECKING:
    from profiles.document.schema import Profile


class Command(StandaloneCommand):
    help = "Write a file of MARC records in another format. Its own is recognised from its content."
    #: Of the record that is being converted.
    position = 0

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_input_arguments(parser)
        parser.add_argument("--profile", metavar="ID", type=str.lower, help="whose ISBD layout to use")
        parser.add_argument(
            "--punctuation", metavar="{policy,standard,none}", type=_punctuator, help="as it is, that of ISBD, or none"
        )
        add_output_arguments(parser, [*FORMATS, "isbd"])

    def run(self, options: dict[str, Any]) -> None:
        profile = self.profile(options["profile"] or "base") if options["profile"] or options["to"] == "isbd" else None
        format = _isbd(profile) if profile and options["to"] == "isbd" else FORMATS[options["to"]]
        self.write_file(write_records(self.records(options), format, self.skipped), options["output"])

    def profile(self, name: str) -> "Profile":
        self.open_catalogue()
        from profiles.store import current_version

        return current_version(name).policy.profile

    def records(self, options: dict[str, Any]) -> Iterator[Record]:
        with opened(options["file"]) as file:
            for reading in read_file(file, encoding=options["encoding"], unimarc=True):
                if isinstance(reading, Problem):
                    self.fail(reading.message)
                    continue
                self.position = reading.position
                for repair in reading.repairs:
                    self.warn(in_record(self.position, repair))
                yield options["punctuation"](reading.record) if options["punctuation"] else reading.record

    def skipped(self, _position: int, record: Record, problem: Problem) -> None:
        from catalog.records.summary import title_of

        title = title_of(record)[:80]
        self.fail(
            Message("Record %(name)s (%(title)s): %(cause)s", name=self.position, title=title, cause=problem.message)
        )


def _punctuator(style: str) -> Callable[[Record], Record]:
    """Its rules are loaded only when they are asked for."""
    from catalog.serializers.punctuation import STYLES, punctuated

    if style.lower() not in STYLES:
        raise ArgumentTypeError(f"invalid choice: {style!r} (choose from {', '.join(STYLES)})")
    return lambda record: punctuated(record, style.lower())


def _isbd(profile: "Profile") -> Format[Record]:
    from catalog.serializers.isbd import isbd_text

    return Format(
        "isbd", "txt", "text/plain", lambda record: isbd_text(record, profile.display).encode(), separator=b"\n"
    )

from collections.abc import Iterable
from typing import Any

from django.core.management.base import CommandParser

from catalog.exchange.batches import make_batch
from catalog.exchange.formats import Outgoing, established, write
from catalog.exchange.outgoing import outgoing, whole_catalogue
from catalog.exchange.waiting import count_waiting
from catalog.management.base import FichaCommand
from catalog.management.console import add_output_file, output_to
from catalog.models import Authority, Destination
from catalog.serializers.formats import FORMATS, write_records
from profiles.marc21.text import clean, fold
from profiles.messages import Message, Problem


class Command(FichaCommand):
    help = "Write every record of the catalogue, except those in the bin, or what a destination is waiting for."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--to", choices=[*FORMATS, "isbd"], type=str.lower, help="the format to write")
        add_output_file(parser)
        source = parser.add_mutually_exclusive_group()
        source.add_argument("--authorities", action="store_true", help="write the authority file instead")
        source.add_argument("--destination", metavar="NAME", help="write the records as this destination wants them")
        parser.add_argument("--new", action="store_true", help="only what the destination is waiting for, as a batch")

    def run(self, options: dict[str, Any]) -> None:
        destination = _named(options["destination"]) if options["destination"] is not None else None
        if not (format_name := options["to"] or (destination and destination.format_name)):
            raise Problem(Message("Name a format with --to, or a destination with --destination."))
        if options["new"] and not destination:
            raise Problem(Message("--new needs --destination, since each destination has its own batches."))
        if format_name == "isbd" and destination:
            raise Problem(Message("A destination takes MARC records. Choose a MARC format."))
        if destination and options["new"]:
            self._write_batch(destination, format_name, options["output"])
        else:
            records = self.records(options | {"to": format_name}, destination)
            self.write_file(write(records, format_name, self.fail), options["output"])

    def records(self, options: dict[str, Any], destination: Destination | None = None) -> Iterable[Outgoing]:
        if not options["authorities"]:
            return outgoing(whole_catalogue(), options["to"], destination)
        if options["to"] == "isbd":
            raise Problem(Message("Authority records have no ISBD display. Choose a MARC format."))
        return established(Authority.objects.order_by("pk").iterator())

    def _write_batch(self, destination: Destination, format_name: str, name: str | None) -> None:
        # Opened first, so that nothing is noted as sent if the file cannot be made.
        with output_to(name) as output:
            batch = make_batch(destination, None, format_name=format_name, skipped=self.fail)
            if not batch and self.failures:
                raise Problem(Message("No batch was made."))
            # With nothing to send the file is empty, so that an earlier one is not loaded again.
            output.writelines(batch.content() if batch else write_records([], FORMATS[format_name], print))
        self.warn(
            Message(
                "Records sent to %(name)s: %(sent)s. Still waiting: %(waiting)s.",
                name=destination.name,
                sent=batch.records if batch else 0,
                waiting=count_waiting(destination),
            )
        )


def _named(name: str) -> Destination:
    destinations = {fold(destination.name): destination for destination in Destination.objects.all()}
    if found := destinations.get(fold(clean(name))):
        return found
    if not destinations:
        raise Problem(Message("There are no destinations yet. An administrator adds them under Sending."))
    names = ", ".join(destination.name for destination in destinations.values())
    raise Problem(Message("There is no destination “%(name)s”. There are: %(names)s.", name=name, names=names))

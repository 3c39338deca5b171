from collections.abc import Iterator
from typing import Any

from django.core.management.base import CommandParser

from catalog.exchange.formats import AUTHORITY_FORMATS, Outgoing, established, stored
from catalog.management.base import WritingCommand
from catalog.models import Authority, Record
from profiles.messages import Message, Problem


class Command(WritingCommand):
    help = "Write every record of the catalogue, except those in the bin."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--authorities", action="store_true", help="write the authority file instead")
        super().add_arguments(parser)

    def records(self, options: dict[str, Any]) -> Iterator[Outgoing]:
        if not options["authorities"]:
            return stored(Record.objects.live().with_revision().order_by("pk").iterator())
        if options["to"] not in AUTHORITY_FORMATS:
            raise Problem(Message("Authority records have no ISBD display. Choose a MARC format."))
        return established(Authority.objects.order_by("pk").iterator())

import json
from typing import Any

from django.core.management.base import CommandParser

from catalog.accounts.library import version_in_use
from catalog.management.base import FichaCommand, opened, output_to
from catalog.management.console import NOTHING_DONE, add_input_arguments, add_output_file, in_record
from catalog.models import Library
from catalog.serializers.formats import Unreadable, read_file
from catalog.wizard.reading import suggested_template
from profiles.engine.decompose import decompose
from profiles.marc21.authority import is_authority
from profiles.messages import Message


class Command(FichaCommand):
    help = "Read records into answers documents, one a line."

    def add_arguments(self, parser: CommandParser) -> None:
        add_input_arguments(parser)
        parser.add_argument("--template", metavar="ID", type=str.lower, help="by default, the one that suits each")
        add_output_file(parser)

    def run(self, options: dict[str, Any]) -> None:
        library, chosen, done = Library.objects.first(), options["template"], 0
        template = version_in_use(chosen).policy.template(chosen) if chosen else None
        with opened(options["file"]) as file, output_to(options["output"]) as output:
            for reading in read_file(file, encoding=options["encoding"]):
                if isinstance(reading, Unreadable):
                    self.fail(in_record(reading.position, reading.cause))
                    continue
                if is_authority(reading.record):
                    self.fail(in_record(reading.position, Message("An authority record has no answers.")))
                    continue
                for repair in reading.repairs:
                    self.warn(in_record(reading.position, repair))
                if not chosen:
                    name = suggested_template(reading.record)
                    template = version_in_use(name).policy.template(name)
                assert template
                document = decompose(template, reading.record, library.facts if library else None)
                output.write(f"{json.dumps(document.as_json(), ensure_ascii=False)}\n".encode())
                done += 1
        if not done:
            raise SystemExit(NOTHING_DONE)

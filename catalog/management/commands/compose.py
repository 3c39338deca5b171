from collections.abc import Iterator
from functools import cache
from typing import Any

from django.core.management.base import CommandParser
from pymarc import Field

from catalog.accounts.library import version_in_use
from catalog.exchange.formats import Outgoing
from catalog.management.base import WritingCommand, opened
from catalog.management.console import in_record
from catalog.models import Library
from catalog.site.language import say
from profiles.answers.document import AnswersDocument, read_documents
from profiles.checks.answers import check_answers
from profiles.document.schema import Profile
from profiles.engine.analytic import compose_each
from profiles.messages import Message, Problem


class Command(WritingCommand):
    help = "Turn answers documents (one, or one a line) into records."
    default_format = "mrk"

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", metavar="FILE", help="a JSON file, or - for standard input")
        super().add_arguments(parser)

    def records(self, options: dict[str, Any]) -> Iterator[Outgoing]:
        with opened(options["file"]) as file:
            content = file.read()
        library = Library.objects.first()
        profile_of = cache(lambda template: version_in_use(template).policy.template(template).profile)
        position = 0
        for position, document in enumerate(read_documents(content), 1):
            try:
                if isinstance(document, Problem):
                    raise document
                document.library = document.library or (library.facts if library else None)
                yield from self.composed(profile_of(document.template), document, position)
            except Problem as problem:
                self.fail(in_record(position, problem.message))
        if not position:
            raise Problem(Message("The file is empty."))

    def composed(self, profile: Profile, document: AnswersDocument, position: int) -> Iterator[Outgoing]:
        compositions = compose_each(profile, document)
        for finding in check_answers(profile, document):
            report = self.fail if finding.severity == "error" else self.warn
            report(in_record(position, Message("%(place)s: %(cause)s", place=finding.path, cause=say(finding.message))))
        for key in sorted(set(document.overrides).difference(*(composition.keys for composition in compositions))):
            self.warn(in_record(position, Message("The override “%(key)s” matches nothing in the record.", key=key)))
        if not (document.library and document.library.agency):
            self.warn(in_record(position, Message("There is no agency code for field 040. Give library.agency.")))
        for number, composition in enumerate(compositions, 1):
            record = composition.record()
            if len(compositions) > 1:
                # The records of a pack name each other by these provisional numbers.
                record.fields.insert(0, Field("001", data=str(number)))
            yield Outgoing(record, profile.display, str(position))

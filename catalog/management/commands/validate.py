import json
import sys
from argparse import ArgumentParser
from collections.abc import Callable, Iterator
from typing import Any

from pymarc import Record

from catalog.management.console import NOTHING_DONE, add_input_arguments, add_output_file, opened, output_to
from catalog.management.standalone import StandaloneCommand
from catalog.serializers.formats import Reading, Unreadable, read_file
from profiles.checks.finding import RecordFinding
from profiles.checks.format import check_format, rules
from profiles.marc21.definitions import AUTHORITY, format_of
from profiles.messages import Message, Problem

Check = Callable[[Record], list[RecordFinding]]


class Command(StandaloneCommand):
    help = "Check a file of MARC records against MARC 21 and, with --profile, against a policy."

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_input_arguments(parser)
        parser.add_argument("--profile", metavar="ID", type=str.lower, help="check against this profile too")
        parser.add_argument("--json", action="store_true", help="write each finding as a line of JSON")
        add_output_file(parser)

    def run(self, options: dict[str, Any]) -> None:
        check = self.against(options["profile"]) if options["profile"] else check_format
        line = self.as_json if options["json"] else self.as_text
        records = readable = warnings = 0
        with opened(options["file"]) as file, output_to(options["output"]) as output:
            for reading in read_file(file, encoding=options["encoding"]):
                records += 1
                readable += isinstance(reading, Reading)
                for finding in _findings(reading, check):
                    self.failures += finding.severity == "error"
                    warnings += finding.severity != "error"
                    output.write(f"{line(reading.position, finding)}\n".encode(errors="replace"))
        if not options["json"]:
            counts = {"records": records, "errors": self.failures, "warnings": warnings}
            self.warn(Message("Records: %(records)s. Errors: %(errors)s. Warnings: %(warnings)s.", **counts))
        if not readable:
            sys.exit(NOTHING_DONE)

    def against(self, name: str) -> Check:
        self.open_catalogue()
        from catalog.models import Library
        from profiles.checks.record import check_record
        from profiles.engine.suggesting import suggest_template
        from profiles.store import current_version, templates_of

        version, library = current_version(name), Library.objects.first()
        templates = [version.policy.template(template_id) for template_id in templates_of(version)]
        if not templates:
            raise Problem(Message("The profile %(name)s has no template to check a record with.", name=name))

        def check(record: Record) -> list[RecordFinding]:
            is_authority = format_of(str(record.leader)) is AUTHORITY
            template = None if is_authority else suggest_template(templates, record)
            return check_record(record, template, library=library.facts if library else None)

        return check

    def words(self, finding: RecordFinding) -> str:
        message = finding.message
        return self.say(message) if isinstance(message, Message) else message.say(self.language)

    def as_json(self, position: int, finding: RecordFinding) -> str:
        fix = finding.fix
        facts = {
            "record": position,
            "tag": finding.tag,
            "severity": "error" if finding.severity == "error" else "warning",
            "rule": finding.rule,
            "message": self.words(finding),
            "part": finding.part,
            "section": finding.section,
            "fix": fix and vars(fix),
        }
        return json.dumps(facts, ensure_ascii=False)

    def as_text(self, position: int, finding: RecordFinding) -> str:
        facts = {"position": position, "place": f"{finding.tag} {finding.part}".strip() or "-"}
        if finding.severity == "error":
            start = Message("Record %(position)s, %(place)s, error:", **facts)
        else:
            start = Message("Record %(position)s, %(place)s, warning:", **facts)
        return " ".join(f"{self.say(start)} {self.words(finding)} [{finding.rule}]".split())


def _findings(reading: Reading | Unreadable, check: Check) -> Iterator[RecordFinding]:
    if isinstance(reading, Unreadable):
        yield RecordFinding(rules.UNREADABLE.id, rules.UNREADABLE.severity, "", reading.cause)
        return
    for repair in reading.repairs:
        yield RecordFinding(rules.REPAIRED.id, rules.REPAIRED.severity, "", repair)
    yield from check(reading.record)

import gc
import sys
from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser

from catalog.accounts.library import version_in_use
from catalog.importing import files, parts
from catalog.importing.intake import Duplicates
from catalog.importing.judging import Outcome
from catalog.importing.report import Preview, remarks_of
from catalog.jobs import running
from catalog.jobs.stored_messages import from_json
from catalog.management.base import FichaCommand, opened
from catalog.management.console import NOTHING_DONE, add_input_arguments, in_record
from catalog.models import ImportEntry, ImportFile, Job
from catalog.serializers.formats import READABLE_FORMATS
from profiles.marc21.text import clean
from profiles.messages import Message, Problem

#: Away from a terminal, progress is a line for every so many records.
PROGRESS_EVERY = 1000
BAR_WIDTH = 30


class Command(FichaCommand):
    help = "Add a file of bibliographic or authority records to the catalogue."
    position = 0

    def add_arguments(self, parser: CommandParser) -> None:
        add_input_arguments(parser)
        parser.add_argument("--template", metavar="ID", type=str.lower, help="by default, one for the record's type")
        parser.add_argument(
            "--duplicates", choices=Duplicates.values, type=str.lower,
            help="by default another version of a record is refused, and any other duplicate is added and named",
        )  # fmt: skip
        parser.add_argument("--format", choices=list(READABLE_FORMATS), type=str.lower, help="by default, recognised")
        parser.add_argument("--dry-run", action="store_true", help="count the new, duplicate and faulty; store none")

    def run(self, options: dict[str, Any]) -> None:
        # A batch is many small objects that all go together, which the collector need not look at so often.
        gc.set_threshold(200_000)
        if options["template"]:
            version_in_use(options["template"])
        chosen = {name: options[name] or "" for name in ("format", "encoding", "template", "duplicates")}
        file = ImportFile(name="" if options["file"] == "-" else clean(Path(options["file"]).name)[:255], **chosen)
        with opened(options["file"]) as stream:
            parts.receive(file, stream)
        try:
            if problem := Preview(file).problem:
                raise Problem(problem)
            job = self.analyse(file) if options["dry_run"] else self.store(file, chosen)
        finally:
            if not file.storing and (clearing := files.discard(file)):
                running.finish(clearing)
        self.failures = job.memo.get("counts", {}).get("faulty", 0)
        if not job.is_done:
            self.fail(from_json(job.error) if job.error else Message("The import was cancelled."))
        if self.failures >= job.memo.get("position", 0) + (not job.is_done):
            sys.exit(NOTHING_DONE)

    def analyse(self, file: ImportFile) -> Job:
        files.begin_analysis(file, file.format, file.encoding)
        job = self.finish(file)
        counts, findings = job.memo.get("counts", {}), job.memo.get("findings", {})
        self.warn(
            Message(
                "New: %(new)s. Authority records: %(authorities)s. Duplicates: %(duplicate)s. Already here: %(held)s. "
                "Faulty: %(faulty)s. With findings on the format: %(findings)s. Nothing has been stored.",
                findings=findings.get("records", 0),
                **{name: counts.get(name, 0) for name in ("new", "authorities", "duplicate", "held", "faulty")},
            )
        )
        return job

    def store(self, file: ImportFile, chosen: dict[str, str]) -> Job:
        """The same command, run again after it was stopped, goes on with its import, so that one undoing covers it."""
        alike = ImportFile.objects.filter(digest=file.digest, owner=None, undoing=None, **chosen)
        if unfinished := alike.exclude(storing=None).exclude(storing__state=Job.State.DONE).last():
            files.resume(file := unfinished)
            self.position = unfinished.storing.memo.get("position", 0) if unfinished.storing else 0
            self.warn(Message("Going on with an unfinished import, after record %(position)s.", position=self.position))
        else:
            files.begin_storing(file, None, file.template, file.duplicates)
        job = self.finish(file)
        for message in files.summary(job.memo.get("counts", {})):
            self.warn(message)
        return job

    def finish(self, file: ImportFile) -> Job:
        job = file.job
        assert job
        try:
            running.finish(job, self.report)
        except KeyboardInterrupt:
            # Or else a server on the same data would go on with it.
            running.cancel(job)
            raise
        finally:
            self.show_bar("")
        self.report(job)
        return job

    def report(self, job: Job) -> None:
        before, self.position = self.position, job.memo.get("position", 0)
        if before == self.position:
            return
        self.show_bar("")
        entries = ImportEntry.objects.filter(job=job, position__gt=before, position__lte=self.position)
        for entry in entries.exclude(remark__isnull=True, repairs__isnull=True).order_by("position").iterator():
            if entry.outcome == Outcome.HELD or (entry.authority and entry.outcome == Outcome.REPLACED):
                entry.remark = None
            for remark in remarks_of(entry):
                self.warn(in_record(entry.position, remark))
        progress = Message("%(percent)s %% (%(count)s records)", percent=job.percent, count=self.position)
        if sys.stderr.isatty():
            self.show_bar(
                f"[{'#' * (job.percent * BAR_WIDTH // 100):{BAR_WIDTH}}] {self.say(progress)}" * job.is_active
            )
        elif self.position // PROGRESS_EVERY > before // PROGRESS_EVERY:
            self.warn(progress)

    def show_bar(self, text: str) -> None:
        if sys.stderr.isatty():
            print(f"\r{text:{BAR_WIDTH + 40}}\r", end="", file=sys.stderr, flush=True)

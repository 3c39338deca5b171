"""The jobs that analyse a file, store it, and clear away what those no longer need."""

import io
import time
from collections import Counter
from collections.abc import Iterable, Iterator
from math import ceil
from typing import Any

from django.db.models import QuerySet

from catalog.database import bulk
from catalog.importing.arrivals import Arrival, arrival_of, in_batches
from catalog.importing.intake import Intake, Result
from catalog.importing.judging import Judge, Outcome
from catalog.importing.parts import PartReader
from catalog.jobs.running import Run
from catalog.models import ImportEntry, ImportFile, ImportPart, Job, SeenKey
from catalog.records import rows
from catalog.serializers.formats import Reading, read_file
from profiles.checks.record import check_record

ACCENTED_TITLES = 5
LOCK_SECONDS, FEWEST_AT_ONCE = 0.5, 50


def analyse(run: Run) -> None:
    """Say what storing would do if duplicates were skipped, and count the findings. The catalogue is only read."""
    job = run.job
    for batch in _batches(run):
        judge, results = Judge(batch, job), []
        for arrival in batch:
            verdict = judge.verdict(arrival)
            results.append(Result(arrival, verdict.outcome, verdict.remark, verdict.twin))
            if verdict.outcome in (Outcome.NEW, Outcome.REPLACED):
                judge.admit(arrival)
        findings = [check_record(arrival.marc) for arrival in batch if not arrival.fault]
        _count(job, "findings", (finding.severity for found in findings for finding in found))
        _count(job, "findings", ("records" for found in findings if found))
        accented = [*job.memo.get("accented", []), *(a.title[:200] for a in batch if not a.title.isascii())]
        job.memo["accented"] = list(dict.fromkeys(accented))[:ACCENTED_TITLES]
        with run.batch():
            judge.store_admitted(job)
            _note(job, results, [found for found in results if found.outcome != Outcome.NEW or found.arrival.repairs])
    _delete(run, SeenKey.objects.filter(job=job))


def store(run: Run) -> None:
    job = run.job
    file = ImportFile.objects.get(pk=job.params["file"])
    intake = Intake(job.owner, file.template, file.duplicates)
    bulk.make_room()
    at_once = 2 * FEWEST_AT_ONCE
    for batch in _batches(run):
        intake.prepare(batch)
        while batch:
            with run.batch():
                wait_for_other_imports()
                began = time.monotonic()
                # In equal parts, since a small remainder would cost a whole transaction.
                results = intake.take(batch[: ceil(len(batch) / ceil(len(batch) / at_once))])
                _note(job, results, results)
                # On a slow or busy machine fewer are stored at once, so that a cataloguer's save waits no longer.
                at_once = max(FEWEST_AT_ONCE, int(len(results) * LOCK_SECONDS / (time.monotonic() - began + 0.001)))
            batch = batch[len(results) :]
    forget_bytes(run, file.pk)
    _delete(run, ImportEntry.objects.filter(job=file.analysis_id or 0))


def clear_away(run: Run) -> None:
    """Of a file that was given up, or of an analysis that another has superseded."""
    params = run.job.params
    for model in (SeenKey, ImportEntry):
        _delete(run, model._default_manager.filter(job=params["analysis"] or 0))
    if file := params.get("file"):
        forget_bytes(run, file)
        ImportFile.objects.filter(pk=file, storing=None).delete()


def forget_bytes(run: Run, file: int) -> None:
    ImportFile.objects.filter(pk=file).update(digest="")
    _delete(run, ImportPart.objects.filter(file=file), 20)


def wait_for_other_imports() -> None:
    """Two at once would each find a record new. They lock one row, which SQLite, with its one writer, need not."""
    ImportFile.objects.exclude(storing=None).select_for_update().order_by("storing").values("pk").first()


def _batches(run: Run) -> Iterator[list[Arrival]]:
    """From where the job had got to. Earlier records are read again, since only reading tells where they end."""
    job = run.job
    if job.memo.get("is_read"):
        return
    parts, position = PartReader(ImportFile.objects.get(pk=job.params["file"])), job.memo.get("position", 0)

    def arrivals() -> Iterator[Arrival]:
        for item in read_file(io.BufferedReader(parts), job.params["format"] or None, job.params["encoding"] or None):
            run.keep_alive()
            if item.position > position:
                if isinstance(item, Reading):
                    # Sets, so that noting a record again after a restart changes nothing.
                    job.memo.setdefault("formats", {})[item.format] = True
                    job.memo.setdefault("encodings", {})[item.encoding] = True
                yield arrival_of(item)

    for batch in in_batches(arrivals()):
        job.done = batch[-1].position if job.params["is_counted"] else parts.offset
        yield batch
    with run.batch():
        job.memo["is_read"] = True


def _note(job: Job, results: list[Result], listed: list[Result]) -> None:
    rows.insert(ImportEntry, [result.entry(job.pk) for result in listed])
    _count(job, "counts", (result.counted_as for result in results))
    _count(job, "counts", ("repaired" for result in results if result.arrival.repairs))
    job.memo["position"] = results[-1].arrival.position


def _count(job: Job, name: str, more: Iterable[str]) -> None:
    job.memo[name] = dict(Counter(job.memo.get(name, {})) + Counter(more))


def _delete(run: Run, found: QuerySet[Any], at_once: int = 5000) -> None:
    while pks := list(found.values_list("pk", flat=True)[:at_once]):
        with run.batch():
            found.model._default_manager.filter(pk__in=pks).delete()

"""A file that is checked and fixed without being imported."""

import io
from collections.abc import Iterator
from datetime import timedelta
from typing import IO

import pymarc
from django.utils import timezone

from catalog.importing import files, parts
from catalog.jobs import running
from catalog.jobs.batching import batched, in_key_order
from catalog.jobs.stored_messages import to_json
from catalog.models import CheckedFile, Examination, ImportFile, Job, User
from catalog.quality.checking import FETCHED, check, marc_in, survey_of
from catalog.quality.surveys import Survey
from catalog.records.summary import title_of
from catalog.serializers import marcjson
from catalog.serializers.formats import Reading, Unreadable, read_file
from profiles.marc21.text import clean

KEPT = timedelta(days=7)


def receive(stream: IO[bytes], name: str, against: str, owner: User) -> tuple[Survey, Job]:
    """Its bytes wait where those of an import do, until the job has read them."""
    for forgotten in CheckedFile.objects.filter(is_discarded=False, created_at__lt=timezone.now() - KEPT):
        discard(forgotten)
    sent = ImportFile(name=name, owner=owner)
    parts.receive(sent, stream)
    # With no digest, it is not offered for importing.
    ImportFile.objects.filter(pk=sent.pk).update(digest="")
    survey = Survey(against, file=CheckedFile.objects.create(owner=owner, name=name, against=against))
    return survey, running.start(read_and_check, owner, sent.size, survey=survey.query, sent=sent.pk)


def read_and_check(run: running.Run) -> None:
    job, survey = run.job, survey_of(run)
    if not job.memo.get("is_read"):
        _read(run, survey)
    if sent := ImportFile.objects.filter(pk=job.params["sent"]).first():
        files.discard(sent)
    check(run)


def _read(run: running.Run, survey: Survey) -> None:
    job, sent = run.job, parts.PartReader(ImportFile.objects.get(pk=run.job.params["sent"]))
    stored = job.memo.get("position", 0)

    def unstored() -> Iterator[Reading | Unreadable]:
        for item in read_file(io.BufferedReader(sent)):
            run.keep_alive()
            if item.position > stored:
                yield item

    for batch in batched(unstored(), FETCHED):
        examinations = [_examination(item, survey.file) for item in batch]
        format = next((item.format for item in batch if isinstance(item, Reading)), "")
        with run.batch():
            Examination.objects.bulk_create(examinations)
            CheckedFile.objects.filter(examinations=examinations[0], format="").update(format=format)
            job.memo["position"] = batch[-1].position
    with run.batch():
        job.memo["is_read"], job.total = True, job.memo["position"]


def _examination(item: Reading | Unreadable, file: CheckedFile | None) -> Examination:
    if isinstance(item, Unreadable):
        return Examination(file=file, position=item.position, remarks=[to_json(item.cause)])
    return Examination(
        file=file,
        position=item.position,
        title=clean(title_of(item.record)),
        marc=marcjson.to_dict(item.record),
        remarks=[to_json(repair) for repair in item.repairs],
    )


def records_of(file: CheckedFile) -> Iterator[pymarc.Record]:
    """With their fixes."""
    for batch in in_key_order(file.examinations.filter(marc__isnull=False), FETCHED):
        yield from map(marc_in, batch)


def discard(file: CheckedFile) -> None:
    for job in Survey(file=file).jobs:
        running.cancel(job)
        for sent in ImportFile.objects.filter(pk=job.params.get("sent", 0)):
            files.discard(sent)
    CheckedFile.objects.filter(pk=file.pk).update(is_discarded=True)
    running.start(clear_away, None, file=file.pk)


def clear_away(run: running.Run) -> None:
    examinations = Examination.objects.filter(file=run.job.params["file"])
    while pks := list(examinations.values_list("pk", flat=True)[:FETCHED]):
        with run.batch():
            Examination.objects.filter(pk__in=pks).delete()
    CheckedFile.objects.filter(pk=run.job.params["file"]).delete()

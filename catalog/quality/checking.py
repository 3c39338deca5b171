"""The job that checks whatever has not been checked as it is now, and stores what it finds."""

import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import asdict

import pymarc
from django.http import Http404
from django.utils import translation

from catalog.jobs.batching import keys_in_order
from catalog.jobs.running import Run
from catalog.jobs.stored_messages import from_json
from catalog.models import Examination, Record, StoredFinding
from catalog.quality.accepting import key_of
from catalog.quality.examining import Examiner
from catalog.quality.surveys import Survey
from catalog.serializers import marcjson
from catalog.site.language import say
from profiles.checks.finding import Fix, RecordFinding
from profiles.checks.format import rules
from profiles.document.base import Text
from profiles.marc21.text import clean
from profiles.messages import Message, Problem

FETCHED = 200
#: What is found is stored this often, so that the progress shows.
SECONDS_A_BATCH = 1

Checked = tuple[Examination, list[StoredFinding]]


def check(run: Run) -> None:
    job, survey = run.job, survey_of(run)
    examiner, batch, began = Examiner(survey.against), list[Checked](), time.monotonic()

    def store_batch() -> None:
        with run.batch():
            store(batch)
            job.done += len(batch)
        batch.clear()

    for examination in _waiting(survey):
        batch.append(examined(examination, survey, examiner))
        if len(batch) >= FETCHED or time.monotonic() - began > SECONDS_A_BATCH:
            store_batch()
            began = time.monotonic()
    store_batch()


def survey_of(run: Run) -> Survey:
    try:
        return Survey.parse(run.job.params["survey"])
    except Http404:
        raise Problem(Message("Those records are no longer here.")) from None


def marc_in(examination: Examination) -> pymarc.Record:
    """Empty for one that could not be read."""
    if examination.record:
        return examination.record.current.marc_record()
    return marcjson.from_dict(examination.marc) if examination.marc else pymarc.Record()


def examined(examination: Examination, survey: Survey, examiner: Examiner) -> Checked:
    """The slow part, which stores nothing."""
    is_readable = bool(examination.record or examination.marc)
    marc = marc_in(examination)
    rule = rules.REPAIRED if is_readable else rules.UNREADABLE
    findings = [RecordFinding(rule.id, rule.severity, "", from_json(remark)) for remark in examination.remarks]
    findings += examiner.findings(marc, examination.record) if is_readable else []
    examination.stamp = survey.stamp
    examination.revision = examination.record.revision if examination.record else None
    return examination, [_stored(finding, marc) for finding in findings]


def store(batch: Sequence[Checked]) -> None:
    """A record that was deleted while it was being checked is passed over."""
    records = Record.objects.filter(pk__in=[examination.record_id for examination, _findings in batch])
    here = {None, *records.values_list("pk", flat=True)}
    batch = [checked for checked in batch if checked[0].record_id in here]
    Examination.objects.bulk_create(
        [examination for examination, _findings in batch],
        update_conflicts=True,
        unique_fields=["record", "against"] if batch and batch[0][0].record_id else ["id"],
        update_fields=["revision", "stamp"],
    )
    StoredFinding.objects.filter(examination__in=[examination.pk for examination, _findings in batch]).delete()
    for examination, findings in batch:
        for finding in findings:
            finding.examination = examination
    StoredFinding.objects.bulk_create(finding for _examination, findings in batch for finding in findings)


def restored(stored: StoredFinding) -> RecordFinding:
    fix = stored.fix and Fix(tuple(stored.fix["removed"]), tuple(stored.fix["added"]), stored.fix["leader"])
    return RecordFinding(
        stored.rule,
        "error" if stored.severity == "error" else "warning",
        stored.tag,
        Text(**stored.message),
        stored.field,
        stored.part,
        stored.section,
        fix,
    )


def in_each_language(words: Callable[[], str]) -> dict[str, str]:
    said = {}
    for language in Text.model_fields:
        with translation.override(language):
            # A message may quote bad input, and PostgreSQL stores no NUL.
            said[language] = words().replace("\0", "")
    return said


def _stored(finding: RecordFinding, marc: pymarc.Record) -> StoredFinding:
    return StoredFinding(
        rule=finding.rule,
        severity="error" if finding.severity == "error" else "warning",
        key=key_of(finding, marc),
        tag=clean(finding.tag),
        field=finding.field,
        part=clean(finding.part),
        section=finding.section,
        message=in_each_language(lambda: say(finding.message)),
        fix=finding.fix and asdict(finding.fix),
    )


def _waiting(survey: Survey) -> Iterator[Examination]:
    for pks in keys_in_order(survey.unchecked, FETCHED):
        if survey.file:
            yield from survey.examinations.filter(pk__in=pks).order_by("pk")
        else:
            records = Record.objects.with_revision().filter(pk__in=pks).order_by("pk")
            yield from (Examination(record=record, against=survey.against) for record in records)

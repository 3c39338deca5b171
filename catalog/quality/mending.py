"""The jobs that apply one rule's fixes to every record that has one, and that undo them."""

from collections.abc import Iterable, Iterator
from hashlib import sha256

import pymarc
from django.db.models import QuerySet

from catalog.jobs.batching import keys_in_order
from catalog.jobs.running import Run
from catalog.models import Examination, Mended, Mending, Record, StoredFinding, User
from catalog.quality.checking import FETCHED, examined, marc_in, restored, store, survey_of
from catalog.quality.examining import Examiner
from catalog.quality.surveys import Survey
from catalog.records import storing
from catalog.records.summary import title_of
from catalog.serializers import marcjson
from profiles.checks.finding import RecordFinding
from profiles.marc21.mnemonic import field_to_line

#: Fixes of one field are worked out again, each from what the last one left.
MOST_ROUNDS = 20


def fixable(survey: Survey, rule: str) -> QuerySet[StoredFinding]:
    return survey.findings.filter(rule=rule, fix__isnull=False)


def mend(run: Run) -> None:
    """Only what had been found when the preview was shown: the findings up to `last`."""
    job, survey = run.job, survey_of(run)
    mending, examiner = Mending.objects.get(job=job), Examiner(survey.against)
    previewed = fixable(survey, mending.rule).filter(pk__lte=job.params["last"])
    for examination in _in_turn(run, Examination.objects.filter(pk__in=previewed.values("examination"))):
        before = marc_in(examination)
        findings = [restored(stored) for stored in previewed.filter(examination=examination).order_by("pk")]
        fixed = _with_fixes(before, findings, examiner, examination.record)
        with run.batch():
            if is_changed := _replace(examination, _digest(before), fixed, job.owner):
                after = _digest(marc_in(examination))
                Mended.objects.create(
                    mending=mending, examination=examination, before=marcjson.to_dict(before), after=after
                )
            _note(run, examination, is_changed)
        _check_again(run, examination, survey, examiner)


def undo(run: Run) -> None:
    """A record that has changed since is left as it is."""
    job, survey = run.job, survey_of(run)
    mended, examiner = Mending.objects.get(undoing=job).records.all(), Examiner(survey.against)
    for examination in _in_turn(run, Examination.objects.filter(pk__in=mended.values("examination"))):
        was = mended.get(examination=examination)
        with run.batch():
            _note(run, examination, _replace(examination, was.after, marcjson.from_dict(was.before), job.owner))
        _check_again(run, examination, survey, examiner)


def _in_turn(run: Run, examinations: QuerySet[Examination]) -> Iterator[Examination]:
    """Each as it is when its turn comes."""
    for pks in keys_in_order(examinations, FETCHED, run.job.memo.get("after", 0)):
        for pk in pks:
            yield from Examination.objects.select_related("record__revision").filter(pk=pk)


def _with_fixes(
    marc: pymarc.Record, findings: Iterable[RecordFinding], examiner: Examiner, record: Record | None
) -> pymarc.Record:
    findings = list(findings)
    for _round in range(MOST_ROUNDS):
        leader, outdated = str(marc.leader), set()
        for finding in findings:
            is_stale = finding.fix and finding.fix.leader and str(marc.leader) != leader
            if finding.fix and not is_stale and (fixed := finding.fix.applied(marc)):
                marc = fixed
            else:
                outdated.add((finding.rule, finding.tag, finding.part))
        if not outdated:
            break
        findings = [f for f in examiner.findings(marc, record) if f.fix and (f.rule, f.tag, f.part) in outdated]
    return marc


def _replace(examination: Examination, expected: str, marc: pymarc.Record, author: User | None) -> bool:
    """Unless the record is no longer as expected, or is in the bin."""
    if examination.record_id:
        examination.record = Record.objects.select_for_update().get(pk=examination.record_id)
    record = examination.record
    if (record and record.deleted_at) or _digest(marc_in(examination)) != expected or _digest(marc) == expected:
        return False
    if record:
        storing.replace_marc(record, marc, author)
        record.refresh_from_db()
    else:
        examination.marc, examination.title, examination.stamp = marcjson.to_dict(marc), title_of(marc), ""
        examination.save()
    return True


def _note(run: Run, examination: Examination, is_changed: bool) -> None:
    memo, count = run.job.memo, "changed" if is_changed else "left"
    memo["after"], memo[count] = examination.pk, memo.get(count, 0) + 1
    run.job.done += 1


def _check_again(run: Run, examination: Examination, survey: Survey, examiner: Examiner) -> None:
    if examination.record:
        examination = Examination(record=examination.record, against=examination.against)
    checked = examined(examination, survey, examiner)
    with run.batch():
        store([checked])


def _digest(marc: pymarc.Record) -> str:
    """Without what any save changes: the lengths, the status and the time."""
    lines = [field_to_line(field) for field in marc.fields if field.tag != "005"]
    leader = str(marc.leader)
    return sha256(repr([leader[6:12], leader[17:], lines]).encode()).hexdigest()[:32]

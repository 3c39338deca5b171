"""What can be done with a file. Each step may be asked for twice, as by a double click, and is done once."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import timedelta

from django.db import transaction
from django.db.models import Q
from django.utils import timezone

from catalog.importing import tasks, undoing
from catalog.jobs import running
from catalog.models import ImportFile, Job, User
from profiles.messages import Message

#: How long the bytes of a file that is not being stored are kept.
KEPT = timedelta(days=7)


def begin_analysis(file: ImportFile, format: str, encoding: str) -> None:
    with _locked(file):
        if file.digest and not file.storing:
            if file.analysis:
                running.cancel(file.analysis)
                running.start(tasks.clear_away, None, analysis=file.analysis_id)
            file.format, file.encoding = format, encoding
            file.analysis = _reading_job(tasks.analyse, file, file.owner)


def begin_storing(file: ImportFile, user: User | None, template: str, duplicates: str) -> None:
    with _locked(file):
        if file.digest and not file.storing:
            file.template, file.duplicates = template, duplicates
            file.storing = _reading_job(tasks.store, file, user)


def resume(file: ImportFile) -> None:
    with _locked(file):
        if file.job and (file.digest or file.undoing):
            running.resume(file.job)


def begin_undoing(file: ImportFile, user: User | None) -> None:
    with _locked(file):
        if file.storing and not file.undoing:
            running.cancel(file.storing)
            file.undoing = running.start(undoing.undo, user, undoing.stored_by(file).count(), file=file.pk)


def discard(file: ImportFile) -> Job | None:
    """Give up its bytes, and the file itself unless storing has begun. Gives the job that clears them away."""
    with _locked(file):
        if file.storing and file.storing.is_active:
            return None
        if file.analysis:
            running.cancel(file.analysis)
        file.digest = ""
        return running.start(tasks.clear_away, None, analysis=file.analysis_id, file=file.pk)


def discard_forgotten() -> None:
    old = ImportFile.objects.filter(Q(storing=None) | ~Q(digest=""), created_at__lt=timezone.now() - KEPT)
    for file in old:
        discard(file)


def summary(counts: dict[str, int]) -> list[Message]:
    said = [
        Message(
            "Bibliographic records added: %(records)s. Authority records added: %(authorities)s. "
            "Already here: %(held)s. Skipped: %(skipped)s.",
            records=counts.get("new", 0),
            authorities=counts.get("authorities", 0),
            held=counts.get("held", 0),
            skipped=counts.get("faulty", 0),
        )
    ]
    if replaced := counts.get("replaced"):
        said.append(Message("Records replaced: %(count)s.", count=replaced))
    if duplicates := counts.get("duplicate"):
        said.append(Message("Duplicates left out: %(count)s.", count=duplicates))
    return said


@contextmanager
def _locked(file: ImportFile) -> Iterator[None]:
    with transaction.atomic():
        file.refresh_from_db(from_queryset=ImportFile.objects.select_for_update())
        yield
        file.save()


def _reading_job(task: Callable[[running.Run], None], file: ImportFile, user: User | None) -> Job:
    """Its progress is in records once an analysis has counted them, and until then in bytes."""
    is_counted = task is tasks.store and file.analysis is not None and file.analysis.is_done
    total = file.analysis.memo["position"] if is_counted and file.analysis else file.size
    reading = {"format": file.format, "encoding": file.encoding, "is_counted": is_counted}
    return running.start(task, user, total, file=file.pk, **reading)

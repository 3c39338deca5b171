"""The job that takes an import back, from its last record to its first."""

from collections.abc import Collection, Iterator

from django.db.models import QuerySet
from django.utils import timezone

from catalog.authorities.file import drop_unused
from catalog.importing.intake import MOST_SINGLY, digest_of
from catalog.importing.judging import Outcome
from catalog.importing.tasks import forget_bytes, wait_for_other_imports
from catalog.jobs.running import Run
from catalog.jobs.stored_messages import to_json
from catalog.models import Authority, Copy, Delivery, Draft, ImportEntry, ImportFile, Record, Revision, Use
from catalog.records.change import Change, changing
from catalog.records.received import await_again, wake_records_naming
from catalog.search import index
from catalog.serializers import marcjson
from profiles.marc21.authority import new_authority
from profiles.messages import Message

BATCH = 100
#: An entry that is left as it is, and why.
Left = tuple[ImportEntry, Message]


def stored_by(file: ImportFile) -> QuerySet[ImportEntry]:
    return ImportEntry.objects.filter(job=file.storing_id or 0, outcome__in=[Outcome.NEW, Outcome.REPLACED])


def undo(run: Run) -> None:
    job = run.job
    file = ImportFile.objects.get(pk=job.params["file"])
    entries = stored_by(file).order_by("-position")
    while batch := list(entries.filter(position__lt=job.memo.get("before", 2**31 - 1))[:BATCH]):
        singly = [at for at, entry in enumerate(batch) if entry.outcome == Outcome.REPLACED]
        batch = batch[: singly[MOST_SINGLY]] if len(singly) > MOST_SINGLY else batch
        with run.batch():
            wait_for_other_imports()
            with changing(job.owner) as change:
                left = list(_undo(change, batch))
            ImportEntry.objects.bulk_create(
                ImportEntry(
                    job=job,
                    position=entry.position,
                    outcome=Outcome.LEFT,
                    title=entry.title,
                    remark=to_json(why),
                    record=entry.record,
                    authority=entry.authority,
                )
                for entry, why in left
            )
            job.done += len(batch)
            job.memo.update(before=batch[-1].position, left=job.memo.get("left", 0) + len(left))
    forget_bytes(run, file.pk)


def _undo(change: Change, batch: list[ImportEntry]) -> Iterator[Left]:
    """Replacements go first, since one may have replaced a record that the same file added."""
    for entry in batch:
        if entry.outcome == Outcome.REPLACED:
            yield from (_restore_record if entry.record else _restore_authority)(change, entry)
    added = [entry for entry in batch if entry.outcome == Outcome.NEW]
    yield from _remove_records(change, {entry.record: entry for entry in added if entry.record})
    yield from _remove_authorities(change, {entry.authority: entry for entry in added if entry.authority})


def _restore_record(change: Change, entry: ImportEntry) -> Iterator[Left]:
    assert entry.memo
    for record in Record.objects.with_revision().filter(pk=entry.record or 0):
        if _is_edited(record, entry):
            yield entry, _edited()
        else:
            earlier, record.source = record.revisions.get(number=entry.memo["revision"]), entry.memo["source"]
            change.write(record, earlier.marc_record(), earlier.profile_version, earlier.answers_document())
            await_again([record])


def _remove_records(change: Change, entries: dict[int, ImportEntry]) -> Iterator[Left]:
    records = Record.objects.with_revision().defer("revision__marc").select_for_update(of=["self"]).in_bulk(entries)
    reasons = {pk: _edited() for pk, record in records.items() if _is_edited(record, entries[pk])} | _in_use(records)
    for pk, why in reasons.items():
        yield entries[pk], why
        del records[pk]
    uses = list(Use.objects.filter(record__in=records).values_list("authority", "authority__key"))
    Record.objects.filter(pk__in=records).only("pk").delete()
    index.remove(*records)
    names = {name for record in records.values() for name in (record.control_number, record.work_key) if name}
    wake_records_naming(change, names | {key for _, key in uses})
    drop_unused({pk for pk, _ in uses})


def _in_use(pks: Collection[int]) -> dict[int, Message]:
    """Those that something else would be lost with."""
    drafted = Draft.objects.filter(base__record__in=pks).values_list("base__record", flat=True)
    shelved = Copy.objects.filter(record__in=pks).values_list("record", flat=True)
    sent = Delivery.objects.filter(record__in=pks, held=True).values_list("record", flat=True)
    return (
        dict.fromkeys(sent, Message("It has been sent to a destination."))
        | dict.fromkeys(shelved, Message("It has been given copies."))
        | dict.fromkeys(drafted, Message("Someone has it open in a draft."))
    )


def _is_edited(record: Record, entry: ImportEntry) -> bool:
    """A record that has been changed and changed back, as undoing a later import does, is as it was."""
    if record.current.number == entry.revision:
        return False
    written = Revision.objects.get(record=record, number=entry.revision or 0)
    return bool(written.marc != record.current.marc)


def _restore_authority(change: Change, entry: ImportEntry) -> Iterator[Left]:
    assert entry.memo
    for authority in Authority.objects.filter(pk=entry.authority or 0):
        if digest_of(authority.marc) != entry.memo["digest"]:
            yield entry, _edited()
        else:
            authority.origin = entry.memo["origin"]
            change.file.save(authority, marcjson.from_dict(entry.memo["marc"]), as_received=True)
            drop_unused([authority.pk])


def _remove_authorities(change: Change, entries: dict[int, ImportEntry]) -> Iterator[Left]:
    """A heading that a record has stays, as if it had come with that record."""
    unchanged = []
    for pk, marc in Authority.objects.filter(pk__in=entries).values_list("pk", "marc"):
        if digest_of(marc) == (entries[pk].memo or {})["digest"]:
            unchanged.append(pk)
        else:
            yield entries[pk], _edited()
    found = Authority.objects.filter(pk__in=unchanged)
    wake_records_naming(change, set(found.values_list("key", flat=True)))
    found.update(origin=Authority.Origin.RECORD)
    drop_unused(unchanged)
    for authority in found:
        agency, is_series = change.file.library.agency, authority.kind == Authority.Kind.SERIES
        change.file.save(authority, new_authority(authority.heading, agency, timezone.localdate(), series=is_series))


def _edited() -> Message:
    return Message("It has been changed since.")

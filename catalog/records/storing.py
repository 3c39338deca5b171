"""Finishing, editing and binning records. Each is one transaction, with all that follows from it."""

import pymarc
from django.db import transaction
from django.utils import timezone

from catalog.authorities.correcting import correct, reheaded
from catalog.authorities.finding import by_key
from catalog.authorities.homonyms import Identified, follows_its_record
from catalog.authorities.usage import works_in
from catalog.links.consulting import Consultation
from catalog.models import Authority, Record, Revision, User
from catalog.records.change import Change, changing, slots_in_revision, slots_of
from catalog.records.revisions import numbered_record, set_control, stamp, summarise
from catalog.search import index
from profiles.answers.document import AnswersDocument
from profiles.answers.editing import Editor
from profiles.document.schema import Profile
from profiles.engine.analytic import described_apart, split
from profiles.engine.compose import compose
from profiles.engine.decompose import decompose
from profiles.engine.fitting import OWN_TAGS
from profiles.engine.merge import replaced
from profiles.headings.homonyms import told_apart
from profiles.headings.slots import Slot, slots_in
from profiles.marc21.headings import Heading
from profiles.models import ProfileVersion


def store_records(
    version: ProfileVersion, document: AnswersDocument, author: User | None, edited: Record | None = None
) -> list[Record]:
    """Store every record that a document describes, all or none. The first revises `edited`, if there is one."""
    profile, document = version.policy.template(document.template).profile, document.model_copy(deep=True)
    with changing(author) as change:
        library, consultation = change.file.library, Consultation(profile, document, edited)
        consultation.tell_works_apart(for_good=True)
        document.picked = None
        for rival, heading in rivals_renamed(profile, consultation.works):
            correct(change, rival, reheaded(rival, heading), but=edited)
        records = [edited] if edited else []
        # The records of a pack name each other, so all are numbered before any is composed.
        while len(records) < max(len(described_apart(profile, document)), 1):
            records.append(numbered_record(library))
        for record, own in zip(records, split(profile, document, [r.control_number for r in records]), strict=True):
            if record is edited:
                _edit(change, record, own, version)
                continue
            Consultation(profile, own, None).follow_relations()
            marc = compose(profile, own).record()
            set_control(marc, "001", record.control_number)
            set_control(marc, "003", library.agency)
            stamp(marc)
            record.due = True
            change.write(record, marc, version, own)
            _describe_works(change, [], slots_of(record))
    for record in records:
        record.refresh_from_db()
    return records


def revise_record(
    record: Record, document: AnswersDocument, author: User | None, version: ProfileVersion | None = None
) -> bool:
    """Apply what the new answers change. With the same answers nothing is stored, and this returns False."""
    with changing(author) as change:
        revised = _edit(change, record, document.model_copy(deep=True), version or record.current.profile_version)
    record.refresh_from_db()
    return revised


def replace_marc(record: Record, marc: pymarc.Record, author: User | None) -> bool:
    """A new revision with these fields, and with answers to match if it has any. False if it has them already."""
    current = record.current
    stored, document = current.marc_record(), current.answers_document()
    if (marc := replaced(stored, marc, OWN_TAGS)) is stored:
        return False
    if not record.is_unread:
        document = decompose(current.template, marc, start=document)
    with changing(author) as change:
        record.due = True
        stamp(marc)
        change.write(record, marc, current.profile_version, document)
    record.refresh_from_db()
    return True


def restore_revision(record: Record, revision: Revision, author: User | None) -> bool:
    """A new revision with an earlier one's fields, answers and profile version. False if it has them already."""
    current, document = record.current, revision.answers_document()
    stored = current.marc_record()
    marc = replaced(stored, revision.marc_record(), OWN_TAGS)
    if marc is stored and (revision.document, revision.profile_version) == (current.document, current.profile_version):
        return False
    with changing(author) as change:
        before, after = slots_of(record), slots_in_revision(revision)
        _follow_renaming(change, record, works_in(before, stored), works_in(after, marc))
        for number in _numbers(before) - _numbers(after):
            _unlink(change, number, record)
        record.due |= marc is not stored
        stamp(marc)
        change.write(record, marc, revision.profile_version, document)
        Revision.objects.filter(pk=record.current.pk).update(restores=revision.number)
        _describe_works(change, before, after)
    record.refresh_from_db()
    return True


def move_to_bin(record: Record, author: User | None = None) -> None:
    with changing(author) as change:
        Record.objects.filter(pk=record.pk).update(deleted_at=timezone.now())
        index.remove(record.pk)
        change.look_round(record)


def restore_from_bin(record: Record, author: User | None = None) -> None:
    with changing(author) as change:
        _take_from_bin(change, record)


@transaction.atomic
def register_earlier_records() -> None:
    """Enter the headings and links of records stored before there was an authority file. None of them changes."""
    change = Change(None)
    for pk in list(Record.objects.filter(work_key=None).order_by("pk").values_list("pk", flat=True)):
        record = Record.objects.with_revision().get(pk=pk)
        marc = record.current.marc_record()
        summarise(record, marc)
        record.save(update_fields=["cited_title", "carrier", "work_key"])
        if not record.deleted_at:
            index.put(record.pk, marc)
        change.register(record, marc)
        _describe_works(change, [], slots_of(record))


def rivals_renamed(profile: Profile, works: list[Identified]) -> list[tuple[Authority, Heading]]:
    """The established works that need a qualifier once these are stored, each with its new heading."""
    renamed = {
        rival: told_apart(profile, work.slot.path, rival.heading, rival.facts, work.slot.traits)
        for work in works
        for rival in work.rivals
        if rival.origin != Authority.Origin.IMPORTED
    }
    taken = by_key(heading.key for heading in renamed.values())
    return [(rival, heading) for rival, heading in renamed.items() if heading.key not in taken]


def _edit(change: Change, record: Record, document: AnswersDocument, version: ProfileVersion) -> bool:
    current, before = record.current, slots_of(record)
    profile = version.policy.template(document.template).profile
    after = slots_in(current.linking_profile if version == current.profile_version else profile, document)
    _follow_renaming(
        change, record, works_in(before, current.marc_record()), works_in(after, compose(profile, document).record())
    )
    for number in _numbers(before) - _numbers(after):
        _unlink(change, number, record)
    if not change.revise(record, document, version):
        return False
    _describe_works(change, before, after)
    if record.deleted_at:
        _take_from_bin(change, record)
    return True


def _take_from_bin(change: Change, record: Record) -> None:
    Record.objects.filter(pk=record.pk).update(deleted_at=None)
    index.put(record.pk, record.current.marc_record())
    change.look_round(record)


def _follow_renaming(change: Change, record: Record, before: list[Heading], after: list[Heading]) -> None:
    """A work that no other record embodies is called what its record calls it, and so stays related."""
    was, now = ({work.key: work for work in works} for works in (before, after))
    gone, come = [key for key in was if key not in now], [now[key] for key in now if key not in was]
    for key, new in zip(gone, come, strict=True) if len(gone) == len(come) else ():
        held = by_key([key, new.key])
        if held.keys() == {key} and follows_its_record(held[key]) and not new.extends(was[key]):
            correct(change, held[key], reheaded(held[key], new), but=record)


def _describe_works(change: Change, before: list[Slot], after: list[Slot]) -> None:
    earlier = {slot.path: slot for slot in before}
    works = [(slot, slot.heading.key) for slot in after if slot.rule.embodied and slot.heading]
    established = by_key(key for _, key in works)
    for slot, key in works:
        if work := established.get(key):
            old = earlier.get(slot.path)
            # Only of a work that the entry named before can the record take back what it said.
            old = old if old and old.heading and (old.heading.key == key or follows_its_record(work)) else None
            traits, was = _traits(slot), _traits(old) if old else {}
            changed = {name: text for name, text in traits.items() if was.get(name, text) != text}
            work.traits = traits | work.traits | changed
            work.save(update_fields=["traits"])
            change.file.describe(work, old.fields if old else [], slot.fields)


def _traits(slot: Slot) -> dict[str, str]:
    return slot.traits | ({"language": language} if (language := slot.text(slot.rule.language)) else {})


def _numbers(slots: list[Slot]) -> set[str]:
    return {slot.answer("number") for slot in slots if slot.links_to == "record"}


def _unlink(change: Change, number: str, record: Record) -> None:
    """Where both records state a relation, as those of a pack do, it is still only one."""
    if other := Record.objects.with_revision().filter(control_number=number).first():
        editor = Editor(other.current.profile, other.current.answers_document())
        for slot in reversed(slots_of(other)):
            if _numbers([slot]) == {record.control_number}:
                editor.remove(slot.path)
        change.revise(other, editor.document)

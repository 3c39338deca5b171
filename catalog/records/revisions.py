"""Writing one revision, with what lists and searches keep of it."""

from itertools import count

import pymarc
from django.utils import timezone

from catalog.exchange.waiting import note_revision
from catalog.models import Library, Record, Revision, User
from catalog.records.summary import citation_of, heading_of, title_and_imprint
from catalog.search import index
from catalog.serializers import marcjson
from profiles.answers.document import AnswersDocument
from profiles.engine.merge import CORRECTED
from profiles.marc21.access_points import main_work
from profiles.marc21.records import insert_fields, system_number
from profiles.models import ProfileVersion


def numbered_record(library: Library) -> Record:
    record = Record.objects.create()
    # An imported record keeps its number, which may look like one of ours.
    numbers = (f"{library.number_prefix}{record.pk:06d}{f'-{again}' if again else ''}" for again in count())
    record.control_number = next(n for n in numbers if not Record.objects.filter(control_number=n).exists())
    record.save()
    return record


def add_revision(
    record: Record, marc: pymarc.Record, version: ProfileVersion, document: AnswersDocument, author: User | None
) -> None:
    previous = record.revision
    record.revision = Revision.objects.create(
        record=record,
        number=record.revision.number + 1 if record.revision else 1,
        marc=marcjson.to_dict(marc),
        profile_version=version,
        document=document.as_json(),
        author=author,
    )
    summarise(record, marc)
    record.save()
    note_revision(record, previous)
    if not record.deleted_at:
        index.put(record.pk, marc)


def summarise(record: Record, marc: pymarc.Record) -> None:
    revision, work = record.current, main_work(marc)
    record.title, record.imprint = title_and_imprint(marc, revision.profile.display)
    record.heading = heading_of(marc)
    record.cited_title, record.carrier = citation_of(marc, revision.linking_profile, revision.answers_document())
    record.work_key = work.key if work else ""


def stamp(marc: pymarc.Record, corrected: bool = False) -> None:
    set_control(marc, "005", f"{timezone.localtime():%Y%m%d%H%M%S}.0")
    if corrected:
        marc.leader.record_status = CORRECTED


def note_former_number(marc: pymarc.Record) -> None:
    """The number that a record came with goes to 035."""
    former = system_number(marc)
    if former and all(field.get("a") != former for field in marc.get_fields("035")):
        marc.add_ordered_field(pymarc.Field("035", pymarc.Indicators(" ", " "), [pymarc.Subfield("a", former)]))


def set_control(marc: pymarc.Record, tag: str, data: str) -> None:
    marc.remove_fields(tag)
    insert_fields(marc, tag, [pymarc.Field(tag, data=data)] if data else [])

"""Storing many records as they came, with no answers. It does what `Change.write` does, in a few queries for all."""

import json
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import count

import pymarc
from django.db.models import Q
from django.utils import timezone

from catalog.authorities.batch import Drafted, Wanted, establish_all, pks_by_key
from catalog.authorities.file import drop_unused
from catalog.authorities.usage import embodied_languages
from catalog.exchange.waiting import await_records
from catalog.links.stating import received_relations
from catalog.models import Authority, Destination, Link, Record, Revision, Use
from catalog.records import rows
from catalog.records.change import Change
from catalog.records.revisions import note_former_number, set_control
from catalog.records.summary import cited, heading_of, said_by, title_and_imprint
from catalog.search import index
from catalog.search.keys import control
from catalog.serializers import marcjson
from profiles.answers.document import AnswersDocument
from profiles.document.schema import Profile
from profiles.headings.works import described_in
from profiles.marc21.access_points import access_points, implied_work
from profiles.marc21.heading_parts import work_facts
from profiles.models import ProfileVersion

LONGEST_NUMBER = 40
_TRAITS = ("year", "language", "director", "company")


@dataclass
class Filing:
    """A template that records are stored under."""

    template: str
    version: ProfileVersion
    #: By a user. Otherwise a record that is opened gets the template that reads it best.
    is_chosen: bool = False

    @cached_property
    def document(self) -> AnswersDocument:
        return AnswersDocument.parse(
            {"template": self.template} | ({"template_chosen": True} if self.is_chosen else {})
        )

    @cached_property
    def profile(self) -> Profile:
        return self.version.policy.template(self.template).profile

    @cached_property
    def citation(self) -> tuple[str, str]:
        revision = Revision(profile_version=self.version, document=self.document.as_json())
        return said_by(revision.linking_profile, self.document)

    @cached_property
    def stored_document(self) -> object:
        return rows.Encoded(json.dumps(self.document.as_json()))


class Received:
    """Making one does the work that needs no database, and so no lock."""

    #: Its key, once it is stored.
    pk: int

    def __init__(self, marc: pymarc.Record, fields: str, source: str, filing: Filing, keys: Iterable[str]) -> None:
        """`fields` are the record's, as JSON, `source` is their digest, and `keys` are its numbers."""
        self.marc, self.filing = marc, filing
        self.stored, self.entry = marcjson.to_text(marc, fields), index.entry_of(marc, keys)
        self.number = control(marc, "001")
        #: The record that it is to be the next revision of, if any.
        self.replaces: Record | None = None
        self.revision = 1
        self.points = list(access_points(marc))
        self.implied = implied_work(marc)
        work = self.implied or next((p.heading for p in self.points if p.field.tag in ("130", "240")), None)
        self.work_key = work.key if work else ""
        self.wanted: dict[str, Wanted] = {}
        for point in self.points:
            for heading in point.heading.chain:
                if heading.key not in self.wanted:
                    self.wanted[heading.key] = Wanted(heading, marc, point.field)
        self.embodied = embodied_languages([self.implied] if self.implied else [], self.points)
        cited_title, carrier = cited(marc, filing.citation, has_answers=False)
        title, imprint = title_and_imprint(marc, filing.profile.display)
        self.summary = {
            "title": title,
            "heading": heading_of(marc),
            "imprint": imprint,
            "cited_title": cited_title,
            "carrier": carrier,
            "work_key": self.work_key,
            "source": source,
        }


def wanted_by(batch: Sequence[Received]) -> dict[str, Wanted]:
    """Each heading, from the first record that has it."""
    wanted: dict[str, Wanted] = {}
    for item in reversed(batch):
        wanted |= item.wanted
    return wanted


def store_received(change: Change, batch: Sequence[Received], drafted: Mapping[str, Drafted]) -> None:
    """No two of them may replace the same record."""
    if not batch:
        return
    once_used = _clear(change, [item.replaces for item in batch if item.replaces])
    authorities, arrived = establish_all(change.file, wanted_by(batch), drafted)
    authorities |= pks_by_key({item.work_key for item in batch} - authorities.keys())
    _number(change, batch)
    _write(change, batch)
    index.put_all({item.pk: item.entry for item in batch})
    _register(batch, authorities)
    _describe_works(change, [item for item in batch if item.work_key in authorities])
    _look_round(change, batch, arrived)
    drop_unused(once_used)


def wake_records_naming(change: Change, targets: Collection[str]) -> None:
    """Have the change look at the records whose answers name these numbers or headings."""
    for some in rows.in_turns(targets):
        naming = Link.objects.filter(Q(target__in=some) | Q(author__in=some)).values_list("source", flat=True)
        for pks in rows.in_turns(set(naming)):
            for record in Record.objects.answered().filter(pk__in=pks):
                change.look_round(record)


def await_again(records: Collection[Record]) -> None:
    """What comes in is not due for export, but a destination that follows a record must hear that it changed."""
    for destination in Destination.objects.all():
        await_records(destination, destination.deliveries.filter(record__in=records).values_list("record", flat=True))


def _clear(change: Change, replaced: list[Record]) -> set[int]:
    """Take away what their present revisions gave. Gives the headings that those used."""
    if not replaced:
        return set()
    for record in replaced:
        if not record.is_unread:
            change.look_round(record)
    await_again(replaced)
    index.remove(*(record.pk for record in replaced))
    wake_records_naming(change, {record.work_key for record in replaced if record.work_key})
    uses = Use.objects.filter(record__in=replaced)
    once_used = set(uses.values_list("authority", flat=True))
    uses.delete()
    Link.objects.filter(source__in=replaced).delete()
    # Else a work that is established now would count them among its editions.
    Record.objects.filter(pk__in=[record.pk for record in replaced]).update(work_key="")
    return once_used


def _number(change: Change, batch: Sequence[Received]) -> None:
    """Give each its key. It keeps its own number if that is free."""
    library, new = change.file.library, [item for item in batch if not item.replaces]
    taken = _taken([item.number for item in new])
    unnumbered = []
    for item, pk in zip(new, rows.reserve(Record, len(new)), strict=True):
        item.pk = pk
        if 0 < len(item.number) <= LONGEST_NUMBER and item.number not in taken:
            taken.add(item.number)
        else:
            unnumbered.append(item)
    ours = [f"{library.number_prefix}{item.pk:06d}" for item in unnumbered]
    taken |= _taken(ours)
    for item, number in zip(unnumbered, ours, strict=True):
        if number in taken:
            others = (f"{number}-{again}" for again in count(1))
            number = next(other for other in others if other not in taken and not _taken([other]))
        _renumber(item, number, library.agency)
    for item in batch:
        if record := item.replaces:
            item.pk, item.revision = record.pk, record.current.number + 1
            if item.number != record.control_number:
                _renumber(item, record.control_number, control(record.current.marc_record(), "003"))


def _taken(numbers: list[str]) -> set[str]:
    found = (Record.objects.filter(control_number__in=some) for some in rows.in_turns(numbers))
    return {number for some in found for number in some.values_list("control_number", flat=True)}


def _renumber(item: Received, number: str, agency: str) -> None:
    marc = item.marc
    note_former_number(marc)
    set_control(marc, "001", number)
    set_control(marc, "003", agency)
    item.number, item.stored, item.entry = number, marcjson.to_text(marc), index.entry_of(marc)


def _write(change: Change, batch: Sequence[Received]) -> None:
    now, new, replaced, revisions = timezone.now(), [], {}, []
    for item, revision in zip(batch, rows.reserve(Revision, len(batch)), strict=True):
        row = item.summary | {"control_number": item.number, "revision_id": revision, "updated_at": now}
        if item.replaces:
            replaced[item.pk] = row
        else:
            new.append(row | {"id": item.pk})
        revisions.append(
            {
                "id": revision,
                "record_id": item.pk,
                "number": item.revision,
                "marc": rows.Encoded(item.stored),
                "profile_version_id": item.filing.version.pk,
                "document": item.filing.stored_document,
                "author_id": change.author and change.author.pk,
            }
        )
    rows.insert(Record, new)
    rows.insert(Revision, revisions)
    rows.update(Record, replaced)


def _register(batch: Sequence[Received], authorities: dict[str, int]) -> None:
    uses, links = [], []
    for item in batch:
        keys = dict.fromkeys([*item.wanted, *([item.implied.key] if item.implied else [])])
        uses += [
            {
                "record_id": item.pk,
                "authority_id": authorities[key],
                "embodies": key in item.embodied,
                "languages": item.embodied.get(key, []),
            }
            for key in keys
            if key in authorities
        ]
        work = authorities.get(item.work_key)
        links += [{"source_id": item.pk} | link for link in received_relations(item.marc, item.points, work)]
    rows.insert(Use, uses)
    rows.insert(Link, links)


def _describe_works(change: Change, batch: list[Received]) -> None:
    """A work takes the year, language and makers that it lacked, and what the policy's set notes say of it."""
    works = Authority.objects.in_bulk({item.work_key for item in batch}, field_name="key")
    for item in batch:
        work, facts = works[item.work_key], work_facts(item.marc)
        heading = item.implied or item.wanted[item.work_key].heading
        slot = described_in(item.filing.profile, item.marc, heading)
        traits = {name: facts[name] for name in _TRAITS if name in facts}
        work.traits = traits | (slot.traits if slot else {}) | work.traits
        if slot:
            change.file.describe(work, [], slot.fields)
    rows.update(Authority, {work.pk: {"traits": work.traits} for work in works.values()})


def _look_round(change: Change, batch: Sequence[Received], arrived: set[str]) -> None:
    """The relations that a record comes with change no other, so only those that answers state are followed."""
    names = {item.pk: {item.number, *item.embodied} for item in batch}
    every = {name for own in names.values() for name in own}
    wake_records_naming(change, every | arrived)
    named = {
        target
        for some in rows.in_turns(every)
        for target in Link.objects.filter(target__in=some).exclude(reciprocal="").values_list("target", flat=True)
    }
    for pks in rows.in_turns(pk for pk, own in names.items() if own & named):
        for record in Record.objects.filter(pk__in=pks):
            change.look_round(record)

"""One change to the catalogue, and all that follows from it in other records."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

import pymarc
from django.db import transaction
from django.db.models import Q

from catalog.authorities.file import AuthorityFile, drop_unused
from catalog.authorities.usage import note_uses, works_in
from catalog.links.consulting import Consultation
from catalog.links.stating import links_in, links_received, neighbours
from catalog.models import Authority, Draft, Link, Record, Revision, User
from catalog.records.revisions import add_revision, stamp
from profiles.answers.document import AnswersDocument
from profiles.engine.compose import compose
from profiles.engine.fitting import OWN_TAGS
from profiles.engine.merge import merge, replaced
from profiles.headings.slots import Slot, slots_in
from profiles.marc21.mnemonic import field_to_line
from profiles.models import ProfileVersion

# A change reaches the records related to it, and they stop it. More rounds than a few would be a fault.
MAX_ROUNDS = 20


@contextmanager
def changing(author: User | None) -> Iterator["Change"]:
    """All of it is stored, the other records too, or none."""
    with transaction.atomic():
        change = Change(author)
        yield change
        change.settle()


def slots_of(record: Record) -> list[Slot]:
    return slots_in_revision(record.current)


def slots_in_revision(revision: Revision) -> list[Slot]:
    """As typed, so that a link to a record in the bin is still a link."""
    if not revision.has_answers:
        return []
    document = revision.answers_document()
    document.known = {path: answer for path, answer in (document.known or {}).items() if answer}
    return slots_in(revision.linking_profile, document)


def edited(revision: Revision, after: pymarc.Record, is_received: bool) -> pymarc.Record:
    """The revision's record with the difference that new answers make. `after` is what they compose."""
    stored = revision.marc_record()
    if revision.record.is_unread and is_received:
        return replaced(stored, after, OWN_TAGS)
    before = compose(revision.profile, revision.answers_document()).record()
    # Answers that were read from a record give all of it, in its own order.
    if is_received and replaced(stored, before, OWN_TAGS) is stored:
        return replaced(stored, after, OWN_TAGS)
    return merge(stored, before, after)


class Change:
    def __init__(self, author: User | None) -> None:
        self.author = author
        self.file = AuthorityFile()
        self._to_look_at: set[int] = set()
        self._once_used: set[int] = set()

    def write(self, record: Record, marc: pymarc.Record, version: ProfileVersion, document: AnswersDocument) -> None:
        if record.revision:
            self.look_round(record)
            self._once_used.update(record.uses.values_list("authority", flat=True))
        add_revision(record, marc, version, document, self.author)
        self.register(record, marc)

    def register(self, record: Record, marc: pymarc.Record) -> dict[str, Authority]:
        """Store the headings that a record uses and the relations that it states."""
        slots = slots_of(record)
        used = note_uses(self.file, record, marc, slots)
        links = list(
            links_received(marc, record.current.document.get("linked", []), used.get(record.work_key or ""))
            if record.is_unread
            else links_in(slots, works_in(slots, marc), used)
        )
        for link in links:
            link.source = record
        record.links.all().delete()
        Link.objects.bulk_create(links)
        self.look_round(record)
        return used

    def look_round(self, record: Record) -> None:
        self._to_look_at |= {record.pk, *neighbours(record)}

    def revise(
        self,
        record: Record,
        document: AnswersDocument,
        version: ProfileVersion | None = None,
        mend: Callable[[pymarc.Record], pymarc.Record] | None = None,
    ) -> bool:
        """Apply what the new answers change, and then `mend`. If nothing changes, nothing is stored."""
        current = record.current
        version, stored = version or current.profile_version, current.marc_record()
        profile = version.policy.template(document.template).profile
        linking = current.linking_profile if version == current.profile_version else profile
        Consultation(linking, document, record).follow_relations()
        marc, before = stored, current.answers_document()
        if differs := document != before or version != current.profile_version:
            marc = edited(current, compose(profile, document).record(), document.received is not None)
        mended = mend(marc) if mend else marc
        is_mended = [*map(field_to_line, mended.fields)] != [*map(field_to_line, marc.fields)] if mend else False
        if not (differs or is_mended):
            return False
        record.due |= mended is not stored
        stamp(mended, corrected=is_mended)
        self.write(record, mended, version, document)
        return True

    def revise_unasked(
        self,
        record: Record,
        document: AnswersDocument,
        version: ProfileVersion | None = None,
        mend: Callable[[pymarc.Record], pymarc.Record] | None = None,
    ) -> bool:
        """For what reaches the record's open drafts as well, and so is no conflict with them."""
        previous = record.current
        revised = self.revise(record, document, version, mend)
        if revised:
            Draft.objects.filter(base=previous).update(base=record.current)
        return revised

    def settle(self) -> None:
        for _round in range(MAX_ROUNDS):
            if not (self._to_look_at or self.file.arrived):
                return drop_unused(self._once_used)
            arrived, self.file.arrived = self.file.arrived, set()
            waiting = Link.objects.filter(Q(target__in=arrived) | Q(author__in=arrived)).values_list(
                "source", flat=True
            )
            pks, self._to_look_at = self._to_look_at | set(waiting), set()
            for pk in sorted(pks):
                if record := Record.objects.live().with_revision().filter(pk=pk).first():
                    self.revise_unasked(record, record.current.answers_document())
        raise RuntimeError("Records go on changing each other.")

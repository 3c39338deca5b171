"""Correcting or merging a heading: in the authority file, in every record that has it, and in the drafts."""

from contextlib import suppress
from dataclasses import replace
from functools import partial

import pymarc
from django.db.models import QuerySet

from catalog.authorities.file import AuthorityFile, drop, drop_unused
from catalog.models import Authority, Draft, Link, Record
from catalog.models.answered import Answered
from catalog.records.change import Change
from profiles.answers.document import AnswersDocument
from profiles.headings.filling import correct_answers
from profiles.headings.slots import filing_language
from profiles.marc21 import authority as marc21
from profiles.marc21.access_points import corrected, implied_work
from profiles.marc21.heading_parts import Parts, in_direct_order, work_facts
from profiles.marc21.headings import Heading
from profiles.messages import Message, Problem
from profiles.models import ProfileVersion
from profiles.values.words import nonfiling_count


def reheaded(authority: Authority, heading: Heading) -> pymarc.Record:
    return marc21.with_heading(authority.marc_record(), authority.heading, heading)


def affected(authority: Authority, marc: pymarc.Record) -> QuerySet[Record]:
    """The records that would change if this became the authority's record."""
    old, new = authority.heading, marc21.heading_of(marc)
    if _is_reworded(old, new):
        return authority.records()
    if old.is_work and work_facts(authority.marc_record()) != work_facts(marc):
        return Record.objects.filter(uses__authority=authority, uses__embodies=True, source="")
    return Record.objects.none()


def correct(change: Change, authority: Authority, marc: pymarc.Record, but: Record | None = None) -> list[int]:
    """Make `marc` the authority's record. If another has that heading, they become one.

    Gives the records that changed. `but` is one that its own edit is about to change.
    """
    old, new = authority.heading, marc21.heading_of(marc)
    facts = (work_facts(authority.marc_record()), work_facts(marc))
    pks = list(affected(authority, marc).exclude(pk=but.pk if but else 0).order_by("pk").values_list("pk", flat=True))
    reworded, language = _is_reworded(old, new), authority.facts.get("language", "")
    # Before the file changes, since a merge takes the uses of the heading that goes with it.
    for record in Record.objects.filter(pk__in=pks):
        change.look_round(record)
    _replace(change.file, authority, marc)
    if reworded and old.group == "name":
        _follow_maker(pks, old, new)
    for draft in Draft.objects.exclude(base__record=but) if but else Draft.objects.all():
        # One that cannot take the new heading shows it as a look-alike.
        with suppress(Problem):
            version, document = _corrected_answers(draft, draft.title, old, new, facts)
            if document != draft.answers_document():
                draft.profile_version, draft.document = version, document.as_json()
                draft.version, draft.saved_by_page = draft.version + 1, ""
                draft.save()
    changed = []
    for pk in pks:
        record = Record.objects.with_revision().get(pk=pk)
        version, document = record.current.profile_version, record.current.answers_document()
        if not record.is_unread:
            version, document = _corrected_answers(
                record.current, record.title, old, new, facts, implied_work(record.current.marc_record())
            )
        mend = partial(corrected, old=old, new=_filed(new, language, record)) if reworded else None
        if change.revise_unasked(record, document, version, mend):
            changed.append(pk)
        else:
            change.register(record, record.current.marc_record())
    return changed


def objection_to_merging(duplicate: Authority, survivor: Authority) -> Message | None:
    old, new = duplicate.heading, survivor.heading
    if new.extends(old):
        return Message("A heading cannot be merged into itself, or into one that begins with it.")
    if old.group != new.group or (old.is_subdivided and not new.is_subdivided and old.type != new.type):
        return Message("These headings are of different kinds.")
    if old.is_work and getattr(old.creator, "key", "") != getattr(new.creator, "key", ""):
        return Message("These works have different authors. If the authors are one, merge them first.")
    return None


def merge(change: Change, duplicate: Authority, survivor: Authority) -> list[int]:
    """The heading that goes becomes a variant of the one that stays, and its records take that one's facts."""
    added = [*reheaded(duplicate, survivor.heading).fields, marc21.variant_field(duplicate.heading)]
    marc = marc21.completed(survivor.marc_record(), (field for field in added if field.tag > "040"))
    return correct(change, duplicate, marc)


def _is_reworded(old: Heading, new: Heading) -> bool:
    return (old.pieces, old.entry) != (new.pieces, new.entry)


def _replace(file: AuthorityFile, authority: Authority, marc: pymarc.Record) -> None:
    old, new, base = authority.heading, marc21.heading_of(marc), authority.base_id
    twin = Authority.objects.filter(key=new.key).exclude(pk=authority.pk).first()
    if twin:
        twin.traits = authority.traits | twin.traits
        twin.origin = authority.origin if twin.origin == Authority.Origin.RECORD else twin.origin
        file.save(twin, marc21.completed(twin.marc_record(), (field for field in marc.fields if field.tag > "040")))
        Link.objects.filter(work=authority).update(work=twin)
    else:
        file.save(authority, marc)
    for extension in Authority.objects.filter(base=authority) if old.pieces != new.pieces else ():
        _replace(file, extension, marc21.with_heading(extension.marc_record(), old, new))
    if twin:
        drop(authority)
    drop_unused([base] if base else [])


def _follow_maker(pks: list[int], old: Heading, new: Heading) -> None:
    """A work is known by its director or company, under the name as it was credited."""
    was, now = (in_direct_order(name.pieces[0].value, name.type) for name in (old, new))
    for work in Authority.objects.filter(uses__record__in=pks, uses__embodies=True).distinct():
        if was in work.traits.values():
            work.traits = {name: now if text == was else text for name, text in work.traits.items()}
            work.save(update_fields=["traits"])


def _filed(heading: Heading, language: str, record: Record) -> Heading:
    """A title that follows its author has no count of characters to skip, but needs one in a field of its own."""
    if not heading.creator:
        return heading
    languages = [
        language or work_facts(record.current.marc_record()).get("language") or filing_language(record.current.profile)
    ]
    return replace(heading, nonfiling=nonfiling_count(heading.title.pieces[0].value, languages, record.current.profile))


def _corrected_answers(
    answered: Answered,
    title: str,
    old: Heading,
    new: Heading,
    facts: tuple[Parts, Parts],
    implied: Heading | None = None,
) -> tuple[ProfileVersion, AnswersDocument]:
    document = answered.answers_document()
    try:
        correct_answers(answered.linking_profile, document, old, new, facts, implied)
    except Problem as problem:
        message = Message("Nothing has changed, because of “%(title)s”: %(cause)s.", title=title, cause=problem.message)
        raise Problem(message) from None
    return (answered.profile_version if answered.fits(document) else answered.linking_version), document

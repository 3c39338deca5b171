"""Suggesting established headings and other records as they are typed, and putting the one picked into the answers."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from django.utils.translation import gettext as _

from catalog.authorities import finding
from catalog.models import Authority, Record
from catalog.search.query import Search
from catalog.wizard.known_works import link, pick_work
from profiles.answers.editing import Editor
from profiles.document.questions import Question
from profiles.document.schema import Profile
from profiles.headings.filling import can_hold, put_heading
from profiles.headings.slots import slot_at, slots_in
from profiles.marc21.access_points import implied_work
from profiles.marc21.headings import Heading

SHOWN = 8
LOOKED_AT = 60
#: In place of one heading: each that an element's entries look like.
ALL = "all"


@dataclass(frozen=True)
class Suggestion:
    label: str
    detail: str
    do: str


def token_of(picked: Authority | Record) -> str:
    return f"{'a' if isinstance(picked, Authority) else 'r'}{picked.pk}"


def pick_action(path: str, picked: Authority | Record) -> str:
    return f"pick:{path}.{token_of(picked)}"


def suggestions_for(profile: Profile, path: str, query: str, own: Record | None) -> list[Suggestion]:
    question = profile.questions_along(path)[-1]
    if question.link and question.link.to == "record":
        records = [record for record in Search(query)[: SHOWN + 1] if record != own]
        return [_of_record(path, record, record.cited_title) for record in records[:SHOWN]]
    return list(islice(_headings(profile, path, question, query), SHOWN))


def pick(editor: Editor, path: str, token: str, own: Record | None) -> None:
    """Raises LookupError if it cannot go there. What has been merged away meanwhile changes nothing."""
    pk = int(token[1:])
    picked = Record.objects.filter(pk=pk).first() if token[0] == "r" else Authority.objects.filter(pk=pk).first()
    question = editor.profile.questions_along(path)[-1]
    if picked is None:
        return None
    if isinstance(picked, Record) and question.link and question.link.to == "record":
        works = (slot for slot in slots_in(editor.profile, editor.document) if slot.rule.embodied and slot.heading)
        same = next((slot.path for slot in works if slot.heading and slot.heading.key == picked.work_key), "")
        return link(editor, path, picked, same)
    heading = picked.heading if isinstance(picked, Authority) else _work_of(picked)
    if not (question.heading and heading):
        raise LookupError(token)
    if question.heading.embodied and isinstance(picked, Authority):
        return pick_work(editor, path, picked, own)
    facts = picked.facts if isinstance(picked, Authority) and heading.is_work else {}
    slot = slot_at(editor.profile, editor.document, path)
    # A name picked for the author of a title, or a subject for one already subdivided, leaves the rest as it is.
    chain = slot.heading.chain if slot and slot.heading else []
    if len(heading.chain) < len(chain) and (start := chain[len(heading.chain) - 1]).is_work == heading.is_work:
        heading = heading if heading.is_work else chain[-1].rebased(start, heading)
    return put_heading(editor, path, heading, facts)


def _headings(profile: Profile, path: str, question: Question, query: str) -> Iterator[Suggestion]:
    kinds = question.heading.kinds if question.heading else []
    for form in finding.closest_forms(query, kinds, LOOKED_AT):
        authority = form.authority
        if can_hold(profile, path, authority.heading):
            facts = authority.facts if authority.kind == Authority.Kind.WORK else {}
            details = [authority.get_kind_display(), facts.get("year"), facts.get("director")]
            details += [_("also “%(variant)s”") % {"variant": form.text}] if form.is_variant else []
            yield Suggestion(authority.label, " · ".join(filter(None, details)), pick_action(path, authority))
    # A book's work has no authority record until something is related to it.
    records = Search(query)[:SHOWN] if question.link else []
    seen = set(finding.by_key(record.work_key or "" for record in records))
    for record in records:
        if record.work_key not in seen and (work := _work_of(record)) and can_hold(profile, path, work):
            seen.add(work.key)
            yield _of_record(path, record, str(work))


def _of_record(path: str, record: Record, label: str) -> Suggestion:
    details = (record.carrier, record.imprint, record.control_number)
    return Suggestion(label, " · ".join(filter(None, details)), pick_action(path, record))


def _work_of(record: Record) -> Heading | None:
    return implied_work(record.current.marc_record())

"""Suggesting established headings and other records as they are typed, and putting the one picked into the answers."""

from collections.abc import Iterator
from dataclasses import dataclass

from django.utils.translation import gettext as _

from catalog.authorities import finding
from catalog.links.consulting import Consultation
from catalog.links.stating import links_to
from catalog.models import Authority, Record
from catalog.records.change import slots_of
from catalog.records.summary import citation_of
from catalog.search.query import Search
from profiles.answers.document import child_path, is_blank
from profiles.answers.editing import Editor
from profiles.document.questions import Question
from profiles.document.schema import Profile
from profiles.engine.analytic import compose_each
from profiles.engine.trace import Composition
from profiles.headings.filling import can_hold, put_heading
from profiles.headings.slots import slot_at
from profiles.headings.works import agents_in, bring_work
from profiles.marc21.access_points import implied_work, main_work
from profiles.marc21.heading_parts import Parts, work_facts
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
    found = _headings(profile, path, question, query)
    return [suggestion for _count, suggestion in zip(range(SHOWN), found, strict=False)]


def pick(editor: Editor, path: str, token: str, own: Record | None) -> None:
    """Raises LookupError if it cannot go there. What has been merged away meanwhile changes nothing."""
    pk = int(token[1:])
    picked = Record.objects.filter(pk=pk).first() if token[0] == "r" else Authority.objects.filter(pk=pk).first()
    question = editor.profile.questions_along(path)[-1]
    if picked is None:
        return None
    if isinstance(picked, Record) and question.link and question.link.to == "record":
        return _link(editor, path, picked)
    heading = picked.heading if isinstance(picked, Authority) else _work_of(picked)
    if not (question.heading and heading):
        raise LookupError(token)
    facts = picked.facts if isinstance(picked, Authority) and heading.is_work else {}
    if question.heading.embodied:
        return _pick_work(editor, path, heading, facts, own)
    slot = slot_at(editor.profile, editor.document, path)
    # A name picked for the author of a title, or a subject for one already subdivided, leaves the rest as it is.
    chain = slot.heading.chain if slot and slot.heading else []
    if len(heading.chain) < len(chain) and (start := chain[len(heading.chain) - 1]).is_work == heading.is_work:
        heading = heading if heading.is_work else chain[-1].rebased(start, heading)
    return put_heading(editor, path, heading, facts)


def other_editions(consultation: Consultation, compositions: list[Composition]) -> dict[str, list[Record]]:
    """By the element that would link to them: the records of this same work on another carrier, not yet linked."""
    profile, own = consultation.profile, consultation.record
    names = [name for name, element in profile.elements.items() if element.link and element.link.editions]
    if not names or len(compositions) > 1 or not (work := main_work(marc := compositions[0].record())):
        return {}
    linked = {slot.answer("number") for slot in consultation.record_links}
    carrier = citation_of(marc, profile, consultation.document)[1]
    editions = Record.objects.live().filter(work_key=work.key).exclude(carrier__in=[carrier, ""])
    if own:
        editions = editions.exclude(pk=own.pk).exclude(pk__in=links_to(own).exclude(tag="").values("source"))
    found = list(editions.exclude(control_number__in=linked).order_by("pk"))
    return {names[0]: found} if found else {}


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


def _link(editor: Editor, path: str, record: Record) -> None:
    """`path` is an entry, or a list that gets one more."""
    question, entries = editor.profile.questions_along(path)[-1], editor.reveal(path)
    if isinstance(entries, list):
        editor.reorder(path, [*(at for at, entry in enumerate(entries) if not is_blank(question, entry)), {}])
        path = child_path(path, len(entries) - 1)
    editor.put(child_path(path, "number"), record.control_number)


def _pick_work(editor: Editor, path: str, heading: Heading, facts: Parts, own: Record | None) -> None:
    profile, element = editor.profile, path.partition(".")[0]
    editions = Record.objects.live().with_revision().filter(uses__authority__key=heading.key, uses__embodies=True)
    editions = editions.exclude(pk=own.pk if own else 0).order_by("source", "-pk")[:SHOWN]
    for record in editions:
        named = (slot for slot in slots_of(record) if slot.heading and slot.heading.key == heading.key)
        if slot := next((slot for slot in named if slot.path.partition(".")[0] == element), None):
            bring_work(editor, path, record.current.answers_document(), slot.path)
            break
    else:
        marc = next((record.current.marc_record() for record in editions if record.work_key == heading.key), None)
        facts = (work_facts(marc) if marc else {}) | facts
        bring_work(editor, path, agents_in(profile, marc, heading), element)
    put_heading(editor, path, heading, facts)
    editor.document.picked = [*(editor.document.picked or []), heading.key]
    consultation = Consultation(profile, editor.document, own)
    for name, records in other_editions(consultation, compose_each(profile, editor.document)).items():
        for record in records:
            _link(editor, name, record)

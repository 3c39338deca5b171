"""Filling a draft in from a work that the catalogue knows, and linking it to the work's other editions."""

from catalog.links.consulting import Consultation
from catalog.links.stating import links_to
from catalog.models import Authority, Record
from catalog.records.change import slots_of
from catalog.records.summary import citation_of
from profiles.answers.document import AnswersDocument, answer_at, child_path, is_blank
from profiles.answers.editing import Editor
from profiles.engine.analytic import compose_each
from profiles.engine.trace import Composition
from profiles.headings.filling import first_entry, put_heading
from profiles.headings.works import agents_in, bring_work, reservation, take_back
from profiles.marc21.access_points import main_work
from profiles.marc21.heading_parts import work_facts

EDITIONS_READ = 8


def pick_work(editor: Editor, path: str, work: Authority, own: Record | None) -> None:
    """What a work picked here by mistake had brought goes first."""
    picked = dict(editor.document.picked or {})
    for key in [key for key, place in picked.items() if place == path and key != work.key]:
        del picked[key]
        if mistaken := Authority.objects.filter(key=key).first():
            _forget(editor, path, mistaken, own)
    _fill(editor, path, work, own)
    editor.document.picked = picked | {work.key: path}
    consultation = Consultation(editor.profile, editor.document, own)
    for name, record in other_editions(consultation, compose_each(editor.profile, editor.document)):
        if record.work_key == work.key:
            link(editor, name, record, path)


def other_editions(consultation: Consultation, compositions: list[Composition]) -> list[tuple[str, Record]]:
    """The records of these same works on another carrier, not yet linked, each with the element that would link it."""
    profile, own = consultation.profile, consultation.record
    name = next((name for name, element in profile.elements.items() if element.link and element.link.editions), "")
    if not name:
        return []
    records = [composition.marc for composition in compositions]
    carrier = citation_of(records[0], profile, consultation.document, consultation.workbook)[1]
    editions = Record.objects.live().filter(work_key__in=[work.key for work in map(main_work, records) if work])
    editions = editions.exclude(carrier__in=[carrier, ""])
    editions = editions.exclude(control_number__in={slot.answer("number") for slot in consultation.record_links})
    if own:
        editions = editions.exclude(pk=own.pk).exclude(pk__in=links_to(own).exclude(tag="").values("source"))
    return [(name, record) for record in editions.order_by("pk")]


def link(editor: Editor, path: str, record: Record, work_path: str = "") -> None:
    """`path` is an entry, or a list that gets one more. In a pack, that one belongs to the work at `work_path`."""
    question, entries = editor.profile.questions_along(path)[-1], editor.reveal(path)
    if isinstance(entries, list):
        kept = [at for at, entry in enumerate(entries) if not is_blank(question, entry)]
        editor.reorder(path, [*kept, reservation(editor, work_path, path) if work_path else {}])
        path = child_path(path, len(entries) - 1)
    editor.put(child_path(path, "number"), record.control_number)


def _fill(editor: Editor, path: str, work: Authority, own: Record | None) -> None:
    """From its fullest edition, and then what that lacks from the others; failing those, from an imported record."""
    profile, element, facts = editor.profile, path.partition(".")[0], work.facts
    editions = (
        work.editions().with_revision().exclude(pk=own.pk if own else 0).order_by("source", "-pk")[:EDITIONS_READ]
    )
    sources = [
        (record.current.answers_document(), slot.path)
        for record in editions
        for slot in slots_of(record)
        if slot.heading and slot.heading.key == work.key and slot.path.partition(".")[0] == element
    ]
    sources.sort(key=lambda source: -len(answer_at(source[0].answers, source[1]) or ()))
    if not sources:
        marc = next((record.current.marc_record() for record in editions if record.work_key == work.key), None)
        facts = (work_facts(marc) if marc else {}) | facts
        sources = [(agents_in(profile, marc, work.heading), element)]
    for at, (document, source_path) in enumerate(sources):
        bring_work(editor, path, document, source_path, only_gaps=at > 0)
    put_heading(editor, path, work.heading, facts)


def _forget(editor: Editor, path: str, work: Authority, own: Record | None) -> None:
    brought = Editor(editor.profile, AnswersDocument(template=""))
    _fill(brought, first_entry(path), work, own)
    take_back(editor, path, brought.document)
    numbers = set(Record.objects.filter(work_key=work.key).values_list("control_number", flat=True))
    for slot in reversed(Consultation(editor.profile, editor.document, own).record_links):
        if slot.question.link and slot.question.link.editions and slot.answer("number") in numbers:
            editor.remove(slot.path)

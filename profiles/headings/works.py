"""What a known work brings to a new record: its own answers, and the names and subjects that go with it."""

from copy import deepcopy
from typing import Any

from pymarc import Record

from profiles.answers.document import AnswersDocument, Entry, answer_at, check_shape, child_path, is_blank
from profiles.answers.editing import Editor
from profiles.document.questions import Question
from profiles.document.schema import Profile
from profiles.elements import KINDS, item_scope
from profiles.engine.analytic import described_apart
from profiles.engine.destinations import as_answer, is_untouched
from profiles.engine.reading import read_fields
from profiles.headings.filling import can_hold, first_entry, put_heading
from profiles.headings.slots import Slot, slot_at, slots_in
from profiles.marc21.access_points import access_points
from profiles.marc21.heading_parts import work_facts
from profiles.marc21.headings import Heading
from profiles.messages import Problem


def bring_work(editor: Editor, path: str, source: AnswersDocument, source_path: str, only_gaps: bool = False) -> None:
    """Copy from the entry at `source_path` of another record. What was typed here stays."""
    question = editor.profile.questions_along(path)[-1]
    if not (rule := question.heading):
        return
    theirs, ours = slot_at(editor.profile, source, source_path), editor.reveal(path)
    of_heading = {target.into for name, target in rule.inputs.items() if name == "qualifier" and not only_gaps}
    for name, shared in rule.shared.items() if theirs else ():
        asked, answer = question.inputs[name], theirs and theirs.scope.answers.get(name)
        wanted = name in of_heading or is_untouched(asked, ours.get(name))
        if wanted and answer and _fits(asked, answer) and theirs and theirs.scope.holds(shared.when):
            editor.put(child_path(path, name), deepcopy(answer))
    for name in rule.brings:
        element, held = editor.profile.elements[name], editor.document.answers.get(name)
        if name not in source.answers or not _fits(element, source.answers[name]):
            continue
        if element.repeat and (not only_gaps or is_blank(element, held)):
            entries = _entries_of_work(editor.profile, source, source_path, name)
            _add_entries(editor, name, [entry | reservation(editor, path, name) for entry in entries])
        elif not element.repeat and is_untouched(element, held):
            editor.put(name, deepcopy(source.answers[name]))


def take_back(editor: Editor, path: str, brought: AnswersDocument) -> None:
    """Remove what is still as a work brought it. `brought` holds what that work gives to empty answers."""
    question, ours = editor.profile.questions_along(path)[-1], editor.reveal(path)
    for name, answer in answer_at(brought.answers, first_entry(path)).items():
        if _said(question.inputs[name], ours.get(name)) == _said(question.inputs[name], answer):
            editor.remove(child_path(path, name))
    for name in brought.answers.keys() & editor.document.answers.keys() - {path.partition(".")[0]}:
        element, held = editor.profile.elements[name], editor.document.answers[name]
        theirs, own = _said(element, brought.answers[name]), reservation(editor, path, name)
        if element.repeat:
            theirs = [entry | own for entry in theirs] + theirs
            editor.reorder(name, [at for at, entry in enumerate(held) if _said(element, entry) not in theirs])
        elif _said(element, held) == theirs:
            editor.remove(name)


def _said(question: Question, answer: Any) -> Any:
    """Without the blanks and defaults that a form adds."""
    if isinstance(answer, list):
        return [_said(question, item) for item in answer if not is_blank(question, item)]
    if isinstance(answer, dict):
        given = (name for name in answer if not is_blank(question, {name: answer[name]}))
        return {name: _said(question.inputs[name], answer[name]) for name in given}
    return answer


def agents_in(profile: Profile, record: Record | None, work: Heading) -> AnswersDocument:
    """For a work known only from MARC: its author, and the names and roles of a record of it alone."""
    document = AnswersDocument(template="")
    names = (
        [(point.heading, point.field) for point in access_points(record) if point.field.tag[0] in "17"]
        if record
        else []
    )
    named = [(heading, field.get_subfields("4", "e", "j")) for heading, field in names if heading.group == "name"]
    for name, element in profile.elements.items():
        if element.kind != "agent":
            continue
        for heading, roles in named or ([(work.creator, [])] if work.creator else []):
            entries = document.answers.setdefault(name, [])
            keys = as_answer(profile, element.inputs["roles"], [role.strip(" .,") for role in roles])
            entries.append({"roles": list(dict.fromkeys(keys))} if keys else {})
            put_heading(Editor(profile, document), child_path(name, len(entries) - 1), heading)
    return document


def work_path(profile: Profile) -> str:
    """Of the first entry that names an embodied work; empty if the profile has none."""
    asking = (name for name, element in profile.elements.items() if element.heading and element.heading.embodied)
    return next((child_path(name, 0) if profile.elements[name].repeat else name for name in asking), "")


def described_in(profile: Profile, record: Record, work: Heading) -> Slot | None:
    """The answers about its work that an imported record gives, in coded fields or in the policy's set notes."""
    name = (path := work_path(profile)).partition(".")[0]
    rule = profile.elements[name].heading if path else None
    if not (rule and rule.read_from and can_hold(profile, path, work)):
        return None
    silent = {key: element.model_copy(update={"writes": {}}) for key, element in profile.elements.items()}
    writes = {key: profile.elements[name].writes[key] for key in rule.read_from}
    elements = silent | {name: profile.elements[name].model_copy(update={"writes": writes})}
    parts: dict[str, Any] = dict(profile) | {"controls": {}, "elements": elements}
    reader = Profile.model_construct(**parts)
    notes = record.get_fields(*(pattern.tag.constant or "" for pattern in writes.values()))
    document = AnswersDocument(template="", answers=read_fields(reader, Record(fields=notes))[0])
    put_heading(Editor(profile, document), path, work, work_facts(record))
    return slot_at(profile, document, path)


def _entries_of_work(profile: Profile, source: AnswersDocument, path: str, name: str) -> list[Entry]:
    """Of a record of several works, only the entries that can be told to belong to this one."""
    element, (holder, _, _) = profile.elements[name], path.partition(".")
    rule = profile.elements[holder].heading
    whole = item_scope(profile, source)
    entries = [entry.answers for entry in whole.entries(name) if rule and entry.holds(rule.brings[name].when)]
    if len(whole.entries(holder)) < 2:
        return entries
    alone = source.model_copy(update={"answers": source.answers | {holder: [answer_at(source.answers, path)]}})
    shared = KINDS[element.kind].share(element, entries, item_scope(profile, alone), whole)
    return shared if element.kind == "agent" else []


def reservation(editor: Editor, path: str, name: str) -> Entry:
    """With a record for each work, names go by their credits, and any other entry must say whose it is."""
    analytic, element, answers = editor.profile.analytic, editor.profile.elements[name], editor.document.answers
    if not analytic or element.kind == "agent" or analytic.reserved_by not in element.inputs:
        return {}
    # The first work of a pack is answered before there are others.
    fuller = AnswersDocument(template="", answers=answers | {analytic.each: answers.get(analytic.each, []) * 2})
    apart = [entry.path for entry in described_apart(editor.profile, fuller)]
    return {analytic.reserved_by: str(apart.index(path) + 1)} if path in apart else {}


def _add_entries(editor: Editor, name: str, brought: list[Entry]) -> None:
    """Those brought come first, and take the place of any that was only proposed or typed more loosely."""
    if not brought:
        return
    element = editor.profile.elements[name]
    present = editor.reveal(name)
    theirs = _slots_of(editor.profile, AnswersDocument(template="", answers={name: brought}), name)
    alike = {key for slot in theirs if slot.heading for key in (slot.heading.likeness, slot.heading.short_likeness)}
    ours = _slots_of(editor.profile, editor.document, name)
    replaced = {slot.path for slot in ours if slot.heading and slot.heading.likeness in alike}
    own = [
        at
        for at, entry in enumerate(present)
        if not is_blank(element, entry) and entry not in brought and child_path(name, at) not in replaced
    ]
    editor.reorder(name, [*deepcopy(brought), *own])


def _slots_of(profile: Profile, document: AnswersDocument, name: str) -> list[Slot]:
    return [slot for slot in slots_in(profile, document) if slot.path.partition(".")[0] == name]


def _fits(question: Question, answer: Any) -> bool:
    """The other record may have been made under another policy."""
    try:
        check_shape(question, answer)
    except Problem:
        return False
    return True

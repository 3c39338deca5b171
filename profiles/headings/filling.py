"""A heading put into answers: when it is picked, and when it is corrected."""

from collections.abc import Collection
from copy import deepcopy
from typing import Any

from profiles.answers.document import AnswersDocument, Entry, answer_at, child_path
from profiles.answers.editing import Editor
from profiles.document.headings import Destination
from profiles.document.questions import Question
from profiles.document.schema import Profile
from profiles.engine.destinations import as_answer, offer
from profiles.headings.slots import Slot, slot_at, slots_in
from profiles.marc21.heading_parts import NAME_PARTS, WORK_FACTS, Parts, parts_of
from profiles.marc21.headings import Heading
from profiles.messages import Message, Problem
from profiles.values.typed import choice


def put_heading(editor: Editor, path: str, heading: Heading, facts: Parts | None = None) -> None:
    """Make the entry at `path` name this heading. What `facts` does not say of a work stays as it was."""
    question = editor.profile.questions_along(path)[-1]
    parts, targets = (facts or {}) | _parts(editor.profile, question, heading), _destinations(question)
    typed_in = set(question.heading.typed_in if question.heading else ())
    transcribed = typed_in - {target.into for target in targets.values()}
    # An input that only leads to the heading, such as a series statement, is half typed if the search was made there.
    if transcribed and not any(editor.reveal(path).get(name) for name in typed_in - transcribed):
        editor.reveal(path).update(dict.fromkeys(transcribed, heading.qualifiers[0]))
    _put(editor, path, parts, [name for name in targets if name in parts or name not in WORK_FACTS])


def first_entry(path: str) -> str:
    """The same place in answers that have one entry in each list."""
    return ".".join("0" if name.isdecimal() else name for name in path.split("."))


def can_hold(profile: Profile, path: str, heading: Heading) -> bool:
    """Whether the inputs at `path` can give this very heading. A work's author may be asked elsewhere."""
    first, trial = first_entry(path), AnswersDocument(template="")
    put_heading(Editor(profile, trial), first, heading)
    slot = slot_at(profile, trial, first)
    given = slot.heading if slot else None
    return bool(slot and given and given.key in (heading.key, heading.title.key if slot.rule.embodied else None))


def correct_answers(
    profile: Profile,
    document: AnswersDocument,
    old: Heading,
    new: Heading,
    facts: tuple[Parts, Parts] = ({}, {}),
    implied: Heading | None = None,
) -> None:
    """Change, in place, only the inputs that a correction changes.

    An entry that cannot give the new heading is left as it was, or raises Problem if it names the record's own work.
    `facts` are the work's, before and after. `implied` is the work that the record names only by its title proper.
    """
    editor, typed = Editor(profile, document), deepcopy(document.answers)
    corrected: dict[str, Heading] = {}
    for slot in slots_in(profile, document):
        if slot.heading is None:
            if slot.rule.embodied and implied and old.is_work and implied.extends(old) and old.key != new.key:
                put_heading(editor, slot.path, implied.rebased(old, new))
        elif slot.heading.extends(old):
            was, now = facts if slot.rule.embodied and slot.heading.key == old.key else ({}, {})
            before = was | _parts(profile, slot.question, slot.heading)
            after = now | _parts(profile, slot.question, slot.heading.rebased(old, new))
            changed = [name for name in _destinations(slot.question) if before.get(name) != after.get(name)]
            _put(editor, slot.path, after, changed)
            if changed:
                corrected[slot.path] = slot.heading.rebased(old, new)
                _drop_wording(document, slot.path)
    # An input that the old heading hid, such as a numeration beside a surname, may show in the new one.
    for slot in _astray(editor, corrected):
        put_heading(editor, slot.path, corrected[slot.path])
    for slot in _astray(editor, corrected):
        if slot.rule.embodied:
            raise Problem(Message("its template cannot write “%(heading)s”", heading=corrected[slot.path]))
        _set(editor, slot.path, answer_at(typed, slot.path))
    _fold_repeats(editor, corrected)


def _astray(editor: Editor, wanted: dict[str, Heading]) -> list[Slot]:
    slots = (slot for slot in slots_in(editor.profile, editor.document) if slot.path in wanted) if wanted else ()
    return [slot for slot in slots if not slot.heading or slot.heading.key != wanted[slot.path].key]


def _set(editor: Editor, path: str, answer: Any) -> None:
    holder, _, last = path.rpartition(".")
    if last.isdecimal():
        editor.reveal(holder)[int(last)] = answer
    else:
        editor.put(path, answer)


def _destinations(question: Question) -> dict[str, Destination]:
    if not question.inputs:
        return {"name": Destination(into="")}
    declared = question.heading.inputs if question.heading else {}
    # A subject's one input takes a name or a title. Any other input that a title's part takes is not for a name's.
    taken = {target.into for name, target in declared.items() if name != "title"}
    return {name: Destination(into=name) for name in NAME_PARTS if name in question.inputs.keys() - taken} | declared


def _parts(profile: Profile, question: Question, heading: Heading) -> Parts:
    targets = _destinations(question)
    parts = parts_of(heading, targets)
    if "qualifier" in parts and not as_answer(profile, question.inputs[targets["qualifier"].into], parts["qualifier"]):
        return parts_of(heading, targets.keys() - {"qualifier"})
    return parts


def _put(editor: Editor, path: str, parts: Parts, names: Collection[str]) -> None:
    question = editor.profile.questions_along(path)[-1]
    entry = editor.reveal(path)
    if not question.inputs:
        if names:
            _set(editor, path, parts.get("name", ""))
        return
    targets = _destinations(question)
    # Emptied first, since two parts may share an input.
    for name in sorted(names, key=lambda name: bool(parts.get(name))):
        target, fact = targets[name], parts.get(name)
        if target.answers:
            offer(editor, target.model_copy(update={"into": child_path(path, target.into)}), [fact] if fact else [])
        else:
            _answer(editor.profile, question.inputs[target.into], entry, target.into, fact)


def _answer(profile: Profile, question: Question, entry: Entry, name: str, fact: object) -> None:
    chosen = question.type == "choice" and not question.repeat and choice(profile, question, entry.get(name) or "")
    # Two choices may be worded alike in a heading.
    if chosen and chosen.text == fact:
        return
    if answer := as_answer(profile, question, [fact] if question.repeat and isinstance(fact, str) else fact):
        entry[name] = answer
    else:
        entry.pop(name, None)


def _drop_wording(document: AnswersDocument, path: str) -> None:
    """A heading that was reworded by hand would hide its correction."""
    for key in [key for key in document.overrides if key.startswith(f"{path}:")]:
        if key.count(":") == 2 and not key.endswith((":ind1", ":ind2", ":880")):
            del document.overrides[key]


def _fold_repeats(editor: Editor, corrected: Collection[str]) -> None:
    """After a merge a list may name one heading twice. The first entry stays, with the roles of both."""
    first: dict[tuple[str, str], Slot] = {}
    repeats = []
    for slot in slots_in(editor.profile, editor.document) if corrected else ():
        if slot.heading and slot.question.repeat and not (slot.rule.embodied or slot.question.link):
            kept = first.setdefault((slot.path.rpartition(".")[0], slot.heading.key), slot)
            if kept is not slot and {kept.path, slot.path} & set(corrected) and _absorbs(editor, kept, slot):
                repeats.append(slot.path)
    for path in sorted(repeats, key=lambda path: -int(path.rpartition(".")[2])):
        editor.remove(path)


def _absorbs(editor: Editor, kept: Slot, repeat: Slot) -> bool:
    """Not when they differ in something else, such as their number in a series."""
    ours, theirs = (answer_at(editor.document.answers, slot.path) for slot in (kept, repeat))
    own = {target.into for target in _destinations(kept.question).values()}
    others = {name: asked for name, asked in kept.question.inputs.items() if name not in own}
    if any(not asked.repeat and (ours.get(name) or "") != (theirs.get(name) or "") for name, asked in others.items()):
        return False
    for name, asked in others.items():
        if asked.repeat and (name in ours or name in theirs):
            mine, more = (entry.get(name) or asked.default or [] for entry in (ours, theirs))
            ours[name] = [*mine, *(item for item in more if item not in mine)]
    return True

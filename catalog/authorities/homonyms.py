"""Which established work each of a record's works is, or from which it must be told apart."""

from copy import deepcopy
from dataclasses import dataclass, field

from catalog.models import Authority, Record
from profiles.answers.document import AnswersDocument, answer_at, child_path
from profiles.answers.editing import Editor
from profiles.document.schema import Profile
from profiles.headings.filling import put_heading
from profiles.headings.homonyms import are_different, distinguishing
from profiles.headings.slots import Slot


@dataclass
class Identified:
    slot: Slot
    same: Authority | None = None
    #: Other works of its title and form.
    rivals: list[Authority] = field(default_factory=list)
    #: Works that it might be, when too little is said to choose.
    candidates: list[Authority] = field(default_factory=list)
    #: By path, what its heading needs beyond what was typed.
    answers: dict[str, str | bool] = field(default_factory=dict)


def identify_works(
    profile: Profile, document: AnswersDocument, slots: list[Slot], record: Record | None
) -> list[Identified]:
    """`record` is the one being edited, if any."""
    works = [(slot, slot.heading) for slot in slots if slot.rule.embodied and slot.rule.told_apart and slot.heading]
    namesakes = list(Authority.objects.filter(stem__in={heading.stem for _, heading in works}).order_by("label"))
    own = set(record.uses.filter(embodies=True).values_list("authority", flat=True)) if record and namesakes else set()
    found = []
    for slot, heading in works:
        others = [other for other in namesakes if other.stem == heading.stem]
        exact = next((other for other in others if other.key == heading.key), None)
        if exact and (exact.pk in own or exact.key in (document.picked or ())):
            found.append(Identified(slot, exact))
            continue
        # A work that only this record has is being renamed, so it is no rival.
        others = [other for other in others if other.pk not in own or not follows_its_record(other)]
        alike = [other for other in others if not are_different(slot.rule, slot.traits, other.facts)]
        claimed = heading.key != heading.stem
        if exact in alike:
            work = Identified(slot, exact)
        elif len(alike) == 1 and not claimed:
            work = Identified(slot, alike[0], answers=_to_name(profile, document, slot, alike[0]))
        elif alike and not claimed:
            work = Identified(slot, candidates=alike)
        else:
            siblings = [sibling.traits for sibling, theirs in works if theirs.stem == heading.stem]
            rivals = [other.facts for other in others]
            rivals += [traits for traits in siblings if are_different(slot.rule, slot.traits, traits)]
            needed = distinguishing(slot.rule, slot.traits, rivals) if rivals else {}
            answers = {child_path(slot.path, name): needed[name] for name in needed if not slot.answer(name)}
            work = Identified(slot, rivals=others, answers=answers)
        found.append(work)
    return found


def follows_its_record(work: Authority) -> bool:
    return work.origin != Authority.Origin.IMPORTED and work.uses.filter(embodies=True).count() == 1


def _to_name(profile: Profile, document: AnswersDocument, slot: Slot, work: Authority) -> dict[str, str | bool]:
    trial = Editor(profile, AnswersDocument(template="", answers=deepcopy(document.answers)))
    put_heading(trial, slot.path, work.heading)
    entry = answer_at(trial.document.answers, slot.path)
    plain = {name: answer for name, answer in entry.items() if answer and isinstance(answer, str | bool)}
    return {child_path(slot.path, name): answer for name, answer in plain.items() if not slot.answer(name)}

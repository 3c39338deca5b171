"""What “Add…” can bring on to a page: the rare elements, and the rare inputs of the others."""

from dataclasses import dataclass

from catalog.site.language import say
from profiles.answers.document import child_path
from profiles.document.questions import Question
from profiles.document.schema import Profile

_RARE = ("button", "menu")


@dataclass(frozen=True)
class Offer:
    path: str
    label: str
    context: str
    tags: str


def offers(profile: Profile, step: str) -> tuple[Offer, ...]:
    """This step's first. An input is offered for its element's first entry."""
    found = []
    for name, element in profile.elements.items():
        if element.show in _RARE:
            found.append(Offer(name, say(element.label), say(profile.steps[element.step].label), element.tags))
        elif element.show == "always":
            first = child_path(name, 0) if element.repeat else name
            found += (
                Offer(child_path(first, inner), say(asked.label), say(element.label), asked.marc or element.tags)
                for inner, asked in element.inputs.items()
                if asked.show in _RARE and _applies_at_first(asked, element)
            )
    return tuple(sorted(found, key=lambda offer: (profile.step_of(offer.path) != step, "." in offer.path)))


def _applies_at_first(question: Question, group: Question) -> bool:
    """Whether an input is asked in an entry that has only its defaults."""
    return question.when is None or any(
        all((group.inputs[clause.subject.names[0]].default in clause.words) != clause.negated for clause in clauses)
        for clauses in question.when.alternatives
    )

"""The items that are catalogued: a book, a film, and packs made of that film's like."""

import json
from itertools import cycle, islice, product
from typing import Any

from profiles.answers.document import AnswersDocument, Entry, copied
from profiles.document.fixtures import FIXTURES
from profiles.document.questions import Element, Question

BOOK, FILM, PACK = "rebeca-4-toledo", "bne-1-match-point", "bne-4-paris"
_FORENAMES = ("Ana", "Luis", "Marta", "Pedro", "Elena", "Jorge", "Lucía", "Andrés", "Carmen", "Tomás")
_SURNAMES = ("Abad", "Bravo", "Cuesta", "Durán", "Esteve", "Ferrer", "Gallego", "Huerta", "Ibáñez", "Jurado")
_ROLES = (("director", "dirigida por"), ("writer", "guion de"), ("composer", "música de"))


def example(name: str) -> AnswersDocument:
    return AnswersDocument.parse(json.loads((FIXTURES / "examples" / f"{name}.json").read_bytes()))


def other_examples() -> list[AnswersDocument]:
    names = sorted(path.stem for path in (FIXTURES / "examples").glob("*.json"))
    return [example(name) for name in names if name not in (BOOK, FILM, PACK)]


def pack(description: str, works: int = 30, names: int = 100) -> AnswersDocument:
    """Each work has its own title, summary and three credits. The names that are left over are actors."""
    document = example(PACK)
    people = [{"forename": first, "surname": last} for last, first in islice(product(_SURNAMES, _FORENAMES), names)]
    roles = [*islice(cycle(role for role, _ in _ROLES), works * len(_ROLES)), *["actor"] * names]
    written = [f"{person['forename']} {person['surname']}" for person in people]
    credited, actors = iter(written), cycle(written[works * len(_ROLES) :])
    document.answers |= {
        "description": {"type": description},
        "extent": {"count": str(works)},
        "agents": [person | {"roles": [role]} for person, role in zip(people, roles, strict=False)],
        "works": [
            copied(model)
            | {
                "shown": {"proper": f"{model['shown']['proper']} {number}"},
                "preferred": f"{model['preferred']} {number}",
                "disc": str(number),
                "summary": f"{model['summary']} por {number}.ª vez",
                "credits": [{"wording": wording, "names": next(credited)} for _, wording in _ROLES],
                "cast": [{"names": next(actors)}],
            }
            for number, model in zip(range(1, works + 1), cycle(document.answers["works"]))
        ],
    }
    return document


def is_free_text(questions: list[Question]) -> bool:
    """Whether the last of them takes one more letter and is still right, so that every check still runs."""
    element, question = questions[0], questions[-1]
    is_number = isinstance(element, Element) and element.kind == "identifier"
    return question.type in ("text", "prose", "names") and question.width != "short" and not is_number


def reworded(answers: Entry, questions: list[Question], ending: str) -> Entry:
    """With another ending to every free text. `questions` lead from the item to these answers."""

    def reword(answer: Any, along: list[Question]) -> Any:
        if isinstance(answer, list):
            return [reword(item, along) for item in answer]
        if isinstance(answer, dict):
            return reworded(answer, along, ending)
        return f"{answer}{ending}" if answer and is_free_text(along[1:]) else answer

    return {name: reword(answer, [*questions, questions[-1].inputs[name]]) for name, answer in answers.items()}

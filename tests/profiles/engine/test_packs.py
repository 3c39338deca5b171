"""Packs of films, drawn at random, are read back into the answers that made them."""

from random import Random

import pytest

from profiles.answers.document import AnswersDocument
from profiles.checks.agreement import check_agreement
from profiles.engine.compose import compose
from profiles.engine.decompose import decompose
from tests.profiles.support import shipped_template

FILMS = [
    ("Plácido", None, "spa", "Luis García Berlanga"),
    ("El verdugo", None, "spa", "Luis García Berlanga"),
    ("Los pájaros", "The birds", "eng", "Alfred Hitchcock"),
    ("La ventana indiscreta", "Rear window", "eng", "Alfred Hitchcock"),
    ("Los cuatrocientos golpes", "Les quatre cents coups", "fre", "François Truffaut"),
    ("¡Átame!", None, "spa", "Pedro Almodóvar"),
    ("Ladrón de bicicletas", "Ladri di biciclette", "ita", "Vittorio De Sica"),
]
DUBBED = {"language": "spa", "dialogue": True, "subtitles": True}


def films(chance):
    has_discs, has_credits = chance.random() < 0.3, chance.random() < 0.7
    for at, (title, original, language, director) in enumerate(chance.sample(FILMS, chance.randint(2, 4)), 1):
        film = {
            "shown": {"proper": title},
            "preferred": original,
            "disc": str(at) if has_discs else None,
            "credits": [{"wording": "director", "names": director}] if has_credits else None,
            "minutes": str(chance.randint(80, 130)),
            "rating": chance.choice(["all", "all", "twelve", "eighteen"]),
            "summary": f"La historia número {at}",
            "languages": [{"language": language, "original": True, "dialogue": True}, *[DUBBED] * bool(original)],
        }
        yield {name: answer for name, answer in film.items() if answer}


@pytest.mark.parametrize("seed", range(8))
def test_each_film_gets_its_own_titles_and_notes(seed):
    template, works = shipped_template("bne-dvd-pack"), list(films(Random(seed)))
    given = AnswersDocument(template=template.id, answers={"title": {"proper": "Clásicos"}, "works": works})
    record = compose(template.profile, given).record()

    document = decompose(template, record)

    assert (document.kept, document.overrides, check_agreement(template.profile, record, document)) == ([], {}, [])
    for name in ("shown", "preferred", "minutes", "summary"):
        assert [work.get(name) for work in document.answers["works"]] == [work.get(name) for work in works]

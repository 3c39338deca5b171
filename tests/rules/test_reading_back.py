"""Correct records that are hard to read come back as answers alone, and raise no alarm."""

import pytest

from profiles.checks.agreement import check_agreement
from profiles.engine.compose import compose
from profiles.engine.decompose import decompose
from tests.profiles.support import shipped_template
from tests.rules.test_rules import CASES, document_of

HARD = {
    "BNE-197": "two films, with no credits between their titles",
    "bne-two-films-with-one-statement": "two films that share their credits",
    "bne-isbd-of-two-films-on-a-stick": "two films, each with its credits",
    "bne-six-films-on-three-discs": "a pack whose films share discs, credits and notes",
    "bne-episodes-without-numbers": "episodes that have only titles",
    "BNE-102": "a DVD with its Blu-ray",
    "BNE-170": "several original languages and a dubbing",
    "BNE-090.3": "a choice that the profile never proposes",
    "BNE-189": "a source whose author alone is established",
    "bne-source-in-a-note-beside-an-access-point": "a source whose author is not established",
    "REB-07": "a month and a day that are only coded",
    "REB-14": "a reprint, whose original's year is only coded",
    "REB-29": "proceedings that no meeting heads",
    "REB-40.3": "a related work, which only an indicator tells from a contained one",
    "UDG-71": "volumes whose last year is unknown",
}


def read_back(key):
    file, case = next(found.values for found in CASES if found.id == key)
    made_with = shipped_template(case.template or file.template)
    record = compose(made_with.profile, document_of(file, case, case.answers)).record()
    # A series or a pack that is imported opens under the template of its carrier.
    template = shipped_template(file.template)
    document = decompose(template, record)
    return document, check_agreement(template.profile, record, document)


@pytest.mark.parametrize("key", HARD, ids=HARD.values())
def test_a_correct_record_is_read_whole(key):
    document, findings = read_back(key)

    assert (document.kept, document.overrides) == ([], {})
    assert findings == []


def test_a_note_that_names_an_extra_holds_against_the_films_own():
    document, findings = read_back("bne-titled-extra")

    assert [work["summary"] for work in document.answers["works"]] == ["Una ciudad del futuro", "La restauración"]
    assert findings == []

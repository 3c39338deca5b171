"""A workbook changes the speed and never the result, whatever is done to the answers."""

import random

import pytest

from profiles.answers.document import AnswersDocument, copied
from profiles.checks.answers import check_answers
from profiles.document.fixtures import example_files
from profiles.elements import Workbook
from profiles.engine.analytic import compose_each
from profiles.engine.proposals import follow_proposals
from profiles.headings.slots import slots_in
from tests.profiles.support import shipped_templates

EXAMPLES = {path.stem: AnswersDocument.model_validate_json(path.read_bytes()) for path in example_files()}
CHANGES = 12


def places(question, entry):
    """Each input of each entry, answered or not."""
    for name, asked in question.inputs.items():
        yield entry, name, asked
        if asked.inputs and (answer := entry.get(name)):
            for inner in answer if asked.repeat else [answer]:
                yield from places(asked, inner)


def change(chance, profile, document, elsewhere):
    """Edit or remove an answer, reorder a list, or give an answer as another example does."""
    own = list(places(profile.item, document.answers))
    entry, name, _ = chance.choice([place for place in own if place[0].get(place[1])])
    answer, way = entry[name], chance.random()
    if way < 0.15:
        del entry[name]
    elif way < 0.6 and isinstance(answer, str):
        entry[name] = chance.choice([f"{answer}a", ""])
    elif way < 0.6 and isinstance(answer, list):
        answer.insert(chance.randrange(len(answer)), chance.choice([answer.pop, lambda: copied(answer[-1])])())
    else:
        entry, name, asked = chance.choice([place for place in own if id(place[2]) in elsewhere])
        entry[name] = copied(chance.choice(elsewhere[id(asked)]))


def worked_out(profile, before, document, workbook):
    document = document.model_copy(deep=True)
    follow_proposals(profile, before, document, workbook)
    slots = [(slot.path, str(slot.heading), slot.traits) for slot in slots_in(profile, document, workbook)]
    findings = [(found.rule, found.path, found.section) for found in check_answers(profile, document, workbook)]
    return document, slots, compose_each(profile, document, workbook), findings


@pytest.mark.parametrize("name", ["bne-4-paris", "bne-6-aqui-no-hay", "bne-12-analytic", "rebeca-2-simposio"])
def test_after_each_change_all_is_as_if_worked_out_afresh(name):
    chance, workbook, document = random.Random(name), Workbook(), EXAMPLES[name]
    profile, elsewhere = shipped_templates()[document.template], {}
    for other in (example for stem, example in EXAMPLES.items() if stem[:3] == name[:3]):
        for entry, asked_as, asked in places(profile.item, other.answers):
            if asked_as in entry:
                elsewhere.setdefault(id(asked), []).append(entry[asked_as])

    for _ in range(CHANGES):
        before, document = document, document.model_copy(deep=True)
        change(chance, profile, document, elsewhere)
        afresh = worked_out(profile, before, document, None)
        assert worked_out(profile, before, document, workbook) == afresh
        document = afresh[0]


def test_a_change_to_one_work_leaves_the_fields_of_the_others_as_they_were():
    workbook, document = Workbook(), EXAMPLES["bne-4-paris"].model_copy(deep=True)
    profile = shipped_templates()[document.template]
    [before] = compose_each(profile, document, workbook)

    document.answers["works"][1]["summary"] = "Otra cosa"
    [after] = compose_each(profile, document, workbook)

    kept = set(map(id, before.fields))
    assert [field.key for field in after.fields if id(field) not in kept and field.tag != "245"] == ["works.1:summary"]

"""What holds for every record in English, and the headings that it gives to the authority file."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from catalog.serializers.isbd import isbd_text
from profiles.engine.compose import compose
from profiles.headings.filling import can_hold
from profiles.headings.slots import slots_in
from profiles.marc21.access_points import access_points
from tests.profiles.strategies import documents, shared_out
from tests.profiles.support import document, lines, shipped_templates

TEMPLATES = ["rda-en-book", "rda-en-dvd"]
# Spanish letters, and the little words and terms that the bases write.
SPANISH = re.compile(r"[áíóúñºª¿]|\b(y|o|de|del|en|entre|con|sin|obra|hojas?|autor|texto|lugar)\b", re.IGNORECASE)


@pytest.mark.parametrize("template", TEMPLATES)
@shared_out(120)
@given(data=st.data())
def test_english_answers_give_no_spanish(template, data):
    profile = shipped_templates()[template]
    record = compose(profile, data.draw(documents(profile, ["Word", "The sea", "2", "12"]))).record()
    texts = [text for field in record.fields for code, text in field.subfields if field.tag not in ("041", "257")]
    record.remove_fields("257")
    assert [line for line in [*texts, *isbd_text(record, profile.display).splitlines()] if SPANISH.search(line)] == []


@pytest.mark.parametrize(
    ("template", "answers", "fields"),
    [
        (
            "rda-en-book",
            {
                "series": [{"title": "The Penguin poets", "number": "4"}, {"title": "Untraced", "untraced": True}],
                "subjects": [{"name": "Bees", "subdivisions": [{"term": "Poetry", "kind": "form"}]}],
                "genres": [{"term": "Poetry"}],
                "work": {"title": "Les abeilles"},
                "languages": {"original": ["fre"]},
                "agents": [{"surname": "Aubin", "forename": "Claire"}],
                "related_works": [{"title": "The georgics", "kind": "none", "relation": "based_on"}],
            },
            [
                r"=130  \0$aPenguin poets",
                r"=150  \\$aBees$vPoetry",
                r"=155  \\$aPoetry",
                r"=100  1\$aAubin, Claire.$tAbeilles",
                r"=100  1\$aAubin, Claire",
                r"=130  \0$aGeorgics",
            ],
        ),
        (
            "rda-en-dvd",
            {"title": {"proper": "The weir"}, "work": {"released": "2021", "dated": True, "countries": ["xxk"]}},
            [
                r"=130  \0$aWeir (Motion picture : 2021)",
                r"=046  \\$k2021$2edtf",
                r"=370  \\$gGreat Britain$2naf",
                r"=380  \\$aMotion pictures$2lcgft",
            ],
        ),
    ],
    ids=["book", "dvd"],
)
def test_headings_are_the_records_own_without_a_stop_and_can_be_picked_again(template, answers, fields):
    profile = shipped_templates()[template]
    slots = [slot for slot in slots_in(profile, document(answers)) if slot.heading]
    used = access_points(compose(profile, document(answers)).record())

    assert lines(field for slot in slots for field in slot.fields) == fields
    assert {slot.heading.key for slot in slots} == {point.heading.key for point in used}
    assert [slot.path for slot in slots if not can_hold(profile, slot.path, slot.heading)] == []


def test_each_relation_is_the_reciprocal_of_its_reciprocal():
    terms = shipped_templates()["rda-en-book"].vocabulary("work_relations").terms
    pairs = {key: term.attribute("reciprocal") for key, term in terms.items() if key != "contained"}
    assert {key: pairs[other] for key, other in pairs.items()} == {key: key for key in pairs}

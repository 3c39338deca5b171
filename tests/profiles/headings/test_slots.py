"""Properties of headings in any answers to any shipped template."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pymarc import Subfield

from profiles.answers.document import check_shape
from profiles.engine.compose import compose
from profiles.headings.filling import correct_answers
from profiles.headings.slots import slots_in
from profiles.marc21.access_points import access_points
from profiles.marc21.headings import Heading
from tests.profiles.strategies import PLAIN, documents, shared_out
from tests.profiles.support import shipped_templates

EVERY_TEMPLATE = pytest.mark.parametrize("template", shipped_templates())


def keys_in(profile, document):
    return {link.key for point in access_points(compose(profile, document).record()) for link in point.heading.chain}


@EVERY_TEMPLATE
@shared_out(26)
@given(data=st.data())
def test_the_heading_that_a_name_or_subject_declares_is_the_one_that_it_writes(template, data):
    profile = shipped_templates()[template]
    document = data.draw(documents(profile, PLAIN))
    slots = [slot for slot in slots_in(profile, document) if slot.path.startswith(("agents.", "subjects."))]

    assert {slot.heading.key for slot in slots if slot.heading} <= keys_in(profile, document)


@EVERY_TEMPLATE
@shared_out(26)
@given(data=st.data())
def test_a_corrected_heading_is_in_no_answer_whatever_was_typed(template, data):
    profile = shipped_templates()[template]
    document = data.draw(documents(profile))
    for old in [slot.heading.chain[0] for slot in slots_in(profile, document) if slot.heading][:3]:
        new = old.qualified(old.qualifiers[1], "Otra") if old.is_work else Heading("00", (Subfield("a", "Otra"),), "0")
        correct_answers(
            profile, document, old, new if old.group in ("name", "title") else Heading(old.type, new.pieces)
        )

        check_shape(profile.item, document.answers)
        assert [slot.path for slot in slots_in(profile, document) if slot.heading and slot.heading.extends(old)] == []

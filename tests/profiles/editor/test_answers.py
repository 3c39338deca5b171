"""Answers made into defaults, and carried to other templates."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from profiles.answers.document import AnswersDocument, check_shape
from profiles.document.fixtures import example_files
from profiles.document.loading import Policy
from profiles.document.yaml_reader import Source
from profiles.editor.carrying import carry
from profiles.editor.changes import Changes
from profiles.editor.defaults import own_defaults, set_defaults
from profiles.engine.analytic import split
from profiles.engine.compose import compose
from tests.profiles.support import child_policy, composed, document, lines, shipped_templates, small_profile

WORDS = st.sampled_from(["", "Uno", "Dos"])
ANSWERS = st.fixed_dictionaries(
    {},
    optional={
        "title": st.fixed_dictionaries(
            {},
            optional={"proper": WORDS, "subtitles": st.lists(WORDS, max_size=2), "year": st.sampled_from(["", "2001"])},
        ),
        "notes": st.lists(
            st.fixed_dictionaries({}, optional={"text": WORDS, "binding": st.sampled_from(["", "paper", "cloth"])}),
            max_size=2,
        ),
    },
)


def with_defaults(answers):
    *ancestors, own = child_policy().lineage
    changes = Changes(dict(own.data))
    set_defaults(changes, small_profile(), answers)
    return changes, Policy([*ancestors, Source("own", changes.document)]).profile


def written(profile, answers):
    return lines(composed(profile, answers).fields)


@settings(max_examples=25)
@given(ANSWERS)
def test_defaults_write_what_the_answers_did_and_come_back_as_answers(answers):
    changes, profile = with_defaults(answers)
    assert written(profile, {}) == written(small_profile(), answers)
    assert written(small_profile(), own_defaults(changes, small_profile().item)) == written(profile, {})


@settings(max_examples=40)
@given(ANSWERS, ANSWERS, ANSWERS)
def test_no_change_of_defaults_changes_what_a_carried_record_says(old_defaults, new_defaults, answers):
    old, new = with_defaults(old_defaults)[1], with_defaults(new_defaults)[1]
    carried = carry(document(answers), old, new, "any")
    assert (written(new, carried.document.answers), carried.left) == (written(old, answers), {})


def test_an_element_that_is_gone_leaves_its_answers_and_its_fields():
    given = document({"title": {"proper": "Uno"}, "notes": [{"text": "Donado"}]}, overrides={"title:title:ind2": "2"})
    carried = carry(given, small_profile(), small_profile("elements: {notes: removed}"), "other")
    assert carried.document.answers == {"title": {"proper": "Uno"}}
    assert carried.document.overrides == given.overrides
    assert (carried.left, carried.unpreserved) == ({"notes": [{"text": "Donado"}]}, [])
    assert carried.orphans == ["=500  \\\\$aDonado"]


@pytest.mark.parametrize(
    ("changes", "left"),
    [
        ("vocabularies: {bindings: {terms: {cloth: removed}}}", {"notes.0.binding": "cloth"}),
        ("vocabularies: {bindings: {terms: {cloth: removed, hard: {es: tela}}}}", {}),
        ("elements: {title: {inputs: {subtitles: {repeat: false}}}}", {"title.subtitles.1": "b"}),
        ("elements: {notes: {inputs: {text: {type: year}}}}", {"notes.0.text": "Donado"}),
        ("elements: {notes: {inputs: {text: {show: fixed, default: Comprado}}}}", {"notes.0.text": "Donado"}),
        ("elements: {notes: {inputs: {text: {show: fixed, default: Donado}}}}", {}),
    ],
)
def test_only_what_does_not_fit_is_left(changes, left):
    given = document({"title": {"subtitles": ["a", "b"]}, "notes": [{"text": "Donado", "binding": "cloth"}]})
    assert carry(given, small_profile(), small_profile(changes), "other").left == left


@pytest.mark.parametrize("path", example_files()[::5], ids=lambda path: path.stem)
def test_an_example_can_be_carried_to_any_template_and_says_the_same_in_its_own_profile(path):
    whole = AnswersDocument.model_validate_json(path.read_bytes())
    old = shipped_templates()[whole.template]
    example = split(old, whole)[0]
    for name in ("rebeca-book", "udg-book", "bne-vhs", "bne-tv-series"):
        new = shipped_templates()[name]
        carried = carry(example, old, new, name)
        check_shape(new.item, carried.document.answers)
        if new.id == old.id:
            assert lines(compose(new, carried.document).record()) == lines(compose(old, example).record())

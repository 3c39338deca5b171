"""The keys that the editor writes, and how it finds differences and troubles."""

import pytest

from profiles.answers.editing import Editor
from profiles.checks.answers import check_answers
from profiles.document.expressions import Condition, Phrase
from profiles.editor.changes import Changes, new_name
from profiles.editor.differences import Difference, differences
from profiles.editor.notation import plain
from profiles.editor.soundness import ensure_sound
from profiles.messages import Problem
from tests.profiles.support import child_policy, composed, document, lines, small_profile

CLEARABLE = """
elements:
  title: {inputs: {year: {default: "1999", clearable: true}}}
  notes: {default: [{text: Donado}], clearable: true}
"""


def test_a_reset_leaves_no_empty_mappings():
    data = {"id": "own", "templates": {"a": {"name": "A"}}}
    changes = Changes.of(data, "a")
    changes.put(("elements", "title", "inputs", "year", "show"), "never")
    changes.reset(("elements", "title", "inputs", "year", "show"))
    assert data == {"id": "own", "templates": {"a": {"name": "A"}}}


@pytest.mark.parametrize(
    ("words", "name"),
    [
        ("Diseñador gráfico", "disenador_grafico"),
        ("4K", "x4k"),
        ("Кино", "x"),
        ("after", "after_2"),
        ("Taken", "taken_2"),
    ],
)
def test_a_new_name_is_a_valid_key_that_means_nothing_else(words, name):
    assert new_name(words, {"taken"}) == name


def test_ordered_entries_share_their_places_and_the_others_stay():
    profile = small_profile("elements: {title: {inputs: {ordered: [year, gone, proper]}}}")
    assert list(profile.elements["title"].inputs) == ["year", "subtitles", "proper"]


def test_a_clearable_default_holds_until_it_is_emptied_and_tidying_keeps_it_so():
    profile = small_profile(CLEARABLE)
    assert lines(composed(profile, {}).fields) == ["=008  1999\\", "=500  \\\\$aDonado"]
    emptied = document({"title": {"year": ""}})
    Editor(profile, emptied).remove("notes.0")
    Editor(profile, emptied).tidy()
    assert lines(composed(profile, emptied.answers).fields) == ["=008  uuuu\\"]


def test_a_required_group_with_no_required_input_needs_some_answer():
    profile = small_profile("elements: {title: {inputs: {proper: {required: false}}}}")
    assert [finding.path for finding in check_answers(profile, document({}))] == ["title.proper"]
    assert check_answers(profile, document({"title": {"year": "2001"}})) == []


@pytest.mark.parametrize(
    ("parse", "source"),
    [
        (Condition.parse, "no year or kind is not span, open and year differs from until|plus:1 or no year over 3"),
        (Phrase.parse, ["{height|round_up|pad:2} cm", "{a.b}"]),
    ],
)
def test_the_notation_is_written_out_as_it_was_read(parse, source):
    assert plain(parse(source)) == source


def test_differences_are_those_of_the_effect_whatever_the_documents_say():
    before = child_policy("elements: {notes: {show: always}}")
    after = child_policy("""
        vocabularies: {bindings: {terms: {cloth: removed, paper: {code: "3"}}}}
        elements: {ordered: [notes, title]}
        templates: {plain: {elements: {notes: {show: menu}}}}
    """)
    assert differences(before, after) == [
        Difference(("vocabularies", "bindings", "terms", "paper", "code"), "1", "3"),
        Difference(("vocabularies", "bindings", "terms", "cloth"), {"es": "tela", "en": "cloth", "code": "2"}, None),
        Difference(("elements", "ordered"), None, {"notes": ""}),
        Difference(("templates", "plain", "elements", "notes", "show"), None, "menu"),
    ]


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ("{notes: {show: fixed}}", "elements.notes.show: it is fixed, but has no default"),
        (
            "{title: {inputs: {year: {show: never}}, "
            "checks: {dated: {when: no year, at: year, message: {es: Año, en: Year}}}}}",
            "elements.title.inputs.year.show: no record could be finished",
        ),
    ],
)
def test_a_template_that_loads_but_cannot_work_is_refused_at_its_line(changes, said):
    with pytest.raises(Problem, match=f"child.yaml, line 5, templates.plain.{said}"):
        ensure_sound(child_policy(f"templates: {{plain: {{elements: {changes}}}}}"))

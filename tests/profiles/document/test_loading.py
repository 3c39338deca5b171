import pytest

from profiles.document.loading import Policy, lineage_of
from profiles.document.yaml_reader import Source, read_yaml
from profiles.messages import Problem
from tests.profiles.support import PARENT, child_policy, composed, lines

TEMPLATES = """
    templates:
      bound:
        name: {es: A, en: A}
        elements:
          notes: {default: [{binding: cloth}], before: title}
      locked:
        name: {es: B, en: B}
        extends: bound
        elements:
          notes: {show: fixed}
          title: {inputs: {subtitles: {show: never}}}
      plain: removed
"""


def test_a_child_changes_only_what_it_names():
    profile = child_policy('elements: {notes: {writes: {note: {tag: "590"}}}}').profile
    record = composed(profile, {"title": {"proper": "Mar"}, "notes": [{"text": "Firmado"}]})
    assert lines(record.get_fields("245", "590")) == ["=245  00$aMar", r"=590  \\$aFirmado"]


def test_a_change_to_a_fragment_reaches_the_parents_uses_of_it():
    profile = child_policy("fragments: {asked: {label: {en: Changed}}}").profile
    assert profile.elements["title"].inputs["year"].label.model_dump() == {"es": "Pregunta", "en": "Changed"}


def test_a_name_is_not_inherited():
    child = Source("child", {"id": "child", "extends": "parent"})
    with pytest.raises(Problem, match="child, name: this key is required"):
        _ = Policy([read_yaml(PARENT.encode(), "parent"), child]).profile


def test_a_template_adds_to_those_that_it_extends_and_leaves_them_alone():
    policy = child_policy(TEMPLATES)
    bound, locked = (policy.template(name).profile for name in ("bound", "locked"))
    answers = {"notes": [{"text": "Firmado"}]}
    assert list(policy.profile.templates) == ["bound", "locked"]
    assert list(policy.profile.elements) == ["title", "notes"]
    assert list(locked.elements) == ["notes", "title"]
    assert composed(bound, answers)["500"].value() == "Firmado"
    assert composed(locked, answers)["500"].value() == "(tela)"


def test_a_template_may_adjust_controls_and_checks():
    policy = child_policy("""
        templates:
          film:
            name: {es: A, en: A}
            controls: {coded: {start: uuuuv}}
            checks: {bare: {when: no notes, at: notes, message: {es: Falta, en: Missing}}}
    """)
    plain, film = (policy.template(name).profile for name in ("plain", "film"))
    assert [composed(profile, {})["008"].data for profile in (plain, film)] == ["uuuu ", "uuuuv"]
    assert (list(plain.checks), list(film.checks)) == ([], ["bare"])


def test_a_fault_in_a_templates_control_is_blamed_there():
    changes = """
        templates:
          plain:
            controls: {coded: {positions: {"00-03": {text: "{title.yaer}"}}}}
    """
    with pytest.raises(Problem, match=r"^child\.yaml, line 7, templates\.plain\.controls\.coded\.positions\."):
        child_policy(changes)


def test_a_lineage_runs_from_the_oldest_ancestor():
    sources = {"a": Source("a", {}), "b": Source("b", {"extends": "a"}), "c": Source("c", {"extends": "b"})}
    assert [source.name for source in lineage_of(sources["c"], sources)] == ["a", "b", "c"]


@pytest.mark.parametrize("parent", ["missing", "a", "b"])
def test_a_parent_must_exist_and_not_be_a_descendant(parent):
    sources = {"a": read_yaml(f"id: a\nextends: {parent}".encode(), "a"), "b": read_yaml(b"id: b\nextends: a", "b")}
    with pytest.raises(Problem, match=r"line 2, extends: “.*” is not one of"):
        lineage_of(sources["a"], sources)


def test_a_fault_in_an_inherited_template_is_blamed_on_that_template():
    changes = """
        templates:
          heir: {name: {es: A, en: A}, extends: faulty}
          faulty:
            name: {es: B, en: B}
            elements: {notes: {show: sometimes}}
    """
    with pytest.raises(Problem, match=r"^child\.yaml, line 9, templates\.faulty\.elements\.notes\.show: "):
        child_policy(changes)


def test_a_fault_in_a_fragment_is_blamed_on_the_fragment():
    with pytest.raises(Problem, match=r"^child\.yaml, line 6, fragments\.element\.shwo: this key is not known"):
        child_policy("fragments:\n  element: {shwo: menu}")


def test_a_fault_that_a_child_causes_in_its_parent_names_the_parent():
    with pytest.raises(Problem, match=r"^parent\.yaml, line 47, elements\.notes\.inputs\.binding\.choices: "):
        child_policy("vocabularies: {bindings: removed}")


def test_a_changed_copy_of_a_question_works_things_out_anew():
    question = child_policy().profile.elements["title"].inputs["year"]
    assert question.needs_an_answer
    assert not question.model_copy(update={"default": "1998"}).needs_an_answer

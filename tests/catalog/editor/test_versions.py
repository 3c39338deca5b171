import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from catalog.accounts.library import templates_in_use
from catalog.models import Draft, Library
from profiles import store
from profiles.document.loading import Policy
from profiles.document.yaml_reader import Source
from profiles.editor.changes import Changes
from profiles.editor.workspace import Workspace
from profiles.models import ProfileVersion
from profiles.shipped import shipped_policies
from tests.catalog.editor.support import Admin, own_changes, own_profile
from tests.catalog.support import download, page_of, texts

STOP = {"final_stop": ["245"]}
HEAD = "id: own\nextends: udg\nname: {es: Own, en: Own}\ndescription: {es: Own, en: Own}\n"


def change(place, value):
    workspace = Workspace.find("own")
    changes = Changes(workspace.document())
    changes.put(tuple(place.split(".")), value)
    workspace.save(changes.document)


def upload(admin, text):
    return admin.open("upload").press("Upload", file=SimpleUploadedFile("own.yaml", text.encode()))


@pytest.fixture
def upgrade_ficha(monkeypatch):
    """Install a release whose `udg` has one change."""

    def upgrade(place, value):
        *ancestors, udg = shipped_policies()["udg"].lineage
        changes = Changes(json.loads(json.dumps(udg.data)))
        changes.put(tuple(place.split(".")), value)
        policy = Policy([*ancestors, Source("udg.yaml", changes.document)])
        monkeypatch.setattr(store, "shipped_policies", {changes.document["id"]: policy}.copy)
        monkeypatch.setattr(store, "profile_files", (store.profile_files() * 2).copy)
        store.install_shipped()

    return upgrade


def test_publishing_shows_the_effect_first_and_changes_no_record_or_draft(admin, ana, record, open_draft):
    draft, exported = open_draft("udg-book", {}).draft, download(ana, [record]).getvalue()
    own_profile(punctuation=STOP)
    admin.open("publish", "own")
    assert admin.differences == [("Punctuation › Fields that end in a full stop", "—", "245")]
    assert admin.marked("added") == [f"{line}." for line in admin.marked("removed")] != []
    version = admin.publish(note="Punto final")
    assert (version.number, version.author, version.note) == (1, "jefa", "Punto final")
    assert templates_in_use()["udg-book"] == version
    assert "udg" not in Library.objects.get().profiles
    assert Draft.objects.get(pk=draft.pk).profile_version == draft.profile_version
    assert download(ana, [record]).getvalue() == exported


def test_a_profile_offered_beside_its_parent_has_buttons_of_its_own(admin, ana):
    own_profile()
    admin.publish(replace=None)
    for address in page_of(ana.get(reverse("start"))).xpath("//button[@value='udg-book']/@formaction"):
        ana.post(address, {"template": "udg-book"})
    assert sorted(draft.profile_version.profile for draft in Draft.objects.all()) == ["own", "udg"]


def test_what_was_not_reviewed_is_not_published(admin):
    own_profile()
    admin.open("publish", "own")
    change("punctuation", STOP)
    assert "changed after this page was opened" in admin.press("Publish").said
    assert Workspace.find("own").published is None


def test_versions_are_compared_and_going_back_makes_a_new_one(admin):
    own_profile()
    first = admin.publish()
    change("elements.isbn.show", "menu")
    admin.publish()
    assert admin.follow("What changed").differences == [("ISBN › Shown", "Always", "In the menu")]
    change("punctuation", STOP)
    assert "Publish or discard them first" in admin.open("history", "own").press("Go back").said
    admin.open("publish", "own").press("Discard").open("history", "own").press("Go back").press("Publish")
    third = store.current_version("own")
    assert (third.number, third.digest, third.note) == (3, first.digest, "Back to version 1")
    assert admin.press("Compare").differences == []


def test_any_change_is_reset_from_the_list_of_them_unless_others_rest_on_it(admin):
    named = {"name": {"es": "A", "en": "A"}}
    templates = {"a": named, "b": named | {"extends": "a"}}
    own_profile(punctuation=STOP, templates=templates)
    assert "“a” is not one of" in admin.open("changes", "own").press("punctuation/final_stop").press("templates/a").said
    assert own_changes() == {"templates": templates}


def test_a_retired_profile_begins_no_record_and_its_drafts_still_open(admin, ana, open_draft):
    Library.objects.update(profiles=["rebeca", "udg"])
    own_profile()
    admin.publish()
    draft = ana.post(reverse("begin"), {"template": "udg-book"}).url
    assert "Universidad de Guadalajara is offered in its place" in admin.press("retire").said
    assert (templates_in_use()["udg-book"].profile, ana.get(draft).status_code) == ("udg", 200)
    admin.press("reinstate")
    assert "own" in texts(admin.visit(reverse("start")).page, "//legend/strong")[0].lower()


def test_a_new_release_changes_nothing_of_the_library_until_the_admin_takes_it(admin, upgrade_ficha):
    own_profile(elements={"isbn": {"show": "menu"}})
    first = admin.publish()
    upgrade_ficha("elements.series.show", "never")
    assert (store.current_version("udg").number, store.current_version("own")) == (2, first)
    assert Workspace.find("own").effective().elements["series"].show == "always"
    admin.open("templates", "own").follow("Universidad de Guadalajara has a newer version")
    assert admin.differences == [("Series › Shown", "Always", "Hidden")]
    elements = admin.press("Take it").publish().policy.profile.elements
    assert (elements["isbn"].show, elements["series"].show) == ("menu", "never")


def test_a_new_parent_that_a_change_does_not_fit_is_not_taken(admin, upgrade_ficha):
    own_profile(
        elements={"isbn": {"inputs": {"covers": {"default": "local"}}}},
        vocabularies={"isbn_scopes": {"terms": {"local": {"es": "Local"}}}},
    )
    upgrade_ficha("elements.isbn.inputs.covers.choices", "colours")
    assert "does not fit the new version" in admin.open("parent", "own").press("Take it").said
    assert Workspace.find("own").parent.number == 1


def test_a_release_that_ships_an_id_of_the_library_leaves_it_alone(admin, upgrade_ficha):
    own_profile()
    first = admin.publish()
    upgrade_ficha("id", "own")
    assert list(ProfileVersion.objects.filter(profile="own")) == [first]


def test_a_downloaded_profile_is_uploaded_as_a_draft(admin):
    own_profile(punctuation={"final_stop": ["041"]})
    admin.publish()
    text = admin.client.get(reverse("editor:download", args=["own", 1])).content.decode()
    assert "same as the published version" in upload(admin, text).said
    assert upload(admin, text.replace("041", "020")).differences == [
        ("Punctuation › Fields that end in a full stop", "041", "020")
    ]
    assert "Publish or discard them first" in upload(Admin(), text).said
    assert (store.current_version("own").number, own_changes()) == (1, {"punctuation": {"final_stop": ["020"]}})


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (HEAD.replace("id: own", "id: rebeca"), "own.yaml, line 1, id: “rebeca” comes with Ficha"),
        (HEAD.replace("udg", "own"), "line 2, extends: “own” is not one of"),
        (HEAD + "elements:\n  isbn:\n    shw: menu", "line 7, elements.isbn.shw: this key is not known"),
        (
            HEAD + "templates:\n  udg-book:\n    elements:\n      date: {inputs: {kind: {default: soon}}}",
            "line 8, templates.udg-book.elements.date.inputs.kind.default: “soon” is not a valid value",
        ),
        (HEAD + "a: &a [x]\nb: *a", "line 6: aliases are not allowed"),
        (HEAD + "a: " + "[" * 25 + "]" * 25, "more than 20 levels"),
        (HEAD + "#" * 1_000_000, "larger than the limit of 1 MB"),
    ],
    ids=["shipped", "circle", "misspelt", "invalid code", "alias", "deep", "large"],
)
def test_a_bad_document_is_refused_with_its_line_and_key(admin, text, said):
    assert said in upload(admin, text).said
    assert Workspace.all() == []


def test_nothing_in_a_document_is_evaluated(admin):
    label = "{{ 7|add:7 }} <i>x</i>"
    upload(admin, HEAD + f"elements: {{isbn: {{label: {{es: !!python/name:os.name '{label}', en: '{label}'}}}}}}")
    assert admin.differences[0][2] == label

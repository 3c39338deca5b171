import pytest
from django.urls import reverse

from catalog.accounts.library import templates_in_use
from catalog.models import Draft
from profiles.editor.workspace import Workspace
from tests.catalog.editor.support import Admin, own_changes, own_profile
from tests.catalog.support import lines, marc_of, texts
from tests.catalog.wizard.tab import Tab

KIDS = {"name": {"es": "Infantil", "en": "Children"}, "extends": "udg-book"}


@pytest.fixture
def editing(admin):
    own_profile(templates={"kids": KIDS})
    return admin.open("elements", "own", "kids")


def kids():
    return own_changes()["templates"]["kids"].get("elements")


def defaults_wizard(admin):
    return Tab(admin.client, admin.open("defaults", "own", "kids").address)


def save_defaults(admin, tab):
    return admin.visit(tab.save().url).press("Save the defaults")


def test_a_profile_is_extended_and_a_template_derived(admin):
    admin.open("new_profile", extends="udg").press("Create the profile", es="Own")
    admin.follow("Derive").press("Create the template", es=" Libro  (udeg)")
    assert "already has a template with this name" in admin.said
    admin.press("Create the template", es="Cómic <b>")
    name = {"es": "Cómic <b>", "en": "Cómic <b>"}
    assert own_changes() == {"templates": {"own-comic-b": {"name": name, "extends": "udg-book"}}}
    assert texts(admin.page, "//h1") == ["Cómic <b>"]
    assert "own-comic-b" not in templates_in_use()


def test_only_differences_are_stored_and_each_can_be_reset(editing):
    editing.save({"elements/series/show": "never", "elements/isbn/required": ["false", "true"]})
    assert kids() == {"isbn": {"required": "true"}, "series": {"show": "never"}}
    assert texts(editing.page, "//tr[.//*[@class='badge doubtful']]/th/a") == ["ISBN", "Series"]
    editing.press("reset:elements/isbn/required", {"elements/series/show": "always"})
    assert kids() is None


def test_elements_are_reordered_and_reworded_in_the_wizard_beside(editing):
    editing.save({"order:elements": ["title", "isbn"]})
    editing.follow("ISBN").save({"elements/isbn/label": ["Código", "Code"], "elements/isbn/help": ["Mira atrás", ""]})
    tab = Tab(editing.client, editing.open("try", "own", "kids").address)
    assert tab.page.xpath("//*[starts-with(@id, 'element-')]/@data-path")[:3] == ["title", "legal_deposit", "isbn"]
    assert texts(tab.page, "//*[@id='element-isbn']//legend | //*[@id='help-isbn']/p[1]") == ["Code 020", "Mira atrás"]
    assert ("Template “Children” › ISBN › Label", "As inherited", "Código / Code") in editing.open(
        "changes", "own"
    ).differences
    editing.open("elements", "own", "kids").press("unorder:elements")
    assert "ordered" not in kids()


def test_a_bad_value_saves_nothing_and_keeps_what_was_typed(editing):
    editing.follow("ISBN").save(
        {"elements/isbn/label": [" ", ""], "elements/isbn/step": "x", "elements/isbn/hint": ["", "Scan"]}
    )
    assert "This is required" in editing.said
    assert "not on the list" in editing.said
    assert (kids(), editing.value("elements/isbn/hint")) == (None, "Scan")


def test_a_page_that_is_out_of_date_is_refused_with_its_text_kept(editing):
    Admin().open("elements", "own", "kids").save({"elements/isbn/show": "menu"})
    editing.save({"elements/series/show": "never"})
    assert "changed in another tab" in editing.said
    assert (kids(), editing.value("elements/series/show")) == ({"isbn": {"show": "menu"}}, "never")


def test_a_link_followed_with_changes_unsaved_leads_on_but_not_to_another_site(editing):
    here = editing.address
    assert editing.save({"next": "//example.org/"}).address == here
    assert editing.save({"next": "/profiles/own/"}).address == "/profiles/own/"


@pytest.mark.parametrize(
    ("element", "reason"),
    [("title", "Title › Shown: a required element cannot be hidden"), ("date", "check says: The date is missing")],
)
def test_hiding_what_a_record_needs_stops_publishing_and_says_why(editing, element, reason):
    assert reason in editing.save({f"elements/{element}/show": "never"}).said
    editing.client.post(reverse("editor:publish", args=["own"]), {"digest": Workspace.find("own").digest})
    assert "Template “Children”" in editing.open("publish", "own").said
    assert Workspace.find("own").published is None


def test_defaults_are_given_in_the_wizard_and_an_invalid_one_is_refused(editing):
    tab = defaults_wizard(editing)
    tab.type("publication.0.place", "Zamora")
    tab.type("publication.0.country", "Narnia")
    assert "not on the list" in " ".join(texts(save_defaults(editing, tab).page, "//li[contains(@class, 'finding')]"))
    assert kids() is None
    tab.reload().type("publication.0.country", "Spain")
    save_defaults(editing, tab)
    assert kids() == {"publication": {"default": [{"place": "Zamora", "country": "sp"}], "clearable": "true"}}
    assert defaults_wizard(editing).value("publication.0.place") == "Zamora"
    editing.press("Cancel").press("reset:elements/publication/default")
    assert (kids(), Draft.objects.count()) == (None, 0)


def test_unsaved_defaults_outlast_a_change_to_the_draft_but_not_a_reset(editing):
    def change(**changes):
        workspace = Workspace.find("own")
        workspace.save(workspace.document() | changes)

    tab = defaults_wizard(editing)
    tab.type("publication.0.place", "Zamora")
    tab.save()
    change(punctuation={"final_stop": ["245"]})
    save_defaults(editing, defaults_wizard(editing))
    assert kids() == {"publication": {"default": [{"place": "Zamora"}], "clearable": "true"}}
    defaults_wizard(editing)
    change(templates={"kids": KIDS})
    assert defaults_wizard(editing).value("publication.0.place") == ""


def test_a_cataloguer_can_remove_a_default_but_not_change_a_fixed_one(editing, ana):
    tab = defaults_wizard(editing).press("add:notes")
    tab.type("notes.0.text", "Donativo")
    tab.type("publication.0.publisher", "Diputación")
    save_defaults(editing, tab).follow("Publication").save({"elements/publication/inputs/publisher/show": "fixed"})
    editing.publish()
    tab = Tab.begin(ana, "kids", "El mar")
    assert tab.input("publication.0.publisher").get("disabled") is not None
    assert tab.value("notes.0.text") == "Donativo"
    for path, text in {
        "publication.0.place": "Toledo",
        "date.year": "2001",
        "extent.0.pages": "9",
        "extent.0.height": "20",
    }.items():
        tab.type(path, text)
    record = tab.press("remove:notes.0").finish()
    assert lines(marc_of(record), "264", "500") == ["=264  \\1$aToledo :$bDiputación,$c2001"]


def test_a_fixed_element_shows_its_default_without_its_rare_inputs(editing):
    assert "has no default to be fixed at" in editing.save({"elements/editions/show": "fixed"}).said
    tab = defaults_wizard(editing)
    tab.type("editions.0.statement", "Edición facsímil")
    tab = Tab(editing.client, save_defaults(editing, tab).open("try", "own", "kids").address)
    assert tab.page.xpath("//*[@id='element-editions']//input[@disabled]/@value") == ["Edición facsímil"]
    assert tab.previewed("250") == ["$aEdición facsímil"]


def test_a_template_is_made_from_the_ticked_answers_of_a_record(admin, record):
    admin.open("from_record", record.pk)
    ticked = admin.page.xpath("//*[@name='elements'][@checked]/@value")
    assert "publication" in ticked
    assert not {"isbn", "title", "agents", "date", "extent", "subjects", "notes"} & set(ticked)
    admin.press("Create the template", es="Como este", elements=["publication"])
    tab = Tab(admin.client, admin.visit(admin.page.xpath("//iframe/@src")[0]).address)
    assert tab.value("publication.0.publisher") == record.current.document["answers"]["publication"][0]["publisher"]
    assert tab.value("title.proper") == ""


def test_a_retired_template_is_not_offered_but_those_made_from_it_are(editing):
    editing.open("templates", "own").press("retire")
    editing.publish()
    assert [name for name, version in templates_in_use().items() if version.profile == "own"] == ["kids"]
    assert not editing.open("templates", "own").page.xpath("//button[@value='delete']")
    editing.press("reinstate")
    assert own_changes() == {"templates": {"kids": KIDS}}


def test_a_template_is_renamed_and_deleted_while_it_is_unpublished(editing):
    editing.open("names", "own").save({"templates/kids/name": ["Niños", ""]})
    assert own_changes()["templates"]["kids"]["name"] == {"es": "Niños", "en": "Niños"}
    editing.open("templates", "own").press("delete")
    assert own_changes() == {}

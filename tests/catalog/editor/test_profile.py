"""Term lists, house style and added fields, seen in the sample record beside the editor."""

import pytest

from catalog.models import Draft
from profiles.document.fixtures import profile_files
from profiles.editor.workspace import Workspace
from tests.catalog.editor.support import own_changes, own_profile
from tests.catalog.support import book, texts
from tests.catalog.wizard.tab import Tab

HOLDINGS = {
    "es": "Ejemplar", "tag": "952", "ind1": "1", "form-TOTAL_FORMS": "3",
    "form-0-code": "$P", "form-0-es": "Código de barras",
    "form-1-code": "y", "form-1-es": "Tipo", "form-1-kind": "new", "form-1-options": "LIB = Libro; Mapa",
    "form-2-kind": "text",
}  # fmt: skip


@pytest.fixture
def editing(admin, store):
    own_profile("rebeca")
    store(book(agents=[{"surname": "Gil", "forename": "Ana"}]))
    return admin


def trial(admin):
    return Tab(admin.client, admin.open("try", "own", "rebeca-book").address)


@pytest.mark.parametrize("parent", sorted({path.stem for path in profile_files()} - {"base", "book", "rebeca", "udg"}))
def test_saving_a_page_of_the_other_shipped_profiles_as_it_is_changes_nothing(admin, parent):
    own_profile(parent)
    for route in ("elements", "phrases", "layout", "checks", "punctuation"):
        assert admin.open(route, "own", element="title").save(next="/bin/").said == "Saved in the draft."
        assert own_changes() == {}
    assert admin.open("lists", "own").follow("Roles").follow("Add a term").page.xpath("//*[@name='code']")


def test_a_term_is_added_reworded_removed_and_reset(editing):
    editing.open("term", "own", "roles").save(es="Colorista", code="CLR", creator="on")
    editing.follow("autor").save(term="autor/a")
    editing.follow("revisor").press("remove")
    assert own_changes()["vocabularies"]["roles"]["terms"] == {
        "colorista": {"es": "Colorista", "en": "Colorista", "code": "clr", "creator": "yes"},
        "author": {"term": "autor/a"},
        "reviser": "removed",
    }
    assert texts(editing.page, "//tr//*[contains(@class, 'badge')]") == ["Changed here", "Added here", "Removed here"]
    editing.follow("autor").press("reset").follow("revisor").press("reset").follow("Colorista").press("remove")
    assert own_changes() == {}


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ({"es": "Título de la faja"}, "required"),
        ({"es": "Título de la faja", "code": "10"}, "Write it like the others, such as “4”"),
        ({"es": "titulo del LOMO", "code": "3"}, "already has a term with this name"),
    ],
)
def test_a_term_that_would_spoil_a_record_is_refused(editing, typed, said):
    assert said in editing.open("term", "own", "variant_types").save(typed).said
    assert (own_changes(), editing.value("es")) == ({}, typed["es"])


def test_a_long_list_is_searched_and_a_new_language_is_known_by_its_code(editing):
    editing.open("term", "own", "languages").save(es="Silbo gomero", code="qsg")
    assert texts(editing.page, "//tr/th/a") == ["Silbo gomero"]
    assert list(own_changes()["vocabularies"]["languages"]["terms"]) == ["qsg"]


def test_removing_a_term_that_a_default_needs_stops_publishing(editing):
    editing.open("term", "own", "roles", key="author").press("remove")
    assert "Role › Default: “author” is not a valid value here" in editing.open("publish", "own").said


def test_a_list_of_plain_words_is_edited_as_lines(editing):
    editing.open("list", "own", "issn_labels").save({"vocabularies/issn_labels/words": "ISSN\r\n\r\n e-ISSN"})
    assert own_changes() == {"vocabularies": {"issn_labels": {"words": ["ISSN", "e-ISSN"]}}}


def test_punctuation_and_phrases_change_the_sample_record(editing):
    stops, mark = "punctuation/final_stop", "elements/date/writes/imprint/parts/text/mark"
    assert "“24”: a tag is three figures" in editing.open("punctuation", "own").save({stops: "24"}).said
    editing.save({stops: "260, 300"}).follow("Date of publication").save({mark: "␣;"})
    phrase = "elements/extent/ladders/units/pages/gives/units"
    assert editing.open("phrases", "own").value(phrase) == "{Pages} p."
    assert "only what this phrase already had: {Pages}" in editing.save({phrase: "{title.proper} p."}).said
    editing.save({phrase: "{PÁGES} págs."})
    assert editing.marked("added") == [
        "245 $aEl mar",
        "260 $aMadrid : $bCátedra ; $c2001.",
        "300 $a120 págs. ; $c20 cm.",
    ]


def test_a_word_that_takes_its_ending_from_an_answer_can_be_reworded(admin):
    own_profile("bne-video")
    phrase = "elements/works/facts/made"
    wordings = admin.open("phrases", "own").page.xpath("//*[@name=$name]", name=phrase)
    admin.save({phrase: [wording.value.replace("realizad", "rodad") for wording in wordings]})
    assert any("Largometraje rodado en" in line for line in admin.marked("added"))


def test_a_rule_leaves_a_mark_out_after_some_characters(editing):
    rule = "punctuation/needless/own"
    editing.open("punctuation", "own").press("add:punctuation/needless")
    editing.save({f"{rule}/tags": "26x", f"{rule}/following": ") 1"})
    assert editing.marked("added") == ["260 $aMadrid : $bCátedra, $c2001"]
    assert editing.open("changes", "own").differences == [
        ("Punctuation › Marks that are left out › 26X", "—", "No “.” after ) 1")
    ]
    editing.open("punctuation", "own").press(f"remove:{rule}")
    assert own_changes() == {}


def test_short_forms_open_ready_to_be_typed_in(editing):
    for route, arguments, name in (("new_profile", [], "es"), ("upload", [], "file"), ("term", ["own", "roles"], "es")):
        assert editing.open(route, *arguments).page.xpath("//*[@autofocus]/@name") == [name]


def test_a_phrase_may_be_changed_for_one_template(editing):
    editing.open("phrases", "own", "rebeca-book").save({"elements/extent/facts/dimensions": "{Size} centímetros"})
    assert list(own_changes()) == ["templates"]
    assert editing.marked("added") == ["300 $a120 p. ; $c20 centímetros."]


def test_the_card_is_laid_out_again(editing):
    paragraphs = "display/paragraphs"
    editing.open("layout", "own").press(f"remove:{paragraphs}/heading").press(f"add:{paragraphs}")
    editing.save(
        {
            f"{paragraphs}/own/areas/own/tags": "04x",
            f"{paragraphs}/own/areas/own/open": "Fuente: ",
            "display/separator": " | ",
        }
    )
    added = texts(editing.page, "//*[contains(@class, 'card')]/p[contains(@class, 'added')]")
    assert "El mar. | Madrid" in added[0]
    assert "Fuente: XX-BP" in added[-1]
    assert (editing.marked("added"), own_changes()["display"]["paragraphs"]["heading"]) == ([], "removed")
    editing.press(f"restore:{paragraphs}/heading").press(f"remove:{paragraphs}/own")
    assert own_changes() == {"display": {"separator": " | "}}


def test_a_check_takes_the_severity_that_it_is_given(editing):
    editing.open("checks", "own").save({"elements/date/checks/no_date/severity": "warning"})
    assert [finding[:20] for finding in trial(editing).go("review").findings if "date is missing" in finding] == [
        "Warning: Date of pub"
    ]


def test_a_local_field_is_added_changed_and_removed(editing):
    editing.open("field", "own").save(HOLDINGS)
    tab = trial(editing)
    tab.type("field_952.subfield_p", "0041")
    tab.type("field_952.subfield_y", "lib")
    assert tab.save().previewed("952") == ["$p0041 $yLIB"]
    editing.open_element("field_952").follow("Tag and subfields")
    editing.save({"tag": "949", "form-0-code": "i", "form-1-DELETE": "on"})
    assert ("Ejemplar", "—", "949 $i") in editing.open("changes", "own").differences
    assert list(own_changes()["elements"]["field_952"]["inputs"]) == ["subfield_p"]
    editing.open("elements", "own", "rebeca-book").save({"elements/field_952/show": "menu"})
    editing.open_element("field_952").press("Remove")
    assert list(own_changes()) == ["vocabularies"]


def test_a_field_may_be_asked_in_one_template_only(editing):
    editing.open("elements", "own", "rebeca-book").follow("Add a MARC field").save(HOLDINGS, only_here="on")
    workspace = Workspace.find("own")
    assert [workspace.effective(name).elements["field_952"].show for name in ("", "rebeca-book")] == ["never", "always"]


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ({"tag": "008"}, "from 010 to 999"),
        ({"ind1": "ab"}, "An indicator is one figure"),
        ({"form-0-code": "ñ"}, "one letter or figure"),
        ({"form-1-options": " ; "}, "Type the options"),
        ({"form-0-DELETE": "on", "form-1-DELETE": "on"}, "at least one subfield"),
    ],
)
def test_a_field_that_marc_cannot_hold_is_refused(editing, typed, said):
    assert said in editing.open("field", "own").save(HOLDINGS | typed).said
    assert (own_changes(), editing.value("es"), Draft.objects.count()) == ({}, "Ejemplar", 0)


def test_a_field_that_departs_from_marc_is_saved_with_a_warning_and_a_local_one_without(editing):
    assert editing.open("field", "own").save(HOLDINGS).said == "Saved in the draft."

    said = editing.open("field", "own").save(HOLDINGS | {"tag": "254", "form-0-code": "a", "repeat": "on"}).said
    assert "MARC 21, 254: A record can have only one “Musical presentation” (254)." in said
    assert "The first indicator of “Musical presentation” (254) must be blank, and is 1." in said
    assert "has no subfield $y" in said
    assert "field_254" in own_changes()["elements"]


def test_an_element_that_other_rules_use_cannot_be_removed(editing):
    assert "another rule uses it" in editing.open_element("publication").press("Remove").said
    assert own_changes() == {}


def test_an_inherited_field_takes_more_subfields(editing):
    def add(**typed):
        return editing.open("subfield", "own", "agents").save(typed)

    assert "cannot have braces" in add(code="5", source="set", words="{title}").said
    add(code="e", source="answer:roles", mark=",")
    add(code="4", source="code:roles")
    add(code="5", source="set", words="XX-BP")
    add(code="9", source="asked", words="Número local")
    assert editing.open("layout", "own").marked("added") == ["100 $aGil, Ana, $eautor $4aut $5XX-BP"]
    assert trial(editing).go("relations").has("agents.0.own_numero_local")
    assert [after for _where, _before, after in editing.open("changes", "own").differences if "{" in after] == [
        "{Role}",
        "{MARC code}",
        "{Número local}",
    ]

import pytest
from django.urls import reverse

from catalog.models import Draft, Record
from catalog.records.storing import revise_record
from profiles.editor.workspace import Workspace
from tests.catalog.editor.support import own_profile
from tests.catalog.support import book, example, lines, marc_of, notes
from tests.catalog.wizard.tab import Tab


def ticks(admin):
    return admin.page.xpath("//*[@name='revision']/@value")


def test_ticked_records_are_upgraded_as_shown_and_keep_the_defaults_that_they_took(admin, store):
    records = [store(book(title)) for title in ("Uno", "Dos", "Tres")]
    elements = {
        "languages": {"inputs": {"text": {"default": ["cat"]}}},
        "notes": {"default": notes("Donativo"), "clearable": "true"},
    }
    own_profile("rebeca", punctuation={"final_stop": ["260", "300"]}, elements=elements)
    version = admin.publish()
    coded = lines(marc_of(records[0]), "008")
    assert admin.open("upgrade", "own").marked("added") == ["245 $aTres"]
    assert "Tick at least one" in admin.press("Upgrade those").said
    assert "2 records have been upgraded" in admin.press("Upgrade those", revision=ticks(admin)[:2]).said
    assert [lines(marc_of(record), "245", "500") for record in records] == [
        ["=245  00$aUno"],
        ["=245  00$aDos"],
        ["=245  00$aTres."],
    ]
    assert (lines(marc_of(records[0]), "008"), records[0].current.profile_version) == (coded, version)
    assert (records[0].revisions.count(), len(ticks(admin))) == (2, 1)


def test_a_record_edited_after_it_was_shown_is_left_alone(admin, store):
    record = store(book())
    own_profile("rebeca")
    admin.publish()
    admin.open("upgrade", "own")
    revise_record(record, book("Otro"), None)
    assert "changed after the page was opened" in admin.press("Upgrade those", revision=ticks(admin)).said
    assert Record.objects.get().current.profile_version.profile == "rebeca"


def test_a_record_outlives_the_removal_of_an_element_that_it_uses(admin, ana, store):
    record = store(book(awards=notes("Premio Nadal")))
    own_profile("rebeca")
    admin.open_element("awards").press("Remove").publish()
    assert Tab.on(ana, "edit", record).go("work").value("awards.0.text") == "Premio Nadal"
    assert "Premio Nadal" in admin.open("upgrade", "own").said
    admin.press("Upgrade those", revision=ticks(admin))
    assert lines(marc_of(record), "586") == ["=586  \\\\$aPremio Nadal"]
    assert record.current.profile_version.profile == "own"
    assert record.current.document["set_aside"][0]["answer"] == notes("Premio Nadal")


def test_a_record_that_would_say_less_is_not_upgraded_with_the_others(admin, store):
    record = store(book(illustrations=[{"kind": "maps"}, {"kind": "plans"}]))
    own_profile("rebeca", vocabularies={"illustrations": {"terms": {"plans": "removed"}}})
    version = admin.publish()
    assert ticks(admin.open("upgrade", "own")) == []
    admin.client.post(admin.address, {"revision": [record.revision_id, "x"], "version": version.pk})
    assert "planos" in lines(marc_of(record), "300")[0]
    assert "Plans" in admin.follow("Look at it").press("Move the record").said
    assert "planos" not in lines(marc_of(record), "300")[0]


def test_a_record_moves_to_another_policy_with_what_fits_and_the_rest_is_shown(admin, store):
    record = store(book())
    admin.open("move", record.pk, to="udg/udg-book")
    assert "UDC" in admin.said
    assert "264 $aMadrid : $bCátedra, $c2001" in admin.marked("added")
    assert "UDC" in admin.press("Move the record").said
    assert lines(marc_of(record), "080", "260", "300") == ["=080  \\\\$a82", "=300  \\\\$a120 páginas ;$c20 cm"]
    assert "already on the current version" in admin.open("move", record.pk).said


def test_a_move_that_leaves_something_missing_is_finished_in_the_wizard(admin, record):
    before = record.current
    assert "would need mending" in admin.open("move", record.pk, to="rebeca/rebeca-book").said
    tab = Tab(admin.client, admin.press("Move it and mend").address).go("work")
    assert (Record.objects.get().current, Draft.objects.get().base) == (before, before)
    tab.type("udc.0.number", "82")
    tab.type("subjects.0.name", "Estrés")
    assert tab.finish().current.template.id == "rebeca-book"


@pytest.mark.parametrize(("query", "carrier"), [({}, "Blu-ray"), ({"defaults": "on"}, "DVD")])
def test_the_new_templates_defaults_are_taken_only_when_asked(admin, store, query, carrier):
    record = store(example("bne-1-match-point"))
    admin.open("move", record.pk, to="bne-video/bne-dvd", **query).press("Move the record")
    assert carrier in " ".join(lines(marc_of(record), "347"))


def test_an_imported_record_is_left_out_and_that_is_said(admin, record):
    Record.objects.update(source="received")
    record.revisions.update(document={"template": record.current.template.id, "answers": {}})
    own_profile()
    admin.publish()
    assert "One imported record is left out" in admin.open("upgrade", "own").said
    assert ticks(admin) == []
    for route in ("move", "from_record"):
        assert "was imported" in admin.visit(reverse(f"editor:{route}", args=[record.pk])).said
    assert not Workspace.find("own").has_draft

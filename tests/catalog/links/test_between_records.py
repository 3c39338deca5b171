"""776 and 777: rows BNE-206 to BNE-214, from a catalogue."""

import pytest

from catalog.models import Link, Record, Revision
from catalog.records.storing import move_to_bin, restore_from_bin, revise_record, store_records
from profiles.store import version_for_template
from tests.catalog.support import SPANISH, book, film, imported, lines, marc_of, mrk, page_of, texts
from tests.catalog.wizard.tab import Tab

ALSO = "=776  0\\$iPublicada también como (manifestación):"


def links(record):
    return lines(marc_of(record), "500", "776", "777")


def linking(other, relation=None):
    return [{"title": "?", "number": other.control_number} | ({"relation": relation} if relation else {})]


@pytest.fixture
def dvd(store):
    return store(film("Tesis"))


@pytest.fixture
def bluray(store, dvd):
    return store(film("Tesis", "bne-bluray", related_records=linking(dvd)))


def test_a_link_is_stored_once_and_both_records_show_it(dvd, bluray, ana):
    assert links(bluray) == [f"{ALSO}$tTesis$hDVD-Vídeo$w{dvd.control_number}"]
    assert links(dvd) == [f"{ALSO}$tTesis$hBlu-ray$w{bluray.control_number}"]
    assert Link.objects.count() == 1
    assert "Publicada también como: Tesis (Blu-ray)" in texts(page_of(ana.get(dvd.get_absolute_url())), "//li")


def test_each_side_follows_the_others_new_title_and_format(dvd, bluray, ana):
    Tab.on(ana, "edit", dvd).type("title.proper", "Tesis de Amenábar").finish()
    tab = Tab.on(ana, "edit", bluray).type("title.proper", "Thesis").press("add:extent.carrier")
    tab.type("extent.carrier", "uhd").finish()

    assert links(bluray) == [f"{ALSO}$tTesis de Amenábar$hDVD-Vídeo$w{dvd.control_number}"]
    assert links(dvd) == [f"{ALSO}$tThesis$h4K Ultra HD Blu-ray$w{bluray.control_number}"]


def test_no_link_leads_to_the_bin_and_restoring_brings_it_back(dvd, bluray):
    before = [links(dvd), links(bluray)]
    move_to_bin(bluray)
    assert links(dvd) == []
    restore_from_bin(bluray)
    move_to_bin(dvd)
    assert links(bluray) == ["=500  \\\\$aPublicada también como: Tesis (DVD-Vídeo)"]
    restore_from_bin(dvd)

    assert [links(dvd), links(bluray)] == before


def test_removing_a_link_removes_its_other_side(dvd, bluray, ana):
    Tab.on(ana, "edit", bluray).go("relations").press("remove:related_records.0").finish()

    assert links(dvd) == links(bluray) == []


def test_opening_and_saving_either_record_changes_nothing(dvd, bluray, ana):
    revisions = Revision.objects.count()
    for record in (dvd, bluray):
        Tab.on(ana, "edit", record).go("work").go("relations").finish()

    assert Revision.objects.count() == revisions


def test_a_link_that_comes_while_a_record_is_being_edited_is_no_conflict(dvd, store, ana):
    tab = Tab.on(ana, "edit", dvd).type("title.proper", "La tesis").save()
    bluray = store(film("Tesis", "bne-bluray", related_records=linking(dvd)))

    assert texts(tab.go("relations").page, "//section[@class='incoming']//li") == [
        "Publicada también como: Tesis (Blu-ray)"
    ]
    assert "Someone has changed" not in tab.go("review").page.text_content()
    assert links(tab.finish()) == [f"{ALSO}$tTesis$hBlu-ray$w{bluray.control_number}"]


def test_a_derived_record_inherits_no_link(dvd, bluray, ana):
    assert links(Tab.on(ana, "derive", marc_of(dvd) and dvd).finish()) == []


def test_an_uneven_relation_has_its_reciprocal_designator(store, dvd):
    tape = store(film("Tesis", "bne-vhs", related_records=linking(dvd, "reproduced_as")))

    assert links(dvd) == [f"=776  0\\$iReproducción de (manifestación):$tTesis$hVHS$w{tape.control_number}"]


def test_a_book_and_an_imported_record_get_their_side_too(store):
    imported(mrk("=001  bimo1", "=245  00$aCine de terror.", "=900  \\\\$aLocal"))
    booklet, received = store(book("Guía")), Record.objects.get(control_number="bimo1")
    related = [*linking(booklet, "accompanied_by"), *linking(received, "issued_with")]
    tape = store(film("Dracula", "bne-vhs", related_records=related))

    back = f"=777  0\\$tDracula$hVHS$w{tape.control_number}"
    assert links(tape) == [
        f"=777  0\\$tGuía$hTexto impreso$w{booklet.control_number}",
        "=777  0\\$tCine de terror$hTexto impreso$wbimo1",
    ]
    assert links(booklet) == [back]
    assert lines(marc_of(received), "245", "777", "900") == ["=245  00$aCine de terror.", back, "=900  \\\\$aLocal"]


def test_a_record_that_is_imported_later_gets_its_side(store):
    tape = store(film("Dracula", "bne-vhs", related_records=[{"title": "Drácula", "format": "DVD", "number": "a77"}]))
    imported(mrk("=001  a77", "=245  00$aDracula", leader="00000ngm a2200000 c 4500"))

    assert links(Record.objects.get(control_number="a77")) == [f"{ALSO}$tDracula$hVHS$w{tape.control_number}"]


def test_a_record_cannot_link_to_itself(dvd, ana):
    tab = Tab.on(ana, "edit", dvd).go("relations").press("add:related_records")
    tab.type("related_records.0.number", dvd.control_number).save()

    assert [said["severity"] for said in tab.said("link")] == ["error"]


@pytest.fixture
def pack(cataloguer):
    def pack(linking="links"):
        works = [{"shown": {"proper": title}, "languages": [SPANISH]} for title in ("Uno", "Dos", "Tres")]
        document = film("Trío", "bne-dvd-pack", works=works, description={"type": "analytic", "linking": linking})
        return store_records(version_for_template(document.template), document, cataloguer)

    return pack


def fellows(record):
    return [field["t"] for field in marc_of(record).get_fields("777")]


def test_a_pack_is_stored_whole_or_not_at_all(pack, monkeypatch):
    writes = iter([None, None])
    monkeypatch.setattr("catalog.search.index.put", lambda *_: next(writes))
    with pytest.raises((StopIteration, RuntimeError)):
        pack()

    assert not (Record.objects.exists() or Link.objects.exists())


def test_a_packs_records_follow_a_film_that_is_renamed_binned_or_taken_out(pack, ana, cataloguer):
    one, two, three = pack()
    assert Revision.objects.count() == 3
    Tab.on(ana, "edit", two).type("title.proper", "Dos y medio").finish()
    assert [fellows(one), fellows(three)] == [["Dos y medio", "Tres"], ["Uno", "Dos y medio"]]

    move_to_bin(three)
    assert [fellows(one), fellows(two)] == [["Dos y medio"], ["Uno"]]
    restore_from_bin(three)

    document = marc_of(one) and one.current.answers_document()
    del document.answers["pack"]["fellows"][0]
    revise_record(one, document, cataloguer)
    assert [fellows(record) for record in (one, two, three)] == [["Tres"], ["Tres"], ["Uno", "Dos y medio"]]


def test_a_pack_that_is_linked_by_notes_has_no_777_and_follows_too(pack, ana):
    one, two, _ = pack("note")
    Tab.on(ana, "edit", two).type("title.proper", "Dos y medio").finish()

    assert lines(marc_of(one), "777") == []
    assert links(one) == ['=500  \\\\$aDistribuida en un pack con el título "Trío" junto con "Dos y medio", "Tres"']

import pytest

from catalog.authorities.file import AuthorityFile
from catalog.exchange.waiting import waiting_records
from catalog.models import Destination, Record
from catalog.records.change import changing
from catalog.wizard.drafts import create
from tests.catalog.importing.support import ISBN, catalogue, remarks, stored, titled, titles, undone
from tests.catalog.support import authority, authority_mrk, book, found, labels, lines, person

GIL = "=100  1\\$aGil, Ana"


@pytest.mark.parametrize("batch", [1, 100])
def test_undoing_imports_in_turn_leaves_the_catalogue_as_it_was(store, ana, monkeypatch, batch):
    monkeypatch.setattr("catalog.importing.undoing.BATCH", batch)
    ours = store(book(isbn=[{"number": "9780521113595"}], agents=[person("Gil", "Ana")]))
    before, answers = catalogue(), ours.current.document
    first = stored(
        titled("Nuevo", GIL, "=650  \\4$aOlas$xHistoria", number="1")
        + titled("Nuevo, corregido", GIL, "=650  \\4$aOlas$xHistoria", number="1")
        + authority_mrk("=001  n1", GIL, "=400  1\\$aPaz, Ana")
        + authority_mrk("=001  n2", "=005  2001", "=150  \\\\$aPesca$xArtes")
        + authority_mrk("=001  n2", "=005  2002", "=150  \\\\$aPesca$xArtes")
        + titled("Otro mar", ISBN, GIL, "=650  \\4$aNavegación", number="2"),
        "replace",
    )
    between = catalogue()
    second = stored(titled("Nuevo, otra vez", GIL, "=650  \\4$aOlas$xHistoria", number="1"), "replace")

    assert (remarks(undone(second)), catalogue()) == ({}, between)
    assert (remarks(undone(first)), catalogue()) == ({}, before)
    ours.refresh_from_db()
    assert (ours.current.document, ours.current.number, found(ana, "nuevo")) == (answers, 3, [])


def test_what_has_been_worked_on_since_is_left_and_named(cataloguer):
    file = stored(titled("A") + titled("B", GIL) + titled("C") + authority_mrk("=150  \\\\$aPesca"))
    _, edited, drafted = Record.objects.order_by("pk")
    with changing(cataloguer) as change:
        marc = edited.current.marc_record()
        marc["245"]["a"] = "B2"
        change.write(edited, marc, edited.current.profile_version, edited.current.answers_document())
    create(cataloguer, drafted.current.profile_version, drafted.current.answers_document(), drafted.current)
    AuthorityFile().save(fishing := authority("Pesca"), fishing.marc_record())

    assert remarks(undone(file)) == {
        2: "It has been changed since.",
        3: "Someone has it open in a draft.",
        4: "It has been changed since.",
    }
    assert (titles(), labels()) == (["B2", "C"], ["Gil, Ana", "Pesca"])


def test_an_imported_heading_that_a_record_has_taken_stays_without_its_imported_record(store):
    file = stored(authority_mrk("=001  n1", GIL, "=400  1\\$aPaz, Ana"))
    record = store(book(agents=[person("Gil", "Ana")]))
    undone(file)

    kept = authority("Gil, Ana")
    assert (list(kept.records()), kept.origin, lines(kept.marc_record(), "400")) == ([record], "record", [])


def test_a_destination_hears_of_a_replacement_and_what_it_holds_is_not_deleted(library):
    file = stored(titled("A", number="1") + titled("B", number="2") + titled("C", number="3"))
    sent, shelved, _ = Record.objects.order_by("pk")
    destination = Destination.objects.create(name="Koha")
    destination.deliveries.create(record=sent, held=True)
    shelved.copies.create(barcode="123")

    replacing = stored(titled("A2", number="1") + titled("C2", number="3"), "replace")
    assert waiting_records(destination) == [sent.pk]
    destination.deliveries.update(behind=False)
    undone(replacing)
    assert waiting_records(destination) == [sent.pk]

    assert remarks(undone(file)) == {1: "It has been sent to a destination.", 2: "It has been given copies."}
    assert titles() == ["A", "B"]

import pytest
from django.urls import reverse

from catalog.models import Copy, Draft, Record
from catalog.records.storing import move_to_bin
from catalog.wizard.drafts import draft_derived_from, draft_for_editing, new_draft
from profiles.store import version_for_template
from tests.catalog.exchange.support import copy_inputs, retitle, save_copies, sent
from tests.catalog.support import book, example, lines, marc_of, notices, page_of


def copies_of(record):
    return list(record.copies.values_list("call_number", "barcode"))


def barcodes(records):
    return [[field["p"] for field in marc.get_fields("952")] for marc in records]


def review(draft):
    return reverse("step", args=[draft.pk, "review"])


def type_copies(client, draft, *rows, page="one"):
    return client.post(review(draft), {"version": draft.version, "page": page} | copy_inputs(*rows))


def finish(client, draft):
    draft.refresh_from_db()
    return page_of(client.post(reverse("finish", args=[draft.pk]), {"version": draft.version}, follow=True))


@pytest.fixture
def draft(cataloguer):
    return new_draft(cataloguer, version_for_template("rebeca-book"), "rebeca-book", book().answers)


def test_copies_are_asked_only_if_a_destination_takes_them(ana, draft, koha):
    assert page_of(ana.get(review(draft))).xpath("//input[@name='barcode']")
    koha.item_tag = ""
    koha.save()
    assert not page_of(ana.get(review(draft))).xpath("//input[@name='barcode']")


def test_copies_typed_at_review_are_stored_apart_from_the_record(ana, cataloguer, koha, draft):
    type_copies(ana, draft, (" 82  MAR\u200b", "001"), ("", ""), ("82 MAR", ""), ("", ""))

    finish(ana, draft)

    record = Record.objects.get()
    assert copies_of(record) == [("82 MAR", "001"), ("82 MAR", "")]
    assert "82 MAR" not in f"{record.current.document} {lines(marc_of(record))}"
    assert lines(sent(koha)[0], "952") == ["=952  \\\\$aZAM$o82 MAR$p001", "=952  \\\\$aZAM$o82 MAR"]
    derived = page_of(ana.get(review(draft_derived_from(record, cataloguer))))
    assert derived.xpath("//input[@name='barcode']/@value") == [""]


def test_a_repeated_barcode_stops_finishing_and_what_was_typed_stays(ana, koha, draft, store):
    other = store(book("Otro"))
    save_copies(ana, other, ("1", "777"))
    expected = f"Barcode 777 already belongs to record {other.control_number} (Otro). See that record"

    assert expected in " ".join(page_of(type_copies(ana, draft, ("82", "777"), ("83", "8"))).text_content().split())
    page = finish(ana, draft)

    assert expected in notices(page)
    assert page.xpath("//input[@name='barcode']/@value") == ["777", "8", ""]
    assert page.xpath("//input[@aria-invalid='true']/@value") == ["777"]
    assert (Record.objects.count(), Copy.objects.count()) == (1, 1)


def test_a_stale_tab_does_not_overwrite_copies(ana, koha, draft):
    type_copies(ana, draft, ("82", "1"))

    assert type_copies(ana, draft, ("83", "2"), page="two").status_code == 409
    assert Draft.objects.get().copies[0]["barcode"] == "1"


def test_editing_a_record_shows_its_copies_and_leaves_them_alone_unless_they_are_changed(ana, cataloguer, koha, record):
    save_copies(ana, record, ("82", "1"))
    draft = draft_for_editing(record, cataloguer)
    assert page_of(ana.get(review(draft))).xpath("//input[@name='barcode']/@value") == ["1", ""]
    type_copies(ana, draft, (Copy.objects.get(), "82", "1"), ("", ""))
    save_copies(ana, record, (Copy.objects.get(), "99", "1"))

    finish(ana, draft)

    assert (copies_of(record), Draft.objects.count()) == ([("99", "1")], 0)


def test_the_copy_of_a_pack_goes_with_its_first_record(ana, cataloguer, koha):
    pack = example("bne-12-analytic")
    draft = new_draft(cataloguer, version_for_template(pack.template), pack.template, pack.answers)
    type_copies(ana, draft, ("DVD 1", "5"))

    finish(ana, draft)

    assert barcodes(sent(koha)) == [["5"], [], []]


def test_the_record_page_swaps_removes_and_adds_and_keeps_what_it_did_not_show(ana, record):
    save_copies(ana, record, ("a", "1"), ("b", "2"), ("c", "3"), ("of a colleague", "4"))
    first, second, third, _unseen = record.copies.all()

    for _click in range(2):
        rows = (first, "a", "2"), (second, "b", "1"), (third, "", ""), ("d", "3"), ("e", "")
        assert save_copies(ana, record, *rows).status_code == 302
        assert copies_of(record) == [("a", "2"), ("b", "1"), ("of a colleague", "4"), ("d", "3"), ("e", "")]


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ([("a", "5"), ("b", " 5 ")], "Barcode 5 is in this list twice."),
        ([("a", "777")], "(Otro), which is in the bin."),
        ([("a", "9" * 65)], "A barcode has at most 64 characters."),
        ([("a" * 256, "1")], "A call number has at most 255 characters."),
    ],
)
def test_the_record_page_refuses_with_the_cause_and_keeps_the_text(ana, store, rows, said):
    record, other = store(book()), store(book("Otro"))
    save_copies(ana, other, ("", "777"))
    move_to_bin(other)

    page = page_of(save_copies(ana, record, *rows))

    assert said in notices(page)[-1]
    assert page.xpath("//input[@name='call_number']/@value") == [*(row[0] for row in rows), ""]
    assert copies_of(record) == []


def test_a_row_cannot_change_the_copy_of_another_record(ana, store):
    record, other = store(book()), store(book("Otro"))
    save_copies(ana, other, ("suya", "1"))

    save_copies(ana, record, (Copy.objects.get(), "mía", "2"))

    assert (copies_of(other), copies_of(record)) == ([("suya", "1")], [("mía", "2")])


@pytest.mark.parametrize(
    ("repeats", "expected"), [(False, [[[]], [["2"]], []]), (True, [[["1"]], [["1", "2"]], [["1", "2"]]])]
)
def test_a_copy_goes_once_unless_the_destination_replaces_them(ana, koha, store, repeats, expected):
    koha.repeats_items = repeats
    koha.save()
    record = store(book())
    save_copies(ana, record, ("82", "1"))
    assert barcodes(sent(koha)) == [["1"]]

    retitle(record, "Otro")
    after_editing = barcodes(sent(koha))
    save_copies(ana, record, ("82", "2"))
    after_adding = barcodes(sent(koha))
    save_copies(ana, record, (record.copies.first(), "83", "1"))

    assert [after_editing, after_adding, barcodes(sent(koha))] == expected

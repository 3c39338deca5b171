import pytest
from django.urls import reverse

from catalog.exchange import batches
from catalog.exchange.waiting import count_waiting
from catalog.models import Destination, ExportBatch, Record
from catalog.records.storing import move_to_bin, restore_from_bin, revise_record
from tests.catalog.exchange.support import content_of, retitle, save_copies, sent, titles
from tests.catalog.support import book, download, imported, lines, listed, mrk, notes, notices, page_of, records_in


def press(client, page, xpath, **more):
    """Submit the form of a button, and give the page that follows."""
    [form] = page.xpath(f"{xpath}/ancestor::form")
    return page_of(client.post(form.action, dict(form.form_values()) | more, follow=True))


def started(client, page):
    [address] = page.xpath("//a[@data-starts]/@href")
    return client.get(address).getvalue()


def after_writing(monkeypatch, action):
    """Do something, once, between the writing of a batch's file and its being stored."""
    write = batches._Packing.write

    def interrupted(*arguments):
        monkeypatch.setattr(batches._Packing, "write", write)
        write(*arguments)
        action()

    monkeypatch.setattr(batches._Packing, "write", interrupted)


NEW_BATCH = "//button[.='Download a new batch']"


def test_each_destination_gets_what_is_new_or_changed_since_its_own_last_batch(ana, koha, store):
    union = Destination.objects.create(name="Colectivo")
    sea, _river = store(book("El mar")), store(book("El río"))

    assert titles(sent(koha)) == ["El mar.", "El río."]
    assert (sent(koha), Record.objects.due().count()) == ([], 2)

    retitle(sea, "La mar")
    assert [notice.partition(".")[0] for notice in notices(page_of(ana.get("/")))] == [
        "1 record is waiting to be sent to Koha",
        "2 records are waiting to be sent to Colectivo",
    ]
    assert (titles(sent(koha)), titles(sent(union))) == (["La mar."], ["La mar.", "El río."])
    assert (Record.objects.due().count(), notices(page_of(ana.get("/")))) == (0, [])


def test_a_plain_download_or_a_trial_file_does_not_count_as_sent(ana, koha, store):
    record = store(book())
    save_copies(ana, record, ("82", "1"))

    trial = ana.get(reverse("download"), {"record": record.pk, "destination": koha.pk}).getvalue()
    assert (len(records_in(trial)[0].get_fields("952")), Record.objects.due().count()) == (1, 1)
    assert records_in(download(ana, [record]).getvalue())[0].get_fields("952") == []
    assert (Record.objects.due().count(), count_waiting(koha)) == (0, 1)


def test_a_revision_with_the_same_fields_is_not_sent_again(koha, store):
    Destination.objects.create(name="Never downloaded, so the record stays due")
    record = store(book())
    sent(koha)
    document = record.current.answers_document()
    document.overrides["unused"] = False

    assert revise_record(record, document, None)
    assert sent(koha) == []


def test_a_batch_is_the_same_after_records_and_settings_change(ana, koha, store, monkeypatch):
    monkeypatch.setattr(batches, "PART_BYTES", 100)
    record = store(book("El mar"))
    first = started(ana, press(ana, page_of(ana.get(koha.get_absolute_url())), NEW_BATCH))
    retitle(record, "Otro")
    move_to_bin(record)
    Destination.objects.update(name="Nuevo", format="xml", punctuation="none")

    [link] = page_of(ana.get(koha.get_absolute_url())).xpath("//a[starts-with(., 'Download again')]/@href")
    again = ana.get(link)

    assert titles(records_in(first)) == ["El mar."]
    assert (again.getvalue(), int(again["Content-Length"])) == (first, len(first))
    assert 'filename="koha-0001-' in again["Content-Disposition"]


def test_a_double_click_gives_one_batch_and_a_stale_page_says_that_nothing_is_left(ana, colleague, koha, store):
    store(book())
    mine, hers = (page_of(client.get(koha.get_absolute_url())) for client in (ana, colleague))

    assert started(ana, press(ana, mine, NEW_BATCH)) == started(ana, press(ana, mine, NEW_BATCH))
    assert notices(press(colleague, hers, NEW_BATCH))[0].startswith("Nothing was waiting any more.")
    assert ExportBatch.objects.count() == 1


@pytest.mark.parametrize("other_token", ["same", "another"])
def test_two_batches_made_at_once_never_share_a_record(koha, store, monkeypatch, other_token):
    store(book())
    after_writing(monkeypatch, lambda: batches.make_batch(koha, None, other_token))

    batch = batches.make_batch(koha, None, "same")

    assert batch == (ExportBatch.objects.get() if other_token == "same" else None)
    assert ExportBatch.objects.count() == 1


def test_what_changes_while_a_batch_is_made_is_in_the_next(ana, koha, store, monkeypatch):
    koha.sends_deletions = True
    edited, binned, shelved, _same = (store(book(title)) for title in ("Uno", "Dos", "Tres", "Cuatro"))
    after_writing(
        monkeypatch, lambda: (retitle(edited, "1"), move_to_bin(binned), save_copies(ana, shelved, ("", "7")))
    )

    assert titles(sent(koha)) == ["Uno.", "Dos.", "Tres.", "Cuatro."]
    assert [(marc["245"]["a"], marc.leader[5], len(marc.get_fields("952"))) for marc in sent(koha)] == [
        ("1.", "c", 0),
        ("Dos.", "d", 0),
        ("Tres.", "n", 1),
    ]


def test_a_batch_that_cannot_be_stored_leaves_everything_waiting(koha, store, monkeypatch):
    store(book())
    monkeypatch.setattr(batches, "_note_deleted", lambda *_: 1 / 0)

    with pytest.raises(ZeroDivisionError):
        sent(koha)

    assert (count_waiting(koha), ExportBatch.objects.count(), Record.objects.due().count()) == (1, 0, 1)


def test_a_deletion_goes_once_and_only_of_what_was_sent(ana, koha, store):
    record = store(book("Enviado"))
    save_copies(ana, record, ("82", "1"))
    sent(koha)
    move_to_bin(record)
    move_to_bin(store(book("Nunca enviado")))
    assert count_waiting(koha) == 0

    koha.sends_deletions = True
    [deletion] = sent(koha)
    assert (titles([deletion]), deletion.leader[5], lines(deletion, "952"), sent(koha)) == (["Enviado."], "d", [], [])

    restore_from_bin(record)
    [again] = sent(koha)
    assert (again.leader[5], lines(again, "952")) == ("n", ["=952  \\\\$aZAM$o82$p1"])


def test_an_imported_record_waits_only_once_it_is_touched_and_its_own_items_stay_behind(ana, koha):
    imported(mrk("=001  77", "=245  00$aDel sistema", "=952  \\\\$pVIEJO"))
    assert sent(koha) == []

    save_copies(ana, Record.objects.get(), ("82", "NUEVO"))

    assert [lines(marc, "001", "952") for marc in sent(koha)] == [["=001  77", "=952  \\\\$aZAM$o82$pNUEVO"]]


def test_what_the_format_cannot_hold_is_named_and_waits_until_it_goes_as_marcxml(ana, koha, store):
    huge = store(book("Enorme", notes=notes(*["a" * 9000] * 12)))
    store(book("Breve"))

    page = press(ana, page_of(ana.get(koha.get_absolute_url())), NEW_BATCH)

    assert titles(records_in(started(ana, page))) == ["Breve."]
    assert f"Record {huge.control_number} (Enorme): The record takes" in notices(page)[1]
    assert (listed(page), sent(koha), count_waiting(koha)) == (["Enorme"], [], 1)

    as_xml = started(ana, press(ana, page, "//button[@name='unfit']", unfit="1"))
    assert (as_xml[:5], titles(records_in(as_xml)), count_waiting(koha)) == (b"<?xml", ["Enorme."], 0)


def test_what_is_over_the_size_of_a_batch_waits_for_the_next(koha, store, monkeypatch):
    monkeypatch.setattr(batches, "MAX_RECORDS", 2)
    monkeypatch.setattr("catalog.exchange.waiting.CHUNK", 1)
    for title in "ABC":
        store(book(title))

    assert [titles(sent(koha)) for _ in range(3)] == [["A.", "B."], ["C."], []]


def test_one_record_or_a_selection_goes_as_a_batch_of_its_own(ana, koha, store):
    first, second, third, _fourth = (store(book(title)) for title in "ABCD")

    page = press(ana, page_of(ana.get(first.get_absolute_url())), "//button[.='Download for Koha']")
    assert titles(records_in(started(ana, page))) == ["A."]
    assert "sent in batch 1" in page.text_content()

    [choice] = page_of(ana.get(reverse("search"))).xpath("//option[.='For Koha']/@value")
    address = download(ana, [third, second], choice)["Location"]
    token = page_of(ana.get(address)).xpath("//input[@name='token']/@value")
    page = page_of(ana.post(address, {"token": token}, follow=True))
    assert (titles(records_in(started(ana, page))), listed(page)) == (["C.", "B."], ["D"])


@pytest.mark.parametrize("query", [{"format": "for-x"}, {"format": "for-99"}, {"destination": "9" * 30}])
def test_an_unknown_destination_is_not_found(ana, query):
    assert ana.get(reverse("download"), {"all": 1} | query).status_code == 404


def test_an_empty_token_is_nobodys(koha, store):
    store(book("A"))
    first = batches.make_batch(koha, None)
    store(book("B"))

    assert content_of(batches.make_batch(koha, None)) != content_of(first)

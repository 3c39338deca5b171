import pytest
from django.urls import reverse

from catalog.exchange.waiting import count_waiting
from catalog.models import Destination, Record
from catalog.records.storing import revise_record
from tests.catalog.exchange.support import retitle, sent
from tests.catalog.support import book, film, found, imported, labels, lines, marc_of, mrk, page_of, person, texts
from tests.catalog.wizard.tab import Tab


def history(client, record, status=200, **query):
    return page_of(client.get(reverse("history:compare", args=[record.pk]), query), status)


def restore(client, record, number):
    [form] = history(client, record, **{"from": number}).xpath("//main//form[@method='post']")
    return lambda: client.post(form.action, dict(form.form_values()))


def content(record):
    return [line for line in lines(marc_of(record)) if not line.startswith("=005")]


@pytest.fixture
def revised(store):
    record = store(book())
    for title in ("El río", "El lago"):
        retitle(record, title)
    return record


@pytest.mark.parametrize(
    ("query", "changed"),
    [
        ({}, ["$aEl río.", "$aEl lago."]),
        ({"from": 1, "to": 3}, ["$aEl mar.", "$aEl lago."]),
        ({"from": 2, "to": 1}, ["$aEl río.", "$aEl mar."]),
        ({"to": 1}, []),
    ],
)
def test_any_two_revisions_are_compared_field_by_field(ana, revised, query, changed):
    assert texts(history(ana, revised, **query), "//tr[@class='removed' or @class='added']/td[2]") == changed


def test_a_revision_that_is_not_there_is_not_found(ana, revised):
    for number in ("9", "x", "9" * 30):
        history(ana, revised, 404, to=number)


def test_restoring_is_one_new_revision_that_all_else_follows(colleague, store):
    destination = Destination.objects.create(name="Koha")
    record = store(book(agents=[person("Baroja", "Pío")]))
    before, headings = content(record), labels()
    revise_record(record, book("El río", agents=[person("Sender", "Ramón")]), None)
    sent(destination)

    press = restore(colleague, record, 1)
    press(), press()

    assert (content(record), labels(), count_waiting(destination)) == (before, headings, 1)
    assert (found(colleague, "baroja"), found(colleague, "sender")) == (["El mar"], [])
    assert [(r.number, r.restores, str(r.author)) for r in record.history][:2] == [(3, 1, "berta"), (2, None, "None")]
    assert Tab.on(colleague, "edit", record).value("title.proper") == "El mar"


def test_the_other_side_of_a_link_follows(ana, store):
    dvd = store(film())
    bluray = store(film("Tesis", "bne-bluray", related_records=[{"title": "?", "number": dvd.control_number}]))
    linked = content(dvd)
    revise_record(bluray, film("Tesis", "bne-bluray"), None)
    assert lines(marc_of(dvd), "776") == []

    restore(ana, bluray, 1)()

    assert content(dvd) == linked


def test_an_imported_record_goes_back_to_what_was_received(ana):
    imported(mrk("=001  77", "=245  10$aEl mar /$cPío Baroja.", "=999  \\\\$aLocal"))
    record = Record.objects.get()
    received = content(record)
    Tab.on(ana, "edit", record).type("title.proper", "El río").finish()

    restore(ana, record, 1)()

    assert content(record) == received and record.is_unread


def test_a_page_from_before_a_change_restores_nothing(ana, revised):
    press = restore(ana, revised, 1)
    retitle(revised, "La ría")

    assert "/history/" in press().url
    assert marc_of(revised).title == "La ría."

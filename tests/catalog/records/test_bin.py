import pytest
from django.urls import reverse

from catalog.models import Record
from tests.catalog.support import book, download, found, lines, listed, marc_of, page_of


def act(client, action, record):
    return client.post(reverse(action, args=[record.pk]), follow=True)


def lists_with_records(client):
    lists = {name: listed(page_of(client.get(reverse(name)))) for name in ("home", "search", "bin")}
    return {name for name, titles in (lists | {"results": found(client, "stahl")}).items() if titles}


def test_a_deleted_record_is_only_in_the_bin(ana, record):
    page = page_of(act(ana, "delete", record))

    assert page.xpath("//form[@action=$url]", url=reverse("restore", args=[record.pk]))
    assert lists_with_records(ana) == {"bin"}
    assert download(ana, [record]).status_code == 302


def test_ticked_records_go_to_the_bin_but_never_those_out_of_sight(ana, store):
    ticked = [store(book(title)).pk for title in ("Uno", "Dos", "Tres")][:2]

    ana.post(reverse("delete_ticked"), {"record": ticked, "all": "1"})
    assert not Record.objects.binned()
    page = page_of(ana.post(reverse("delete_ticked"), {"record": [*ticked, "x"]}, follow=True))
    assert listed(page) == ["Tres"]


@pytest.mark.parametrize("action", ["edit", "derive"])
def test_it_cannot_be_worked_on(ana, record, action):
    act(ana, "delete", record)

    assert act(ana, action, record).status_code == 404


def test_anyone_restores_it_as_it_was_however_often_they_click(ana, colleague, record):
    before = lines(marc_of(record))

    for client, action in [(ana, "delete"), (ana, "delete"), (colleague, "restore"), (colleague, "restore")]:
        act(client, action, record)

    assert lists_with_records(ana) == {"home", "search", "results"}
    assert found(ana, "stahl") == [record.title]
    assert lines(marc_of(record)) == before


def test_a_deletion_broken_halfway_deletes_nothing(ana, record, broken_index):
    with broken_index():
        act(ana, "delete", record)

    assert lists_with_records(ana) == {"home", "search", "results"}

"""What spares a page work: parts drawn once, entries and records drawn when opened, and queries asked for all."""

import gzip

import pytest
from django.conf import settings
from django.db import connection
from django.test.utils import CaptureQueriesContext
from stdnum import ean

from benchmarks.wizard.items import example, pack
from catalog.records.storing import store_records
from catalog.wizard import form
from profiles.store import version_for_template
from tests.catalog.support import texts
from tests.catalog.wizard.tab import Tab

WHY = "//*[@id='preview']//tr[starts-with(th, '245')]/td[@class='why']"
LABEL = "//label[@for='title.proper']"


def test_the_same_draft_is_drawn_again_in_another_language(filled):
    tab = filled()
    english = [texts(tab.page, part) for part in (WHY, LABEL)]

    tab.client.cookies[settings.LANGUAGE_COOKIE_NAME] = "es"
    spanish = [texts(tab.reload().page, part) for part in (WHY, LABEL)]

    assert (english[0], spanish[0]) == (["Why? 245"], ["¿Por qué? 245"])
    assert english[1] != spanish[1]


def test_a_row_is_marked_as_changed_only_by_the_save_that_changed_it(filled):
    tab, changed = filled(), "//*[@id='preview']//table//*[@class='changed']/bdi"

    tab.type("title.proper", "Olas & <b>").save()

    assert [text.rstrip(".") for text in texts(tab.page, changed)] == ["Olas & <b>"]
    assert texts(tab.reload().page, changed) == []
    assert tab.value("title.proper") == "Olas & <b>"


def test_a_step_is_sent_compressed(filled):
    tab = filled()

    sent = tab.client.get(tab.url, headers={"Accept-Encoding": "gzip"}).content

    assert b'name="title.proper"' in gzip.decompress(sent)
    assert len(sent) < 60_000


@pytest.fixture
def three_films(open_draft, monkeypatch):
    """At the step of the works, with room for the inputs of one."""
    monkeypatch.setattr(form, "MOST_DRAWN", 1)
    document = example("bne-12-analytic")
    return open_draft(document.template, document.answers).go("work")


def test_an_entry_of_a_long_list_is_kept_whole_until_it_is_opened(three_films):
    tab, others = three_films, three_films.answers["works"][1:]
    assert (tab.has("works.0.year"), tab.has("works.2.year")) == (True, False)

    tab.type("works.0.year", "1958").press("open:works.2")

    assert (tab.has("works.0.year"), tab.value("works.2.year")) == (False, "1963")
    assert tab.answers["works"][1:] == others
    assert tab.type("works.2.year", "1964").press("up:works.2").value("works.1.year") == "1964"
    assert [work["year"] for work in tab.answers["works"]] == ["1958", "1964", "1960"]


def test_an_entry_that_was_not_opened_is_refused_if_it_comes_back_malformed(three_films):
    before = three_films.answers

    for posted in ("{", "[]", "null", '{"colours": "x"}', '{"year": {}}', "[" * 5000):
        assert three_films.post(**{"works.1": posted}).status_code == 400

    assert three_films.answers == before


def test_of_a_packs_records_the_one_asked_for_or_changed_is_drawn(three_films):
    tab = three_films
    assert tab.previewed("245") == tab.previewed("245")[:1]

    assert "Irma" in tab.press("read:2").previewed("245")[0]
    assert "Irma" in tab.type("works.0.disc", "").save(do="why:none", reading="2").previewed("245")[0]
    assert "faldas" in tab.type("works.0.summary", "Otro").save(reading="2").previewed("245")[0]


def test_a_larger_record_asks_the_database_no_more(ana, cataloguer):
    def queries(works, names):
        document = pack("collective", works, names)
        figures = [f"2000000{works}{at:04}" for at in range(works)]
        document.answers["barcodes"] = [{"number": number + ean.calc_check_digit(number)} for number in figures]
        version = version_for_template(document.template)
        [twin] = store_records(version, document, cataloguer)
        document.answers["related_records"] = [{"number": twin.control_number}] * works
        [record] = store_records(version, document, cataloguer)
        tab = Tab.on(ana, "edit", record).go("relations")
        with CaptureQueriesContext(connection) as asked:
            tab.reload().type("agents.0.surname", "Nuevo").save()
        assert tab.said("established")
        return len(asked)

    assert queries(works=4, names=14) == queries(works=2, names=7)

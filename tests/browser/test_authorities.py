"""Works, names and links, by keyboard, on items that are not among the cases."""

import pymarc
import pytest
from playwright.sync_api import expect

from catalog.models import Record
from catalog.records.storing import store_records
from profiles.store import version_for_template
from tests.browser.keyboard import by_id
from tests.catalog.support import SPANISH, authority, book, directed_by, film, lines, person

ERICE = person("Erice", "Victor", roles=["director"])


@pytest.fixture
def store(signed_in):
    return lambda document: store_records(version_for_template(document.template), document, signed_in)[0]


def downloaded(keys):
    return list(pymarc.MARCReader(keys.download().read_bytes()))


def pick(keys, path, text):
    keys.write(path, text)
    keys.page.locator("[data-picks]").first.wait_for()
    keys.press("ArrowDown", "Enter")
    keys.wait_until_saved()


def describe_the_item(keys, template, title):
    keys.begin(template)
    for path, text in [
        ("title.proper", title),
        ("publication.0.place", "Madrid"),
        ("publication.0.publisher", "Divisa"),
    ]:
        keys.write(path, text, at_once=True)
    keys.write("date.copyright.0", "2015", at_once=True)
    keys.leave_with("Control+Enter")


@pytest.mark.long
def test_a_dvd_and_then_its_bluray_link_to_each_other(page, keys, signed_in):
    page.goto("/")
    describe_the_item(keys, "bne-dvd", "El sur")
    for path, text in [("year", "1983"), ("summary", "Estrella crece"), ("credits.0.wording", "dirigida por")]:
        keys.write(f"works.0.{path}", text, at_once=True)
    keys.write("works.0.credits.0.names", "Víctor Erice", at_once=True)
    keys.leave_with("Control+Enter")
    keys.write("works.0.languages.0.language", "español", at_once=True)
    keys.tick("works.0.languages.0.original")
    keys.leave_with("Alt+5")
    keys.finish()
    dvd_page = page.url

    describe_the_item(keys, "bne-bluray", "El Sur")
    pick(keys, "works.0.preferred", "el s")
    expect(page.locator(by_id("works.0.summary"))).to_have_value("Estrella crece")
    expect(page.locator(by_id("works.0.kind"))).to_be_focused()
    keys.leave_with("Alt+5")
    keys.finish()
    [bluray] = downloaded(keys)
    page.goto(dvd_page)
    [dvd] = downloaded(keys)

    also = "=776  0\\$iPublicada también como (manifestación):"
    assert lines(bluray, "776") == [f"{also}$tEl sur$hDVD-Vídeo$w{dvd['001'].data}"]
    assert lines(dvd, "776") == [f"{also}$tEl Sur$hBlu-ray$w{bluray['001'].data}"]
    assert lines(bluray, "130", "500", "520", "700") == lines(dvd, "130", "500", "520", "700")
    assert len(lines(bluray, "130", "500", "520", "700")) == 4


def test_a_name_is_corrected_in_every_record(page, keys, store):
    for document in (
        film("El sur", agents=[ERICE]),
        film("La morte rouge", agents=[ERICE]),
        book(agents=[person("Erice", "Victor")]),
    ):
        store(document)
    page.goto("/authorities/")
    keys.type("erice")
    keys.leave_with("Enter")
    keys.reach(".listed-title")
    keys.leave_with("Enter")
    keys.leave_with("Enter")
    keys.write("id_forename", "Víctor")
    keys.write("id_part3", "1940-")
    keys.leave_with("Enter")
    expect(page.locator(".listed-title")).to_have_count(3)
    keys.leave_with("Enter")
    expect(page.locator(".flash")).to_contain_text("3 registros")

    page.goto("/records/selection/?due=1")
    assert [lines(record, "100", "700") for record in downloaded(keys)] == [
        ["=700  1\\$aErice, Víctor$d1940-$edirector de cine$4fmd"],
        ["=700  1\\$aErice, Víctor$d1940-$edirector de cine$4fmd"],
        ["=100  1\\$aErice, Víctor ($d1940-)"],
    ]
    assert not Record.objects.due().exists()


def test_a_homonym_is_noticed_and_both_works_are_told_apart(page, keys, store, open_draft):
    earlier = store(film("Marianela", work=directed_by("Benito Perojo", year="1940")))
    open_draft("work", "bne-dvd", **film("Marianela").answers)
    expect(page.locator("[data-rule=known_work]")).to_contain_text("Benito Perojo")
    keys.write("works.0.year", "1972")
    keys.press("Enter")
    expect(page.locator("[data-rule=homonym]")).to_contain_text("Marianela (Película cinematográfica : 1940)")
    keys.leave_with("Alt+5")
    keys.finish()

    assert lines(downloaded(keys)[0], "130") == ["=130  0\\$aMarianela (Película cinematográfica : 1972)"]
    page.goto(earlier.get_absolute_url())
    assert lines(downloaded(keys)[0], "130") == ["=130  0\\$aMarianela (Película cinematográfica : 1940)"]


def test_an_analytic_pack_of_three_finishes_as_linked_records(page, keys, open_draft):
    titles = ["Azul", "Blanco", "Rojo"]
    works = [{"shown": {"proper": title}, "languages": [SPANISH]} for title in titles]
    open_draft("work", "bne-dvd-pack", **film("Tres colores", works=works).answers)
    keys.choose("description.type", "analytic")
    keys.leave_with("Alt+5")
    keys.finish()
    records = downloaded(keys)

    numbers = {record["245"]["a"]: record["001"].data for record in records}
    assert [lines(record, "777") for record in records] == [
        [f"=777  0\\$t{other}$hDVD-Vídeo$w{numbers[other]}" for other in titles if other != title] for title in titles
    ]


def test_a_suggestion_is_taken_only_when_it_is_picked(page, keys, store, open_draft):
    store(book(agents=[person("Erice", "Víctor", "1940-")]))
    open_draft("relations")
    keys.write("agents.0.surname", "Erice")
    page.locator("[data-picks]").wait_for()
    keys.press("Enter")
    keys.type("Victor\n")
    expect(page.locator("[data-rule=look_alike]")).to_be_visible()
    expect(page.locator(by_id("agents.0.dates"))).to_have_value("")

    keys.reach("[data-rule=look_alike] button")
    keys.press("Enter")
    expect(page.locator("[data-rule=established]")).to_contain_text("Erice, Víctor, 1940-")
    expect(page.locator(by_id("agents.0.dates"))).to_be_focused()


def test_the_diagram_is_clicked_through(page, keys, store):
    source = {"title": "El sur", "status": "work", **person("García Morales", "Adelaida")}
    record = store(film("El sur", work={"sources": [source]}))
    page.goto(authority("El sur (Película cinematográfica)").get_absolute_url())
    page.click("svg .related a")
    expect(page.locator("h1")).to_have_text("García Morales, Adelaida. El sur")
    keys.reach("svg .related a")
    keys.leave_with("Enter")
    page.click("svg .manifestation a")

    expect(page).to_have_url(record.get_absolute_url())

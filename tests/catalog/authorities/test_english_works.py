"""Works under `rda-en`, whose headings have no initial article."""

import pytest

from catalog.models import Authority, Record
from catalog.records.storing import store_records
from profiles.answers.document import AnswersDocument
from profiles.store import version_for_template
from tests.catalog.support import imported, lines, marc_of, mrk

AUBIN = {"surname": "Aubin", "forename": "Claire"}


@pytest.fixture
def store(cataloguer):
    def store(template, **answers):
        document = AnswersDocument(template=template, answers={"title": {"proper": "The weir"}} | answers)
        return store_records(version_for_template(template), document, cataloguer)[0]

    return store


def test_a_film_and_the_novel_that_it_adapts_name_each_other(store):
    novel = store("rda-en-book", agents=[AUBIN], genres=[{"term": "Novels"}])
    film = store("rda-en-dvd", title={"proper": "The flood"}, related_works=[{"title": "The weir", **AUBIN}])

    novel.refresh_from_db()
    assert lines(marc_of(film), "700") == [r"=700  1\$iMotion picture adaptation of (work):$aAubin, Claire.$tWeir."]
    assert lines(marc_of(novel), "240", "730") == [r"=730  0\$iAdapted as motion picture (work):$aFlood."]
    assert set(Authority.objects.values_list("label", flat=True)) == {
        "Aubin, Claire",
        "Aubin, Claire. Weir",
        "Flood",
        "Novels",
    }


def test_two_films_of_one_title_are_told_apart_by_year(store):
    films = [store("rda-en-dvd", work={"released": year}) for year in ("1974", "2013")]

    films[0].refresh_from_db()
    assert [lines(marc_of(film), "130") for film in films] == [
        [r"=130  0\$aWeir (Motion picture : 1974)"],
        [r"=130  0\$aWeir (Motion picture : 2013)"],
    ]


@pytest.mark.parametrize(
    ("kind", "language", "template"),
    [("a", "eng", "rda-en-book"), ("g", "eng", "rda-en-dvd"), ("a", "spa", "rebeca-book"), ("a", "fre", "rda-en-book")],
)
def test_an_imported_record_takes_a_template_in_its_language_of_cataloguing(library, kind, language, template):
    imported(mrk(rf"=040  \\$b{language}", "=245  00$aWeir.", leader=f"00000n{kind}m a2200000 i 4500"))

    assert Record.objects.get().current.document["template"] == template


@pytest.mark.parametrize(("language", "template"), [("spa", "rebeca-book"), ("eng", "rda-en-book")])
def test_one_that_states_no_language_of_cataloguing_goes_by_that_of_its_item(library, language, template):
    imported(mrk(f"=008  {'|' * 35}{language}||", "=245  00$aWeir."))

    assert Record.objects.get().current.document["template"] == template

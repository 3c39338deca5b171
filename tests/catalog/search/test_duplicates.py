"""The start screen's warning."""

import pytest
from django.urls import reverse

from catalog.records.storing import move_to_bin
from catalog.search import index
from tests.catalog.support import book, film, notices, page_of, texts


@pytest.fixture
def warned(ana, store):
    store(book("La colmena", isbn=[{"number": "84-376-0494-X"}], legal_deposit=[{"number": "M 1234-2001"}]))
    work = {"preferred": "Some like it hot", "year": "1959"}
    store(film("Con faldas y a lo loco", work=work, barcodes=[{"number": "0036000291452"}]))
    store(film("Blade Runner 2049", work={"year": "2017"}))

    def warned(text, year=""):
        page = page_of(ana.get(reverse("start"), {"q": text, "year": year}))
        return texts(page, "//ul[contains(@class, 'duplicates')]//a"), " ".join(notices(page))

    return warned


def test_a_number_is_recognised_however_it_is_written(warned):
    for number in ("843760494x", "ISBN 978-84-376-0494-7", "9788437604947", "D.L. M-1234-2001", "m 01234/2001"):
        assert warned(number) == (["La colmena"], "The catalogue already has a record with this number."), number
    for barcode in ("0036000291452", "036000291452"):
        assert warned(barcode)[0] == ["Con faldas y a lo loco"], barcode


@pytest.mark.parametrize("most_sharing", [index.MOST_SHARING, 0], ids=["rare words", "common words"])
def test_a_close_title_is_a_duplicate_when_the_year_agrees(warned, monkeypatch, most_sharing):
    monkeypatch.setattr(index, "MOST_SHARING", most_sharing)
    for text, year, title in [
        ("la colmema", "2001", "La colmena"),
        ("COLMENA (2002)", "", "La colmena"),
        ("Con faldas y a lo loko", "2010", "Con faldas y a lo loco"),
        ("some like it hot 1959", "", "Con faldas y a lo loco"),
        ("Blade runer 2049", "2017", "Blade Runner 2049"),
    ]:
        titles, said = warned(text, year)
        assert (titles, "the year agrees" in said) == ([title], True), text


def test_without_a_year_the_title_is_enough_to_doubt(warned):
    titles, said = warned("Blade Runner 2049")

    assert (titles, "Add the year" in said) == (["Blade Runner 2049"], True)


def test_another_year_or_another_title_is_no_duplicate(warned):
    for text, year in [("La colmena", "1951"), ("La condena de Ana", "2001"), ("Blade Runner", "1982"), ('"*(', "")]:
        assert warned(text, year) == ([], "It is not in the catalogue yet."), text


def test_a_record_in_the_bin_is_no_duplicate(warned, store):
    move_to_bin(store(book("Nada")))

    assert warned("Nada", "2001")[0] == []

"""The authority file grows with the catalogue, and keeps apart what only looks alike."""

import unicodedata

from django.urls import reverse

from catalog.models import Authority, Record
from catalog.records.storing import move_to_bin, revise_record
from tests.catalog.support import authority, book, film, imported, labels, lines, mrk, page_of, person, texts


def test_every_kind_of_heading_is_established_when_a_record_is_finished(store):
    agents = [
        person("Gil Paz", "Ana", "1950-"),
        {"kind": "family", "name": "Borja (Familia)", "roles": ["editor"]},
        {"kind": "body", "name": "Museo del Prado", "units": ["Biblioteca"], "roles": ["editor"]},
        {"kind": "meeting", "name": "Congreso del Mar", "ordinal": "3", "held_in": "1990", "heading": "added"},
    ]
    subjects = [{"name": "Pesca", "subdivisions": [{"term": "Historia"}]}, {"kind": "place", "name": "Galicia"}]
    series = [{"title": "Letras hispánicas", "number": "7", "traced": True}, {"title": "Sin punto de acceso"}]
    store(book(agents=agents, subjects=subjects, series=series, work={"title": "Mare nostrum"}))
    store(film(work={"genres": ["Cine de suspense"]}))

    assert {kind: labels(kind) for kind in Authority.Kind.values} == {
        "person": ["Gil Paz, Ana, 1950-"],
        "family": ["Borja (Familia)"],
        "body": ["Museo del Prado. Biblioteca"],
        "meeting": ["Congreso del Mar (3º : 1990)"],
        "work": ["Gil Paz, Ana, 1950- Mare nostrum", "Tesis (Película cinematográfica)"],
        "series": ["Letras hispánicas"],
        "subject": ["Pesca", "Pesca — Historia"],
        "place": ["Galicia"],
        "genre": ["Cine de suspense"],
    }


def test_a_name_is_one_heading_in_every_policy_and_in_an_imported_record(store):
    names = [person("Gil Paz", "Ana", "1950-2001")]
    records = [store(book(agents=names)), store(film(agents=names))]
    imported(mrk("=001  x1", "=100  1\\$aGil Paz, Ana,$d1950-2001,$eauthor.", "=245  10$aOtro."))

    assert set(authority("Gil Paz, Ana, 1950-2001").records()) == {*records, Record.objects.get(control_number="x1")}


def test_a_composed_and_a_decomposed_accent_are_one_heading(store):
    for form in ("NFC", "NFD"):
        store(book(subjects=[{"kind": "place", "name": unicodedata.normalize(form, "León")}]))
        imported(mrk(f"=001  {form}", unicodedata.normalize(form, "=651  \\4$aLeón.")))

    assert labels() == ["León"]
    assert authority("León").records().count() == 4


def test_works_that_differ_by_an_accent_are_found_together_and_never_taken_for_one(store, ana):
    for title in ("Papa", "Papá", "Cana", "Caña"):
        store(film(title, work={"year": "2005"}))

    assert [authority(label).records().count() for label in labels()] == [1, 1, 1, 1]
    page = page_of(ana.get(reverse("authorities"), {"q": "papa"}))
    assert texts(page, "//a[@class='listed-title']") == [f"{t} (Película cinematográfica)" for t in ("Papa", "Papá")]
    assert texts(page, "//*[@class='doubt']") == [f"like “{t} (Película cinematográfica)”" for t in ("Papá", "Papa")]


def test_a_mistyped_heading_goes_when_its_only_record_is_mended(store, cataloguer):
    record = store(book(subjects=[{"name": "Pezca", "subdivisions": [{"term": "Historia"}]}]))
    revise_record(record, book(subjects=[{"name": "Pesca"}]), cataloguer)

    assert labels() == ["Pesca"]


def test_a_record_in_the_bin_keeps_its_headings(store):
    move_to_bin(store(book()))

    assert labels() == ["Navegación"]


def test_a_works_record_takes_what_each_edition_adds_and_follows_a_corrected_fact(store, cataloguer):
    first = store(film("Los otros", work={"preferred": "The others", "year": "2002"}))
    store(film("Els altres", "bne-bluray", {"preferred": "The others", "countries": ["sp"]}))
    revise_record(first, film("Los otros", work={"preferred": "The others", "year": "2001"}), cataloguer)

    assert lines(Authority.objects.get().marc_record(), "046", "370", "380", "430") == [
        "=046  \\\\$k2001$2edtf",
        "=370  \\\\$gEspaña",
        "=380  \\\\$aPelículas cinematográficas",
        "=430  \\4$aLos otros (Película cinematográfica)",
        "=430  \\0$aEls altres (Película cinematográfica)",
    ]


def test_seasons_are_parts_of_one_series(store):
    for season in ("1", "2"):
        store(film("Isabel", "bne-tv-series", {"kind": "series", "year": "2012", "run": {"season": season}}))

    series = authority("Isabel (Serie de televisión)")
    assert series.editions().count() == 2
    assert sorted(map(str, series.extensions.all())) == [f"{series}. Temporada {season}" for season in (1, 2)]

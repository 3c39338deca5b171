"""Rows BNE-188 to BNE-194, from what the authority file holds."""

import csv

import pytest

from catalog.records.storing import move_to_bin, restore_from_bin
from profiles.store import current_version
from tests.catalog.support import authority, authority_mrk, book, film, imported, lines, marc_of, page_of, person, texts
from tests.catalog.wizard.tab import Tab

ROCA = person("Roca", "Paco", "1969-")
ARRUGAS = {"title": "Arrugas", **ROCA}
NOTE = "=500  \\\\$aBasada en: Arrugas / Paco Roca"
AUTHOR = "=700  1\\$aRoca, Paco$d1969-$eidea original"
NAME_TITLE = "=700  1\\$iBasada en (obra):$aRoca, Paco$d1969-$tArrugas"


def related(record):
    return lines(marc_of(record), "500", "700", "730")


def based_on(source, title="Wrinkles", **work):
    return film(title, work={"sources": [source], **work})


def other_film(title, **more):
    return {"title": title, "kind": "none", "qualifier": "feature", **more}


@pytest.mark.parametrize(
    ("held", "work", "fields"),
    [
        ("=100  1\\$aRoca, Paco,$d1969-$tArrugas", {"sources": [ARRUGAS]}, [NAME_TITLE]),
        ("=100  1\\$aRoca, Paco,$d1969-", {"sources": [ARRUGAS]}, [NOTE, AUTHOR]),
        (
            "=130  \\0$aDownton Abbey (Serie de televisión)",
            {"sources": [other_film("Downton Abbey", qualifier="series")]},
            ["=730  0\\$iBasada en (obra):$aDownton Abbey (Serie de televisión)"],
        ),
        ("=100  1\\$aRoca, Paco,$d1920-", {"sources": [ARRUGAS]}, [NOTE]),
        (
            "=100  1\\$aRoca, Paco,$d1969-",
            {"basis": "basada en hechos reales"},
            ["=500  \\\\$aBasada en hechos reales"],
        ),
        ("=150  \\\\$aVejez", {"sources": [ARRUGAS | {"status": "work"}]}, [NAME_TITLE]),
    ],
)
def test_based_on_takes_the_form_that_the_authority_file_allows(open_draft, held, work, fields):
    imported(authority_mrk(held))
    tab = open_draft("bne-dvd", film("Wrinkles", work=work).answers)

    assert len([row for tag in ("500", "700", "730") for row in tab.previewed(tag)]) == len(fields)
    assert related(tab.finish()) == fields


def test_the_wizard_says_why_a_source_goes_in_a_note(open_draft):
    [said] = open_draft("bne-dvd", based_on(ARRUGAS).answers).go("relations").said("source")

    assert said["message"] == "It is not in the authority file, so it goes in a note."


def test_the_form_improves_as_the_author_and_then_the_book_are_catalogued(store):
    adaptation = store(based_on(ARRUGAS))
    assert related(adaptation) == [NOTE]
    store(book("La casa", agents=[ROCA]))
    assert related(adaptation) == [NOTE, AUTHOR]
    source = store(book("Arrugas", agents=[ROCA]))

    assert related(adaptation) == [NAME_TITLE]
    assert related(source) == ["=730  0\\$iObra derivada:$aWrinkles (Película cinematográfica)"]


def test_a_catalogued_book_is_suggested_and_gets_an_authority_record(store, open_draft):
    source = store(book("Arrugas", agents=[ROCA]))
    tab = open_draft("bne-dvd", film("Wrinkles").answers).go("relations").press("add:works.0.sources")
    tab.pick("works.0.sources.0.title", "arru", "Roca, Paco, 1969- Arrugas")

    assert "It gets one when you finish" in tab.said("source")[0]["message"]
    assert related(tab.finish()) == [NAME_TITLE]
    assert list(authority("Roca, Paco, 1969- Arrugas").editions()) == [source]


def test_an_author_whom_the_same_record_establishes_counts_at_once(store):
    record = store(film("Wrinkles", work={"sources": [ARRUGAS]}, agents=[ROCA | {"roles": ["writer"]}]))

    assert AUTHOR in related(record)
    assert record.current.number == 1


def test_every_edition_shows_the_reciprocal_and_it_follows_renaming_and_the_bin(store, ana):
    first = store(film("Torrente"))
    sequel = store(based_on(other_film("Torrente", relation="sequel_to"), "Torrente 2"))
    later = store(film("Torrente", "bne-bluray"))
    assert related(first) == related(later) == ["=730  0\\$iSecuela (obra):$aTorrente 2 (Película cinematográfica)"]

    Tab.on(ana, "edit", sequel).type("title.proper", "La misión en Marbella").finish()
    renamed = ["=730  3\\$iSecuela (obra):$aLa misión en Marbella (Película cinematográfica)"]
    assert related(first) == related(later) == renamed
    move_to_bin(sequel)
    assert related(first) == related(later) == []
    restore_from_bin(sequel)
    assert related(first) == related(later) == renamed


def test_a_relation_follows_the_renamed_record_of_its_source(store, ana):
    source, adaptation = store(book("Arrugas", agents=[ROCA])), store(based_on(ARRUGAS))
    Tab.on(ana, "edit", source).type("title.proper", "Rides").finish()

    assert related(adaptation) == [NAME_TITLE.replace("Arrugas", "Rides")]
    assert len(related(source)) == 1


def test_a_relation_that_both_sides_state_is_written_once(store):
    first = store(based_on(other_film("Dos", relation="sequel"), "Uno"))
    second = store(based_on(other_film("Uno", relation="sequel_to"), "Dos"))

    assert related(first) == ["=730  0\\$iSecuela (obra):$aDos (Película cinematográfica)"]
    assert related(second) == ["=730  0\\$iSecuela de (obra):$aUno (Película cinematográfica)"]


def test_a_relation_between_expressions_reaches_only_the_records_of_that_version(store):
    languages = [{"language": "eng", "original": True, "dialogue": True}, {"language": "spa", "dialogue": True}]
    dubbed, original = (store(film("Jaws", work={"languages": languages[:count]})) for count in (2, 1))
    parody = store(based_on(other_film("Jaws", relation="parody_of_expression", version="spa"), "Sardina"))

    assert related(parody) == ["=730  0\\$iParodia de (expresión):$aJaws (Película cinematográfica)$lEspañol"]
    assert related(dubbed)[-1] == "=730  0\\$iParodiada como (expresión):$aSardina (Película cinematográfica)"
    assert related(original) == []


def test_a_book_states_a_relation_to_a_film(store):
    source = store(film("Tesis"))
    relation = {"title": "Tesis (Película cinematográfica)", "kind": "none", "relation": "based_on"}
    store(book("La novela de Tesis", agents=[person("Gil", "Ana")], related_works=[relation]))

    assert related(source) == ["=700  1\\$iObra derivada:$aGil, Ana$tLa novela de Tesis"]


def test_a_works_page_has_its_family_as_a_diagram_and_as_a_list(store, ana):
    languages = [{"language": "eng", "original": True, "dialogue": True}, {"language": "spa", "dialogue": True}]
    dvd = store(based_on(ARRUGAS | {"status": "work"}, "<b>Wrinkles", languages=languages))
    bluray = store(film("<b>Wrinkles", "bne-bluray", {"languages": languages[:1]}))
    page = page_of(ana.get(authority("<b>Wrinkles (Película cinematográfica)").get_absolute_url()))

    source = authority("Roca, Paco, 1969- Arrugas").get_absolute_url()
    places = [source, "#expression-1", "#expression-2", dvd.get_absolute_url(), bluray.get_absolute_url()]
    assert page.xpath("//svg//a/@href") == places
    assert len(page.xpath("//svg/path")) == 6
    assert texts(page, "//*[@id='family-list']//h3") == [
        "Related works",
        "Expression: Original version",
        "Expression: Español",
    ]
    assert page.xpath("//*[@id='family-list']//a/@href") == [source, *places[3:], places[3]]
    assert "Obra derivada: <b>Wrinkles (Película cinematográfica)" in texts(page_of(ana.get(source)), "//li")


def test_every_designator_of_the_table_has_its_reciprocal(shared, installed):
    profile = current_version("bne-video").policy.profile
    works, records = (profile.vocabulary(name).terms for name in ("work_relations", "record_relations"))
    pairs = {(term.text, works[term.attribute("reciprocal")].text) for term in works.values()}
    pairs |= {(term.text, records[term.attribute("reciprocal")].text) for term in records.values()}
    with (shared / "cases" / "rules" / "designators.tsv").open(encoding="utf-8", newline="") as table:
        rows = [(row["designator"], row["reciprocal"]) for row in csv.DictReader(table, delimiter="\t")]

    # The table words one even relation in two genders.
    wanted = {
        tuple(text.removesuffix(" (manifestación)").replace("Publicada con", "Publicado con") for text in row)
        for row in rows
    }
    assert wanted - pairs == set()

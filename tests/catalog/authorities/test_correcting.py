"""Correcting and merging, through their pages."""

import pytest
from django.urls import reverse

from catalog.models import Authority, Record, Revision
from catalog.records.storing import move_to_bin, restore_from_bin
from tests.catalog.support import (
    authority,
    book,
    directed_by,
    download,
    film,
    found,
    imported,
    labels,
    lines,
    listed,
    marc_of,
    mrk,
    notices,
    page_of,
    person,
    texts,
)
from tests.catalog.wizard.tab import Tab

ROCA = person("Roca", "Paco")


def submit(client, url, page, **typed):
    [form] = page.xpath("//main//form[@method='post']")
    return client.post(url, dict(form.form_values()) | typed)


def propose(client, label, **typed):
    """Type into the heading's form. Gives its address and the reply."""
    url = reverse("edit_authority", args=[authority(label).pk])
    page = page_of(client.get(url))
    names = {field.text: field.get("for").removeprefix("id_") for field in page.xpath("//main//label")}
    return url, submit(client, url, page, **{names.get(name, name): text for name, text in typed.items()})


def correct(client, label, **typed):
    url, response = propose(client, label, **typed)
    response = submit(client, url, page_of(response)) if response.status_code == 200 else response
    assert response.status_code == 302


def merge_url(goes, stays):
    return reverse("merge_authority", args=[authority(goes).pk], query={"into": authority(stays).pk})


def merge(client, goes, stays):
    url = merge_url(goes, stays)
    assert submit(client, url, page_of(client.get(url))).status_code == 302


@pytest.fixture
def records(store):
    """One name as an author, a subject, a director and the author of a source, under three house styles."""
    imported(
        mrk("=001  x1", "=100  1\\$aRoca, Paco,$eauthor.", "=245  10$aWrinkles", "=600  10$aRoca, Paco$vInterviews.")
    )
    source = {"title": "Arrugas", "status": "work", **ROCA}
    return [
        store(book("La casa", agents=[ROCA])),
        store(film("Arrugas", work={"sources": [source]}, agents=[ROCA | {"roles": ["writer"]}])),
        Record.objects.get(control_number="x1"),
    ]


def test_the_records_affected_are_shown_before_any_changes(ana, records, store):
    store(book("Otro libro"))
    _, response = propose(ana, "Roca, Paco", Dates="1969-")

    page = page_of(response)
    assert listed(page) == ["Arrugas", "La casa", "Wrinkles"]
    assert texts(page, "//dd") == ["Roca, Paco", "Roca, Paco, 1969-"]
    assert not Revision.objects.filter(number=2).exists()


def test_a_name_is_corrected_in_every_record_in_its_own_style(ana, records):
    download(ana, records)
    correct(ana, "Roca, Paco", Surnames="Roca Martínez", Dates="1969-")

    assert [lines(marc_of(record), "100", "600", "700") for record in records] == [
        ["=100  1\\$aRoca Martínez, Paco ($d1969-)"],
        [
            "=700  1\\$aRoca Martínez, Paco$d1969-$eguionista$4aus",
            "=700  1\\$iBasada en (obra):$aRoca Martínez, Paco$d1969-$tArrugas",
        ],
        ["=100  1\\$aRoca Martínez, Paco,$d1969-$eauthor.", "=600  10$aRoca Martínez, Paco,$d1969-$vInterviews."],
    ]
    assert [(r.current.number, r.current.author.username, r.due, str(marc_of(r).leader)[5]) for r in records] == [
        (2, "ana", True, "c")
    ] * 3
    assert [label for label in labels() if "Roca" in label] == [
        "Roca Martínez, Paco, 1969-",
        "Roca Martínez, Paco, 1969- Arrugas",
        "Roca Martínez, Paco, 1969- — Interviews",
    ]
    assert lines(authority("Roca Martínez, Paco, 1969-").marc_record(), "400") == ["=400  1\\$aRoca, Paco"]
    assert sorted(found(ana, "martinez", "name")) == ["Arrugas", "La casa", "Wrinkles"]
    assert Tab.on(ana, "edit", records[0]).go("relations").value("agents.0.surname") == "Roca Martínez"


def test_a_failure_half_way_changes_nothing(ana, records, monkeypatch):
    url, response = propose(ana, "Roca, Paco", Dates="1969-")
    writes = iter([None, None])
    monkeypatch.setattr("catalog.search.index.put", lambda *_: next(writes))
    with pytest.raises((StopIteration, RuntimeError)):
        submit(ana, url, page_of(response))

    assert not Revision.objects.filter(number=2).exists()
    assert labels("person") == ["Roca, Paco"]


def test_a_record_that_came_after_the_preview_is_shown_first(ana, records, store):
    url, response = propose(ana, "Roca, Paco", Dates="1969-")
    store(book("Regreso al Edén", agents=[ROCA]))

    assert "Regreso al Edén" in listed(page_of(submit(ana, url, page_of(response))))
    assert labels("person") == ["Roca, Paco"]


def test_a_correction_reaches_open_drafts_and_the_bin_without_disturbing_them(ana, records):
    editing = Tab.on(ana, "edit", records[0]).type("title.proper", "La casa vacía").save()
    move_to_bin(records[1])
    correct(ana, "Roca, Paco", Dates="1969-")

    assert notices(editing.reload().go("review").page) == ["Nothing is missing. The record is ready."]
    assert lines(marc_of(editing.finish()), "100", "245") == [
        "=100  1\\$aRoca, Paco ($d1969-)",
        "=245  13$aLa casa vacía.",
    ]
    assert found(ana, "arrugas") == []
    restore_from_bin(Record.objects.binned().get())
    assert "$d1969-" in lines(marc_of(records[1]), "700")[0]


def test_a_variant_alone_changes_no_record(ana, records):
    _, response = propose(ana, "Roca, Paco", Variants="Martínez Roca, Francisco (1969-)\r\n\r\nPaco")

    assert response.status_code == 302
    assert lines(authority("Roca, Paco").marc_record(), "400") == [
        "=400  1\\$aMartínez Roca, Francisco,$d1969-",
        "=400  0\\$aPaco",
    ]
    assert not Revision.objects.filter(number=2).exists()


def test_a_page_that_is_out_of_date_keeps_its_text_and_saves_nothing(ana, records):
    url = reverse("edit_authority", args=[authority("Roca, Paco").pk])
    stale = page_of(ana.get(url))
    correct(ana, "Roca, Paco", Variants="Paco")
    page = page_of(submit(ana, url, stale, variants="Francisco"))

    assert "nothing has been saved" in notices(page)[-1]
    assert page.get_element_by_id("id_variants").value.strip() == "Francisco"
    assert lines(authority("Roca, Paco").marc_record(), "400") == ["=400  0\\$aPaco"]


@pytest.mark.parametrize(
    ("typed", "complaint"),
    [
        ({"Surnames": " ", "Forename": ""}, "Type the surnames or the forename."),
        ({"Surnames": "...", "Forename": ""}, "A heading needs more than punctuation."),
        ({"Dates": "1" * 600}, "at most 500 characters"),
    ],
)
def test_a_bad_heading_is_refused_beside_its_input(ana, records, typed, complaint):
    [error] = texts(page_of(propose(ana, "Roca, Paco", **typed)[1]), "//*[contains(@class, 'errorlist')]")

    assert complaint in error


def test_correcting_into_another_heading_offers_a_merge_and_makes_none(ana, records, store):
    store(book(agents=[person("Roca", "Paco", "1969-")]))
    page = page_of(propose(ana, "Roca, Paco", Dates="1969-")[1])

    assert page.xpath("//main//a[@class='button']/@href")[0] == merge_url("Roca, Paco", "Roca, Paco, 1969-")
    assert labels("person") == ["Roca, Paco", "Roca, Paco, 1969-"]


def test_a_merge_joins_records_roles_works_and_variants(ana, records, store):
    full = person("Roca", "Paco", "1969-")
    both = store(film("Memorias", agents=[full | {"roles": ["director"]}, ROCA | {"roles": ["writer"]}]))
    store(book("Wrinkles", agents=[full], work={"title": "Arrugas"}))
    assert listed(page_of(ana.get(merge_url("Roca, Paco", "Roca, Paco, 1969-")))) == [
        "Arrugas",
        "La casa",
        "Memorias",
        "Wrinkles",
    ]
    merge(ana, "Roca, Paco", "Roca, Paco, 1969-")

    survivor = authority("Roca, Paco, 1969-")
    assert labels("person") == [survivor.label]
    assert survivor.records().count() == 5
    assert [form.text for form in survivor.forms.filter(is_variant=True)] == ["Roca, Paco"]
    assert lines(marc_of(both), "700") == ["=700  1\\$aRoca, Paco$d1969-$edirector de cine$eguionista$4fmd$4aus"]
    # The two works became one, so the book now shows the film that is based on it.
    [edition] = authority("Roca, Paco, 1969- Arrugas").editions()
    assert lines(marc_of(edition), "730") == ["=730  0\\$iObra derivada:$aArrugas (Película cinematográfica)"]


@pytest.mark.parametrize(
    ("goes", "stays", "why"),
    [
        ("Roca, Paco", "Navegación", "different kinds"),
        ("Roca, Paco", "Roca, Paco", "into itself"),
        ("Arrugas (Película cinematográfica)", "Roca, Paco. Arrugas", "different authors"),
    ],
)
def test_a_merge_that_makes_no_sense_is_refused(ana, records, goes, stays, why):
    before = labels()
    page = page_of(ana.post(merge_url(goes, stays), {"seen": authority(goes).records().count()}))

    assert why in notices(page)[0]
    assert labels() == before


def test_a_work_is_corrected_in_its_editions_and_in_what_is_related_to_it(ana, store):
    dubbed = {
        "languages": [{"language": "eng", "original": True, "dialogue": True}, {"language": "spa", "dialogue": True}]
    }
    original = store(film("La loba", work={"preferred": "Litle foxes", "year": "1940", "countries": ["xxu"], **dubbed}))
    relation = {"title": "Litle foxes", "kind": "none", "qualifier": "feature", "relation": "prequel_to"}
    prequel = store(film("La otra cara del bosque", work={"sources": [relation | {"language": "eng"}]}))
    typed = {"Title": "The little foxes", "Year": "1941", "History or biography": "Reestrenada"}
    correct(ana, "Litle foxes (Película cinematográfica)", **typed)

    assert lines(marc_of(original), "130", "245", "500", "730") == [
        "=130  4\\$aThe little foxes (Película cinematográfica)",
        "=245  13$aLa loba",
        "=500  \\\\$aLargometraje realizado en Estados Unidos en 1941",
        "=500  \\\\$aReestrenada",
        "=730  42$aThe little foxes (Película cinematográfica)$lEspañol",
        "=730  3\\$iPrecuela (obra):$aLa otra cara del bosque (Película cinematográfica)",
    ]
    assert lines(marc_of(prequel), "730") == [
        "=730  4\\$iPrecuela de (obra):$aThe little foxes (Película cinematográfica)"
    ]
    assert lines(authority("The little foxes (Película cinematográfica)").marc_record(), "046", "130", "678") == [
        "=046  \\\\$k1941$2edtf",
        "=130  \\4$aThe little foxes (Película cinematográfica)",
        "=678  \\\\$aReestrenada",
    ]


def test_the_year_in_a_works_heading_is_its_year(ana, store):
    record = store(film("Carmen", work={"year": "1984", "namesake": True}))
    correct(ana, "Carmen (Película cinematográfica : 1984)", Year="1983")
    assert marc_of(record)["130"]["a"] == "Carmen (Película cinematográfica : 1983)"
    correct(ana, "Carmen (Película cinematográfica : 1983)", date="2003")

    assert marc_of(record)["500"]["a"] == "Largometraje realizado en 2003"
    assert Authority.objects.get().facts["year"] == "2003"


def test_a_work_that_its_records_template_cannot_write_is_refused(ana, store):
    record = store(film("Carmen"))
    url, response = propose(ana, "Carmen (Película cinematográfica)", form="Peli")
    page = page_of(submit(ana, url, page_of(response)))

    assert notices(page)[0] == "Nothing has changed, because of “Carmen”: its template cannot write “Carmen (Peli)”."
    assert page.get_element_by_id("id_form").value == "Peli"
    assert labels() == [marc_of(record)["130"]["a"]] == ["Carmen (Película cinematográfica)"]


def test_a_name_that_no_answers_can_give_is_corrected_in_the_field(ana, store):
    record = store(book(agents=[ROCA]))
    correct(ana, "Roca, Paco", Numeration="II", Forename="Francisco")

    assert lines(marc_of(record), "100") == ["=100  1\\$aRoca, Francisco$bII"]


def test_the_records_of_a_merged_work_take_the_facts_of_the_one_that_stays(ana, store):
    store(film("Blade Runner", work={"year": "1982", "countries": ["xxu"]}))
    record = store(film("Blade Runer", "bne-vhs", {"year": "1983"}))
    merge(ana, "Blade Runer (Película cinematográfica)", "Blade Runner (Película cinematográfica)")

    assert lines(marc_of(record), "130", "500") == [
        "=130  0\\$aBlade Runner (Película cinematográfica)",
        "=500  \\\\$aLargometraje realizado en Estados Unidos en 1982",
    ]


def test_a_work_is_known_by_its_directors_corrected_name(ana, store):
    store(film(work=directed_by("Ridley Scot"), agents=[person("Scot", "Ridley", roles=["director"])]))
    correct(ana, "Scot, Ridley", Surnames="Scott")

    assert Authority.objects.get(kind="work").facts["director"] == "Ridley Scott"


def test_an_authors_work_and_a_jurisdiction_are_made_by_hand(ana, records):
    for kind, query, typed in [
        ("work", {"author": authority("Roca, Paco").pk}, {"title": "La casa"}),
        ("body", {}, {"name": "España", "part0": "Cortes", "jurisdiction": "on"}),
    ]:
        url = reverse("new_authority", args=[kind], query=query)
        submit(ana, url, page_of(ana.get(url)), **typed)

    assert list(authority("Roca, Paco. La casa").editions()) == [records[0]]
    assert lines(authority("España. Cortes").marc_record(), "110") == ["=110  1\\$aEspaña.$bCortes"]


def test_a_renamed_work_gives_a_uniform_title_to_records_that_had_only_their_title_proper(ana, store):
    written = store(book("Arrugas", agents=[ROCA]))
    imported(mrk("=001  x1", "=100  1\\$aRoca, Paco.", "=245  10$aArrugas /$cPaco Roca."))
    store(film("Arrugas", work={"sources": [{"title": "Arrugas", **ROCA}]}))
    correct(ana, "Roca, Paco. Arrugas", Title="Las arrugas")

    for record in (written, Record.objects.get(control_number="x1")):
        assert lines(marc_of(record), "240") == ["=240  14$aLas arrugas"]
        assert marc_of(record)["245"]["a"].startswith("Arrugas")
        assert len(lines(marc_of(record), "730")) == 1


def test_subjects_genres_and_series_are_corrected_and_transcriptions_are_not(ana, store):
    subjects = [{"name": "Pezca", "subdivisions": [{"term": "Historia"}]}]
    written = store(book(subjects=subjects, series=[{"title": "Austral", "number": "7", "traced": True}]))
    filmed = store(film(work={"genres": ["Suspense", "Dramas"]}))
    correct(ana, "Pezca", Heading="Pesca")
    correct(ana, "Pesca — Historia", Subdivision="Legislación")
    correct(ana, "Austral", Title="Colección Austral")
    correct(ana, "Suspense", Heading="Cine de suspense")

    assert lines(marc_of(written), "490", "650", "830") == [
        "=490  1\\$aAustral ;$v7",
        "=650  \\4$aPesca-$xLegislación",
        "=830  \\0$aColección Austral ;$v7",
    ]
    assert [field["a"] for field in marc_of(filmed).get_fields("655")] == ["Cine de suspense", "Dramas"]


def test_a_heading_is_made_by_hand_once_and_deleted_only_while_unused(ana, store):
    url = reverse("new_authority", args=["person"])
    first, second = (submit(ana, url, page_of(ana.get(url)), surname="Roca", forename="Paco") for _ in range(2))
    assert first.url == authority("Roca, Paco").get_absolute_url()
    assert "established already" in notices(page_of(second))[-1]

    delete = reverse("delete_authority", args=[authority("Roca, Paco").pk])
    record = store(book(agents=[ROCA]))
    ana.post(delete)
    assert Authority.objects.filter(kind="person").exists()
    record.uses.all().delete()
    ana.post(delete)
    assert labels("person") == []

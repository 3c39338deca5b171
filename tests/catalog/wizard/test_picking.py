"""Established headings and known works, suggested and picked."""

import pytest
from django.urls import reverse

from catalog.models import Draft, Record
from tests.catalog.support import (
    SPANISH,
    authority,
    authority_mrk,
    book,
    directed_by,
    film,
    imported,
    labels,
    lines,
    marc_of,
    mrk,
    person,
)
from tests.catalog.wizard.tab import Tab

OTHERS = "The others (Película cinematográfica)"
OF_THE_WORK = ("130", "500", "511", "520", "521", "650", "655", "700")
ENGLISH = {"language": "eng", "original": True, "dialogue": True}


@pytest.fixture
def dvd(store):
    work = directed_by(
        "Alejandro Amenábar",
        preferred="The others",
        year="2001",
        countries=["sp", "xxu"],
        rating="twelve",
        genres=["Cine de terror"],
        summary="Una casa a oscuras",
        cast=[{"names": "Nicole Kidman, Fionnula Flanagan"}],
        languages=[ENGLISH, {"language": "spa", "dialogue": True}],
    )
    agents = [person("Amenábar", "Alejandro", "1972-", roles=["director"]), person("Kidman", "Nicole", roles=["actor"])]
    return store(film("Los otros", work=work, agents=agents, subjects=[{"name": "Fantasmas"}]))


def test_a_name_is_found_through_its_variant_and_picking_it_links_it(filled):
    imported(authority_mrk("=100  1\\$aAllen, Woody,$d1935-", "=400  1\\$aKonigsberg, Allan Stewart"))
    tab = filled().go("relations")
    assert tab.suggestions("agents.0.surname", "KÖNIG al")["Allen, Woody, 1935-"]["detail"] == (
        "Person · also “Konigsberg, Allan Stewart”"
    )
    tab.pick("agents.0.surname", "konig", "Allen, Woody, 1935-")

    assert [tab.value(f"agents.0.{name}") for name in ("surname", "forename", "dates")] == ["Allen", "Woody", "1935-"]
    assert [said["message"] for said in tab.said("established")] == ["Established: Allen, Woody, 1935-"]
    assert [tab.finish()] == list(authority("Allen, Woody, 1935-").records())


@pytest.mark.parametrize(
    ("heading", "step", "path", "field"),
    [
        ("=110  1\\$aEspaña.$bCortes", "relations", "agents.0.surname", "=110  1\\$aEspaña.$bCortes"),
        (
            "=111  2\\$aCongreso del Mar$n(3º :$d1990 :$cVigo)",
            "relations",
            "agents.0.surname",
            "=111  2\\$aCongreso del Mar ($n3º.$d1990.$cVigo)",
        ),
        (
            "=100  0\\$aAlfonso$bX,$cRey de Castilla",
            "work",
            "subjects.0.name",
            "=600  04$aAlfonso$bX,$cRey de Castilla",
        ),
        ("=151  \\\\$aGalicia$xHistoria$yS.XX", "work", "subjects.0.name", "=651  \\4$aGalicia-$xHistoria-$yS.XX"),
        ("=130  \\0$aBiblia", "work", "subjects.0.name", "=630  04$aBiblia"),
    ],
)
def test_each_kind_of_heading_is_picked_in_the_house_style(filled, heading, step, path, field):
    imported(authority_mrk(heading))
    label = max(labels(), key=len)
    record = filled().go(step).pick(path, label, label).finish()

    assert field in lines(marc_of(record))
    assert record in authority(label).records()


def test_a_series_and_a_genre_are_picked(store, filled, open_draft):
    store(book(series=[{"title": "Austral", "heading": "Austral (Espasa)"}]))
    store(film(work={"genres": ["Cine quinqui"]}))
    written = filled().pick("series.0.title", "aus", "Austral (Espasa)").finish()
    filmed = (
        open_draft("bne-dvd", film("Perros").answers)
        .go("work")
        .pick("works.0.genres.0", "quin", "Cine quinqui")
        .finish()
    )

    assert lines(marc_of(written), "490", "830") == ["=490  1\\$aAustral", "=830  \\0$aAustral (Espasa)"]
    assert marc_of(filmed)["655"]["a"] == "Cine quinqui"


def test_picking_a_series_by_its_accepted_form_leaves_its_statement_as_typed(store, filled):
    store(book(series=[{"title": "Austral", "traced": True}]))
    tab = filled(series=[{"title": "Nueva colección Austral"}]).press("add:series.0.heading")

    assert lines(marc_of(tab.pick("series.0.heading", "aus", "Austral").finish()), "490", "830") == [
        "=490  1\\$aNueva colección Austral",
        "=830  \\0$aAustral",
    ]


def test_only_what_fits_is_suggested(dvd, store, open_draft):
    store(book(agents=[person("Otero", "Blas")], work={"title": "Los otros poemas"}))
    tab = open_draft("bne-dvd", {}).go("work")

    assert list(tab.suggestions("works.0.preferred", "otros")) == [OTHERS]
    assert list(tab.go("relations").suggestions("agents.0.surname", "ot")) == ["Otero, Blas"]


def test_look_alikes_are_pointed_out_and_used_only_when_asked(store, open_draft):
    store(book(agents=[person("Almodóvar Caballero", "Pedro", "1949-"), person("Maura", "Carmen", "1945-")]))
    agents = [
        person("Almodovar", "Pedro", roles=["director"]),
        person("Maura", "Carmen", roles=["actor"]),
        person("Maura", "Luis"),
    ]
    tab = open_draft("bne-dvd", film(agents=agents).answers).go("relations")

    assert [(said["path"], said["severity"]) for said in tab.said("look_alike")] == [
        ("agents.0", "warning"),
        ("agents.1", "warning"),
        ("agents", "note"),
    ]
    assert tab.value("agents.0.surname") == "Almodovar"
    assert lines(marc_of(tab.follow("Use them all").finish()), "700")[:2] == [
        "=700  1\\$aAlmodóvar Caballero, Pedro$d1949-$edirector de cine$4fmd",
        "=700  1\\$aMaura, Carmen$d1945-$eactor$4act",
    ]


def test_a_look_alike_of_a_subject_keeps_its_subdivisions(store, filled):
    store(book())
    tab = filled(subjects=[{"name": "navegacion", "subdivisions": [{"term": "Historia"}]}]).go("work")

    assert lines(marc_of(tab.follow("Use “Navegación”").finish()), "650") == ["=650  \\4$aNavegación-$xHistoria"]


def test_a_known_work_fills_in_all_that_belongs_to_it_and_proposes_the_link(dvd, open_draft):
    tab = open_draft("bne-bluray", film("Los otros").answers | {"works": [{}]}).go("work")
    bluray = tab.pick("works.0.preferred", "los otros", OTHERS).finish()

    assert lines(marc_of(bluray), *OF_THE_WORK) == lines(marc_of(dvd), *OF_THE_WORK)
    assert lines(marc_of(bluray), "041", "245") == [
        "=041  0\\$aeng$heng",
        "=245  14$aLos otros$cdirigida por Alejandro Amenábar",
    ]
    assert [marc_of(record)["776"]["w"] for record in (dvd, bluray)] == [bluray.control_number, dvd.control_number]


def test_a_work_is_recognised_from_the_title_on_the_disc_and_what_was_typed_stays(dvd, open_draft):
    tab = open_draft("bne-dvd", film("Los otros").answers | {"works": [{"summary": "Otra sinopsis"}]}).go("work")
    marc = marc_of(tab.follow(f"Use “{OTHERS} · 2001 · Alejandro Amenábar”").finish())

    assert [marc["130"]["a"], marc["520"]["a"], marc["655"]["a"]] == [OTHERS, "Otra sinopsis", "Cine de terror"]
    assert lines(marc, "776") == []


def test_the_other_edition_is_offered_even_if_the_work_was_typed(dvd, open_draft):
    tab = open_draft("bne-bluray", film("Los otros", work={"preferred": "The others"}).answers).go("relations")
    tab.follow("Link to Los otros (DVD-Vídeo)")

    assert tab.said("editions") == []
    assert marc_of(tab.finish())["776"]["w"] == dvd.control_number


def test_one_film_of_a_pack_brings_only_its_own_names(store, open_draft):
    works = [
        directed_by(name, shown={"proper": title}, languages=[SPANISH])
        for title, name in (("Uno", "Ana Gil"), ("Dos", "Luis Paz"))
    ]
    agents = [person("Gil", "Ana", roles=["director"]), person("Paz", "Luis", "1950-", roles=["director"])]
    store(film("Dúo", "bne-dvd-pack", works=works, agents=agents, subjects=[{"name": "Amor"}]))
    tab = open_draft("bne-dvd", film("Dos").answers).go("work").follow("Fill in its details")

    assert lines(marc_of(tab.finish()), "650", "700") == ["=700  1\\$aPaz, Luis$d1950-$edirector de cine$4fmd"]


def test_in_a_record_for_each_film_a_known_work_brings_things_to_its_own(dvd, open_draft):
    works = [{"shown": {"proper": "Tesis"}, "languages": [SPANISH]}, {"shown": {"proper": "Los otros"}}]
    pack = film("Amenábar", "bne-dvd-pack", works=works, description={"type": "analytic"})
    tab = open_draft("bne-dvd-pack", pack.answers).go("work").pick("works.1.preferred", "others", OTHERS)

    assert [lines(marc_of(record), "650", "700") for record in tab.finish_all()] == [
        [],
        lines(marc_of(dvd), "650", "700"),
    ]


def test_a_second_pick_takes_back_what_the_first_brought(dvd, store, open_draft):
    other = store(film("Tesis", work={"year": "1996"}))
    tab = open_draft("bne-bluray", film("Tesis").answers | {"works": [{}]}).go("work")
    tab.pick("works.0.preferred", "others", OTHERS).type("works.0.rating", "eighteen").save()
    marc = marc_of(tab.pick("works.0.preferred", "tesis", "Tesis (Película cinematográfica)").finish())

    assert lines(marc, *OF_THE_WORK) == [
        *lines(marc_of(other), *OF_THE_WORK),
        "=521  1\\$aNo recomendada para menores de 18 años",
    ]
    assert (lines(marc, "041", "245"), marc["776"]["w"]) == (lines(marc_of(other), "041", "245"), other.control_number)
    assert lines(marc_of(dvd), "776") == []


def test_an_equivalent_of_another_work_is_pointed_out(dvd, open_draft):
    linked = [{"number": dvd.control_number}]
    tab = open_draft("bne-bluray", film("Tesis", related_records=linked).answers).go("review")

    assert any("of another work: Los otros" in finding for finding in tab.findings)


def test_each_film_of_a_pack_links_to_its_own_editions(store, open_draft):
    blurays = [store(film(title, "bne-bluray")) for title in ("Uno", "Dos")]
    pack = film("Dúo", works=[{"shown": {"proper": "Uno"}}], description={"type": "analytic", "linking": "note"})
    tab = open_draft("bne-dvd-pack", pack.answers).go("work").follow("Fill in its details").press("add:works")
    tab.type("works.1.shown.proper", "Dos").save().follow("Fill in its details")

    assert [marc_of(record).get_fields("776")[0].get_subfields("w") for record in tab.finish_all()] == [
        [bluray.control_number] for bluray in blurays
    ]
    assert [len(lines(marc_of(bluray), "776")) for bluray in blurays] == [1, 1]


def test_the_fullest_edition_fills_in_a_work_but_a_season_lends_no_summary(store, open_draft):
    season = {"kind": "series", "run": {"season": "1"}, "summary": "Empieza"}
    store(film("Isabel", "bne-tv-series", season | {"genres": ["Dramas"], "year": "2012"}))
    store(film("Isabel", "bne-tv-series", season | {"rating": "all"}))
    tab = open_draft("bne-tv-series", film("Isabel", work={"kind": "series"}).answers).go("work")
    tab.follow("Fill in its details")

    assert [tab.value(f"works.0.{name}") for name in ("genres.0", "rating", "summary")] == ["Dramas", "all", ""]


def test_a_translation_is_found_by_its_own_title_and_a_meeting_without_its_ordinal_sign(store, filled):
    store(book("¿Sueñan?", agents=[person("Dick", "Philip K.")], work={"title": "Do they dream?", "language": "spa"}))
    imported(authority_mrk("=111  2\\$aForo$n(5 :$d1988)"))
    tab = filled().go("relations")

    assert lines(marc_of(Record.objects.get()), "240") == ["=240  10$aDo they dream?$lEspañol"]
    assert list(tab.suggestions("agents.0.surname", "foro")) == ["Foro (5 : 1988)"]
    assert list(tab.go("work").suggestions("work.title", "sueñan")) == ["Dick, Philip K. Do they dream?"]


def test_a_work_known_from_an_imported_record_brings_what_its_fields_say(open_draft):
    fields = [
        "=041  1\\$aspa$hita",
        "=046  \\\\$k2013",
        "=130  3\\$aLa grande bellezza (Documental)",
        "=245  13$aLa gran belleza",
    ]
    fields += [
        "=257  \\\\$aItalia",
        "=520  \\\\$aRoma en verano",
        "=655  \\7$aDramas.",
        "=700  1\\$aSorrentino, Paolo,$4fmd",
    ]
    imported(mrk(*fields, leader="00000ngm a2200000 i 4500"))
    tab = open_draft("bne-dvd", film("La gran belleza").answers | {"works": [{}]}).go("work")
    marc = marc_of(tab.pick("works.0.preferred", "bellezza", "La grande bellezza (Documental)").finish())

    assert lines(marc, "041", *OF_THE_WORK) == [
        "=041  0\\$aita$hita",
        "=130  3\\$aLa grande bellezza (Documental)",
        "=500  \\\\$aLargometraje documental realizado en Italia en 2013",
        "=520  2\\$aRoma en verano",
        "=655  \\7$aDramas$2tgfbne",
        "=700  1\\$aSorrentino, Paolo$edirector de cine$4fmd",
    ]


def test_a_books_work_brings_its_author_and_subjects_but_not_the_translator(store, filled):
    agents = [person("Shelley", "Mary", "1797-1851"), person("Gil", "Ana", roles=["translator"])]
    store(
        book(
            agents=agents, work={"title": "Frankenstein"}, character={"form": "novel"}, subjects=[{"name": "Monstruos"}]
        )
    )
    tab = filled(
        "El moderno Prometeo",
        agents=[person("Shelley", "Mary"), person("Paz", "Luis", roles=["translator"])],
        subjects=[],
    )
    marc = marc_of(tab.go("work").pick("work.title", "frank", "Shelley, Mary, 1797-1851. Frankenstein").finish())

    assert lines(marc, "100", "240", "650", "700") == [
        "=100  1\\$aShelley, Mary ($d1797-1851)",
        "=240  10$aFrankenstein",
        "=650  \\4$aMonstruos",
        "=700  1\\$aPaz, Luis",
    ]
    assert marc["008"].data[33] == "f"


def test_another_edition_is_begun_from_the_works_page(dvd, ana):
    url = reverse("catalogue_work", args=[authority(OTHERS).pk])
    tab = Tab(ana, ana.post(url, {"template": "bne-bluray"}).url)

    assert tab.value("title.proper") == "Los otros"
    assert [tab.previewed("130"), len(tab.previewed("776"))] == [[f"$a{OTHERS}"], 1]
    assert ana.post(url, {"template": "nothing"}).status_code == 404


@pytest.mark.parametrize("do", ["pick:", "pick:title.a1", "pick:agents.7.a1", "pick:agents.0.ax", "pick:nothing.all"])
def test_a_pick_that_no_page_offers_is_refused(store, filled, do):
    store(book(agents=[person("Gil", "Ana")]))
    tab = filled().go("relations")
    before = tab.draft.document

    assert tab.post(do=do.replace("a1", f"a{authority('Gil, Ana').pk}")).status_code == 400
    assert Draft.objects.get().document == before


@pytest.mark.parametrize("text", ['"', "%_*", "a OR b", "NEAR(", "\x00", "<script>"])
def test_what_is_typed_is_never_search_syntax(store, filled, text):
    store(book(agents=[person("Gil", "Ana")]))

    assert filled().go("relations").suggestions("agents.0.surname", text) == {}


def test_suggestions_are_for_the_drafts_owner_and_its_own_paths(tab, colleague):
    def url(path):
        return reverse("suggest", args=[tab.pk, path], query={"q": "gil"})

    assert [colleague.get(url("agents.0")).status_code, tab.client.get(url("nothing")).status_code] == [404, 404]

"""Rows BNE-136 to BNE-138, from a catalogue that has the other work."""

from catalog.models import Authority, Record
from tests.catalog.support import SPANISH, authority, directed_by, film, imported, labels, lines, marc_of, mrk
from tests.catalog.wizard.tab import Tab

FILM = "Los tres mosqueteros (Película cinematográfica{})"


def musketeers(template="bne-dvd", **work):
    return film("Los tres mosqueteros", template, work)


def heading(record):
    return marc_of(record)["130"]["a"]


def test_the_year_comes_first_and_the_earlier_work_gets_its_own(store, open_draft):
    first = store(musketeers(**directed_by("George Sidney", year="1948")))
    tab = open_draft("bne-dvd", musketeers(year="1973").answers).go("work")

    [said] = tab.said("homonym")
    assert FILM.format(" : 1973") in said["message"]
    assert FILM.format(" : 1948") in said["message"]
    assert tab.previewed("130") == ["$a" + FILM.format(" : 1973")]
    assert heading(first) == FILM.format("")
    assert [heading(tab.finish()), heading(first)] == [FILM.format(" : 1973"), FILM.format(" : 1948")]


def test_then_the_director_and_then_the_company(store):
    earliest = store(musketeers(year="1948"))
    lester = store(musketeers(**directed_by("Richard Lester y Otro Más", year="1973")))
    other = store(musketeers(**directed_by("Luciano Sacripanti", year="1973")))
    companies = [
        store(musketeers(year="1986", credits=[{"wording": "una producción de", "names": name}]))
        for name in ("Burbank Films", "Hanna-Barbera")
    ]

    assert [heading(record) for record in (earliest, lester, other, *companies)] == [
        FILM.format(qualifier)
        for qualifier in (
            " : 1948",
            " : 1973 : Richard Lester",
            " : 1973 : Luciano Sacripanti",
            " : 1986 : Burbank Films",
            " : 1986 : Hanna-Barbera",
        )
    ]


def test_another_edition_is_the_same_work_and_takes_its_qualifier(store):
    store(musketeers(year="1948"))
    store(musketeers(**directed_by("Richard Lester", year="1973")))
    by_year, by_director = musketeers("bne-bluray", year="1973"), musketeers("bne-vhs", **directed_by("Lester"))
    store(musketeers(**directed_by("George Sidney", year="1948")))

    assert [heading(store(edition)) for edition in (by_year, by_director)] == [FILM.format(" : 1973")] * 2
    assert len(labels("work")) == 2


def test_with_nothing_to_choose_by_the_record_cannot_be_finished(store, open_draft):
    store(musketeers(year="1948"))
    store(musketeers(year="1973"))
    tab = open_draft("bne-dvd", musketeers().answers).go("review")

    assert any("Several works have this title" in finding for finding in tab.findings)
    tab.press(f"pick:works.0.a{authority(FILM.format(' : 1948')).pk}")
    assert heading(tab.finish()) == FILM.format(" : 1948")


def test_a_work_with_no_year_is_taken_for_the_same_until_the_cataloguer_says_otherwise(store, open_draft):
    first = store(film("Jane Eyre"))
    tab = open_draft("bne-dvd", film("Jane Eyre").answers).go("work").follow("Mine is another work").go("review")
    assert any("Give the year" in finding for finding in tab.findings)

    second = tab.go("work").type("works.0.year", "2011").finish()
    assert [heading(first), heading(second)] == [
        f"Jane Eyre (Película cinematográfica{year})" for year in ("", " : 2011")
    ]


def test_two_works_cannot_share_an_access_point(store, open_draft):
    typed = {"year": "1973", "namesake": True, "maker": "Fox"}
    store(musketeers(**directed_by("Richard Lester", **typed)))
    tab = open_draft("bne-dvd", musketeers(**directed_by("Luciano Sacripanti", **typed)).answers).go("work")

    assert [said["severity"] for said in tab.said("homonym")] == ["error"]


def test_a_mistyped_year_is_mended_by_choosing_the_known_work(store, open_draft):
    store(musketeers(year="1973"))
    tab = open_draft("bne-dvd", musketeers(year="1974").answers).go("work").follow(f"It is {FILM.format('')} · 1973")

    assert tab.value("works.0.year") == "1973"
    assert heading(tab.finish()) == FILM.format("")
    assert Authority.objects.count() == 1


def test_a_work_that_was_picked_is_the_same_whatever_its_credits_say(store, open_draft):
    store(musketeers(**directed_by("Richard Lester", year="1973")))
    tab = open_draft("bne-dvd", musketeers(**directed_by("Dick Lesther", year="1973")).answers).go("work")
    record = tab.follow(f"It is {FILM.format('')} · 1973 · Richard Lester").finish()

    assert labels("work") == [heading(record)] == [FILM.format("")]
    assert "picked" not in record.current.document


def test_an_imported_film_is_known_by_the_year_in_its_note(store):
    fields = [f"=130  4\\$a{FILM.format('')}", "=500  \\\\$aLargometraje realizado en Francia en 1961"]
    imported(mrk("=001  a1", *fields, leader="00000ngm a2200000 c 4500"))
    store(musketeers(year="1973"))

    assert heading(Record.objects.get(control_number="a1")) == FILM.format(" : 1961")
    assert lines(authority(FILM.format(" : 1961")).marc_record(), "046", "370") == [
        "=046  \\\\$k1961$2edtf",
        "=370  \\\\$gFrancia",
    ]


def test_works_that_have_been_told_apart_are_no_look_alikes(store, ana):
    for year in ("1948", "1973"):
        store(musketeers(year=year))

    assert "No heading matches" in ana.get("/authorities/?kind=alike").text


def test_a_record_is_no_homonym_of_itself(ana, store):
    record = store(musketeers(year="1974"))
    Tab.on(ana, "edit", record).go("work").type("works.0.year", "1973").finish()

    assert labels() == [FILM.format("")]


def test_two_versions_in_one_box_are_told_apart(store):
    works = [{"shown": {"proper": "Ben-Hur"}, "year": year, "languages": [SPANISH]} for year in ("1925", "1959")]
    record = store(film("Ben-Hur, las dos versiones", "bne-dvd-pack", works=works))

    assert lines(marc_of(record), "730") == [
        f"=730  02$aBen-Hur (Película cinematográfica : {y})" for y in (1925, 1959)
    ]

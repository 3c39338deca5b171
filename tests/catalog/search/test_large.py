"""The ways of searching that a large catalogue takes, tried on a small one."""

import random

import pytest

from catalog.authorities import finding
from catalog.search import index, query, sample
from catalog.search.fulltext import RECORDS
from catalog.search.terms import Term
from tests.catalog.support import authority_mrk, imported

COMMON = ["de", "del", "l'ete", "ole_de", "anode"]


@pytest.fixture
def titles(db):
    seeded = random.Random(1)
    titles = [f"{' '.join(seeded.sample(COMMON, 2))} mar{pk % 60}" for pk in range(300)]
    RECORDS.add([(pk, title, seeded.choice(COMMON), "", f"de{pk}") for pk, title in enumerate(titles, 1)])
    yield titles
    sample._taken.cache_clear()


def test_a_very_common_word_is_sought_in_the_text_and_the_same_records_match(titles, monkeypatch):
    queries = ["de mar17", "mar21 ete", "del mar33 l", "mar44 ode", "de 7"]
    expressions = [index.match_expression(words, column) for words in queries for column in ("", "title")]
    expressions.append([[Term(["de"], ["title"]), Term(["mar17"], ["title"])]])
    expressions.append([[Term([word], ["title"]) for word in pair] for pair in (("del", "mar7"), ("ete", "mar8"))])
    expected = [set(index.ranked(expression)) for expression in expressions]

    monkeypatch.setattr(sample, "LARGE", 100)

    assert "de" not in RECORDS.matching(expressions[1])[1][0]
    assert [set(index.ranked(expression)) for expression in expressions] == expected
    assert [*map(index.count, expressions)] == [*map(len, expected)]
    assert sum(map(bool, expected)) >= 6


def test_a_common_word_is_estimated_and_a_rare_one_counted(titles, monkeypatch):
    monkeypatch.setattr(sample, "LARGE", 100)

    common, rare = RECORDS.frequencies([Term(["del"], ["title"]), Term(["mar59"], ["title"])])

    assert (common, rare) == (pytest.approx(sum("del" in title for title in titles), rel=0.1), 5)


def test_more_records_than_are_kept_are_all_counted_and_paged(titles, monkeypatch):
    monkeypatch.setattr(query, "KEPT", 10)
    search = query.Search("mar1")
    every = search.pks()

    assert len(search) == len(every) == 55
    assert [pk for start in range(0, 56, 4) for pk in search.pks(slice(start, start + 4))] == every


def test_among_many_headings_those_that_begin_so_are_offered_after_an_exact_one(library):
    others = [authority_mrk(f"=150  \\\\$a{name}") for name in ("Marea", "Marina", "Marte", "Mármol", "Agua de mar")]
    assert imported(b"".join(others) + authority_mrk("=150  \\\\$aOcéano", "=450  \\\\$aMar")) == []

    def offered(limit):
        return [form.authority.label for form in finding.closest_forms("mar", ["subject"], limit)]

    assert offered(3) == ["Océano", "Marea", "Marina", "Mármol"]
    assert offered(9) == ["Marea", "Marte", "Marina", "Mármol", "Océano", "Agua de mar"]

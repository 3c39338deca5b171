"""What SQLite and PostgreSQL would each do in their own way."""

import random
import sqlite3
import threading
from contextlib import closing

import pytest
from django.db import IntegrityError, connection, transaction

from catalog.database.locks import on_draft
from catalog.models import Authority, Job, Library
from catalog.search import index, sqlite
from catalog.search.fulltext import RECORDS
from profiles.marc21.text import fold
from tests.catalog.support import authority_mrk, imported, mrk

WORDS = "el la de mar marea María 3.5 a.org l'été 1984 Ωμέγα москва 東京 straße co-op x²".split()  # noqa: SIM905


def test_search_finds_and_ranks_as_fts5_does(db):
    seeded = random.Random(3)

    def phrase(most):
        return " ".join(seeded.choices(WORDS, range(len(WORDS), 0, -1), k=seeded.randint(0, most)))

    rows = [(pk, *(fold(phrase(most)) for most in (5, 3, 3, 2))) for pk in range(1, 120)]
    rows.append((120, "mar" + "x" * 5000, "", "", ""))
    RECORDS.add(rows)
    queries = [phrase(3)[: seeded.randint(1, 14)] for _ in range(40)]
    expressions = [index.match_expression(query, seeded.choice(["", "", *index.COLUMNS])) for query in queries]
    expressions += map(index.loose_title_expression, queries[:12])
    found = 0
    with closing(sqlite3.connect(":memory:")) as fts5:
        fts5.execute("CREATE VIRTUAL TABLE catalog_search USING fts5(title, name, subject, identifier)")
        fts5.executemany(
            "INSERT INTO catalog_search (rowid, title, name, subject, identifier) VALUES (?,?,?,?,?)", rows
        )
        for expression in filter(None, expressions):
            query = "SELECT rowid, bm25(catalog_search, 3, 2, 1, 5) FROM catalog_search(?)"
            scores = dict(fts5.execute(query, sqlite.condition(RECORDS, expression)[1]))
            ranked = index.ranked(expression)
            assert (sorted(ranked), index.count(expression)) == (sorted(scores), len(scores)), expression
            assert [scores[pk] for pk in ranked] == pytest.approx(sorted(scores.values()), abs=1e-13), expression
            found += len(ranked)
    assert found > 500


def test_a_heading_of_any_length_is_one_authority(library):
    seeded = random.Random(1)
    name = " ".join("".join(seeded.choices("abcdefghijklmnñopqrstuvwxyz", k=8)) for _ in range(1000))

    assert imported(mrk("=245  10$aUno", f"=710  2\\$a{name}") + mrk("=245  10$aDos", f"=710  2\\$a{name}")) == []

    body = Authority.objects.get(kind="body")
    assert (body.label, Authority.objects.get(key=body.key).records().count()) == (name, 2)
    with pytest.raises(IntegrityError):
        Authority.objects.create(key=body.key, marc={})


def test_text_is_sorted_by_code_point(library):
    names = ["de la Rosa", "Zamora", "Ávila", "Del Río"]
    imported(b"".join(authority_mrk(f"=110  2\\$a{name}") for name in names))

    assert list(Authority.objects.order_by("label").values_list("label", flat=True)) == sorted(names)


def test_a_nul_is_no_error(db):
    Job.objects.create(task="a\0b", params={"text": "a\0b", "escape": "\\u0000"})

    job = Job.objects.get(task="a\0b")

    assert job.task == job.params["text"] == ("a\0b" if connection.vendor == "sqlite" else "a b")
    assert job.params["escape"] == "\\u0000"


def in_threads(*works):
    def run(work):
        try:
            work()
        finally:
            connection.close()

    threads = [threading.Thread(target=run, args=[work]) for work in works]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()


def test_what_a_transaction_has_read_stays_true(transactional_db):
    Library.objects.create(name="")

    def add_letters(block):
        for _ in range(15):
            with block():
                Library.objects.update(name=Library.objects.get().name + "x")

    in_threads(*[lambda: add_letters(transaction.atomic)] * 3, lambda: add_letters(lambda: on_draft(1)))

    assert len(Library.objects.get().name) == 60

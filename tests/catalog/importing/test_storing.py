import io

import pytest
from django.db import transaction
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from catalog.importing import files, parts, tasks
from catalog.jobs import running
from catalog.models import ImportPart, Record, SeenKey
from catalog.records.change import changing
from catalog.search import index
from catalog.serializers.formats import FORMATS
from profiles.answers.document import AnswersDocument
from tests.catalog.importing.support import (
    analysed,
    catalogue,
    counts,
    finished,
    received,
    stored,
    titled,
    titles,
    undone,
)
from tests.catalog.support import lines, mrk, records_in

NUMBERS = ("=001", "=003", "=035")


class Killed(BaseException):
    pass


def test_a_batch_is_stored_just_as_its_records_would_be_one_by_one(library, shared):
    names = ("books-french-marc8.mrc", "video-hidvl-rda.mrc", "880-lc-30.mrc", "bne-quijote.mrc")
    marcs = [marc for name in names for marc in records_in((shared / "corpus" / "ordinary" / name).read_bytes())[:3]]
    author = "=100  1\\$aGil, Ana."
    content = b"".join(map(FORMATS["mrk"].encode, marcs)).replace(b"=LDR", b"\n=LDR") + b"\n"
    content += titled("El mar", author, "=776  08$iImpreso:$w(XX)9") + titled(
        "The sea", author, "=240  10$aEl mar.$lInglés"
    )
    content += titled("Dos", "=130  0\\$aDos.", "=700  1\\$iBasado en:$aGil, Ana.$tEl mar.", "=730  02$aUno.$nII")
    with transaction.atomic():
        stored(content, "add", template="")
        together, records = catalogue(), list(Record.objects.with_revision().order_by("pk"))
        transaction.set_rollback(True)

    for record in records:
        current, alone = record.current, Record.objects.create(control_number=record.control_number)
        with changing(None) as change:
            alone.source, document = record.source, AnswersDocument(template=current.template.id)
            change.write(alone, current.marc_record(), current.profile_version, document)
    assert len(together["uses"]) > 50 and len(together["links"]) > 1 and catalogue() == together


def test_every_ordinary_record_is_stored_with_the_fields_that_it_came_with(library, shared):
    """Only a record that has no number, or whose number is taken, differs, and only in its numbers."""
    paths = [path for path in sorted((shared / "corpus" / "ordinary").iterdir()) if path.stat().st_size < 30_000]
    came = set()
    for path in paths:
        stored(path.read_bytes(), "add")
        marcs = (marc for marc in records_in(path.read_bytes()) if not isinstance(marc, Exception))
        came |= {tuple(lines(marc)) for marc in marcs if str(marc.leader)[6] not in "uvxyz"}
    kept = {tuple(lines(record.current.marc_record())) for record in Record.objects.with_revision()}

    def unnumbered(records):
        return {tuple(line for line in fields if line[:4] not in NUMBERS) for fields in records}

    numbers = [line.strip() for fields in came for line in fields if line.startswith("=001")]
    unique = {fields for fields in came if any(numbers.count(line.strip()) == 1 for line in fields)}
    assert len(unique) > 30 and unique <= kept and unnumbered(came) == unnumbered(kept)


@pytest.mark.parametrize("task", ["analysing", "storing"])
def test_an_import_that_is_killed_in_every_other_batch_ends_with_each_record_once(library, monkeypatch, task):
    expected = [f"Libro {n}" for n in range(9)]
    content = b"".join(titled(title, "=650  \\4$aMar") for title in [*expected, "Libro 0"])
    monkeypatch.setattr("catalog.importing.arrivals.BATCH", 2)
    note, deaths = tasks._note, iter(range(99))

    def note_and_die(*arguments):
        note(*arguments)
        if next(deaths) % 2:
            raise Killed

    monkeypatch.setattr(tasks, "_note", note_and_die)
    file = received(content)
    files.begin_storing(file, None, "", "add") if task == "storing" else files.begin_analysis(file, "", "")
    for _ in range(4):
        with pytest.raises(Killed):
            running.finish(file.job)

    assert counts(finished(file)) == {"new": 9, "held": 1}
    assert titles() == (expected if task == "storing" else [])
    assert index.count(index.match_expression("libro")) == len(titles())


def test_the_number_of_queries_does_not_grow_with_the_batch(library, django_assert_max_num_queries):
    content = b"".join(titled(f"T{n}", f"=100  1\\$aGil{n}, Ana", f"=240  10$aO{n}", number=n + 1) for n in range(100))
    with django_assert_max_num_queries(80):
        assert counts(stored(content)) == {"new": 100}


def test_a_file_is_read_across_its_parts_and_nothing_of_it_lingers(library, monkeypatch):
    monkeypatch.setattr(parts, "PART_BYTES", 7)
    file = analysed(content := titled("Canción") + titled("Ñu"))
    assert io.BufferedReader(parts.PartReader(file)).read() == content

    files.begin_storing(file, None, "", "skip")
    finished(file)
    assert (titles(), ImportPart.objects.count(), SeenKey.objects.count()) == (["Canción", "Ñu"], 0, 0)


def test_a_record_with_a_title_is_taken_whatever_its_leader_says_unless_it_is_plainly_another_kind(library):
    kinds = [("0", []), (" ", []), ("x", []), ("x", ["=852  0\\$aSala"]), ("q", [])]
    content = b"".join(
        mrk(f"=245  10$aT{n}", *more, leader=f"00000n{kind}m a2200000 i 4500") for n, (kind, more) in enumerate(kinds)
    )

    assert (counts(stored(content))["faulty"], titles()) == (2, ["T0", "T1", "T2"])


def test_a_stopped_import_can_be_undone(library, monkeypatch):
    monkeypatch.setattr("catalog.importing.arrivals.BATCH", 1)
    files.begin_storing(file := received(titled("A") + titled("B")), None, "", "skip")
    running.finish(file.job, running.cancel)
    assert titles() == ["A"]

    undone(file)
    assert (titles(), ImportPart.objects.count()) == ([], 0)


SUBFIELD = st.tuples(st.sampled_from("aaaabdlnptvwx"), st.text(" ,.;:()-/Añ1", min_size=1, max_size=5))
TAG = st.sampled_from(
    ["017", "020", "035", "100", "110", "111", "130", "240", "245", "400", "600", "700", "776", "830"]
)
FIELD = st.builds(
    lambda tag, indicators, subfields: f"={tag}  {indicators}" + "".join(f"${code}{text}" for code, text in subfields),
    TAG,
    st.text("01239", min_size=2, max_size=2),
    st.lists(SUBFIELD, min_size=1, max_size=3),
)


@settings(max_examples=6, suppress_health_check=list(HealthCheck))
@given(st.lists(st.tuples(st.sampled_from("agz"), st.lists(FIELD, min_size=1, max_size=5)), min_size=10, max_size=20))
def test_no_record_however_odd_costs_another_and_undoing_leaves_nothing(library, records):
    odd = b"".join(mrk(*fields, leader=f"00000n{kind}m a2200000 i 4500") for kind, fields in records)
    file = stored(odd + titled("Nadie", "=100  1\\$a, Ana"), "replace")

    assert titles()[-1] == "Nadie"
    undone(file)
    assert not any(catalogue().values())

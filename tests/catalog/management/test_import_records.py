from unittest.mock import patch

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from catalog.models import Authority, ImportFile, ImportPart, Record
from tests.catalog.importing.support import titles
from tests.catalog.support import (
    authority,
    authority_mrk,
    book,
    found,
    labels,
    lines,
    marc_of,
    mrk,
    notices,
    page_of,
    person,
    records_in,
    texts,
)

TITLE = "=245  10$aEl mar"


def summary(records=0, authorities=0, held=0, skipped=0):
    return (
        f"Bibliographic records added: {records}. Authority records added: {authorities}. "
        f"Already here: {held}. Skipped: {skipped}.\n"
    )


@pytest.mark.parametrize(
    ("name", "flags"),
    [("video-hidvl-rda.mrc", []), ("bne-quijote.xml", []), ("authorities-lc-100.mrc", ["--authorities"])],
)
def test_real_records_leave_as_they_came_and_come_in_only_once(ficha, shared, name, flags):
    path = shared / "corpus" / "ordinary" / name
    received = [lines(record) for record in records_in(ficha("convert", path, "--to", "json").out)]

    assert ficha("import_records", path).status == 0
    assert ficha("import_records", path) == (0, b"", summary(held=len(received)))
    left = [lines(record) for record in records_in(ficha("export_records", "--to", "json", *flags).out)]
    # A record that came with no number has been given one.
    left += [fields[1 + fields[1].startswith("=003") :] for fields in left]
    assert [fields for fields in received if fields not in left] == []


def test_an_imported_record_is_found_and_shown(ficha, ana):
    ficha("import_records", "-", stdin=mrk("=001  123", TITLE, "=650  \\0$aSeas$xHistory."))
    record = Record.objects.get()

    assert (found(ana, "mar"), labels()) == (["El mar"], ["Seas", "Seas — History"])
    assert texts(page_of(ana.get(record.get_absolute_url())), "//h1") == ["El mar"]


def test_a_number_that_is_taken_goes_to_035_and_ours_never_collide(ficha, store):
    content = mrk("=001  000003", "=003  XX", TITLE) + mrk("=001  000003", "=003  YY", "=245  10$aOtro")
    assert ficha("import_records", "-", stdin=content).err == summary(records=2)
    store(book())

    first, second, ours = Record.objects.order_by("pk")
    assert lines(marc_of(first), "001", "003", "035") == ["=001  000003", "=003  XX"]
    assert lines(marc_of(second), "001", "003", "035") == [
        f"=001  {second.control_number}",
        "=003  XX-BP",
        "=035  \\\\$a(YY)000003",
    ]
    assert len({first.control_number, second.control_number, ours.control_number}) == 3


def test_our_own_export_adds_nothing(ficha, store):
    store(book())

    assert ficha("import_records", "-", stdin=ficha("export_records", "--to", "mrc").out).err == summary(held=1)


def test_what_cannot_be_taken_is_named_and_costs_nothing_else(ficha, library):
    content = b"".join(
        [
            mrk("=001  1", TITLE),
            mrk("=001  1", TITLE, "=500  \\\\$aOtra versión"),
            mrk("=852  \\\\$aSala", leader="00000ny  a2200000 n 4500"),
            authority_mrk("=180  \\\\$xHistoria"),
            mrk("=100  1\\$aGil, Ana", leader="00000dz  a2200000n  4500"),
            mrk("not a field"),
            authority_mrk("=001  7", "=150  \\\\$aPesca"),
            authority_mrk("=001  8", "=150  \\\\$aPesca"),
        ]
    )
    status, _, said = ficha("import_records", "-", stdin=content)

    assert status == 1
    assert [line.partition(":")[0] for line in said.splitlines()[:-1]] == [f"Record {n}" for n in (2, 3, 4, 5, 6, 8)]
    assert said.endswith(summary(records=1, authorities=1, skipped=6))


@pytest.mark.parametrize(
    ("content", "flags", "cause"),
    [
        (b"", [], "empty"),
        (b"Dear Ana", [], "no records"),
        (mrk(TITLE), ["--template", "x"], "Template"),
        (authority_mrk("=001  1"), [], "no heading"),
    ],
)
def test_nothing_imported_is_status_2(ficha, content, flags, cause):
    status, _, said = ficha("import_records", "-", *flags, stdin=content)

    assert (status, cause in said) == (2, True)


def test_the_template_follows_the_type_of_record_unless_it_is_given(ficha, library):
    library.profiles = ["bne-video", "udg"]
    library.save()
    ficha("import_records", "-", stdin=mrk(TITLE) + mrk("=245  00$aTesis", leader="00000ngm a2200000 i 4500"))
    ficha("import_records", "-", "--template", "BNE-VHS", stdin=mrk("=245  00$aOtro"))

    assert [record.current.template.id for record in Record.objects.order_by("pk")] == [
        "udg-book",
        "bne-dvd",
        "bne-vhs",
    ]


def test_an_authority_record_takes_over_a_local_heading_and_a_newer_one_replaces_it(ficha, store):
    record = store(book(agents=[person("Gil", "Ana")]))
    for stamp, variant in (("2020", "Gil Paz, Ana"), ("2021", "Paz, Ana"), ("2019", "Vieja, Ana")):
        fields = ["=001  n1", f"=005  {stamp}0101000000.0", "=100  1\\$aGil, Ana", f"=400  1\\$a{variant}"]
        ficha("import_records", "-", stdin=authority_mrk(*fields))

    assert lines(authority("Gil, Ana").marc_record(), "001", "400") == ["=001  n1", "=400  1\\$aPaz, Ana"]
    assert list(authority("Gil, Ana").records()) == [record]


def test_authorities_have_no_isbd(ficha):
    assert ficha("export_records", "--authorities", "--to", "isbd").status == 2


def test_a_file_is_imported_in_the_browser(ana):
    def send(content):
        return page_of(ana.post(reverse("import"), {"file": SimpleUploadedFile("x.mrk", content)}))

    assert notices(send(authority_mrk("=151  \\\\$aLeón").decode().encode("utf-16"))) == [
        summary(authorities=1).strip()
    ]
    assert Authority.objects.get().label == "León"
    assert "no records" in texts(send(b"Dear Ana"), "//*[contains(@class, 'errorlist')]")[0]


def test_duplicates_are_added_and_named_unless_something_else_is_asked_for(ficha):
    def edition(title):
        return mrk("=020  \\\\$a9780521113595", f"=245  10$a{title}")

    assert ficha("import_records", "-", stdin=edition("A") + edition("B")).err.startswith(
        "Record 2: It has the same ISBN as record 1 of this file."
    )
    assert "Duplicates: 1." in ficha("import_records", "-", "--dry-run", stdin=edition("C")).err
    status, _, said = ficha("import_records", "-", "--duplicates", "skip", stdin=edition("C"))
    assert (status, said.endswith("Duplicates left out: 1.\n")) == (0, True)
    assert "replaced: 1" in ficha("import_records", "-", "--duplicates", "REPLACE", stdin=edition("D")).err
    assert (titles(), ImportFile.objects.count(), ImportPart.objects.count()) == (["D", "B"], 3, 0)


def test_an_interrupted_command_goes_on_where_it_was_and_shows_its_progress(ficha, monkeypatch):
    content = b"".join(mrk(f"=245  10$a{title}") for title in "ABCD")
    monkeypatch.setattr("catalog.importing.arrivals.BATCH", 1)
    monkeypatch.setattr("catalog.management.commands.import_records.PROGRESS_EVERY", 2)
    with patch("catalog.search.index.put_all", side_effect=[None, KeyboardInterrupt]):
        assert (ficha("import_records", "-", stdin=content).status, titles()) == (130, ["A"])

    status, _, said = ficha("import_records", "-", stdin=content)
    assert (status, titles(), ImportFile.objects.count()) == (0, list("ABCD"), 1)
    assert "after record 1." in said and "% (2 records)" in said and said.endswith(summary(records=4))

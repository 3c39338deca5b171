import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pymarc import Field, Indicators, Leader, Subfield

from catalog.serializers import limits
from catalog.serializers.formats import FORMATS, write_records
from catalog.serializers.marcjson import to_dict
from profiles.messages import Problem
from tests.catalog.serializers.support import contents, field, read, record, records, titled, titles, write

pytestmark = pytest.mark.parametrize("name", FORMATS)


@settings(max_examples=40)
@given(originals=st.lists(records, min_size=1, max_size=3))
def test_reading_undoes_writing(name, originals):
    assert contents(read(write(originals, name))) == contents(originals)


def test_signs_that_a_format_reserves_survive(name):
    texts = ["$350 MXN", "Ca$h", "C:\\discos", "{sic}", "<script>alert(1)</script>", "=1+1", '"', "%_*"]
    assert titles(read(write(titled(*texts), name))) == texts


def test_control_fields_are_neither_trimmed_nor_padded(name):
    original = record(Field("001", data="  12 "), Field("008", data="x" * 38), Field("008", data="x".ljust(40)))
    assert contents(read(write([original], name))) == contents([original])


def test_fields_and_subfields_keep_their_order(name):
    notes = [field("500", a=f"Disco {number}") for number in (1, 2, 10)]
    original = record(*notes, field("245", c="Autora", a="Título"))
    assert contents(read(write([original], name))) == contents([original])


def test_blank_subfields_and_empty_fields_are_left_out(name):
    link = field("856", u="https://example.org", z="   ")
    original = record(Field("003"), field("500", a=None), field("504"), link)
    assert contents(read(write([original], name))) == contents([record(field("856", u="https://example.org"))])


def test_the_leader_says_the_encoding_and_the_record_is_untouched(name):
    original = record(field("520", a="ñ" * 5000, b=" "))
    original.leader = Leader("00000nam    00000 i     ")
    before = to_dict(original)
    written = write([original], name).replace(b"\\", b" ")
    assert (b"nam  22" if name == "marc8" else b"nam a22") in written
    assert b" i 4500" in written
    assert to_dict(original) == before


@pytest.mark.parametrize(
    ("faulty", "cause"),
    [
        (field("5000", a="x"), "Field 5000 has a malformed tag"),
        (field("LDR", a="x"), "Field LDR has a malformed tag"),
        (Field("500", Indicators("12", " "), [Subfield("a", "x")]), "Field 500 has a malformed"),
        (field("500", ñ="x"), "Field 500 has the subfield code “ñ”"),
        (field("245", a="Uno\x1fbdos"), "Field 245 holds the character U+001F"),
        (field("520", a="Uno\x0bdos"), "Field 520 holds the character U+000B"),
        (field("264", c="2015\r\n"), "Field 264 holds the character U+000D"),
        (Field("001", data="\ud800"), "Field 001 holds the character U+D800"),
        (field("500", a="x" * 5_000_001), "over the limit of 5 MB or 50000 fields"),
    ],
)
def test_a_faulty_record_is_reported_and_the_others_are_written(name, faulty, cause):
    bad, reports = record(faulty), []
    chunks = write_records([bad, *titled("Uno", "Dos")], FORMATS[name], lambda *report: reports.append(report))
    assert b"".join(chunks) == write(titled("Uno", "Dos"), name)
    [(position, skipped, problem)] = reports
    assert (position, skipped) == (1, bad)
    assert cause in str(problem)


def test_too_many_fields_are_refused(name):
    with pytest.raises(Problem, match="50000 fields"):
        write([record(*[field("500", a="x")] * (limits.MAX_FIELDS + 1))], name)


def test_records_are_taken_one_at_a_time(name):
    queue = iter(titled("Uno", "Dos"))
    chunks = write_records(queue, FORMATS[name], print)
    assert any(b"Uno" in chunk for chunk in chunks)
    assert titles(queue) == ["Dos"]

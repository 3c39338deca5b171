import copy
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pymarc import Field, Indicators, Subfield

from catalog.serializers import marcjson
from catalog.serializers.unparsed import texts_of
from catalog.serializers.wellformed import normalised
from profiles.messages import Problem
from tests.catalog.serializers.support import (
    contents,
    field,
    read,
    readings,
    record,
    records,
    repairs,
    shown,
    titled,
    titles,
    write,
)


def through_iso2709(note):
    [found] = read(write([record(note)], "mrc"))
    return found.fields


@pytest.mark.parametrize("tag", ["505", "520"])
def test_a_long_note_continues_in_a_repeated_field(tag):
    parts = through_iso2709(field(tag, "0 ", a="ñ" * 5000))
    assert [(part.tag, *part.indicators) for part in parts] == [(tag, "0", " "), (tag, "8", " ")]
    assert "".join(part["a"] for part in parts) == "ñ" * 5000


@pytest.mark.parametrize(
    "unit", ["Parte una. Su fin -- ", "Una frase entera. ", "palabra ", "q\u0301\u0308", "一句话。"]
)
def test_a_note_is_cut_at_the_best_boundary(unit):
    parts = [part["a"] for part in through_iso2709(field("505", a=unit * 2200))]
    assert len(parts) > 1
    assert [part.replace(unit, "") for part in parts] == [""] * len(parts)


def test_a_title_stays_with_its_responsibility():
    subfields = [Subfield("t", "Canción /"), Subfield("r", "Autora --")] * 600
    parts = through_iso2709(Field("505", Indicators("0", "0"), subfields))
    assert [(*part.indicators, part.subfields[0].code) for part in parts] == [
        ("0", "0", "t"),
        ("8", "0", "t"),
    ]
    assert [subfield for part in parts for subfield in part.subfields] == subfields


@given(st.lists(st.tuples(st.text("añ𝄞 .-", max_size=4), st.integers(0, 1500)), min_size=1, max_size=3))
def test_continuing_loses_no_text(runs):
    subfields = [Subfield(code, f"x{unit * times}x") for code, (unit, times) in zip("abc", runs, strict=False)]
    parts = through_iso2709(Field("520", subfields=subfields))
    for code, value in subfields:
        assert "".join(text for part in parts for text in part.get_subfields(code)) == value


def test_any_other_long_field_is_named_and_marcxml_holds_it():
    assert len(through_iso2709(field("500", a="x" * 9994))) == 1
    too_long = [record(field("500", a="x" * 9995))]
    with pytest.raises(Problem, match=r"Field 500 takes 10000 bytes .* MARCXML"):
        write(too_long, "mrc")
    assert read(write(too_long, "xml"))[0]["500"]["a"] == "x" * 9995


def test_a_long_record_is_refused_with_its_cause():
    with pytest.raises(Problem, match=r"The record takes 108230 bytes .* MARCXML"):
        write([record(*[field("500", a="x" * 9000)] * 12)], "mrc")


def three(old, new):
    """Three records, the second of them damaged."""
    first, second, third = (write(titled(title), "mrc") for title in ("Uno", "Dos", "Tres"))
    assert old in second
    return first + second.replace(old, new, 1) + third


@pytest.mark.parametrize(
    ("old", "new", "title", "repair"),
    [
        (b"Dos", b"Do", "10$aDo", "The leader gives a length of 60 bytes, but the record has 59."),
        (b"00060", b"00000", "10$aDos", "a length of 0 bytes"),
        (b"00060", b"     ", "10$aDos", "was read as “00000nam a2200000 i 4500”"),
        (b" 4500", b" 450", "10$aDos", "was read as"),
        (b"2450008", b"2450007", "10$aDos", "directory"),
        (b"2450008", b"245????", "10$aDos", "directory"),
        (b"001000200000", b"00100020000", "10$aDos", "directory"),
        (b"00049", b"00048", "10$aDos", "positions 10-16"),
        (b"Dos", b"D\x1es", "10$aD s", "directory"),
        (b"Dos", b"D\x1ds", "10$aD s", "control characters"),
        (b"1\x1e10", b"110", "10$aDos", "directory"),
        (b"1\x1e10", b"1 10", "10$aDos", "directory"),
        (b"Dos\x1e", b"Dos", "10$aDos", "directory"),
        (b"\x1d", b"", "10$aDos", "no terminator"),
        (b"Dos", b"D\r\nos", "10$aDos", "Line breaks inside"),
        (b"4500", b"45\n00", "10$aDos", "Line breaks inside"),
        (b"10\x1fa", b"1\x1fa", "1\\$aDos", "Field 245: The indicators “1” were read as “1 ”."),
        (b"10\x1fa", b"\x1fa", "\\\\$aDos", "indicators"),
        (b"10\x1fa", b"10\\\x1fa", "10$aDos", "indicators"),
        (b"10\x1fa", b"#0\x1fa", "\\0$aDos", "The indicator “#” was read as a blank."),
        (b"10\x1fa", b"10a", "10$aDos", "put in $a"),
        (b"10\x1fa", b"", "\\\\$aDos", "put in $a"),
        (b"Dos", b"Dos\x1f y", "10$aDos y", "joined"),
        (b"Dos", b"Dos\x1f", "10$aDos", "neither code nor text"),
    ],
)
def test_damage_is_repaired_and_reported(old, new, title, repair):
    first, second, third = readings(three(old, new))
    assert titles([first.record, third.record]) == ["Uno", "Tres"]
    assert shown(second.record)[-1] == f"245  {title}"
    assert (first.repairs, second.position, third.repairs) == ([], 2, [])
    assert repair in " ".join(repairs(second))


def test_a_field_with_an_impossible_tag_is_kept_as_a_foreign_one():
    assert shown(read(three(b"245", b"2 4"))[1]) == ["001  1", "886  2\\$a2 4$b10$aDos"]


def test_fields_stored_out_of_order_keep_their_tags():
    [found] = read(b"00060nam a2200049 i 4500001000200008245000800000\x1e10\x1faDos\x1e1\x1e\x1d")
    assert shown(found) == ["001  1", "245  10$aDos"]


def test_fields_lost_from_the_end_are_named():
    data = write([record(field("245", a="Uno"), field("500", a="Nota larga"), field("650", a="Tema"))], "mrc")
    [reading] = readings(data[: data.index(b" larga")] + b"\x1d")
    assert [found["a"] for found in reading.record.fields] == ["Uno", "Nota"]
    assert "cut or missing: 500, 650." in " ".join(repairs(reading))


def test_a_field_lost_from_the_middle_shifts_no_tag():
    data = write([record(field("100", a="Autora"), field("245", a="Un título"), field("650", a="Tema"))], "mrc")
    assert titles(read(data.replace(b"  \x1faAutora\x1e", b""))) == [
        "Record 1: The record's directory does not match its fields."
    ]


@pytest.mark.parametrize("number", [lambda value, width: value, lambda value, width: value % 10**width])
def test_a_record_too_long_for_its_directory_is_read(number):
    notes = [b"  \x1fa" + letter * 60_000 + b"\x1e" for letter in (b"x", b"y", b"z")]
    entries = [b"50%d%04d%05d" % (n, number(len(note), 4), number(n * len(note), 5)) for n, note in enumerate(notes)]
    [found] = read(b"99999nam a2200061 i 4500" + b"".join(entries) + b"\x1e" + b"".join(notes) + b"\x1d")
    assert shown(found) == [f"50{n}  \\\\$a{letter * 60_000}" for n, letter in enumerate("xyz")]


@settings(max_examples=30)
@given(
    original=records | st.builds(lambda text: titled(text)[0], st.text('a &<>\\"ñ\u0301', min_size=1).filter(str.strip))
)
def test_a_record_left_unparsed_is_written_as_a_parsed_one(original):
    data = write([original], "mrc")
    [unparsed], [parsed] = read(data), read(data)
    assert contents([parsed]) == contents([normalised(original, "NFC")])
    for format in ("xml", "mrc", "marc8"):
        assert write([unparsed], format) == write([parsed], format)
    # An imported record is known again by the digest of this text.
    assert marcjson.to_text(unparsed) == marcjson.to_text(parsed) == json.dumps(marcjson.to_dict(parsed))


def test_a_change_to_a_record_just_read_is_written():
    first, second = read(write(titled("Uno", "Dos"), "mrc"))
    assert texts_of(first) and texts_of(second)
    first["245"]["a"] = "Otro"
    second.fields = [field("245", a="Nuevo")]
    assert titles(read(write([copy.deepcopy(first), second], "xml"))) == ["Otro", "Nuevo"]

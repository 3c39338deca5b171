"""One record as different MARC views show it. The layouts are model-written, not captured from those systems."""

import re
import textwrap

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pymarc import Field, Indicators, Subfield

from tests.catalog.serializers.support import LEADER, contents, field, read, readings, record, repairs, shown, titles

CODED = "091117s2009    sp a          000 1 spa d"
ORIGINAL = record(
    Field("001", data="12345"),
    Field("008", data=CODED),
    field("020", a="9788420471839", c="$350 MXN"),
    field("082", "04", a="863", **{"2": "23"}),
    field("100", "1 ", a="Núñez, Ana,", d="1950-"),
    field("245", "10", a="1984 y otros años :", b="cuentos /", c="Ana Núñez"),
    field("264", " 1", a="Madrid :", b="Alianza,", c="2009"),
    field("300", a="23 p. ;", c="21 cm"),
    field(
        "520", a="Un resumen bastante largo, que habla de más de 100 cuentos y de 245 poemas escritos antes de 1984."
    ),
    field("650", " 4", a="Cuentos", z="España"),
    field("700", "12", a="Ruiz, Eva"),
    field("856", "40", u="https://example.org/a_b?c=1"),
)


def view(line, mark, *, leader="LDR {}", control="{} {}", blank=" ", coded=" ", between="", implicit=False):
    """`line` takes the tag, the indicators and the text; `mark` a code and its value."""

    def write(original):
        lines = [leader.format(str(original.leader).replace(" ", coded))]
        for found in original.fields:
            if found.control_field:
                lines.append(control.format(found.tag, found.data.replace(" ", coded)))
                continue
            parts = [mark.format(*subfield) for subfield in found.subfields]
            if implicit and found.subfields[0].code == "a":
                parts[0] = found.subfields[0].value
            lines.append(
                line.format(found.tag, *(value.replace(" ", blank) for value in found.indicators), between.join(parts))
            )
        return "\n".join(lines) + "\n"

    return write


VIEWS = {
    "Koha": view("{} {}{} {}", "_{}{}", between="\n       "),
    "Koha's table": view("{}\t{}\t{}\t{}", "_{}{}", leader="000\t{}", control="{}\t\t\t{}", between="\n"),
    "Symphony": view("{}: {}{} : {}", "|{}{}", leader="000:    : {}", control="{}:    : {}", implicit=True),
    "Symphony's flat file": view(
        ".{}. {}{}{}", "|{}{}", leader="*** DOCUMENT BOUNDARY ***\nFORM=MARC\n.000. |a{}", control=".{}. |a{}"
    ),
    "Absys": view("{} {}{} {}", "${}{}", leader="Cabecera {}"),
    "Aleph": view("{}{}{}\t{}", "|{} {}", leader="FMT\tBK\nLDR\t{}", control="{}\t{}", coded="-", between=" "),
    "Aleph's sequence": view(
        "000000007 {}{}{} L {}", "$${}{}", leader="000000007 LDR   L {}", control="000000007 {}   L {}", coded="^"
    ),
    "Voyager": view("{}\t{}{} {}", "|{} {}", leader="000\t{}", control="{}\t{}", blank="_", between=" "),
    "VuFind": view("{}\t{}\t{}\t{}", "|{} {}", leader="LEADER\t{}", control="{}\t{}", between="  "),
    "Sierra": view("{} {}{} {}", "|{}{}", leader="LEADER {}", control="{}    {}", implicit=True),
    "Connexion": view("{}{}{}{}", "ǂ{} {}", control="{}  {}", between=" ", implicit=True),
    "Evergreen": view("{}\t{}\t{}\t.\t{}", "‡{}{}", blank="\xa0", coded="\xa0"),
    "Primo": view("{}\t{}{}{}", "${}{}", leader="leader\t{}", blank="#", coded="#", between=" "),
    "backslashes": view("{} {} {} {}", "‡{} {}", blank="\\", coded="\\", between=" "),
    "yaz": view("{} {}{} {}", "${} {}", leader="{}", between=" "),
    "a cell a line": view("{}\n{}\n{}\n{}", "{}| {}", leader="LEADER\n{}", control="{}\n{}", between=" "),
}
every_view = pytest.mark.parametrize("name", VIEWS)


@every_view
def test_a_view_is_read(name):
    first, second = readings((VIEWS[name](ORIGINAL) + VIEWS[name](ORIGINAL).replace("000000007", "000000008")).encode())
    assert shown(first.record) == shown(second.record) == shown(ORIGINAL)
    assert (str(first.record.leader), first.format, first.repairs) == (LEADER, "tagged", [])


@every_view
def test_blanks_may_have_run_together(name):
    [found] = read(re.sub(" +", " ", VIEWS[name](ORIGINAL)).replace("ǂ", "‡").encode())
    assert (found["008"].data[:18], found["008"].data[35:]) == (CODED[:18], CODED[35:])
    assert shown(found)[2:] == shown(ORIGINAL)[2:]


@pytest.mark.parametrize(("name", "indent"), [("Sierra", " " * 7), ("Absys", ""), ("yaz", "  ")])
@pytest.mark.parametrize("width", [52, 56, 73])
def test_wrapped_lines_are_joined(name, indent, width):
    lines = VIEWS[name](ORIGINAL).splitlines()
    text = "\n".join(textwrap.fill(line, width, subsequent_indent=indent) for line in lines)
    assert shown(read(text.encode())[0]) == shown(ORIGINAL)


_words = st.text("abcñÉЖ019.,()'", min_size=1).map("Y{}".format)
_fields = st.builds(
    Field,
    st.sampled_from(["100", "246", "490", "505", "600", "700", "776"]),
    st.builds(Indicators, st.sampled_from("0123"), st.sampled_from(" 0128")),
    st.lists(st.builds(Subfield, st.sampled_from("abcxz"), st.lists(_words, min_size=1).map(" ".join)), min_size=1),
)


@settings(max_examples=12)
@given(st.lists(_fields, max_size=4))
def test_reading_undoes_any_view(fields):
    original = record(*sorted([field("245", "10", a="Uno :", b="dos"), *fields], key=lambda found: found.tag))
    for name, write in VIEWS.items():
        assert contents(read(write(original).encode())) == contents([original]), name


def test_the_page_around_a_record_is_left_out_and_quoted():
    [reading] = readings(f"Catálogo\nVista MARC\n{VIEWS['VuFind'](ORIGINAL)}\nVolver arriba\n".encode("cp1252"))
    assert shown(reading.record) == shown(ORIGINAL)
    assert [text for text in ("Catálogo", "Vista MARC", "Volver arriba") if text not in str(repairs(reading))] == []


def test_records_without_a_leader_are_parted_by_a_blank_line():
    found = readings(b"100 1# $aRuiz\n245 10 $aUno /$cRuiz\n\n245 00 $aDos\n336 ## $btdi\n")
    assert titles(reading.record for reading in found) == ["Uno /", "Dos"]
    assert [reading.record.leader[5:19] for reading in found] == ["nam a2200000ui", "ngm a2200000uu"]
    assert "no leader" in repairs(found[0])[0]


@pytest.mark.parametrize(
    ("line", "leader"),
    [
        ("LEADER 00000cgm 2200000 a 4500", "00000cgm a2200000 a 4500"),
        ("LDR 00000nz a2200000n 4500", "00000nz  a2200000n  4500"),
        ("LDR      nam a22     7i 4500", "00000nam a22000007i 4500"),
        ("000:    : gm a0c", "00000ngm a2200000 a 4500"),
    ],
)
def test_a_shortened_leader_is_filled_out(line, leader):
    assert str(read(f"{line}\n245 10 |aUno\n".encode())[0].leader) == leader


def test_a_view_without_codes_is_refused_with_advice():
    text = "100 1# - MAIN ENTRY\nPersonal name\tRuiz\n245 10 - TITLE STATEMENT\nTitle\tUno\n"
    assert titles(read(text.encode()))[0].endswith("Copy the plain MARC view.")


@pytest.mark.parametrize("note", ["Vale US$5", "Vale US$5 o menos", "Vale $5", "Vale $350 MXN", "Vale $12.50 hoy"])
@pytest.mark.parametrize("space", ["", " "])
def test_a_price_is_no_subfield(note, space):
    [found] = read(f"245 10 - $a{space}Uno\n500 ## $a{space}{note}\n".encode())
    assert (found["245"]["a"], found["500"].subfields) == ("Uno", [("a", note)])

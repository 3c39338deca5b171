import html

import pytest
from hypothesis import given, settings
from lxml import etree
from pymarc import Field

from profiles.messages import Problem
from tests.catalog.serializers.support import (
    LEADER,
    field,
    read,
    readings,
    record,
    records,
    shown,
    titled,
    titles,
    write,
)


@pytest.fixture(scope="module")
def schema(shared):
    return etree.XMLSchema(file=str(shared / "corpus/schema/MARC21slim.xsd"))


@settings(max_examples=40)
@given(original=records)
def test_the_collection_is_valid(schema, original):
    control_field_last = record(field("245", a="Uno"), Field("001", data="1"))
    assert schema.validate(etree.fromstring(write([original, control_field_last], "xml"))), schema.error_log


def test_an_empty_collection_is_valid(schema):
    assert schema.validate(etree.fromstring(write([], "xml")))


def test_records_are_found_in_any_envelope():
    text = f"""<answer xmlns:m="urn:marc" xmlns:x="urn:other">
      <record><header status="deleted"/></record>
      <!-- <record><leader>left out</leader></record> -->
      <record><data><m:record x:id="1"><m:leader>{LEADER}</m:leader>
        <m:datafield tag="245">
          <m:subfield code="a">A<!-- b --><![CDATA[ </record>]]></m:subfield>
        </m:datafield>
      </m:record></data></record>
    </answer>"""
    assert titles(read(text.encode())) == ["A </record>"]


def test_a_declared_encoding_is_obeyed():
    text = write(titled("Мир"), "xml").decode().replace("UTF-8", "windows-1251")
    assert titles(read(text.encode("cp1251"))) == ["Мир"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_doctype_is_refused(encoding):
    text = write(titled("Uno"), "xml").decode().replace("?>", '?><!DOCTYPE collection [<!ENTITY a "b">]>')
    with pytest.raises(Problem, match="DOCTYPE"):
        read(text.encode(encoding))


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("</subfield>", "</sub>", "Line 7: The XML is broken"),
        ("</record>", "", "Line 3: The XML is broken"),
    ],
)
def test_damage_is_named(old, new, cause):
    text = write(titled("Uno", "Dos"), "xml").decode().replace(old, new, 1)
    problem, other = titles(read(text.encode()))
    assert problem.startswith(f"Record 1: {cause}")
    assert other == "Dos"


@pytest.mark.parametrize(
    ("old", "new", "fields"),
    [
        ("Uno", "Uno & 2 < 3", ["001  1", "245  10$aUno & 2 < 3"]),
        ("Uno", "&ntilde;&amp;&entity;", ["001  1", "245  10$añ&&entity;"]),
        ("Uno", "U\x0bn&#x1F;o", ["001  1", "245  10$aU n o"]),
        ("Uno", "U<i>n</i>o", ["001  1", "245  10$aUno"]),
        ("</subfield>", "</subfield>y otro", ["001  1", "245  10$aUno y otro"]),
        ('code="a"', 'code="ñ"', ["001  1", "245  10$aUno"]),
        ('ind1="1" ind2="0"', 'ind2="0 "', ["001  1", "245  \\0$aUno"]),
        ('tag="001"', 'tag="FMT"', ["FMT  \\\\$a1", "245  10$aUno"]),
        ('tag="245"', 'tag="20"', ["001  1", "020  10$aUno"]),
        ('tag="245"', 'tag="008"', ["001  1", "008  Uno"]),
        (LEADER, LEADER[:20], ["001  1", "245  10$aUno"]),
        (f"<leader>{LEADER}</leader>", "", ["001  1", "245  10$aUno"]),
    ],
)
def test_damage_is_repaired_and_reported(old, new, fields):
    mended, other = readings(write(titled("Uno", "Dos"), "xml").decode().replace(old, new, 1).encode())
    assert shown(mended.record) == fields
    assert mended.repairs and not other.repairs


def test_blanks_shown_as_signs_are_restored_only_if_the_leader_has_them_too():
    text = write([record(Field("008", data="sp#0"))], "xml")
    assert read(text)[0]["008"].data == "sp#0"
    [found] = read(text.replace(LEADER.encode(), LEADER.replace(" ", "#").encode()))
    assert (str(found.leader), found["008"].data) == (LEADER, "sp 0")


@pytest.mark.parametrize("pack", [html.escape, "<![CDATA[{}]]>".format])
def test_records_packed_as_strings_in_sru_are_read(pack):
    packed = (pack(write(titled(title), "xml").decode()) for title in ("Año & día", "<Dos>"))
    hits = "".join(f"<s:record><s:recordData>{text}</s:recordData></s:record>" for text in packed)
    answer = f'<s:searchRetrieveResponse xmlns:s="urn:s">{hits}</s:searchRetrieveResponse>'
    assert titles(read(answer.encode())) == ["Año & día", "<Dos>"]

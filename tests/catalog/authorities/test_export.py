"""The authority file leaves as MARC 21 authority records."""

import json
import subprocess
from collections import Counter

import pytest
from django.urls import reverse

from catalog.records.samples import load_samples
from tests.catalog.support import MARC_FORMATS, authority, book, film, lines, person, records_in


def exported(client, format="mrc", **query):
    return client.get(reverse("download_authorities"), {"format": format, **query}).getvalue()


def faults(record, definitions):
    """Against the format's definitions: tags, repeats, indicators, subfields and coded positions."""
    for tag, data in (("LDR", str(record.leader)), ("008", record["008"].data)):
        if len(data) != {"LDR": 24, "008": 40}[tag]:
            yield f"{tag} length"
        for place, position in definitions[tag]["positions"].items():
            if position.get("codes") and data[int(place[:2])] not in position["codes"]:
                yield f"{tag}/{place}"
    if sum(field.tag.startswith("1") for field in record.fields) != 1:
        yield "1XX"
    for tag, count in Counter(field.tag for field in record.fields).items():
        if tag not in definitions or (count > 1 and not definitions[tag]["repeatable"]):
            yield tag
    for field in (field for field in record.fields if not field.control_field):
        definition = definitions[field.tag]
        for name, value in zip(("indicator1", "indicator2"), field.indicators, strict=True):
            allowed = (definition.get(name) or {}).get("codes") or " "
            if not any(code == value or (len(code) == 3 and code[0] <= value <= code[2]) for code in allowed):
                yield f"{field.tag} {name}"
        for code, count in Counter(subfield.code for subfield in field.subfields).items():
            if code not in definition["subfields"] or (count > 1 and not definition["subfields"][code]["repeatable"]):
                yield f"{field.tag} ${code}"


@pytest.fixture
def definitions(shared):
    [path] = (shared / "reference").glob("*authority*.json")
    return json.loads(path.read_bytes())["fields"]


def test_the_headings_of_every_example_agree_with_the_format_and_yaz_reads_them(
    ana, cataloguer, definitions, program, tmp_path
):
    load_samples(cataloguer)
    file = tmp_path / "authorities.mrc"
    file.write_bytes(exported(ana))
    records = records_in(file.read_bytes())

    tags = {field.tag for record in records for field in record.fields}
    assert {"046", "100", "110", "111", "130", "150", "151", "155", "370", "380", "430"} <= tags
    assert [(lines(record), found) for record in records if (found := [*faults(record, definitions)])] == []
    assert len({record["001"].data for record in records}) == len(records)
    dump = subprocess.run([program("yaz-marcdump"), "-o", "marcxml", file], capture_output=True, check=True)
    assert dump.stderr == b""
    assert list(map(lines, records_in(dump.stdout))) == list(map(lines, records))


def test_the_comparison_with_the_format_can_fail(ana, store, definitions):
    store(film())
    [record] = records_in(exported(ana))
    record["130"].indicators = ("4", " ")
    record["380"].add_subfield("y", "?")
    record["008"].data = record["008"].data.replace(" a", " ?")

    assert {"130 indicator1", "130 indicator2", "380 $y", "008/09"} <= set(faults(record, definitions))


@pytest.mark.parametrize("format", MARC_FORMATS)
def test_a_work_leaves_with_its_variants_date_place_form_and_history(ana, store, format):
    work = {"preferred": "La grande bellezza", "year": "2013", "countries": ["it", "fr"], "history": "Ca$h"}
    store(film("La gran belleza", work=work | {"languages": [{"language": "ita", "original": True}]}))
    [record] = records_in(exported(ana, format))

    assert str(record.leader)[5:7] == "nz"
    assert lines(record)[4:] == [
        "=040  \\\\$aXX-BP$bspa$erda$cXX-BP",
        "=046  \\\\$k2013$2edtf",
        "=130  \\3$aLa grande bellezza (Película cinematográfica)",
        "=370  \\\\$gItalia$gFrancia",
        "=380  \\\\$aPelículas cinematográficas",
        "=430  \\3$aLa gran belleza (Película cinematográfica)",
        "=678  \\\\$aCa{dollar}h",
    ]


def test_a_search_or_one_heading_is_downloaded(ana, store):
    store(book(agents=[person("Gil", "Ana"), person("Paz", "Luis")]))

    def headings(**query):
        return [lines(record, "100", "150")[0][10:] for record in records_in(exported(ana, **query))]

    assert headings(kind="person") == ["Gil, Ana", "Paz, Luis"]
    assert headings(q="nave") == ["Navegación"]
    assert headings(authority=authority("Paz, Luis").pk) == ["Paz, Luis"]

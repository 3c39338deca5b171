"""What a destination's file holds, and that other programs read it."""

import html
import json
import subprocess
import tracemalloc
import unicodedata
from itertools import cycle, product, repeat

import pymarc
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from catalog.exchange import views
from catalog.exchange.formats import Outgoing, write
from catalog.exchange.outgoing import outgoing, whole_catalogue
from catalog.exchange.unpacking import as_text, unpacked
from catalog.models import Copy, Destination, Record, Revision
from catalog.serializers import marcjson
from catalog.serializers.formats import FORMATS, write_records
from catalog.serializers.unparsed import texts_of
from profiles.document.display import Display
from tests.catalog.exchange.support import ITEM_FIELD, sent
from tests.catalog.support import book, example, imported, lines, mrk, records_in

# The numbers are in fields of their own, so they need not be crossed with the rest.
STYLES = [
    {"punctuation": punctuation, "normalization": form, "numbers": numbers}
    for (punctuation, form), numbers in zip(
        product(Destination.Punctuation, Destination.Normalization), cycle(Destination.Numbers)
    )
]
PERL = """
use MARC::Batch; use JSON::PP;
my $batch = MARC::Batch->new('USMARC', \\*STDIN);
while (my $record = $batch->next) {
    print JSON::PP->new->ascii->encode([[$record->warnings], [map { $_->tag } $record->fields]]), "\\n";
}
"""


PERL_XML = "use MARC::File::XML (BinaryEncoding => 'utf8');" + PERL.replace("USMARC", "XML")


def exported(**settings):
    destination = Destination(name="Prueba", **ITEM_FIELD, **settings)
    records = outgoing(whole_catalogue(), destination.format_name, destination)
    return b"".join(write(records, destination.format_name, pytest.fail))


def run(*command, stdin):
    done = subprocess.run(command, input=stdin, capture_output=True, timeout=60, check=True)
    assert done.stderr == b""
    return done.stdout


@pytest.mark.parametrize(
    ("numbers", "expected"),
    [
        ("keep", ["=001  {0}", "=003  XX-BP", "$w{1}"]),
        ("copy", ["=001  {0}", "=003  XX-BP", "=035  \\\\$a(XX-BP){0}", "$w(XX-BP){1}"]),
        ("move", ["=035  \\\\$a(XX-BP){0}", "$w(XX-BP){1}"]),
        ("drop", ["$hDVD-Vídeo"]),
    ],
)
def test_a_link_names_its_record_as_that_record_is_numbered(store, numbers, expected):
    store(example("bne-12-analytic"))
    *controls, link = (
        line.format(*Record.objects.order_by("pk").values_list("control_number", flat=True)) for line in expected
    )

    marc = records_in(exported(numbers=numbers))[0]

    assert lines(marc, "001", "003", "035") == controls
    assert lines(marc, "777")[0].endswith(link)


def test_a_received_number_keeps_its_own_agency_and_links_elsewhere_are_left_alone(library):
    imported(
        mrk("=001  123", "=003  XX", "=035  \\\\$a(XX)123", "=245  00$aUno", "=776  0\\$wa67$w(OCoLC)123$w9")
        + mrk("=001  9", "=245  00$aDos", "=776  0\\$w123")
    )

    assert [lines(marc, "001", "035", "776") for marc in records_in(exported(numbers="move"))] == [
        ["=035  \\\\$a(XX)123", "=776  0\\$wa67$w(OCoLC)123$w9"],
        ["=035  \\\\$a9", "=776  0\\$w(XX)123"],
    ]


def test_accents_leave_in_the_form_and_encoding_asked_for(store):
    Copy.objects.create(record=store(book("León")), call_number="Ñ 1")

    assert "León".encode() in exported()
    assert all(text.encode() in exported(normalization="NFD") for text in ("Leo\u0301n", "N\u0303 1"))
    assert b"Le\xe2on" in exported(encoding="marc-8")


def test_a_long_contents_note_continues_and_the_batch_holds_all_of_it(koha):
    imported(mrk("=245  00$aLargo", "=505  0\\$a" + "ñ" * 5000))
    koha.normalization = "NFD"

    [marc] = sent(koha, choose=lambda _: list(whole_catalogue()))

    assert "".join(field["a"] for field in marc.get_fields("505")) == "ñ" * 5000


def test_other_programs_read_every_combination_of_options(store, program, shared):
    for name in ("rebeca-2-simposio", "udg-2-traduccion", "bne-12-analytic"):
        Copy.objects.create(record=store(example(name)), call_number="Ñ <1> & $2", barcode=name)
    imported(mrk("=245  00$6880-01$aVoĭna — “mir”", "=880  00$6245-01$aВойна и мир 戰爭"))
    utf8, marc8 = (b"".join(exported(encoding=e, **style) for style in STYLES) for e in Destination.Encoding)
    expected = [marcjson.to_dict(marc)["fields"] for marc in records_in(utf8)]
    assert len(expected) == 6 * len(STYLES)

    def by_yaz(content, *options):
        xml = run(program("yaz-marcdump"), *options, "-o", "marcxml", "/dev/stdin", stdin=content)
        return [marcjson.to_dict(marc)["fields"] for marc in records_in(xml)]

    assert by_yaz(utf8) == expected
    # yaz leaves the character references of lossless MARC-8 as they are.
    decoded = json.dumps(by_yaz(marc8, "-f", "marc8", "-t", "utf8"), ensure_ascii=False)
    assert json.loads(unicodedata.normalize("NFC", html.unescape(decoded))) == expected

    tags = [[[], [tag for field in fields for tag in field]] for fields in expected]
    for content in (utf8, marc8):
        assert [*map(json.loads, run(program("perl"), "-e", PERL, stdin=content).splitlines())] == tags

    schema = etree.XMLSchema(file=str(shared / "corpus" / "schema" / "MARC21slim.xsd"))
    whole = etree.Element("{http://www.loc.gov/MARC21/slim}collection")
    for style in STYLES:
        collection = etree.fromstring(exported(format="xml", **style))
        schema.assertValid(collection)
        whole.extend(collection)
    assert by_yaz(etree.tostring(whole), "-i", "marcxml") == expected
    assert [*map(json.loads, run(program("perl"), "-e", PERL_XML, stdin=etree.tostring(whole)).splitlines())] == tags


def test_an_export_reads_a_revision_as_everything_else_does(record):
    imported(mrk("=008  " + " " * 40, '=245  00$a"Ca{dollar}h" {bsol} 𝄞$a\u2028', "=FMT  1\\$aBK"))
    revisions = Revision.objects.annotate(text=as_text("marc"))

    assert len(revisions) == 2
    assert [marcjson.to_dict(unpacked(revision.text)) for revision in revisions] == [r.marc for r in revisions]
    assert texts_of(unpacked(revisions.get(record=record).text))


_like_json = st.lists(st.sampled_from(["ñ", "10", "\\", '"', "}, {", "}]}}]", '": "', '"}, {"a": "', '"fields": [']))
_values = _like_json.map("".join)
_indicators = st.sampled_from([" ", " ", "1", "1", "", "10"])
_subfields = st.lists(st.dictionaries(st.sampled_from([*"aab9$", "ab", "001", "245"]), _values, min_size=1, max_size=1))
_contents = st.tuples(_indicators, _indicators, _subfields).map(
    lambda c: dict(zip(("ind1", "ind2", "subfields"), c, strict=True))
)
_fields = st.one_of(
    st.dictionaries(st.sampled_from(["001", "008"]), _values, min_size=1, max_size=1),
    st.dictionaries(st.sampled_from(["245", "500", "FMT"]), _contents, min_size=1, max_size=1),
)


@settings(max_examples=300)
@given(st.lists(_fields, max_size=3), _values, st.booleans())
def test_text_that_looks_like_json_is_unpacked_as_text(fields, leader, as_postgresql):
    stored = {"leader": leader.ljust(24)[:24], "fields": fields}
    text = json.dumps(dict(sorted(stored.items(), reverse=not as_postgresql)), ensure_ascii=not as_postgresql)

    assert marcjson.to_dict(unpacked(text)) == stored


@pytest.mark.parametrize("name", ["xml", "mrc"])
@pytest.mark.parametrize(
    ("first", "subfield"),
    [("0", {"b": "A & <ñ>"}), ("0", {"b": " "}), ("0", {"b": "x\x1fcy"}), ("0", {"bc": "x"}), ("", {"b": "x"})],
)
def test_an_export_writes_or_refuses_a_revision_as_the_writers_do(name, first, subfield):
    title = {"ind1": first, "ind2": "0" * (2 - len(first)), "subfields": [{"a": "Uno"}, subfield]}
    stored = {"leader": "00000nam a2200000 i 4500", "fields": [{"001": "1&"}, {"245": title}]}
    quick, plain = (
        list(write_records([marc], FORMATS[name], lambda *_: None))
        for marc in (unpacked(json.dumps(stored)), marcjson.from_dict(stored))
    )
    assert quick == plain


def test_a_download_moves_to_disk_while_it_is_written(rf, monkeypatch):
    monkeypatch.setattr(views, "IN_MEMORY_BYTES", 10_000)
    marc = pymarc.Record(fields=[pymarc.Field("500", subfields=[pymarc.Subfield("a", "a" * 9000)])])
    tracemalloc.start()

    response = views.file_response(rf.get("/"), repeat(Outgoing(marc, Display(), "1"), 500), 500, "mrc", "file")

    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 1_000_000 < len(response.getvalue()) / 4

"""Real files, read where they lie, and other people's programs reading ours."""

import csv
import functools
import re
import subprocess
import unicodedata

import pytest
from lxml import etree
from pymarc.marc8_mapping import CODESETS

from catalog.serializers.formats import FORMATS
from catalog.serializers.marc8.decoder import expand_references
from catalog.serializers.marc8.encoder import encode
from profiles.messages import Problem
from tests.catalog.serializers.support import contents, field, read, readings, record, shown, titled, write

PERL_DUMP = r"""
binmode STDOUT, ":utf8";
my $file = "MARC::File::$ARGV[0]"->in($ARGV[1]);
while (my $record = $file->next) {
    warn $_ for $record->warnings;
    print $_->tag, $_->is_control_field ? $_->data : map(@$_, $_->subfields), "\n" for $record->fields;
}
"""


@pytest.fixture(scope="module")
def corpus(shared):
    return functools.cache(lambda name: read((shared / "corpus" / name).read_bytes()))


@pytest.fixture(scope="module")
def manifest(shared):
    with (shared / "corpus/MANIFEST.tsv").open(encoding="utf-8", newline="") as lines:
        rows = list(csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE))
    return lambda folder: [row for row in rows if row["file"].startswith(folder)]


@pytest.fixture(scope="module")
def sample(corpus):
    awkward = [*titled("Ca$h <&> {\\}"), record(field("505", "0 ", a="año " * 3000))]
    return corpus("ordinary/880-lc-30.mrc") + corpus("ordinary/880-hebrew-marc8.mrc") + awkward


def through_yaz(program, folder, data, *options):
    (folder / "records").write_bytes(data)
    run = subprocess.run([program("yaz-marcdump"), *options, "-o", "json", folder / "records"], capture_output=True)
    assert (run.returncode, run.stderr) == (0, b"")
    return run.stdout


def first_title(found):
    return " ".join(found["245"].get("a", "").split()) if "245" in found else ""


def test_every_untidy_record_is_read(shared, manifest):
    rows = manifest("untidy/")
    assert rows
    for row in rows:
        items = readings((shared / "corpus" / row["file"]).read_bytes(), unimarc=True)
        found = [item.record for item in items if not isinstance(item, Problem)]
        assert (len(found), len(items) - len(found)) == (int(row["records"]), "cut short" in row["oddity"]), row["file"]
        assert first_title(found[0]) == " ".join(row["first_title"].split())


@pytest.mark.parametrize("name", FORMATS)
@pytest.mark.parametrize("file", ["880-lc-30.mrc", "mixed-uva-marc8.mrc", "bne-etica.mrc", "sru-alma.xml"])
def test_real_records_come_back_unchanged(corpus, file, name):
    originals = corpus(f"ordinary/{file}")
    assert contents(read(write(originals, name))) == contents(originals)


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("880-lc-30.mrc", "880-lc-30.xml"),
        ("880-lc-30.mrc", "880-lc-30.json"),
        ("prefix-batch.xml", "array-batch.json"),
        ("video-hidvl-rda.mrc", "video-hidvl-rda.mrk"),
        ("mnemonics-brkrtest-marc8.mrc", "mnemonics-brkrtest.mrk"),
    ],
)
def test_the_same_records_in_two_formats_agree(corpus, one, other):
    assert contents(corpus(f"ordinary/{one}")) == contents(corpus(f"ordinary/{other}"))


@pytest.mark.parametrize(("name", "yaz_name"), [("mrc", "marc"), ("xml", "marcxml")])
def test_yaz_reads_what_we_write(program, sample, tmp_path, name, yaz_name):
    data = write(sample, name)
    assert contents(read(through_yaz(program, tmp_path, data, "-i", yaz_name))) == contents(read(data))


def test_yaz_reads_our_json(program, sample, tmp_path):
    """It takes one record a file."""
    assert contents(read(through_yaz(program, tmp_path, write(sample[:1], "json"), "-i", "json"))) == contents(
        sample[:1]
    )


def test_yaz_decodes_our_marc8_to_the_same_text(program, sample, tmp_path):
    repertoire = [chr(point) for table in CODESETS.values() for point, _ in table.values() if point > 0x20]
    # yaz gives one mark for the two halves of a ligature, and takes the Hebrew holam for a letter.
    letters = [
        unicodedata.normalize("NFC", f"x{sign}") for sign in repertoire if sign not in "\ufe20\ufe21\ufe22\ufe23\u05b9"
    ]
    everything = titled(*("".join(letters[start : start + 500]) for start in range(0, len(letters), 500)))
    data = write([*everything, *titled("Tiếng Việt, ї́, ᾳ, n.º 1 — H₂O²一é"), *sample], "marc8")

    decoded = through_yaz(program, tmp_path, data, "-f", "marc8", "-t", "utf8").decode()

    def texts(records):
        # yaz leaves references as they are.
        lines = (line for found in records for line in shown(found))
        return [
            re.sub("[\u0360\u0361\ufe20-\ufe23]", "", unicodedata.normalize("NFC", expand_references(line)))
            for line in lines
        ]

    assert texts(read(decoded.encode())) == texts(read(data))
    assert contents(read(data)[: len(everything)]) == contents(everything)


@pytest.mark.parametrize(("name", "module"), [("mrc", "USMARC"), ("marc8", "USMARC"), ("xml", "XML")])
def test_perl_reads_what_we_write(program, sample, tmp_path, name, module):
    path = tmp_path / "records"
    path.write_bytes(write(sample, name))
    imported = "XML=BinaryEncoding,utf8" if module == "XML" else module
    command = [program("perl"), f"-MMARC::File::{imported}", "-e", PERL_DUMP, module, path]
    run = subprocess.run(command, capture_output=True, check=True, encoding="utf-8")
    assert run.stderr == ""

    def as_perl_has(text):
        return encode(text).decode("latin-1") if name == "marc8" else text

    assert run.stdout.split("\n")[:-1] == [
        field.tag + (field.data or "".join(code + as_perl_has(value) for code, value in field.subfields))
        for found in read(path.read_bytes())
        for field in found.fields
    ]


def test_real_records_are_valid_marcxml(shared, corpus):
    schema = etree.XMLSchema(file=str(shared / "corpus/schema/MARC21slim.xsd"))
    real = corpus("ordinary/880-lc-30.mrc") + corpus("ordinary/video-hidvl-rda.mrk")
    assert schema.validate(etree.fromstring(write(real, "xml"))), schema.error_log

from pathlib import Path

import pytest
from django.core.management import call_command

from tests.catalog.serializers.support import contents, field, record, titled, titles, write
from tests.catalog.support import MARC_FORMATS, records_in

RECORDS = titled("Canción", "Ca$h {y} más")


@pytest.mark.parametrize("source", MARC_FORMATS)
def test_any_format_is_recognised_and_becomes_any_other(ficha, source):
    Path("records").write_bytes(write(RECORDS, source))

    for target in MARC_FORMATS:
        status, out, err = ficha("convert", "records", "--to", target)
        assert (status, err, contents(records_in(out))) == (0, "", contents(RECORDS))


@pytest.mark.parametrize(("options", "text"), [([], "El mar. — Vigo\n"), (["--profile", "REBECA"], "El mar.-- Vigo\n")])
def test_isbd_is_in_the_layout_asked_for(ficha, options, text):
    source = write([record(field("245", a="El mar"), field("260", a="Vigo"))], "mrc")

    assert ficha("convert", "-", "--to", "isbd", *options, stdin=source) == (0, text.encode(), "")


def test_a_file_can_be_converted_on_to_itself(ficha, tmp_path):
    Path("records").write_bytes(write(RECORDS, "json"))

    assert ficha("convert", "records", "--to", "xml", "-o", "records") == (0, b"", "")
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {"records": write(RECORDS, "xml")}


def test_a_record_that_cannot_be_read_or_written_is_named_and_skipped(ficha):
    source = write(titled("Uno"), "json") + b'{"leader": 7}\n' + write(titled("ñ" * 5000, "Cuatro"), "json")

    status, out, err = ficha("convert", "-", "--to", "mrc", stdin=source)

    assert (status, titles(records_in(out))) == (1, ["Uno", "Cuatro"])
    assert [line[:8] for line in err.splitlines()] == ["Record 2", "Record 3"]


@pytest.mark.parametrize("source", [b"", b"Lista de la compra", write(titled("ñ" * 5000), "xml")], ids=len)
def test_a_run_that_fails_leaves_the_old_output_as_it_was(ficha, tmp_path, source):
    Path("result").write_bytes(b"old")

    status, _, err = ficha("convert", "-", "--to", "mrc", "-o", "result", stdin=source)

    assert status == 2 and err
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {"result": b"old"}


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        ("missing.mrc --to xml", "missing.mrc"),
        (". --to xml", "folder"),
        ("- --to xml -o nowhere/result.xml", "nowhere/result.xml cannot"),
        ("- --to xml -o .", "folder"),
        ("- --to isbd --profile rebecca", "rebeca"),
        ("- --to xml --encoding klingon", "klingon"),
        ("- --to pdf", "pdf"),
        ("-", "--to"),
    ],
)
def test_a_mistaken_argument_is_named(ficha, arguments, named):
    status, out, err = ficha("convert", *arguments.split(), stdin=write(RECORDS, "mrc"))

    assert (status, out) == (2, b"")
    assert named in err


def test_messages_are_in_spanish_unless_the_system_is_in_english(ficha, monkeypatch):
    monkeypatch.setenv("LANGUAGE", "C")

    assert ficha("convert", "-", "--to", "xml").err == "El archivo está vacío.\n"


@pytest.mark.parametrize(
    ("style", "expected"),
    [("policy", "$aMar :$bolas$cAna"), ("standard", "$aMar :$bolas /$cAna."), ("none", "$aMar$bolas$cAna")],
)
def test_punctuation_is_changed_on_request(ficha, style, expected):
    record = b"=LDR  00000nam a2200000 c 4500\n=245  00$aMar :$bolas$cAna\n"

    status, out, _ = ficha("convert", "-", "--to", "mrk", "--punctuation", style, stdin=record)

    assert (status, out.decode().splitlines()[1]) == (0, f"=245  00{expected}")


def test_repairs_are_reported_and_are_no_failure(ficha):
    source = write(titled("Uno", "Dos", "Tres"), "mrc").replace(b"Dos", b"Do")

    status, out, err = ficha("convert", "-", "--to", "mrk", stdin=source)

    assert (status, titles(records_in(out))) == (0, ["Uno", "Do", "Tres"])
    assert err.startswith("Record 2: The leader gives a length of 60 bytes")


def test_the_encoding_can_be_forced(ficha):
    source = write(titled("Koń"), "mrk").decode().encode("cp1250")

    status, out, err = ficha("convert", "-", "--to", "xml", "--encoding", "Windows-1250", stdin=source)

    assert (status, titles(records_in(out)), err) == (0, ["Koń"], "")


def test_unimarc_is_converted_with_a_warning(ficha):
    foreign = [record(field("200", a="Titre"))]

    status, out, err = ficha("convert", "-", "--to", "xml", stdin=write(foreign, "mrc"))

    assert (status, b">Titre<" in out, "UNIMARC" in err) == (0, True, True)


def test_it_is_still_a_django_command(ficha):
    Path("records").write_bytes(write(RECORDS, "json"))

    call_command("convert", "records", to="xml", output="result")

    assert Path("result").read_bytes() == write(RECORDS, "xml")
    assert b"--encoding" in ficha("help", "convert").out

import codecs
import io
import random
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from catalog.serializers import limits
from catalog.serializers.encodings import ENCODINGS
from catalog.serializers.formats import FORMATS, read_records
from catalog.serializers.reading import mending, source
from catalog.serializers.reading.repairs import Found
from profiles.messages import Problem
from tests.catalog.serializers.support import (
    contents,
    field,
    read,
    readings,
    record,
    records,
    repairs,
    titled,
    titles,
    write,
)

TITLES = ["Canción", "«JOSÉ» — 5 €", "Año"]
SPLINTERS = [*(bytes([byte]) for byte in b'\x1d\x1e\x1f\x1b\n\t$|<>&"{}[]= 0\xe2\xc3'), b"\x1b$1", b""]
every_format = pytest.mark.parametrize("name", FORMATS)
text_formats = pytest.mark.parametrize("name", ["xml", "json", "mrk"])


class Pipe(io.RawIOBase):
    """Cannot seek, and gives a few bytes at a time."""

    def __init__(self, data):
        self.unread = data

    def read(self, size):
        data, self.unread = self.unread[:7], self.unread[7:]
        return data


@every_format
def test_a_pipe_is_read_as_it_comes(name, monkeypatch):
    monkeypatch.setattr(source, "CHUNK_BYTES", 100)
    pipe = Pipe(write(titled(*TITLES * 3), name))
    items = read_records(pipe)
    first = next(items)
    assert pipe.unread
    assert titles([first, *items]) == TITLES * 3


@text_formats
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_text_is_read_however_it_was_saved(name, encoding, line_end):
    text = f"\n{write(titled(*TITLES), name).decode()}\n \n"
    assert titles(read(text.replace("\n", line_end).encode(encoding))) == TITLES


@every_format
def test_files_joined_end_to_end_are_read(name):
    joined = b"\r\n".join(codecs.BOM_UTF8 + write(titled(title), name) for title in TITLES)
    assert titles(read(joined + b"\r\n\x1a")) == TITLES


@every_format
def test_text_comes_out_composed(name):
    assert titles(read(write(titled("Leo\u0301n"), name))) == ["León"]


@pytest.mark.parametrize(
    ("name", "control"), [("mrc", b"\x0b\x12"), ("xml", b"&#13;\n"), ("json", b"\\u001f"), ("mrk", b"\x1f")]
)
def test_control_characters_are_cleaned_on_entry(name, control):
    [found] = read(write(titled("Uno__bdos"), name).replace(b"__", control))
    assert found["245"].subfields == [("a", "Uno bdos")]


@text_formats
def test_no_break_spaces_in_coded_data_are_blanks(name):
    original = record(field("008"), field("500", a="Nota"))
    original["008"].data = "sp    0"
    text = write([original], name).decode().replace("\\", " ")
    for plain in ("nam a", "sp    0", '" "', "=LDR  ", "=008  ", "=500  "):
        text = text.replace(plain, plain.replace(" ", "\xa0"))
    [found] = read(text.encode())
    assert str(found) == str(original)


@pytest.mark.parametrize("data", [b"", b" \r\n", codecs.BOM_UTF8, codecs.BOM_UTF16_LE])
def test_an_empty_file_is_refused(data):
    with pytest.raises(Problem, match="empty"):
        read(data)


def zipped(name):
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as file:
        file.writestr(name, write(titled("Uno"), "mrc"))
    return archive.getvalue()


@pytest.mark.parametrize(
    ("data", "kind"),
    [
        (b"Autor;Titulo\n", "CSV"),
        (b"020\t100\t245\n84\tGoya\tCartas\n", "CSV"),
        (b"%PDF-1.7\0\xff", "PDF"),
        (zipped("xl/workbook.xml"), "spreadsheet"),
        (zipped("word/document.xml"), "word processor"),
        (zipped("records.mrc"), "unpacked"),
        (b"\x89PNG\r\n", "image"),
        (b"TY  - BOOK\n", "RIS"),
        (b'{"a": 1}', "JSON with no"),
        (b"[]", "JSON with no"),
        (b"<!DOCTYPE html><p>Hola", "web page"),
        (b"<a><record/></a>", "XML with no"),
        (b"<zs:searchRetrieveResponse/>", "catalogue's answer"),
        (b"100 gramos de harina\n245 ml de leche\n", "ISO 2709, MARCXML"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_other_files_are_named(data, kind):
    with pytest.raises(Problem, match=f"holds no records .*{kind}"):
        read(data)


@every_format
def test_unimarc_is_named_and_costs_no_other(name):
    foreign = record(field("100", a="20010515d2001    m  y0frey50      ba"), field("200", "1 ", a="Titre"))
    data = write([foreign, *titled("Uno")], name)
    refused, other = readings(data)
    assert (refused.position, "UNIMARC" in str(refused), other.record["245"]["a"]) == (1, True, "Uno")
    assert "UNIMARC" in repairs(readings(data, unimarc=True)[0])[0]


@every_format
def test_a_sound_record_needs_no_repair(name):
    [reading] = readings(write(titled("Canción"), name))
    expected = ("mrc", "marc-8") if name == "marc8" else (name, "utf-8")
    assert (reading.position, reading.format, reading.encoding, reading.repairs) == (1, *expected, [])


def test_the_format_can_be_forced():
    data = b"<pasted from a message>\n=245  10$aUno\n"
    assert titles(found.record for found in readings(data, format="mrk")) == ["Uno"]
    with pytest.raises(Problem, match="holds no records"):
        readings(data)


@every_format
def test_too_many_fields_are_refused_before_any_is_parsed(name, monkeypatch):
    data = write([record(*[field("500", a="x")] * 11), *titled("Uno")], name)
    monkeypatch.setattr(limits, "MAX_FIELDS", 10)
    built = []
    monkeypatch.setattr(mending, "found", lambda *parts, **_: built.append(parts) or Found(record(), "utf-8", []))
    assert "over the limit" in str(readings(data)[0])
    assert all(len(fields) == 2 for _, fields, *_ in built)


@pytest.mark.parametrize("start", [b"00099nam a2200037 i 4500245000000000\x1e", b"<record><leader>", b'{"leader":"'])
def test_an_endless_record_is_refused_without_reading_it_all(start, monkeypatch):
    monkeypatch.setattr(source, "CHUNK_BYTES", 500)
    monkeypatch.setattr(limits, "MAX_RECORD_BYTES", 200)
    stream = io.BytesIO(start + b"x" * 100_000)
    assert "over the limit" in str(next(read_records(stream)))
    assert stream.tell() <= 2000


@pytest.mark.parametrize("name", [*FORMATS, "tagged"])
@settings(max_examples=15)
@given(original=records, seed=st.integers().map(random.Random), encoding=st.none() | st.sampled_from([*ENCODINGS]))
def test_whatever_is_read_from_damaged_input_can_be_written(name, original, seed, encoding):
    whole = write([original] * 2, "mrk").replace(b"\n=", b"\n")[1:] if name == "tagged" else write([original] * 2, name)
    for _ in range(10):
        data = bytearray(whole)
        for _ in range(seed.randint(1, 4)):
            at = seed.randrange(len(data) + 1)
            data[at : at + seed.choice([0, 1, 1, 2, 12, 40])] = seed.choice(SPLINTERS)
        try:
            items = readings(bytes(data), encoding=seed.choice([None, encoding]))
        except Problem:
            continue
        found = [item.record for item in items if not isinstance(item, Problem)]
        assert write(found, "json").count(b"\n") == len(found)


@every_format
def test_a_record_over_the_limit_costs_no_other(name, monkeypatch):
    data = write(titled("Uno", "x" * 250, "x" * 9000, "Dos"), name)
    monkeypatch.setattr(source, "CHUNK_BYTES", 500)
    monkeypatch.setattr(limits, "MAX_RECORD_BYTES", 200)
    first, large, huge, last = titles(read(data))
    assert (first, last) == ("Uno", "Dos")
    assert "over the limit" in large
    assert "over the limit" in huge


@every_format
@settings(max_examples=60)
@given(data=st.data())
def test_damage_to_one_record_costs_no_other(name, data):
    format, originals = FORMATS[name], titled(*TITLES)
    first, middle, last = map(format.encode, originals)
    # The last line end is spared: without it, an mrk leader is part of the line before.
    end = len(middle) - middle.endswith(b"\n")
    start = data.draw(st.integers(0, end))
    stop = data.draw(st.integers(start, end))
    damaged = middle[:start] + data.draw(st.binary(max_size=4)) + middle[stop:]
    items = read(format.head + format.separator.join([first, damaged, last]) + format.tail)
    survivors = [item for item in items if not isinstance(item, Problem)]
    assert contents([survivors[0], survivors[-1]]) == contents([originals[0], originals[-1]])


@pytest.mark.parametrize("name", ["mrc", "xml", "json"])
def test_a_file_cut_anywhere_in_its_last_record_says_so(name):
    format, originals = FORMATS[name], titled("Uno", "Dos")
    first, last = map(format.encode, originals)
    for length in range(1, len(last) - 1):
        whole, cut = titles(read(format.head + first + last[:length]))
        assert whole == "Uno"
        assert cut.startswith("Record 2: ")
        assert cut.endswith("is broken or cut short.")

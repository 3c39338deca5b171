import unicodedata

import pytest
from hypothesis import given, settings

from catalog.serializers.formats import FORMATS
from catalog.serializers.marc8.encoder import encode
from catalog.serializers.wellformed import normalised
from tests.catalog.serializers.support import field, read, readings, record, records, titled, titles, with_title, write


@pytest.mark.parametrize(
    ("raw", "text"),
    [
        (b"Espa\xe4na, canci\xe2on", "España, canción"),
        (b"\x1b(NmIR I\x1b(B 2", "Мир и 2"),
        (b"\x1b)N\xed\xc9\xd2\x1b)!E \xe2a", "Мир á"),
        (b"H\x1bb2\x1bsO", "H₂O"),
        (b"\x1b$1!0! !0!\x1b(B", "一 一"),
        (b"\x88El \x89mar", "\x98El \x9cmar"),
        (b"n.&#x00BA; 1", "n.º 1"),
        (b"\xe2&#x0259;l\xe8a \xe2e &#x001F; &#xD800;", "ə\u0301lä é &#x001F; &#xD800;"),
    ],
)
def test_marc8_is_read(raw, text):
    [found] = read(with_title(raw, b" "))
    assert (found["245"]["a"], found.leader[9]) == (text, "a")


@pytest.mark.parametrize(
    ("text", "raw"),
    [
        ("¿España?", b"\xc5Espa\xe4na?"),
        ("Sở Việt", b"S\xe0\xbc Vi\xf2\xe3et"),
        ("Мой ёж", b"\x1b(NmOJ \x1b)Q\xc4V\x1b(B\x1b)E"),
        ("H₂O", b"H\x1bb2\x1bsO"),
        ("一 一", b"\x1b$1!0!\x1b(B \x1b$1!0!\x1b(B"),
        ("n.º 1 — 😀", b"n.&#x00BA; 1 &#x2014; &#x1F600;"),
        ("ə\u0301", b"&#x0259;&#x0301;"),
        ("R&D &#x0041;", b"R&D &#x0026;#x0041;"),
    ],
)
def test_marc8_is_written(text, raw):
    assert encode(text) == encode(unicodedata.normalize("NFD", text)) == raw
    assert titles(read(write(titled(text), "marc8"))) == [text]


@pytest.mark.parametrize("text", ["©Ł", "Espaą", "pršent", "caņion", "©Ł ñ"])
def test_bytes_that_could_pass_for_another_encoding_come_back(text):
    [reading] = readings(write(titled(text), "marc8"))
    assert (reading.record["245"]["a"], reading.encoding, reading.repairs) == (text, "marc-8", [])


@pytest.mark.parametrize("unit", ["ñ", "— ", "Жж a ", "一"])
def test_a_long_note_is_measured_in_marc8(unit):
    data = write([record(field("520", a=unit * 6000))], "marc8")
    assert max(map(len, data.split(b"\x1e"))) < 9999
    assert "".join(note["a"] for note in read(data)[0].fields) == unit * 6000


@pytest.mark.parametrize("name", ["mrc", "xml", "json", "mrk"])
def test_decomposed_text_is_written_as_it_is_given(name):
    [original] = titled("León")
    assert "Leo\u0301n".encode() in FORMATS[name].encode(normalised(original, "NFD"))
    assert original["245"]["a"] == "León"


@settings(max_examples=20)
@given(records)
def test_marc8_is_the_same_from_either_form(original):
    assert write([normalised(original, "NFD")], "marc8") == write([original], "marc8")

import pytest

from catalog.serializers.encodings import ENCODINGS, named
from catalog.serializers.marc8.encoder import encode
from profiles.messages import Problem
from tests.catalog.serializers.support import field, readings, record, repairs, titled, with_title, write

SAMPLES = [
    ("utf-8", "canción"),
    ("marc-8", "canción"),
    ("marc-8", "España"),
    ("marc-8", "Dvořák, Miloš"),
    ("marc-8", "Książę i żebrak"),
    ("marc-8", "Мир"),
    ("latin-1", "canción"),
    ("latin-1", "España"),
    ("latin-1", "Le présent"),
    ("latin-1", "São Paulo"),
    ("latin-1", "ÁVILA, 2ª ed."),
    ("cp1252", "“Año”—sí"),
    ("cp1250", "Dvořák, Antonín. Příběh"),
    ("cp1251", "Война и мир"),
    ("cp1253", "Ελληνική ιστορία"),
    ("cp1255", "תולדות ישראל"),
    ("cp1256", "تاريخ العرب"),
    ("cp850", "canción de España"),
]


def title(reading):
    return reading.record["245"]["a"]


@pytest.mark.parametrize("coding", [b" ", b"a"])
def test_each_record_is_read_by_its_bytes_whatever_the_leader_says(coding):
    raw = [encode(text) if encoding == "marc-8" else text.encode(encoding) for encoding, text in SAMPLES]
    found = readings(b"".join(with_title(data, coding) for data in raw))
    assert [(reading.encoding, title(reading)) for reading in found] == SAMPLES
    declared = "utf-8" if coding == b"a" else "marc-8"
    assert [bool(reading.repairs) for reading in found] == [encoding != declared for encoding, _ in SAMPLES]


def test_a_mismatch_names_both_encodings():
    [reading] = readings(with_title("canción".encode(), b" "))
    assert repairs(reading) == ["The text should be in MARC-8, but is in UTF-8 and was read as such."]


@pytest.mark.parametrize(("forced", "text"), [("latin-1", "Espaäna"), ("MARC8", "España"), ("utf-8", "Espa\ufffdna")])
def test_a_forced_encoding_is_obeyed(forced, text):
    [reading] = readings(with_title(b"Espa\xe4na", b" "), encoding=forced)
    assert (title(reading), bool(reading.repairs)) == (text, forced == "utf-8")


def test_every_encoding_offered_is_known_by_its_name():
    assert [named(name) for name in ENCODINGS] == [*ENCODINGS]
    assert [named(name) for name in ("ISO-8859-1", "Windows-1251", "UTF16")] == ["latin-1", "cp1251", "utf-16"]


@pytest.mark.parametrize("name", ["", "klingon", "base64", "cp037", "idna", "unicode_escape", "a\0"])
def test_what_is_no_encoding_is_refused(name):
    with pytest.raises(Problem, match="Choose one of: utf-8, marc-8"):
        named(name)


@pytest.mark.parametrize("name", ["mrc", "xml", "json", "mrk"])
def test_a_stray_byte_or_a_foreign_field_does_not_garble_utf8(name):
    data = write([record(field("245", a="Año ~"), field("500", a="Edici^n"))], name)
    [reading] = readings(data.replace(b"~", b"\xff").replace(b"^", b"\xf3"))
    assert [found["a"] for found in reading.record.fields] == ["Año \ufffd", "Edición"]
    assert len(reading.repairs) == 2


@pytest.mark.parametrize("raw", [b"canci\xe2on, a\xe4no \xaf", b"canci\xe2on, a\xe4no\xe2", b"\x1b$1!0\x1b(B"])
def test_broken_marc8_is_read_as_far_as_it_goes(raw):
    [reading] = readings(with_title(raw, b" "))
    assert (reading.encoding, "not valid MARC-8" in repairs(reading)[0]) == ("marc-8", True)


def test_text_encoded_twice_is_reported_and_mended_on_request():
    data = write(titled("Canción — sí".encode().decode("cp1252")), "mrc")
    [reading] = readings(data)
    assert title(reading).startswith("CanciÃ³n")
    assert repairs(reading)[0].startswith("Field 245: The text seems to be encoded twice")
    assert title(readings(data, encoding="utf-8-twice")[0]) == "Canción — sí"


@pytest.mark.parametrize("name", ["mrc", "marc8"])
def test_a_whole_record_encoded_again_is_restored(name):
    [reading] = readings(write(titled("Canción"), name).decode("latin-1").encode())
    assert (title(reading), repairs(reading)) == ("Canción", ["The text had been encoded twice, and was restored."])


@pytest.mark.parametrize("name", ["mrc", "mrk"])
def test_utf16_is_named(name):
    [reading] = readings(write(titled("Canción"), name).decode().encode("utf-16"))
    assert (title(reading), reading.encoding, reading.repairs) == ("Canción", "utf-16", [])

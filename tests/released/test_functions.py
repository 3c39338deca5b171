"""The released functions that Ficha itself no longer calls."""

import io
from dataclasses import replace

import pymarc
import pytest

from catalog.exchange import views
from catalog.serializers import iso2709, marc8, marcjson, marcxml, mrk, source
from catalog.serializers.formats import FORMATS, write_records
from profiles.messages import Problem


@pytest.mark.parametrize(("name", "module"), [("mrc", iso2709), ("xml", marcxml), ("json", marcjson), ("mrk", mrk)])
def test_each_format_reads_its_own_files(name, module):
    title = pymarc.Field("245", pymarc.Indicators("0", "0"), [pymarc.Subfield("a", "Año")])
    record = pymarc.Record(fields=[title], leader="00000nam a2200000 i 4500")
    file = io.BytesIO(b"".join(write_records([record] * 2, replace(FORMATS[name], name="copy"), print)))

    head, chunks = source.open_chunks(file)

    assert module.SIGNATURE.search(head)
    assert [found.title for found in module.read(chunks)] == ["Año"] * 2


def test_text_is_decoded_or_refused():
    assert source.decode(b"A\xf1o") == source.decode("Año".encode()) == "Año"
    assert marc8.decode(b"A\xe4no &#x00BA;") == "An\u0303o º"
    assert [*map(marc8.is_mislabelled, (b"ci\xe2on", b"ci\xf3n", "ción".encode(), b"cion"))] == [0, 1, 1, 0]
    with pytest.raises(Problem, match="not valid UTF-8"):
        source.decode("Año".encode() + b"\xff")
    with pytest.raises(ValueError, match="MARC-8"):
        marc8.decode(b"A\xe4")


def test_the_import_form_needs_a_file():
    assert list(views.ImportForm(data={}).errors) == ["file"]

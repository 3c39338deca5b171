import pytest
from lxml import etree

from catalog.exchange.waiting import count_waiting
from catalog.models import Destination
from catalog.records.storing import move_to_bin
from tests.catalog.support import MARC_FORMATS, book, lines, marc_of, notes, records_in


@pytest.mark.parametrize("format", MARC_FORMATS)
def test_it_writes_the_stored_records_except_those_in_the_bin(ficha, store, format):
    first, binned, last = (store(book(title)) for title in ("Uno", "Dos", "Tres"))
    move_to_bin(binned)

    status, out, err = ficha("export_records", "--to", format)

    assert (status, err) == (0, "")
    assert [lines(marc) for marc in records_in(out)] == [lines(marc_of(first)), lines(marc_of(last))]


def test_an_empty_catalogue_is_an_empty_collection(ficha):
    status, out, _ = ficha("export_records", "--to", "xml")

    assert (status, len(etree.fromstring(out))) == (0, 0)


def test_a_record_too_long_is_named_and_the_others_are_written(ficha, store, record):
    huge = store(book("Enorme", notes=notes(*["a" * 9000] * 12)))

    status, out, err = ficha("export_records", "--to", "mrc")

    assert (status, [marc["001"].data for marc in records_in(out)]) == (1, [record.control_number])
    assert f"{huge.control_number} (Enorme)" in err and "MARCXML" in err


@pytest.fixture
def destination(library):
    return Destination.objects.create(name="Catálogo colectivo", format="xml", punctuation="none", numbers="move")


def test_a_destination_gets_the_whole_catalogue_its_way_and_nothing_counts_as_sent(ficha, store, destination):
    store(book("Uno"))

    status, out, err = ficha("export_records", "--destination", "catalogo COLECTIVO")

    assert (status, err, out[:5], count_waiting(destination)) == (0, "", b"<?xml", 1)
    assert [lines(marc, "001", "245") for marc in records_in(out)] == [["=245  00$aUno"]]


def test_new_makes_a_batch_and_then_an_empty_file(ficha, store, destination, tmp_path):
    store(book("Uno"))
    command = ("export_records", "--destination", destination.name, "--new")

    assert ficha(*command, "-o", tmp_path / "no" / "folder").status == 2
    status, out, err = ficha(*command)

    assert (status, out) == (0, b"".join(destination.batches.get().content()))
    assert err == "Records sent to Catálogo colectivo: 1. Still waiting: 0.\n"
    assert len(etree.fromstring(ficha(*command).out)) == 0


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ([], "Name a format"),
        (["--to", "mrc", "--new"], "--new needs --destination"),
        (["--destination", "Koha"], "There are: Catálogo colectivo."),
        (["--destination", "Catálogo colectivo", "--to", "isbd"], "Choose a MARC format."),
    ],
)
def test_options_that_cannot_work_are_explained(ficha, destination, options, said):
    status, out, err = ficha("export_records", *options)

    assert (status, out) == (2, b"")
    assert said in err

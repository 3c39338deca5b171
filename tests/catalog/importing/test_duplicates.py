import pytest

from catalog.models import Record
from catalog.records.storing import move_to_bin
from tests.catalog.importing.support import ISBN, analysed, counts, remarks, stored, titled, titles
from tests.catalog.support import authority_mrk, book, found, labels, lines, marc_of, mrk

NOTE = "=500  \\\\$aOtra versión"


@pytest.fixture(params=["in the catalogue", "in one batch", "in two batches"])
def compared(request, library, monkeypatch):
    """The counts and remarks of the analysis of a second record, which storing must bear out."""

    def compared(first, second):
        monkeypatch.setattr("catalog.importing.arrivals.BATCH", 1 if request.param == "in two batches" else 9)
        if request.param == "in the catalogue":
            first = stored(first) and b""
        analysis = analysed(first + second)
        assert counts(analysis) == counts(stored(first + second))
        return " ".join(remarks(analysis).values())

    return compared


@pytest.mark.parametrize(
    ("first", "second", "said"),
    [
        (titled("A"), titled("A"), "It is the same as record"),
        (titled("A", number="7"), titled("B", number="7"), "same control number"),
        (titled("Á", number="7", agency=""), titled("a.", NOTE, number="7", agency=""), "same control number"),
        (titled("A", number="ocm0012", agency="OCoLC"), titled("B", "=035  \\\\$a(OCoLC)12"), "same system number"),
        (titled("A", ISBN), titled("B", "=020  \\\\$a0-521-11359-8 (tela)"), "same ISBN"),
        (titled("A", ISBN), titled("B", "=024  3\\$a9780521113595"), "same barcode"),
        (titled("A", "=017  \\\\$aM 123-1999"), titled("B", "=017  \\\\$aD.L. M. 0123-99"), "same legal deposit"),
        (titled("A", ISBN, number="1"), titled("A", ISBN, number="2"), "same ISBN"),
        # These are different records.
        (titled("A", number="7"), titled("A", number="7", agency="YY"), ""),
        (titled("A", number="7", agency=""), titled("B", number="7", agency=""), ""),
        (titled("A", ISBN), titled("B", ISBN.replace("$a", "$z")), ""),
        (
            titled("A", "=020  \\\\$a(tela)", "=035  \\\\$a(X)0"),
            titled("B", "=020  \\\\$a(tela)", "=035  \\\\$a(X)0"),
            "",
        ),
        (titled("Obras$n1", ISBN, number="1"), titled("Obras$n2", ISBN, number="2"), ""),
        (authority_mrk("=001  1", "=150  \\\\$aMar"), authority_mrk("=001  2", "=150  \\\\$aMar"), "Another authority"),
    ],
)
def test_what_makes_a_duplicate(compared, first, second, said):
    remark = compared(first, second)

    assert said in remark and bool(said) == bool(remark)


def test_an_analysis_stores_nothing(library):
    file = analysed(titled("A", "=650  \\4$aMar") + mrk("not a field") + authority_mrk("=150  \\\\$aSol"))

    assert (counts(file), titles(), labels()) == ({"new": 1, "faulty": 1, "authorities": 1}, [], [])


@pytest.mark.parametrize(
    ("choice", "expected"),
    [("skip", ["A"]), ("replace", ["C"]), ("add", ["A", "B", "C"])],
)
def test_each_choice_gives_the_same_when_it_is_run_again(library, choice, expected):
    content = b"".join(titled(title, number="7") for title in "ABCC")
    for _ in range(2):
        stored(content, choice)
        assert titles() == expected


def test_a_replaced_record_keeps_its_number_and_its_history_and_takes_the_new_headings(store, ana):
    record = store(book(isbn=[{"number": "9780521113595"}]))
    stored(titled("Otro mar", ISBN, "=650  \\4$aOlas", number="123"), "replace")

    assert lines(marc_of(record)) == [
        f"=001  {record.control_number}",
        "=003  XX-BP",
        ISBN,
        "=035  \\\\$a(XX)123",
        "=245  10$aOtro mar",
        "=650  \\4$aOlas",
    ]
    assert (record.revisions.count(), labels(), found(ana, "olas"), found(ana, "navegación")) == (
        2,
        ["Olas"],
        ["Otro mar"],
        [],
    )


def test_a_record_in_the_bin_is_named_but_never_replaced(library):
    stored(titled("A", number="7"))
    move_to_bin(Record.objects.get())

    assert remarks(stored(titled("A", number="7") + titled("B", number="7"), "replace")) == {
        1: "It is record 7 (A), which is in the bin."
    }
    assert titles() == ["A", "B"]

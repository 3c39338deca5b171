import csv
import io
from unittest.mock import patch

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from catalog.jobs import running
from catalog.models import CheckedFile, Examination, ImportFile, Record
from catalog.quality import views
from catalog.quality.examining import Examiner
from catalog.quality.spreadsheet import harmless
from catalog.records.storing import move_to_bin, replace_marc
from profiles.marc21.mnemonic import line_to_field
from tests.catalog.quality.support import IMPRINT, ODD_MEDIUM, RUN_IN, book_mrk, button, press, record_page, titled
from tests.catalog.support import lines, listed, marc_of, notices, page_of, records_in, texts

RUN_IN_RULE, MEDIUM_RULE = "Year run into its abbreviation", "Media type not in the list"


class Visitor:
    """Follows the quality page's own links and forms."""

    def __init__(self, client, query=""):
        self.client = client
        self.open(f"{reverse('quality:overview')}?{query}")

    def open(self, url):
        self.url, self.page = url, page_of(self.client.get(url, follow=True))
        return self

    def link(self, words):
        return self.page.xpath("//main//a[starts-with(normalize-space(), $words)]/@href", words=words)[0]

    def follow(self, words):
        return self.open(self.link(words))

    def press(self, words, **values):
        form = self.page.xpath("//main//form[.//button[starts-with(normalize-space(), $words)]]", words=words)[0]
        response = self.client.post(form.action or self.url, dict(form.form_values(), **values))
        return self.open(response.url)

    def download(self, words):
        return self.client.get(self.link(words)).getvalue()

    @property
    def chart(self):
        """By rule: errors, warnings and records."""
        rows = self.page.xpath("//table[@class='table chart']/tbody/tr")
        return {texts(row, "th")[0]: texts(row, "td")[1:4] for row in rows}


def sent(client, content, against, name="lote.mrk"):
    data = {"file": SimpleUploadedFile(name, content), "against": against}
    return client.post(reverse("quality:upload"), data)


@pytest.fixture
def books(bring):
    return [bring(titled("Uno"), RUN_IN), bring(titled("Dos"), RUN_IN, ODD_MEDIUM), bring(titled("Tres"))]


def test_the_chart_counts_by_rule_and_leads_to_the_records(ana, books):
    visitor = Visitor(ana).press("Check now")

    assert visitor.chart == {RUN_IN_RULE: ["2", "", "2"], MEDIUM_RULE: ["", "1", "1"]}
    assert texts(visitor.page, "//ul[@class='tallies']//b") == ["3", "2", "0", "1"]
    assert visitor.page.xpath("//rect[@class='warnings']/@width") == ["100.0%", "50.0%"]
    assert listed(visitor.follow(RUN_IN_RULE).page) == ["Uno", "Dos"]
    assert Visitor(ana, "against=.format").press("Check now").chart == {}


def test_only_what_has_changed_is_checked_again(ana, books):
    Visitor(ana).press("Check now")
    press(ana, books[0], button(record_page(ana, books[0]), "fix"))
    press(ana, books[1], button(record_page(ana, books[1]), "accept"))

    with patch.object(Examiner, "findings", autospec=True, side_effect=Examiner.findings) as examined:
        visitor = Visitor(ana).press("Check now")

    assert [call.args[2] for call in examined.call_args_list] == [books[0]]
    assert visitor.chart == {RUN_IN_RULE: ["1", "", "1"]}
    move_to_bin(books[1])
    assert Visitor(ana).chart == {}


def test_many_records_are_checked_in_the_background_by_one_job(ana, books):
    with patch.object(views, "FEW", 1):
        first, second = Visitor(ana), Visitor(ana)
        assert first.press("Check now").page.xpath("//progress")
        second.press("Check now")

    assert [running.run_next(), running.run_next()] == [True, False]
    assert RUN_IN_RULE in Visitor(ana).chart


def test_an_import_has_a_page_of_its_own(ana, books):
    sending = {"file": SimpleUploadedFile("lote.mrk", book_mrk(titled("Otro"), RUN_IN))}
    report = page_of(ana.post(reverse("import"), sending))
    [link] = report.xpath("//main//a[starts-with(@href, '/quality/')]/@href")

    assert Visitor(ana).open(link).press("Check now").chart == {RUN_IN_RULE: ["1", "", "1"]}


def test_fixing_all_is_previewed_and_undoing_spares_what_was_edited_since(ana, books):
    visitor = Visitor(ana).press("Check now").follow("Fix 2")
    assert len(visitor.page.xpath("//tr[@class='added']")) == 2
    assert lines(marc_of(books[0]), "260") == [RUN_IN]

    assert list(visitor.press("Fix these 2").chart) == [MEDIUM_RULE]
    assert [lines(marc_of(book), "260") for book in books] == [[IMPRINT]] * 3

    edited = marc_of(books[1])
    edited.add_ordered_field(line_to_field(r"=500  \\$aÍndice."))
    replace_marc(books[1], edited, None)
    visitor.press("Undo")

    assert [lines(marc_of(book), "260") for book in books] == [[RUN_IN], [IMPRINT], [IMPRINT]]
    assert "One had changed since" in texts(visitor.page, "//*[@aria-labelledby='mendings']")[0]


def test_what_was_found_after_the_preview_is_not_fixed(ana, bring):
    bring(RUN_IN)
    preview = Visitor(ana).press("Check now").follow("Fix 1")
    later = bring(titled("Otro"), RUN_IN)
    Visitor(ana).press("Check now")

    assert preview.press("Fix this").chart == {RUN_IN_RULE: ["1", "", "1"]}
    assert lines(marc_of(later), "260") == [RUN_IN]


def test_a_file_is_checked_fixed_and_downloaded_without_entering_the_catalogue(ana, colleague):
    content = book_mrk(RUN_IN) + book_mrk(titled("Dos"))
    visitor = Visitor(ana).open(sent(ana, content, "rebeca").url)
    assert visitor.chart == {RUN_IN_RULE: ["1", "", "1"]}
    assert colleague.get(visitor.url).status_code == 404

    fixed = visitor.follow("Fix 1").press("Fix this").download("Download the file")
    assert [lines(marc) for marc in records_in(fixed)] == [
        lines(marc) for marc in records_in(content.replace(b"L.1", b"L. 1"))
    ]
    assert lines(records_in(visitor.press("Undo").download("Download the file"))[0], "260") == [RUN_IN]
    assert visitor.press("Change", against=".format").chart == {}

    visitor.press("Discard")
    while running.run_next():
        pass
    assert [model.objects.count() for model in (Record, CheckedFile, Examination, ImportFile)] == [0] * 4


def test_two_fixes_of_one_field_are_both_applied(ana):
    content = book_mrk(r"=041  0\$aSPA$hENG")
    visitor = Visitor(ana).open(sent(ana, content, ".format").url)

    fixed = visitor.follow("Fix 2").press("Fix this").download("Download the file")

    assert lines(records_in(fixed)[0], "041") == [r"=041  0\$aspa$heng"]


def test_a_record_that_cannot_be_read_is_a_finding_and_is_said_to_be_left_out(ana):
    content = b'{"leader": "00000nam a2200000 i 4500", "fields": [{"001": "1"}]}\n{"leader": 5, "fields": 7}\n'
    visitor = Visitor(ana).open(sent(ana, content, ".format", "lote.json").url)

    assert "One record could not be read" in texts(visitor.page, "//main")[0]
    assert texts(visitor.follow("Unreadable record").page, "//*[@class='number']") == ["Record 2"]


def test_a_file_that_is_not_marc_is_refused_with_the_cause(ana):
    assert "records" in texts(page_of(sent(ana, b"hola", "rebeca")), "//*[@class='errorlist']")[0]
    assert not CheckedFile.objects.filter(is_discarded=False).exists()


@pytest.mark.parametrize(("language", "delimiter", "severity"), [("en", ",", "Warning"), ("es", ";", "Aviso")])
def test_the_csv_opens_in_a_spreadsheet_and_runs_nothing(ana, bring, settings, language, delimiter, severity):
    bring(titled('=1+1; "Cañón"'), ODD_MEDIUM)
    url = Visitor(ana).press("Check now").link("Download the findings")
    ana.cookies[settings.LANGUAGE_COOKIE_NAME] = language

    content = ana.get(url).getvalue()

    assert content.startswith(b"\xef\xbb\xbf")
    _heads, row = csv.reader(io.StringIO(content.decode("utf-8-sig")), delimiter=delimiter)
    assert (row[1], row[2], row[4], row[6]) == ('\'=1+1; "Cañón"', severity, "MARC 337 $a", "§2 T337")


@pytest.mark.parametrize("cell", ["=A1", "+1", "-1", "@SUM(1)", "\t=A1", "\r\n =A1", "＝A1", "\u200b=A1"])
def test_no_cell_begins_as_a_formula(cell):
    assert harmless(cell).startswith("'")


@pytest.mark.parametrize(
    "query", ["file=x", "file=99", "import=" + "9" * 30, "import=²", "against=book", "against=%00"]
)
def test_an_address_that_names_nothing_is_not_found(ana, query):
    assert ana.get(f"{reverse('quality:overview')}?{query}").status_code == 404


def test_an_empty_catalogue_says_so(ana):
    visitor = Visitor(ana)

    assert (notices(visitor.page), texts(visitor.page, "//p[@class='empty']")) == (
        [],
        ["There are no records to check yet."],
    )

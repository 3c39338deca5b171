import json

import pytest
from django.test import Client
from django.urls import reverse

from catalog.marcview.text import text_of
from catalog.models import Draft, MarcText, Record
from catalog.wizard.opening import marc_of
from tests.catalog.support import example, imported, lines, mrk, notices, page_of, texts
from tests.catalog.wizard.tab import HTMX, Tab

NOTE = "\n=599  \\\\$aUS{dollar}5 <b>"


class MarcTab:
    def __init__(self, client, url):
        self.client, self.url, self.page = client, url, page_of(client.get(url))
        self.values = dict(self.page.get_element_by_id("wizard").form_values())
        self.findings_url = self.page.get_element_by_id("findings").get("data-address")
        self.text = self.values["text"].removeprefix("\n")

    @classmethod
    def beside(cls, tab):
        return cls(tab.client, tab.page.get_element_by_id("to-marc").get("href"))

    def post(self, do="", **more):
        values = self.values | {"text": self.text.replace("\n", "\r\n"), "do": do} | more
        response = self.client.post(self.url, values, headers=HTMX)
        if response.status_code == 200 and response.content:
            self.page = page_of(response)
            self.state = json.loads(self.page.get_element_by_id("state").text_content())
            self.values["version"] = self.state["version"]
        return response

    def check(self):
        self.post()
        self.page = page_of(self.client.get(self.findings_url))

    def back(self):
        return Tab(self.client, self.post("back")["HX-Redirect"])

    def finding(self, place):
        return self.page.xpath("//li[*[contains(@class, 'place')][starts-with(., $place)]]", place=place)[0]

    def number_of(self, start):
        return next(at for at, line in enumerate(self.text.split("\n"), 1) if line.startswith(start))


@pytest.fixture
def wizard(filled):
    return filled()


@pytest.fixture
def view(wizard):
    return MarcTab.beside(wizard)


def test_looking_and_going_back_changes_nothing(wizard, view):
    before = wizard.draft

    assert view.text == text_of(marc_of(before))
    view.check()

    assert view.back().url == wizard.url
    assert (wizard.draft.document, wizard.draft.version) == (before.document, before.version)


def test_the_wizard_takes_what_was_typed(view):
    view.text = view.text.replace("$aEl mar", "$aEl río") + NOTE

    wizard = view.back()

    assert wizard.value("title.proper") == "El río"
    assert MarcTab.beside(wizard).text.count(NOTE) == 1
    assert not MarcText.objects.exists()


def test_unreadable_text_is_named_kept_and_not_taken(wizard, view):
    view.text = f"\n{view.text}\n=24 </textarea>\0"
    number = view.number_of("=24 ")

    assert "HX-Redirect" not in view.post("back")

    assert notices(page_of(view.client.get(wizard.url, follow=True)))[0].startswith(
        "This draft has changes in the MARC"
    )
    assert texts(view.page, "//*[@id='refusal']") == [f"Line {number} cannot be read. Mend it, or discard the changes."]
    assert view.finding(f"Line {number}").xpath(".//@data-do") == [f"at:{number}"]
    assert MarcTab(view.client, view.url).text == view.text.removesuffix("\0")
    assert view.post("discard")["HX-Redirect"] == wizard.url
    assert wizard.reload().value("title.proper") == "El mar"


def test_an_emptied_text_is_not_taken(wizard, view):
    view.text = ""

    assert "HX-Redirect" not in view.post("back")
    assert wizard.draft.title == "El mar"


def test_the_format_is_checked_at_each_save_and_the_policy_when_asked(view):
    view.text = view.text.replace("=245  03", "=245  00").replace("=080  \\\\", "=080  7\\")

    view.post()
    assert view.finding("080").xpath(".//@data-do")[0] == f"at:{view.number_of('=080')}"
    assert not view.page.xpath("//*[@id='of-policy']")

    view.check()
    [fix] = view.finding("245").xpath(".//@data-do[starts-with(., 'fix:')]")
    view.post(fix)
    assert view.state["fixed"] == view.text.replace("=245  00", "=245  03")


def test_a_warning_is_accepted_and_reported_again(wizard, view):
    view.text += "\n=440  \\0$aAustral"
    view.check()

    view.post(view.finding("440").xpath(".//@data-do[starts-with(., 'accept:')]")[0])
    assert wizard.draft.acceptances.count() == 1
    view.post(view.page.xpath("//details//@data-do[starts-with(., 'withdraw:')]")[0])
    assert wizard.draft.acceptances.count() == 0


def test_a_stale_marc_tab_saves_only_when_told_to(wizard, view):
    other = MarcTab.beside(wizard)
    other.text += NOTE
    other.post()

    assert [view.post(do).status_code for do in ("", "back", "discard")] == [409] * 3
    assert MarcText.objects.get().text == other.text

    view.post(force="1")
    view.check()
    assert MarcText.objects.get().text == view.text
    assert other.post().status_code == 409


def test_a_stale_wizard_tab_replaces_the_text_only_when_told_to(wizard, view):
    view.text += NOTE
    view.post()
    values = dict(wizard.form.form_values())

    assert wizard.client.post(wizard.url, values, headers=HTMX).status_code == 409
    assert MarcText.objects.exists()

    assert wizard.client.post(wizard.url, values | {"force": "1"}, headers=HTMX).status_code == 200
    assert not MarcText.objects.exists()
    assert view.post().status_code == 409


def test_a_review_from_before_the_text_cannot_finish(wizard, view):
    version = wizard.draft.version
    view.text += NOTE
    view.post()

    wizard.client.post(reverse("finish", args=[wizard.pk]), {"version": version})

    assert not Record.objects.exists()


def test_only_its_owner_edits_a_draft(view, colleague):
    assert colleague.get(view.url).status_code == 404
    assert colleague.get(view.findings_url).status_code == 404
    assert colleague.post(view.url, view.values).status_code == 404
    assert Client().post(view.url, view.values, headers=HTMX).status_code == 401
    assert view.client.post(view.url, {"do": "back"}).status_code == 400


def test_an_imported_record_is_edited_from_its_page(ana):
    imported(mrk("=245  00$aEl mar", "=952  \\\\$p123"))
    record = Record.objects.get()
    [action] = page_of(ana.get(record.get_absolute_url())).xpath("//button[.='Edit as MARC']/@formaction")
    view = MarcTab(ana, ana.post(action).url)
    before = lines(marc_of(Draft.objects.get()), "245", "952")

    view.text = view.text.replace("$p123", "$p124")

    assert view.back().step == "review"
    assert before == ["=245  00$aEl mar", "=952  \\\\$p123"]
    assert lines(marc_of(Draft.objects.get()), "245", "952") == ["=245  00$aEl mar", "=952  \\\\$p124"]


def test_a_draft_of_several_records_stays_in_the_wizard(open_draft):
    pack = example("bne-12-analytic")
    wizard = open_draft(pack.template, pack.answers)

    response = wizard.client.get(reverse("marcview:edit", args=[wizard.pk]), follow=True)

    assert "makes several records" in notices(page_of(response))[0]

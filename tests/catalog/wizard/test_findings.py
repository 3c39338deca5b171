import pytest

from catalog.records.storing import move_to_bin
from tests.catalog.support import ISBN, texts
from tests.catalog.wizard.tab import Tab


def in_place(tab):
    return {finding["path"]: finding["severity"] for finding in tab.state["findings"]}


def test_missing_answers_are_pointed_out_only_once_their_step_is_left(tab):
    assert in_place(tab.save()) == {}

    tab.go("work").go("manifestation")

    assert in_place(tab)["title.proper"] == "error"
    assert tab.page.get_element_by_id("step-manifestation").get("class") == "errors"
    assert "title.proper" not in in_place(tab.type("title.proper", "El mar").save())


@pytest.mark.parametrize(
    ("path", "wrong", "right"), [("isbn.0.number", "9780521113596", ISBN), ("date.year", "x", "1999")]
)
def test_an_ill_formed_answer_is_reported_at_once_beside_its_input(tab, path, wrong, right):
    assert list(in_place(tab.type(path, wrong).save())) == [path]
    assert tab.page.xpath("//*[@data-findings=$path]", path=path)

    assert in_place(tab.type(path, right).save()) == {}


def test_a_finding_at_review_leads_to_its_input(filled):
    tab = filled(udc=[]).go("review")
    [action] = tab.page.xpath("//li[@class='finding error']/button/@data-do")

    tab.press(action)

    assert (tab.step, tab.state["focus"]) == ("work", "udc.0.number")
    assert tab.type("udc.0.number", "82").go("review").findings == []


def test_the_review_shows_the_answers_in_words(filled):
    subject = {"name": "Mar", "subdivisions": [{"term": "S. XX", "kind": "period"}]}
    tab = filled(languages={"text": ["fre"]}, subjects=[subject]).go("review")

    shown = set(texts(tab.page, "//dl[@class='answers']//dd[1]"))
    assert {"El mar", "Madrid · Cátedra", "French", "Mar · S. XX (Period)"} <= shown


def test_the_review_gives_each_credit_a_row(ana):
    tab = Tab.begin(ana, "bne-dvd").go("work").type("works.0.credits.0.names", "Ana Gil").press("add:works.0.credits")
    tab = tab.type("works.0.credits.1.names", "Luis Paz").go("review")

    assert {"Ana Gil", "Luis Paz"} <= set(texts(tab.page, "//dl[@class='answers']//dd[1]"))


@pytest.mark.parametrize("number", [ISBN, "0-521-11359-8"])
def test_a_duplicate_number_is_a_warning_that_names_the_other_record(filled, record, number):
    tab = filled().type("isbn.0.number", number).save()

    assert in_place(tab) == {"isbn.0.number": "warning"}
    [finding] = tab.go("review").findings
    assert f"{record.title} ({record.control_number})" in finding
    assert tab.finish() != record


def test_a_record_is_not_a_duplicate_of_itself(ana, record):
    assert in_place(Tab.on(ana, "edit", record)) == {}


def test_a_record_in_the_bin_is_not_a_duplicate(tab, record):
    move_to_bin(record)

    assert in_place(tab.type("isbn.0.number", ISBN).save()) == {}

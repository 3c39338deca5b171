"""The parts of a page that are drawn once are never shown where they no longer fit."""

from django.conf import settings

from tests.catalog.support import texts

WHY = "//*[@id='preview']//tr[starts-with(th, '245')]/td[@class='why']"
LABEL = "//label[@for='title.proper']"


def test_the_same_draft_is_drawn_again_in_another_language(filled):
    tab = filled()
    english = [texts(tab.page, part) for part in (WHY, LABEL)]

    tab.client.cookies[settings.LANGUAGE_COOKIE_NAME] = "es"
    spanish = [texts(tab.reload().page, part) for part in (WHY, LABEL)]

    assert (english[0], spanish[0]) == (["Why? 245"], ["¿Por qué? 245"])
    assert english[1] != spanish[1]


def test_a_row_is_marked_as_changed_only_by_the_save_that_changed_it(filled):
    tab, changed = filled(), "//*[@id='preview']//table//*[@class='changed']/bdi"

    tab.type("title.proper", "Olas & <b>").save()

    assert [text.rstrip(".") for text in texts(tab.page, changed)] == ["Olas & <b>"]
    assert texts(tab.reload().page, changed) == []
    assert tab.value("title.proper") == "Olas & <b>"

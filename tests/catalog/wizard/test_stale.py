"""A stale save is refused with both versions shown."""

from tests.catalog.marcview.test_views import MarcTab
from tests.catalog.support import book, marc_of, page_of, texts
from tests.catalog.wizard.tab import Tab


def both(response):
    return [texts(row, "*") for row in page_of(response, 409).xpath("//tbody/tr")]


def test_two_tabs_see_each_answer_that_differs_and_no_other(ana, filled):
    tab = filled()
    other = Tab(ana, tab.url)
    tab.type("title.proper", "<b>Primera").save()

    rows = both(other.type("title.proper", "Segunda").type("publication.0.place", "").post())

    assert [row[1:] for row in rows] == [["<b>Primera", "Segunda"], ["Madrid", "—"]]


def test_the_marc_view_shows_both_lines(filled):
    tab = filled()
    marc = MarcTab.beside(tab)
    tab.type("title.proper", "El río").save()
    marc.text = marc.text.replace("El mar", "El lago")

    assert both(marc.post()) == [["245", "=245 03$aEl río.", "=245 03$aEl lago."]]


def test_two_people_see_both_records_and_replace_only_what_they_saw(ana, colleague, store):
    record = store(book())
    mine = Tab.on(ana, "edit", record).type("title.proper", "El mío").go("review")
    Tab.on(colleague, "edit", record).type("title.proper", "El suyo").finish()

    assert texts(mine.reload().page, "//table[@aria-label='Both versions']//td[2]") == ["$aEl suyo.", "$aEl mío."]
    Tab.on(colleague, "edit", record).type("title.proper", "El tercero").finish()
    assert mine.submit_finish().url == mine.url
    assert marc_of(record).title == "El tercero."

from catalog.wizard.opening import marc_of as draft_marc
from catalog.wizard.opening import take_marc
from profiles.marc21.mnemonic import line_to_field
from tests.catalog.quality.support import ODD_MEDIUM, RUN_IN, button, places, record_page
from tests.catalog.support import lines, marc_of, texts
from tests.catalog.wizard.tab import Tab

TALL = [{"pages": "120", "height": "200"}]


def test_an_empty_draft_says_nothing_of_its_record(tab):
    assert places(tab.save(do="why:x").page) == []


def test_a_warning_on_an_answer_is_said_once_and_its_acceptance_goes_with_the_record(ana, filled):
    tab = filled(extent=TALL)
    assert (len(tab.said("very_tall")), places(tab.page)) == (1, [])

    assert tab.follow("Accept as it is").said("very_tall") == []
    assert len(places(tab.go("review").page, accepted=True)) == 1
    record = tab.finish()

    page = record_page(ana, record)
    assert (places(page), places(page, accepted=True)) == ([], ["300 $c"])
    again = Tab.on(ana, "edit", record)
    assert again.said("very_tall") == []
    assert len(again.type("extent.0.height", "210").save().said("very_tall")) == 1


def test_at_review_a_warning_is_accepted_and_reported_again(filled):
    tab = filled(extent=TALL).go("review")

    assert places(tab.press(button(tab.page, "accept")).page) == []
    assert len(places(tab.press(button(tab.page, "withdraw")).page)) == 1


def test_a_fault_of_an_imported_record_shows_beside_the_live_record_and_is_fixed_there(ana, bring):
    tab = Tab.on(ana, "edit", bring(r"=337  \\$asin mediacion$2isbdmedia"))
    assert places(tab.page) == ["337 $a"]

    assert places(tab.press(button(tab.page, "fix")).page) == []
    assert lines(marc_of(tab.finish()), "337") == [r"=337  \\$asin mediación$2isbdmedia"]


def test_what_an_imported_record_came_with_does_not_stop_it(ana, bring):
    record = bring(RUN_IN, ODD_MEDIUM, r"=520  7\$aResumen", lacks=["080"])
    tab = Tab.on(ana, "edit", record).type("title.proper", "La mar")
    tab.type("publication.0.publisher", "Akal").go("review")

    assert len(texts(tab.page, "//*[@aria-labelledby='tolerated']//li")) == 3
    assert lines(marc_of(tab.finish()), "245") == ["=245  03$aLa mar."]


def test_review_begins_at_its_warnings(filled):
    assert filled(extent=TALL).go("review").page.xpath("//*[@autofocus]/@aria-labelledby") == ["summary"]
    assert filled().go("review").page.xpath("//*[@autofocus]/@id") == ["next"]


def test_a_wrong_isbn_typed_in_the_marc_view_stops_the_draft(filled):
    tab = filled()
    marc = draft_marc(tab.draft)
    marc.add_ordered_field(line_to_field(r"=020  \\$a84-08-04364-7"))
    take_marc(tab.draft, marc)

    assert tab.reload().go("review").page.xpath("//*[@id='next'][@disabled]")


def test_a_fault_made_by_hand_stops_the_draft_and_leads_to_the_marc_view(filled):
    tab = filled()
    marc = draft_marc(tab.draft)
    marc.add_ordered_field(line_to_field(r"=312  \\$aAnual"))
    take_marc(tab.draft, marc)

    page = tab.reload().go("review").page

    assert page.xpath("//*[@id='next'][@disabled]")
    assert page.xpath("//li[@class='finding error']/a/@href") == [f"/drafts/{tab.pk}/marc/"]
    assert tab.submit_finish().url.endswith("/review/")

import pytest
from django.urls import reverse
from pymarc import Subfield

from catalog.authorities.correcting import correct, reheaded
from catalog.exchange.waiting import count_waiting
from catalog.models import Acceptance, Authority, Copy, Destination, Draft, Record, Review
from catalog.quality.accepting import accept, acceptances_of, withdraw
from catalog.records.change import changing
from profiles.marc21.headings import Heading
from tests.catalog.exchange.support import copy_inputs, retitle
from tests.catalog.reviews.support import Desk, draft_of, sent
from tests.catalog.support import book, example, found, lines, listed, marc_of, notices, page_of, person, texts
from tests.catalog.wizard.tab import Tab


@pytest.fixture
def waiting(trainee):
    return sent(draft_of(trainee))


def home(client):
    client.get(reverse("home"))
    return " ".join(notices(page_of(client.get(reverse("home")))))


def test_a_trainees_record_is_nowhere_until_it_is_approved(trainee, reviewer, ana):
    destination = Destination.objects.create(name="Koha")
    tab = sent(draft_of(trainee))

    assert (Record.objects.count(), Authority.objects.count(), count_waiting(destination)) == (0, 0, 0)
    assert "1 record is waiting for your review" in home(reviewer)
    assert "1 of your drafts is waiting" in home(trainee)
    assert "review" not in home(ana)
    assert listed(page_of(reviewer.get(reverse("reviews:queue")))) == ["El mar"]

    desk = Desk(reviewer, tab.pk)
    shown = texts(desk.page, "//table[contains(@class, 'commented')]//tr[not(@class)]/td[2]")[1:]
    desk.press("approve")
    desk.press("approve")

    record = Record.objects.get()
    page = page_of(ana.get(record.get_absolute_url()))
    assert texts(page, "//section[h2='MARC 21']//tr[not(th='LDR' or th='001' or th='003' or th='005')]/td[2]") == shown
    assert texts(page, "//li[a='Revision 1']")[0].endswith("pablo · approved by rosa")
    assert (found(ana, "mar"), count_waiting(destination), Draft.objects.count()) == (["El mar"], 1, 0)


def test_an_edit_waits_and_is_shown_as_a_difference(trainee, reviewer, store):
    record = store(book())
    tab = sent(Tab.on(trainee, "edit", record).type("title.proper", "El río"))
    assert marc_of(record).title == "El mar."

    desk = Desk(reviewer, tab.pk)
    assert texts(desk.page, "//table[contains(@class, 'compared')]//td[2]") == ["$aEl mar.", "$aEl río."]
    desk.press("approve")

    assert marc_of(record).title == "El río."
    assert [str(revision.approved_by) for revision in record.history] == ["rosa", "None"]


def test_each_record_of_a_pack_is_shown_and_approved(trainee, reviewer):
    tab = sent(draft_of(trainee, example("bne-12-analytic")))
    desk = Desk(reviewer, tab.pk)
    desk.press("approve")

    assert len(desk.page.xpath("//*[@class='card']")) == Record.objects.count() > 1
    assert {str(record.current.approved_by) for record in Record.objects.all()} == {"rosa"}


def test_comments_come_back_beside_their_inputs_and_follow_them(trainee, reviewer):
    tab = sent(draft_of(trainee, book(subjects=[{"name": "Barcos"}, {"name": "Mares"}])))
    Desk(reviewer, tab.pk).comment("245", "Falta <el> subtítulo").comment("650", "Sobra", 1).press(
        "return", note="Casi"
    )

    assert "1 of your drafts has been returned" in home(trainee)
    assert listed(page_of(reviewer.get(reverse("reviews:queue")))) == []
    assert "Casi" in notices(tab.reload().page)[0]
    [comment] = tab.go("manifestation").said("comment")
    assert (comment["path"], comment["message"]) == ("title.proper", "rosa (245): Falta <el> subtítulo")
    assert tab.type("title.proper", "La mar").save().said("comment") == [comment]
    assert tab.go("work").said("comment")[0]["path"].startswith("subjects.1")
    assert tab.press("up:subjects.1").said("comment")[0]["path"].startswith("subjects.0")

    assert "Sobra" in notices(Desk(reviewer, sent(tab).pk).page)[0]


@pytest.mark.parametrize(("button", "note"), [("return", " "), ("approve", "Falta el subtítulo")])
def test_returning_needs_a_comment_and_approving_loses_none(waiting, reviewer, button, note):
    page = page_of(Desk(reviewer, waiting.pk).press(button, note=note))

    assert texts(page, "//*[@role='alert']") and page.get_element_by_id("note").text == note
    assert Review.objects.waiting().exists()


def test_a_waiting_draft_changes_only_when_it_is_taken_back(trainee, reviewer):
    tab = draft_of(trainee).save()
    other = Tab(trainee, tab.url)
    desk = Desk(reviewer, sent(tab).pk)

    assert other.type("title.proper", "Otro").post().status_code == 423
    for name in ("overrule", "read_file", "marcview:edit"):
        assert trainee.post(reverse(name, args=[tab.pk])).status_code == 423
    assert trainee.get(tab.url).url == reverse("reviews:review", args=[tab.pk])

    other.save(withdraw="1")
    assert desk.press("approve").url == reverse("reviews:queue")
    sent(other)
    page = page_of(desk.comment("245", "Mi comentario").press("approve"), 409)
    assert (texts(page, "//h1"), texts(page, "//tr[not(@hidden)]//textarea")) == (["Otro"], ["Mi comentario"])
    assert not Record.objects.exists()


def test_nothing_is_approved_over_a_change_that_the_reviewer_did_not_see(trainee, reviewer, store):
    record = store(book())
    desk = Desk(reviewer, sent(Tab.on(trainee, "edit", record).type("title.proper", "El río")).pk)
    retitle(record, "El lago")

    page = page_of(desk.press("approve"), 409)

    assert texts(page, "//table[contains(@class, 'compared')]//td[2]") == ["$aEl lago.", "$aEl río."]
    assert marc_of(record).title == "El lago."


def test_nor_with_a_heading_that_was_corrected_meanwhile(trainee, reviewer, store):
    document = book(agents=[person("Baroja", "Pío")])
    store(document)
    desk, baroja = Desk(reviewer, sent(draft_of(trainee, document)).pk), Authority.objects.get(label="Baroja, Pío")
    with changing(None) as change:
        correct(change, baroja, reheaded(baroja, Heading("00", (Subfield("a", "Baroja, Ricardo"),), "1")))

    assert desk.press("approve").status_code == 409
    Desk(reviewer, Review.objects.get().pk).press("approve")
    assert "Baroja, Ricardo" in lines(marc_of(Record.objects.last()), "100")[0]


def test_copies_wait_too_and_a_barcode_taken_meanwhile_stops_the_approval(trainee, reviewer, record):
    Destination.objects.create(name="Koha", item_tag="952")
    tab = draft_of(trainee).go("review").save(**copy_inputs(("N MAR", "77"))).reload()
    tab.submit_finish()
    taken = Copy.objects.create(record=record, barcode="77")

    assert "already belongs" in " ".join(notices(page_of(Desk(reviewer, tab.pk).press("approve"))))
    taken.delete()
    Desk(reviewer, tab.pk).press("approve")
    assert Copy.objects.get().record.title == "El mar"


def test_anyone_may_ask_but_nobody_approves_their_own(reviewer, ana, trainee):
    asked = {}
    for client in (ana, reviewer):
        tab = asked[client] = draft_of(client).go("review")
        client.post(reverse("finish", args=[tab.pk]), {"version": tab.draft.version, "review": ""})
    own = Desk(reviewer, asked[reviewer].pk)
    reviewer.post(reverse("reviews:decide", args=[asked[reviewer].pk]), dict(own.form.form_values(), approve=""))

    assert (Review.objects.waiting().count(), Record.objects.count()) == (2, 0)
    assert asked[ana].page.xpath("//button[@name='review']")
    assert trainee.get(reverse("reviews:review", args=[asked[ana].pk])).status_code == 404
    assert trainee.post(reverse("reviews:withdraw", args=[asked[ana].pk])).status_code == 404
    own.press("withdraw")
    assert asked[reviewer].reload().finish().current.approved_by is None


def test_a_trainees_draft_cannot_withdraw_what_its_record_has_accepted(trainee, record, cataloguer):
    accept(record, "key", cataloguer)
    draft = Tab.on(trainee, "edit", record).draft
    withdraw(draft, "key")

    assert Acceptance.objects.exists() and not acceptances_of(draft)["key"].is_withdrawable

import pytest
from django.urls import reverse

from catalog.exchange.waiting import count_waiting
from catalog.models import Destination, User
from tests.catalog.exchange.support import sent
from tests.catalog.support import book, browser_of, download, imported, lines, mrk, page_of, texts

CODES = {"subfields-0-text": "ZAM", "subfields-1-text": "ZAM", "subfields-4-text": "BK"}


@pytest.fixture
def boss(library):
    return browser_of(User.objects.create_superuser("marta"))


def submit(client, address, **typed):
    [form] = page_of(client.get(address)).xpath("//main//form[.//input[@name='name']]")
    return page_of(client.post(address, dict(form.form_values()) | typed, follow=True))


def new(client, preset="koha", **typed):
    return submit(client, reverse("sending:create", query={"preset": preset}), **typed)


def sample(page):
    return texts(page, "//table[@class='marc']//tr")


def test_a_preset_needs_only_the_librarys_codes_and_shows_a_sample_in_an_empty_catalogue(boss):
    page = new(boss, **CODES)

    assert sample(page)[-1] == "952 ## $aZAM $bZAM $o82-3 EJE $p0012345 $yBK"
    assert "035 ## $a(XX-BP)000001" in sample(page)
    assert Destination.objects.get().name == "Koha"


def test_the_sample_leaves_out_another_librarys_items_as_a_batch_does(boss):
    imported(b"=LDR  00000nam\\a2200000\\i\\4500\n=245  03$aEl mar\n=952  \\\\$pTHEIRS\n")

    assert [row for row in sample(new(boss, **CODES)) if "952" in row] == [
        "952 ## $aZAM $bZAM $o82-3 EJE $p0012345 $yBK"
    ]


def test_saving_the_form_untouched_changes_nothing(boss):
    new(boss, "symphony", item_indicators="#1", **{f"subfields-{at}-text": "X" for at in (1, 3, 4, 5)})
    before = Destination.objects.values().get()

    submit(boss, reverse("sending:edit", args=[before["id"]]))

    assert Destination.objects.values().get() == before
    assert (before["item_tag"], before["item_indicators"], len(before["item_subfields"])) == ("949", " 1", 6)


def test_the_sample_follows_settings_that_are_not_saved(boss, koha, store):
    store(book())

    page = submit(boss, reverse("sending:edit", args=[koha.pk]), punctuation="none", encoding="marc-8", preview="1")

    assert "245 03 $aEl mar" in sample(page)
    assert (sample(page)[0][3:][9], sample(page)[0][3:][18]) == ("#", "c")
    assert page.xpath("//select[@name='punctuation']/option[@selected]/@value") == ["none"]
    assert Destination.objects.get().punctuation == "policy"


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ({"name": " OTRO "}, "Another destination has this name."),
        ({"name": ""}, "This field is required."),
        ({"format": "xml", "encoding": "marc-8"}, "Only ISO 2709 can be in MARC-8."),
        ({"numbers": "drop", "sends_deletions": "on"}, "A deletion needs the record number"),
        ({"item_tag": "008"}, "Three digits"),
        ({"item_indicators": "123"}, "Two characters"),
        ({"subfields-0-code": "ñ"}, "One letter or digit."),
        ({"subfields-0-text": " "}, "Type the code that your system uses"),
        ({"subfields-5-code": "z"}, "Choose what it holds"),
        ({f"subfields-{at}-{name}": "" for at in (2, 3) for name in ("code", "holds")}, "Add a subfield for the call"),
    ],
)
def test_bad_settings_are_explained_and_what_was_typed_stays(boss, typed, said):
    Destination.objects.create(name="Otro")

    page = new(boss, **CODES | typed)

    assert [error[: len(said)] for error in texts(page, "//*[contains(@class, 'errorlist')]")] == [said]
    assert page.xpath("//input[@name='subfields-4-text']/@value") == ["BK"]
    assert Destination.objects.count() == 1


def test_without_a_tag_no_copies_are_sent_whatever_the_rows_say(boss, store):
    store(book())
    new(boss, item_tag="")

    assert lines(sent(Destination.objects.get())[0], "952") == []


def test_a_new_destination_waits_for_what_is_due_and_on_request_for_everything(boss, store):
    download(boss, [store(book("Ya descargado"))])
    store(book("Pendiente"))
    imported(mrk("=245  00$aImportado"))

    new(boss, "", name="Colectivo")
    destination = Destination.objects.get()
    assert count_waiting(destination) == 1

    boss.post(reverse("sending:await_everything", args=[destination.pk]))
    assert len(sent(destination)) == 3

    boss.post(reverse("sending:delete", args=[destination.pk]))
    assert not Destination.objects.exists()


def test_only_an_admin_sets_destinations(ana, koha):
    routes = [reverse("sending:create"), *(reverse(f"sending:{x}", args=[koha.pk]) for x in ("edit", "delete"))]
    routes.append(reverse("sending:await_everything", args=[koha.pk]))

    assert [ana.post(route).status_code for route in routes] == [403] * 4
    pages = [page_of(ana.get(address)) for address in (reverse("sending:destinations"), koha.get_absolute_url())]
    assert not {href.partition("?")[0] for page in pages for href in page.xpath("//a/@href")} & set(routes)

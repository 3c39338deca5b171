import pytest
from django.urls import reverse

from catalog.models import Draft
from tests.catalog.support import ISBN, browser_of, example, listed, notices, page_of
from tests.catalog.wizard.tab import Tab


def start(client, query=""):
    return page_of(client.get(reverse("start"), {"q": query}))


def templates(client):
    return start(client).xpath("//button[@name='template']/@value")


@pytest.mark.parametrize(
    ("query", "path"),
    [
        (ISBN, "isbn.0.number"),
        ("ISBN 0-521-11359-8", "isbn.0.number"),
        ("9780521113596", "isbn.0.number"),
        ("M 7576-1961", "legal_deposit.0.number"),
        ("Toledo en el siglo XV", "title.proper"),
        ("1984", "title.proper"),
    ],
)
def test_what_was_typed_is_carried_to_its_input(ana, query, path):
    tab = Tab.begin(ana, "rebeca-book", query)

    assert tab.value(path) == query
    assert len(tab.answers) == 1


@pytest.mark.parametrize(
    ("query", "title"),
    [
        (ISBN, "Mindfulness"),
        ("0521113598", "Mindfulness"),
        ("M-7576-1961", "Toledo"),
        ("D.L. M. 7576-1961", "Toledo"),
        ("Depósito legal: M 7.576-1961", "Toledo"),
        ("toledo siglo", "Toledo"),
    ],
)
def test_a_match_is_offered_to_open_or_derive_from(ana, store, record, query, title):
    store(example("rebeca-4-toledo"))

    page = start(ana, query)

    assert [match.split()[0] for match in listed(page)] == [title]
    assert page.xpath("//li/form[contains(@action, '/derive/')]")


def test_a_scanned_number_is_checked_and_begins_nothing(ana):
    assert notices(start(ana, ISBN)) == ["It is not in the catalogue yet."]
    assert not Draft.objects.exists()


def test_an_invalid_isbn_is_reported(ana, library):
    library.profiles = ["rebeca"]
    library.save()

    page = start(ana, "9780521113596")

    assert "ISBN" in page.xpath("string(//*[@role='alert'])")
    assert "It is not in the catalogue yet." not in notices(page)


def test_an_invalid_isbn_is_reported_whichever_template_was_used_last(ana):
    for template in templates(ana):
        ana.post(reverse("begin"), {"template": template})
        assert start(ana, "9780521113596").xpath("//*[@role='alert']"), template


def test_the_template_used_last_comes_first(ana):
    Tab.begin(ana, "udg-book")

    assert templates(ana)[0] == "udg-book"


@pytest.mark.parametrize(("language", "first"), [("es", "rebeca-book"), ("en", "rda-en-book")])
def test_at_first_a_template_in_the_readers_language_is_offered(cataloguer, language, first):
    page = page_of(browser_of(cataloguer, language).get("/start/?q=9780521113595"))

    assert page.xpath("//button[@autofocus]/@value") == [first]


def test_only_the_librarys_policies_can_be_used(ana, library):
    library.profiles = ["udg"]
    library.save()

    assert templates(ana) == ["udg-book"]
    for template in ("rebeca-book", "nothing", ""):
        assert ana.post(reverse("begin"), {"template": template}).status_code == 404
    assert ana.get(reverse("begin"), {"template": "udg-book"}).status_code == 405
    assert not Draft.objects.exists()

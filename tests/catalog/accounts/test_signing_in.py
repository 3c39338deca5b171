import pytest
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse

from catalog.models import Draft
from tests.catalog.support import page_of, texts

PUBLIC = {"setup", "login", "language"}
ANA = {"username": "ana", "password": "una clave larga"}


def addresses(patterns, namespace=None):
    for route in patterns:
        if isinstance(route, URLResolver):
            yield from addresses(route.url_patterns, route.namespace)
        elif (name := f"{namespace}:{route.name}" if namespace else route.name) not in PUBLIC:
            yield reverse(name, kwargs=dict.fromkeys(route.pattern.converters, 1))


@pytest.mark.parametrize("url", list(addresses(get_resolver().url_patterns)))
def test_every_other_route_needs_signing_in(client, db, url):
    for send in (client.get, client.post):
        assert send(url).url == f"{reverse('login')}?next={url}"
        assert send(url, headers={"HX-Request": "true"}).status_code == 401


@pytest.mark.parametrize(("wanted", "reached"), [("/bin/", "/bin/"), ("https://example.org/", "/")])
def test_signing_in_goes_on_to_the_page_wanted_if_it_is_ours(client, cataloguer, wanted, reached):
    assert client.post(reverse("login"), ANA | {"next": wanted}).url == reached


def test_a_wrong_password_is_refused(client, cataloguer):
    page = page_of(client.post(reverse("login"), ANA | {"password": "otra"}))

    assert texts(page, "//*[@role='alert']")
    assert client.get(reverse("home")).status_code == 302


def test_signing_out_takes_a_post(ana):
    assert ana.get(reverse("logout")).status_code == 405
    ana.post(reverse("logout"))

    assert ana.get(reverse("home")).status_code == 302


def test_changing_the_password_takes_the_old_one(ana, cataloguer):
    new = {"new_password1": "otra clave larga", "new_password2": "otra clave larga"}

    assert ana.post(reverse("password"), new | {"old_password": "no"}).status_code == 200
    assert ana.post(reverse("password"), new | {"old_password": ANA["password"]}).status_code == 302
    cataloguer.refresh_from_db()
    assert cataloguer.check_password("otra clave larga")


def test_a_post_without_the_forms_token_changes_nothing(cataloguer):
    client = Client(enforce_csrf_checks=True)
    client.force_login(cataloguer)

    assert client.post(reverse("begin"), {"template": "udg-book"}).status_code == 403
    assert not Draft.objects.exists()

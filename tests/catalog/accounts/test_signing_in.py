from datetime import timedelta
from unittest.mock import patch

import pytest
from axes.models import AccessAttempt
from django.core.management import call_command
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from catalog.models import User
from tests.catalog.support import browser_of, page_of, texts

ANA = {"username": "ana", "password": "una clave larga"}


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


def test_a_post_from_an_ended_session_leads_back_to_its_page(client, cataloguer):
    refused = client.post(reverse("edit", args=[1]), headers={"Referer": "http://testserver/records/1/"})

    assert client.post(refused.url, ANA).url == "http://testserver/records/1/"


def attempt(password=ANA["password"], username="ana", **more):
    return Client().post(reverse("login"), {"username": username, "password": password}, **more)


@pytest.fixture
def locked(cataloguer):
    assert [attempt("otra").status_code for _ in range(5)] == [200, 200, 200, 200, 429]


def test_five_wrong_passwords_lock_one_name_at_one_address(locked):
    User.objects.create_user("berta", password="otra clave larga")

    [said] = texts(page_of(attempt(), 429), "//*[@role='alert']")
    assert said.startswith("Demasiadas contraseñas incorrectas") and "15 minutos" in said
    assert attempt(username=" ana ").status_code == 429
    assert attempt("otra clave larga", "berta").status_code == 302
    assert attempt(REMOTE_ADDR="127.0.0.2").status_code == 302


def test_a_lock_ends_by_itself(locked):
    AccessAttempt.objects.update(attempt_time=timezone.now() - timedelta(minutes=16))

    assert attempt().status_code == 302


def test_an_admin_sees_who_is_locked_and_unlocks_them(locked):
    admin = browser_of(User.objects.create_superuser("marta"))
    [address] = page_of(admin.get(reverse("users:index"))).xpath("//form[button[starts-with(., 'Unlock')]]/@action")
    admin.post(address)

    assert attempt().status_code == 302


def test_the_command_sets_a_forgotten_password_and_unlocks(locked):
    with patch("getpass.getpass", return_value="la clave nueva"):
        call_command("changepassword", "ana")

    assert attempt("la clave nueva").status_code == 302


def test_signing_in_forgets_the_failures_before_it(cataloguer):
    for _ in range(2):
        assert [attempt(password).status_code for password in (*"abcd", ANA["password"])] == [200] * 4 + [302]


def test_a_very_long_name_is_only_wrong(cataloguer):
    assert attempt(username="a" * 1000).status_code == 200

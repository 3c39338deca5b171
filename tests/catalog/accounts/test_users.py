import pytest
from django.test import Client
from django.urls import reverse

from catalog.models import User
from tests.catalog.support import browser_of, notices, page_of, texts

PASSWORD = "una clave larga"
NEW = {"username": "pablo", "role": "trainee", "password1": PASSWORD, "password2": PASSWORD}


@pytest.fixture
def marta(library):
    return User.objects.create_superuser("marta")


@pytest.fixture
def admin(marta):
    return browser_of(marta)


def signs_in(username, password):
    return Client().post(reverse("login"), {"username": username, "password": password}).status_code == 302


def test_a_new_user_has_the_role_given_and_is_made_once(admin):
    admin.post(reverse("users:create"), NEW)

    for name in ("pablo", "Pablo"):
        again = page_of(admin.post(reverse("users:create"), NEW | {"username": name}))
        assert "already exists" in texts(again, "//*[@class='errorlist']")[0]
    assert User.objects.get(username__iexact="pablo").role == "trainee"
    assert signs_in("pablo", PASSWORD)


def test_a_new_role_and_a_deactivation_reach_an_open_session(admin, ana, cataloguer):
    address = reverse("users:edit", args=[cataloguer.pk])

    admin.post(address, {"role": "reviewer", "is_active": "on"})
    assert ana.get(reverse("reviews:queue")).status_code == 200
    admin.post(address, {"role": "reviewer"})
    assert ana.get(reverse("home")).url.startswith(reverse("login"))
    assert not signs_in("ana", PASSWORD)


@pytest.mark.parametrize("change", [{"role": "reviewer", "is_active": "on"}, {"role": "admin"}])
def test_the_last_admin_stays_until_there_is_another(admin, marta, change):
    other = User.objects.create_user("luis", role="admin", is_active=False)
    address = reverse("users:edit", args=[marta.pk])

    assert "only administrator" in notices(page_of(admin.post(address, change)))[0]
    assert admin.get(reverse("users:index")).status_code == 200

    admin.post(reverse("users:edit", args=[other.pk]), {"role": "admin", "is_active": "on"})
    admin.post(address, change)
    assert admin.get(reverse("users:index")).status_code != 200


def test_a_new_password_ends_that_users_sessions_but_not_the_admins_own(admin, marta, ana, cataloguer):
    for user in (cataloguer, marta):
        admin.post(
            reverse("users:password", args=[user.pk]), dict.fromkeys(["new_password1", "new_password2"], "otra más")
        )
        assert signs_in(user.username, "otra más")

    assert (admin.get(reverse("home")).status_code, ana.get(reverse("home")).status_code) == (200, 302)

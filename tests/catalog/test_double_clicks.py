"""The same request twice at once, each on its own connection to the database."""

from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.db import connection
from django.test import Client
from django.urls import reverse

from catalog.models import Draft, Record, User
from tests.catalog.reviews.support import Desk, draft_of, sent
from tests.catalog.support import book, browser_of
from tests.catalog.wizard.tab import HTMX, Tab


@pytest.fixture(autouse=True)
def committed(transactional_db):
    yield
    # Django empties only the tables of models.
    with connection.cursor() as cursor:
        cursor.execute("DELETE FROM catalog_search")
        cursor.execute("DELETE FROM catalog_heading_search")


def at_once(*posts, **options):
    """Each is a client, an address and its data."""
    barrier = Barrier(len(posts))

    def send(post):
        client = Client()
        client.cookies.update(post[0].cookies)
        barrier.wait()
        try:
            return client.post(*post[1:], **options)
        finally:
            connection.close()

    with ThreadPoolExecutor(len(posts)) as pool:
        return list(pool.map(send, posts))


def twice(*post):
    return at_once(post, post)


def test_one_draft_one_record_and_one_approval(ana, trainee, reviewer):
    first, second = twice(ana, reverse("begin"), {"template": "rebeca-book", "csrfmiddlewaretoken": "a"})
    assert first.url == second.url == Draft.objects.get().get_absolute_url()
    assert ana.post(reverse("begin"), {"template": "rebeca-book", "csrfmiddlewaretoken": "b"}).url != first.url
    Tab(ana, first.url).type("title.proper", "El mar").save()
    assert ana.post(reverse("begin"), {"template": "rebeca-book", "csrfmiddlewaretoken": "a"}).url != first.url

    tab = draft_of(ana)
    twice(ana, reverse("finish", args=[tab.pk]), {"version": tab.draft.version})
    record = Record.objects.get()
    for action in ("edit", "derive"):
        assert len({response.url for response in twice(ana, reverse(action, args=[record.pk]), {})}) == 1

    desk = Desk(reviewer, sent(draft_of(trainee, book("El río"))).pk)
    twice(reviewer, desk.form.action, {"seen": desk.form.inputs["seen"].value, "approve": ""})
    assert Record.objects.count() == 2


def test_of_two_saves_from_one_version_one_is_refused(ana, colleague, store):
    record = store(book())
    tabs = [Tab.on(client, "edit", record) for client in (ana, colleague)]
    posts = [
        (ana, tabs[0].url, {"version": 0, "page": page, "present": "title", "title.proper": page}) for page in "ab"
    ]
    assert sorted(response.status_code for response in at_once(*posts, headers=HTMX)) == [200, 409]

    tabs[1].type("title.proper", "c").save()
    at_once(*((tab.client, reverse("finish", args=[tab.pk]), {"version": tab.draft.version}) for tab in tabs))
    assert (record.revisions.count(), Draft.objects.count()) == (2, 1)


def test_one_user_is_made_and_one_admin_is_left(library):
    admins = [User.objects.create_superuser(name) for name in ("marta", "luis")]
    clients = list(map(browser_of, admins))
    new = {"username": "eva", "role": "trainee", "password1": "una clave larga", "password2": "una clave larga"}
    assert sorted(response.status_code for response in twice(clients[0], reverse("users:create"), new)) == [200, 302]

    addresses = [reverse("users:edit", args=[admin.pk]) for admin in admins]
    at_once(*zip(clients, addresses, [{"role": "trainee", "is_active": "on"}] * 2, strict=True))
    assert User.objects.filter(role="admin").count() == 1

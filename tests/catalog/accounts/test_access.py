"""Every route, with every role and with none. A new route fails here until it is listed."""

from unittest.mock import patch
from urllib.parse import urlsplit

import pytest
from django.conf import settings
from django.db import transaction
from django.test import Client
from django.urls import URLResolver, get_resolver, resolve, reverse

from catalog.models import Authority, Copy, Destination, User
from catalog.records.storing import move_to_bin
from tests.catalog.exchange.support import retitle
from tests.catalog.support import book, browser_of, download, page_of, texts

ROLES = ["anyone", "trainee", "cataloguer", "reviewer", "admin"]
EXPECTED = {
    "anyone": "setup login language health",
    "trainee": """
        home logout password start begin edit derive catalogue_work sources:search sources:open
        step overrule adopt suggest remembered terms read_file discard finish reviews:review reviews:withdraw
        marcview:edit marcview:edit_record marcview:findings marcview:help
        search record history:compare selection cards download authorities authority download_authorities
    """,
    "cataloguer": """
        bin delete delete_ticked restore history:restore job
        new_authority edit_authority merge_authority delete_authority
        import import_file cancel_import resume_import undo_import discard_import
        quality:act quality:overview quality:check quality:stop quality:rule quality:fix quality:undo quality:csv
        quality:upload quality:download quality:discard
        sending:destinations sending:destination sending:send_waiting sending:send_selected sending:batch sending:copies
    """,
    "reviewer": "reviews:queue reviews:decide",
    "admin": """
        library backup users:index users:create users:edit users:password users:unlock
        sources:index sources:add sources:edit sources:try sources:switch sources:remove
        sending:create sending:edit sending:await_everything sending:delete
        editor:profiles editor:new_profile editor:upload editor:templates editor:names editor:new_template
        editor:retire_template editor:try editor:sample editor:defaults editor:save_defaults editor:elements
        editor:subfield editor:field editor:punctuation editor:phrases editor:checks editor:remove_element
        editor:lists editor:list editor:term editor:layout editor:changes editor:parent editor:publish editor:discard
        editor:history editor:compare editor:download editor:retire editor:restore editor:upgrade editor:move
        editor:from_record
    """,
}
LEAST = {name: role for role, names in EXPECTED.items() for name in names.split()}


@pytest.fixture(autouse=True)
def quiet(caplog):
    """Logging the traceback of each refusal would take longer than the walk."""
    caplog.set_level("ERROR", "django")


def routes(patterns=None, namespace=None):
    for route in patterns or get_resolver().url_patterns:
        if isinstance(route, URLResolver):
            yield from routes(route.url_patterns, route.namespace or namespace)
        else:
            name = f"{namespace}:{route.name}" if namespace else route.name
            yield name, reverse(name, kwargs=dict.fromkeys(route.pattern.converters, 999))


def is_allowed(role, name):
    return ROLES.index(role) >= ROLES.index(LEAST[name])


def test_every_route_has_a_stated_role():
    assert {name for name, _ in routes()} - LEAST.keys() == set(), "state it here, and in catalog/accounts/access.py"


def test_without_signing_in_only_the_public_routes_answer(client, library):
    for name, url in routes():
        for send in (client.get, client.post):
            response = send(url)
            assert (response.get("Location") == f"/login/?next={url}") != is_allowed("anyone", name), name
        status = client.post(url, headers={"HX-Request": "true"}).status_code
        assert (status == 401) != is_allowed("anyone", name), name


@pytest.mark.parametrize("role", ROLES[1:])
def test_a_role_is_refused_exactly_the_routes_above_it(library, role):
    client = browser_of(User.objects.create_user("eva", role=role))
    session = client.cookies[settings.SESSION_COOKIE_NAME].value
    for name, url in routes():
        for send in (client.get, client.post):
            with transaction.atomic():
                response = send(url)
                transaction.set_rollback(True)
            client.cookies[settings.SESSION_COOKIE_NAME] = session
            assert (response.status_code != 403) == is_allowed(role, name), name
            assert not response.get("Location", "").startswith("/login/?next"), name
            assert response["Content-Security-Policy"].startswith("default-src 'self';"), name
            assert "unsafe" not in response["Content-Security-Policy"], name


def test_every_post_needs_its_token(library):
    client = Client(enforce_csrf_checks=True)
    client.force_login(User.objects.create_superuser("marta"))
    client.get(reverse("home"))

    assert [name for name, url in routes() if client.post(url).status_code != 403] == []


@pytest.mark.parametrize("role", ROLES[1:-1])
def test_no_page_offers_what_its_reader_cannot_use(store, role):
    Destination.objects.create(name="Koha", item_tag="952")
    record, binned = store(book()), store(book("El río"))
    retitle(record, "La mar")
    Copy.objects.create(record=record, barcode="1")
    move_to_bin(binned)
    client = browser_of(User.objects.create_user("eva", role=role))
    pages = [
        *map(reverse, ("home", "start", "search", "authorities", "bin", "sending:destinations")),
        *(held.get_absolute_url() for held in (record, binned, Authority.objects.first(), Destination.objects.get())),
        reverse("history:compare", args=[record.pk]),
        reverse("selection", query={"due": 1}),
    ]
    for url in pages:
        page = page_of(client.get(url), 200 if is_allowed(role, resolve(urlsplit(url).path).view_name) else 403)
        offered = page.xpath("//a/@href | //form[.//button[@class or not(@type)]]/@action | //@formaction")
        names = {resolve(path).view_name for address in offered if (path := urlsplit(address).path)}
        assert {name for name in names if not is_allowed(role, name)} == set(), url
        assert role != "trainee" or not page.xpath("//option[starts-with(@value, 'for-')]")


def test_a_trainees_download_leaves_the_record_due(trainee, record):
    assert download(trainee, [record]).status_code == 200
    record.refresh_from_db()

    assert record.due


@pytest.mark.parametrize(
    ("language", "headings"),
    [
        ("en", ["Ficha could not take this request", "Not allowed", "Page not found", "Something went wrong"]),
        (
            "es",
            ["Ficha no ha podido atender esta petición", "Sin permiso", "No se encuentra la página", "Algo ha fallado"],
        ),
    ],
)
def test_errors_have_pages_in_the_readers_language(cataloguer, language, headings):
    client = browser_of(cataloguer, language)
    client.raise_request_exception = False
    responses = [client.get("/", headers={"Host": "not a name"}), client.get("/users/"), client.get("/nowhere/")]
    with patch("catalog.records.views.render", side_effect=RuntimeError):
        responses.append(client.get("/"))

    pages = map(page_of, responses, (400, 403, 404, 500))
    assert [texts(page, "//h1")[0] for page in pages] == headings


def test_the_navigation_marks_where_a_page_belongs(cataloguer, record):
    client = browser_of(cataloguer)
    places = {"/": ["Home"], record.get_absolute_url(): ["Catalogue", "Records"], "/bin/": ["Catalogue", "Bin"]}

    assert {url: texts(page_of(client.get(url)), "//nav/a[@aria-current]") for url in places} == places

import re
import shutil
from pathlib import Path

import pytest
from axe_playwright_python.base import AXE_SCRIPT, AxeResults
from django.conf import settings
from django.db import connection
from playwright.sync_api import expect

from catalog.accounts.library import templates_in_use
from catalog.records.samples import load_samples
from catalog.wizard.drafts import new_draft
from tests.browser.keyboard import Keyboard

RULES = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"]
QUIET = ["--disable-gpu", "--disable-background-networking", "--disable-component-update", "--disable-sync"]
# No page lives long enough to repay the optimising of its scripts.
BRIEF = "--js-flags=--no-opt --no-maglev --min-semi-space-size=32"
RUN_AXE = Path(__file__).with_name("axe.js").read_text()
FAILED_REQUEST = re.compile(r"Failed to load resource|Response Status Error Code|htmx:(sendError|afterRequest)")

expect.set_options(timeout=15_000)


@pytest.fixture(scope="session")
def browser_type_launch_args(browser_type_launch_args, program):
    """The headless shell draws the same pages as the whole browser, without the cost of its windows."""
    chromium = shutil.which("chromium-headless-shell") or program("chromium")
    return browser_type_launch_args | {"executable_path": chromium, "args": [*QUIET, BRIEF]}


@pytest.fixture(scope="session")
def browser_context_args(browser_context_args, live_server):
    return browser_context_args | {"base_url": live_server.url, "viewport": {"width": 1280, "height": 800}}


@pytest.fixture(autouse=True)
def emptied_index(transactional_db):
    """Django empties only the tables of models between tests, and the search index is not one."""
    yield
    with connection.cursor() as cursor:
        cursor.execute("DELETE FROM catalog_search")
        cursor.execute("DELETE FROM catalog_heading_search")


@pytest.fixture
def failing_requests():
    """Asked for by the tests that make a request fail, which the browser always logs."""


@pytest.fixture(autouse=True)
def watched(request, live_server, transactional_db, context):
    """Fail on an error in the console, such as a breach of the CSP, and on any request to another host."""
    errors, addresses = [], []
    context.on("console", lambda message: message.type == "error" and errors.append(message.text))
    context.on("weberror", lambda error: errors.append(str(error.error)))
    context.on("request", lambda sent: addresses.append(sent.url))
    yield
    if "failing_requests" in request.fixturenames:
        errors = [error for error in errors if not FAILED_REQUEST.match(error)]
    assert errors == []
    assert [address for address in addresses if not address.startswith(f"{live_server.url}/")] == []


@pytest.fixture
def audit(page):
    # Tall, because axe takes a control that has scrolled under a sticky bar for one that is too small.
    page.set_viewport_size({"width": 1280, "height": 2400})

    def audit(address=None, on_any_database=False):
        if address:
            page.goto(address)
        # Both databases give the same pages, and axe is most of what these tests cost.
        if connection.vendor != "sqlite" and not on_any_database:
            return
        page.evaluate(AXE_SCRIPT)
        results = AxeResults(page.evaluate(RUN_AXE, RULES))
        assert results.violations_count == 0, f"{page.url}\n{results.generate_report()}"

    return audit


@pytest.fixture
def keys(page):
    return Keyboard(page)


@pytest.fixture
def sign_in(client, context, live_server):
    def sign_in(user):
        client.force_login(user)
        name = settings.SESSION_COOKIE_NAME
        context.add_cookies([{"name": name, "value": client.cookies[name].value, "url": live_server.url}])

    return sign_in


@pytest.fixture
def signed_in(cataloguer, sign_in):
    sign_in(cataloguer)
    return cataloguer


@pytest.fixture
def national_library(library):
    library.agency, library.national = "SpMaBN", True
    library.save()


@pytest.fixture
def samples(cataloguer):
    load_samples(cataloguer)


@pytest.fixture
def open_draft(signed_in, page):
    """Open a new draft that already has some answers."""

    def open_draft(step="manifestation", template="rebeca-book", **answers):
        draft = new_draft(signed_in, templates_in_use()[template], template, answers)
        page.goto(f"/drafts/{draft.pk}/steps/{step}/")
        return draft

    return open_draft

"""Every screen against WCAG 2.2 AA and axe's best practices."""

import pytest
from django.conf import settings
from playwright.sync_api import expect

from catalog.accounts import first_run
from catalog.models import Record
from catalog.records.storing import store_records
from profiles.store import version_for_template
from tests.browser.examples import read_example
from tests.catalog.support import authority, film, person


@pytest.fixture
def speak(context, live_server):
    return lambda code: context.add_cookies(
        [{"name": settings.LANGUAGE_COOKIE_NAME, "value": code, "url": live_server.url}]
    )


def test_setting_up(page, audit, installed):
    audit("/login/")
    audit(f"/setup/{first_run.token()}/")
    with page.expect_navigation():
        page.click("main .primary")
    expect(page.locator("[aria-invalid=true]").first).to_be_focused()
    audit()


def test_signing_in(page, keys, audit, library, speak):
    speak("en")
    audit("/login/")
    expect(page.locator("html")).to_have_attribute("lang", "en")
    keys.sign_in("nadie", "ninguna")
    audit()


def test_an_empty_library(page, audit, signed_in, failing_requests):
    signed_in.role = "admin"
    signed_in.save()
    for address in ("/nowhere/", "/start/", "/records/", "/bin/", "/library/", "/backup/", "/password/", "/"):
        audit(address)
    page.click(".masthead summary")
    audit()


def test_the_catalogue(page, audit, samples, open_draft):
    open_draft(title={"proper": "El mar"})
    for address in ("/", "/start/?q=9780521113595", "/records/?q=derecho", "/records/cards/?all=1"):
        audit(address)
    page.goto(Record.objects.first().get_absolute_url())
    page.click(".actions summary")
    audit()
    page.click(".apart summary")
    with page.expect_navigation():
        page.click(".actions .danger")
    audit()
    audit("/bin/")


@pytest.mark.parametrize(("template", "language"), [("rebeca-book", "es"), ("udg-book", "en")])
def test_each_step_and_the_review(keys, audit, open_draft, speak, template, language):
    speak(language)
    draft = open_draft(template=template, statements=[{"text": "Ana Gil y Luis Paz"}])
    for _ in draft.profile.steps:
        audit()
        keys.leave_with("Control+Enter")
    audit()


def test_a_record_ready_to_finish(page, audit, samples, signed_in):
    page.goto(Record.objects.first().get_absolute_url())
    with page.expect_navigation():
        page.click('[formaction$="/edit/"]')
    with page.expect_navigation():
        page.click("#step-review")
    expect(page.locator("#next")).to_be_enabled()
    audit()


def test_added_rows_findings_guidance_and_open_lists(page, keys, audit, open_draft):
    open_draft(isbn=[{"number": "123"}], title={"proper": "El mar"}, publication=[{"place": "Bonn"}])
    keys.add("title.subtitles")
    keys.add("statements")
    keys.press("F1")
    expect(page.locator("#element-isbn .finding")).to_be_visible()
    audit()

    keys.reach("#element-statements summary")
    keys.press("ArrowDown")
    audit()

    keys.press("Escape")
    keys.write("publication.0.country", "ale")
    keys.wait_until_saved()
    expect(page.locator(".combobox [aria-selected=true]")).to_be_visible()
    audit()


def test_the_dialogs(page, keys, audit, open_draft):
    open_draft(title={"proper": "El mar"})
    keys.press("F2")
    audit()
    keys.type("zzz")
    audit()
    for key in ("title:title", "coded"):
        keys.press("Escape")
        page.click(f'[data-do="why:{key}"]')
        expect(page.locator("#why")).to_be_visible()
        audit()


def test_the_video_templates_and_the_drop_zone(page, audit, open_draft, failing_requests):
    open_draft(template="bne-usb-mpeg4")
    page.set_input_files(".drop input", {"name": "carta.txt", "mimeType": "text/plain", "buffer": b"Hola"})
    expect(page.locator(".drop-status.error")).to_be_visible()
    audit()
    audit("/start/")


def test_an_analytic_pack_from_its_folds_to_its_records(page, keys, audit, national_library, open_draft):
    open_draft("work", "bne-dvd-pack", **read_example("bne-12-analytic")["answers"])
    audit()
    keys.leave_with("Control+Enter")
    keys.act("copy", "works.1.languages")
    audit()
    for _ in ("relations", "review"):
        keys.leave_with("Control+Enter")
        audit()
    keys.finish()
    audit()


def test_the_authority_file(page, keys, audit, signed_in, open_draft):
    source = {"title": "El sur", "status": "work", **person("García", "Adelaida")}
    names = [person("Erice", "Víctor"), person("Erice", "Victor", "1940-")]
    [dvd] = store_records(
        version_for_template("bne-dvd"), film("El sur", work={"sources": [source]}, agents=names), None
    )
    name, other = (authority(label).pk for label in ("Erice, Víctor", "Erice, Victor, 1940-"))
    for address in (
        "/authorities/",
        authority("El sur (Película cinematográfica)").get_absolute_url(),
        f"/authorities/{name}/merge/",
        f"/authorities/{name}/merge/?into={other}",
        "/import/",
        "/records/selection/?due=1",
        "/start/?q=el+sur",
        dvd.get_absolute_url(),
        f"/authorities/{name}/edit/",
    ):
        audit(address)
    keys.type("s")
    keys.leave_with("Enter")
    audit()

    open_draft("relations", "bne-bluray", **film("El sur", agents=[person("Erice", "Victor")]).answers)
    expect(page.locator("[data-rule=editions]")).to_be_visible()
    keys.write("agents.0.surname", "Eri")
    page.locator("[data-picks]").first.wait_for()
    keys.wait_until_saved()
    audit()


def test_the_audit_notices_one_faint_text_among_many_like_it(page, audit, library):
    page.goto("/login/")
    page.locator("main").evaluate("""main => {
        main.insertAdjacentHTML("beforeend", "<p>Una línea de texto</p>".repeat(5));
        main.lastChild.previousSibling.style.color = "silver";
    }""")
    with pytest.raises(AssertionError, match="color-contrast"):
        audit(on_any_database=True)

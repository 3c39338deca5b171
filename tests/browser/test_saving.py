"""Whatever happens to the session, the server or another tab, typed text is kept."""

from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from tests.browser.keyboard import Keyboard, by_id


def saved_title(draft):
    draft.refresh_from_db()
    return draft.title


def expect_trouble(page, kind):
    expect(page.locator("[data-trouble]:visible")).to_have_attribute("data-trouble", kind)
    expect(page.locator("#save-state")).to_have_attribute("data-state", "unsaved")


def retry(page):
    page.locator("[data-retry]:visible").click()
    expect(page.locator("#save-state")).to_have_text("Borrador guardado")
    expect(page.locator("[data-trouble]:visible")).to_have_count(0)


def test_a_reload_keeps_the_draft(page, keys, open_draft):
    open_draft()
    keys.write("title.proper", "El mar")
    keys.wait_until_saved()
    page.reload()
    expect(page.locator(by_id("title.proper"))).to_have_value("El mar")


def test_leaving_waits_for_what_was_just_typed(keys, open_draft):
    draft = open_draft()
    keys.write("title.proper", "El mar")
    keys.leave_with("Alt+n")
    assert saved_title(draft) == "El mar"


def test_an_ended_session_is_resumed_from_another_tab(page, keys, open_draft, failing_requests):
    draft = open_draft()
    Session.objects.all().delete()
    keys.write("title.proper", "El mar")
    expect_trouble(page, "signed-out")
    expect(page.locator("[type=password]")).to_have_count(0)

    with page.context.expect_page() as opened:
        page.locator("[data-trouble=signed-out] a").click()
    Keyboard(opened.value).sign_in("ana", "una clave larga")
    retry(page)
    assert saved_title(draft) == "El mar"


def test_a_failed_request_keeps_the_text_and_recovers(page, keys, open_draft, failing_requests):
    draft = open_draft()
    page.route("**/steps/**", lambda route: route.abort())
    keys.write("title.proper", "El mar")
    keys.press("Control+Enter")
    expect_trouble(page, "offline")

    page.unroute("**/steps/**")
    retry(page)
    assert saved_title(draft) == "El mar"


def test_text_typed_for_an_entry_that_never_came_is_kept(page, keys, open_draft, failing_requests):
    open_draft(statements=[{"text": "uno"}, {"text": "dos"}])
    keys.reach(by_id("statements.1.text"))
    held = []
    page.route("**/steps/**", lambda route: held.append(route), times=1)
    with page.expect_request("**/steps/**"):
        keys.press("Shift+Enter")
    keys.type("tres")
    held[0].abort()
    expect(page.locator(by_id("statements.1.text"))).to_have_value("dos tres")
    expect(page.locator(by_id("statements.1.text"))).to_be_focused()


def test_a_stale_tab_is_refused_until_it_insists(page, keys, open_draft, failing_requests):
    draft = open_draft()
    other = Keyboard(page.context.new_page())
    other.page.goto(page.url)
    other.write("title.proper", "El río")
    other.wait_until_saved()

    keys.write("title.proper", "El mar")
    expect_trouble(page, "stale")
    expect(page.locator(by_id("title.proper"))).to_have_value("El mar")
    expect(page.locator("#both-versions tbody td")).to_have_text(["El río", "El mar"])
    assert saved_title(draft) == "El río"

    retry(page)
    assert saved_title(draft) == "El mar"


def test_what_a_closed_tab_had_not_saved_is_resumed_unless_it_is_stale(page, keys, open_draft, failing_requests):
    draft = open_draft()
    address, title = page.url, by_id("title.proper")

    def type_unsaved(text):
        tab = Keyboard(page.context.new_page())
        tab.page.goto(address)
        tab.page.route("**/steps/**", lambda route: route.abort())
        tab.write("title.proper", text)
        expect_trouble(tab.page, "offline")
        return tab.page

    type_unsaved("El mar").close()
    page.reload()
    expect(page.locator(title)).to_have_value("El mar")
    keys.wait_until_saved()
    assert saved_title(draft) == "El mar"

    type_unsaved("El lago").close()
    page.fill(title, "El río")
    keys.wait_until_saved()
    page.reload()
    expect(page.locator("#both-versions tbody td")).to_have_text(["El río", "El lago"])
    with page.expect_navigation():
        page.get_by_role("button", name="Quedarme con lo guardado").click()
    expect(page.locator(title)).to_have_value("El río")
    assert page.evaluate("localStorage.length") == 0

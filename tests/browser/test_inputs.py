"""Keys, focus and what is said beside an input."""

from contextlib import contextmanager

from playwright.sync_api import expect

from catalog.wizard.drafts import finish
from tests.browser.keyboard import by_id


def expect_values(page, pattern, values):
    for at, value in enumerate(values):
        expect(page.locator(by_id(pattern.format(at)))).to_have_value(value)
    expect(page.locator(by_id(pattern.format(len(values))))).to_have_count(0)


def findings(page, path):
    return page.locator(f'[data-findings="{path}"]')


@contextmanager
def slow_server(page):
    """No save is answered until the block ends."""
    held, holding = [], True
    page.route("**/steps/**", lambda route: held.append(route) if holding else route.continue_())
    yield
    holding = False
    for route in held:
        route.continue_()


def test_type_ahead_is_blind_to_accents(page, keys, open_draft):
    open_draft("expression")
    keys.write("languages.original.0", "aleman")
    expect(page.locator(".combobox [aria-selected=true]")).to_have_text("alemán")
    keys.press("Enter")
    expect(page.locator(by_id("languages.original.0"))).to_have_value("alemán")
    expect(page.locator("#preview .marc")).to_contain_text("$hger")


def test_the_focus_follows_adding_moving_and_removing(page, keys, open_draft):
    open_draft(statements=[{"text": "uno"}, {"text": "dos"}])
    keys.add("statements")
    expect(page.locator(by_id("statements.2.text"))).to_be_focused()
    keys.type("tres")

    keys.act("up", "statements.2")
    expect_values(page, "statements.{}.text", ["uno", "tres", "dos"])
    expect(page.locator(by_id("statements.1.text"))).to_be_focused()

    keys.act("remove", "statements.2")
    expect_values(page, "statements.{}.text", ["uno", "tres"])
    expect(page.locator(by_id("statements.1.text"))).to_be_focused()


def test_nothing_typed_straight_after_shift_enter_is_lost(page, keys, open_draft):
    open_draft()
    keys.write("statements.0.text", "uno")
    with slow_server(page):
        for key, text in [("Shift+Enter", "dos"), ("Shift+Enter", "tres"), ("Enter", "2ª ed.")]:
            keys.press(key)
            keys.type(text)
    expect_values(page, "statements.{}.text", ["uno", "dos", "tres"])
    expect_values(page, "editions.{}.statement", ["2ª ed."])
    expect(page.locator(by_id("editions.0.statement"))).to_be_focused()


def test_text_typed_ahead_passes_over_a_list_that_lacks_it(page, keys, open_draft):
    open_draft("work", subjects=[{"name": "Mares"}])
    keys.reach(by_id("subjects.0.name"))
    with slow_server(page):
        keys.press("Shift+Enter")
        keys.type("Ríos")
    expect_values(page, "subjects.{}.name", ["Mares", "Ríos"])


def test_a_late_reply_leaves_the_focus_where_it_was_put(page, keys, open_draft):
    open_draft()
    keys.write("statements.0.text", "uno")
    with slow_server(page):
        keys.press("Shift+Enter")
        keys.type("dos")
        page.click(by_id("title.proper"))
        keys.type("El mar")
    expect_values(page, "statements.{}.text", ["uno", "dos"])
    expect(page.locator(by_id("title.proper"))).to_be_focused()
    expect(page.locator(by_id("title.proper"))).to_have_value("El mar")


def test_f2_adds_a_rare_element_of_another_step(page, keys, open_draft):
    open_draft()
    keys.press("F2")
    keys.type("856")
    keys.leave_with("Enter")
    expect(page.locator(".group:focus-within > legend")).to_contain_text("856")


def test_the_keys_that_go_a_long_way(page, keys, audit, open_draft):
    open_draft("relations", agents=[{"surname": "Gil"}, {"surname": "Ruiz"}])
    keys.write("agents.0.dates", "1900")
    keys.press("PageDown")
    expect(page.locator(by_id("agents.1.dates"))).to_be_focused()
    keys.press("F2")
    keys.type("numeraci\n")
    expect(page.locator(by_id("agents.1.numeration"))).to_be_focused()

    keys.type("?")
    expect(page.locator("#keys")).to_be_hidden()
    keys.press("Shift+F1")
    expect(page.locator("#keys")).to_be_visible()
    audit()
    keys.press("Escape", "Alt+r", "7", "0", "0")
    expect(page.locator("tr:focus-within")).to_contain_text("Ruiz")
    keys.type("?")
    expect(page.locator("#keys")).to_be_visible()


def test_a_publisher_that_is_picked_brings_its_place_but_replaces_none(page, keys, signed_in, open_draft):
    publication = [{"place": "Vigo", "publisher": "Galaxia"}]
    finish(open_draft("review", title={"proper": "O mar"}, publication=publication))
    open_draft(publication=[{"place": "Lugo"}, {}, {}])
    for at, text in enumerate(["gal", "gal", "Gala"]):
        keys.write(f"publication.{at}.publisher", text)
        expect(page.locator("[role=option]:visible").last).to_contain_text("Galaxia")
        keys.press(*["ArrowDown"] * (text == "gal"), "Enter")
    expect_values(page, "publication.{}.publisher", ["Galaxia", "Galaxia", "Gala"])
    expect_values(page, "publication.{}.place", ["Lugo", "Vigo", ""])


def test_f1_shows_and_hides_the_policy(page, keys, open_draft):
    open_draft()
    keys.reach(by_id("title.proper"))
    keys.press("F1")
    expect(page.locator(".guidance:visible")).to_have_id("help-title")
    expect(page.locator("#help-title .citation")).to_contain_text("REBECA")
    expect(page.locator(by_id("title.proper"))).to_be_focused()
    keys.press("F1")
    expect(page.locator("#help-title")).to_be_hidden()


def test_f4_moves_the_split_of_the_name_in_focus_only(page, keys, open_draft):
    open_draft("relations", agents=[{"forename": "Gabriel García", "surname": "Márquez"}])
    keys.press("F4")
    expect(page.locator("#preview .marc")).to_contain_text("García Márquez, Gabriel")
    keys.reach("#next")
    keys.press("F4")
    expect(page.locator(by_id("agents.0.surname"))).to_have_value("García Márquez")


def test_a_scanned_isbn_is_checked_in_place(page, keys, samples, open_draft):
    open_draft()
    address = page.url
    keys.type("9780521113590\n")
    expect(findings(page, "isbn.0.number").locator(".finding")).to_be_visible()
    expect(page.locator(by_id("legal_deposit.0.number"))).to_be_focused()

    keys.write("isbn.0.number", "9780521113595\n")
    expect(page.locator("#element-isbn")).to_contain_text("Mindfulness")
    assert page.url == address


def test_a_scanned_isbn_finds_its_duplicate_before_a_draft_begins(page, keys, samples, signed_in):
    page.goto("/start/")
    keys.write("q", "9780521113595\n")
    expect(page.locator(".listed-title")).to_contain_text("Mindfulness")
    assert not signed_in.drafts.exists()


def test_missing_answers_are_reported_once_their_step_was_left(page, keys, open_draft):
    open_draft("work")
    expect(page.locator(".finding")).to_have_count(0)
    keys.leave_with("Control+Enter")
    keys.leave_with("Alt+2")
    expect(page.locator("#element-subjects .finding.error")).to_be_visible()
    expect(page.locator(by_id("udc.0.number"))).to_have_attribute("aria-invalid", "true")

    keys.write("udc.0.number", "821")
    expect(findings(page, "udc.0.number")).to_be_empty()

from playwright.sync_api import expect

from tests.catalog.sources.servers import Mock, hang, marcxml, source_at, sru_reply


def test_a_record_is_copied_and_edited_as_marc_by_keyboard(signed_in, page, keys, audit):
    signed_in.role = "admin"
    signed_in.save()
    with Mock(hang) as slow, Mock(sru_reply(marcxml("El mar"))) as quick:
        source_at(slow.port, "z3950", seconds=60).save()
        (source := source_at(quick.port, "sru")).save()
        audit("/sources/")
        audit(source.get_absolute_url())

        page.goto("/start/?q=mar")
        expect(page.locator("[data-copies]")).to_have_attribute("aria-keyshortcuts", "Alt+5")
        expect(page.locator("[data-waiting]")).to_have_count(1)
        expect(page.locator(".answers .badge")).to_have_text(["Buscando…", "1"])
        audit()
        keys.leave_with("Alt+5")

    page.locator('[id="title.proper"]').press("End")
    keys.type("tes")
    keys.press("Alt+m")
    text = page.locator("#text")
    expect(text).to_be_focused()
    assert "$aEl martes" in text.input_value()
    keys.press("Control+End", "Enter")
    keys.type("=020  1")
    expect(page.locator("#help h2")).to_contain_text("020")
    keys.press("Control+Home", "Control+Enter")
    expect(page.locator("#refusal")).to_contain_text("no se puede leer")
    expect(page.locator("#lines > :last-child")).to_have_class("error")

    keys.press("End")
    keys.type("\\$a9780521113595")
    fix = page.locator("#of-format li", has_text="020").locator("[data-do^='fix:']")
    expect(page.locator("#of-policy:not([inert]) :is(.sound, ul)").first).to_be_visible()
    keys.wait_until_saved()
    audit()
    typed = text.input_value()
    fix.press("Enter")
    expect(text).to_have_value(typed.replace("=020  1", "=020  \\"))
    keys.press("Control+z")
    expect(text).to_have_value(typed)
    keys.press("Control+Shift+z")

    keys.leave_with("Control+Enter")
    expect(page.locator("#preview")).to_contain_text("9780521113595")

from playwright.sync_api import expect

from catalog.jobs import running
from tests.catalog.importing.support import stored, titled, titles


def test_a_pasted_file_is_previewed_imported_and_undone_by_keyboard(page, keys, audit, signed_in, monkeypatch):
    monkeypatch.setattr("catalog.importing.views.SMALL_BYTES", 0)
    stored(titled("Viejo", number="7"))
    page.goto("/import/")
    page.locator("#id_text").focus()
    page.keyboard.insert_text((titled("Canción") + titled("Corregido", number="7") + b"=LDR  x\nbroken").decode())
    keys.leave_with("Control+Enter")
    expect(page.get_by_role("progressbar")).to_be_visible()

    running.run_next()
    page.get_by_role("radio", checked=True).focus()
    audit()
    page.keyboard.press("ArrowDown")
    keys.leave_with("Control+Enter")
    audit()

    running.run_next()
    expect(page.get_by_role("status")).to_have_text(
        "La importación ha terminado. Un registro no se ha podido importar."
    )
    assert titles() == ["Corregido", "Canción"]
    audit()

    page.once("dialog", lambda dialog: dialog.accept())
    page.get_by_role("button", name="Deshacer").focus()
    keys.leave_with("Enter")
    running.run_next()
    expect(page.get_by_role("status")).to_contain_text("se ha deshecho")
    assert titles() == ["Viejo"]

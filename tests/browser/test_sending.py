from playwright.sync_api import expect

from catalog.models import Record
from tests.catalog.support import book, lines, records_in


def test_a_destination_is_set_copies_are_scanned_and_a_batch_is_downloaded(page, signed_in, open_draft, audit):
    signed_in.role = "admin"
    signed_in.save()
    keyboard = page.keyboard

    def go(key):
        with page.expect_navigation():
            keyboard.press(key)

    page.goto("/sending/new/?preset=koha")
    for row, code in ((1, "ZAM"), (2, "ZAM"), (5, "BK")):
        page.get_by_label(f"Texto fijo {row}").fill(code)
    audit()
    go("Enter")

    open_draft("review", **book().answers)
    expect(page.get_by_label("Signatura")).to_be_focused()
    # The second scan repeats the first, and this scanner ends each with two Enters.
    keyboard.type("82 MAR\n001\n\n001\n\n002\n\n")
    expect(page.locator("#copy-objections")).to_contain_text("El código de barras 001 está dos veces")
    assert not Record.objects.exists()
    audit()

    go("Control+Enter")
    expect(page.get_by_label("Código de barras").nth(1)).to_be_focused()
    keyboard.press("Tab")
    keyboard.press("Enter")
    expect(page.locator("#copy-objections .notice")).to_have_count(0)
    go("Control+Enter")
    expect(page.locator("main")).to_contain_text("pendiente de enviar")

    page.goto("/")
    page.get_by_role("link", name="Koha").focus()
    go("Enter")
    expect(page.get_by_role("button", name="Descargar un lote nuevo")).to_be_focused()
    with page.expect_download() as download:
        keyboard.press("Enter")
    [marc] = records_in(download.value.path().read_bytes())
    assert lines(marc, "952") == [f"=952  \\\\$aZAM$bZAM$o82 MAR$p{barcode}$yBK" for barcode in ("001", "002")]
    audit()

from playwright.sync_api import expect

from catalog.models import Record
from tests.catalog.quality.support import IMPRINT, ODD_MEDIUM, RUN_IN, book_mrk
from tests.catalog.support import imported, lines, marc_of


def press(page, role, name):
    page.get_by_role(role, name=name).first.focus()
    page.keyboard.press("Enter")


def test_findings_are_fixed_undone_and_accepted_by_keyboard(page, signed_in, library, audit):
    library.profiles = ["rebeca"]
    library.save()
    imported(book_mrk(RUN_IN, ODD_MEDIUM))
    record = Record.objects.get()

    page.goto("/quality/")
    press(page, "button", "Comprobar ahora")
    expect(page.locator(".chart tbody tr")).to_have_count(2)
    press(page, "link", "Corregir 1")
    expect(page.locator("tr.added")).to_contain_text("D.L. 1997")
    audit()
    page.keyboard.press("Control+Enter")
    expect(page.locator(".chart tbody tr")).to_have_count(1)
    assert lines(marc_of(record), "260") == [IMPRINT]
    audit()
    press(page, "button", "Deshacer")
    expect(page.locator(".chart tbody tr")).to_have_count(2)

    page.goto(f"{record.get_absolute_url()}?findings=open")
    audit()
    press(page, "button", "Editar")
    expect(page.locator("#wizard :focus")).to_be_visible()
    count = page.locator("#preview #findings > summary")
    count.focus()
    page.keyboard.press("Enter")
    press(page, "button", "Dar por bueno")
    expect(count).to_have_text("Un error")
    expect(count).to_be_focused()
    audit()
    press(page, "button", "Aplicar la corrección")
    expect(page.locator("#preview .card")).to_contain_text("D.L. 1997")

import re

from playwright.sync_api import expect

from catalog.models import Record, User
from tests.browser.keyboard import by_id
from tests.catalog.exchange.support import retitle
from tests.catalog.support import book


def test_a_record_is_returned_mended_and_approved(page, keys, audit, open_draft, signed_in, sign_in):
    def follow(selector):
        keys.reach(selector)
        with page.expect_navigation():
            keys.press("Enter")

    def become(user):
        page.context.clear_cookies()
        sign_in(user)
        page.goto("/")

    admin = User.objects.create_superuser("marta")
    signed_in.role = "trainee"
    signed_in.save()
    open_draft("review", **book().answers)
    keys.leave_with("Control+Enter")
    expect(page.get_by_text("Tienes 1 borrador pendiente de revisión.")).to_be_visible()

    become(admin)
    follow("main a:text('Cola de revisión')")
    audit()
    follow(".listed-title")
    keys.reach("tr:has(th:text('245')) button")
    keys.press("Enter")
    keys.type("Mira la portada")
    page.reload()
    expect(page.get_by_label("Comentario sobre el campo 245")).to_have_value("Mira la portada")
    audit()
    with page.expect_navigation():
        keys.press("Alt+v")

    become(signed_in)
    follow("a:text('Ver los comentarios')")
    keys.reach(".returned button")
    keys.press("Enter")
    expect(page.locator(by_id("title.proper"))).to_be_focused()
    expect(page.locator(by_id("title.proper"))).to_have_accessible_description(
        re.compile("marta .245.: Mira la portada")
    )
    audit()
    keys.write("title.proper", "La mar")
    keys.leave_with("Alt+5")
    keys.leave_with("Control+Enter")

    become(admin)
    follow("main a:text('Cola de revisión')")
    follow(".listed-title")
    with page.expect_navigation():
        keys.press("Control+Enter")
    retitle(Record.objects.get(title="La mar"), "El río")
    follow(".flash a")
    follow("a:text('Comparar las versiones')")
    expect(page.get_by_text("ana · aprobada por marta")).to_be_visible()
    audit()
    audit("/users/")
    audit("/users/new/")

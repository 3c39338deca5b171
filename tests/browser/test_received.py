from playwright.sync_api import expect

from catalog.models import Record
from tests.catalog.support import imported, lines, marc_of, mrk


def test_an_imported_record_is_opened_and_brought_into_the_policy_by_keyboard(page, keys, audit, signed_in):
    imported(mrk("=245  00$aMar$h[Texto]$cAna Gil", r"=260  \\$aMadrid$bCátedra$c1999", r"=956  \\$a1"))
    page.goto(Record.objects.get().get_absolute_url())
    page.get_by_role("button", name="Editar", exact=True).focus()
    keys.leave_with("Enter")
    expect(page.locator("[name='publication.0.publisher']")).to_have_value("Cátedra")

    page.get_by_role("link", name="Adaptar a nuestra política").focus()
    keys.leave_with("Enter")
    audit()
    for box in ("[value='date:imprint']", "[value='kept.0']"):
        page.locator(box).focus()
        page.keyboard.press("Space")
    page.get_by_role("button", name="Aplicar y volver al asistente").focus()
    keys.leave_with("Enter")
    page.goto(page.url.replace("manifestation", "review"))
    keys.leave_with("Control+Enter")

    fields = lines(marc_of(Record.objects.get()), "245", "260", "956")
    assert fields == ["=245  00$aMar /$cAna Gil.", r"=260  \\$aMadrid$bCátedra$c1999"]

"""An admin adapts a profile and a cataloguer works with it; and every screen of the editor under axe."""

import pytest
from playwright.sync_api import expect

from catalog.models import User
from catalog.records.storing import store_records
from profiles.models import ProfileVersion
from profiles.store import version_for_template
from tests.catalog.editor.support import own_profile
from tests.catalog.support import example, lines, records_in


@pytest.fixture
def older(cataloguer):
    return store_records(version_for_template("udg-book"), example("udg-2-traduccion"), cataloguer)[0]


@pytest.fixture
def as_admin(library, sign_in):
    sign_in(User.objects.create_superuser("jefa"))


@pytest.fixture
def press(page):
    def press(name, role="button"):
        with page.expect_navigation():
            page.get_by_role(role, name=name).first.click()

    return press


def test_an_admin_adapts_a_profile_and_a_cataloguer_uses_it(page, press, as_admin, sign_in, cataloguer, older):
    def exported(address):
        return page.request.get(address).body()

    older_export = f"/records/download/?record={older.pk}&format=mrc"
    before = exported(older_export)
    page.goto("/profiles/")
    press("Adaptar : Universidad de Guadalajara", "link")
    press("Crear el perfil")
    press("Derivar", "link")
    page.get_by_label("Nombre en español").fill("Cómic")
    press("Crear la plantilla")

    press("Poner valores por defecto", "link")
    page.fill("[id='publication.0.publisher']", "Astiberri")
    press("Guardar los valores")
    expect(page.frame_locator("iframe").locator("[id='publication.0.publisher']")).to_have_value("Astiberri")

    press("Añadir un campo MARC", "link")
    for name, text in {"es": "Ejemplar", "tag": "952", "form-0-code": "p", "form-0-es": "Código de barras"}.items():
        page.fill(f"#id_{name}", text)
    page.get_by_role("button", name="Añadir un subcampo").click()
    page.keyboard.type("o")
    page.keyboard.press("Tab")
    page.keyboard.type("Signatura")
    press("Guardar en el borrador")

    press("Listas", "link")
    page.get_by_role("searchbox").fill("funcion")
    expect(page.locator("[data-found]:visible")).to_have_count(1)
    press("Funciones", "link")
    press("Añadir un término", "link")
    page.get_by_label("Nombre en español").fill("colorista")
    press("Guardar en el borrador")
    press("Revisar y publicar", "link")
    press("Publicar")

    sign_in(cataloguer)
    page.goto("/start/")
    press("Cómic")
    typed = {
        "title.proper": "Arrugas", "publication.0.place": "Bilbao", "date.year": "2007", "extent.0.pages": "104",
        "extent.0.height": "24", "field_952.subfield_p": "0041", "field_952.subfield_o": "C ROC arr",
    }  # fmt: skip
    for path, text in typed.items():
        page.fill(f"[id='{path}']", text)
    press("Relaciones", "link")
    page.fill("[id='agents.0.surname']", "Roca")
    page.fill("[id='agents.0.roles.0']", "colorista")
    press("Revisión", "link")
    press("Terminar el registro")
    with page.expect_download() as download:
        page.get_by_role("link", name="Descargar MARC 21").click()
    [marc] = records_in(download.value.path().read_bytes())
    assert lines(marc, "264", "700", "952") == [
        "=264  \\1$aBilbao :$bAstiberri,$c2007",
        "=700  1\\$aRoca$ecolorista",
        "=952  \\\\$p0041$oC ROC arr",
    ]
    assert exported(older_export) == before


def test_rows_move_by_keyboard_and_a_link_saves_on_the_way(page, press, as_admin):
    own_profile()
    page.goto("/profiles/own/elements/")
    page.get_by_role("button", name="Bajar: ISBN").focus()
    page.keyboard.type("  ")
    press("Cambios", "link")
    expect(page.locator(".differences")).to_contain_text("ISBN, tras Título")


def test_every_screen_is_accessible(page, audit, as_admin, older, cataloguer):
    paragraphs = {"heading": "removed"}
    workspace = own_profile(punctuation={"final_stop": ["245"]}, display={"paragraphs": paragraphs})
    workspace.publish("jefa", "")
    changes = {"elements": {"isbn": {"show": "menu", "hint": {"es": "Otra", "en": "Other"}}}}
    workspace.save(workspace.document() | changes)
    own = ("", "new-template/", "names/", "elements/isbn/", "elements/isbn/subfield/", "new-field/", "lists/")
    own += ("lists/issn_labels/", "lists/colours/", "lists/roles/term/", "punctuation/?element=isbn", "phrases/")
    own += ("layout/", "checks/", "changes/", "publish/", "versions/", "compare/?to=1", "records/")
    own += ("templates/udg-book/defaults/", "templates/udg-book/try/", "templates/udg-book/elements/")
    record = f"/records/{older.pk}/"
    others = (
        "/profiles/",
        "/new-profile/",
        "/upload-profile/",
        f"{record}template/",
        f"{record}move/?to=rebeca/rebeca-book",
    )
    # The wizard in the frame is audited once, on its own.
    page.route("**/try/?at=*", lambda route: route.fulfill(body=""))
    for address in (*others, *(f"/profiles/own/{route}" for route in own)):
        audit(address)
    page.get_by_role("button", name="Registro de muestra").click()
    expect(page.locator("#pane-record .added").first).to_be_visible()
    audit()

    newer = ProfileVersion.objects.get(profile="udg")
    newer.pk, newer.number = None, 2
    newer.save()
    audit("/profiles/own/parent/")
    assert page.url.endswith("/parent/")

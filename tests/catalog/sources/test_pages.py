import json

import pytest
from django.urls import reverse
from lxml import html

from catalog.models import CopySource, Draft, User
from catalog.sources.forms import form_for
from catalog.sources.presets import presets
from catalog.sources.urls import urlpatterns
from catalog.wizard.opening import marc_of
from tests.catalog.sources.servers import LOOPBACK, http, marcxml, source_at, sru_reply
from tests.catalog.support import ISBN, book, browser_of, lines, notices, page_of, texts


@pytest.fixture
def boss(library):
    return browser_of(User.objects.create_superuser("jefa"))


@pytest.fixture
def offer(mock, library):
    """Switch on a source that gives this answer."""

    def offer(answer, **settings):
        server = mock(answer)
        server.source = source_at(server.port, "sru", **settings)
        server.source.save()
        return server

    return offer


def field(tag, **subfields):
    content = "".join(f'<subfield code="{code}">{value}</subfield>' for code, value in subfields.items())
    return f'<datafield tag="{tag}" ind1=" " ind2=" ">{content}</datafield>'


def fetched(client, address):
    parts = (json.loads(line) for line in b"".join(client.get(address).streaming_content).splitlines())
    return {part["source"]: html.fragment_fromstring(part["html"], create_parent=True) for part in parts}


def searched(client, text):
    return fetched(
        client, page_of(client.get(reverse("start"), {"q": text})).get_element_by_id("copies").get("data-search")
    )


def submitted(client, address, /, **changes):
    form = page_of(client.get(address)).get_element_by_id("source")
    return client.post(address, dict(form.form_values()) | changes, follow=True)


def test_with_no_source_on_the_start_screen_says_how_to_have_one(ana, boss, offer):
    server = offer(sru_reply(), enabled=False)

    assert "ask an admin" in page_of(ana.get(reverse("start"), {"q": "mar"})).text_content()
    assert page_of(boss.get(reverse("start"))).xpath("//main//a/@href") == [reverse("sources:index")]
    assert fetched(ana, f"{reverse('sources:search')}?q=mar&source={server.source.pk}") == {}
    assert server.requests == []


def test_the_start_screen_waits_for_no_source_and_sends_no_mistyped_number(ana, offer):
    server = offer(sru_reply())

    assert page_of(ana.get(reverse("start"), {"q": ISBN})).xpath("//*[@data-waiting]")
    assert not page_of(ana.get(reverse("start"), {"q": "9780521113596"})).xpath("//*[@id='copies']")
    assert server.requests == []


def test_results_say_enough_to_choose(ana, offer, store):
    held = store(book(isbn=[{"number": ISBN}]))
    imprint = field("260", a="Madrid :", b="Cátedra,", c="2001")
    described = field("020", a="0521113598") + field("040", e="rda") + field("100", a="Ruiz, Eva,") + imprint
    described += field("300", a="1 disco") + field("338", a="videodisco")
    good = offer(sru_reply(marcxml("&lt;b&gt;Uno /", described), marcxml("El mar", imprint), marcxml("Otro")))
    bad = offer(http(status=503))

    results = searched(ana, "a & b/c")

    assert good.parameters["query"] == 'dc.title = "a & b/c"'
    assert texts(results[good.source.pk], ".//li[1]/div/span") == [
        "<b>Uno",
        "Ruiz, Eva · Madrid, Cátedra, 2001",
        "1 disco · videodisco · 0521113598",
    ]
    assert texts(results[good.source.pk], ".//p[@class='badges']") == [
        "RDA You have it",
        "Not RDA You may have it",
        "Not RDA",
    ]
    assert results[good.source.pk].xpath(".//a/@href") == [held.get_absolute_url()] * 2
    assert "out of service" in results[bad.source.pk].text_content()


def test_more_results_are_asked_of_that_source_alone(ana, offer):
    many, other = offer(sru_reply(*[marcxml("Uno")] * 10, total=15)), offer(sru_reply())

    [more] = searched(ana, "mar")[many.source.pk].xpath(".//@data-fetches")

    assert fetched(ana, more)[many.source.pk].xpath(".//@data-fetches") == []
    assert (many.parameters["startRecord"], len(other.requests)) == ("11", 1)


def test_a_copy_opens_in_the_wizard_without_asking_again(ana, offer):
    server = offer(sru_reply(marcxml("El año", field("599", a="US$5 &amp; más"))))
    [form] = searched(ana, "año")[server.source.pk].xpath(".//form")

    response = ana.post(form.action, dict(form.form_values()))

    draft = Draft.objects.get()
    assert (response.url, draft.title, len(server.requests)) == (draft.get_absolute_url(), "El año", 1)
    assert lines(marc_of(draft), "599") == ["=599  \\\\$aUS{dollar}5 & más"]


def test_bad_requests_are_refused(ana):
    for query in ("", "q=a&source=x", "q=a&first=-1", f"q=a&source={'9' * 30}"):
        assert ana.get(f"{reverse('sources:search')}?{query}").status_code == 400
    assert notices(page_of(ana.post(reverse("sources:open"), {"marc": "{"}, follow=True)))
    assert not Draft.objects.exists()


def test_only_admins_choose_the_hosts(ana, offer):
    server = offer(sru_reply(), enabled=False)
    routes = [route for route in urlpatterns if str(route.pattern).startswith("sources/")]

    for route in routes:
        arguments = {name: {"pk": server.source.pk, "kind": "sru"}[name] for name in route.pattern.converters}
        address = reverse(f"sources:{route.name}", kwargs=arguments)
        assert (ana.get(address).status_code, ana.post(address, {"q": "mar"}).status_code) == (403, 403)
    assert (len(routes), server.requests) == (6, [])


def test_an_admin_adds_tries_switches_on_edits_and_removes_a_source(boss, ztest):
    address = f"tcp:{LOOPBACK}:{ztest}/Default"
    page = page_of(submitted(boss, "/sources/new/z3950/", name="Prueba", address=address, user="u", password="clave"))
    source = CopySource.objects.get()
    assert (source.location, source.enabled) == (address.removeprefix("tcp:"), False)
    assert texts(page, "//*[contains(@class, 'badge')]") == ["Untried"]

    assert "3 records found" in page_of(boss.post(reverse("sources:try", args=[source.pk]), {"q": "3"})).text_content()
    boss.post(reverse("sources:switch", args=[source.pk]), {"enabled": "on"})
    assert b"clave" not in boss.get(source.get_absolute_url()).content
    submitted(boss, source.get_absolute_url(), name="Otra")
    source.refresh_from_db()
    assert (source.name, source.enabled, source.answered, source.password) == ("Otra", True, True, "clave")

    submitted(boss, source.get_absolute_url(), database="Ninguna", user="")
    source.refresh_from_db()
    assert (source.tried_at, source.password) == (None, "")
    assert "Failed on" in page_of(boss.post(reverse("sources:try", args=[source.pk]), {"q": "3"})).text_content()

    boss.post(reverse("sources:remove", args=[source.pk]))
    assert not CopySource.objects.exists()


def test_a_pasted_example_search_gives_its_base_address(boss):
    submitted(boss, "/sources/new/sru/", name="A", address="HTTPS://sru.invalid/db?version=1.1&query=x&key=k")

    assert CopySource.objects.get().address == "https://sru.invalid/db?key=k"


@pytest.mark.parametrize(
    ("protocol", "faults"),
    [
        ("sru", {"address": "sru.invalid/db", "title": 'dc.title="', "seconds": "600"}),
        ("sru", {"address": "http://sru.invalid:99999/", "seconds": "nan"}),
        ("sru", {"address": "http://ana:clave@sru.invalid/"}),
        ("z3950", {"address": "http://z.invalid", "port": "0", "database": "", "isbn": "isbn"}),
    ],
)
def test_a_faulty_setting_is_named_at_its_input(boss, protocol, faults):
    page = page_of(submitted(boss, f"/sources/new/{protocol}/", name="A", **faults))

    assert {box.name: box.value or "" for box in page.xpath("//input[@aria-invalid]")} == faults
    assert not CopySource.objects.exists()


def test_presets_are_off_untried_and_sound(boss):
    assert len(page_of(boss.get(reverse("sources:index"))).xpath("//*[text()='Untried']")) == len(presets())
    for key, preset in presets().items():
        page = page_of(boss.get(reverse("sources:add", args=[key])))
        form = form_for(preset, dict(page.get_element_by_id("source").form_values()))
        assert preset.published_at in page.xpath("//main//a/@href")
        assert form.is_valid() if preset.address else set(form.errors) <= {"address", "database"}
        assert not form.cleaned_data["enabled"]
    assert not CopySource.objects.exists()

import pytest
from django.urls import reverse

from catalog.editor.urls import urlpatterns
from catalog.models import Draft
from profiles.models import ProfileDraft
from tests.catalog.editor.support import own_profile
from tests.catalog.support import page_of


def addresses(**given):
    known = {"profile_id": "own", "template_id": "udg-book", "path": "title", "name": "title", "number": 1, "pk": 1}
    return [
        reverse(f"editor:{route.name}", kwargs={key: (known | given)[key] for key in route.pattern.converters})
        for route in urlpatterns
    ]


def test_a_cataloguer_is_refused_everywhere(ana, record):
    own_profile()
    stored = list(ProfileDraft.objects.values())
    for address in addresses(pk=record.pk):
        assert (ana.get(address).status_code, ana.post(address, {"do": "retire"}).status_code) == (403, 403), address
    assert list(ProfileDraft.objects.values()) == stored


def test_only_an_admin_is_shown_the_way_in(ana, admin, record):
    for client, count in ((ana, 0), (admin.client, 2)):
        links = page_of(client.get(record.get_absolute_url())).xpath("//@href")
        assert len({*links} & {*addresses(pk=record.pk)}) == count


def test_a_trial_is_its_admins_alone_and_never_becomes_a_record(ana, admin):
    own_profile()
    admin.open("try", "own", "udg-book")
    trial = Draft.objects.get()
    assert ana.get(admin.address).status_code == 404
    assert admin.client.post(reverse("finish", args=[trial.pk]), {"version": 0}).url == "/"
    assert not admin.visit("/").page.xpath("//a[@href=$url]", url=trial.get_absolute_url())
    admin.open("publish", "own").press("Discard")
    assert not Draft.objects.exists()


@pytest.mark.parametrize("wrong", ["profile_id", "template_id", "path", "name", "number"])
def test_what_does_not_exist_is_not_found(admin, wrong):
    own_profile()
    value = 99 if wrong == "number" else "nowhere"
    for address in set(addresses(**{wrong: value})) - set(addresses()):
        assert admin.client.post(address).status_code == 404, address


def test_a_shipped_profile_has_a_history_but_cannot_be_edited(admin):
    assert admin.open("history", "udg").page.xpath("//a[@download]")
    for route in ("elements", "publish", "retire"):
        assert admin.client.post(reverse(f"editor:{route}", args=["udg"])).status_code == 404

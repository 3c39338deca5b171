"""What recent records answered, for the browser to suggest."""

from django.urls import reverse
from django.utils import timezone

from catalog.models import Record, Revision
from tests.catalog.support import book


def test_publishers_come_with_their_place_the_cataloguers_own_first(ana, store, open_draft):
    def published(title, place, publisher, **more):
        return store(book(title, publication=[{"place": place, "publisher": publisher, **more}]))

    published("Uno", "Vigo", "Galaxia")
    published("Dos", "Córdoba", "Brujas", country="ag")
    published("Tres", "Vigo", "Galaxia")
    Revision.objects.filter(record=published("De otra persona", "Lugo", "Ajena")).update(author=None)
    Record.objects.filter(pk=published("Tirado", "Soria", "Errata").pk).update(deleted_at=timezone.now())

    found = ana.get(reverse("remembered", args=[open_draft("rebeca-book", {}).pk])).json()
    assert [
        (answer["text"], answer["fellows"], answer["in_last_record"]) for answer in found["publication.publisher"]
    ] == [
        ("Galaxia", {"place": "Vigo", "country": ""}, True),
        ("Brujas", {"place": "Córdoba", "country": "Argentina"}, False),
        ("Ajena", {"place": "Lugo", "country": ""}, False),
    ]
    assert set(found) == {"publication.place", "publication.publisher"}

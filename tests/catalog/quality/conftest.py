import pytest

from catalog.models import Record
from tests.catalog.quality.support import book_mrk
from tests.catalog.support import imported


@pytest.fixture
def bring(library):
    """Import a REBECA book that has these lines for its own fields with their tags, and give its record."""
    library.profiles = ["rebeca"]
    library.save()

    def bring(*has, lacks=()):
        assert imported(book_mrk(*has, lacks=lacks)) == []
        return Record.objects.latest("pk")

    return bring

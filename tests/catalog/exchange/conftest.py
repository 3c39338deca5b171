import pytest

from catalog.models import Destination
from tests.catalog.exchange.support import ITEM_FIELD


@pytest.fixture
def koha(library):
    return Destination.objects.create(name="Koha", **ITEM_FIELD)

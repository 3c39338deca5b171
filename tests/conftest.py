import gc
import os
import shutil
from pathlib import Path

import pytest
from hypothesis import settings

from catalog.models import Library, User
from profiles.models import ProfileVersion
from profiles.store import current_templates, install_shipped
from tests.databases import renumber

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

# As the command does.
gc.set_threshold(100_000)

SHARED = Path(__file__).resolve().parents[2] / "shared"


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(items):
    """The longest go first, so that no worker is left alone with them at the end."""
    items.sort(key=lambda item: item.get_closest_marker("long") is None)


def unavailable(what):
    """Something outside the project is missing: a skip on a laptop, a failure in CI."""
    if os.environ.get("CI"):
        pytest.fail(f"{what} is missing", pytrace=False)
    pytest.skip(f"{what} is missing")


@pytest.fixture(scope="session")
def shared():
    """The folder of policies, cases and corpus beside the project."""
    if not SHARED.is_dir():
        unavailable("the shared folder")
    return SHARED


@pytest.fixture(scope="session")
def program():
    """Find a program on PATH."""
    return lambda name: shutil.which(name) or unavailable(name)


@pytest.fixture(scope="session")
def shipped_rows():
    """What the first test to need the profiles stored. Copying it is much quicker than publishing them again."""
    return []


@pytest.fixture
def installed(db, shipped_rows):
    """The shipped profiles, stored as on first use."""
    if shipped_rows:
        # Several rows would go to PostgreSQL as arrays, whose quoting takes longer than most tests.
        ProfileVersion.objects.bulk_create((ProfileVersion(**row) for row in shipped_rows), batch_size=1)
    else:
        install_shipped()
        shipped_rows.extend(ProfileVersion.objects.order_by("pk").values())
    renumber()


@pytest.fixture
def library(installed):
    profiles = sorted({version.profile for _, version in current_templates()})
    return Library.objects.create(name="Biblioteca de prueba", agency="XX-BP", profiles=profiles)


@pytest.fixture
def cataloguer(library):
    return User.objects.create_user("ana", password="una clave larga")

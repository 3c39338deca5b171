"""Running the tests on either database: `DATABASE_URL=postgres://… pytest -m database`."""

import os
import shutil
import subprocess
from contextlib import contextmanager, nullcontext

import pytest
from django.conf import settings
from django.db import connection

from benchmarks.postgresql import new_database
from tests.catalog.management.processes import FICHA

# pytest-django lets no test reach the database without one of these, and processes get theirs from `server`.
WAYS_IN = {"db", "transactional_db", "live_server", "server"}


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if item.get_closest_marker("django_db") or not WAYS_IN.isdisjoint(item.fixturenames):
            item.add_marker("database")


@pytest.fixture(scope="session")
def server():
    """The URL of the PostgreSQL under test, or nothing on SQLite."""
    return settings.POSTGRESQL_UNDER_TEST


def renumber():
    """PostgreSQL's counters are not rolled back with a test, nor moved by rows that bring their keys."""
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute(
                "SELECT setval(oid, 1, false) FROM pg_class WHERE relkind = 'S' AND relname LIKE 'catalog%';"
                "SELECT setval('profiles_profileversion_id_seq', max(id)) FROM profiles_profileversion"
            )


@contextmanager
def installation(folder, server, like=None):
    """The environment of processes with data of their own: none yet, or a copy of that of `like`."""
    if like:
        shutil.copytree(like["FICHA_DATA_DIR"], folder)
    with new_database(server, like["DATABASE_URL"] if like else "") if server else nullcontext("") as url:
        yield {"FICHA_DATA_DIR": str(folder), "DATABASE_URL": url}


@pytest.fixture(scope="session")
def prepared(tmp_path_factory, server):
    with installation(tmp_path_factory.mktemp("prepared"), server) as own:
        subprocess.run([*FICHA, "export_records", "--to", "mrk"], env=os.environ | own, check=True, timeout=300)
        yield own


@pytest.fixture
def data_folder(prepared, server, tmp_path, monkeypatch):
    """The data of the processes that this test starts, which speak English."""
    with installation(tmp_path / "data", server, prepared) as own:
        for name, value in own.items():
            monkeypatch.setenv(name, value)
        monkeypatch.setenv("LANGUAGE", "en")
        yield tmp_path / "data"

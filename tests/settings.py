"""The real settings, on a data folder that lasts as long as the test run."""

import os
import tempfile

_folder = tempfile.TemporaryDirectory(prefix="ficha-tests-")
os.environ["FICHA_DATA_DIR"] = _folder.name
# Playwright keeps an event loop running in the thread that the tests use.
os.environ["DJANGO_ALLOW_ASYNC_UNSAFE"] = "1"

from catalog.site.settings import *  # noqa: E402, F403

# Tests make databases of their own beside the one named, which the processes that they start must not inherit.
POSTGRESQL_UNDER_TEST = os.environ.pop("DATABASE_URL", "")
_database = DATABASES["default"]  # noqa: F405
if not POSTGRESQL_UNDER_TEST:
    _database["TEST"] = {"NAME": f"{_folder.name}/test.sqlite3"}
    _database["OPTIONS"]["init_command"] += ";PRAGMA synchronous=OFF"
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]

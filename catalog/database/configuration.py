"""Which database the environment names."""

import os
from pathlib import Path
from typing import Any

#: How long a writer waits for its turn.
WAIT_SECONDS = 60


def configured(folder: Path) -> dict[str, Any]:
    """Raises ValueError if DATABASE_URL names neither PostgreSQL nor a file of SQLite."""
    if not (url := os.environ.get("DATABASE_URL", "").strip()):
        return sqlite(folder / "ficha.sqlite3")
    import dj_database_url

    named = dj_database_url.parse(url, conn_max_age=600, conn_health_checks=True)
    if named["ENGINE"] == "django.db.backends.sqlite3" and named["NAME"] not in ("", ":memory:"):
        return sqlite(Path(named["NAME"]))
    if named["ENGINE"] != "django.db.backends.postgresql" or not named["NAME"]:
        raise ValueError("DATABASE_URL")
    options = {"connect_timeout": 10, "application_name": "ficha", **(named.get("OPTIONS") or {})}
    return {**named, "ENGINE": "catalog.database.postgresql", "OPTIONS": options}


def sqlite(path: Path) -> dict[str, Any]:
    # Writers wait their turn from the start, instead of failing halfway through a transaction.
    options = {"transaction_mode": "IMMEDIATE", "timeout": WAIT_SECONDS, "init_command": "PRAGMA journal_mode=WAL"}
    return {"ENGINE": "catalog.database.sqlite", "NAME": path, "OPTIONS": options}

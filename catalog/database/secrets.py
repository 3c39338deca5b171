"""Random texts that all of an installation's processes must agree on. No backup holds them.

With SQLite they are files in the data folder. With PostgreSQL, where processes share nothing else, they are in a table.
"""

import secrets
from pathlib import Path

from django.conf import settings
from django.db import connection, transaction

from catalog.site import data_folder


def secret(name: str, offered: str = "") -> str:
    """Made the first time that it is asked for, unless that process has one to offer to the others."""
    if connection.vendor == "sqlite":
        return data_folder.secret(Path(settings.DATA_DIR, name))
    with transaction.atomic(), connection.cursor() as cursor:
        cursor.execute("CREATE TABLE IF NOT EXISTS ficha_secret (name text PRIMARY KEY, value text NOT NULL)")
        made = offered or secrets.token_urlsafe(data_folder.SECRET_BYTES)
        cursor.execute("INSERT INTO ficha_secret VALUES (%s, %s) ON CONFLICT DO NOTHING", [name, made])
        cursor.execute("SELECT value FROM ficha_secret WHERE name = %s", [name])
        return str(cursor.fetchone()[0])


def forget(name: str) -> None:
    if connection.vendor == "sqlite":
        Path(settings.DATA_DIR, name).unlink(missing_ok=True)
    else:
        with connection.cursor() as cursor:
            cursor.execute("DELETE FROM ficha_secret WHERE name = %s", [name])

"""Starting Django from the command line, once what its settings need is known to be there."""

import os
import sys
from typing import NoReturn
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

import django
from django.apps import apps
from django.core.management import BaseCommand, ManagementUtility

from catalog.database.configuration import configured
from catalog.management.console import NOTHING_DONE
from catalog.site import proxy
from catalog.site.data_folder import data_folder


class _Commands(ManagementUtility):
    def fetch_command(self, subcommand: str) -> BaseCommand:
        try:
            return super().fetch_command(subcommand)
        except SystemExit:
            # Django leaves with 1, which here would mean that most of the work was done.
            sys.exit(NOTHING_DONE)


def run_command(argv: list[str]) -> None:
    _use_settings()
    _Commands(argv).execute()


def start_django() -> None:
    if not apps.ready:
        _use_settings()
        django.setup()


def _use_settings() -> None:
    os.environ["DJANGO_SETTINGS_MODULE"] = "catalog.site.settings"
    _check_environment()


def _check_environment() -> None:
    """The translations cannot load without the settings, so what would stop those is said in both languages."""
    try:
        (data_folder() / "lock").touch()
    except OSError as error:
        _give_up(f"No se puede usar la carpeta de datos / The data folder cannot be used: {error}")
    try:
        configured(data_folder())
    except ValueError:
        # It is not repeated, since it holds a password.
        _give_up("DATABASE_URL: usa una dirección como / use an address such as postgres://USER:PASSWORD@HOST/DATABASE")
    for name, read, example in (
        ("FICHA_URL", proxy.public_address, "https://ficha.example.org"),
        ("FICHA_PROXY", proxy.trust, "10.0.0.5"),
    ):
        try:
            read()
        except ValueError:
            _give_up(f"{name}={os.environ[name]}: usa una dirección como / use an address such as {example}")
    if (limit := os.environ.get("FICHA_MAX_UPLOAD_MB")) and not (limit.strip().isdecimal() and int(limit)):
        _give_up(f"FICHA_MAX_UPLOAD_MB={limit}: usa un número entero como / use a whole number such as 500")
    if zone := os.environ.get("FICHA_TIME_ZONE"):
        try:
            ZoneInfo(zone)
        except (ZoneInfoNotFoundError, OSError, ValueError):
            _give_up(f"FICHA_TIME_ZONE={zone}: usa un nombre como / use a name such as Europe/Madrid")


def _give_up(reason: str) -> NoReturn:
    print(reason, file=sys.stderr)
    sys.exit(NOTHING_DONE)

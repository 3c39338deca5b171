"""The one-time link that creates the first admin. It works until there is a library."""

from django.utils.crypto import constant_time_compare

from catalog.database import secrets
from catalog.models import Library

_TOKEN = "setup-token"


def is_pending() -> bool:
    return not Library.objects.exists()


def token() -> str:
    return secrets.secret(_TOKEN)


def accepts(offered: str) -> bool:
    return is_pending() and constant_time_compare(offered, token())


def close() -> None:
    secrets.forget(_TOKEN)

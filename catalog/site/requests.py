from collections.abc import Callable
from functools import wraps
from typing import Any

from django.db import transaction
from django.http import HttpRequest, HttpResponseBase

from catalog.models import User

View = Callable[..., HttpResponseBase]


def signed_in(request: HttpRequest) -> User:
    """The request's user, whom the middleware has already required to sign in."""
    assert isinstance(request.user, User)
    return request.user


def atomic_when_posted(view: View) -> View:
    """A transaction makes every other writer wait, which showing a page need not do."""

    @wraps(view)
    def wrapped(request: HttpRequest, **arguments: Any) -> HttpResponseBase:
        return (transaction.atomic(view) if request.method == "POST" else view)(request, **arguments)

    return wrapped

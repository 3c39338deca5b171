"""What every view needs of its request: the user, a number, a page, a transaction."""

import re
from collections.abc import Callable
from functools import wraps
from typing import Any

from django.core.paginator import Page, Paginator
from django.db import transaction
from django.http import HttpRequest, HttpResponse, HttpResponseBase

from catalog.database.locks import on_draft
from catalog.models import User

View = Callable[..., HttpResponseBase]
PAGE_SIZE = 25


def signed_in(request: HttpRequest) -> User:
    """The request's user, whom the middleware has already required to sign in."""
    assert isinstance(request.user, User)
    return request.user


def row_number(text: str) -> int | None:
    """None for anything that a database would refuse to compare with a key."""
    return int(text) if re.fullmatch(r"[0-9]{1,18}", text) else None


def page_of(request: HttpRequest, items: Any, size: int = PAGE_SIZE) -> "Page[Any]":
    """As `parts/pages.html` asks for it."""
    return Paginator(items, size).get_page(request.GET.get("page"))


def changes_only_its_draft(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    @wraps(view)
    def wrapped(request: HttpRequest, pk: int, *others: Any) -> HttpResponse:
        with on_draft(pk):
            return view(request, pk, *others)

    return wrapped


def atomic_when_posted(view: View) -> View:
    """A transaction makes every other writer wait, which showing a page need not do."""

    @wraps(view)
    def wrapped(request: HttpRequest, **arguments: Any) -> HttpResponseBase:
        return (transaction.atomic(view) if request.method == "POST" else view)(request, **arguments)

    return wrapped

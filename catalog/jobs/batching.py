"""Going through many rows a few at a time, with no cursor left open between batches."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any, TypeVar

from django.db.models import Model, QuerySet

Item = TypeVar("Item")
Row = TypeVar("Row", bound=Model)


def batched(items: Iterable[Item], size: int) -> Iterator[list[Item]]:
    remaining = iter(items)
    while batch := list(islice(remaining, size)):
        yield batch


def in_key_order(rows: QuerySet[Row], size: int) -> Iterator[list[Row]]:
    """Each batch is a query of its own, so the rows may change in between."""
    after = 0
    while batch := list(rows.filter(pk__gt=after).order_by("pk")[:size]):
        after = batch[-1].pk
        yield batch


def keys_in_order(rows: QuerySet[Any], size: int, after: int = 0) -> Iterator[list[int]]:
    while keys := list(rows.filter(pk__gt=after).order_by("pk").values_list("pk", flat=True)[:size]):
        after = keys[-1]
        yield keys

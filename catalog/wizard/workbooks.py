"""What this process has worked out for the drafts that it saw last. Any other process gives the same answers."""

from collections import OrderedDict
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Lock

from profiles.elements import Workbook

MOST_KEPT = 24

_shelf: OrderedDict[int, Workbook] = OrderedDict()
_lock = Lock()


@contextmanager
def borrowed(draft_pk: int) -> Iterator[Workbook]:
    """No two requests share one, and one that fails does not give it back."""
    with _lock:
        workbook = _shelf.pop(draft_pk, None) or Workbook()
    yield workbook
    with _lock:
        _shelf[draft_pk] = workbook
        while len(_shelf) > MOST_KEPT:
            _shelf.popitem(last=False)

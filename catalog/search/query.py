"""A search, as a sequence of records that can be paged."""

from catalog.models import Record
from catalog.search import index
from profiles.marc21.text import clean

MAX_QUERY_LENGTH = 300
#: How many of the best records are kept from counting them.
KEPT = 4000


class Search:
    """With no words, it is the whole catalogue, newest first."""

    def __init__(self, query: str, column: str = "") -> None:
        self.query = clean(query)[:MAX_QUERY_LENGTH]
        self.expression = index.match_expression(self.query, column)
        self._best: list[int] = []

    def __len__(self) -> int:
        if self.query:
            # A page is about to be asked for, and ranking finds every match anyway.
            self._best = index.ranked(self.expression, 0, KEPT)
            return len(self._best) if len(self._best) < KEPT else index.count(self.expression)
        # Each of these is read from an index, and counting the live ones would read the table.
        return Record.objects.count() - Record.objects.binned().count()

    def __getitem__(self, stretch: slice) -> list[Record]:
        pks = self.pks(stretch)
        records = Record.objects.live().in_bulk(pks)
        return [records[pk] for pk in pks if pk in records]

    def pks(self, stretch: slice = slice(None)) -> list[int]:
        if not self.query:
            return list(Record.objects.live().order_by("-updated_at", "-pk").values_list("pk", flat=True)[stretch])
        if self._best and stretch.stop is not None and stretch.stop <= KEPT:
            return self._best[stretch]
        start = stretch.start or 0
        return index.ranked(self.expression, start, None if stretch.stop is None else stretch.stop - start)

"""Importing records that are already read, here and now, with no job and so with no report or undoing."""

from collections import Counter
from collections.abc import Callable, Iterable

import pymarc

from catalog.importing.arrivals import BATCH, Arrival, examined, in_batches
from catalog.importing.files import summary
from catalog.importing.intake import Intake
from catalog.importing.judging import Outcome
from catalog.models import User
from profiles.messages import Message, Problem

__all__ = ["BATCH", "Import"]
_COUNTED_AS = {"new": "records", "faulty": "skipped"}


class Import:
    """Counts `records`, `authorities`, those `held` already and those `skipped`."""

    def __init__(self, author: User | None, skipped: Callable[[Message], None], template: str | None = None) -> None:
        self.author, self.skipped = author, skipped
        self.counts: Counter[str] = Counter()
        self._intake = Intake(author, template)

    def run(self, items: Iterable[pymarc.Record | Problem]) -> None:
        arrivals = (
            Arrival(position, fault=item.message) if isinstance(item, Problem) else examined(Arrival(position, item))
            for position, item in enumerate(items, 1)
        )
        for batch in in_batches(arrivals):
            while batch:
                results = self._intake.take(batch)
                batch = batch[len(results) :]
                for result in results:
                    self.counts[_COUNTED_AS.get(result.counted_as, result.counted_as)] += 1
                    if result.outcome == Outcome.FAULTY and result.remark:
                        self.skipped(_placed(result.arrival, result.remark))

    @property
    def summary(self) -> Message:
        return summary({**self.counts, **{name: self.counts[ours] for name, ours in _COUNTED_AS.items()}})[0]


def _placed(arrival: Arrival, cause: Message) -> Message:
    """The reader's own messages give the position already."""
    if cause is arrival.fault and not arrival.marc.fields:
        return cause
    return Message("Record %(position)s: %(cause)s", position=arrival.position, cause=cause)

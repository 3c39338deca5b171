"""A profile made ready for reading records. It remembers what it has read, so there is one for each profile."""

from collections import OrderedDict
from collections.abc import Hashable
from functools import lru_cache
from threading import Lock, RLock
from typing import Any

from profiles.document.schema import Profile
from profiles.engine.comparing.seen import Seen
from profiles.engine.reading.claims import Reading
from profiles.engine.reading.layout import Matcher
from profiles.engine.reading.phrases import KEY, Inverter
from profiles.engine.reading.places import Place
from profiles.engine.reading.sources import ControlSource, Source

_MOST_READERS = 16
_readers: OrderedDict[int, "Reader"] = OrderedDict()
_readers_lock = Lock()


class Reader:
    def __init__(self, profile: Profile) -> None:
        self.profile, self.item, self.inverter = profile, Place(profile.item), Inverter(profile)
        #: What is remembered is incomplete while it is being worked out.
        self.lock = RLock()
        self.controls = [ControlSource(self.item, name, pattern) for name, pattern in profile.controls.items()]
        self.sources = [
            Source(profile, self.item.inner(name), pattern)
            for name, element in profile.elements.items()
            for pattern in element.writes
        ]
        self.proposed = [place for place in self.item.below() if place.question.proposal]
        self.derived = [place for place in self.proposed if place.is_derived]
        self.indispensable = [place for place in self.item.below() if place.is_indispensable]
        #: By a pattern and the answers that it needs, the fields that it wrote.
        self.composed: dict[Hashable, list[Any]] = {}
        self.read = lru_cache(maxsize=20_000)(self._read)

    @staticmethod
    def of(profile: Profile) -> "Reader":
        with _readers_lock:
            reader = _readers[id(profile)] = _readers.get(id(profile)) or Reader(profile)
            _readers.move_to_end(id(profile))
            if len(_readers) > _MOST_READERS:
                _readers.popitem(last=False)
            return reader

    def only_answered(self, place: Place, key: str) -> bool:
        """A choice that the profile's ladder never proposes, such as an anamorphic picture, contradicts nothing."""
        proposal, group = place.question.proposal, place.parent
        if not (
            proposal
            and group
            and all(found.names[0] in group.question.ladder_by_fact for found in proposal.references())
        ):
            return False
        return not self.inverter.phrase(proposal, key, group, KEY)

    def _read(self, source: Source, field: Seen) -> list[Reading]:
        return Matcher(self.inverter, source, field).readings()

    def readings(self, field: Seen) -> list[tuple[Source, Reading]]:
        """By every pattern, of those that read most of the field. The likeliest first."""
        found = [
            (source, reading)
            for source in self.sources
            if source.pattern.tag.constant in (None, field.tag)
            for reading in self.read(source, field)
        ]
        fewest = min((reading.unread for _, reading in found), default=0)
        return sorted((pair for pair in found if pair[1].unread == fewest), key=lambda pair: pair[1].cost)

"""Whether a record is new, or what it duplicates. The analysis and the storing ask the same judge."""

import json
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import pymarc

from catalog.importing.arrivals import Arrival
from catalog.models import Authority, ImportEntry, Job, Record, RecordKey, SeenKey
from catalog.records import rows
from catalog.search.keys import Ground, control, title_mark
from profiles.messages import Message

Outcome = ImportEntry.Outcome
_GROUNDS = {
    Ground.NUMBER: Message("control number"),
    Ground.SYSTEM_NUMBER: Message("system number (035)"),
    Ground.ISBN: Message("ISBN"),
    Ground.BARCODE: Message("barcode (EAN)"),
    Ground.DEPOSIT: Message("legal deposit number"),
}


@dataclass
class Twin:
    """A record that others are compared with: one in the catalogue, or an earlier one of the file."""

    number: str = ""
    agency: str = ""
    mark: int = 0
    #: Of an imported authority record, its 005. None for a heading that was made here.
    stamp: str | None = None
    position: int = 0
    pk: int | None = None
    title: str = ""
    is_binned: bool = False

    @property
    def name(self) -> Message:
        if self.position:
            return Message("record %(position)s of this file", position=self.position)
        return Message("record %(number)s (%(title)s)", number=self.number, title=self.title[:80])


class Verdict(NamedTuple):
    #: `REPLACED` is for an authority record that takes the place of another.
    outcome: str
    twin: Twin | None = None
    remark: Message | None = None
    #: Of a duplicate: whether it has the twin's own number and title.
    is_version: bool = False


class Judge:
    """Knows what one batch may duplicate. With an `analysis`, that includes the records which it has passed."""

    def __init__(self, batch: Sequence[Arrival], analysis: Job | None = None) -> None:
        self._known: dict[str, list[Twin]] = defaultdict(list)
        #: By key, the records of this batch that were let in.
        self.admitted: list[tuple[str, Twin]] = []
        self._look_up_records([arrival for arrival in batch if arrival.source])
        self._look_up_authorities([arrival.heading.key for arrival in batch if arrival.heading])
        for keys in rows.in_turns({key for arrival in batch for key in _keys(arrival)} if analysis else ()):
            seen = SeenKey.objects.filter(job=analysis, key__in=keys).values_list("pk", "key", "twin")
            for _, key, twin in sorted(seen, key=lambda row: row[0]):
                self._known[key].append(Twin(*twin))

    def verdict(self, arrival: Arrival) -> Verdict:
        if arrival.fault:
            return Verdict(Outcome.FAULTY, remark=arrival.fault)
        return self._on_authority(arrival, arrival.heading.key) if arrival.heading else self._on_record(arrival)

    def admit(self, arrival: Arrival) -> Twin:
        """Have the records that follow compared with this one too."""
        stamp = control(arrival.marc, "005") if arrival.heading else None
        twin = Twin(arrival.number, arrival.agency, arrival.mark, stamp, arrival.position)
        for key in _keys(arrival):
            self._known[key].append(twin)
            self.admitted.append((key, twin))
        return twin

    def store_admitted(self, analysis: Job) -> None:
        seen = [(key, [t.number, t.agency, t.mark, t.stamp, t.position]) for key, t in self.admitted]
        rows.insert(SeenKey, [{"job_id": analysis.pk, "key": key, "twin": twin} for key, twin in seen])

    def _on_record(self, arrival: Arrival) -> Verdict:
        for twin in self._known[arrival.source]:
            if twin.is_binned:
                return Verdict(Outcome.HELD, twin, Message("It is %(other)s, which is in the bin.", other=twin.name))
            return Verdict(Outcome.HELD, twin, Message("It is the same as %(other)s.", other=twin.name))
        mark, agency = arrival.mark, arrival.agency
        matches = [
            (ground, twin)
            for key, ground in arrival.keys.items()
            for twin in self._known[key]
            # An agency that gave two titles a number each knows them for two, as the volumes of a set are.
            if ground == Ground.NUMBER or twin.mark == mark or not agency or twin.agency != agency
        ]
        if not matches:
            return Verdict(Outcome.NEW)
        ground, twin = min(matches, key=lambda match: (match[0], match[1].mark != mark))
        remark = Message("It has the same %(ground)s as %(other)s.", ground=_GROUNDS[ground], other=twin.name)
        return Verdict(Outcome.DUPLICATE, twin, remark, ground == Ground.NUMBER and twin.mark == mark)

    def _on_authority(self, arrival: Arrival, key: str) -> Verdict:
        if not self._known[key]:
            return Verdict(Outcome.NEW)
        twin, own = self._known[key][-1], _twin_of(arrival.marc, True)
        if twin.stamp is None:
            return Verdict(Outcome.REPLACED, twin, Message("It takes the place of a heading that was made here."))
        if own.number and (own.number, own.agency) != (twin.number, twin.agency):
            taken = Message("Another authority record has the heading “%(heading)s”.", heading=arrival.title)
            return Verdict(Outcome.FAULTY, twin, taken)
        if (own.stamp or "") <= twin.stamp:
            return Verdict(Outcome.HELD, twin)
        return Verdict(Outcome.REPLACED, twin, Message("It takes the place of an older version of itself."))

    def _look_up_records(self, batch: list[Arrival]) -> None:
        for sources in rows.in_turns(arrival.source for arrival in batch):
            for source, *columns in Record.objects.filter(source__in=sources).values_list("source", *_NAMING):
                self._known[source].append(_held(*columns))
        # Those that were made here, or edited, and have come back from an export.
        others = [(arrival.number, arrival) for arrival in batch if not self._known[arrival.source]]
        holders = (Record.objects.filter(control_number__in=some) for some in rows.in_turns(dict(others)))
        numbered = {
            row[0]: row[1:]
            for some in holders
            for row in some.values_list("control_number", "revision__marc", *_NAMING)
        }
        for number, arrival in others:
            if number in numbered and numbered[number][0]["fields"] == json.loads(arrival.fields):
                self._known[arrival.source].append(_held(*numbered[number][1:]))
        for keys in rows.in_turns({key for _, arrival in others for key in arrival.keys}):
            found = RecordKey.objects.filter(key__in=keys).order_by("record")
            for key, agency, pk, number, title in found.values_list(
                "key", "agency", "record", "record__control_number", "record__title"
            ):
                self._known[key].append(Twin(number, agency, title_mark(title), pk=pk, title=title))

    def _look_up_authorities(self, keys: list[str]) -> None:
        for authority in Authority.objects.filter(key__in=keys):
            twin = _twin_of(authority.marc_record(), authority.origin == Authority.Origin.IMPORTED)
            twin.pk = authority.pk
            self._known[authority.key].append(twin)


_NAMING = ("pk", "control_number", "title", "deleted_at")


def _held(pk: int, number: str, title: str, deleted_at: object) -> Twin:
    return Twin(number, pk=pk, title=title, is_binned=deleted_at is not None)


def _twin_of(marc: pymarc.Record, stamped: bool) -> Twin:
    return Twin(control(marc, "001"), control(marc, "003"), stamp=control(marc, "005") if stamped else None)


def _keys(arrival: Arrival) -> Iterator[str]:
    """Headings, digests and numbers are written differently, so they can share one table."""
    if arrival.heading:
        yield arrival.heading.key
    elif arrival.source:
        yield from (arrival.source, *arrival.keys)

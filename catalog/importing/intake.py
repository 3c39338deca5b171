"""Storing a batch of arrivals, and saying what became of each."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, field
from hashlib import sha256
from typing import Any

from django.db import models
from django.utils.translation import gettext_lazy as _

from catalog.authorities.batch import Drafted, Wanted, draft_missing, establish_all
from catalog.authorities.file import AuthorityFile
from catalog.importing.arrivals import Arrival
from catalog.importing.filing import Filer
from catalog.importing.judging import Judge, Outcome, Twin, Verdict
from catalog.jobs.stored_messages import to_json
from catalog.models import Authority, Record, User
from catalog.records import rows
from catalog.records.change import Change, changing
from catalog.records.received import Received, store_received, wake_records_naming, wanted_by
from profiles.marc21 import authority as marc21
from profiles.messages import Message

#: Of the things that are done one at a time, as many as keep a transaction short.
MOST_SINGLY = 25
_STORED = (Outcome.NEW, Outcome.REPLACED)


class Duplicates(models.TextChoices):
    """With none of these, another version of a record is refused and any other duplicate is added."""

    SKIP = "skip", _("Skip them, and keep what the catalogue has")
    REPLACE = "replace", _("Replace the catalogue's records, which keep their earlier revisions")
    ADD = "add", _("Add them as separate records")


@dataclass
class Result:
    arrival: Arrival
    outcome: str
    remark: Message | None = None
    #: What it became, or what it duplicates.
    twin: Twin | None = None
    revision: int | None = None
    memo: dict[str, Any] = field(default_factory=dict)

    @property
    def counted_as(self) -> str:
        is_stored = self.outcome in _STORED
        return "authorities" if is_stored and self.arrival.heading else str(self.outcome)

    def entry(self, job: int) -> dict[str, Any]:
        """The fields of its ImportEntry."""
        arrival, pk = self.arrival, self.twin and self.twin.pk
        return {
            "job_id": job,
            "position": arrival.position,
            "outcome": str(self.outcome),
            "title": arrival.title[:200],
            "remark": self.remark and to_json(self.remark),
            "repairs": [to_json(repair) for repair in arrival.repairs] or None,
            "record": None if arrival.heading else pk,
            "authority": pk if arrival.heading else None,
            "revision": self.revision,
            "memo": self.memo or None,
        }


class Intake:
    def __init__(self, author: User | None, template: str | None = None, duplicates: str = "") -> None:
        self.author, self.filer, self.duplicates = author, Filer(template), duplicates
        self._prepared: dict[int, Received] = {}
        self._drafted: dict[str, Drafted] = {}
        self._leaves_out = True

    def prepare(self, batch: Sequence[Arrival]) -> None:
        """The slow part, done before the transaction for those that look as if they will be stored."""
        wanted = [arrival for arrival in batch if arrival.source]
        # Judging them twice is worth it only in a file that has records to leave out.
        if self._leaves_out:
            judge = Judge(batch)
            wanted = [arrival for arrival in wanted if self._decide(arrival, judge.verdict(arrival)).outcome in _STORED]
        self._prepared, self._drafted, self._leaves_out = {}, {}, False
        self._prepared = {arrival.position: self._received(arrival) for arrival in wanted}
        self._drafted = draft_missing(AuthorityFile(), wanted_by([*self._prepared.values()]))

    def take(self, batch: Sequence[Arrival]) -> list[Result]:
        """Store the first of them, and as many more as one short transaction can. Call it again with the rest."""
        with changing(self.author) as change:
            results = self._plan(batch)
            stored = [result for result in results if result.outcome in _STORED]
            self._leaves_out |= len(stored) < len(results)
            _store_authorities(change, [result for result in stored if result.arrival.heading])
            records = [result for result in stored if result.arrival.source]
            self._store_records(change, records)
        # Relations may have added a revision, which undoing must not take for someone's edit.
        if records:
            pks = [result.twin.pk or 0 for result in records if result.twin]
            found = (Record.objects.filter(pk__in=some) for some in rows.in_turns(pks))
            revisions = dict(row for some in found for row in some.values_list("pk", "revision__number"))
            for result, pk in zip(records, pks, strict=True):
                result.revision = revisions[pk]
        return results

    def _plan(self, batch: Sequence[Arrival]) -> list[Result]:
        """It ends before a record whose fate depends on a replacement, or that would replace one not yet stored."""
        judge, results, singly = Judge(batch), list[Result](), 0
        replaced: set[tuple[bool, int]] = set()
        for arrival in batch:
            result = self._decide(arrival, judge.verdict(arrival))
            twin, replaces = result.twin, result.outcome == Outcome.REPLACED
            if twin and ((bool(arrival.heading), twin.pk) in replaced or (replaces and twin.position)):
                break
            if result.outcome == Outcome.NEW:
                result.twin = judge.admit(arrival)
            elif replaces and twin and twin.pk:
                replaced.add((bool(arrival.heading), twin.pk))
                judge.admit(arrival).pk = twin.pk
                singly += bool(arrival.heading)
            results.append(result)
            if singly >= MOST_SINGLY:
                break
        return results

    def _decide(self, arrival: Arrival, verdict: Verdict) -> Result:
        outcome, remark = verdict.outcome, verdict.remark
        if outcome == Outcome.DUPLICATE and self.duplicates != Duplicates.SKIP:
            outcome = Outcome.REPLACED if self.duplicates == Duplicates.REPLACE else Outcome.NEW
            if verdict.is_version and not self.duplicates and verdict.twin:
                outcome = Outcome.FAULTY
                remark = Message(
                    "The catalogue has another version of record %(number)s, which has been kept.",
                    number=verdict.twin.number,
                )
        return Result(arrival, outcome, remark, verdict.twin)

    def _received(self, arrival: Arrival) -> Received:
        prepared, marc = self._prepared.get(arrival.position), arrival.marc
        return prepared or Received(marc, arrival.fields, arrival.source, self.filer.filing_for(marc), arrival.keys)

    def _store_records(self, change: Change, results: list[Result]) -> None:
        batch = [self._received(result.arrival) for result in results]
        twins = [result.twin or Twin() for result in results]
        replaced = Record.objects.with_revision().in_bulk([twin.pk for twin in twins if twin.pk])
        for item, result, twin in zip(batch, results, twins, strict=True):
            if twin.pk:
                item.replaces = record = replaced[twin.pk]
                result.memo = {"revision": record.current.number, "source": record.source}
        store_received(change, batch, self._drafted)
        for item, twin in zip(batch, twins, strict=True):
            twin.pk = item.pk


def digest_of(marc: object) -> str:
    return sha256(json.dumps(marc, sort_keys=True).encode()).hexdigest()[:32]


def _store_authorities(change: Change, results: list[Result]) -> None:
    wanted: dict[str, Wanted] = {}
    for result in results:
        heading, twin = result.arrival.heading, result.twin
        assert heading and twin
        if twin.pk:
            _take_over(change, Authority.objects.get(pk=twin.pk), result)
        else:
            for base in heading.chain:
                wanted.setdefault(base.key, Wanted(base))
            wanted[heading.key] = Wanted(heading, received=result.arrival.marc)
    wake_records_naming(change, establish_all(change.file, wanted, {})[1])
    by_key = {result.arrival.heading.key: result for result in results if result.arrival.heading}
    for key, pk, marc in Authority.objects.filter(key__in=by_key).values_list("key", "pk", "marc"):
        result = by_key[key]
        assert result.twin
        result.twin.pk, result.memo["digest"] = pk, digest_of(marc)


def _take_over(change: Change, authority: Authority, result: Result) -> None:
    """It takes the place of the heading's own record here, and keeps what that one adds."""
    marc, result.memo = result.arrival.marc, {"marc": authority.marc, "origin": authority.origin}
    if authority.origin != Authority.Origin.IMPORTED:
        marc = marc21.completed(marc, (field for field in authority.marc_record().fields if field.tag > "040"))
    authority.origin = Authority.Origin.IMPORTED
    change.file.save(authority, marc, as_received=True)

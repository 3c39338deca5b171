"""Comparing the database with what was acknowledged. Each function gives what is wrong."""

from collections import Counter
from collections.abc import Iterable, Iterator

from django.db import connection
from django.db.models import Count, Max

from benchmarks.reliability.cataloguer import SAVES, Item
from catalog.models import Draft, Record
from catalog.records.summary import title_of
from catalog.search.fulltext import RECORDS
from catalog.search.keys import control
from catalog.search.query import Search
from catalog.search.terms import words_in
from profiles.marc21.text import fold


def lost_saves(items: Iterable[Item]) -> Iterator[str]:
    """A later save than the last one acknowledged may be there too: its reply was cut off."""
    drafts = [title.split() for title in Draft.objects.values_list("title", flat=True)]
    records = [title.split() for title in Record.objects.filter(source="").values_list("title", flat=True)]
    for item in items:
        drafted, finished = ([int(t[2]) for t in titles if item.mark in t] for titles in (drafts, records))
        if item.record and (drafted, finished) != ([], [SAVES]):
            yield f"{item.mark} was finished, and is in {len(finished)} records and {len(drafted)} drafts"
        elif item.saved and (len(held := drafted + finished) != 1 or held[0] < item.saved):
            yield f"{item.mark} was saved {item.saved} times, and the database has {held}"


def not_exactly_once(titles: Iterable[str]) -> Iterator[str]:
    held = Counter(Record.objects.values_list("title", flat=True))
    return (f"“{title}” is there {held[title]} times" for title in titles if held[title] != 1)


def broken_records() -> Iterator[str]:
    """Each is whole, has a number of its own, and is in the index as it now is. The index has nothing else."""
    with connection.cursor() as cursor:
        cursor.execute(f"SELECT rowid, title FROM {RECORDS.name}")
        indexed = dict(cursor.fetchall())
        if connection.vendor == "sqlite":
            cursor.execute("PRAGMA integrity_check")
            yield from (said for (said,) in cursor.fetchall() if said != "ok")
    history = Record.objects.annotate(count=Count("revisions"), last=Max("revisions__number"))
    revisions = {pk: {count, last} for pk, count, last in history.values_list("pk", "count", "last")}
    numbers: Counter[str] = Counter()
    for record in Record.objects.with_revision().iterator():
        if not record.revision or revisions[record.pk] != {record.revision.number}:
            yield f"record {record.pk} lacks a revision, or is not at its last"
            continue
        marc = record.revision.marc_record()
        numbers[control(marc, "001")] += 1
        if (control(marc, "001"), title_of(marc)) != (record.control_number, record.title):
            yield f"record {record.pk} is listed with a number or a title that its MARC lacks"
        if not marc.get_fields("650"):
            yield f"record {record.pk} has lost its subject"
        if words_in(indexed.pop(record.pk, "")) != words_in(fold(record.title)):
            yield f"record {record.pk} is not indexed under its title"
        elif record.pk not in Search(record.title.split()[1], "title").pks():
            yield f"record {record.pk} is not found by its mark"
    yield from (f"record {pk} has no headings" for pk in Record.objects.filter(uses=None).values_list("pk", flat=True))
    yield from (f"the index has a record {pk} that does not exist" for pk in indexed)
    yield from (f"{count} records have the number {number}" for number, count in numbers.items() if count > 1)

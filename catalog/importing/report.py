"""What the pages show of a file: its first records, its counts and its entries."""

import io
from dataclasses import dataclass, replace
from itertools import islice

from django.core.paginator import Page, Paginator
from django.db.models import Q
from django.urls import reverse
from django.utils.translation import gettext as _

from catalog.importing.arrivals import Arrival, arrival_of
from catalog.importing.judging import Outcome
from catalog.importing.parts import PartReader
from catalog.jobs.stored_messages import from_json
from catalog.models import Authority, ImportEntry, ImportFile, Job, Record
from catalog.quality.showing import Shown, shown
from catalog.search.views import PAGE_SIZE
from catalog.serializers.encodings import ENCODINGS
from catalog.serializers.formats import READABLE_FORMATS, Reading, read_file
from catalog.site.language import say
from profiles.checks.record import check_record
from profiles.messages import Message, Problem

PREVIEWED = 3
MOST_FINDINGS = 200
_STORED = Q(outcome__in=[Outcome.NEW, Outcome.REPLACED])
_LISTS = {
    "": Q(outcome__in=[Outcome.FAULTY, Outcome.DUPLICATE, Outcome.LEFT]) | Q(repairs__isnull=False),
    "new": Q(outcome=Outcome.NEW, authority=None),
    "replaced": Q(outcome=Outcome.REPLACED, authority=None),
    "authorities": _STORED & Q(authority__isnull=False),
    "repaired": Q(repairs__isnull=False),
    **{name: Q(outcome=name) for name in ("held", "duplicate", "faulty")},
}


@dataclass(frozen=True)
class Previewed:
    arrival: Arrival
    findings: list[Shown]


class Preview:
    """The first records, read afresh, so that they show while a large file is still being analysed."""

    def __init__(self, file: ImportFile) -> None:
        self.problem: Message | None = None
        try:
            stream = io.BufferedReader(PartReader(file))
            items = list(islice(read_file(stream, file.format or None, file.encoding or None), PREVIEWED))
        except Problem as problem:
            items, self.problem = [], problem.message
        arrivals = [arrival_of(item) for item in items]
        self.records = [Previewed(found, _findings(found)) for found in arrivals]
        #: Its only record, if it has just one and that is bibliographic.
        self.single = arrivals[0].marc if len(arrivals) == 1 and arrivals[0].source else None
        readings = [item for item in items if isinstance(item, Reading)]
        memo = file.analysis.memo if file.analysis else {}
        formats = dict.fromkeys([*(reading.format for reading in readings), *memo.get("formats", [])])
        encodings = dict.fromkeys([*(reading.encoding for reading in readings), *memo.get("encodings", [])])
        self.formats = ", ".join(say(READABLE_FORMATS.get(name)) or name for name in formats)
        self.encodings = ", ".join(say(ENCODINGS.get(name)) or name for name in encodings)


def _findings(arrival: Arrival) -> list[Shown]:
    """Without their fixes, since a record is stored as it came."""
    findings = [] if arrival.fault else check_record(arrival.marc)
    return shown((replace(finding, fix=None) for finding in findings[:MOST_FINDINGS]), arrival.marc)


@dataclass(frozen=True)
class Tally:
    name: str
    label: str
    count: int
    is_listed: bool


def tallies(job: Job, is_stored: bool) -> list[Tally]:
    """The three that matter most are always there."""
    labels = {
        "new": _("Added") if is_stored else _("New ones"),
        "replaced": _("Replaced"),
        "authorities": _("Authority records"),
        "duplicate": _("Duplicates left out") if is_stored else _("Duplicates"),
        "held": _("Already here"),
        "faulty": _("Faulty"),
        "repaired": _("Repaired"),
    }
    counts = job.memo.get("counts", {})
    return [
        Tally(name, label, counts.get(name, 0), name in counts and (is_stored or name not in ("new", "authorities")))
        for name, label in labels.items()
        if name in counts or name in ("new", "duplicate", "faulty")
    ]


@dataclass(frozen=True)
class Line:
    entry: ImportEntry
    remarks: list[Message]
    #: Of what it became or duplicates, while that exists.
    address: str


def lines(job: Job, tally: str, number: str | None) -> tuple["Page[ImportEntry]", list[Line]]:
    """A page of the entries of one tally, or else of those that need attention."""
    entries = ImportEntry.objects.filter(_LISTS.get(tally, _LISTS[""]), job=job).defer("memo").order_by("position")
    page = Paginator(entries, PAGE_SIZE).get_page(number)
    records = set(Record.objects.filter(pk__in=[e.record for e in page]).values_list("pk", flat=True))
    authorities = set(Authority.objects.filter(pk__in=[e.authority for e in page]).values_list("pk", flat=True))

    def address(entry: ImportEntry) -> str:
        if entry.record in records:
            return reverse("record", args=[entry.record])
        return reverse("authority", args=[entry.authority]) if entry.authority in authorities else ""

    return page, [Line(entry, remarks_of(entry), address(entry)) for entry in page]


def remarks_of(entry: ImportEntry) -> list[Message]:
    return [from_json(stored) for stored in (entry.remark, *(entry.repairs or ())) if stored]

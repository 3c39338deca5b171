"""The formats that records leave in: those of MARC, and ISBD text in each record's own layout."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

import pymarc
from django.utils.translation import gettext_lazy as _

from catalog.models import Authority, Record
from catalog.records.summary import title_of
from catalog.serializers.formats import FORMATS, Format, write_records
from catalog.serializers.isbd import isbd_text
from profiles.document.display import Display
from profiles.messages import Message, Problem

FORMAT_LABELS = {
    "mrc": _("MARC 21 for your library system (.mrc)"),
    "xml": _("MARCXML (.xml)"),
    "json": _("MARC-in-JSON (.json)"),
    "mrk": _("MARC as text (.mrk)"),
    "isbd": _("ISBD as text (.txt)"),
}
AUTHORITY_FORMATS = {name: label for name, label in FORMAT_LABELS.items() if name in FORMATS}


@dataclass(frozen=True)
class Outgoing:
    marc: pymarc.Record
    display: Display
    #: How a message names it: by its number in the catalogue or its position in a file.
    name: str


def stored(records: Iterable[Record]) -> Iterator[Outgoing]:
    return (Outgoing(r.current.marc_record(), r.current.profile.display, r.control_number) for r in records)


def established(authorities: Iterable[Authority]) -> Iterator[Outgoing]:
    return (Outgoing(authority.marc_record(), Display(), authority.label) for authority in authorities)


def file_format(name: str) -> Format[Outgoing]:
    if name == "isbd":
        return Format(name, "txt", "text/plain; charset=utf-8", _isbd, separator=b"\n")
    marc = FORMATS[name]
    return Format(
        name, marc.extension, marc.media_type, lambda out: marc.encode(out.marc), marc.head, marc.separator, marc.tail
    )


def write(records: Iterable[Outgoing], format_name: str, skipped: Callable[[Message], None]) -> Iterator[bytes]:
    return write_records(records, file_format(format_name), lambda _at, out, problem: skipped(refusal(out, problem)))


def refusal(record: Outgoing, problem: Problem) -> Message:
    title = title_of(record.marc)[:80]
    return Message("Record %(name)s (%(title)s): %(cause)s", name=record.name, title=title, cause=problem.message)


def _isbd(record: Outgoing) -> bytes:
    return isbd_text(record.marc, record.display).encode()

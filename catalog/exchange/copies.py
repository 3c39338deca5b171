"""The copies of a record, as rows of a form: in a draft they are only text, and they are checked on being stored."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass
from itertools import zip_longest

from django.db import transaction
from django.http import QueryDict

from catalog.exchange.waiting import await_records, chunks
from catalog.models import Copy, Destination, Draft, Library, Record
from catalog.site.requests import row_number
from profiles.marc21.text import clean
from profiles.messages import Message

MAX_BARCODE = 64
MAX_CALL_NUMBER = 255


@dataclass(frozen=True)
class Row:
    #: Of the stored copy that it shows. Left blank, the row removes that copy.
    pk: int | None = None
    call_number: str = ""
    barcode: str = ""

    @property
    def is_blank(self) -> bool:
        return not (self.call_number or self.barcode)


@dataclass(frozen=True)
class Objection:
    #: The row's place, from 0, and the name of its input.
    at: int
    about: str
    message: Message
    other: Record | None = None


def are_asked(record: Record | None) -> bool:
    return Destination.objects.exclude(item_tag="").exists() or bool(record and record.copies.exists())


def rows_of(record: Record | None) -> list[Row]:
    return [Row(copy.pk, copy.call_number, copy.barcode) for copy in record.copies.all()] if record else []


def posted_rows(data: QueryDict) -> list[Row]:
    columns = (data.getlist(name) for name in ("copy", "call_number", "barcode"))
    rows = [
        Row(row_number(pk), clean(call_number), clean(barcode))
        for pk, call_number, barcode in zip_longest(*columns, fillvalue="")
    ]
    while rows and rows[-1] == Row():
        rows.pop()
    return rows


def typed_in(draft: Draft) -> list[Row]:
    """Nothing, unless the cataloguer changed them: finishing then leaves the record's copies alone."""
    return [Row(**row) for row in draft.copies or ()]


def shown_in(draft: Draft) -> list[Row]:
    return rows_of(draft.record) if draft.copies is None else typed_in(draft)


def keep_typed(draft: Draft, data: QueryDict) -> None:
    """Whatever it is, for the caller to save. It puts other pages out of date, as a change of answers does."""
    if "barcode" in data and (rows := posted_rows(data)) != shown_in(draft):
        draft.copies = [asdict(row) for row in rows]
        draft.version += 1
        draft.saved_by_page = data.get("page", "")[:40]


def objections(rows: list[Row], record: Record | None) -> list[Objection]:
    holders = _holders(row.barcode for row in rows)
    shown, seen, found = {row.pk for row in rows}, set(), []
    for at, row in enumerate(rows):
        holder = holders.get(row.barcode)
        if len(row.call_number) > MAX_CALL_NUMBER:
            message = Message("A call number has at most %(limit)s characters.", limit=MAX_CALL_NUMBER)
            found.append(Objection(at, "call_number", message))
        elif len(row.barcode) > MAX_BARCODE:
            message = Message("A barcode has at most %(limit)s characters.", limit=MAX_BARCODE)
            found.append(Objection(at, "barcode", message))
        elif row.barcode in seen:
            message = Message("Barcode %(barcode)s is in this list twice.", barcode=row.barcode)
            found.append(Objection(at, "barcode", message))
        elif holder and (holder.record != record or (holder.pk not in shown and not _repeats(row, holder))):
            found.append(Objection(at, "barcode", _taken(holder), holder.record))
        if row.barcode:
            seen.add(row.barcode)
    return found


def take_turn() -> None:
    """Until the transaction ends, nobody else can take a barcode that has been found free."""
    Library.objects.select_for_update().get()


def are_cleared(draft: Draft) -> bool:
    """Whether those typed in a draft can be stored, in this transaction."""
    if rows := typed_in(draft):
        take_turn()
    return not objections(rows, draft.record)


@transaction.atomic
def store(rows: list[Row], record: Record) -> None:
    """For rows with no objection. A copy that they do not show, such as one a colleague just added, stays."""
    if not rows:
        return
    stored = {copy.pk: copy for copy in record.copies.all()}
    edited = {row.pk: row for row in rows if row.pk in stored and row != _row(stored[row.pk])}
    # Two copies may be swapping their barcodes.
    record.copies.filter(pk__in=edited).update(barcode="")
    for pk, row in edited.items():
        if row.is_blank:
            record.copies.filter(pk=pk).delete()
        else:
            record.copies.filter(pk=pk).update(call_number=row.call_number, barcode=row.barcode)
    unshown = [copy for pk, copy in stored.items() if all(row.pk != pk for row in rows)]
    added = []
    for row in rows:
        if row.pk in stored or row.is_blank:
            continue
        if twin := next((copy for copy in unshown if _repeats(row, copy)), None):
            unshown.remove(twin)
        else:
            added.append(Copy(record=record, call_number=row.call_number, barcode=row.barcode))
    Copy.objects.bulk_create(added)
    for destination in Destination.objects.exclude(item_tag="") if added or edited else ():
        if destination.repeats_items or record.copies.exclude(sent_to=destination).exists():
            await_records(destination, [record.pk])


def _row(copy: Copy) -> Row:
    return Row(copy.pk, copy.call_number, copy.barcode)


def _repeats(row: Row, copy: Copy) -> bool:
    """The same form, sent twice, finds its own new copies already there."""
    return row == Row(None, copy.call_number, copy.barcode)


def _holders(barcodes: Iterable[str]) -> dict[str, Copy]:
    # Saying that it is not blank lets the database use the index of those that are not.
    copies = Copy.objects.filter(barcode__gt="").select_related("record")
    return {copy.barcode: copy for chunk in chunks(filter(None, barcodes)) for copy in copies.filter(barcode__in=chunk)}


def _taken(copy: Copy) -> Message:
    facts = {"barcode": copy.barcode, "number": copy.record.control_number, "title": copy.record.title}
    if copy.record.deleted_at:
        return Message("Barcode %(barcode)s belongs to record %(number)s (%(title)s), which is in the bin.", **facts)
    return Message("Barcode %(barcode)s already belongs to record %(number)s (%(title)s).", **facts)

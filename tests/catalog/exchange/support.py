from django.urls import reverse

from catalog.exchange.batches import make_batch
from catalog.records.storing import revise_record
from tests.catalog.support import records_in

ITEM_FIELD = {
    "item_tag": "952",
    "item_subfields": [
        {"code": "a", "holds": "library", "text": "ZAM"},
        {"code": "o", "holds": "call_number", "text": ""},
        {"code": "p", "holds": "barcode", "text": ""},
    ],
}


def content_of(batch):
    return b"".join(batch.content())


def sent(destination, **options):
    """The records of its next batch."""
    batch = make_batch(destination, None, **options)
    return records_in(content_of(batch)) if batch else []


def titles(records):
    return [marc["245"]["a"] for marc in records]


def retitle(record, title):
    record.refresh_from_db()
    document = record.current.answers_document()
    document.answers["title"] = {"proper": title}
    revise_record(record, document, None)


def copy_inputs(*rows):
    """Each row is a call number and a barcode, after the stored copy that it shows if there is one."""
    rows = [row if len(row) == 3 else (None, *row) for row in rows]
    return {
        "copy": [copy.pk if copy else "" for copy, _, _ in rows],
        "call_number": [row[1] for row in rows],
        "barcode": [row[2] for row in rows],
    }


def save_copies(client, record, *rows):
    return client.post(reverse("sending:copies", args=[record.pk]), copy_inputs(*rows))

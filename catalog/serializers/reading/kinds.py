"""What kind of file this is, from its first bytes, and what kind of MARC."""

import re

from pymarc import Record

from catalog.serializers import iso2709, marcjson, marcxml, mrk
from catalog.serializers.unparsed import texts_of
from profiles.decoding import decode
from profiles.messages import Message, Problem

_SIGNATURES = {"mrc": iso2709.SIGNATURE, "xml": marcxml.SIGNATURE, "json": marcjson.SIGNATURE, "mrk": mrk.SIGNATURE}
# These may hold records, or text like them, that cannot be read in place.
_CONTAINERS = {
    rb"%PDF-": Message("a PDF document"),
    rb"(?s)PK\x03\x04.*?(?:xl/|opendocument\.spreadsheet)": Message("a spreadsheet"),
    rb"(?s)PK\x03\x04.*?(?:word/|opendocument\.text)|\{\\rtf": Message("a word processor's document"),
    rb"\xd0\xcf\x11\xe0": Message("a Word or Excel document"),
    rb"PK[\x03\x05]|\x1f\x8b|BZh\d|\xfd7zXZ|7z\xbc\xaf|Rar!|(?s:.{257})ustar": Message(
        "a compressed file, which must be unpacked first"
    ),
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|(?s:RIFF.{4}WEBP|BM.{4}\0{4})": Message("an image"),
    rb"(?s:.{4})ftyp|RIFF|\x1aE\xdf\xa3|ID3[\x02-\x04]|OggS|fLaC": Message("a video or a sound recording"),
    rb"SQLite format 3|\0\x01\0\0Standard (?:Jet|ACE)": Message("a database"),
}
_TEXTS = {
    rb"(?is).{0,2000}?<(?:!DOCTYPE html|html|body)[\s>]": Message(
        "a web page; copy the text of its MARC view, or download the record itself"
    ),
    rb"(?s).{0,2000}?<(?:\w+:)?(?:searchRetrieveResponse|OAI-PMH)": Message(
        "a catalogue's answer, with none in MARCXML"
    ),
    rb"\s*<[?!A-Za-z]": Message("XML with no MARCXML records in it"),
    rb"\s*(?:\{\s*[\"}]|\[\s*[\[\]{\"])": Message("JSON with no MARC-in-JSON records in it"),
    rb"\s*(?:TY  - |@[A-Za-z]+\s*\{)": Message("a list of citations in RIS or BibTeX"),
    rb"[^\r\n,;\t\0]{0,60}+([,;\t])[^\r\n\0]*+(?:\s*+\Z|[\r\n]++[^\r\n]*\1)": Message("a table, such as a CSV file"),
}
_SAMPLE_BYTES = 50_000
_UNIMARC_CODED_DATA = re.compile(r"[\d ]{8}[a-z|][\da-z |]{12}")
UNIMARC = Message("It is a UNIMARC record. Ask its source for MARC 21, which is what Ficha works with.")


def refuse_container(head: bytes) -> None:
    if kind := _first(_CONTAINERS, head):
        raise _not_marc(kind)


def format_of(head: bytes) -> str | None:
    # The earliest signature wins: a later one may be quoted in a note.
    first, format = len(head), None
    for name, signature in _SIGNATURES.items():
        if first and (match := signature.search(head[: first + 100])) and match.start() < first:
            first, format = match.start(), name
    if format in ("mrc", "json") or not first:
        return format
    from catalog.serializers.reading.tagged import is_tagged

    return "tagged" if is_tagged(decode(head[: min(first, _SAMPLE_BYTES)])) else format


def no_records(head: bytes) -> Problem:
    if kind := _first(_TEXTS, head[:_SAMPLE_BYTES]):
        return _not_marc(kind)
    return Problem(Message("The file holds no records in ISO 2709, MARCXML, MARC-in-JSON, mrk or tagged text."))


def is_unimarc(record: Record) -> bool:
    """It has the same structure and other tags: the title is in 200, and 100 holds coded data."""
    texts = texts_of(record)
    if "\x1e245" in texts.data if texts else "245" in record:
        return False
    coded = any(_UNIMARC_CODED_DATA.match(field.get("a", "")) for field in record.get_fields("100"))
    return coded or ("200" in record and "008" not in record)


def _first(kinds: dict[bytes, Message], head: bytes) -> Message | None:
    return next((kind for start, kind in kinds.items() if re.match(start, head)), None)


def _not_marc(kind: Message) -> Problem:
    return Problem(Message("The file holds no records in MARC: it is %(kind)s.", kind=kind))

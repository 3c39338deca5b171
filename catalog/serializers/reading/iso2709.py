"""Reading ISO 2709. Records are told apart by their terminators, never by the lengths that they state."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import chain, pairwise

from catalog.serializers import wellformed
from catalog.serializers.encodings import MARC8, UTF8
from catalog.serializers.iso2709 import ENTRY_BYTES, FIELD_END, LEADER_BYTES, RECORD_END
from catalog.serializers.marc8 import evidence
from catalog.serializers.reading import decoding, directory, mending, source
from catalog.serializers.reading.leader import is_sound
from catalog.serializers.reading.repairs import Found, Repairs
from catalog.serializers.unparsed import Texts, UnparsedRecord, sound_texts, subfields_in
from profiles.messages import Message, Problem

_AFTER_RECORD = re.compile(rb"\x1d(?P<cut>)")
_RECORD_START = re.compile(rb"\d{5}[a-z][a-z ]{4}22\d{5}[ -~]{3}45[0 e]0\d{12}")
# What editors, transfers and fixed blocks leave between records.
_PADDING = b" \t\r\n\0\x1a\xef\xbb\xbf"


def read(chunks: Iterable[bytes], encoding: str | None) -> Iterator[Found | Problem]:
    for piece in _rejoined(source.split(chunks, _AFTER_RECORD)):
        if isinstance(piece, Problem):
            yield piece
            continue
        for data in _records_in(piece):
            try:
                yield _parse(data, encoding)
            except Problem as problem:
                yield problem


def _rejoined(pieces: Iterable[source.Piece | Problem]) -> Iterator[bytes | Problem]:
    """A terminator astray in a field cuts a record into two that add up to its stated length."""
    short = b""
    for piece in pieces:
        data = b"" if isinstance(piece, Problem) else piece.data
        if short and _has_stated_length(short + data):
            data = short[:-1] + b"\n" + data
        elif short:
            yield short
        short, data = b"", data.lstrip(_PADDING)
        if isinstance(piece, Problem):
            yield piece
        elif data[:5].isdigit() and len(data) < int(data[:5]):
            short = data
        else:
            yield data
    yield short


def _has_stated_length(data: bytes) -> bool:
    return data[:5] == b"%05d" % len(data)


def _records_in(data: bytes) -> list[bytes]:
    """One record, unless some have lost their terminator and run into the next."""
    if not data.rstrip(RECORD_END):
        return []
    if _has_stated_length(data):
        return [data]
    starts = [match.start() for match in _RECORD_START.finditer(data, 1)]
    return [data[start:end] for start, end in pairwise([0, *starts, len(data)])]


def _parse(data: bytes, forced: str | None) -> Found:
    repairs, terminated = Repairs(), data.endswith(RECORD_END)
    if not terminated:
        repairs.note(Message("The record had no terminator."))
        data = data.rstrip(_PADDING) + RECORD_END
    if not _has_stated_length(data):
        data = _restored(data, forced, repairs)
    leader, tags, contents = directory.parts_of(data[:-1], repairs, terminated=terminated)
    if len(leader) == LEADER_BYTES:
        _note_structure(leader, len(tags), repairs)
    declared = UTF8 if leader[9:10] == b"a" else MARC8
    text, encoding = decoding.text_of(FIELD_END.join(contents), forced, repairs, declared)
    if len(texts := text.split("\x1e")) != len(tags):
        raise source.broken("ISO 2709")
    leader_text, references = leader.decode("latin-1"), encoding == MARC8 and "&#" in text
    if not references and is_sound(leader_text) and (sound := _sound(tags, texts)):
        return Found(UnparsedRecord(wellformed.unicode_leader(leader_text), sound), encoding, repairs.messages())
    raw = [
        (tag.decode("latin-1"), field.partition("\x1f")[0], subfields_in(field))
        for tag, field in zip(tags, texts, strict=True)
    ]
    return mending.found(leader_text, raw, encoding, repairs, references=references)


def _sound(tags: list[bytes], texts: list[str]) -> Texts | None:
    """The fields of a record in which mending would find nothing to do, as most are."""
    if not b"".join(tags).isdigit():
        return None
    openings = (b"\x1e" + b" \x1e".join(tags)).decode().split(" ")
    text = "".join(chain.from_iterable(zip(openings, texts, strict=True)))
    if not text.isascii() and decoding.may_be_encoded_twice(text := unicodedata.normalize("NFC", text)):
        return None
    return sound_texts(text)


def _restored(data: bytes, forced: str | None, repairs: Repairs) -> bytes:
    """Undo what was done to the record after its length was counted, where that gives the length back."""
    unbroken = data.translate(None, b"\r\n")
    if unbroken != data and (_has_stated_length(unbroken) or re.match(rb"[^\x1e\r\n]*[\r\n]", data)):
        repairs.note(Message("Line breaks inside the record were removed."))
        data = unbroken
    if _has_stated_length(data):
        return data
    for earlier in () if forced or data.isascii() else decoding.earlier_forms(data):
        # If it was Latin-1, it was converted rightly and only the lengths were forgotten.
        if _has_stated_length(earlier) and (evidence.is_utf8(earlier) or evidence.weight(earlier) > 1):
            repairs.note(Message("The text had been encoded twice, and was restored."))
            return earlier
    repairs.note(
        Message(
            "The leader gives a length of %(stated)s bytes, but the record has %(size)s.",
            stated=int(data[:5]) if data[:5].isdigit() else "?",
            size=len(data),
        )
    )
    return data


def _note_structure(leader: bytes, fields: int, repairs: Repairs) -> None:
    if leader[10:17] != b"22%05d" % (LEADER_BYTES + ENTRY_BYTES * fields + 1) or leader[20:] != b"4500":
        repairs.note(Message("The leader's positions 10-16 or 20-23, which describe the structure, were corrected."))

"""From a record's bytes to its text, in whatever encoding they turn out to be."""

import codecs
import re
from collections.abc import Iterable

from catalog.serializers.encodings import ENCODINGS, MARC8, UTF8, UTF8_TWICE, named
from catalog.serializers.marc8 import decoder, evidence
from catalog.serializers.reading.repairs import Repairs
from profiles.messages import Message

_BETWEEN_PARTS = re.compile(rb"(\x1f[!-~]?|[\x1e\n\r])")
_CODE_PAGES = [name for name in ENCODINGS if name.startswith("cp125")]
# The letters of Spanish and its neighbours, where they can stand, and signs. Statistics do worse on so few letters.
_WESTERN = re.compile(
    r"(?<![À-ÿ])[áéíóúàâêîôûäëïöüñçßÁÉÍÓÚÀÄÖÜÑÇ](?![À-ÿ]{2})|ç[ãõ]|ã[oe]|õe|[íéú]ñ|ñ[áéíóú]|é[eâ]?é|(?<=[a-z])è|ò"
    r"|(?<![A-Za-z])[¿¡£]|[«»“”‘’©®€§ºª°´·•‡¦…–—\xa0]"
)
# DOS has é, í, ó, ú and ñ where Windows has signs, and no letters where Windows has its own.
_DOS_LETTERS = re.compile(rb"[A-Za-z]\x82|[a-z][\xa1-\xa5]|[A-Z][\xa1-\xa4][a-z]")
_WINDOWS_LETTERS = re.compile(rb"[\xe1-\xe8\xea-\xf6]")
_FROM_WINDOWS = {ord(sign): byte for byte in range(0x80, 0xA0) if (sign := bytes([byte]).decode("cp1252", "ignore"))}
_TRAIL = f"[\x80-\xbf{''.join(map(chr, _FROM_WINDOWS))}]"
_SIGN_OF_TWICE = re.compile(f"[ÂÃÅÄÌ]{_TRAIL}|â[€\x80]{_TRAIL}|[ÎÏÐÑ×ØÙ]{_TRAIL}[ÎÏÐÑ×ØÙ]{_TRAIL}")
_ENCODED_TWICE = re.compile(f"[Â-ß]{_TRAIL}|[à-ï]{_TRAIL}{{2}}|[ð-ô]{_TRAIL}{{3}}")
_MOST_LAYERS = 5
_SAMPLE_BYTES = 5_000


def text_of(data: bytes, forced: str | None, repairs: Repairs, declared: str | None = None) -> tuple[str, str]:
    """Give the text and the encoding. What a file `declared` counts only where the bytes allow it."""
    encoding = forced or recognise(data, declared)
    if not forced and encoding == UTF8 and not evidence.is_utf8(data):
        return _mixed(data, repairs), encoding
    if not forced and encoding != (declared or UTF8) and {encoding, declared} != {"latin-1", "cp1252"}:
        repairs.note(
            Message(
                "The text should be in %(declared)s, but is in %(found)s and was read as such.",
                declared=ENCODINGS[declared or UTF8],
                found=ENCODINGS[encoding],
            )
        )
    return _decoded(data, encoding, repairs), encoding


def recognise(data: bytes, declared: str | None) -> str:
    if evidence.is_marc8(data, claimed=declared == MARC8):
        return MARC8
    if data.isascii():
        return declared or UTF8
    if evidence.is_utf8(data) or evidence.is_partly_utf8(data):
        return UTF8
    if declared and declared not in (UTF8, MARC8, "ascii"):
        # What says Latin-1 is often written by Windows.
        return _western(data) if declared == "latin-1" else declared
    return _code_page(data)


def note_if_encoded_twice(text: str, tag: str, repairs: Repairs) -> None:
    """Only noted, since a record may be quoting such text."""
    if _SIGN_OF_TWICE.search(text):
        repairs.note(
            Message(
                "The text seems to be encoded twice, as in “Ã±” for “ñ”. To mend it, choose the encoding %(name)s.",
                name=UTF8_TWICE,
            ),
            tag,
        )


def may_be_encoded_twice(text: str) -> bool:
    # Looking for one character is many times faster than looking for any of several.
    return any(map(text.__contains__, "ÂÃÅÄÌâÎÏÐÑ×ØÙ")) and bool(_SIGN_OF_TWICE.search(text))


def earlier_forms(data: bytes) -> Iterable[bytes]:
    """What these bytes were, each time that a program took them for Latin-1 and saved them as UTF-8."""
    for _ in range(_MOST_LAYERS):
        try:
            data = data.decode().translate(_FROM_WINDOWS).encode("latin-1")
        except UnicodeError:
            return
        yield data


def _mixed(data: bytes, repairs: Repairs) -> str:
    parts = evidence.BETWEEN_TEXTS.split(data)
    foreign = dict.fromkeys(part for part in parts if not (evidence.is_utf8(part) or evidence.UTF8_TRACES.search(part)))
    other = recognise(b"\n".join(foreign), None)
    if foreign:
        repairs.note(Message("Part of the text is in %(found)s, and was read as such.", found=ENCODINGS[other]))
    return "".join(_decoded(part, other if part in foreign else UTF8, repairs) for part in parts)


def _western(data: bytes) -> str:
    return "cp1252" if re.search(rb"[\x80-\x9f]", data) else "latin-1"


def _code_page(data: bytes) -> str:
    sample = b" ".join(part for part in evidence.BETWEEN_TEXTS.split(data) if not part.isascii())[:_SAMPLE_BYTES]
    if _WESTERN.sub("", sample.decode("cp1252", "replace")).isascii():
        return _western(data)
    if _DOS_LETTERS.search(sample) and not _WINDOWS_LETTERS.search(sample):
        return "cp850"
    import chardet  # Loading it takes longer than reading most files.

    guess = named(
        chardet.detect(re.sub(rb"[\0-\x1f]", b" ", sample), include_encodings=_CODE_PAGES)["encoding"] or "ansi"
    )
    return _western(data) if guess == "cp1252" else guess


def _decoded(data: bytes, encoding: str, repairs: Repairs) -> str:
    if encoding == MARC8:
        # Each subfield starts again in the default sets.
        pieces = [decoder.decode(part) for part in (_BETWEEN_PARTS.split(data) if b"\x1b" in data else [data])]
        text, whole = "".join([text for text, _ in pieces]), all(sound for _, sound in pieces)
    else:
        codec = UTF8 if encoding == UTF8_TWICE else encoding
        try:
            text, whole = codecs.decode(data, codec), True
        except UnicodeDecodeError:
            text, whole = codecs.decode(data, codec, "replace"), False
    if not whole:
        repairs.note(
            Message(
                "Some bytes are not valid %(encoding)s. Look for “�” or a stray accent.", encoding=ENCODINGS[encoding]
            )
        )
    for _ in range(_MOST_LAYERS if encoding == UTF8_TWICE else 0):
        text = _ENCODED_TWICE.sub(_once, text)
    return text


def _once(match: re.Match[str]) -> str:
    data = match[0].translate(_FROM_WINDOWS).encode("latin-1")
    return data.decode() if evidence.is_utf8(data) else match[0]

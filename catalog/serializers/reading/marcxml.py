"""Reading MARCXML under any prefix and from any envelope, such as SRU or OAI-PMH."""

import html
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from html.entities import html5

from lxml import etree
from pymarc import Subfield

from catalog.serializers import encodings, limits
from catalog.serializers.reading import decoding, mending, source
from catalog.serializers.reading.repairs import Found, Repairs, shown
from profiles.messages import Message, Problem

_INERT = rb"(?P<skip>!--.*?(?:-->|\Z)|!\[CDATA\[.*?(?:\]\]>|\Z))"
# Cutting at both tags leaves each record alone in its piece, and the envelope in the others.
_RECORD_TAG = re.compile(rb"<(?:%b|/?(?:[\w.-]++:)?record[\s>])" % _INERT, re.DOTALL)
_INERT_TEXT = re.compile(b"<" + _INERT, re.DOTALL)
_RECORD_START = re.compile(rb"<((?:[\w.-]++:)?record)[\s>]")
_MARC_CONTENT = re.compile(rb"<(?:[\w.-]++:)?(?:leader|controlfield|datafield)[\s>]")
# SRU's "string" packing gives each record as the text of an element.
_PACKED = re.compile(rb"<(?:[\w.-]++:)?recordData(?:\s[^<>]*)?>\s*+(?:<!\[CDATA\[(.*?)(?:\]\]>|\Z)|([^<]+))", re.DOTALL)
_ELEMENT = re.compile(rb"<([A-Za-z_][\w.:-]*)")
_DOCTYPE = re.compile(rb"<!DOCTYPE(?!\s+html)", re.IGNORECASE)
_DECLARED_ENCODING = re.compile(rb"""<\?xml[^>]{1,80}encoding\s*=\s*["'](?!utf)([\w.-]+)""", re.IGNORECASE)
_PREFIX = re.compile(r"[<\s](?!xml)([A-Za-z_][\w.-]*+):[A-Za-z_]", re.ASCII)
_UNESCAPED = re.compile(
    r"""(?P<sound><!\[CDATA\[.*?(?:\]\]>|\Z) | &(?:amp|lt|gt|quot|apos);)
    | &(?P<entity>\#[0-9]{1,7}|\#x[0-9A-Fa-f]{1,6}|\w{2,31}); | & | \]\]>
    | <(?![/!?]|[\w.:-]++(?:\s++[\w.:-]++\s*=[^<>]*)?\s*/?>) | [\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]""",
    re.VERBOSE | re.DOTALL,
)
_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def read(chunks: Iterable[bytes], encoding: str | None, *, packed: bool = False) -> Iterator[Found | Problem]:
    declared: str | None = None
    root: bytes | None = None
    # A record's piece waits here for the next one, which must open with its end tag.
    opened: source.Piece | None = None
    last, is_marc = source.Piece(1, b""), False
    for piece in source.split(chunks, _RECORD_TAG):
        if opened:
            closed = isinstance(piece, source.Piece) and piece.data.startswith(b"</")
            yield _parse(opened, encoding, declared) if closed else source.at_line(opened.line, source.broken("XML"))
            opened = None
        if isinstance(piece, Problem):
            yield piece
            continue
        last, markup = piece, _INERT_TEXT.sub(b"", piece.data)
        if root is None:
            declared, root = _prolog(markup, packed=packed)
        if _MARC_CONTENT.search(markup):
            opened, is_marc = piece, True
        elif not packed and (inner := _PACKED.search(piece.data)):
            yield from _unpacked(inner, encoding, declared)
    if opened or (is_marc and root and b"</" + root not in last.data):
        yield source.at_line(last.line, source.broken("XML"))


def _prolog(markup: bytes, *, packed: bool) -> tuple[str | None, bytes]:
    """Give the declared encoding and the name of the root element."""
    if _DOCTYPE.search(markup) and not packed:
        raise Problem(Message("The XML has a DOCTYPE, which MARCXML never needs. Remove it and try again."))
    declared, root = _DECLARED_ENCODING.search(markup), _ELEMENT.search(markup)
    try:
        encoding = encodings.named(declared[1].decode()) if declared else None
    except Problem:
        encoding = None
    return encoding, root[1] if root else b""


def _unpacked(inner: re.Match[bytes], forced: str | None, declared: str | None) -> Iterator[Found | Problem]:
    repairs = Repairs()
    text, encoding = decoding.text_of(inner[1] or inner[2] or b"", forced, repairs, declared)
    for item in read([(text if inner[1] else html.unescape(text)).encode()], encodings.UTF8, packed=True):
        yield item if isinstance(item, Problem) else Found(item.record, encoding, repairs.messages() + item.repairs)


def _parse(piece: source.Piece, forced: str | None, declared: str | None) -> Found | Problem:
    repairs = Repairs()
    try:
        if not (start := _RECORD_START.match(piece.data)):
            raise source.broken("XML")
        limits.check_fields(piece.data.count(b"field tag="))
        text, encoding = decoding.text_of(piece.data, forced, repairs, declared)
        text += f"</{start[1].decode()}>"
        try:
            element = _element(text)
        except etree.XMLSyntaxError:
            repairs.note(Message("Characters that XML does not allow, such as a bare “&”, were mended."))
            element = _element(_UNESCAPED.sub(_escaped, text))
        return _record(element, encoding, repairs)
    except etree.XMLSyntaxError as error:
        return source.at_line(piece.line + (error.lineno or 1) - 1, source.broken("XML"))
    except Problem as problem:
        return source.at_line(piece.line, problem)


def _element(text: str) -> etree._Element:
    parser = etree.XMLParser(resolve_entities=False, remove_comments=True, remove_pis=True)
    with suppress(etree.XMLSyntaxError):
        return etree.fromstring(text.encode(), parser)
    # The envelope declared the prefixes. Only local names matter, so any namespace will do.
    prefixes = "".join(f' xmlns:{prefix}="urn:{prefix}"' for prefix in set(_PREFIX.findall(text)))
    return etree.fromstring(f"<envelope{prefixes}>{text}</envelope>".encode(), parser)[0]


def _escaped(match: re.Match[str]) -> str:
    if match["sound"]:
        return _NOT_XML.sub(" ", match[0])
    entity = match["entity"] or ""
    text = html.unescape(match[0]) if entity.startswith("#") or f"{entity};" in html5 else match[0]
    return html.escape(_NOT_XML.sub(" ", text) or " ")


def _record(element: etree._Element, encoding: str, repairs: Repairs) -> Found:
    leader: str | None = None
    raw: list[mending.RawField] = []
    for child in element:
        name, tag = _name(child), child.get("tag", "")
        if name == "leader" or tag in ("LDR", "000"):
            text = _text(child, "LDR", repairs)
            if leader is not None and name == "leader":
                raise source.broken("XML")
            if leader is not None:
                repairs.note(Message("A second leader, “%(found)s”, was left out.", found=shown(text)))
            leader = text if leader is None else leader
        elif name == "datafield":
            pair = mending.indicators_of((child.get("ind1"), child.get("ind2")), tag, repairs)
            raw.append((tag, pair, _subfields(child, tag, repairs)))
        elif name == "controlfield":
            raw.append(mending.plain_field(tag, _text(child, tag, repairs)))
        elif _holds_fields(child):
            raise source.broken("XML")
        elif text := "".join(map(str, child.itertext())).strip():
            repairs.note(Message("“%(text)s” is not a field, and was left out.", text=shown(f"<{name}> {text}")))
    return mending.found(leader, raw, encoding, repairs)


def _holds_fields(element: etree._Element) -> bool:
    return any(_name(inner) in ("controlfield", "datafield") for inner in element.iter())


def _subfields(field: etree._Element, tag: str, repairs: Repairs) -> list[Subfield]:
    subfields = _loose(field.text)
    for child in field:
        subfields.append(mending.subfield_of(child.get("code", ""), _text(child, tag, repairs), tag, repairs))
        if (tail := child.tail) and not tail.isspace():
            subfields += _loose(tail)
    return subfields


def _loose(text: str | None) -> list[Subfield]:
    return [Subfield("", text.strip())] if text and not text.isspace() else []


def _text(element: etree._Element, tag: str, repairs: Repairs) -> str:
    if not len(element):
        return element.text or ""
    repairs.note(Message("Markup inside the text was removed."), tag)
    return "".join(map(str, element.itertext()))


def _name(element: etree._Element) -> str:
    return element.tag.rpartition("}")[2]

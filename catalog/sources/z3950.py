"""Z39.50: Init, Search and Present over one connection."""

import asyncio
from contextlib import closing
from functools import reduce
from pathlib import Path
from typing import Any

import asn1tools

from catalog.models import CopySource
from catalog.sources import diagnostics
from catalog.sources.ber import BerReader
from catalog.sources.query import Clause
from catalog.sources.reply import MAX_REPLY_BYTES, PAGE, Reply
from profiles.decoding import decode
from profiles.marc21.text import fold
from profiles.messages import Message, Problem

CODEC = asn1tools.compile_string(Path(__file__).with_suffix(".asn").read_text(encoding="utf-8"), "ber")
BIB1_ATTRIBUTES, MARC21 = "1.2.840.10003.3.1", "1.2.840.10003.5.10"
_VERSIONS_1_TO_3, _SEARCH_AND_PRESENT = (b"\xe0", 3), (b"\xc0", 2)
_RESULT_SET, _FULL_RECORD = b"default", b"F"
_USE = "1"
_NOT_Z3950 = Message("What it sent is not a Z39.50 reply. Check its port and its protocol.")

Fields = dict[str, Any]
Tree = tuple[str, Any]


async def search(source: CopySource, clauses: list[Clause], first: int) -> Reply:
    try:
        reader, writer = await asyncio.open_connection(source.address, source.port, happy_eyeballs_delay=0.25)
        with closing(writer):
            session = _Session(BerReader(reader), writer)
            await session.open(source)
            reply = await session.search(source, clauses)
            await session.fetch(reply, first)
            return reply
    except (OSError, EOFError) as error:
        raise Problem(diagnostics.connection_failure(error)) from None


class _Session:
    def __init__(self, reader: BerReader, writer: asyncio.StreamWriter) -> None:
        self.reader, self.writer = reader, writer

    async def open(self, source: CopySource) -> None:
        request: Fields = {
            "versions": _VERSIONS_1_TO_3,
            "services": _SEARCH_AND_PRESENT,
            "messageSize": MAX_REPLY_BYTES,
            "recordSize": MAX_REPLY_BYTES,
            "client": b"Ficha",
        }
        if source.user:
            request["login"] = {"user": source.user.encode(), "password": source.password.encode()}
        if not (await self._ask("init", request))["accepted"]:
            raise Problem(diagnostics.LOGIN)

    async def search(self, source: CopySource, clauses: list[Clause]) -> Reply:
        request = {
            # These three ask for the count alone, with no records.
            "smallSet": 0,
            "largeSet": 1,
            "mediumSet": 0,
            "replace": True,
            "resultSet": _RESULT_SET,
            "databases": [encoded(source.database, source.query_encoding)],
            "query": ("rpn", {"attributeSet": BIB1_ATTRIBUTES, "tree": _tree(source, clauses)}),
        }
        response = await self._ask("search", request)
        troubles = _diagnostics_in(response)
        if not response["succeeded"]:
            raise Problem(troubles[0] if troubles else diagnostics.UNEXPLAINED)
        return Reply(min(max(response["total"], 0), 10**12), troubles=troubles[:1])

    async def fetch(self, reply: Reply, first: int) -> None:
        """A server may send fewer records than were asked for, and the rest when asked again."""
        end = min(first + PAGE, reply.total + 1)
        while first < end:
            request = {"resultSet": _RESULT_SET, "first": first, "count": end - first}
            response = await self._ask("present", request | {"elements": ("named", _FULL_RECORD), "syntax": MARC21})
            for trouble in _diagnostics_in(response):
                reply.note(trouble)
            items = response.get("records", [])[:PAGE]
            for kind, content in (item["content"] for item in items):
                if kind == "diagnostic":
                    reply.note(_diagnostic(content[1]))
                elif "octets" in content:
                    reply.read(content["octets"])
                else:
                    reply.note(diagnostics.NOT_MARC)
            first = first + len(items) if items else end

    async def _ask(self, service: str, request: Fields) -> Fields:
        self.writer.write(CODEC.encode("PDU", (f"{service}Request", request)))
        try:
            kind, response = CODEC.decode("PDU", await self.reader.message())
        # asn1tools lets the last two out for some malformed values.
        except (asn1tools.Error, ValueError, IndexError, TypeError):
            raise Problem(_NOT_Z3950) from None
        if kind == "close":
            raise Problem(diagnostics.with_detail(diagnostics.CUT_OFF, "Z39.50", decode(response.get("detail", b""))))
        if kind != f"{service}Response":
            raise Problem(_NOT_Z3950)
        return dict(response)


def encoded(text: str, encoding: str) -> bytes:
    """A letter that the encoding lacks loses its accent, or else becomes a space."""
    return b"".join(
        letter.encode(encoding, "ignore") or fold(letter).encode(encoding, "ignore") or b" " for letter in text
    )


def _tree(source: CopySource, clauses: list[Clause]) -> Tree:
    def either(clause: Clause) -> Tree:
        # `4` is short for `1=4`, the use attribute.
        pairs = (word.rpartition("=") for word in source.indexes[clause.kind].split())
        attributes = [{"type": int(kind or _USE), "value": int(value)} for kind, _, value in pairs]
        texts = (encoded(term, source.query_encoding) for term in clause.terms)
        return _joined("or", [("leaf", ("term", {"attributes": attributes, "text": text})) for text in texts])

    return _joined("and", [either(clause) for clause in clauses])


def _joined(operator: str, trees: list[Tree]) -> Tree:
    return reduce(lambda left, right: ("branch", {"left": left, "right": right, "operator": (operator, None)}), trees)


def _diagnostics_in(response: Fields) -> list[Message]:
    several = [fields for _, fields in response.get("diagnostics", [])]
    return [_diagnostic(fields) for fields in ([response["diagnostic"]] if "diagnostic" in response else several)]


def _diagnostic(fields: Fields) -> Message:
    if "condition" not in fields:
        return diagnostics.UNEXPLAINED
    return diagnostics.bib1_diagnostic(fields["condition"], decode(fields.get("visible") or fields.get("general", b"")))

"""SRU 1.1, 1.2 and 2.0: one GET, whose reply wraps the records in XML."""

import re

import httpx
from lxml import etree

from catalog.models import CopySource
from catalog.sources import diagnostics
from catalog.sources.query import Clause
from catalog.sources.reply import MAX_REPLY_BYTES, PAGE, Reply, too_large
from profiles.messages import Message, Problem

MAX_REDIRECTS = 3
_SPECIAL_IN_CQL = re.compile(r'[\\"*?^]')
# Loading the certificates takes longer than many searches, and must not count against a source's time.
_TRUSTED = httpx.create_ssl_context()
_HEADERS = {"User-Agent": "Ficha", "Accept-Encoding": "identity"}
_NOT_SRU = Message("What it sent is not an SRU reply. Check its address and its protocol.")
_STATUSES = {
    **dict.fromkeys((401, 403), diagnostics.LOGIN),
    **dict.fromkeys((404, 410), Message("There is nothing at its address. It may have moved.")),
    **dict.fromkeys((429, 500, 502, 503, 504), diagnostics.UNAVAILABLE),
}


async def search(source: CopySource, clauses: list[Clause], first: int) -> Reply:
    parameters = {
        **({} if source.version == "2.0" else {"operation": "searchRetrieve"}),
        "version": source.version,
        "query": cql(clauses, source.indexes),
        "startRecord": str(first),
        "maximumRecords": str(PAGE),
        "recordSchema": source.schema,
    }
    try:
        status, body = await _get(source, httpx.URL(source.address).copy_merge_params(parameters))
    except httpx.RemoteProtocolError as error:
        cut_off = re.search("disconnected|closed", str(error))
        raise Problem(diagnostics.CUT_OFF if cut_off else _NOT_SRU) from None
    except (httpx.DecodingError, httpx.InvalidURL):
        raise Problem(_NOT_SRU) from None
    except httpx.HTTPError as error:
        raise Problem(diagnostics.connection_failure(error)) from None
    # A diagnostic may come with any status, and says more than it.
    if reply := read_reply(body):
        return reply
    if status == httpx.codes.OK:
        raise Problem(_NOT_SRU)
    raise Problem(diagnostics.with_detail(_STATUSES.get(status, _NOT_SRU), f"HTTP {status}"))


def cql(clauses: list[Clause], indexes: dict[str, str]) -> str:
    """An index may name its relation too, as in `dc.title all`."""
    parts = []
    for clause in clauses:
        index, _, relation = indexes[clause.kind].partition(" ")
        terms = (_SPECIAL_IN_CQL.sub(r"\\\g<0>", term) for term in clause.terms)
        either = " or ".join(f'{index} {relation or "="} "{term}"' for term in terms)
        parts.append(f"({either})" if len(clause.terms) > 1 and len(clauses) > 1 else either)
    return " and ".join(parts)


def read_reply(body: bytes) -> Reply | None:
    """None if it is no SRU reply. The envelope is read leniently, so that one bad record costs no other."""
    parser = etree.XMLParser(resolve_entities=False, recover=True)
    try:
        root = etree.fromstring(body.lstrip(), parser)
    except etree.XMLSyntaxError:
        return None
    if root is None or root.getroottree().docinfo.doctype:  # type: ignore[union-attr]
        return None
    reply, count = Reply(), (root.findtext("{*}numberOfRecords") or "").strip()
    for found in root.iter("{*}diagnostic"):
        detail = " ".join(found.findtext(name) or "" for name in ("{*}message", "{*}details"))
        reply.note(diagnostics.sru_diagnostic(found.findtext("{*}uri") or "", detail))
    if not (count or reply.troubles):
        return None
    if root.find(".//{*}recordData//{*}datafield") is not None:
        reply.read(body)
    for data in root.iter("{*}recordData"):
        # Some send each record as escaped text, whatever was asked for.
        if not len(data) and data.text and data.text.strip():
            reply.read(re.sub(r"\A\s*<\?xml[^>]*>", "", data.text).encode())
    reply.total = max(int(count) if re.fullmatch("[0-9]{1,12}", count) else 0, len(reply.records))
    if not reply.records and not reply.troubles and root.find(".//{*}recordData") is not None:
        reply.note(diagnostics.NOT_MARC)
    return reply


async def _get(source: CopySource, url: httpx.URL) -> tuple[int, bytes]:
    login = (source.user, source.password) if source.user else None
    async with httpx.AsyncClient(auth=login, headers=_HEADERS, timeout=None, verify=_TRUSTED) as client:
        for _ in range(MAX_REDIRECTS + 1):
            async with client.stream("GET", url) as response:
                if response.next_request is None:
                    return response.status_code, await _body(response)
            if not _is_same_server(url, target := response.next_request.url):
                raise Problem(
                    Message(
                        "It redirects to %(address)s, which Ficha contacts only if an admin gives that address.",
                        address=str(target.copy_with(query=None))[: diagnostics.MAX_DETAIL],
                    )
                )
            url = target
    raise Problem(Message("It redirects again and again without answering."))


async def _body(response: httpx.Response) -> bytes:
    body = bytearray()
    async for chunk in response.aiter_bytes():
        body += chunk
        if len(body) > MAX_REPLY_BYTES:
            raise too_large()
    return bytes(body)


def _is_same_server(asked: httpx.URL, target: httpx.URL) -> bool:
    """It may also move from HTTP to HTTPS."""
    return asked.host == target.host and (target.scheme, target.port) in ((asked.scheme, asked.port), ("https", None))

import asyncio
import io
import re
import socket
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from html import escape
from unittest.mock import patch

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from catalog.sources import sru, z3950
from catalog.sources.ber import BerReader
from catalog.sources.query import Clause, clauses_of
from catalog.sources.searching import replies
from profiles.messages import Problem
from tests.catalog.sources.servers import LOOPBACK, drip, hang, http, marcxml, source_at, sru_reply

BOTH = pytest.mark.parametrize("protocol", ["sru", "z3950"])
BIB1 = "1.2.840.10003.4.1"


@pytest.fixture(autouse=True)
def nothing_unforeseen(caplog):
    yield
    assert [record for record in caplog.get_records("call") if record.levelname == "ERROR"] == []


def ask(source, text="mar", year="", first=1):
    [(_, reply)] = replies([source], clauses_of(text, year), first)
    return reply


def said(reply):
    return " ".join(map(str, reply.troubles))


def titles(reply):
    return [record["245"]["a"] for record in reply.records]


def pdu(kind, **fields):
    return z3950.CODEC.encode("PDU", (kind, fields))


def welcome(accepted=True):
    bits = (b"\xc0", 2)
    return pdu("initResponse", versions=bits, services=bits, messageSize=9, recordSize=9, accepted=accepted)


def found(total, **more):
    return pdu("searchResponse", total=total, returned=0, next=1, succeeded=not more, **more)


def presented(*items):
    records = [{"content": ("record", {"octets": item}) if isinstance(item, bytes) else item} for item in items]
    return pdu("presentResponse", returned=len(items), next=1, status=0, records=records)


def iso2709(title):
    field = b"00\x1fa" + title + b"\x1e"
    return b"%05dnam  2200037 i 4500245%04d00000\x1e%b\x1d" % (38 + len(field), len(field), field)


@pytest.mark.parametrize(
    ("text", "clauses"),
    [
        ("ISBN 84-376-0494-X", [("isbn", ("9788437604947", "843760494X", "84-376-0494-X"))]),
        ("9791090636071", [("isbn", ("9791090636071", "979-10-90636-07-1"))]),
        ("8420266932587", [("barcode", ("8420266932587",))]),
        ("096297010327", [("barcode", ("0096297010327", "096297010327"))]),
        ("D.L. m-12345-98", [("deposit", ("M 12345-1998",))]),
        (" Cien  años ", [("title", ("Cien años",)), ("year", ("1999",))]),
    ],
)
def test_what_is_typed_is_searched_as_what_it_is(text, clauses):
    assert clauses_of(text, "1999") == [Clause(*clause) for clause in clauses]


@pytest.mark.parametrize(("protocol", "version"), [("z3950", ""), ("sru", "1.1"), ("sru", "1.2"), ("sru", "2.0")])
def test_yaz_gives_its_records_page_by_page(ztest, protocol, version):
    source = source_at(ztest, protocol, version=version)

    one, two = ask(source, "12"), ask(source, "12", first=11)

    assert (said(one), said(two)) == ("", "")
    assert one.total > len(one.records) == 10
    assert len(two.records) == min(one.total - 10, 10)
    assert titles(one)[0] == "How to program a computer"
    assert titles(two) != titles(one)[:2]


def test_yaz_reads_our_login_attributes_and_operators(ztest, ztest_log):
    source = source_at(ztest, "z3950", user="marta", password="secreta")
    source.indexes["title"] = "1=4 4=6"

    assert (said(ask(source, "3 años", "1999")), said(ask(source, "843760494X"))) == ("", "")

    log = ztest_log.read_text()
    assert "Auth idPass marta" in log
    assert re.search(r'@and (@attr [14]=[46] ){2}"3 años" @attr 1=31 1999', log)
    assert "@or @or @attr 1=7 9788437604947 @attr 1=7 843760494X @attr 1=7 84-376-0494-X" in log


def test_yaz_says_that_a_database_is_missing(ztest):
    assert said(ask(source_at(ztest, "z3950", database="Otra"))) == (
        "It does not have the database that was asked for. (Bib-1 109: Otra)"
    )


@given(st.text(st.sampled_from('a "\\*?^()=/ñ'), max_size=12))
def test_a_term_stays_text_in_cql(text):
    query = sru.cql([Clause("title", (text,))], {"title": "dc.title all"})

    quoted = re.fullmatch(r'dc\.title all "((?:[^"\\*?^]|\\.)*)"', query)
    assert re.sub(r"\\(.)", r"\1", quoted[1]) == text


def test_an_sru_request_has_the_settings_of_its_source(mock):
    server = mock(sru_reply())
    source = source_at(server.port, "sru", schema="MARC21-xml", user="a", password="b")
    source.address += "?key=k"

    assert ask(source, "Año & día", "1999").total == 0
    assert server.parameters == {
        "key": "k",
        "operation": "searchRetrieve",
        "version": "1.2",
        "query": 'dc.title = "Año & día" and dc.date = "1999"',
        "startRecord": "1",
        "maximumRecords": "10",
        "recordSchema": "MARC21-xml",
    }
    assert b"Authorization: Basic YTpi" in server.requests[0]


def test_a_source_is_not_asked_by_an_index_that_it_lacks(mock):
    server = mock(sru_reply())
    source = source_at(server.port, "sru", indexes={"title": "ti"})

    assert "no index" in said(ask(source, "M 1-2001"))
    assert server.requests == []
    ask(source, "mar", "1999")
    assert server.parameters["query"] == 'ti = "mar"'


@pytest.mark.parametrize(
    ("name", "total", "count", "title"),
    [("loc", 2525, 10, "15 Louisiana"), ("alma", 3, 3, "The eightfold way"), ("zdb", 8, 8, "Unterwegs mit")],
)
def test_real_sru_replies(mock, shared, name, total, count, title):
    server = mock(http((shared / f"corpus/ordinary/sru-{name}.xml").read_bytes()))

    reply = ask(source_at(server.port, "sru"))

    assert (reply.total, len(reply.records), said(reply)) == (total, count, "")
    assert titles(reply)[0].startswith(title)


def test_sru_records_sent_as_text_are_read(mock):
    server = mock(sru_reply(escape('<?xml version="1.0" encoding="ISO-8859-1"?>' + marcxml("Año"))))

    assert titles(ask(source_at(server.port, "sru"))) == ["Año"]


def test_one_bad_sru_record_costs_no_other(mock):
    refusal = "<diagnostic><uri>info:srw/diagnostic/1/70</uri></diagnostic>"
    server = mock(sru_reply(marcxml("Uno"), marcxml("Dos\x01 &"), refusal, marcxml("Tres")))

    reply = ask(source_at(server.port, "sru"))

    assert (titles(reply)[0], titles(reply)[-1]) == ("Uno", "Tres")
    assert "too large for it to send. (SRU 70)" in said(reply)


DIAGNOSTIC = (
    "<diagnostics><diagnostic><uri>info:srw/diagnostic/1/%s</uri><details>x</details></diagnostic></diagnostics>"
)
NO_SUCH_INDEX = {"set": BIB1, "condition": 114, "general": b"49"}


@pytest.mark.parametrize(
    ("protocol", "answers", "cause"),
    [
        ("sru", [sru_reply(more=DIAGNOSTIC % 16)], "does not know the index"),
        ("sru", [sru_reply(more=DIAGNOSTIC % 999)], "could not do the search. (SRU 999: x)"),
        ("sru", [sru_reply("<dc><title>El mar</title></dc>")], "does not offer its records in MARC 21"),
        ("sru", [http(b"<html><body>Hola</body></html>")], "not an SRU reply"),
        ("sru", [http(b"<!DOCTYPE a><a><numberOfRecords>1</numberOfRecords></a>")], "not an SRU reply"),
        ("sru", [http()], "not an SRU reply"),
        ("sru", [b"\x00\xff rubbish\r\n\r\n"], "not an SRU reply"),
        ("sru", [http(b"plain", headers="Content-Encoding: gzip\r\n")], "not an SRU reply"),
        ("sru", [http(status=401)], "user name and password, or it needs them. (HTTP 401)"),
        ("sru", [http(status=404)], "nothing at its address"),
        ("sru", [http(status=503)], "out of service"),
        ("sru", [http(status=302, headers="Location: /again\r\n")], "again and again"),
        ("sru", [b""], "closed the connection"),
        ("sru", [sru_reply(marcxml("Uno"))[:-50]], "closed the connection"),
        ("sru", [lambda connection: connection.sendall(http(b" " * 5_000_001))], "limit of 5 MB"),
        ("z3950", [welcome(accepted=False)], "user name and password"),
        ("z3950", [welcome(), found(0, diagnostic=NO_SUCH_INDEX)], "kind of search. (Bib-1 114: 49)"),
        ("z3950", [welcome(), found(0, diagnostics=[("usual", NO_SUCH_INDEX)])], "(Bib-1 114: 49)"),
        ("z3950", [welcome(), found(0, setStatus=3)], "could not do the search"),
        ("z3950", [welcome(), found(1), presented(b"El mar / texto")], "record that cannot be used"),
        ("z3950", [welcome(), found(1), presented()], "sent none"),
        ("z3950", [welcome(), pdu("close", reason=1, detail=b"Cerrado")], "(Z39.50: Cerrado)"),
        ("z3950", [welcome(), welcome()], "not a Z39.50 reply"),
        ("z3950", [http(status=400)], "not a Z39.50 reply"),
        ("z3950", [b"\xb5\x03\x04\x01a"], "not a Z39.50 reply"),
        ("z3950", [b"\xb5\x80" * 2000], "not a Z39.50 reply"),
        ("z3950", [b"\xb5\x84\x7f\xff\xff\xff", hang], "limit of 5 MB"),
        ("z3950", [b""], "closed the connection"),
        ("z3950", [welcome()[:-3]], "closed the connection"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_failure_is_said_in_plain_words(mock, protocol, answers, cause):
    reply = ask(source_at(mock(*answers).port, protocol))

    assert reply.failed
    assert cause in said(reply)


@pytest.mark.parametrize(
    ("protocol", "answer"),
    [
        ("sru", hang),
        ("sru", drip(b"HTTP/1.1 200 OK\r\nServer: ")),
        ("sru", drip(b"HTTP/1.1 200 OK\r\n\r\n")),
        ("z3950", hang),
        ("z3950", drip(b"\xb5\x80\x04\x82\x10\x00")),
    ],
)
def test_the_time_limit_is_for_the_whole_search(mock, protocol, answer):
    assert said(ask(source_at(mock(answer).port, protocol, seconds=0.2))) == "It did not answer within 0.2 s."


@BOTH
def test_a_port_on_which_nothing_listens(protocol):
    with socket.socket() as closed:
        closed.bind((LOOPBACK, 0))

        assert "refused the connection" in said(ask(source_at(closed.getsockname()[1], protocol)))


@BOTH
def test_a_name_that_is_not_found(protocol, monkeypatch):
    def look_up(*_arguments, **_options):
        raise socket.gaierror

    monkeypatch.setattr(socket, "getaddrinfo", look_up)
    source = source_at(1, protocol)
    source.address = source.address.replace(LOOPBACK, "catalogue.invalid")

    assert "address was not found" in said(ask(source))


def test_https_to_a_server_that_has_none(mock):
    port = mock(http(), hang).port

    assert "No secure connection" in said(ask(source_at(port, "sru", address=f"https://{LOOPBACK}:{port}/")))


def test_a_redirect_is_followed_only_on_the_same_server(mock):
    def moved(connection):
        is_first = len(server.requests) == 1
        connection.sendall(http(status=301, headers="Location: /new\r\n") if is_first else sru_reply(marcxml("Uno")))

    server = mock(moved)
    assert titles(ask(source_at(server.port, "sru"))) == ["Uno"]

    elsewhere = f"http://{LOOPBACK}:{server.port}/new"
    other = mock(http(status=302, headers=f"Location: {elsewhere}\r\n"))
    assert f"redirects to {elsewhere}," in said(ask(source_at(other.port, "sru")))
    assert len(server.requests) == 2


def test_a_slow_source_holds_up_no_other(mock):
    released = threading.Event()
    slow = mock(lambda connection: released.wait(10) and connection.sendall(sru_reply(marcxml("Lento"))))
    quick = mock(sru_reply(marcxml("Rápido")))

    arriving = replies([source_at(server.port, "sru") for server in (slow, quick)], clauses_of("mar"))

    assert titles(next(arriving)[1]) == ["Rápido"]
    released.set()
    assert titles(next(arriving)[1]) == ["Lento"]


def test_records_come_in_parts_and_in_any_encoding(mock):
    too_large = ("diagnostic", ("usual", {"set": BIB1, "condition": 17}))
    parts = presented(iso2709("Año".encode()), too_large), presented(iso2709(b"A\xe4no"), iso2709(b"A\xf1o"))

    reply = ask(source_at(mock(welcome(), found(4), *parts).port, "z3950"))

    assert titles(reply) == ["Año"] * 3
    assert said(reply) == "A record is too large for it to send. (Bib-1 17)"


def test_unimarc_is_named(mock, shared):
    record = (shared / "corpus/untidy/unimarc-bnf.mrc").read_bytes()

    assert "UNIMARC" in said(ask(source_at(mock(welcome(), found(1), presented(record)).port, "z3950")))


@pytest.mark.parametrize(
    ("encoding", "sent"), [("utf-8", "Año Łódź".encode()), ("latin-1", b"A\xf1o l\xf3dz"), ("ascii", b"Ano lodz")]
)
def test_a_search_is_sent_in_the_encoding_chosen(mock, encoding, sent):
    server = mock(welcome(), found(0))

    ask(source_at(server.port, "z3950", query_encoding=encoding), "Año Łódź")

    assert server.requests[1].endswith(sent)


def in_a_loop(coroutine):
    """In a thread, since the browser tests leave a loop running in this one."""
    with ThreadPoolExecutor(1) as pool:
        return pool.submit(asyncio.run, coroutine).result()


def reader_of(data):
    stream = asyncio.StreamReader()
    stream.feed_data(data)
    stream.feed_eof()
    return BerReader(stream)


def ber(tree, stated):
    if isinstance(tree, bytes):
        return b"\x9f\x2d%c%b" % (len(tree), tree)
    is_stated, members = tree
    content = b"".join(ber(member, stated) for member in members)
    return b"\xa1\x82" + len(content).to_bytes(2) + content if is_stated or stated else b"\xa1\x80" + content + b"\0\0"


@settings(max_examples=50)
@given(st.recursive(st.binary(max_size=4), lambda inner: st.tuples(st.booleans(), st.lists(inner)), max_leaves=10))
def test_a_value_reads_the_same_whichever_lengths_it_states(tree):
    async def both():
        reader = reader_of(ber((False, [tree]), stated=False) + ber((True, [tree]), stated=True))
        return await reader.message(), await reader.message()

    mixed, stated = in_a_loop(both())

    assert mixed == stated


SESSION = welcome() + found(2) + presented(iso2709(b"Uno"), ("diagnostic", ("usual", NO_SUCH_INDEX)))


@settings(max_examples=150)
@given(st.lists(st.tuples(st.integers(0, len(SESSION) - 1), st.integers(0, 255)), min_size=1, max_size=3))
def test_no_damaged_z3950_reply_gives_a_traceback(damage):
    data = bytearray(SESSION)
    for place, byte in damage:
        data[place] = byte

    async def connect(*_address, **_options):
        return reader_of(data).stream, io.BytesIO()

    with patch("asyncio.open_connection", connect), suppress(Problem):
        assert len(in_a_loop(z3950.search(source_at(1, "z3950"), clauses_of("mar"), 1)).records) <= 2


def test_the_clients_libraries_are_not_imported_at_start_up():
    script = (
        "import django, sys; django.setup(); import catalog.site.urls; print({'httpx', 'asn1tools'} & {*sys.modules})"
    )

    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "set()\n"

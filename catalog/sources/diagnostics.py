"""Why a search failed, in plain words."""

import socket
import ssl

from profiles.marc21.text import clean
from profiles.messages import Message

MAX_DETAIL = 200

LOGIN = Message("It did not accept the user name and password, or it needs them.")
UNAVAILABLE = Message("It is out of service for now. Try again later.")
CUT_OFF = Message("It closed the connection before it had answered.")
NOT_MARC = Message("It does not offer its records in MARC 21 with these settings.")
UNEXPLAINED = Message("It could not do the search.")

# Each cause, with its numbers in SRU's list of diagnostics and in Bib-1's.
_CAUSES: list[tuple[Message, tuple[int, ...], tuple[int, ...]]] = [
    (Message("Its own system failed."), (1, 63, 64), (1, 14)),
    (UNAVAILABLE, (2,), (2,)),
    (LOGIN, (3, 68), (236, 1010, 1011, 1012, 1013, 1014)),
    (Message("It does not have the database that was asked for."), (235,), (109, 235)),
    (Message("It does not speak this version of SRU. Another can be chosen in its settings."), (5,), ()),
    (
        Message("It does not know the index that its settings name for this kind of search."),
        (15, 16, 19, 22),
        (113, 114, 116, 117, 118, 119, 120, 121, 122, 123),
    ),
    (Message("It did not understand the search."), (10, 13, 14, 27, 36, 37, 48), (3, 107, 108, 110, 125)),
    (Message("The search is too long for it. Type fewer words."), (12, 23, 38), (5, 6, 11)),
    (Message("It ignores every one of these words. Add a less common one."), (35,), (4,)),
    (Message("The search finds too many records for it. Add more words or the year."), (60,), (12, 31)),
    (NOT_MARC, (66, 67, 71), (25, 227, 238, 239)),
    (Message("A record is too large for it to send."), (70,), (16, 17)),
]
_SRU = {number: cause for cause, numbers, _ in _CAUSES for number in numbers}
_BIB1 = {number: cause for cause, _, numbers in _CAUSES for number in numbers}


def sru_diagnostic(uri: str, detail: str) -> Message:
    number = uri.strip().rpartition("/")[2][:9]
    return with_detail(
        _SRU.get(int(number), UNEXPLAINED) if number.isdecimal() else UNEXPLAINED, f"SRU {number}", detail
    )


def bib1_diagnostic(number: int, detail: str) -> Message:
    return with_detail(_BIB1.get(number, UNEXPLAINED), f"Bib-1 {number % 10**9}", detail)


def with_detail(cause: Message, code: str, detail: str = "") -> Message:
    """The source's own words are kept, for whoever asks that library for help."""
    said = ": ".join(filter(None, (code, clean(detail[:MAX_DETAIL]))))
    return Message("%(cause)s (%(detail)s)", cause=cause, detail=said)


def connection_failure(error: BaseException) -> Message:
    """Libraries wrap the system's error, which is the one that says what happened."""
    cause: BaseException | None = error
    while cause:
        match cause:
            case socket.gaierror():
                return Message("Its address was not found. Check the address and the internet connection.")
            case ssl.SSLError():
                return Message("No secure connection could be made: its certificate is not valid, or it has no HTTPS.")
            case ConnectionRefusedError():
                return Message("It refused the connection. It may be switched off, or the port may be wrong.")
            case ConnectionError() | EOFError():
                return CUT_OFF
            case BaseExceptionGroup():
                cause = cause.exceptions[0]
            case _:
                cause = cause.__cause__ or cause.__context__
    return Message("It cannot be reached. Check the internet connection, and that no firewall blocks its port.")

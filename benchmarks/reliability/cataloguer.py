"""A simulated cataloguer. It posts the pages' own forms over HTTP, and notes what the server has acknowledged."""

import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from itertools import cycle
from typing import Any

import httpx
from django.conf import settings
from lxml import html

STEPS = ("manifestation", "work", "expression", "relations", "review")
TITLE = "title.proper"
#: Everyone uses the same subject, so all contend for its authority record.
ANSWERS = {
    "publication.0.place": "Madrid",
    "publication.0.publisher": "Cátedra",
    "date.year": "2001",
    "extent.0.pages": "120",
    "extent.0.height": "20",
    "subjects.0.name": "Navegación",
    "udc.0.number": "82",
}
SAVES = 3
_CSRF = "x" * 32


class Fault(Exception):
    """The server answered as it never should."""


@dataclass
class Item:
    """One book. Its title is its mark and the number of the save that wrote it."""

    mark: str
    draft: str = ""
    saved: int = 0
    step: int = 0
    #: The record's address, once finishing is acknowledged.
    record: str = ""


@dataclass
class Notes:
    items: list[Item] = field(default_factory=list)
    seconds: list[float] = field(default_factory=list)
    saves: int = 0
    refusals: int = 0


class Cataloguer:
    def __init__(self, name: str, cookies: dict[str, str], servers: list[str]) -> None:
        self.name, self.notes = name, Notes()
        # Each request goes to the next server.
        self._servers = cycle(servers)
        self.client = httpx.Client(
            cookies=cookies | {settings.CSRF_COOKIE_NAME: _CSRF},
            headers={"X-CSRFToken": _CSRF},
            timeout=300,
            trust_env=False,
            verify=False,
        )

    def new_item(self) -> Item:
        self.notes.items.append(Item(f"{self.name}n{len(self.notes.items)}x"))
        return self.notes.items[-1]

    def catalogue(self, item: Item) -> None:
        """From wherever it had got to, so it can be called again after a broken connection."""
        if not item.draft:
            item.draft = _draft_at(self.ask("/drafts/", {"template": "rebeca-book"}, expect=302))
        while STEPS[item.step] != "review":
            address = f"{item.draft}/steps/{STEPS[item.step]}/"
            form = self.form_at(address)
            form |= {name: [text] for name, text in ANSWERS.items() if name in form}
            while TITLE in form and item.saved < SAVES:
                form[TITLE] = [f"Libro {item.mark} {item.saved + 1}"]
                self.save(address, form)
                item.saved += 1
            self.save(address, form | {"do": [f"step:{STEPS[item.step + 1]}"]})
            item.step += 1
        review = self.ask(f"{item.draft}/steps/review/", expect=(200, 302))
        if review.is_redirect:
            # It was finished, and the reply was lost.
            return
        replies = self.at_once(f"{item.draft}/finish/", [_values(review, "contains(@action, '/finish/')")] * 2, 302)
        if not (records := {to for reply in replies if (to := reply.headers["Location"]).startswith("/records/")}):
            raise Fault(f"{item.mark} could not be finished")
        item.record = min(records)

    def add_to_title(self, record: str, word: str) -> None:
        """If a colleague finishes first, begin again from their version."""
        while True:
            draft = _draft_at(self.ask(f"{record}edit/", {}, expect=302))
            form = self.form_at(address := f"{draft}/steps/{STEPS[0]}/")
            self.save(address, form | {TITLE: [f"{form[TITLE][0]} {word}"], "do": ["step:review"]})
            finishing = _values(self.ask(f"{draft}/steps/review/"), "contains(@action, '/finish/')")
            finishing.pop("replace", None)
            if self.ask(f"{draft}/finish/", finishing, expect=302).headers["Location"] == record:
                return
            self.notes.refusals += 1
            self.ask(f"{draft}/discard/", {}, expect=302)

    def race_two_tabs(self) -> None:
        """Of two saves from the same version, one is stored and the other refused."""
        draft = _draft_at(self.ask("/drafts/", {"template": "rebeca-book"}, expect=302))
        address = f"{draft}/steps/{STEPS[0]}/"
        tabs = [self.form_at(address) | {TITLE: [title]} for title in ("Uno", "Otro")]
        replies = self.at_once(address, tabs, (200, 409))
        if [tab[TITLE] for tab, reply in zip(tabs, replies, strict=True) if reply.is_success] != [
            self.form_at(address)[TITLE]
        ]:
            raise Fault(f"two tabs of {draft} were told {[reply.status_code for reply in replies]}")
        self.notes.saves += 1
        self.notes.refusals += 1

    def form_at(self, address: str) -> dict[str, list[str]]:
        return _values(self.ask(address), "@id='wizard'")

    def save(self, address: str, form: dict[str, list[str]]) -> None:
        self.ask(address, form, headers={"HX-Request": "true"})
        self.notes.saves += 1

    def at_once(self, address: str, forms: list[Any], expect: int | tuple[int, ...]) -> list[httpx.Response]:
        with ThreadPoolExecutor(len(forms)) as pool:
            return list(pool.map(lambda form: self.ask(address, form, expect=expect), forms))

    def ask(self, address: str, form: Any = None, expect: int | tuple[int, ...] = 200, **more: Any) -> httpx.Response:
        began, method = time.monotonic(), "GET" if form is None else "POST"
        reply = self.client.request(method, next(self._servers) + address, data=form, **more)
        self.notes.seconds.append(time.monotonic() - began)
        if reply.status_code not in (expect if isinstance(expect, tuple) else (expect,)):
            raise Fault(f"{method} {address} gave {reply.status_code}")
        return reply


def _draft_at(reply: httpx.Response) -> str:
    return reply.headers["Location"].partition("/steps/")[0]


def _values(page: httpx.Response, which: str) -> dict[str, list[str]]:
    document: Any = html.fromstring(page.text)
    values: dict[str, list[str]] = {}
    for name, value in document.xpath(f"//form[{which}]")[0].form_values():
        values.setdefault(name, []).append(value or "")
    return values

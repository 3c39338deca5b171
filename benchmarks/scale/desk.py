"""A cataloguer at a real server, and the CPU time that each of their requests costs."""

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from random import Random
from secrets import token_hex
from typing import Any

import httpx
import pymarc
from django.db import connection

from benchmarks.reliability.cataloguer import Cataloguer
from benchmarks.reliability.installation import installed
from benchmarks.scale.catalogues import Catalogue, seconds_of
from catalog.models import Record

_SAVES = {r"/finish/$": "saving: finishing a record", r"/steps/": "saving: a step"}


@dataclass(frozen=True)
class Sought:
    """A record that both catalogues have, and what someone might type to find it."""

    pk: int
    title: str
    mistyped: str
    two_words: str
    name: str
    subject: str


def sought(count: int, among: int, seed: int) -> list[Sought]:
    """Drawn by record, so that common names and subjects come up as often as they are used."""
    random, found = Random(seed), list[Sought]()
    for pk in random.sample(range(1, among + 1), among):
        marc: pymarc.Record = Record.objects.get(pk=pk).current.marc_record()
        title, name, subject = (
            next((field.get("a") or "" for field in marc.get_fields(*tags)), "").strip(" /:;=,.")
            for tags in (["245"], ["100", "700"], ["650"])
        )
        if name and subject and len(title) > 10:
            at, longest = random.randrange(len(title)), sorted(title.split(), key=len)[-2:]
            found.append(Sought(pk, title, f"{title[:at]}x{title[at + 1 :]}", " ".join(longest), name, subject))
        if len(found) == count:
            break
    return found


class Desk(Cataloguer):
    def __init__(self, cookies: dict[str, str], server: str, processes: list[int]) -> None:
        super().__init__(f"scale{token_hex(4)}", cookies, [server])
        self._processes = processes
        self.seconds: dict[str, list[float]] = defaultdict(list)
        self.duplicates_found = 0

    def work_on(self, item: Sought) -> None:
        record = f"/records/{item.pk}/"
        self.timed("opening: the home page", "/")
        self.timed("opening: a record", record)
        draft = self.ask("/drafts/", {"template": "rebeca-book"}, expect=302).headers["Location"].partition("/steps")[0]
        for letters in (2, 4, 8):
            self.timed("type-ahead: a name", f"{draft}/suggest/agents.0/", q=item.name[:letters])
            self.timed("type-ahead: a subject", f"{draft}/suggest/subjects.0/", q=item.subject[:letters])
        self.ask(f"{draft}/discard/", {}, expect=302)
        for title in (item.title, item.mistyped):
            listed = self.timed("duplicate check: a title", "/start/", q=title).text.partition("duplicates")[2]
            self.duplicates_found += f'"{record}"' in listed.partition("</ul>")[0]
        self.timed("search: a title", "/records/", q=item.title)
        self.timed("search: two words of a title", "/records/", q=item.two_words)
        self.timed("search: a name", "/records/", q=item.name)
        self.timed("search: a subject", "/records/", q=item.subject)

    def timed(self, what: str, address: str, **query: str) -> httpx.Response:
        with self._timing(what):
            return super().ask(address, params=query)

    def ask(self, address: str, form: Any = None, expect: int | tuple[int, ...] = 200, **more: Any) -> httpx.Response:
        with self._timing(next((what for end, what in _SAVES.items() if form and re.search(end, address)), "")):
            return super().ask(address, form, expect, **more)

    def at_once(self, address: str, forms: list[Any], expect: int | tuple[int, ...]) -> list[httpx.Response]:
        """This cataloguer does not double-click."""
        return [self.ask(address, forms[0], expect)]

    @contextmanager
    def _timing(self, what: str) -> Iterator[None]:
        before = seconds_of(self._processes)
        yield
        if what:
            after = seconds_of(self._processes)
            self.seconds[what].append(sum(seconds - before[pid] for pid, seconds in after.items()))


@contextmanager
def desk_at(catalogue: Catalogue, port: int) -> Iterator[Desk]:
    with installed(catalogue.folder, catalogue.url, port) as site:
        cookies, [server] = site.session_of(f"scale{token_hex(4)}"), site.serve(1)
        desk = Desk(cookies, server, processes := site.pids)
        # Each of the server's threads opens its connection, and the profiles are built.
        for _ in range(20):
            desk.ask("/")
        desk.catalogue(desk.new_item())
        if catalogue.url:
            with connection.cursor() as cursor:
                own = "datname = current_database() AND backend_type = 'client backend'"
                cursor.execute(f"SELECT pid FROM pg_stat_activity WHERE {own}")
                processes += [pid for (pid,) in cursor.fetchall()]
        yield desk

"""The three trials. Each gives its figures and its faults."""

import time
from argparse import Namespace
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from random import Random
from statistics import median
from threading import Event

import httpx
from pymarc import Field, Indicators, Subfield
from pymarc import Record as Marc

from benchmarks.reliability.cataloguer import Cataloguer, Fault
from benchmarks.reliability.inspection import broken_records, lost_saves, not_exactly_once
from benchmarks.reliability.installation import Site
from catalog.importing.views import SMALL_BYTES
from catalog.models import Job, Record

Outcome = tuple[str, list[str]]
#: How many cataloguers edit the same record, how many work while the server is killed, and what it imports each time.
SHARING, WORKING, UPLOADED = 4, 3, 300


def crowd(site: Site, given: Namespace) -> Outcome:
    """All make records, finish each with a double click, race two tabs, and add a word to a record that others edit."""
    servers = site.serve(2)
    people = [Cataloguer(f"c{at}", site.session_of(f"c{at}"), servers) for at in range(given.cataloguers)]
    shared = {person: people[at - at % SHARING] for at, person in enumerate(people)}

    def make(person: Cataloguer) -> None:
        for _ in range(given.records):
            person.catalogue(person.new_item())
        person.race_two_tabs()

    def edit(person: Cataloguer) -> None:
        person.add_to_title(shared[person].notes.items[0].record, person.name)

    faults: list[str] = []
    with ThreadPoolExecutor(len(people)) as pool:
        try:
            for work in (make, edit):
                list(pool.map(work, people, timeout=site.deadline - time.monotonic()))
        except (Fault, httpx.TransportError) as fault:
            faults.append(repr(fault))
        finally:
            site.kill()
    items = [item for person in people for item in person.notes.items]
    for person, owner in () if faults else shared.items():
        title = Record.objects.get(pk=int(owner.notes.items[0].record.split("/")[2])).title
        if title.split().count(person.name) != 1:
            faults.append(f"the word of {person.name} is not once in “{title}”")
    seconds = sorted(second for person in people for second in person.notes.seconds)
    figures = (
        f"{len(people)} cataloguers on {len(servers)} server(s), {len(seconds)} requests"
        f" (median {median(seconds):.2f} s, slowest {seconds[-1]:.1f} s), {_acknowledged(people)},"
        f" {sum(person.notes.refusals for person in people)} stale saves refused"
    )
    return figures, [*faults, *lost_saves(items), *broken_records(), *_errors(site)]


def kills(site: Site, given: Namespace) -> Outcome:
    """In each of its lives the server is sent a file, acknowledges a few saves, and is killed."""
    random, is_up, is_over = Random(given.seed), Event(), Event()
    servers = [f"http://127.0.0.1:{site.ports[0]}"]
    uploader, *people = (Cataloguer(f"k{at}", site.session_of(f"k{at}"), servers) for at in range(WORKING + 1))
    faults: list[str] = []
    titles: list[str] = []
    amid_imports = 0

    def work(person: Cataloguer) -> None:
        item = person.new_item()
        while is_up.wait() and not is_over.is_set():
            with suppress(httpx.TransportError):
                person.catalogue(item)
                item = person.new_item()

    def saves() -> int:
        for worker in workers:
            if worker.done():
                worker.result()
        return sum(person.notes.saves for person in people)

    with ThreadPoolExecutor(WORKING) as pool:
        workers = [pool.submit(work, person) for person in people]
        try:
            for life in range(given.kills):
                site.serve(1)
                is_up.set()
                enough = saves() + random.randint(1, 6)
                site.wait_until(lambda: saves() >= enough)  # noqa: B023
                content, sent = _file(f"f{life}", UPLOADED)
                uploader.ask("/import/", {}, files={"file": ("records.mrc", content)})
                titles += sent
                time.sleep(random.expovariate(2))
                is_up.clear()
                site.kill()
                amid_imports += Job.objects.filter(state=Job.State.ACTIVE, leased_until__isnull=False).exists()
                faults += lost_saves(item for person in people for item in person.notes.items)
        finally:
            is_over.set()
            is_up.set()
            site.kill()
    site.serve(1)
    site.wait_until(lambda: not Job.objects.filter(state=Job.State.ACTIVE).exists(), 0.3)
    site.kill()
    figures = (
        f"{given.kills} kills ({amid_imports} with an import begun and unfinished), {_acknowledged(people)},"
        f" {len(titles)} records imported"
    )
    return figures, [*dict.fromkeys(faults), *not_exactly_once(titles), *broken_records(), *_errors(site)]


def killed_import(site: Site, given: Namespace) -> Outcome:
    """The command is killed soon after it has stored something more, and run again."""
    random, path, before = Random(given.seed), site.folder / "records.mrc", Record.objects.count()
    content, titles = _file("i", given.imported)
    path.write_bytes(content)
    stops = []
    for _ in range(given.import_kills):
        held, importing = Record.objects.count(), site.start("import_records", str(path))
        site.wait_until(lambda: Record.objects.count() > held or importing.poll() is not None)  # noqa: B023
        time.sleep(random.uniform(0, 0.1))
        site.kill()
        stops.append(Record.objects.count() - before)
    importing = site.start("import_records", str(path))
    site.wait_until(lambda: importing.poll() is not None)
    faults = [f"the import left with {importing.returncode}"] if importing.returncode else []
    if not any(stop < len(titles) for stop in stops):
        faults.append("the import had ended before it was killed: give it more records")
    figures = f"{len(titles)} records, killed with {', '.join(map(str, stops))} stored"
    return figures, [*faults, *not_exactly_once(titles), *broken_records(), *_errors(site)]


def _file(mark: str, count: int) -> tuple[bytes, list[str]]:
    """Half its records have no number to be known by. It is too large to be imported while its sender waits."""
    titles, records = [f"Importado {mark}r{at}x" for at in range(count)], []
    for at, title in enumerate(titles):
        marc = Marc(leader="00000nam a2200000 i 4500", force_utf8=True)
        if at % 2:
            marc.fields.append(Field("001", data=f"{mark}-{at}"))
        texts = {"100": f"Autor {at % 97}", "245": title, "500": "n" * (SMALL_BYTES // count), "650": f"Tema {at % 31}"}
        for tag, text in texts.items():
            marc.fields.append(Field(tag, Indicators("1", "0"), [Subfield("a", text)]))
        records.append(marc.as_marc())
    return b"".join(records), titles


def _acknowledged(people: list[Cataloguer]) -> str:
    finished = sum(bool(item.record) for person in people for item in person.notes.items)
    return f"{sum(person.notes.saves for person in people)} saves and {finished} new records acknowledged"


def _errors(site: Site) -> list[str]:
    """That the processes have logged since this was last asked."""
    lines = site.errors.read_text().splitlines()
    site.errors.write_text("")
    return [line for line in lines if " ERROR " in line or "Traceback" in line]


BY_NAME = {"crowd": crowd, "kills": kills, "import": killed_import}

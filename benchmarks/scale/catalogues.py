"""The two catalogues on one database, and the CPU time of the processes that work on them."""

import argparse
import json
import os
import shutil
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlsplit

import psycopg

from benchmarks import records
from benchmarks.commands import FICHA, Cost, cost_of
from benchmarks.postgresql import cluster

SIZES = ("small", "large")


@dataclass(frozen=True)
class Catalogue:
    folder: Path
    #: Empty for SQLite.
    url: str = ""
    #: The first process of PostgreSQL.
    postmaster: int = 0

    @property
    def data(self) -> Path:
        """Where `reliability.installation.Site` looks for it."""
        return self.folder / "machine-0"

    def run(self, *arguments: str) -> Cost:
        """The time includes PostgreSQL's, and the memory does not."""
        before = self._database_seconds()
        cost = cost_of([*FICHA, *arguments], FICHA_DATA_DIR=str(self.data), DATABASE_URL=self.url)
        return cost._replace(seconds=cost.seconds + self._database_seconds() - before)

    def _database_seconds(self) -> float:
        if not self.postmaster:
            return 0
        ended = Path(f"/proc/{self.postmaster}/stat").read_text().rpartition(")")[2].split()[13:15]
        living = Path(f"/proc/{self.postmaster}/task/{self.postmaster}/children").read_text().split()
        return sum(map(int, ended)) / os.sysconf("SC_CLK_TCK") + sum(seconds_of(map(int, living)).values())


def seconds_of(pids: Iterable[int]) -> dict[int, float]:
    """Of those that are still running."""
    seconds = {}
    for pid in pids:
        with suppress(OSError):
            # What clock_getcpuclockid gives, which Python does not offer.
            seconds[pid] = time.clock_gettime(~pid << 3 | 2)
    return seconds


@contextmanager
def catalogues(database: str, folder: Path, port: int) -> Iterator[list[Catalogue]]:
    """The small one and the large one. They stay in `folder`."""
    folder.mkdir(parents=True, exist_ok=True)
    if database == "sqlite":
        yield [Catalogue(folder / size) for size in SIZES]
        return
    # A query's time is then all in one process.
    with cluster(port, "-c max_parallel_workers_per_gather=0", folder / "cluster") as server:
        postmaster = int((folder / "cluster" / "data" / "postmaster.pid").read_text().split()[0])
        yield [Catalogue(folder / size, _named(server, size), postmaster) for size in SIZES]


def fill(small: Catalogue, large: Catalogue, given: argparse.Namespace) -> list[Cost]:
    """Gives the cost of importing the small one's records, and then the rest. Once done, it is only looked up."""
    notes, file = large.folder.with_name("imports.json"), large.folder.with_name("records.mrc")
    asked = [given.small, given.large, given.seed, given.short, str(given.models)]
    if notes.exists() and (kept := json.loads(notes.read_text()))["asked"] == asked:
        return [Cost(*cost) for cost in kept["costs"]]
    notes.unlink(missing_ok=True)
    _replace(large, None)
    large.run("export_records", "--to=xml")
    generated, costs = records.generated(given), []
    for count in (given.small, given.large - given.small):
        size = records.write(generated, count, file).stat().st_size
        print(f"Importing {count} records of {size / count:.0f} bytes on average", flush=True)
        costs.append(large.run("import_records", str(file)))
        if len(costs) == 1:
            _replace(small, large)
    file.unlink()
    notes.write_text(json.dumps({"asked": asked, "costs": costs}))
    return costs


def _replace(catalogue: Catalogue, like: Catalogue | None) -> None:
    """With a copy of another, or with nothing."""
    shutil.rmtree(catalogue.folder, ignore_errors=True)
    if like:
        shutil.copytree(like.folder, catalogue.folder)
    if catalogue.url:
        with psycopg.connect(_named(catalogue.url, "postgres"), autocommit=True) as connection:
            name, template = catalogue.folder.name, like.folder.name if like else "template0"
            connection.execute(f"DROP DATABASE IF EXISTS {name}")
            connection.execute(f"CREATE DATABASE {name} TEMPLATE {template}")


def _named(server: str, database: str) -> str:
    return urlsplit(server)._replace(path=f"/{database}").geturl()

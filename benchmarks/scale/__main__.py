"""python -m benchmarks.scale. It leaves with 1 if a bar is missed."""

import argparse
import os
import sys
from collections.abc import Iterator
from contextlib import nullcontext
from pathlib import Path
from statistics import mean, median
from tempfile import TemporaryDirectory

from benchmarks import records
from benchmarks.commands import Cost
from benchmarks.scale.catalogues import Catalogue, catalogues, fill
from catalog.site.starting import start_django

DATABASES = ("sqlite", "postgresql")
MOST_MEGABYTES = 300
#: How many times as long a request may take in the large catalogue, and a record of a file.
MOST_FOR_A_REQUEST, MOST_FOR_A_RECORD = 2, 1.5

#: A line of the report, and whether its bar holds.
Finding = tuple[str, bool]


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description="Compare a catalogue with a larger one, in CPU time and memory.")
    parser.add_argument("--database", choices=DATABASES, action="append", help="by default, both")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="keep the catalogues here, and use them again")
    parser.add_argument("--only", choices=("files", "requests"), help="by default, both are measured")
    for name, default, meaning in (
        ("small", 50_000, "records in the small catalogue"),
        ("large", 500_000, "records in the large one, which begins with the same"),
        ("sought", 40, "records that are opened and looked for"),
        ("port", 0, "the first of two for Ficha; 0 picks free ones"),
        ("postgresql-port", 0, "for a cluster of its own"),
    ):
        parser.add_argument(f"--{name}", type=int, default=default, metavar="N", help=f"{meaning} (%(default)s)")
    records.add_arguments(parser)
    given = parser.parse_args()
    if not 0 < given.sought <= given.small < given.large:
        parser.error("--sought, --small and --large must each be larger than the one before")
    return given


def files(both: list[Catalogue], imports: list[Cost], given: argparse.Namespace) -> Iterator[Finding]:
    """The large import is of the records that the small catalogue lacks."""
    exports = [catalogue.run("export_records", "--to=xml") for catalogue in both]
    for name, costs, count in (("import", imports, given.large - given.small), ("export", exports, given.large)):
        small, large = 1000 * costs[0].seconds / given.small, 1000 * costs[1].seconds / count
        yield f"{name}: {_compared(small, large)} a record", large <= MOST_FOR_A_RECORD * small
        peaks = [cost.megabytes for cost in costs]
        yield f"{name}: {peaks[0]:.0f} MB and {peaks[1]:.0f} MB", max(peaks) < MOST_MEGABYTES


def requests(both: list[Catalogue], given: argparse.Namespace) -> Iterator[Finding]:
    """The two servers take turns at the same requests, so that a busy machine weighs on both."""
    from benchmarks.scale.desk import desk_at, sought

    with desk_at(both[0], given.port) as small, desk_at(both[1], given.port and given.port + 1) as large:
        first, *items = sought(given.sought + 1, given.small, given.seed)
        for desk in (small, large):
            desk.work_on(first)
            desk.seconds.clear()
            desk.duplicates_found = 0
        for at, item in enumerate(items):
            for desk in (small, large):
                desk.work_on(item)
                if at % 4 == 0:
                    desk.catalogue(desk.new_item())
    for what in sorted(small.seconds):
        times = [[1000 * seconds for seconds in desk.seconds[what]] for desk in (small, large)]
        means, medians = [*map(mean, times)], [*map(median, times)]
        line = f"{what}: mean {_compared(*means)}; median {_compared(*medians)}; slowest {max(times[1]):.0f} ms"
        yield line, means[1] <= MOST_FOR_A_REQUEST * means[0]
    found = f"{small.duplicates_found} and {large.duplicates_found} of {2 * len(items)}"
    yield f"duplicate check: found {found} titles, half of them mistyped", True


def _compared(small: float, large: float) -> str:
    return f"{small:.3g} ms and {large:.3g} ms ({large / small:.2f} times)"


def main() -> int:
    given, missed = arguments(), 0
    for name in [name for name in os.environ if name.startswith(("FICHA_", "DATABASE_URL"))]:
        del os.environ[name]
    with nullcontext(given.keep) if given.keep else TemporaryDirectory(prefix="ficha-scale-") as kept:
        (folder := Path(kept).resolve()).mkdir(parents=True, exist_ok=True)
        if not given.keep:
            # PostgreSQL may run as another user.
            folder.chmod(0o711)
        os.environ["FICHA_DATA_DIR"] = str(folder / "settings")
        start_django()
        for database in given.database or DATABASES:
            print(f"{database}: {given.small} and {given.large} records", flush=True)
            with catalogues(database, folder / database, given.postgresql_port) as both:
                imports = fill(both[0], both[1], given)
                for part, findings in (("files", files(both, imports, given)), ("requests", requests(both, given))):
                    for line, holds in findings if given.only in (None, part) else ():
                        print(f"  {line}{'' if holds else '; MISSED'}", flush=True)
                        missed += not holds
    return int(missed > 0)


sys.exit(main())

"""python -m benchmarks.reliability. It works on data of its own, and leaves with 1 if anything went wrong."""

import argparse
import os
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.postgresql import cluster, new_database
from catalog.site.starting import start_django

DATABASES = ("sqlite", "postgresql")
TRIALS = ("crowd", "kills", "import")


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description="Try real servers on 127.0.0.1 under load and under SIGKILL.")
    parser.add_argument("--database", choices=DATABASES, action="append", help="by default, both")
    parser.add_argument("--trial", choices=TRIALS, action="append", help="by default, all")
    for name, default, meaning in (
        ("cataloguers", 20, "who work at once"),
        ("records", 3, "that each of them makes"),
        ("kills", 50, "of the server"),
        ("imported", 5000, "records in the file whose import is killed"),
        ("import-kills", 5, "of that import"),
        ("minutes", 30, "after which a trial fails"),
        ("seed", 1, "for the moments of the kills"),
        ("port", 0, "the first of two for Ficha; 0 picks free ones"),
        ("postgresql-port", 0, "for a new cluster, unless DATABASE_URL names a server to make a database in"),
    ):
        parser.add_argument(f"--{name}", type=int, default=default, metavar="N", help=f"{meaning} (%(default)s)")
    return parser.parse_args()


@contextmanager
def database_url(database: str, server: str, port: int) -> Iterator[str]:
    with ExitStack() as stack:
        if database == "sqlite":
            yield ""
        else:
            yield stack.enter_context(new_database(server or stack.enter_context(cluster(port))))


def main() -> int:
    given, faults = arguments(), 0
    server = os.environ.pop("DATABASE_URL", "")
    for name in [name for name in os.environ if name.startswith("FICHA_")]:
        del os.environ[name]
    with TemporaryDirectory(prefix="ficha-reliability-") as folder:
        os.environ["FICHA_DATA_DIR"] = folder
        start_django()
        from benchmarks.reliability import trials
        from benchmarks.reliability.installation import installed

        for database in given.database or DATABASES:
            with (
                database_url(database, server, given.postgresql_port) as url,
                installed(Path(folder, database), url, given.port) as site,
            ):
                for name in given.trial or TRIALS:
                    began = time.monotonic()
                    site.deadline = began + 60 * given.minutes
                    figures, found = trials.BY_NAME[name](site, given)
                    faults += len(found)
                    print(f"{database}, {name}: {figures}; faults: {len(found)}; {time.monotonic() - began:.0f} s")
                    print("".join(f"  {fault}\n" for fault in found[:20]), end="", flush=True)
    return int(faults > 0)


sys.exit(main())

"""python -m benchmarks.wizard. It works on data of its own, in SQLite, and leaves with 1 if a bar is missed."""

import argparse
import gc
import os
import sys
from tempfile import TemporaryDirectory

from benchmarks.commands import forget_settings
from catalog.site.starting import start_django

ITEMS = ("book", "film", "pack", "analytic")


def main() -> int:
    parser = argparse.ArgumentParser(description="Time the wizard's steps and saves against bare Django pages.")
    parser.add_argument("--item", choices=ITEMS, action="append", help="by default, all; the film is always measured")
    parser.add_argument("--rounds", type=int, default=21, metavar="N", help="of each request (%(default)s)")
    parser.add_argument("--cold-rounds", type=int, default=5, metavar="N", help="of first drawings (%(default)s)")
    given = parser.parse_args()
    forget_settings()
    # As the server does.
    gc.set_threshold(100_000)
    with TemporaryDirectory(prefix="ficha-wizard-") as folder:
        os.environ["FICHA_DATA_DIR"] = folder
        start_django()
        from benchmarks.wizard import trial

        names = [name for name in ITEMS if name in (given.item or ITEMS) or name == trial.FILM]
        measured = trial.measure(names, max(given.rounds, 1), max(given.cold_rounds, 1))
        lines = list(trial.report(*measured))
        print(*lines, sep="\n")
        return int(any(trial.MISSED in line for line in lines))


if __name__ == "__main__":
    sys.exit(main())

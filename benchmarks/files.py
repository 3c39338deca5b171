"""python -m benchmarks.files: converting, validating, importing and exporting one file, against other tools.

It leaves with 1 if a bar is missed.
"""

import argparse
import shutil
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks import records
from benchmarks.commands import FICHA, Cost, cost_of

KOHA = "MARC::Record with MARC::File::XML"
_KOHA_CONVERTING = """
use MARC::File::USMARC;
use MARC::File::XML (BinaryEncoding => 'utf8');
binmode STDOUT, ':utf8';
my $file = MARC::File::USMARC->in($ARGV[0]);
print MARC::File::XML::header();
while (my $record = $file->next) { print MARC::File::XML::record($record) }
print MARC::File::XML::footer();
"""
#: A command, its baseline, and how many times as fast it must be.
BARS = (
    ("ficha convert", KOHA, 4),
    ("ficha convert", "yaz-marcdump", 0),
    ("ficha export_records", KOHA, 5),
    ("ficha validate", "marclint", 1.5),
    ("ficha import_records", KOHA, 0.5),
)


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description="Time Ficha's commands on files, against Koha's libraries and YAZ.")
    parser.add_argument("--records", type=int, default=50_000, metavar="N", help="in the file (%(default)s)")
    parser.add_argument("--rounds", type=int, default=3, metavar="N", help="each runs every tool (%(default)s)")
    records.add_arguments(parser)
    return parser.parse_args()


def one_round(file: Path, count: int, empty: Path) -> Iterator[tuple[str, Cost]]:
    """`empty` is the data folder of a new installation. Every tool writes to a file."""
    output, data = file.with_name("output"), file.with_name("data")
    shutil.copytree(empty, data)

    def converting(command: list[str]) -> Cost:
        cost = cost_of(command, output, FICHA_DATA_DIR=str(data))
        if (written := records_in_xml(output)) != count:
            sys.exit(f"{written} of {count} records were written by {' '.join(command)}")
        return cost

    yield "ficha import_records", cost_of([*FICHA, "import_records", str(file)], FICHA_DATA_DIR=str(data))
    yield "ficha export_records", converting([*FICHA, "export_records", "--to=xml"])
    yield KOHA, converting(["perl", "-e", _KOHA_CONVERTING, str(file)])
    yield "ficha convert", converting([*FICHA, "convert", str(file), "--to=xml"])
    yield "yaz-marcdump", converting(["yaz-marcdump", "-o", "marcxml", str(file)])
    yield "ficha validate", cost_of([*FICHA, "validate", str(file)], output, worst_status=1)
    yield "marclint", cost_of(["marclint", str(file)], output)
    shutil.rmtree(data)


def records_in_xml(path: Path) -> int:
    with path.open("rb") as file:
        return sum(line.count(b"</record>") for line in file)


def main() -> int:
    given, costs, missed = arguments(), defaultdict(list), 0
    if not all(map(shutil.which, ("perl", "marclint", "yaz-marcdump"))):
        sys.exit("The baselines are missing. On Debian: apt-get install libmarc-xml-perl libmarc-lint-perl yaz")
    with TemporaryDirectory(prefix="ficha-files-") as folder:
        file, empty = (
            records.write(records.generated(given), given.records, Path(folder, "in.mrc")),
            Path(folder, "new"),
        )
        print(f"{given.records} records of {file.stat().st_size / given.records:.0f} bytes on average", flush=True)
        cost_of([*FICHA, "export_records", "--to=xml"], FICHA_DATA_DIR=str(empty))
        for _ in range(given.rounds):
            for name, cost in one_round(file, given.records, empty):
                costs[name].append(cost)
    for name, own in costs.items():
        rate, peak = given.records / median(cost.seconds for cost in own), max(cost.megabytes for cost in own)
        print(f"{name:34} {rate:6.0f} records a second of CPU time, {peak:3.0f} MB")
    for name, baseline, bar in BARS:
        ratios = [theirs.seconds / ours.seconds for ours, theirs in zip(costs[name], costs[baseline], strict=True)]
        missed += (is_missed := median(ratios) < bar)
        verdict = f"; the bar of {bar} {'is MISSED' if is_missed else 'holds'}" if bar else ""
        print(f"{name}: {median(ratios):.2f} times {baseline} ({min(ratios):.2f} to {max(ratios):.2f}){verdict}")
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main())

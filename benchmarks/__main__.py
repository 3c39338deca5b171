"""python -m benchmarks [NAME...]: each benchmark in turn, as it comes. It leaves with 1 if any misses a bar."""

import argparse
import subprocess
import sys

#: The quickest first.
NAMES = ("wizard", "files", "keystrokes", "reliability", "scale")

parser = argparse.ArgumentParser(epilog="For the options of one: python -m benchmarks.NAME --help")
parser.add_argument("names", nargs="*", metavar="NAME", help=f"of: {', '.join(NAMES)}; by default, all")
names = parser.parse_args().names or NAMES
if unknown := [name for name in names if name not in NAMES]:
    parser.error(f"there is no benchmark named {unknown[0]}")

failed = []
for name in names:
    print(f"\n== {name}", flush=True)
    if subprocess.run([sys.executable, "-m", f"benchmarks.{name}"], check=False).returncode:
        failed.append(name)
sys.exit(f"\nMissed or failed: {', '.join(failed)}" if failed else 0)

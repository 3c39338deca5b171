"""A small count of each trial that `python -m benchmarks.reliability` runs in full."""

import os
import subprocess
import sys

import pytest

from tests.catalog.management.processes import ROOT

FEW = ["--cataloguers=4", "--records=1", "--kills=2", "--imported=600", "--import-kills=1", "--minutes=5"]


@pytest.mark.long
def test_nothing_is_lost_in_a_crowd_or_a_kill(server):
    command = [sys.executable, "-m", "benchmarks.reliability", "--database", "postgresql" if server else "sqlite", *FEW]

    done = subprocess.run(command, cwd=ROOT, env=os.environ | {"DATABASE_URL": server}, capture_output=True, text=True)

    assert (done.returncode, done.stdout.count("faults: 0")) == (0, 3), done.stdout + done.stderr

"""Running a command, and what it cost."""

import os
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

FICHA = [sys.executable, str(Path(__file__).resolve().parents[1] / "manage.py")]
# With the last, every run would compile Python's sources, which an installed Ficha never does.
_NOT_PASSED_ON = ("FICHA_", "DATABASE_URL", "PYTHONDONTWRITEBYTECODE")
# A child is charged with the memory that its parent had, so the command is started by a small one.
_LAUNCHER = """
import os, sys
quiet = [(os.POSIX_SPAWN_OPEN, 1, sys.argv[1], os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o600)]
_, status, used = os.wait4(os.posix_spawnp(sys.argv[2], sys.argv[2:], os.environ, file_actions=quiet), 0)
print(os.waitstatus_to_exitcode(status), used.ru_utime + used.ru_stime, used.ru_maxrss)
"""


class Cost(NamedTuple):
    #: Of CPU time, with start-up.
    seconds: float
    #: Resident, at its peak.
    megabytes: float


def forget_settings() -> None:
    """So that a benchmark in this process never reaches the data of a real installation."""
    for name in [name for name in os.environ if name.startswith("FICHA_") or name == "DATABASE_URL"]:
        del os.environ[name]


def cost_of(command: list[str], output: Path | str = os.devnull, worst_status: int = 0, **environment: str) -> Cost:
    """`output` takes its standard output. Ends the benchmark if the command fails."""
    own = {name: value for name, value in os.environ.items() if not name.startswith(_NOT_PASSED_ON)}
    launch = [sys.executable, "-S", "-c", _LAUNCHER, str(output), *command]
    done = subprocess.run(launch, env=own | environment, capture_output=True, text=True, errors="replace", check=False)
    status, seconds, peak = map(float, done.stdout.split() or (-1, 0, 0))
    if not 0 <= status <= worst_status:
        sys.exit(f"This failed: {' '.join(command)}\n{done.stderr[-2000:]}")
    return Cost(seconds, peak * (1 if sys.platform == "darwin" else 1024) / 1e6)

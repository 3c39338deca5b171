"""The threads that run jobs beside the server."""

import logging
import sys
from threading import Thread

from django.db import Error, connection

from catalog.jobs import running

# With two, a short job need not wait for a long one.
THREADS = 2
POLL_SECONDS = 2
# A request gives up the interpreter at each query, and waits this long to get it back from a busy worker.
SWITCH_SECONDS = 0.0005

logger = logging.getLogger(__name__)
_threads: list[Thread] = []


def start_workers() -> None:
    """They need no warning to stop: a batch that is cut short is rolled back and done again."""
    sys.setswitchinterval(SWITCH_SECONDS)
    for number in range(THREADS):
        _threads.append(Thread(target=_work, name=f"jobs-{number}", daemon=True))
        _threads[-1].start()


def is_running() -> bool:
    return bool(_threads) and all(thread.is_alive() for thread in _threads)


def _work() -> None:
    while True:
        try:
            while running.run_next():
                pass
        except Error as error:
            logger.error("Background jobs cannot use the database: %s", error)
            connection.close()
        running.work_waiting.wait(POLL_SECONDS)
        running.work_waiting.clear()

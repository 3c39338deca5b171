"""A library of the trial's own, and the processes that work on it."""

import os
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import httpx
from django.conf import settings
from django.db import DEFAULT_DB_ALIAS, connections
from django.db.utils import ConnectionHandler
from django.test import Client

from benchmarks.commands import FICHA
from benchmarks.postgresql import free_port
from catalog.database.configuration import configured
from catalog.models import Library, Role, User
from catalog.site.installation import prepare


class Site:
    def __init__(self, folder: Path, url: str, port: int) -> None:
        self.folder, self.url = folder, url
        #: SQLite is for one server.
        self.ports = [port + at if port else free_port() for at in range(2 if url else 1)]
        self.deadline = float("inf")
        self.errors = folder / "errors"
        self._processes: list[subprocess.Popen[bytes]] = []

    @property
    def pids(self) -> list[int]:
        return [process.pid for process in self._processes]

    def start(self, *arguments: str, machine: int = 0) -> "subprocess.Popen[bytes]":
        """Each machine has a data folder of its own, so two share nothing but the database."""
        own = {"FICHA_DATA_DIR": str(self.folder / f"machine-{machine}"), "DATABASE_URL": self.url}
        with self.errors.open("ab") as errors:
            command = [*FICHA, *arguments]
            process = subprocess.Popen(command, env=os.environ | own, stdout=subprocess.DEVNULL, stderr=errors)
        self._processes.append(process)
        return process

    def serve(self, count: int) -> list[str]:
        """Gives the servers' addresses once they are healthy."""
        ports = self.ports[:count]
        servers = [self.start("serve", "--no-browser", f"--port={port}", machine=at) for at, port in enumerate(ports)]
        addresses = [f"http://127.0.0.1:{port}" for port in ports]
        with httpx.Client(trust_env=False, verify=False) as client:

            def is_ready() -> bool:
                if any(server.poll() is not None for server in servers):
                    raise RuntimeError(f"A server stopped: {self.errors.read_text()}")
                with suppress(httpx.TransportError):
                    return all(client.get(f"{address}/health/").is_success for address in addresses)
                return False

            self.wait_until(is_ready, 0.1)
        return addresses

    def kill(self) -> None:
        """With SIGKILL."""
        while self._processes:
            process = self._processes.pop()
            process.kill()
            process.wait()

    def wait_until(self, condition: Callable[[], bool], pause: float = 0.02) -> None:
        while not condition():
            if time.monotonic() > self.deadline:
                raise TimeoutError("The trial has used up its time.")
            time.sleep(pause)

    def session_of(self, name: str) -> dict[str, str]:
        """The cookies of a new cataloguer who has signed in."""
        client = Client()
        client.force_login(User.objects.create_user(name, role=Role.CATALOGUER))
        return {name: cookie.value for name, cookie in client.cookies.items()}


@contextmanager
def installed(folder: Path, url: str, port: int) -> Iterator[Site]:
    """Meanwhile this thread's queries go to its database."""
    settings.DATA_DIR = folder / "machine-0"
    settings.DATA_DIR.mkdir(parents=True, exist_ok=True)
    os.environ["DATABASE_URL"] = url
    handler = ConnectionHandler({DEFAULT_DB_ALIAS: configured(settings.DATA_DIR)})
    connections[DEFAULT_DB_ALIAS] = handler.create_connection(DEFAULT_DB_ALIAS)
    site = Site(folder, url, port)
    try:
        prepare()
        Library.objects.get_or_create(name="Trial", defaults={"agency": "XX-T", "profiles": ["rebeca"]})
        yield site
    finally:
        site.kill()
        connections[DEFAULT_DB_ALIAS].close()

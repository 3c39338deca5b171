"""A PostgreSQL cluster that lasts for one command: python -m benchmarks.postgresql [--port N] COMMAND..."""

import argparse
import os
import secrets
import shutil
import socket
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import urlsplit

import psycopg

NOT_DURABLE = "-c fsync=off -c synchronous_commit=off -c full_page_writes=off"


@contextmanager
def cluster(port: int = 0, options: str = "", kept_in: Path | None = None) -> Iterator[str]:
    """Gives its URL. PostgreSQL will not run as root, so root lends it to the user `postgres`."""
    programs, port = _programs(), port or free_port()
    user = "postgres" if os.geteuid() == 0 else None
    with nullcontext(kept_in) if kept_in else TemporaryDirectory(prefix="ficha-postgresql-") as folder:

        def run(program: str, *arguments: str) -> None:
            command = [str(programs / program), "-D", "data", *arguments]
            subprocess.run(command, cwd=folder, user=user, group=user, check=True, stdout=subprocess.DEVNULL)

        if not (password := Path(folder, "password")).exists():
            password.parent.mkdir(mode=0o700, exist_ok=True)
            password.write_text(secrets.token_hex(16))
            if user:
                for path in (folder, password):
                    shutil.chown(path, user)
            run("initdb", "-U", "ficha", "--pwfile=password", "--auth=md5", "-E", "UTF8", "--no-locale", "--no-sync")
        listening = f"-p {port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= {options}"
        run("pg_ctl", "--log=log", "-o", listening, "start")
        try:
            yield f"postgres://ficha:{password.read_text()}@127.0.0.1:{port}/postgres"
        finally:
            run("pg_ctl", "--timeout=600", f"--mode={'fast' if kept_in else 'immediate'}", "stop")


@contextmanager
def new_database(server: str, like: str = "") -> Iterator[str]:
    """The URL of a database of its own beside the one at `server`: empty, or a copy of the one at `like`."""
    name = f"ficha_trial_{secrets.token_hex(6)}"
    with psycopg.connect(server, autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name} TEMPLATE {urlsplit(like).path[1:] or 'template0'}")
        try:
            yield urlsplit(server)._replace(path=f"/{name}").geturl()
        finally:
            connection.execute(f"DROP DATABASE {name} WITH (FORCE)")


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return int(listener.getsockname()[1])


def _programs() -> Path:
    """Debian keeps them off the PATH."""
    found = shutil.which("initdb") or max(Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None)
    if not found:
        sys.exit("PostgreSQL is not installed: there is no initdb. On Debian: apt-get install postgresql")
    return Path(found).resolve().parent


def main() -> int:
    parser = argparse.ArgumentParser(description="Run a command with DATABASE_URL naming a new cluster, fsync off.")
    parser.add_argument("--port", type=int, default=0, help="by default, a free one")
    parser.add_argument("command", nargs=argparse.REMAINDER)
    given = parser.parse_args()
    with cluster(given.port, NOT_DURABLE) as url:
        return subprocess.run(given.command, env=os.environ | {"DATABASE_URL": url}, check=False).returncode


if __name__ == "__main__":
    sys.exit(main())

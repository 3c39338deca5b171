import io
import sys
from typing import NamedTuple

import pytest
from django.core.management import execute_from_command_line


class Result(NamedTuple):
    status: int
    out: bytes
    err: str


@pytest.fixture
def ficha(installed, capsysbinary, monkeypatch, tmp_path):
    """Run a command in English, in this process, on the test's database."""
    monkeypatch.setenv("LANGUAGE", "en")
    monkeypatch.chdir(tmp_path)
    # A command closes its connections, and the test's transaction would go with them.
    monkeypatch.setattr("django.db.connections.close_all", lambda: None)

    def run(*args, stdin=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        status = 0
        try:
            execute_from_command_line(["ficha", *map(str, args)])
        except SystemExit as leaving:
            status = leaving.code
        out, err = capsysbinary.readouterr()
        return Result(status, out, err.decode())

    return run

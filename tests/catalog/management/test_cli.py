"""What only a real process shows: its streams, its environment and how it leaves."""

import subprocess
from importlib.metadata import version

import pytest

from tests.catalog.management.processes import FICHA, run
from tests.catalog.serializers.support import titled, write
from tests.catalog.support import example_path, records_in


def assert_refused(result, named):
    assert (result.returncode, result.stdout) == (2, b"")
    assert named in result.stderr.decode() and b"Traceback" not in result.stderr


def test_records_pass_through_a_pipe_whatever_the_consoles_encoding(data_folder, monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "ascii")

    result = run("compose", "-", "--to", "mrc", input=example_path("udg-2-traduccion").read_bytes())

    assert (result.returncode, result.stderr) == (0, b"")
    assert [marc["250"]["a"] for marc in records_in(result.stdout)] == ["Primera edición en español"]


def test_a_reader_that_leaves_early_is_no_error(data_folder, tmp_path):
    (tmp_path / "many").write_bytes(write(titled(*["a" * 5000] * 200), "mrc"))
    arguments = [*FICHA, "convert", tmp_path / "many", "--to", "mrk"]

    with subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.read(4) == b"=LDR"
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


def test_an_unknown_command_suggests_the_right_one(data_folder):
    assert_refused(run("compse"), "compose")


def test_a_damaged_database_is_explained(tmp_path, monkeypatch):
    monkeypatch.setenv("FICHA_DATA_DIR", str(tmp_path))
    monkeypatch.setenv("LANGUAGE", "en")
    (tmp_path / "ficha.sqlite3").write_bytes(b"not a database" * 100)

    assert_refused(run("export_records", "--to", "mrk"), "database")


def test_a_data_folder_that_is_a_file_is_explained(tmp_path, monkeypatch):
    (tmp_path / "taken").touch()
    monkeypatch.setenv("FICHA_DATA_DIR", str(tmp_path / "taken"))

    assert_refused(run("export_records", "--to", "mrk"), "taken")


@pytest.mark.parametrize("zone", ["Madrid", "Europe"])
def test_an_unknown_time_zone_is_explained(monkeypatch, zone):
    monkeypatch.setenv("FICHA_TIME_ZONE", zone)

    assert_refused(run("export_records", "--to", "mrk"), "Europe/Madrid")


def test_the_version_is_fichas_own():
    assert run("--version", text=True).stdout == f"Ficha {version('ficha')}\n"


def test_converting_needs_neither_django_nor_the_data_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("FICHA_DATA_DIR", str(tmp_path / "data"))
    monkeypatch.setenv("PYTHONPROFILEIMPORTTIME", "1")

    result = run("convert", "-", "--to", "xml", input=write(titled("Uno"), "mrc"))

    assert (result.returncode, b">Uno</subfield>" in result.stdout) == (0, True)
    assert b"pymarc" in result.stderr and b"django" not in result.stderr
    assert not (tmp_path / "data").exists()

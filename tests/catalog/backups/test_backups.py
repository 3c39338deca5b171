import gzip
import io
import json
import random
import threading
from pathlib import Path

import pytest
from django.apps import apps
from django.db import connection

from catalog.backups import archive, taking
from catalog.backups.restoring import restore
from catalog.models import Draft, ImportFile, ImportPart, Library, Record, User
from catalog.search.query import Search
from profiles.messages import Problem
from tests.catalog.management.conftest import ficha  # noqa: F401
from tests.catalog.support import book, browser_of


def everything():
    models = [model for model in apps.get_models(include_auto_created=True) if model.__name__ != "Session"]
    return {model._meta.label: list(model._base_manager.order_by("pk").values()) for model in models}


def backup():
    return b"".join(taking.backup())


def rewritten(content, change):
    return gzip.compress(b"".join(change(gzip.decompress(content).splitlines(keepends=True))))


@pytest.fixture(autouse=True)
def own_folder(settings, tmp_path):
    settings.DATA_DIR = tmp_path


@pytest.fixture
def catalogue(store, filled):
    filled("Un borrador")
    ImportPart.objects.create(file=ImportFile.objects.create(), number=0, data=bytes(range(256)))
    return store(book("Canción 🙂 \\u0000 «del» mar"))


def test_every_table_comes_back_and_what_was_replaced_is_kept(catalogue, store):
    before, content = everything(), backup()
    later = store(book("Posterior"))
    Draft.objects.all().delete()
    replaced = everything()

    former = restore(io.BytesIO(content), replace=True)

    assert everything() == before
    assert (Search("cancion").pks(), Search("posterior").pks()) == ([catalogue.pk], [])
    assert int(store(book("Otro")).control_number) > int(later.control_number)
    assert former.stat().st_mode & 0o777 == 0o600
    restore(io.BytesIO(former.read_bytes()), replace=True)
    assert everything() == replaced


def test_no_table_but_the_sessions_is_left_out(catalogue):
    held = {line["table"] for line in archive.contents(io.BytesIO(backup())) if isinstance(line, dict)}
    others = {name for name in connection.introspection.table_names() if "_search_" not in name} - held

    assert others - {"ficha_secret"} == {"django_migrations", "django_session"}


def test_a_cut_or_altered_file_changes_nothing(catalogue, tmp_path):
    before, content, seeded = everything(), backup(), random.Random(1)
    damaged = [b"", b"=LDR  00000nam", gzip.compress(b"[]\n"), content[:-1], content + b"more"]
    for at in seeded.sample(range(10, len(content)), 15):
        damaged += [content[:at], content[:at] + bytes([content[at] ^ 0x55]) + content[at + 1 :]]
    damaged.append(rewritten(content, lambda lines: lines[:-1]))

    for file in damaged:
        with pytest.raises(Problem, match=r"damaged|not a backup"):
            restore(io.BytesIO(file), replace=True)

    assert everything() == before
    assert not (tmp_path / "backups").exists()


@pytest.mark.parametrize("lacking", [b'"Biblioteca de prueba"', b'"ana"'])
def test_a_sound_file_whose_rows_do_not_fit_is_rolled_back(catalogue, lacking):
    """One has a row cut short, and the other lacks a row that others point to."""
    before, stand_in = everything(), b"" if lacking == b'"ana"' else b"[1]\n"
    file = rewritten(backup(), lambda lines: [stand_in if lacking in line else line for line in lines])

    with pytest.raises(Problem, match="damaged"):
        restore(io.BytesIO(file), replace=True)

    assert everything() == before
    assert Search("cancion").pks() == [catalogue.pk]


@pytest.mark.parametrize("newer", [{"ficha_backup": 2}, {"migrations": [["catalog", "9999_later"]]}])
def test_a_later_releases_backup_is_refused(installed, newer):
    file = rewritten(backup(), lambda lines: [json.dumps(json.loads(lines[0]) | newer).encode() + b"\n", *lines[1:]])

    with pytest.raises(Problem, match="later release"):
        restore(io.BytesIO(file))


def test_the_commands_overwrite_nothing_unasked(ficha, catalogue):  # noqa: F811
    Path("thesis.doc").write_text("mine")
    assert ficha("backup", "thesis.doc").status == 2 and Path("thesis.doc").read_text() == "mine"
    assert "nowhere/copy cannot be used" in ficha("backup", "nowhere/copy").err
    assert [ficha("backup", "copy").status for _ in "12"] == [0, 0]
    assert Path("copy").stat().st_mode & 0o777 == 0o600
    piped = ficha("backup", "-").out
    Library.objects.update(name="Otra")

    refused = ficha("restore", "copy")
    assert (refused.status, Library.objects.get().name) == (2, "Otra") and "--replace" in refused.err

    done = ficha("restore", "-", "--replace", stdin=piped)
    assert (done.status, Library.objects.get().name) == (0, "Biblioteca de prueba")
    assert "Records: 1. Drafts: 1. Users: 1." in done.err and "before-restoring" in done.err


def test_only_an_admin_downloads_one(catalogue, ana):
    assert ana.post("/backup/").status_code == 403
    admin = browser_of(User.objects.create_superuser("marta"))
    assert admin.get("/backup/").status_code == 200

    response = admin.post("/backup/")
    content = response.getvalue()
    Record.objects.update(title="Otro")
    restore(io.BytesIO(content), replace=True)

    assert response["Content-Disposition"].endswith('.ficha"')
    assert Record.objects.get().title == catalogue.title


def test_a_backup_is_of_one_moment_and_holds_nobody_up(transactional_db, library, monkeypatch):
    def write():
        User.objects.create_user("tarde")
        connection.close()

    def write_after_the_first_query():
        applied = applied_migrations()
        (writer := threading.Thread(target=write)).start()
        writer.join()
        return applied

    applied_migrations = taking.applied_migrations
    monkeypatch.setattr(taking, "applied_migrations", write_after_the_first_query)

    assert b'"tarde"' not in gzip.decompress(backup())
    assert User.objects.filter(username="tarde").exists()

"""Behind a proxy, under a monitor, and in the log."""

import logging
from unittest.mock import Mock

import httpx
import pytest
from django.db import OperationalError
from django.db.migrations.recorder import MigrationRecorder
from lxml import html

from catalog.jobs import running
from catalog.site import logs, proxy
from catalog.site.data_folder import secret
from tests.catalog.management.processes import run, serving
from tests.catalog.support import SETUP_FORM

URL = "https://ficha.example.org"


def test_the_deployment_checks_pass_once_the_address_is_given(monkeypatch):
    monkeypatch.setenv("FICHA_URL", URL)
    monkeypatch.delenv("DJANGO_ALLOW_ASYNC_UNSAFE")

    result = run("check", "--deploy", "--fail-level", "WARNING", text=True)

    assert (result.returncode, result.stdout) == (0, "System check identified no issues (0 silenced).\n")


def test_a_server_behind_its_proxy(data_folder, monkeypatch):
    monkeypatch.setenv("FICHA_URL", URL)
    passed_on = {"Host": "ficha.example.org", "X-Forwarded-Proto": "https", "X-Forwarded-For": "10.9.9.9, 192.0.2.7"}
    with serving(link="") as (server, local), httpx.Client(base_url=local, trust_env=False, timeout=300) as client:
        link = next(line.strip() for line in server.stdout if line.startswith(f"{URL}/setup/")).removeprefix(URL)
        assert client.get("/health/").json() == {"ok": True, "database": True, "migrations": True, "worker": True}
        assert client.get("/login/").headers["Location"] == f"{URL}/login/"

        page = client.get(link, headers=passed_on)
        [form] = html.fromstring(page.text).xpath("//main//form")
        sent = passed_on | {"Cookie": f"ficha_csrf={page.cookies['ficha_csrf']}"}
        values = dict(form.form_values()) | SETUP_FORM
        assert client.post(link, data=values, headers=sent | {"Origin": "https://other.example"}).status_code == 403
        done = client.post(link, data=values, headers=sent | {"Origin": URL})

    assert done.status_code == 302 and "max-age=31536000" in done.headers["Strict-Transport-Security"]
    assert ["Secure" in cookie for cookie in done.headers.get_list("Set-Cookie")] == [True, True]
    log = (data_folder / "logs" / "ficha.log").read_text()
    assert "marta signed in from 192.0.2.7" in log and "/setup/…/ (POST 403 from 192.0.2.7)" in log
    assert link.split("/")[2] not in log and SETUP_FORM["password1"] not in log


@pytest.mark.parametrize(
    ("url", "named", "trusted"),
    [("", "", None), ("http://ficha:8000", "", None), (" HTTPS://Ficha:443/", "", "127.0.0.1"), (URL, "::1", "::1")],
)
def test_only_a_proxy_is_believed_about_the_client(monkeypatch, url, named, trusted):
    monkeypatch.setenv("FICHA_URL", url)
    monkeypatch.setenv("FICHA_PROXY", named)

    assert proxy.trust().get("trusted_proxy") == trusted


@pytest.mark.parametrize(
    ("name", "value"),
    [("FICHA_URL", f"{URL}/ficha"), ("FICHA_PROXY", "nginx"), ("DATABASE_URL", "mysql://a:clave@b/c")],
)
def test_a_wrong_setting_is_explained(monkeypatch, name, value):
    monkeypatch.setenv(name, value)

    result = run("serve", text=True)

    assert result.returncode == 2 and result.stderr.startswith(name) and "clave" not in result.stderr


def test_a_key_that_others_can_read_is_closed_to_them(tmp_path):
    key = secret(path := tmp_path / "secret-key")
    assert path.stat().st_mode & 0o777 == 0o600
    path.chmod(0o644)

    assert (secret(path), path.stat().st_mode & 0o777) == (key, 0o600)


def test_health_names_what_is_wrong(client, db, monkeypatch):
    def wrong():
        response = client.get("/health/")
        assert response.status_code == 503
        return [name for name, is_well in response.json().items() if not is_well]

    assert wrong() == ["ok", "worker"]
    MigrationRecorder.Migration.objects.filter(app="profiles").delete()
    assert wrong() == ["ok", "migrations", "worker"]
    monkeypatch.setattr(MigrationRecorder, "applied_migrations", Mock(side_effect=OperationalError))
    assert "database" in wrong()


def nothing(run):
    pass


def test_the_log_tells_of_failures_sign_ins_and_jobs_and_keeps_no_secret(client, cataloguer, tmp_path):
    handler = logs.log_to(tmp_path)
    try:
        for name, password in (("mi contraseña", "x"), ("ana", "equivocada"), ("ana", "una clave larga")):
            client.post("/login/", {"username": name, "password": password})
        client.get("/records/99/?q=privado")
        running.finish(job := running.start(nothing, None))
    finally:
        logging.getLogger().removeHandler(handler)
        handler.close()

    assert [line.split(" ", 2)[2] for line in (tmp_path / "ficha.log").read_text().splitlines()] == [
        "WARNING Sign-in refused to an unknown name from 127.0.0.1",
        "WARNING Sign-in refused to ana from 127.0.0.1",
        "INFO ana signed in from 127.0.0.1",
        "WARNING Not Found: /records/99/ (GET 404 ana from 127.0.0.1)",
        f"INFO Job {job.pk} ({job.task}) runs from 0 of 0",
        f"INFO Job {job.pk} done",
    ]

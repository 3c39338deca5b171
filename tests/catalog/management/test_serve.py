import signal
import socket
from urllib.error import HTTPError
from urllib.parse import urlencode, urljoin
from urllib.request import Request

import pytest
from lxml import html

from tests.catalog.management.processes import run, serving, visitor
from tests.catalog.support import SETUP_FORM


def test_the_printed_link_sets_up_a_library_that_outlives_the_server(data_folder):
    # A shell's background job ignores Ctrl+C, and the server would inherit that.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    browser = visitor()
    with serving() as (server, link):
        [form] = html.parse(browser.open(link)).xpath("//main//form")
        home = browser.open(link, urlencode(dict(form.form_values()) | SETUP_FORM, doseq=True).encode())
        assert home.url == urljoin(link, "/")
        with pytest.raises(HTTPError, match="400"):
            browser.open(Request(home.url, headers={"Host": "another.example"}))
        server.send_signal(signal.SIGINT)
        console = server.communicate(timeout=60)[0]
        assert "another.example" in console and "FICHA_ALLOWED_HOSTS" in console
        assert "Traceback" not in console

    with serving(link="/") as (server, address):
        assert html.parse(browser.open(address)).findtext(".//h1") == SETUP_FORM["name"]
        server.terminate()
        assert "/setup/" not in server.stdout.read()


def test_a_port_in_use_is_explained(data_folder):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = run("serve", "--no-browser", "--port", taken.getsockname()[1], text=True)

    assert (result.returncode, result.stdout) == (2, "")
    assert "--port" in result.stderr and "Traceback" not in result.stderr

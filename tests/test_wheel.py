"""The wheel, installed in a new environment, runs with no checkout."""

import os
import re
import shutil
import subprocess
import sys
import venv
from urllib.error import HTTPError
from urllib.parse import urlencode, urljoin

import pytest
from lxml import html

from tests.catalog.management.processes import ROOT, serving, visitor
from tests.catalog.support import SETUP_FORM

pytestmark = pytest.mark.long

REFERENCES = re.compile(r"""(?:url\(|^import (?:.* from )?)"(\.[^"]+)\"""", re.MULTILINE)


def python(*args):
    result = subprocess.run([sys.executable, *args], capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr


@pytest.fixture(scope="module")
def link(tmp_path_factory):
    """The one-time link that the installed command prints."""
    folder = tmp_path_factory.mktemp("wheel")
    source, scripts = folder / "source", folder / "env" / ("Scripts" if os.name == "nt" else "bin")
    # Without compiled translations, as in a fresh clone.
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns(".venv", ".git", ".*_cache", "__pycache__", "*.mo"))
    python("-m", "build", "--wheel", "--outdir", folder, source)
    shutil.rmtree(source)
    venv.create(folder / "env")
    python("-m", "pip", "--python", folder / "env", "install", "--no-compile", *folder.glob("*.whl"))
    inherited = {
        name: value for name, value in os.environ.items() if not name.startswith(("FICHA", "DJANGO", "PYTHON"))
    }
    with serving([scripts / "ficha"], cwd=folder, env=inherited | {"FICHA_DATA_DIR": str(folder / "data")}) as (
        _,
        link,
    ):
        yield link


def submit(browser, page, button, **values):
    [form] = page.xpath(f"//main//form[{button}]")
    data = urlencode(dict(form.form_values()) | values, doseq=True).encode()
    return html.parse(browser.open(form.action or page.base_url, data)).getroot()


def assets(browser, page):
    """The media type of everything that a page loads, by address."""
    waiting = [urljoin(page.base_url, url) for url in page.xpath("//link/@href | //@src")]
    types = {}
    while waiting:
        if (url := waiting.pop()) not in types:
            assert url.startswith(urljoin(page.base_url, "/")), f"{url} is on another host"
            with browser.open(url) as response:
                types[url], content = response.headers.get_content_type(), response.read()
            if url.endswith((".css", ".js")):
                waiting += (urljoin(url, reference) for reference in REFERENCES.findall(content.decode()))
    return types


def test_it_serves_from_first_run_to_the_wizard_in_spanish_with_its_styles(link):
    browser = visitor()

    welcome = html.parse(browser.open(link)).getroot()
    home = submit(browser, welcome, "button", **SETUP_FORM, samples="on")
    start = html.parse(browser.open(urljoin(link, "/start/"))).getroot()
    step = submit(browser, start, ".//button/@name='template'", template="rebeca-book")

    assert welcome.findtext(".//h1") == "Te damos la bienvenida a Ficha"
    assert home.xpath("//a[@class='listed-title']")
    assert step.findtext(".//h1") == "Manifestación"
    types = assets(browser, step)
    assert {"text/css", "text/javascript", "image/svg+xml"} <= set(types.values())
    assert "text/html" not in types.values()
    assert sum("/fonts/" in url for url in types) >= 3
    assert any("htmx" in url for url in types)


def test_debug_is_off(link):
    with pytest.raises(HTTPError, match="404") as error:
        visitor().open(urljoin(link, "/nothing/"))

    page = error.value.read().decode()
    assert 'class="masthead"' in page and "URLconf" not in page

"""Take the guides' screenshots again: `make screenshots`. Needs Chromium, and ffmpeg to make the files small.

It enters each guide's examples in a new library of its own.
"""

import os
import re
import shutil
import subprocess
import sys
import tomllib
from argparse import ArgumentParser
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Thread
from typing import Any

from playwright.sync_api import Page, sync_playwright

HERE = Path(__file__).parent
FEW_COLOURS = "split[a][b];[a]palettegen=128[colours];[b][colours]paletteuse=dither=none"


class Tour:
    def __init__(self, page: Page, language: str, story: dict[str, Any]) -> None:
        self.page, self.language, self.story = page, language, story

    def follow(self, setup_link: str, source_address: str) -> None:
        page, story = self.page, self.story
        page.goto(setup_link)
        if self.language == "en":
            self.press('button[name="language"]')
        for profile in story["profiles"]:
            page.check(f'input[name="profiles"][value="{profile}"]')
        self.submit(story["library"] | dict.fromkeys(("password1", "password2"), "a guide's password"))

        self.catalogue("book")
        self.leave_with("Control+Enter")
        self.shoot("record")
        self.catalogue("disc")

        page.goto(re.sub("/setup/.*", "/sources/new/sru/", setup_link))
        page.check("#id_enabled")
        self.submit({"name": story["source"], "address": f"{source_address}/{self.language}.xml"})
        self.search(story["copy"])
        page.wait_for_selector("[data-copies]")
        self.shoot("copy", height=440)
        self.press("[data-copies]")
        self.leave_with("Alt+5")
        self.shoot("findings")

    def catalogue(self, name: str) -> None:
        """Up to the review."""
        item = self.story[name]
        self.search(item["number"])
        self.press(f'button[value="{item["template"]}"]')
        for number, answers in enumerate(item["steps"], 1):
            for path, answer in answers.items():
                self.answer(path, answer)
            if number == item["shown_step"]:
                self.page.locator(f'[id="{item["shown_input"]}"]').focus()
                self.shoot(name, top=item.get("top", ""))
            self.leave_with("Control+Enter")
        assert self.page.is_enabled("#next"), self.page.inner_text(".summary")

    def answer(self, path: str, answer: str | bool) -> None:
        control = self.page.locator(f'[id="{path}"]')
        if not control.count():
            self.page.locator(f'#wizard [data-do="add:{re.sub(r"[.][0-9]+[.][a-z_]+$", "", path)}"]').last.click()
        if isinstance(answer, bool):
            control.set_checked(answer)
        elif control.evaluate("control => control.tagName") == "SELECT":
            control.select_option(answer)
        else:
            control.fill(answer)
            control.blur()
        self.page.wait_for_selector('#save-state:not([data-state="saving"])', state="attached")

    def search(self, text: str) -> None:
        self.leave_with("Alt+n")
        self.page.fill("#q", text)
        self.leave_with("Enter")

    def submit(self, values: dict[str, str]) -> None:
        for name, value in values.items():
            self.page.fill(f"#id_{name}", value)
        self.leave_with("Enter")

    def press(self, selector: str) -> None:
        with self.page.expect_navigation():
            self.page.locator(selector).first.click()

    def leave_with(self, key: str) -> None:
        with self.page.expect_navigation():
            self.page.keyboard.press(key)

    def shoot(self, name: str, height: int = 720, top: str = "") -> None:
        self.page.mouse.move(0, 0)
        # Until the live record has caught up.
        self.page.wait_for_timeout(2000)
        self.page.evaluate("document.querySelectorAll('*').forEach((element) => element.scrollTo(0, 0))")
        if top:
            self.page.locator(f'[data-path="{top}"]').first.evaluate("group => group.scrollIntoView()")
        image = self.page.screenshot(clip={"x": 0, "y": 0, "width": 1280, "height": height}, animations="disabled")
        file = HERE.parent / "images" / f"{name}-{self.language}.png"
        command = ["ffmpeg", "-v", "error", "-y", "-i", "-", "-vf", FEW_COLOURS, "-compression_level", "9", str(file)]
        subprocess.run(command, input=image, check=True)


@contextmanager
def new_installation(port: int) -> Iterator[str]:
    """Gives the link that creates its library."""
    own = {name: value for name, value in os.environ.items() if not name.startswith(("FICHA_", "DATABASE_URL"))}
    command = [sys.executable, "-u", str(HERE.parents[1] / "manage.py"), "serve", "--no-browser", f"--port={port}"]
    with TemporaryDirectory() as folder:
        own["FICHA_DATA_DIR"] = folder
        with subprocess.Popen(command, env=own, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as server:
            try:
                yield next(link[0] for line in server.stdout or () if (link := re.search(r"http\S+/setup/\S+", line)))
            finally:
                server.terminate()


@contextmanager
def other_library(port: int) -> Iterator[str]:
    """It answers every search with the SRU reply that is kept here."""
    with HTTPServer(("127.0.0.1", port), partial(SimpleHTTPRequestHandler, directory=str(HERE))) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}"
        server.shutdown()


def main() -> None:
    stories = tomllib.loads((HERE / "stories.toml").read_text(encoding="utf-8"))
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--port", type=int, default=0, help="use this and the next; by default any that are free")
    parser.add_argument("--language", choices=list(stories), help="by default, all")
    options = parser.parse_args()
    chromium = shutil.which("chromium-headless-shell") or shutil.which("chromium")
    with other_library(options.port and options.port + 1) as source, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=["--disable-lcd-text"])
        for language in [options.language] if options.language else stories:
            with new_installation(options.port) as link:
                page = browser.new_page(viewport={"width": 1280, "height": 720})
                Tour(page, language, stories[language]).follow(link, source)
                page.close()


if __name__ == "__main__":
    main()

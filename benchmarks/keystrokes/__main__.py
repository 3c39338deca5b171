"""python -m benchmarks.keystrokes. It works on data of its own, and leaves with 1 if a record or a ratio is wrong."""

import argparse
import os
import shutil
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import sync_playwright

from benchmarks.commands import forget_settings
from benchmarks.keystrokes.cases import Case, all_cases
from catalog.site.starting import start_django

RECORDS = Path(__file__).resolve().parents[3] / "shared" / "cases" / "records"


def arguments(names: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description="Enter the reference cases in Chromium by keyboard, counting the keys."
    )
    parser.add_argument("--case", choices=names, action="append", metavar="NAME", help=f"of: {', '.join(names)}")
    parser.add_argument("--records", type=Path, default=RECORDS, help="the folder of the expected .mrk files")
    parser.add_argument("--port", type=int, default=0, help="for Ficha; 0 picks a free one")
    return parser.parse_args()


def main() -> int:
    known = all_cases()
    given = arguments(list(known))
    names = [name for chosen in given.case or known for name in (known[chosen].edition_of, chosen) if name]
    cases: list[Case] = [known[name] for name in dict.fromkeys(names)]
    if not given.records.is_dir():
        print(f"There is no {given.records}, so each record is compared with what its answers give.")
    forget_settings()
    with TemporaryDirectory(prefix="ficha-keystrokes-") as folder:
        # Playwright keeps an event loop running in this thread, which Django takes for asynchronous code.
        os.environ |= {"FICHA_DATA_DIR": folder, "DJANGO_ALLOW_ASYNC_UNSAFE": "1"}
        start_django()
        from benchmarks.keystrokes.counting import count
        from benchmarks.reliability.installation import installed
        from catalog.models import Library

        with sync_playwright() as playwright, installed(Path(folder), "", given.port) as site:
            Library.objects.update(profiles=["rebeca", "udg", "bne-video"])
            [address] = site.serve(1)
            chromium = shutil.which("chromium-headless-shell") or shutil.which("chromium")
            browser = playwright.chromium.launch(executable_path=chromium, args=["--disable-gpu"])
            page = browser.new_page(viewport={"width": 1280, "height": 800})
            session = site.session_of("cataloguer")
            page.context.add_cookies([{"name": name, "value": session[name], "url": address} for name in session])
            page.goto(address)
            return int(not count(page, cases, given.records, is_whole=not given.case))


sys.exit(main())

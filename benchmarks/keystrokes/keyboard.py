"""A keyboard that counts. The page is read to find the way, but only keys ever change it."""

import json
import unicodedata
from collections import Counter
from dataclasses import dataclass
from itertools import takewhile
from pathlib import Path
from typing import Any

from playwright.sync_api import JSHandle, Page

WAYS = Path(__file__).with_name("ways.js").read_text(encoding="utf-8")
POLL_MS = 20
ATTEMPTS = 3
#: What needs Shift on a Spanish keyboard, besides the capitals.
SHIFTED = '!"·$%&/()=?¿*^;:_>ª'
#: And what needs AltGr.
THIRD_LEVEL = "\\|@#[]{}"
OWN_KEY = "ñÑçÇ"

OPTIONS = """() => [...document.getElementById(document.activeElement.getAttribute("aria-controls")).children].map(
    (option) => [option.firstChild.textContent, option.ariaSelected === "true", "picks" in option.dataset])"""
IS_ALL_SELECTED = (
    "() => (({ selectionStart: from, selectionEnd: to, value }) => to - from === value.length)(document.activeElement)"
)


def fingers(text: str) -> int:
    """The keys that go down to type it, with Shift, AltGr and dead accents."""
    marks = sum(len(unicodedata.normalize("NFD", letter)) - 1 for letter in text if letter not in OWN_KEY)
    return len(text) + marks + sum(letter.isupper() or letter in SHIFTED + THIRD_LEVEL for letter in text)


@dataclass(frozen=True)
class Place:
    """A group or an input, as the page shows it. A ticked box holds “true”."""

    value: str
    proposal: str
    options: list[list[str]]
    suggests: bool


@dataclass(frozen=True)
class Form:
    places: dict[str, Place]
    actions: set[str]


class Keyboard:
    """`presses` has `text`, typed into inputs; `navigation`, every other key; and `fingers`, both counted strictly."""

    def __init__(self, page: Page) -> None:
        self.page = page
        self.presses: Counter[str] = Counter()
        #: The navigation, by what it was for.
        self.purposes: Counter[str] = Counter()
        self._ways: JSHandle | None = None
        self._form: Form | None = None

    def press(self, purpose: str, *keys: str) -> None:
        self._form = None
        for key in keys:
            (self.page.keyboard.type if len(key) == 1 else self.page.keyboard.press)(key)
            self.presses.update(navigation=1, fingers=fingers(key) if len(key) == 1 else len(key.split("+")))
            self.purposes[purpose] += 1

    def type(self, text: str) -> None:
        self._form = None
        self.page.keyboard.type(text)
        self.presses.update(text=len(text), fingers=fingers(text))

    @property
    def form(self) -> Form:
        """Read again only after a key, since most questions need none."""
        if self._form is None:
            found = json.loads(self._ask("read"))
            self._form = Form({path: Place(**place) for path, place in found["places"].items()}, set(found["actions"]))
        return self._form

    def wait_until_saved(self) -> None:
        self._wait_until("document.getElementById('save-state').dataset.state !== 'saving'")
        self._form = None

    def leave_with(self, key: str) -> None:
        """Press a key that opens another page, and wait until that page is ready."""
        with self.page.expect_navigation():
            self.press("pages", key)
        self._ways = None
        self._wait_until("!document.getElementById('wizard') || document.activeElement !== document.body")

    def reach(self, selector: str) -> None:
        """A finding that appears on the way may add a stop, and then the rest of the way is paid for too."""
        for _ in range(ATTEMPTS):
            way = self._ask("wayTo", selector)
            if way == []:
                return
            self.press("moving", *way or ())
        raise AssertionError(f"The keyboard does not reach {selector}")

    def act(self, verb: str, path: str) -> None:
        """Do what an entry's button does: `add`, `copy`, `remove` or `up`."""
        way = self._ask("wayToAct", f"{verb}:{path}")
        if not way:
            raise AssertionError(f"No key does {verb}:{path}")
        self.press("adding and removing", *way)
        self.wait_until_saved()

    def tick(self, path: str) -> None:
        self.reach(by_id(path))
        self.press("choosing", "Space")

    def choose(self, path: str, key: str) -> None:
        """In a closed list: by the arrows, or by going round the options that have its initial."""
        self.reach(by_id(path))
        place = self.form.places[path]
        keys, initials = zip(*((value, label[:1].lower()) for value, label in place.options), strict=True)
        now, wanted = keys.index(place.value), keys.index(key)
        ways = [["ArrowDown" if wanted > now else "ArrowUp"] * abs(wanted - now)]
        if (initial := initials[wanted]).isascii() and initial.isalnum():
            passed = initials[now + 1 : wanted + 1] if wanted > now else initials[now + 1 :] + initials[: wanted + 1]
            ways.append([initial] * passed.count(initial))
        self.press("choosing", *min(ways, key=len))

    def write(self, path: str, text: str) -> None:
        place = self.form.places[path]
        self.reach(by_id(path))
        if not (place.suggests and text and self._take_suggestion(place.value, text)):
            self.retype(self.page.input_value(by_id(path)), text)

    def retype(self, old: str, text: str) -> None:
        """In the input that has the focus: mend the end of its text, or type over it."""
        kept = sum(takewhile(bool, map(str.__eq__, old, text)))
        if 1 + len(old) - kept < kept:
            self.press("correcting", "End", *["Backspace"] * (len(old) - kept))
            return self.type(text[kept:])
        if old and not self.page.evaluate(IS_ALL_SELECTED):
            self.press("correcting", "ControlOrMeta+a")
        return self.type(text) if text else self.press("correcting", "Delete")

    def _take_suggestion(self, old: str, text: str) -> bool:
        """The key that leaves the input takes a suggestion, unless the catalogue has to fill it in."""
        if not (search := self._ask("searchFor", text)):
            return False
        self.retype(old, search)
        self._wait_until("!document.querySelector('[role=listbox][aria-busy]')")
        options = self.page.evaluate(OPTIONS)
        wanted = next((at for at, (label, _, _) in enumerate(options) if label == text), None)
        if wanted is None:
            return False
        now = next((at for at, (_, is_chosen, _) in enumerate(options) if is_chosen), -1)
        self.press("choosing", *["ArrowDown"] * (wanted - now))
        if options[wanted][2]:
            self.press("choosing", "Enter")
            self.wait_until_saved()
        return True

    def _ask(self, name: str, argument: str = "") -> Any:
        self._ways = self._ways or self.page.evaluate_handle(WAYS)
        return self._ways.evaluate(f"(ways, argument) => ways.{name}(argument)", argument)

    def _wait_until(self, condition: str) -> None:
        self.page.wait_for_function(f"() => {condition}", polling=POLL_MS)


def by_id(name: str) -> str:
    return f'[id="{name}"]'

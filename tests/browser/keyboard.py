"""A cataloguer without a mouse. The page is read to find the way, but only keys ever change it."""

from pathlib import Path

from benchmarks.keystrokes import keyboard as practised
from benchmarks.keystrokes.keyboard import by_id

MOST_PRESSES = 300
# By default Playwright asks at every frame, which makes the browser draw frames while it waits.
POLL_MS = 20

# Enter where it does not overshoot, as it skips the buttons between two inputs and opens the next fold.
KEY_TOWARDS = """wanted => {
    const target = typeof wanted === "string" ? document.getElementById(wanted) : wanted;
    const here = document.activeElement;
    const follows = (a, b) => b.compareDocumentPosition(a) & Node.DOCUMENT_POSITION_FOLLOWING;
    if (here === target) return null;
    const inputs = [...document.querySelectorAll("#wizard :is(input:not([type=hidden]), select, textarea):enabled")]
        .filter((input) => !input.closest("[hidden]"));
    const next = inputs.includes(here) && inputs[inputs.indexOf(here) + 1];
    if (next && !follows(next, target)) return "Enter";
    const goal = target.closest(".fold:not([open])")?.querySelector("summary") ?? target;
    if (here === goal) return "Enter";
    return follows(here, goal) ? "Shift+Tab" : "Tab";
}"""


class Keyboard:
    def __init__(self, page):
        self.page = page

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def type(self, text):
        self.page.keyboard.type(text)

    def paste(self, text):
        self.page.keyboard.insert_text(text)

    def wait_until_saved(self):
        self._wait_until("document.getElementById('save-state').dataset.state !== 'saving'")

    def leave_with(self, key):
        """Press a key that opens another page, and wait until that page has placed the focus."""
        with self.page.expect_navigation():
            self.press(key)
        self._wait_until("document.activeElement !== document.body")

    def _wait_until(self, condition):
        self.page.wait_for_function(f"() => {condition}", polling=POLL_MS)

    def reach(self, selector):
        self._reach(self.page.wait_for_selector(selector, state="attached"), selector)

    def _reach(self, target, name=None):
        """Go to an element, or to the id of one that is known to be there, which saves looking for it."""
        for _ in range(MOST_PRESSES):
            if not (key := self.page.evaluate(KEY_TOWARDS, target)):
                return
            self.press(key)
        raise AssertionError(f"The keyboard does not reach {name or target}")

    def sign_in(self, username, password):
        self.write("id_username", username)
        self.write("id_password", password)
        self.leave_with("Enter")

    def begin(self, template_id):
        self.leave_with("Alt+n")
        self.reach(f'button[value="{template_id}"]')
        self.leave_with("Enter")

    def finish(self):
        assert self.page.locator("#next").is_enabled(), self.page.locator(".summary").inner_text()
        self.leave_with("Control+Enter")

    def download(self):
        """The ISO 2709 file of the record on the page, or of the pack."""
        self.reach('a[href$="format=mrc"], .selection-bar .primary')
        with self.page.expect_download() as download:
            self.press("Enter")
        return Path(download.value.path())

    def write(self, path, text, at_once=False):
        """Replace an input's text."""
        if (old := self.page.input_value(by_id(path))) != text:
            self._reach(path)
            if old:
                self.press("ControlOrMeta+a", "Delete")
            (self.paste if at_once else self.type)(text)

    def choose(self, path, key):
        select = self.page.locator(by_id(path))
        keys, now = select.evaluate("select => [[...select.options].map((o) => o.value), select.selectedIndex]")
        if distance := keys.index(key) - now:
            self._reach(path)
            self.press(*["ArrowDown" if distance > 0 else "ArrowUp"] * abs(distance))

    def tick(self, path, wanted=True):
        if self.page.is_checked(by_id(path)) != wanted:
            self._reach(path)
            self.press("Space")

    def add(self, path):
        """Bring on a rare question or one more entry."""
        self.act("add", path)

    def act(self, verb, path):
        practised.Keyboard(self.page).act(verb, path)

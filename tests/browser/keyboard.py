"""A cataloguer without a mouse. The page is read to find the way, but only keys ever change it."""

import json
from pathlib import Path

from catalog.site.language import say
from profiles.answers.document import child_path
from profiles.answers.editing import blank_item, starting_answer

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

# Each group and input that applies, if only inside a closed fold, with what an input holds.
# As JSON, because Playwright is slow to carry a large object.
READ_FORM = """() => JSON.stringify(Object.fromEntries(
    [...document.querySelectorAll("#wizard :is(.group, .control):not([hidden], [hidden] *)")].map(({ dataset }) => {
        const input = document.getElementById(dataset.path);
        return [dataset.path, input?.type === "checkbox" ? input.checked : (input?.value ?? null)];
    })
))"""


def by_id(name):
    return f'[id="{name}"]'


def _as_asked_in(step, element):
    inputs = {name: asked for name, asked in element.inputs.items() if (asked.step or element.step) == step}
    return element.model_copy(update={"inputs": inputs})


class Keyboard:
    def __init__(self, page):
        self.page = page
        self._last_read = None

    def press(self, *keys):
        self._last_read = None
        for key in keys:
            self.page.keyboard.press(key)

    def type(self, text):
        self._last_read = None
        self.page.keyboard.type(text)

    def paste(self, text):
        self._last_read = None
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

    def enter(self, profile, answers):
        """From the first step to the review, leave the forms holding these answers and no others."""
        for step in profile.steps:
            for name, element in profile.elements.items():
                if step in element.steps:
                    self._answer(profile, _as_asked_in(step, element), name, answers.get(name))
            self.leave_with("Control+Enter")

    def decline(self, key):
        """Leave a field out of the record, through its “Why?”."""
        self.press("Alt+r")
        self.reach(by_id(f"why-{key}"))
        self.press("Enter")
        self.reach("#why[open] .decline button")
        self.press("Enter")
        self.page.locator(f".declined {by_id(f'why-{key}')}").wait_for()
        self.wait_until_saved()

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
        self._replace(path, self.page.input_value(by_id(path)), text, at_once)

    def _replace(self, path, old, text, at_once=True):
        if old != text:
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
        """Bring on a rare question or one more entry: by its button, its group's menu, or else F2."""
        if self.page.locator(f'#wizard [data-do="add:{path}"]').count():
            self.act("add", path)
        else:
            self._pick_offer(path)
            self.press("Enter")
            self.wait_until_saved()

    def act(self, verb, path):
        """Press an entry's own button: `add`, `copy`, `remove`, `up` or `down`."""
        button = f'[data-do="{verb}:{path}"]'
        menu = f"#wizard .menu:not([open]):has({button}) > summary"
        if self.page.locator(menu).count():
            self.reach(menu)
            self.press("Enter")
        # A folded list has its “add” after the last fold, in place of the one inside it.
        self.reach(f"#wizard {button} >> nth=-1")
        self.press("Enter")
        self.wait_until_saved()

    def _pick_offer(self, path):
        offer = self.page.locator(f'#offers [data-do="add:{path}"]')
        self.press("F2")
        self.type(offer.locator("span").first.inner_text())
        for _ in range(MOST_PRESSES):
            if offer.get_attribute("aria-selected") == "true":
                return
            self.press("ArrowDown")
        raise AssertionError(f"{path} is not offered")

    def _form(self):
        """Read again only after a key, since most questions need none."""
        if self._last_read is None:
            self._last_read = json.loads(self.page.evaluate(READ_FORM))
        return self._last_read

    def _shows(self, path):
        return path in self._form()

    def _answer(self, profile, question, path, answer):
        def place(at):
            return child_path(path, at) if question.repeat else path

        if question.show == "fixed" or (answer is None and not self._shows(place(0))):
            return
        usual = question.show in ("always", "several")
        if answer is None and usual:
            answer = starting_answer(question)
        items = [] if answer is None else answer if question.repeat else [answer]
        if not items and usual:
            items = [blank_item(question)]
        for at, item in enumerate(items):
            if not self._shows(place(at)):
                self.add(path)
            self._fill(profile, question, place(at), item, items[at - 1] if at else None)
        while (question.repeat or not items) and self._shows(place(len(items))):
            self.act("remove", place(len(items)))

    def _fill(self, profile, question, path, item, previous):
        if question.inputs:
            # An input may be shown only once a later one is answered.
            for name, inner in sorted(question.inputs.items(), key=lambda pair: pair[1].when is not None):
                if inner.shareable and previous and name in item and item[name] == previous.get(name):
                    self.act("copy", child_path(path, name))
                else:
                    self._answer(profile, inner, child_path(path, name), item.get(name))
        elif self._form().get(path) == (item in (True, "true") if question.type == "flag" else item):
            return
        elif question.type == "flag":
            self.tick(path, item in (True, "true"))
        elif question.type == "choice":
            vocabulary = profile.vocabulary(question.choices)
            term = vocabulary.terms.get(item) or vocabulary.named(item)
            if self.page.locator(f"select{by_id(path)}").count():
                self.choose(path, term.key if term else item)
            else:
                self._replace(path, self._form()[path], say(term.label) if term else item)
        else:
            self._replace(path, self._form()[path], str(item))

"""A practised cataloguer, who has an item's answers in mind and changes only what the page does not say already."""

from difflib import SequenceMatcher
from typing import Any

from benchmarks.keystrokes.cases import Case
from benchmarks.keystrokes.keyboard import Keyboard, by_id
from catalog.site.language import say
from profiles.answers.document import Entry, child_path
from profiles.answers.editing import blank_item, starting_answer
from profiles.document.questions import Question
from profiles.document.schema import Profile

NAME_PARTS = ("name", "forename", "surname")
SAME_NAME = 0.7
WORDS_SOUGHT = 4
KNOWN_WORK = "[data-rule=known_work] button"


class Cataloguer:
    def __init__(self, keys: Keyboard, profile: Profile, case: Case) -> None:
        self.keys, self.page, self.profile, self.case = keys, keys.page, profile, case

    def catalogue(self) -> None:
        """From any page to the finished record's."""
        self._begin()
        for step in self.profile.steps:
            if self.case.edition_of and self.page.locator(KNOWN_WORK).count():
                self._press(KNOWN_WORK)
            for name, element in self.profile.elements.items():
                if step in element.steps:
                    asked = {key: one for key, one in element.inputs.items() if (one.step or element.step) == step}
                    self._answer(element.model_copy(update={"inputs": asked}), name, self.case.answers.get(name))
            self.keys.leave_with("Control+Enter")
        for key, text in self.case.document.overrides.items():
            self._overrule(key, text)
        if not self.page.locator("#next").is_enabled():
            raise AssertionError(self.page.locator(".summary").first.inner_text())
        self.keys.leave_with("Control+Enter")

    def _begin(self) -> None:
        """With the check for a duplicate: of the item's first number, or of its title."""
        answers, elements = self.case.answers, self.profile.elements
        numbers = [
            answers[name][0]["number"] for name in elements if elements[name].kind == "identifier" and name in answers
        ]
        title = answers["title"]["proper"]
        self.keys.leave_with("Alt+n")
        self.keys.type(" ".join(title.split()[:WORDS_SOUGHT]) if self.case.is_derived else [*numbers, title][0])
        self.keys.leave_with("Enter")
        self.page.wait_for_selector(":focus")
        self.keys.reach("[action*=derive] button" if self.case.is_derived else f'[value="{self.case.template}"]')
        self.keys.leave_with("Enter")

    def _press(self, selector: str) -> None:
        self.keys.reach(selector)
        self.keys.press("choosing", "Enter")
        self.keys.wait_until_saved()

    def _overrule(self, key: str, text: str | bool) -> None:
        button = self.page.locator(by_id(f"why-{key if text is False else key.rpartition(':')[0]}"))
        self.keys.press("moving", "Alt+r")
        while not button.evaluate("button => button === document.activeElement"):
            self.keys.press("moving", *button.evaluate("button => button.closest('tr').cells[0].innerText")[:3])
        self.keys.press("choosing", "Enter")
        self.page.wait_for_selector("#why[open]")
        if not isinstance(text, str):
            return self._press("#why .decline button")
        value = f'#why [value="{key}"] ~ [name=value]'
        self.keys.reach(value)
        self.keys.retype(self.page.input_value(value), text)
        self.keys.press("choosing", "Enter")
        return self.keys.wait_until_saved()

    def _shows(self, path: str) -> bool:
        return path in self.keys.form.places

    def _answer(self, question: Question, path: str, answer: Any) -> None:
        def place(at: int) -> str:
            return child_path(path, at) if question.repeat else path

        if question.show == "fixed" or (answer is None and not self._shows(place(0))):
            return
        is_usual = question.show in ("always", "several")
        if answer is None and is_usual:
            answer = starting_answer(question)
        items = [] if answer is None else answer if question.repeat else [answer]
        if not items and is_usual:
            items = [blank_item(question)]
        if getattr(question, "kind", "") == "agent":
            self._names(question, path, items)
            return
        for at, item in enumerate(items):
            if not self._shows(place(at)):
                self.keys.act("add", path)
            self._fill(question, place(at), item, items[at - 1] if at else {})
        while (question.repeat or not items) and self._shows(place(len(items))):
            self.keys.act("remove", place(len(items)))

    def _names(self, question: Question, path: str, names: list[Entry]) -> None:
        """Correct each proposed name where it stands, remove those not wanted, and add the rest."""
        waiting = list(range(len(names)))
        done: list[int] = []
        while self._shows(place := child_path(path, len(done))) or waiting:
            if not self._shows(place):
                self.keys.act("add", path)
            shown = _whole(self._name_at(place))
            likeness = {at: SequenceMatcher(None, shown, _whole(names[at])).ratio() if shown else 1 for at in waiting}
            closest = max(likeness, key=likeness.__getitem__, default=None)
            if closest is None or likeness[closest] < SAME_NAME:
                self.keys.act("remove", place)
                continue
            self._split(place, names[closest])
            self._fill(question, place, names[closest], {})
            waiting.remove(closest)
            done.append(closest)
        for wanted in range(len(done)) if self.case.is_ordered else ():
            for at in range(done.index(wanted), wanted, -1):
                self.keys.act("up", child_path(path, at))
                done[at - 1 : at + 1] = done[at], done[at - 1]

    def _name_at(self, path: str) -> Entry:
        places = self.keys.form.places
        return {part: places[f"{path}.{part}"].value for part in NAME_PARTS if f"{path}.{part}" in places}

    def _split(self, path: str, name: Entry) -> None:
        """F4, where the words are right but forename and surname part elsewhere."""
        for _ in _whole(name).split() if "surname" in name else ():
            shown = self._name_at(path)
            if _whole(shown) != _whole(name) or shown.get("surname", name["surname"]) == name["surname"]:
                return
            self.keys.reach(by_id(f"{path}.surname"))
            self.keys.press("correcting", "F4")

    def _fill(self, question: Question, path: str, item: Any, previous: Entry) -> None:
        if not question.inputs:
            self._give(question, path, item)
            return
        later = []
        for name, inner in question.inputs.items():
            place, answer = child_path(path, name), item.get(name)
            if inner.shareable and _is_worth_copying(previous.get(name), answer):
                self.keys.act("copy", place)
            is_asked = self._shows(place) or self._shows(f"{place}.0") or f"add:{place}" in self.keys.form.actions
            if inner.when and not is_asked:
                # It may be asked once a later input is answered.
                later.append(name)
            else:
                self._answer(inner, place, answer)
        for name in later:
            self._answer(question.inputs[name], child_path(path, name), item.get(name))

    def _give(self, question: Question, path: str, answer: Any) -> None:
        value = label = str(answer)
        if question.type == "flag":
            value = "true" if answer in (True, "true") else ""
        elif question.type == "choice":
            vocabulary = self.profile.vocabulary(question.choices or "")
            if term := vocabulary.terms.get(value) or vocabulary.named(value):
                label = say(term.label)
                value = term.key if self.keys.form.places[path].options else label
        if value and question.proposal and not self.keys.form.places[path].value:
            self.keys.wait_until_saved()
        place = self.keys.form.places[path]
        if place.value == value or (value and not place.value and place.proposal == label):
            return
        if question.type == "flag":
            self.keys.tick(path)
        elif place.options:
            self.keys.choose(path, value)
        else:
            self.keys.write(path, value)


def _whole(name: Entry) -> str:
    return " ".join(filter(None, (name.get(part) for part in NAME_PARTS)))


def _is_worth_copying(previous: Any, answer: Any) -> bool:
    """A list of several entries, half of which or more are those of the entry before."""
    if not (isinstance(previous, list) and isinstance(answer, list) and len(answer) > 1):
        return False
    return 2 * sum(one == other for one, other in zip(previous, answer, strict=False)) >= len(answer)

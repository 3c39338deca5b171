"""A step's form, built from the template and the draft's answers.

A rare question is on the page only while the answers hold its key, even a blank one.
"""

import json
from collections.abc import Container, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from django.urls import reverse
from django.utils.translation import get_language

from catalog.site.language import say
from catalog.wizard import terms
from profiles.answers.document import Entry, child_path
from profiles.answers.editing import starting_answer
from profiles.document.questions import Element, Question
from profiles.document.schema import Profile

#: Of a list that folds, the entries nearest the focus are drawn until they have this many inputs.
MOST_DRAWN = 250


@dataclass(frozen=True, kw_only=True)
class Placed:
    """A question at a path. For a repeatable one, `number` of `total` is its place in the list."""

    question: Question = field(hash=False)
    path: str
    when: str = ""
    number: int = 1
    total: int = 1
    #: False in the steps where an element's entries are only added to, not made or removed.
    arranged_here: bool = True

    @property
    def label(self) -> str:
        return say(self.question.label)

    @property
    def name(self) -> str:
        """The label, numbered when there are several."""
        return f"{self.label} {self.number}" if self.total > 1 else self.label

    @property
    def list_path(self) -> str:
        return self.path.rpartition(".")[0] if self.question.repeat else self.path

    @property
    def can_add(self) -> bool:
        return self.question.repeat and self.number == self.total and self.can_change

    @property
    def can_remove(self) -> bool:
        optional = self.question.repeat if self.question.clearable else self.question.show not in ("always", "several")
        return self.can_change and (self.total > 1 or optional)

    @property
    def can_change(self) -> bool:
        return self.arranged_here and self.question.show != "fixed"


@dataclass(frozen=True, kw_only=True)
class Control(Placed):
    widget: str
    value: Any
    hint: str
    options: list[tuple[str, str]] = field(default_factory=list, hash=False)
    terms_url: str = ""
    #: The path of the entry for which it suggests what the catalogue has.
    suggests: str = ""
    #: The group's heading already says what the label would.
    label_repeats_heading: bool = False
    is_group = False


@dataclass(frozen=True, kw_only=True)
class Group(Placed):
    members: tuple["Control | Group", ...]
    buttons: tuple[Placed, ...]
    menu: tuple[Placed, ...]
    #: What can be copied from the entry before.
    shared: tuple[Placed, ...]
    #: Of a list that folds, the entry that is open.
    has_focus: bool = False
    is_group = True

    @property
    def size(self) -> int:
        return sum(member.size if isinstance(member, Group) else 1 for member in self.members)

    @property
    def is_element(self) -> bool:
        return isinstance(self.question, Element)

    @property
    def splits_name(self) -> bool:
        return {"surname", "forename"} <= self.question.inputs.keys()


@dataclass(frozen=True, kw_only=True)
class Undrawn(Placed):
    """An entry that has no inputs until it is opened. The page still holds its answers, as JSON, and posts them."""

    answers: str
    is_undrawn = True


@dataclass(frozen=True)
class Section:
    """An element: its entries, or none while it waits to be added."""

    name: str
    element: Element
    groups: Sequence[Group | Undrawn]
    folds: bool
    takes_file: bool


class FormBuilder:
    def __init__(self, profile: Profile, answers: Entry, digest: str, step: str) -> None:
        self.profile = profile
        self.answers = answers
        self.digest = digest
        self.step = step

    def sections(self, among: Container[str] | None = None, focus: str = "") -> list[Section]:
        asked = (name for name, element in self.profile.elements.items() if self.step in element.steps)
        return [self.section(name, focus) for name in asked if among is None or name in among]

    def section(self, name: str, focus: str = "") -> Section:
        element, answer = self.profile.elements[name], self.answers.get(name)
        places = self._places(element, name, answer, "") if _is_usual(element) or answer not in (None, []) else []
        folds = element.caption is not None and len(places) > 1
        groups = self._folded(places, focus) if folds else [self._group(*place) for place in places]
        file_format = self.profile.from_file.get("format")
        takes_file = file_format is not None and file_format.into.startswith(f"{name}.")
        return Section(name, element, groups, folds, takes_file)

    def _folded(self, places: list[tuple[Placed, Entry]], focus: str) -> list[Group | Undrawn]:
        centre = next((place.number for place, _ in places if f"{focus}.".startswith(f"{place.path}.")), 1)
        entries: list[Group | Undrawn] = []
        drawn = 0
        for place, entry in sorted(places, key=lambda pair: abs(pair[0].number - centre)):
            if drawn < MOST_DRAWN:
                entries.append(group := self._group(place, entry, has_focus=place.number == centre))
                drawn += group.size
            else:
                own = {name: answer for name, answer in entry.items() if self._asks(place.question, name)}
                entries.append(Undrawn(**vars(place), answers=json.dumps(own, ensure_ascii=False)))
        return sorted(entries, key=lambda entry: entry.number)

    def _asks(self, group: Question, name: str) -> bool:
        return not isinstance(group, Element) or (group.inputs[name].step or group.step) == self.step

    def _members(
        self, question: Question, path: str, answer: Any, holder: Question, when: str
    ) -> list[Control | Group]:
        places = self._places(question, path, answer, when)
        return [self._group(*place) if question.inputs else self._control(*place, holder) for place in places]

    def _places(self, question: Question, path: str, answer: Any, when: str) -> list[tuple[Placed, Any]]:
        """Each with its answer."""
        if answer in (None, []) or question.show == "fixed":
            answer = starting_answer(question)
        items = answer if question.repeat else [answer]
        places = []
        for at, item in enumerate(items):
            place = Placed(
                question=question,
                path=child_path(path, at) if question.repeat else path,
                when=when,
                number=at + 1,
                total=len(items),
                arranged_here=question.step in ("", self.step),
            )
            places.append((place, item))
        return places

    def _group(self, place: Placed, entry: Entry, has_focus: bool = False) -> Group:
        members: list[Control | Group] = []
        buttons: list[Placed] = []
        menu: list[Placed] = []
        shared = []
        for name, question in place.question.inputs.items():
            if not self._asks(place.question, name):
                continue
            inner = Placed(
                question=question, path=child_path(place.path, name), when=_browser_condition(question, place)
            )
            if place.question.show == "fixed":
                if not _is_usual(question) and name not in entry:
                    continue
                question = question.model_copy(update={"show": "fixed", "default": entry.get(name, question.default)})
            usual = _is_usual(question) or (question.show == "several" and place.total > 1)
            if usual or entry.get(name) not in (None, []):
                members += self._members(question, inner.path, entry.get(name), place.question, inner.when)
            elif question.show != "never":
                (buttons if question.show == "button" else menu).append(inner)
            if question.shareable and place.number > 1:
                shared.append(inner)
        return Group(
            **vars(place),
            members=(*members,),
            buttons=(*buttons,),
            menu=(*menu,),
            shared=(*shared,),
            has_focus=has_focus,
        )

    def _control(self, place: Placed, answer: Any, holder: Question) -> Control:
        question = place.question
        extra: dict[str, Any] = {}
        widget = {"flag": "checkbox", "prose": "textarea", "names": "textarea"}.get(question.type, "text")
        if question.type == "flag":
            answer = answer in (True, "true")
        elif question.type == "choice":
            vocabulary = self.profile.vocabulary(question.choices or "")
            term = vocabulary.terms.get(answer) or vocabulary.named(str(answer))
            if terms.has_type_ahead(vocabulary):
                widget, answer = "combobox", say(term.label) if term else answer
            else:
                widget, answer = "select", term.key if term else answer
                blank = [] if question.default or (question.show != "always" and not question.proposal) else [("", "")]
                extra["options"] = ([("", "")] if question.clearable else blank) + terms.options(vocabulary)
                if answer and not term:
                    extra["options"].append((answer, answer))
        elif question.choices:
            widget = "combobox"
        if widget == "combobox":
            extra["terms_url"] = _terms_url(self.digest, question.choices, self._language_of(question))
        alone = sum(asked.show == "always" for asked in holder.inputs.values()) == 1
        first = question is next(iter(holder.inputs.values()))
        fills_row = question.width == "full" or question.type == "prose" or alone
        return Control(
            **vars(place),
            widget=widget,
            value=answer,
            suggests=_suggests(place, holder),
            hint=say(question.hint or (holder.hint if first else None)),
            label_repeats_heading=first
            and fills_row
            and (say(question.label) == say(holder.label) or (question.type == "prose" and alone)),
            **extra,
        )

    def _language_of(self, question: Question) -> str | None:
        """A suggestion for text goes into the record as it is, so it is in the record's language."""
        return get_language() if question.type == "choice" else self.profile.grammar.language


@lru_cache(maxsize=1000)
def _terms_url(*parts: str | None) -> str:
    return reverse("terms", args=parts)


def _suggests(place: Placed, holder: Question) -> str:
    entry, _, name = place.path.rpartition(".")
    if holder.link and holder.link.to == "record":
        return entry if name == "title" else ""
    return place.path if place.question.heading else entry if holder.heading and name in holder.heading.typed_in else ""


def _is_usual(question: Question) -> bool:
    return question.show in ("always", "fixed") or (question.clearable and question.show != "never")


def _fallback(question: Question) -> Any:
    return "" if question.clearable and question.show != "never" else question.default or ""


def _browser_condition(question: Question, group: Placed) -> str:
    """`when`, for the script: lists of [input's path, its default, the choices that pass, negated]."""
    if question.when is None:
        return ""
    return json.dumps(
        [
            [
                [child_path(group.path, name), _fallback(group.question.inputs[name]), clause.words, clause.negated]
                for clause in clauses
                for name in clause.subject.names
            ]
            for clauses in question.when.alternatives
        ]
    )

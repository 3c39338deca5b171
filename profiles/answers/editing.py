"""Adding, removing and moving entries. Overrides are keyed by path, so they move with their entry."""

import re
from collections.abc import Sequence
from copy import deepcopy
from typing import Any

from profiles.answers.document import AnswersDocument, Entry, child_path, clears_default, is_blank
from profiles.document.questions import Question
from profiles.document.schema import Profile

MAX_ENTRIES = 500


def starting_answer(question: Question) -> Any:
    """What a form shows before anything is typed."""
    if question.default is not None:
        return deepcopy(question.default)
    return blank_answer(question)


def blank_answer(question: Question) -> Any:
    return [blank_item(question)] if question.repeat else blank_item(question)


def blank_item(question: Question) -> Any:
    return {} if question.inputs else ""


class Editor:
    """Changes a document in place. A path that the template lacks raises LookupError."""

    def __init__(self, profile: Profile, document: AnswersDocument) -> None:
        self.profile = profile
        self.document = document

    def reveal(self, path: str) -> Any:
        """Make sure that there is an answer at `path`, if only a blank one, and give it."""
        question, answer = self.profile.item, self.document.answers
        for name in path.split("."):
            if isinstance(answer, list):
                answer = answer[int(name) if name.isdecimal() else len(answer)]
                continue
            question = question.inputs[name]
            if answer.get(name) in (None, []):
                answer[name] = starting_answer(question)
            answer = answer[name]
        return answer

    def add(self, path: str) -> str:
        """Show a rare question, or give a repeatable one another entry. Returns the path to focus."""
        question = self.profile.questions_along(path)[-1]
        holder, name = self._holder(path)
        shown = bool(holder.get(name)) or question.show in ("always", "several") or question.clearable
        answer = self.reveal(path)
        if question.type == "flag":
            holder[name] = True
        if not question.repeat:
            return path
        if shown and len(answer) < MAX_ENTRIES:
            answer.append(blank_item(question))
        return child_path(path, len(answer) - 1)

    def remove(self, path: str) -> str:
        """Remove an entry, or a whole rare question. Returns the path of its neighbour."""
        parent, _, last = path.rpartition(".")
        if not last.isdecimal():
            self._holder(path)[0].pop(last, None)
            self._drop_overrides(path)
            return parent
        entries = self._entries(parent)
        order = [at for at in range(len(entries)) if at != int(last)]
        self.reorder(parent, order)
        if not order and (question := self.profile.questions_along(parent)[-1]).clearable:
            self.put(parent, blank_answer(question))
            return parent
        if not order:
            return self.remove(parent)
        return child_path(parent, min(int(last), len(order) - 1))

    def move(self, path: str, offset: int) -> str:
        parent, _, last = path.rpartition(".")
        order = list(range(len(self._entries(parent))))
        moved = order.pop(int(last) if last.isdecimal() else len(order))
        target = min(max(moved + offset, 0), len(order))
        order.insert(target, moved)
        self.reorder(parent, order)
        self._swap_places(child_path(parent, moved), child_path(parent, target))
        return child_path(parent, target)

    def copy_previous(self, path: str) -> None:
        """`works.2.languages` takes the answers of `works.1.languages`."""
        entry, _, name = path.rpartition(".")
        parent, _, index = entry.rpartition(".")
        if not (index.isdecimal() and int(index) and self.profile.questions_along(path)[-1].shareable):
            raise LookupError(path)
        self.remove(path)
        if (previous := self._entries(parent)[int(index) - 1].get(name)) is not None:
            self.put(path, deepcopy(previous))

    def put(self, path: str, answer: Any) -> None:
        holder, name = self._holder(path)
        holder[name] = answer

    def reorder(self, path: str, order: Sequence[int | Entry]) -> None:
        """Rebuild a list from the old positions in `order`; a dict there is a new entry."""
        entries = self._entries(path)
        entries[:] = [entries[item] if isinstance(item, int) else item for item in order]
        now_at = {item: at for at, item in enumerate(order) if isinstance(item, int)}
        prefix = re.compile(rf"{re.escape(path)}\.(\d+)(?=[.:])")

        def moved(key: str) -> str | None:
            if not (match := prefix.match(key)):
                return key
            return f"{path}.{now_at[int(match[1])]}{key[match.end() :]}" if int(match[1]) in now_at else None

        self.document.rekey(moved)

    def tidy(self) -> None:
        """Drop blank inputs and entries, and answers that only repeat their default."""
        self._tidy_entry(self.profile.item, self.document.answers, "")

    def _tidy_entry(self, group: Question, entry: Entry, path: str) -> None:
        for name, answer in list(entry.items()):
            question, place = group.inputs[name], child_path(path, name)
            if question.clearable and clears_default(question, answer):
                entry[name] = blank_answer(question) if question.repeat else answer
                continue
            if isinstance(answer, list) and answer:
                self.reorder(place, [at for at, item in enumerate(answer) if not is_blank(question, item)])
            if question.inputs and answer:
                for at, item in enumerate(answer if question.repeat else [answer]):
                    self._tidy_entry(question, item, child_path(place, at) if question.repeat else place)
            emptied_text = answer == "" and question.default and question.type != "choice"
            cleared = emptied_text or clears_default(question, answer)
            if answer == question.default or (is_blank(question, answer) and not cleared):
                del entry[name]

    def _swap_places(self, one: str, other: str) -> None:
        """Fields that keep the order in which they were received follow their entries when those are moved."""
        received = self.document.received or {}
        for key, found in received.items():
            if key.startswith(f"{one}:") and (partner := received.get(other + key.removeprefix(one))):
                found.at, partner.at = partner.at, found.at

    def _holder(self, path: str) -> tuple[Entry, str]:
        parent, _, name = path.rpartition(".")
        holder = self.reveal(parent) if parent else self.document.answers
        if not isinstance(holder, dict):
            raise LookupError(path)
        return holder, name

    def _entries(self, path: str) -> list[Any]:
        entries = self.reveal(path)
        if not isinstance(entries, list):
            raise LookupError(path)
        return entries

    def _drop_overrides(self, path: str) -> None:
        under = (f"{path}.", f"{path}:")
        self.document.rekey(lambda key: None if key.startswith(under) else key)

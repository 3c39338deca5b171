"""The answers document: plain facts, the proposals overruled, and fields that no element reads."""

import json
from collections.abc import Callable, Iterator
from datetime import date
from typing import Any, Literal, Self

from pydantic import BaseModel, ConfigDict, ValidationError

from profiles.decoding import GARBLED, decode, garbled_line
from profiles.document.loading import fault_from
from profiles.document.questions import Question
from profiles.document.vocabulary import unknown_name
from profiles.messages import Message, Problem

Entry = dict[str, Any]


class LibraryFacts(BaseModel):
    """What a record says of the library that made it. Never part of a profile."""

    model_config = ConfigDict(extra="allow")

    agency: str = ""
    #: Whether it is the national bibliographic agency.
    national: bool | None = None


class Received(BaseModel):
    """Where a record that was read into answers departs from them, under the key of a field or of its part."""

    #: What the answers gave then. An override with this key holds only while they still do.
    proposed: str | None = None
    #: The record's own field, as an mrk line, if overrides cannot give it.
    line: str | None = None
    #: The field's place in the record, if it is not the policy's.
    at: int | None = None


class AnswersDocument(BaseModel):
    model_config = ConfigDict(extra="allow", coerce_numbers_to_str=True)

    template: str
    answers: Entry = {}
    overrides: dict[str, str | Literal[False]] = {}
    kept: list[str] = []
    library: LibraryFacts | None = None
    entered: date | None = None
    #: Answers that the catalogue gives, by path. They stand in for those typed.
    known: dict[str, str | bool] | None = None
    #: In a draft, by its key, each established work that the cataloguer picked, and where.
    picked: dict[str, str] | None = None
    #: The other side of relations that other records state, as mrk lines.
    linked: list[str] | None = None
    #: Present if the answers were read from a record.
    received: dict[str, Received] | None = None

    @classmethod
    def parse(cls, data: object) -> Self:
        try:
            return cls.model_validate(data)
        except ValidationError as error:
            fault = fault_from(error)
            raise problem_at(".".join(map(str, fault.place[:2])) or "JSON", fault.cause) from None

    def as_json(self) -> dict[str, Any]:
        return self.model_dump(mode="json", exclude_none=True)

    def chosen_overrides(self) -> dict[str, str | Literal[False]]:
        """Those that a cataloguer made, and that did not merely come with the record."""
        came = {key for key, found in (self.received or {}).items() if found.proposed is not None and not found.line}
        return {key: text for key, text in self.overrides.items() if key not in came}

    def rekey(self, new_key: Callable[[str], str | None]) -> None:
        """Move or, with None, drop what is held under the keys of fields and their parts."""
        self.overrides = {new: held for key, held in self.overrides.items() if (new := new_key(key))}
        if self.received:
            self.received = {new: held for key, held in self.received.items() if (new := new_key(key))}

    def overrule(self, key: str, text: str | Literal[False] | None) -> None:
        """On purpose, whatever the record came with. With None, go back to the proposal."""
        self.overrides.pop(key, None)
        self.overrides |= {} if text is None else {key: text}
        if (found := (self.received or {}).get(key)) and not found.line:
            found.proposed = None

    def informed(self) -> Self:
        """With what the catalogue knows among its answers."""
        if not self.known:
            return self
        answers = copied(self.answers)
        for path, answer in self.known.items():
            holder, _, name = path.rpartition(".")
            if not isinstance(entry := answer_at(answers, holder), dict):
                raise problem_at(f"known.{path}", Message("keys and values were expected here"))
            entry[name] = answer
        return self.model_copy(update={"answers": answers, "known": None})


def copied(answer: Any) -> Any:
    """A deep copy of plain JSON, without the bookkeeping that makes `deepcopy` slow."""
    if isinstance(answer, dict):
        return {name: copied(inner) for name, inner in answer.items()}
    return [copied(item) for item in answer] if isinstance(answer, list) else answer


def answer_at(answers: Entry, path: str) -> Any:
    """None if there is none."""
    answer: Any = answers
    try:
        for name in filter(None, path.split(".")):
            answer = answer[int(name) if name.isdecimal() else name]
    except (LookupError, TypeError):
        return None
    return answer


def problem_at(path: str, cause: Message) -> Problem:
    return Problem(Message("%(place)s: %(cause)s", place=path, cause=cause))


def child_path(path: str, name: str | int) -> str:
    return f"{path}.{name}" if path else str(name)


def read_documents(content: bytes) -> Iterator[AnswersDocument | Problem]:
    """One document, a list of them or one a line. A bad line costs only itself."""
    text = decode(content)
    lines = [(number, line) for number, line in enumerate(text.split("\n"), 1) if line.strip()]
    if not lines:
        raise Problem(Message("The file is empty."))
    one_a_line = sum(line.startswith("{") and line.rstrip().endswith("}") for _, line in lines) > 1
    for number, chunk in lines if one_a_line else [(1, text)]:
        if line := garbled_line(chunk):
            yield Problem(Message("Line %(line)s: %(cause)s", line=number + line - 1, cause=GARBLED))
            continue
        try:
            data = json.loads(chunk)
        except (ValueError, RecursionError) as error:
            line, column = number + getattr(error, "lineno", 1) - 1, getattr(error, "colno", 1)
            yield Problem(
                Message("This is not valid JSON: see line %(line)s, column %(column)s.", line=line, column=column)
            )
            continue
        for item in data if isinstance(data, list) else [data]:
            try:
                yield AnswersDocument.parse(item)
            except Problem as problem:
                yield problem


def check_shape(question: Question, answer: Any, path: str = "") -> None:
    """Refuse answers that no form could have given, so that none is silently ignored."""
    if answer is None:
        return
    if question.repeat and not isinstance(answer, list):
        raise problem_at(path, Message("a list was expected here"))
    for index, item in enumerate(answer) if question.repeat else [(None, answer)]:
        place = path if index is None else child_path(path, index)
        if question.inputs:
            if not isinstance(item, dict):
                raise problem_at(place, Message("keys and values were expected here"))
            for name, inner in item.items():
                if name not in question.inputs:
                    raise problem_at(child_path(place, name), unknown_name(name, question.inputs))
                check_shape(question.inputs[name], inner, child_path(place, name))
        elif not _fits(question, item):
            raise problem_at(place, Message("“%(value)s” is not a valid value here", value=str(item)[:80]))


def _fits(question: Question, answer: object) -> bool:
    if question.type == "flag":
        return answer in (True, False, "true", "false")
    return isinstance(answer, str | int | float) and not isinstance(answer, bool)


def is_blank(question: Question, answer: Any) -> bool:
    """Does one entry, or one input, say nothing that its default does not?"""
    if isinstance(answer, str):
        return not answer.strip()
    if isinstance(answer, list):
        return all(is_blank(question, item) for item in answer)
    if isinstance(answer, dict):
        return all(
            is_blank(question.inputs[name], inner) or inner == question.inputs[name].default
            for name, inner in answer.items()
        )
    return answer is None or answer is False


def clears_default(question: Question, answer: Any) -> bool:
    """Has a `clearable` default been emptied, here or inside this group?"""
    if question.clearable:
        return answer not in (None, []) and is_blank(question, answer)
    return isinstance(answer, dict) and any(clears_default(question.inputs[name], answer[name]) for name in answer)

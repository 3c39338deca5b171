"""The answers document: plain facts, the proposals overruled, and fields that no element reads."""

import json
from collections.abc import Iterator
from copy import deepcopy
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

    @classmethod
    def parse(cls, data: object) -> Self:
        try:
            return cls.model_validate(data)
        except ValidationError as error:
            fault = fault_from(error)
            raise problem_at(".".join(map(str, fault.place[:2])) or "JSON", fault.cause) from None

    def as_json(self) -> dict[str, Any]:
        return self.model_dump(mode="json", exclude_none=True)

    def informed(self) -> Self:
        """With what the catalogue knows among its answers."""
        if not self.known:
            return self
        answers = deepcopy(self.answers)
        for path, answer in self.known.items():
            holder, _, name = path.rpartition(".")
            if not isinstance(entry := answer_at(answers, holder), dict):
                raise problem_at(f"known.{path}", Message("keys and values were expected here"))
            entry[name] = answer
        return self.model_copy(update={"answers": answers, "known": None})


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
    if isinstance(answer, list):
        return all(is_blank(question, item) for item in answer)
    if isinstance(answer, dict):
        return all(
            is_blank(question.inputs[name], inner) or inner == question.inputs[name].default
            for name, inner in answer.items()
        )
    return answer is None or answer is False or (isinstance(answer, str) and not answer.strip())


def clears_default(question: Question, answer: Any) -> bool:
    """Has a `clearable` default been emptied, here or inside this group?"""
    if question.clearable:
        return answer not in (None, []) and is_blank(question, answer)
    return isinstance(answer, dict) and any(clears_default(question.inputs[name], answer[name]) for name in answer)

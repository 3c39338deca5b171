"""Reading the definition files, whose layout README.md explains. An entry is parsed when it is first asked for."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

_SHARED = "shared"


@dataclass(frozen=True)
class Label:
    es: str
    en: str

    def say(self, language: str) -> str:
        return self.en if language.startswith("en") else self.es


_WITHDRAWN = Label("En desuso", "No longer used")


@dataclass(frozen=True)
class Entry:
    """A field, an indicator, a subfield, a coded position or one of their values."""

    label: Label
    repeatable: bool = False
    obsolete: bool = False
    #: By key, with a space for a blank and with ranges written out.
    parts: dict[str, "Entry"] = field(default_factory=dict)


@cache
def blocks(file: str) -> dict[str, str]:
    """The text of each top-level entry, by its key."""
    text = Path(__file__).with_name(f"{file}.txt").read_text(encoding="utf-8")
    return {found[1]: found[0] for found in re.finditer(r"^(\w[\w/-]*).*(?:\n .*)*", text, re.MULTILINE)}


@cache
def entry(file: str, key: str) -> Entry:
    head, *lines = blocks(file if key in blocks(file) else _SHARED)[key].split("\n")
    return _entry(file, head, lines)


def _entry(file: str, head: str, lines: list[str]) -> Entry:
    key, _, words = head.partition(" ")
    spanish, _, english = words.partition(" | ")
    model = entry(file, words[2:]) if words.startswith("= ") else Entry(Label(spanish, english or spanish))
    parts = dict(model.parts)
    for line, *under in _outline(lines):
        parts.update(_parts(file, line, under))
    return Entry(model.label, "+" in key, "!" in key, parts)


def _outline(lines: list[str]) -> list[list[str]]:
    """Each line of the next level, followed by those under it."""
    groups: list[list[str]] = []
    for line in (line.removeprefix("  ") for line in lines):
        if line.startswith(" "):
            groups[-1].append(line)
        else:
            groups.append([line])
    return groups


def _parts(file: str, line: str, under: list[str]) -> Iterator[tuple[str, Entry]]:
    match line.split():
        case ["from", name]:
            yield from entry(file, name).parts.items()
        case ["from", name, *keys]:
            lender = entry(file, name.removesuffix(":")).parts
            for written in keys:
                yield from ((key, replace(lender[key], repeatable="+" in written)) for key in _keys(written))
        case ["obsolete:", *keys]:
            withdrawn = Entry(_WITHDRAWN, repeatable=True, obsolete=True)
            yield from ((key, withdrawn) for written in keys for key in _keys(written))
        case ["codes:", *keys]:
            yield from ((key, Entry(Label(key, key))) for key in keys)
        case [written, *_]:
            part = _entry(file, line, under)
            yield from ((key, part) for key in _keys(written))


def _keys(written: str) -> list[str]:
    """Two digits on each side of a hyphen are a span of positions, which is one key."""
    key = written.rstrip("+!").replace("#", " ")
    if re.fullmatch(r"\d-\d|\d{3}-\d{3}", key):
        first, last = key.split("-")
        return [str(number).zfill(len(first)) for number in range(int(first), int(last) + 1)]
    return [key]

"""YAML to plain dicts, lists and strings, with the line of every key. `041` stays text."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from profiles.decoding import GARBLED, decode, garbled_line
from profiles.messages import Message, Problem

MAX_BYTES = 1_000_000
MAX_DEPTH = 20
# What an escape or a damaged byte can bring in, and no record may hold.
_UNFIT = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffd]")

Place = tuple[str | int, ...]


@dataclass(frozen=True)
class Source:
    """One profile document as its author wrote it."""

    name: str
    data: dict[str, Any]
    lines: dict[Place, int] = field(default_factory=dict)


# The parsers are imported on use, since most runs find every profile already stored.
def read_own_yaml(path: Path) -> Source:
    """One of Ficha's own files. libyaml is twenty times as quick, but reads a few corners of YAML in an older way."""
    import yaml

    try:
        reader = _Reader(yaml.parse(unicodedata.normalize("NFC", path.read_text("utf-8")), yaml.CBaseLoader), path.name)
        return reader.source()
    # PyYAML may have been built without libyaml.
    except (AttributeError, UnicodeError, yaml.YAMLError):
        return read_yaml(path.read_bytes(), path.name)


def read_yaml(content: bytes, name: str) -> Source:
    from ruamel.yaml import YAML
    from ruamel.yaml.error import MarkedYAMLError
    from ruamel.yaml.reader import ReaderError

    if len(content) > MAX_BYTES:
        raise Problem(Message("%(name)s is larger than the limit of 1 MB", name=name))
    text = unicodedata.normalize("NFC", decode(content))
    if line := garbled_line(text):
        raise _problem(name, line, GARBLED)
    try:
        # Never ruamel's optional C parser, which refuses valid YAML such as `{text: a:b}`.
        return _Reader(YAML(typ="base", pure=True).parse(text), name).source()
    except MarkedYAMLError as error:
        raise _not_yaml(name, error.problem_mark.line + 1 if error.problem_mark else 1, error.problem) from None
    except ReaderError as error:
        raise _not_yaml(name, text.count("\n", 0, error.position) + 1, f"U+{error.character:04X}") from None
    # The parser lets these out for an unknown %YAML version and for an escape beyond Unicode.
    except (AssertionError, OverflowError, ValueError) as error:
        raise _not_yaml(name, 1, error) from None


def _problem(name: str, line: int, cause: Message) -> Problem:
    return Problem(Message("%(name)s, line %(line)s: %(cause)s", name=name, line=line, cause=cause))


def _not_yaml(name: str, line: int, detail: object) -> Problem:
    return _problem(name, line, Message("this is not valid YAML (%(detail)s)", detail=detail))


class _Reader:
    """Builds from parser events, so that aliases and depth are refused before they cost anything."""

    def __init__(self, events: Iterable[Any], name: str) -> None:
        self.name = name
        self.lines: dict[Place, int] = {}
        openers = ("StreamStartEvent", "DocumentStartEvent")
        self.events = (event for event in events if type(event).__name__ not in openers)
        self.event = next(self.events)

    def at(self, kind: str) -> bool:
        """Both parsers give their events the same names."""
        return type(self.event).__name__ == kind

    def refuse(self, cause: Message) -> Problem:
        return _problem(self.name, self.event.start_mark.line + 1, cause)

    def take(self) -> Any:
        if unfit := _UNFIT.search(getattr(self.event, "value", "")):
            raise self.refuse(Message("“%(value)s” is not a valid value here", value=f"U+{ord(unfit[0]):04X}"))
        taken, self.event = self.event, next(self.events, self.event)
        return taken

    def source(self) -> Source:
        """A second document in the file would be silently lost."""
        data = self.node(())
        self.take()
        if not self.at("StreamEndEvent"):
            raise self.refuse(Message("“%(value)s” is not a valid value here", value="---"))
        if not isinstance(data, dict):
            raise _problem(self.name, 1, Message("keys and values were expected here"))
        return Source(self.name, data, self.lines)

    def node(self, place: Place) -> Any:
        if self.at("AliasEvent"):
            raise self.refuse(Message("aliases are not allowed; use a fragment"))
        if len(place) > MAX_DEPTH:
            raise self.refuse(Message("more than %(limit)s levels of nesting", limit=MAX_DEPTH))
        self.lines.setdefault(place, self.event.start_mark.line + 1)
        if self.at("MappingStartEvent"):
            return self.mapping(place)
        if self.at("SequenceStartEvent"):
            return self.sequence(place)
        return getattr(self.take(), "value", "")

    def sequence(self, place: Place) -> list[Any]:
        self.take()
        items: list[Any] = []
        while not self.at("SequenceEndEvent"):
            items.append(self.node((*place, len(items))))
        self.take()
        return items

    def mapping(self, place: Place) -> dict[str, Any]:
        self.take()
        items: dict[str, Any] = {}
        while not self.at("MappingEndEvent"):
            if not self.at("ScalarEvent"):
                raise self.refuse(Message("a key must be plain text; put quotes round a phrase"))
            key = self.event.value
            if key in items:
                raise self.refuse(Message("the key “%(key)s” is given twice", key=key))
            self.lines[*place, key] = self.take().start_mark.line + 1
            items[key] = self.node((*place, key))
        self.take()
        return items

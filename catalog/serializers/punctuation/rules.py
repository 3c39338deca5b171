"""The tables beside this module, loaded."""

import re
import tomllib
from dataclasses import dataclass, field
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any

_ADDED_UP = ("before", "enclosed")


@dataclass(frozen=True)
class Rules:
    """An entry of marks.toml, which explains each key."""

    abbreviations: frozenset[str]
    before: dict[str, list[str]] = field(default_factory=dict)
    telling: dict[str, list[str]] = field(default_factory=dict)
    enclosed: dict[str, str] = field(default_factory=dict)
    coded: str = ""
    heading: bool = False
    loose: list[str] = field(default_factory=list)
    title: "Rules | None" = None
    dates: str = ""
    subdivided: str = ""
    stop: str | None = None
    stop_after: str | None = None
    series: bool = False

    def key_between(self, previous: str, following: str) -> str | None:
        """The key of `before` that applies where these two subfields meet."""
        for key in (f"{previous}*", previous + following, following):
            if key in self.before:
                return key
        return None


@lru_cache(maxsize=4096)
def rules_for(tag: str, first: str, second: str) -> Rules | None:
    for name, entry in _table("marks").items():
        if any(_fits(pattern, f"{tag} {first}{second}") for pattern in entry.get("tags", ())):
            return _rules(name, tag)
    return None


def _fits(pattern: str, designation: str) -> bool:
    return bool(re.match(pattern.replace("X", "[0-9]").replace("_", "."), designation))


def _rules(name: str, tag: str) -> Rules:
    entry, words = _inherited(name), _table("abbreviations")
    if "title" in entry:
        entry["title"] = _rules(entry["title"], tag)
    return Rules(frozenset(f"{words['anywhere']} {words['in_field'].get(tag, '')}".split()), **entry)


def _inherited(name: str) -> dict[str, Any]:
    own = _table("marks")[name]
    merged: dict[str, Any] = {}
    for entry in (*map(_inherited, own.get("like", ())), own):
        merged |= {key: merged.get(key, {}) | value if key in _ADDED_UP else value for key, value in entry.items()}
    return {key: value for key, value in merged.items() if key not in ("tags", "like")}


@cache
def _table(name: str) -> dict[str, Any]:
    return tomllib.loads((files(__package__) / f"{name}.toml").read_text(encoding="utf-8"))

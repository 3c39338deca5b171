"""A library's document holds only what differs from its parent, so to reset something is to delete its key."""

import re
from collections.abc import Container
from typing import Any

from profiles.document.inheritance import LIKE, ORDERED, REMOVED
from profiles.marc21.text import fold

Keys = tuple[str, ...]
Document = dict[str, Any]

_RESERVED = (LIKE, ORDERED, REMOVED, "before", "after")


class Changes:
    """The part of a document under `root`, changed in place."""

    def __init__(self, document: Document, root: Keys = ()) -> None:
        self.document = document
        self.root = root

    @classmethod
    def of(cls, document: Document, template_id: str = "") -> "Changes":
        return cls(document, ("templates", template_id) if template_id else ())

    def get(self, place: Keys) -> Any:
        node: Any = self.document
        for key in (*self.root, *place):
            node = node.get(key) if isinstance(node, dict) else None
        return node

    def has(self, place: Keys) -> bool:
        return self.get(place) is not None

    def put(self, place: Keys, value: Any) -> None:
        *holders, last = (*self.root, *place)
        node = self.document
        for key in holders:
            if not isinstance(node.get(key), dict):
                node[key] = {}
            node = node[key]
        node[last] = value

    def reset(self, place: Keys) -> None:
        """Delete the key, and each mapping that is left with nothing to say."""
        whole, place = Changes(self.document), (*self.root, *place)
        while place and whole.has(place):
            holder = whole.get(place[:-1])
            del holder[place[-1]]
            place = () if holder else place[:-1]

    def remove(self, place: Keys, inherited: bool) -> None:
        """Drop an entry, and whatever this document's templates say about it."""
        if inherited:
            self.put(place, REMOVED)
        else:
            self.reset(place)
        if not self.root and place[0] == "elements":
            for template_id in list(self.document.get("templates", {})):
                Changes.of(self.document, template_id).reset(place)


def question_place(path: str) -> Keys:
    """Where the question `extent.carrier` is in a document; for no path, the elements."""
    place: Keys = ("elements",)
    for depth, name in enumerate(filter(None, path.split("."))):
        place += ("inputs", name) if depth else (name,)
    return place


def new_name(words: str, taken: Container[str], separator: str = "_", longest: int = 44) -> str:
    """A key or an id made from what the admin called the thing."""
    name = separator.join(re.findall("[a-z0-9]+", fold(words)))
    stem = name if name[:1].isalpha() else f"x{name}"
    if len(stem) > longest:
        stem = stem[: longest + 1].rpartition(separator)[0] or stem[:longest]
    name, number = stem, 1
    while name in taken or name in _RESERVED:
        number += 1
        name = f"{stem}{separator}{number}"
    return name

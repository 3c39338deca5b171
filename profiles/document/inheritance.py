"""How documents combine: a child over its parent, fragments spliced in, entries removed or moved."""

from collections.abc import Iterable
from typing import Any

from profiles.document.vocabulary import unknown_name
from profiles.document.yaml_reader import Place
from profiles.messages import Message

REMOVED = "removed"
LIKE = "like"
ORDERED = "ordered"
SIDES = {"before": 0, "after": 1}
MAX_NODES = 200_000
MAX_SPLICED_DEPTH = 60


class Fault(Exception):
    """Something wrong at a place in a document."""

    def __init__(self, place: Place, cause: Message) -> None:
        self.place = place
        self.cause = cause


def merge(parent: Any, child: Any) -> Any:
    """Mappings merge key by key and `like` adds up; anything else replaces what it inherits."""
    if not (isinstance(parent, dict) and isinstance(child, dict)):
        return child
    merged = parent | {key: merge(parent.get(key), value) for key, value in child.items()}
    if LIKE in parent and LIKE in child:
        merged[LIKE] = _listed(parent[LIKE]) + _listed(child[LIKE])
    return merged


def splice(document: dict[str, Any]) -> dict[str, Any]:
    """Replace each `like: name` by that fragment's keys. The keys beside it adjust them."""
    budget = iter(range(MAX_NODES))
    ready: dict[str, Any] = {}

    def expand(node: Any, place: Place) -> Any:
        if next(budget, None) is None or len(place) > MAX_SPLICED_DEPTH:
            raise Fault(place, Message("the fragments make the document too large"))
        if not isinstance(node, dict):
            return node
        if LIKE not in node:
            return {key: expand(value, (*place, key)) for key, value in node.items()}
        borrowed: dict[str, Any] = {}
        for name in _listed(node[LIKE]):
            if not isinstance(ready.get(str(name)), dict):
                raise Fault((*place, LIKE), unknown_name(name, ready))
            # Expanding it again counts each use against the budget.
            borrowed = merge(borrowed, expand(ready[name], place))
        merged = merge(borrowed, {key: expand(value, (*place, key)) for key, value in node.items() if key != LIKE})
        return {name: merged[name] for key in node for name in (borrowed if key == LIKE else [key])}

    fragments = document.get("fragments", {})
    if not isinstance(fragments, dict):
        raise Fault(("fragments",), Message("keys and values were expected here"))
    # A fragment may use only those before it, which rules out cycles.
    for name, fragment in fragments.items():
        ready[name] = expand(fragment, ("fragments", name))
    return dict(expand({key: value for key, value in document.items() if key != "fragments"}, ()))


def with_fragments(document: dict[str, Any], places: list[Place]) -> list[Place]:
    """The places in a document not yet spliced, and then those in its fragments that `like` brings to them."""
    found = list(places)
    for place in found:
        node: Any = document
        for depth, key in enumerate(place, 1):
            node = node.get(key) if isinstance(node, dict) else None
            if isinstance(node, dict) and place[:depth] != ("fragments",):
                lent = (("fragments", str(name), *place[depth:]) for name in reversed(_listed(node.get(LIKE, []))))
                found += [other for other in lent if other not in found]
    return found


def _listed(names: Any) -> list[Any]:
    return names if isinstance(names, list) else [names]


def arrange(node: Any, place: Place = ()) -> Any:
    """Drop what is `removed`, and move each entry that says `after: other` or `before: other`, or is `ordered`."""
    if not isinstance(node, dict):
        return node
    if isinstance(wanted := node.get(ORDERED), list):
        arranged = arrange({key: value for key, value in node.items() if key != ORDERED}, place)
        return {key: arranged[key] for key in resequenced(arranged, map(str, wanted))}
    entries = {key: value for key, value in node.items() if not (isinstance(value, str) and value == REMOVED)}
    order = list(entries)
    for key, entry in entries.items():
        if not isinstance(entry, dict):
            continue
        for side, offset in SIDES.items():
            if isinstance(neighbour := entry.get(side), str):
                entry = {name: value for name, value in entry.items() if name != side}
                order.remove(key)
                if neighbour not in order:
                    raise Fault((*place, key, side), unknown_name(neighbour, order))
                order.insert(order.index(neighbour) + offset, key)
        entries[key] = arrange(entry, (*place, key))
    return {key: entries[key] for key in order}


def resequenced(names: Iterable[str], wanted: Iterable[str]) -> list[str]:
    """The wanted names share out the places that they hold. Others stay, so a newer parent may add and drop entries."""
    names = list(names)
    moved = [name for name in dict.fromkeys(wanted) if name in names]
    turns = iter(moved)
    return [next(turns) if name in moved else name for name in names]

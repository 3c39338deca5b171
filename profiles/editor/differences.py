"""What differs between two policies, once everything inherited is counted."""

from collections.abc import Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Any

from profiles.document.inheritance import ORDERED
from profiles.document.loading import NOT_INHERITED, Policy
from profiles.document.schema import Profile
from profiles.editor.changes import Keys
from profiles.editor.notation import plain

#: Compared whole. `clearable` only ever comes with a default.
_WHOLE = ("default", "label", "hint", "help", "name", "description", "message", "why")
_ENTRIES = ("inputs", "elements", "parts", "terms", "paragraphs", "areas")
_UNSAID = ("clearable",)


@dataclass(frozen=True)
class Difference:
    """None stands for what is not there; within a template, for what it leaves as it is inherited.

    Where the order of entries differs, the place ends in `ordered` and `after` holds each one that moved, with the
    one that it now follows.
    """

    place: Keys
    before: Any
    after: Any


def differences(before: Policy, after: Policy) -> list[Difference]:
    old, new = _outline(before.profile), _outline(after.profile)
    if before.profile.id != after.profile.id:
        for key in NOT_INHERITED:
            old[key] = new[key]
    return list(_between(old, new, (), (before, after)))


def _outline(profile: Profile) -> dict[str, Any]:
    outline = dict(plain(profile))
    for name, entry in profile.vocabularies.items():
        # A term of a shipped list is not in any document until it is changed.
        terms = profile.vocabulary(name).terms
        outline["vocabularies"][name]["terms"] = {
            key: {cell: text for cell, text in term.cells.items() if text}
            for key, term in terms.items()
            if key not in entry.words
        }
    return outline


def _between(old: Any, new: Any, place: Keys, policies: tuple[Policy, Policy]) -> Iterator[Difference]:
    if old == new and (not isinstance(old, dict) or _in_the_same_order(old, new, place)):
        return
    in_template = place[:1] == ("templates",) and len(place) > 2
    is_entry = len(place) > 1 and place[-2] in _ENTRIES
    if place and place[-1] == ORDERED:
        was, now = (_order_in(policy, policies[-1], place) for policy in policies)
        yield from _moves(was, now, place)
    elif place and place[-1] in _WHOLE and not is_entry:
        if old != new:
            yield Difference(place, old, new)
    elif isinstance(old, dict) and isinstance(new, dict):
        for key in old | new:
            if key not in _UNSAID:
                yield from _between(old.get(key), new.get(key), (*place, key), policies)
        if place and place[-1] in _ENTRIES and not in_template:
            yield from _moves(list(old), list(new), (*place, ORDERED))
    elif in_template and None in (old, new) and isinstance(old or new, dict) and not _is_whole(old or new, place):
        yield from _between(old or {}, new or {}, place, policies)
    else:
        yield Difference(place, old, new)
        if old is None and len(place) == 2 and place[0] == "templates":
            yield from _between({}, new["elements"], (*place, "elements"), policies)


def _in_the_same_order(old: dict[str, Any], new: dict[str, Any], place: Keys) -> bool:
    """A template's order also depends on what it inherits, so its own keys cannot tell."""
    return bool(place) and place[0] != "templates" and repr(old) == repr(new)


def _order_in(policy: Policy, newer: Policy, place: Keys) -> list[str]:
    """The order that a template gives to some entries. Before it existed, that of the one which it extends."""
    template_id: str | None = place[1]
    while template_id and template_id not in policy.profile.templates:
        entry = newer.profile.templates.get(template_id)
        template_id = entry.extends if entry else None
    node: Any = policy.template(template_id).profile if template_id else policy.profile
    for key in place[2:-1]:
        node = node.get(key) if isinstance(node, dict) else getattr(node, key, None)
    return list(node or ())


def _is_whole(entry: dict[str, Any], place: Keys) -> bool:
    """A subfield that a template adds is one difference, not one for each of its keys."""
    return place[-2] == "parts" and "code" in entry and "text" in entry


def _moves(old: list[str], new: list[str], place: Keys) -> Iterator[Difference]:
    old, new = [name for name in old if name in new], [name for name in new if name in old]
    if old != new:
        blocks = SequenceMatcher(None, old, new, autojunk=False).get_matching_blocks()
        still = {name for block in blocks for name in new[block.b : block.b + block.size]}
        yield Difference(
            place, None, {name: new[at - 1] if at else "" for at, name in enumerate(new) if name not in still}
        )

"""Editing a stored record: only the difference between the old and the new answers is applied."""

from collections import Counter, defaultdict
from collections.abc import Collection
from difflib import SequenceMatcher

from pymarc import Field, Leader, Record

from profiles.marc21.mnemonic import field_to_line

STATUS, ENCODING_LEVEL = 5, 17
NEW, CORRECTED, UPGRADED = "n", "c", "a"
# Leader/17, from the fullest level down.
_LEVELS = " 1427538"
_FIXED_LENGTH = ("006", "007", "008")


def merge(stored: Record, before: Record, after: Record) -> Record:
    """`before` and `after` are the old and new answers, composed. With no difference, `stored` comes back."""
    fields = list(stored.fields)
    for tag in sorted({field.tag for field in (*before.fields, *after.fields)}):
        old, new = before.get_fields(tag), after.get_fields(tag)
        if _lines(old) != _lines(new):
            fields = _merge_tag(fields, tag, old, new)
    leader = _merge_positions(str(stored.leader), str(before.leader), str(after.leader))
    if leader == str(stored.leader) and _lines(fields) == _lines(stored.fields):
        return stored
    merged = Record(fields=fields)
    merged.leader = Leader(leader[:STATUS] + _status(str(stored.leader), leader) + leader[STATUS + 1 :])
    return merged


def replaced(stored: Record, new: Record, own_tags: Collection[str]) -> Record:
    """`new` as it is, with the catalogue's own fields where `stored` has them. If that is `stored`, it comes back."""
    fields = [field for field in new.fields if field.tag not in own_tags]
    for at, field in enumerate(stored.fields):
        if field.tag in own_tags:
            fields.insert(at, field)
    held, leader = str(stored.leader), str(new.leader)
    leader = held[:STATUS] + leader[STATUS:12] + held[12:ENCODING_LEVEL] + leader[ENCODING_LEVEL:]
    if leader[STATUS + 1 :] == held[STATUS + 1 :] and _lines(fields) == _lines(stored.fields):
        return stored
    status = _status(held, leader) if leader[STATUS] in (held[STATUS], NEW) else leader[STATUS]
    record = Record(fields=fields)
    record.leader = Leader(leader[:STATUS] + status + leader[STATUS + 1 :])
    return record


def _merge_tag(fields: list[Field], tag: str, old: list[Field], new: list[Field]) -> list[Field]:
    """The new fields take the places of the old ones. What the record holds beyond the answers does not move."""
    stored = {at: field for at, field in enumerate(fields) if field.tag == tag}
    if tag in _FIXED_LENGTH and len(stored) == len(old) == len(new):
        places = list(stored)
        data = ([field.data or "" for field in version] for version in (stored.values(), old, new))
        written = [Field(tag, data=_merge_positions(*texts)) for texts in zip(*data, strict=True)]
    else:
        places, written = _in_own_words(stored, old, new)
    later = (at for at, field in enumerate(fields) if field.tag > tag)
    end = max(places or stored) + 1 if stored else next(later, len(fields))
    merged = [[field] for field in fields]
    for count, at in enumerate(places):
        merged[at] = written[count : count + 1]
    merged.insert(end, written[len(places) :])
    return [field for run in merged for field in run]


def _in_own_words(stored: dict[int, Field], old: list[Field], new: list[Field]) -> tuple[list[int], list[Field]]:
    """The places that the answers account for, and the new fields, each unchanged one as the record words it."""
    beyond = {at: field_to_line(field) for at, field in stored.items()}
    held: defaultdict[str, list[int | None]] = defaultdict(list)

    def claim(line: str, at: int | None) -> None:
        held[line].append(at)
        if at is not None:
            del beyond[at]

    def same(line: str) -> int | None:
        return next((at for at in beyond if beyond[at] == line), None)

    reworded = []
    for line in _lines(old):
        if (at := same(line)) is None:
            reworded.append(line)
        else:
            claim(line, at)
    # A field that the record already had is not written twice when it becomes an answer.
    for line in (Counter(_lines(new)) - Counter(_lines(old))).elements():
        if (at := same(line)) is not None:
            claim(line, at)
    for line in reworded:
        claim(line, max(beyond, key=lambda at: SequenceMatcher(None, line, beyond[at]).quick_ratio(), default=None))

    written = []
    for field, line in zip(new, _lines(new), strict=True):
        if not held[line]:
            written.append(field)
        elif (at := held[line].pop(0)) is not None:
            written.append(stored[at])
    return [at for at in stored if at not in beyond], written


def _merge_positions(stored: str, old: str, new: str) -> str:
    if not len(stored) == len(old) == len(new):
        return new
    return "".join(held if was == now else now for held, was, now in zip(stored, old, new, strict=True))


def _status(old_leader: str, new_leader: str) -> str:
    was, now = (_LEVELS.find(leader[ENCODING_LEVEL]) for leader in (old_leader, new_leader))
    return UPGRADED if 0 <= now < was else CORRECTED


def _lines(fields: list[Field]) -> list[str]:
    return [field_to_line(field) for field in fields]

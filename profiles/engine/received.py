"""A record that was read into answers keeps its own words, until the answers behind them change."""

import re
from collections.abc import Mapping
from dataclasses import replace
from difflib import SequenceMatcher

from pymarc import Field

from profiles.answers.document import AnswersDocument, Received, problem_at
from profiles.engine.comparing.pairing import aligned
from profiles.engine.comparing.seen import Piece, Seen, leading_mark, seen, split_mark
from profiles.engine.overrides import overrule
from profiles.engine.trace import TracedField, TracedSubfield
from profiles.marc21.leader import LEADER
from profiles.marc21.mnemonic import escape_coded, field_to_line, line_to_field, unescape_coded
from profiles.messages import Problem

_TOKEN = re.compile(r"\w+|\W")


def line_of(field: TracedField) -> str:
    return f"={LEADER}  {escape_coded(field.data)}" if field.tag == LEADER else field_to_line(field.as_field())


def overruled(field: TracedField, document: AnswersDocument) -> TracedField:
    """An override that only came with the record lapses when its proposal changes, unless it can change alike."""
    overrides, received = document.overrides, document.received
    if not overrides or field.key.startswith(("kept.", "linked.")):
        return field
    if not received:
        return overrule(field, overrides)
    proposals = {part.key: part.proposed for part in field.parts} | {field.key: words_in(field)}
    holding = {
        key: overrides[key]
        for key, proposed in proposals.items()
        if key in overrides
        and (key not in received or received[key].line or received[key].proposed in (None, proposed))
    }
    for part in field.subfields:
        if isinstance(theirs := overrides.get(part.key), str) and part.key not in holding:
            followed = _changed_alike(received[part.key].proposed or "", part.proposed, theirs)
            holding |= {part.key: followed} if followed else {}
    # Nobody may decline a title or an 008, but a record can come without them.
    came_without = holding.get(field.key) is False and field.key in received
    field = replace(field, declined=True) if came_without else overrule(field, holding)
    return replace(field, as_received=True) if holding and not holding.keys() & document.chosen_overrides() else field


def _changed_alike(was: str, now: str, theirs: str) -> str | None:
    """Their words with the same ones replaced, as a running time is in "1 DVD (116 min)", if each is there once."""
    old, new, held = (_TOKEN.findall(text) for text in (was, now, theirs))
    edited = list(held)
    for change, start, end, new_start, new_end in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        if change == "equal":
            continue
        if change != "replace" or end - start != 1 or held.count(old[start]) != 1:
            return None
        edited[held.index(old[start])] = "".join(new[new_start:new_end])
    return "".join(edited)


def words_in(field: TracedField) -> str:
    return " ".join(part.proposed for part in (*field.subfields, *field.positions) if part.key)


def as_received(fields: list[TracedField], received: Mapping[str, Received]) -> list[TracedField]:
    """In the record's words, and with the fields that had a place in it sharing out theirs in that order."""
    fields = [_reworded(field, received[field.key]) if field.key in received else field for field in fields]
    fields.sort(key=lambda field: (field.tag != LEADER, field.tag))
    placed = {at: found.at for at, field in enumerate(fields) if (found := received.get(field.key))}
    placed_at = [at for at, place in placed.items() if place is not None]
    moved = dict(zip(placed_at, sorted(placed_at, key=lambda at: placed[at] or 0), strict=True))
    return [fields[moved.get(at, at)] for at in range(len(fields))]


def _reworded(field: TracedField, received: Received) -> TracedField:
    if received.line is None or received.proposed is None or field.declined:
        return field
    if field.positions:
        return _recoded(field, unescape_coded(received.proposed[6:]), unescape_coded(received.line[6:]))
    try:
        was, theirs = line_to_field(received.proposed), line_to_field(received.line)
    except Problem as problem:
        raise problem_at(f"received.{field.key}", problem.message) from None
    indicators = (
        replace(now, proposed=held, override=None) if now.text == then != held else now
        for now, then, held in zip(field.indicators, was.indicators or "  ", theirs.indicators or "  ", strict=True)
    )
    return replace(
        field,
        as_received=not any(part.override for part in field.parts) or field.as_received,
        tag=theirs.tag if field.tag == was.tag else field.tag,
        indicators=tuple(indicators),
        subfields=tuple(_subfields(field, was, theirs)) or field.subfields,
    )


def _recoded(field: TracedField, was: str, theirs: str) -> TracedField:
    positions, start = [], 0
    for position in field.positions:
        end = start + len(position.text)
        last = position is field.positions[-1]
        held = theirs[start : None if last else end]
        if position.text == was[start:end] != held:
            # One that is cut short is filled out only for the sake of a later position that has changed.
            position = replace(position, override=None, proposed=held.ljust(len(position.text) * (field.data != was)))
        positions.append(position)
        start = end
    return replace(field, positions=tuple(positions))


def _subfields(field: TracedField, was: Field, theirs: Field) -> list[TracedSubfield]:
    """What has changed from `was` to `field` is applied to `theirs`, whose other subfields stay as they are."""
    then, now = seen(was), seen(field.as_field())
    became = _counterparts(then, now)
    came_from = {held.at: ours for held, ours in _counterparts(seen(theirs), then).items()}
    unchanged = {old: new for old, new in became.items() if old.text.rstrip(".") == new.text.rstrip(".")}
    if aligned(seen(theirs), then).equivalent and len(unchanged) < len(then.pieces):
        return list(field.subfields)
    bare = any(piece.mark for piece in then.pieces) and not any(
        split_mark(text)[1].strip() for _, text in theirs.subfields
    )
    merged: list[tuple[Piece | None, TracedSubfield]] = []
    for at, (code, text) in enumerate(theirs.subfields):
        old = came_from.get(at)
        if old is None:
            merged.append((None, TracedSubfield(key="", code=code, proposed=text, derived=False)))
        elif new := became.get(old):
            words, mark = split_mark(text)
            if old not in unchanged:
                words = leading_mark(text) + _same_stop(split_mark(field.subfields[new.at].value)[0], old, words)
            merged.append((new, _with_text(field.subfields[new.at], words + mark)))
    present, left_out = {new for new, _ in merged}, set(unchanged.values())
    for new in now.pieces:
        if new not in present and new not in left_out:
            merged.insert(
                _place_for(new, merged), (new, _with_text(field.subfields[new.at], field.subfields[new.at].value))
            )
    return _repunctuated(merged, field, [became.get(old) for old in then.pieces], bare)


def _counterparts(one: Seen, other: Seen) -> dict[Piece, Piece]:
    found = aligned(one, other)
    return dict([*found.same, *found.other])


def _same_stop(words: str, old: Piece, held: str) -> str:
    """The record's own way with a stop after the subfield."""
    if held.endswith(".") and not old.text.endswith("."):
        return words if words.endswith(".") else f"{words}."
    return words.removesuffix(".") if old.text.endswith(".") and not held.endswith(".") else words


def _with_text(subfield: TracedSubfield, text: str) -> TracedSubfield:
    if text == subfield.value:
        return subfield
    return replace(subfield, proposed=text, override=None, mark="", needless_following=())


def _place_for(new: Piece, merged: list[tuple[Piece | None, TracedSubfield]]) -> int:
    """Before the subfield that follows it in the policy's order, or else before the last codes and links."""
    later = (at for at, (piece, _) in enumerate(merged) if piece and piece.at > new.at)
    texts = [at + 1 for at, (piece, subfield) in enumerate(merged) if piece or not subfield.code.isdecimal()]
    return next(later, max(texts, default=len(merged)))


def _repunctuated(
    merged: list[tuple[Piece | None, TracedSubfield]],
    field: TracedField,
    earlier: list[Piece | None],
    bare: bool,
) -> list[TracedSubfield]:
    """Where a subfield has come or gone, the one before it takes the mark that the policy now gives it."""
    subfields = [subfield for _, subfield in merged]
    followed = dict(zip(earlier, [*earlier[1:], True], strict=True))
    pieces = list(seen(field.as_field()).pieces)
    for at, (piece, _) in enumerate(merged):
        if not piece or followed.get(piece, False) == [*pieces, True][pieces.index(piece) + 1]:
            continue
        # A subfield that nothing reads, such as a medium, stands between the words and their mark.
        while at + 1 < len(merged) and not merged[at + 1][0] and not merged[at + 1][1].code.isdecimal():
            at += 1
        ours = field.subfields[piece.at]
        words = split_mark(subfields[at].value)[0]
        words = words if ours.text.endswith(".") else words.removesuffix(".")
        subfields[at] = _with_text(subfields[at], words + ("" if bare else ours.value[len(ours.text) :]))
    return subfields

"""Laying a pattern's parts out as subfields, with their punctuation."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from profiles.document.patterns import FieldPattern, Part, Punctuation
from profiles.engine.trace import TracedSubfield, punctuated
from profiles.values.scope import Scope
from profiles.values.value import Value, origin_of


@dataclass
class Piece:
    """One value on its way into a field."""

    value: Value
    code: str
    joins: bool
    #: False for set wording, such as a source code, which alone makes no field.
    informs: bool
    mark: str | None = None
    open: str = ""
    close: str = ""


def pieces_of(parts: dict[str, Part], scope: Scope, code: str = "a") -> list[Piece]:
    """A part with no code of its own continues the subfield of the part before it."""
    pieces: list[Piece] = []
    for part in parts.values():
        code = (part.code and part.code.constant) or code
        for position, (run, inner) in enumerate(_runs(part, scope, code)):
            mark = part.again if position and part.again is not None else part.mark
            if pieces and pieces[-1].code in part.mark_after:
                mark = part.mark_after[pieces[-1].code]
            if mark is not None or part.open:
                run[0].mark = mark
            bracketed = part.bracketed is not None and inner.holds(part.bracketed)
            run[0].open = "[" * bracketed + part.open + run[0].open
            run[-1].close += part.close + "]" * bracketed
            pieces += run
    return pieces


def _runs(part: Part, scope: Scope, code: str) -> Iterator[tuple[list[Piece], Scope]]:
    for inner in scope.each(part.each):
        if not inner.holds(part.when):
            continue
        if part.parts:
            run = pieces_of(part.parts, inner, code)
            if any(piece.informs for piece in run):
                yield run, inner
            continue
        own_code = next((value.text for value in inner.say(part.code)), code)
        set_wording = part.text is not None and part.text.constant is not None
        for value in inner.say(part.text):
            if set_wording:
                value = value.because(inner.evidence(part.when))
            informs = not set_wording or part.when is not None
            yield [Piece(value, own_code, part.joins or part.code is None, informs)], inner


def lay_out(pieces: list[Piece], pattern: FieldPattern, tag: str, key: str, style: Punctuation) -> list[TracedSubfield]:
    runs = _by_subfield(pieces, pattern)
    seen: Counter[str] = Counter()
    subfields = []
    for at, run in enumerate(runs):
        code = run[0].code
        seen[code] += 1
        if at + 1 < len(runs):
            following = runs[at + 1][0]
            mark = "" if f"{tag}${following.code}" in style.omit else following.mark or ""
        else:
            mark = "." if tag in style.final_stop else ""
        # With nothing before it, a mark is dropped, but a parenthesis that it opens is not.
        opening = "(" if at == 0 and (run[0].mark or "").endswith("(") else ""
        subfields.append(
            TracedSubfield(
                key=f"{key}:{code}{seen[code] if seen[code] > 1 else ''}",
                code=code,
                proposed=opening + _joined(run, style),
                mark=mark,
                needless_following=style.needless_following(tag, mark, final=at + 1 == len(runs)),
                origin=origin_of(piece.value for piece in run),
                derived=any(not piece.value.typed or piece.open for piece in run),
            )
        )
    return subfields


def _by_subfield(pieces: list[Piece], pattern: FieldPattern) -> list[list[Piece]]:
    runs: list[list[Piece]] = []
    for piece in pieces:
        opened = [run[0].code for run in runs]
        stays = bool(opened) and (
            (piece.joins and opened[-1] == piece.code)
            or (piece.code in pattern.once and piece.code in opened)
            or opened[-1] in pattern.last
        )
        if stays:
            runs[-1].append(piece)
        else:
            runs.append([piece])
    return runs


def _joined(run: list[Piece], style: Punctuation) -> str:
    text = ""
    for before, piece in zip([None, *run], run, strict=False):
        opening = piece.open
        if before:
            if style.shared_brackets and before.close.endswith("]") and opening.startswith("["):
                text, opening = text[:-1], opening[1:]
            mark = piece.mark or ""
            text = punctuated(text, mark) + ("" if mark.endswith(("(", " ")) else " ")
        text += opening + piece.value.text + piece.close
    return text

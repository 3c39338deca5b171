"""Laying a pattern's parts out as subfields, with their punctuation."""

from dataclasses import dataclass

from profiles.document.patterns import FieldPattern, Part, Punctuation
from profiles.engine.trace import TracedSubfield, punctuated
from profiles.values.scope import Scope
from profiles.values.value import Value, origin_of


@dataclass(slots=True)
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
        before = len(pieces)
        for inner in scope.each(part.each):
            for run in _runs(part, inner, code):
                mark = part.again if len(pieces) > before and part.again is not None else part.mark
                if pieces:
                    mark = part.mark_after.get(pieces[-1].code, mark)
                if mark is not None or part.open:
                    run[0].mark = mark
                bracketed = part.bracketed is not None and inner.holds(part.bracketed)
                run[0].open = "[" * bracketed + part.open + run[0].open
                run[-1].close += part.close + "]" * bracketed
                pieces += run
    return pieces


def _runs(part: Part, scope: Scope, code: str) -> list[list[Piece]]:
    when, text = part.when, part.text
    if when and not scope.holds(when):
        return []
    if part.parts:
        run = pieces_of(part.parts, scope, code)
        return [run] if run and any(piece.informs for piece in run) else []
    if not (text and (values := scope.say(text))):
        return []
    if part.code and not part.code.constant:
        code = next((value.text for value in scope.say(part.code)), code)
    if text.constant is not None and when:
        values = [value.because(scope.evidence(when)) for value in values]
    informs = text.constant is None or when is not None
    return [[Piece(value, code, part.joins or part.code is None, informs)] for value in values]


def lay_out(pieces: list[Piece], pattern: FieldPattern, tag: str, key: str, style: Punctuation) -> list[TracedSubfield]:
    runs = _by_subfield(pieces, pattern)
    seen: dict[str, int] = {}
    subfields = []
    for at, run in enumerate(runs):
        code = run[0].code
        seen[code] = seen.get(code, 0) + 1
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
                origin=origin_of([piece.value for piece in run]),
                derived=any(not piece.value.typed or piece.open for piece in run),
            )
        )
    return subfields


def _by_subfield(pieces: list[Piece], pattern: FieldPattern) -> list[list[Piece]]:
    runs: list[list[Piece]] = []
    opened: list[str] = []
    for piece in pieces:
        stays = bool(opened) and (
            (piece.joins and opened[-1] == piece.code)
            or (piece.code in pattern.once and piece.code in opened)
            or opened[-1] in pattern.last
        )
        if stays:
            runs[-1].append(piece)
        else:
            runs.append([piece])
            opened.append(piece.code)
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

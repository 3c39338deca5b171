"""Finding the set words and the punctuation that a profile puts into records."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from profiles.document.expressions import Phrase, Reference
from profiles.document.inheritance import Fault
from profiles.document.patterns import FieldPattern, Part
from profiles.document.questions import Element, Question
from profiles.document.schema import Profile
from profiles.editor.changes import Keys
from profiles.engine.fields import GATHERED
from profiles.engine.references import Context

_WORD = re.compile(r"[^\W\d_]{2}|[^\W\d_]\.")
# Facts also hold keys and codes, such as `yes` or `spa`, which rules compare and nobody reads.
_CODE = re.compile(r"[a-z0-9_#]*")


@dataclass(frozen=True)
class Worded:
    place: Keys
    phrase: Phrase
    context: Context
    #: The subfield, for a phrase that is written straight into one.
    code: str = ""


@dataclass(frozen=True)
class Marked:
    """A part of a field. `code` is that of the subfield that it opens or continues."""

    place: Keys
    part: Part
    code: str
    context: Context


def phrases_of(profile: Profile, name: str) -> Iterator[Worded]:
    element = profile.elements[name]
    yield from _in_question(element, Context.of_item(profile), ("elements", name))
    for write in element.writes:
        for marked in parts_of(profile, name, write):
            if marked.part.text and _has_words(marked.part.text):
                yield Worded((*marked.place, "text"), marked.part.text, marked.context, marked.code)


def parts_of(profile: Profile, name: str, write: str) -> Iterator[Marked]:
    element: Element = profile.elements[name]
    pattern: FieldPattern = element.writes[write]
    context = _each(Context.of_item(profile).inside(element), pattern.each)
    return _in_parts(pattern.parts, context.binding(GATHERED, context), ("elements", name, "writes", write), "a")


def question_behind(reference: Reference, context: Context) -> Question | None:
    """The input that a reference reads, unless it reads a fact."""
    try:
        target = context.resolve(Reference(reference.names), ())
    except Fault:
        return None
    return target.question if target else None


def _in_question(question: Question, outer: Context, place: Keys) -> Iterator[Worded]:
    inner = outer.inside(question)
    if question.proposal and question.type == "text" and _is_prose(question.proposal):
        yield Worded((*place, "proposal"), question.proposal, outer)
    for name, asked in question.inputs.items():
        yield from _in_question(asked, inner, (*place, "inputs", name))
    for name, fact in question.facts.items():
        if _is_prose(fact):
            yield Worded((*place, "facts", name), fact, inner)
    for ladder, rungs in question.ladders.items():
        prose = {name for rung in rungs.values() for name, fact in rung.gives.items() if _is_prose(fact)}
        for key, rung in rungs.items():
            for name, fact in rung.gives.items():
                if name in prose and _has_words(fact):
                    yield Worded((*place, "ladders", ladder, key, "gives", name), fact, inner)


def _in_parts(parts: dict[str, Part], outer: Context, place: Keys, code: str) -> Iterator[Marked]:
    for name, part in parts.items():
        code = (part.code and part.code.constant) or code
        marked = Marked((*place, "parts", name), part, code, _each(outer, part.each))
        yield marked
        yield from _in_parts(part.parts, marked.context, marked.place, code)


def _each(context: Context, reference: Reference | None) -> Context:
    """A draft may refer to something that it has removed, and must still open."""
    try:
        return context.each(reference, ())
    except Fault:
        return context


def _literals(phrase: Phrase) -> list[str]:
    return [piece for wording in phrase.wordings for piece in wording if isinstance(piece, str)]


def _has_words(phrase: Phrase) -> bool:
    return any(map(_WORD.search, _literals(phrase)))


def _is_prose(phrase: Phrase) -> bool:
    """A stem that takes its ending from a reference is a word, although it looks like a code."""
    stems = [piece for wording in phrase.wordings for piece in wording[:-1] if isinstance(piece, str)]
    return any(_WORD.search(text) and (text in stems or not _CODE.fullmatch(text)) for text in _literals(phrase))

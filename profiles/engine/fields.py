"""The variable fields that an element writes."""

from collections.abc import Hashable, Iterator
from functools import partial

from profiles.document.expressions import Phrase
from profiles.document.patterns import BLANK, MAIN_ENTRY, NONFILING, FieldPattern
from profiles.document.questions import Element
from profiles.engine.scripts import ORIGINAL_SCRIPT, original_key, romanised
from profiles.engine.subfields import lay_out, pieces_of
from profiles.engine.trace import TracedField, TracedIndicator, TracedSubfield, filed_under
from profiles.marc21.romanisation import script_of
from profiles.values.scope import Scope
from profiles.values.value import Origin, Value
from profiles.values.words import nonfiling_count

GATHERED = "gathered"


def element_fields(element: Element, entries: list[Scope]) -> Iterator[TracedField]:
    """Entry by entry, so that repeated fields keep the order in which they were entered."""
    if not entries:
        return
    # The entries of a list come and go together, so the first can keep what is said of them all.
    written = [
        entries[0].kept((id(element), name), partial(_by_entry, element, name, entries)) for name in element.writes
    ]
    written = [by_entry for by_entry in written if by_entry]
    for entry in entries:
        for by_entry in written:
            yield from by_entry.get(entry, ())


def _by_entry(element: Element, name: str, entries: list[Scope]) -> dict[Scope, list[TracedField]]:
    """What one pattern writes. Scopes that are gathered share one field, at the first of them."""
    pattern = element.writes[name]
    gathers = bool(pattern.gather or pattern.alike)

    def applying(entry: Scope) -> list[tuple[Hashable, Scope]]:
        scopes = [scope for scope in entry.each(pattern.each) if scope.holds(pattern.when)]
        return [(_likeness(pattern, scope) if gathers else object(), scope) for scope in scopes]

    def write(scopes: list[Scope]) -> list[TracedField]:
        scope = scopes[0].binding(GATHERED, scopes) if gathers else scopes[0]
        return list(_fields(element, pattern, scope, f"{scope.path}:{name}"))

    groups: dict[Hashable, tuple[Scope, list[Scope]]] = {}
    for entry in entries:
        for likeness, scope in entry.kept((id(element), name, "applies"), partial(applying, entry)):
            groups.setdefault(likeness, (entry, []))[1].append(scope)
    by_entry: dict[Scope, list[TracedField]] = {}
    for entry, scopes in groups.values():
        by_entry.setdefault(entry, []).extend(entry.kept((id(element), name, *scopes), partial(write, scopes)))
    return by_entry


def _likeness(pattern: FieldPattern, scope: Scope) -> tuple[str, ...]:
    """With `alike`, scopes are gathered when each alone would write the same."""
    if pattern.gather:
        return tuple(value.key for value in scope.say(pattern.gather))
    return tuple(piece.code + piece.value.text for piece in pieces_of(pattern.parts, scope.binding(GATHERED, [])))


def _fields(element: Element, pattern: FieldPattern, scope: Scope, key: str) -> Iterator[TracedField]:
    """A field, or none; or its romanised form and the 880 that has it as it was typed."""
    tags = scope.say(pattern.tag)
    pieces = pieces_of(pattern.parts, scope) if tags else []
    if not (pieces and (pattern.always or any(piece.informs for piece in pieces))):
        return
    tag, profile = tags[0].text, scope.profile
    content = Origin(tuple(dict.fromkeys([path for piece in pieces for path in piece.value.origin.paths])))
    origin = content + tags[0].origin + Origin.rule(pattern.why, pattern.section or element.section)

    def field(key: str, tag: str, subfields: list[TracedSubfield], script: str = "") -> TracedField:
        indicators = (
            _indicator(f"{key}:ind1", pattern.ind1, pattern, scope, subfields),
            _indicator(f"{key}:ind2", pattern.ind2, pattern, scope, subfields),
        )
        return TracedField(
            key=key,
            tag=tag,
            label=element.label,
            origin=origin,
            indicators=indicators,
            subfields=tuple(subfields),
            script=script,
        )

    style = profile.punctuation
    if not scope.holds(pattern.stop_when):
        style = style.model_copy(update={"final_stop": []})
    subfields = lay_out(pieces, pattern, tag, key, style)
    script = tag in profile.romanisation.tags and script_of(" ".join(subfield.text for subfield in subfields))
    if not script:
        yield field(key, tag, subfields)
        return
    language = next((language.key for language in _languages(pattern, scope)), "")
    yield field(key, tag, [romanised(subfield, language, profile.romanisation) for subfield in subfields])
    original = original_key(key)
    yield field(original, ORIGINAL_SCRIPT, lay_out(pieces, pattern, tag, original, style), script)


def _languages(pattern: FieldPattern, scope: Scope) -> list[Value]:
    return scope.say(pattern.filing_language) or scope.say(scope.profile.grammar.filing_language)


def _indicator(
    key: str, phrase: Phrase, pattern: FieldPattern, scope: Scope, subfields: list[TracedSubfield]
) -> TracedIndicator:
    if phrase.constant == MAIN_ENTRY:
        # Raised to 1 by `compose` once it knows that the record has a 1XX.
        return TracedIndicator(key=key, proposed="0", rule=MAIN_ENTRY)
    if phrase.constant == NONFILING:
        title, languages = filed_under(subfields), _languages(pattern, scope)
        count = nonfiling_count(title.text, [language.key for language in languages], scope.profile)
        origin = Origin.of([title.origin, *(language.origin for language in languages)])
        return TracedIndicator(key=key, proposed=str(count), rule=NONFILING, origin=Origin(origin.paths))
    value = next(iter(scope.say(phrase)), None)
    if value is None:
        return TracedIndicator(key=key, proposed=" ", derived=False)
    text = (value.term.code if value.term else value.text).replace(BLANK, " ")
    return TracedIndicator(key=key, proposed=text, origin=value.origin, derived=phrase.constant != BLANK)

"""Analytic description: one set of answers becomes an ordinary answers document for each work."""

from collections.abc import Sequence
from dataclasses import replace

from profiles.answers.document import AnswersDocument, Entry, check_shape
from profiles.answers.editing import Editor
from profiles.document.schema import Analytic, Profile
from profiles.elements import KINDS, item_scope
from profiles.engine.compose import compose
from profiles.engine.overrides import AnyTraced
from profiles.engine.trace import Composition, TracedField
from profiles.values.scope import Scope
from profiles.values.value import Origin, Value


def described_apart(profile: Profile, document: AnswersDocument) -> list[Scope]:
    """The entries that get a record each; none when the answers make a single record."""
    check_shape(profile.item, document.informed().answers)
    item, analytic = item_scope(profile, document), profile.analytic
    return item.entries(analytic.each) if analytic and item.holds(analytic.when) else []


def split(profile: Profile, document: AnswersDocument, numbers: Sequence[str] = ()) -> list[AnswersDocument]:
    """A document for each record. They name each other by `numbers`, or until they have any by position."""
    entries = described_apart(profile, document)
    if not (profile.analytic and entries):
        return [document]
    document = document.informed()
    fellows = [
        {"title": _text(entry.say(profile.analytic.fellows.title)), "number": number}
        for entry, number in zip(entries, numbers or map(str, range(1, len(entries) + 1)), strict=True)
    ]
    item = item_scope(profile, document)
    documents = []
    for at, entry in enumerate(entries):
        own = _own_document(profile, profile.analytic, document, entry)
        editor = Editor(profile, own)
        editor.put(profile.analytic.fellows.into, [dict(fellow) for fellow in (*fellows[:at], *fellows[at + 1 :])])
        for name, element in profile.elements.items():
            if element.repeat and own.answers.get(name):
                reserved, unreserved = _reservations(own.answers[name], profile.analytic.reserved_by, at + 1)
                own.answers[name] = reserved + KINDS[element.kind].share(
                    element, unreserved, item_scope(profile, own), item
                )
        editor.tidy()
        prefix = _prefix(entry)
        own.overrides = {k.removeprefix(prefix): v for k, v in document.overrides.items() if k.startswith(prefix)}
        own.linked = None if at else document.linked
        documents.append(own)
    return documents


def compose_each(profile: Profile, document: AnswersDocument) -> list[Composition]:
    """Every record of a document, traced to that document's own paths and keys."""
    entries = described_apart(profile, document)
    if not (profile.analytic and entries):
        return [compose(profile, document)]
    return [
        Composition(tuple(_retraced(field, profile.analytic, entry) for field in compose(profile, own).fields))
        for entry, own in zip(entries, split(profile, document), strict=True)
    ]


def _own_document(profile: Profile, analytic: Analytic, document: AnswersDocument, entry: Scope) -> AnswersDocument:
    answers = document.answers | {analytic.each: [entry.answers]}
    own = document.model_copy(update={"answers": answers}).model_copy(deep=True)
    for name, group in analytic.becomes.items():
        own.answers[name] = own.answers[analytic.each][0].pop(group, {})
    for path, phrase in analytic.answers.items():
        Editor(profile, own).put(path, _text(entry.say(phrase)) or None)
    return own


def _reservations(entries: list[Entry], input_name: str, number: int) -> tuple[list[Entry], list[Entry]]:
    """The entries kept for this record, and those kept for none."""
    kept_for = [str(entry.pop(input_name, None) or "").strip() for entry in entries]
    pairs = list(zip(entries, kept_for, strict=True))
    return [entry for entry, own in pairs if own == str(number)], [entry for entry, own in pairs if not own]


def _text(values: list[Value]) -> str:
    return values[0].key if values else ""


def _prefix(entry: Scope) -> str:
    return f"{entry.path}:record:"


def _retraced(field: TracedField, analytic: Analytic, entry: Scope) -> TracedField:
    """Keys get the entry's prefix. Paths lead to where the answer was given."""
    moved = {f"{analytic.each}.0": entry.path} | {
        name: f"{entry.path}.{group}" for name, group in analytic.becomes.items()
    }

    def path_of(path: str) -> str:
        for start, source in moved.items():
            if f"{path}.".startswith(f"{start}."):
                return source + path.removeprefix(start)
        return entry.path if path in analytic.answers or path.startswith(analytic.fellows.into) else path

    def part(traced: AnyTraced) -> AnyTraced:
        return replace(traced, key=traced.key and _prefix(entry) + traced.key, origin=origin(traced.origin))

    def origin(old: Origin) -> Origin:
        return Origin(tuple(map(path_of, old.paths)), old.reasons)

    return replace(
        field,
        key=_prefix(entry) + field.key,
        origin=origin(field.origin),
        indicators=tuple(map(part, field.indicators)),
        subfields=tuple(map(part, field.subfields)),
        positions=tuple(map(part, field.positions)),
    )

"""Analytic description: one set of answers becomes an ordinary answers document for each work."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache, partial

from profiles.answers.document import AnswersDocument, Entry, copied
from profiles.answers.editing import Editor
from profiles.document.schema import Analytic, Profile
from profiles.elements import KINDS, Workbook, checked_scope, item_scope
from profiles.engine.compose import compose
from profiles.engine.overrides import AnyTraced
from profiles.engine.trace import Composition, TracedField
from profiles.values.scope import Scope
from profiles.values.value import Origin, Value


def described_apart(profile: Profile, document: AnswersDocument, workbook: Workbook | None = None) -> list[Scope]:
    """The entries that get a record each; none when the answers make a single record."""
    item, analytic = checked_scope(profile, document, workbook), profile.analytic
    return item.entries(analytic.each) if analytic and item.holds(analytic.when) else []


def split(profile: Profile, document: AnswersDocument, numbers: Sequence[str] = ()) -> list[AnswersDocument]:
    """A document for each record. They name each other by `numbers`, or until they have any by position."""
    entries = described_apart(profile, document)
    if not (profile.analytic and entries):
        return [document]
    return [_own_document(profile.analytic, document, entry, numbers) for entry in entries]


def compose_each(profile: Profile, document: AnswersDocument, workbook: Workbook | None = None) -> list[Composition]:
    """Every record of a document, traced to that document's own paths and keys."""
    entries, analytic = described_apart(profile, document, workbook), profile.analytic
    if not (analytic and entries):
        return [compose(profile, document, workbook)]

    def record_of(entry: Scope) -> Composition:
        own = compose(profile, _own_document(analytic, document, entry), workbook and workbook.parts[entry.path])
        return Composition(tuple(_retraced(field, profile, entry.path) for field in own.fields))

    key = "record", document.model_dump_json(exclude={"answers", "known"})
    return [entry.kept(key, partial(record_of, entry)) for entry in entries]


def _own_document(
    analytic: Analytic, document: AnswersDocument, entry: Scope, numbers: Sequence[str] = ()
) -> AnswersDocument:
    """Its answers are read through the scopes, so that a workbook knows which they are."""
    profile, item = entry.profile, entry.parent
    assert item
    own = document.model_copy(update={"answers": {}, "known": None}).model_copy(deep=True)
    for name in profile.elements:
        if (answer := [entry.answers] if name == analytic.each else item.given(name)) is not None:
            own.answers[name] = copied(answer)
    editor = Editor(profile, own)
    for name, group in analytic.becomes.items():
        own.answers[name] = own.answers[analytic.each][0].pop(group, {})
    for path, phrase in analytic.answers.items():
        editor.put(path, _text(entry.say(phrase)) or None)
    editor.put(analytic.fellows.into, _fellows(analytic, entry, numbers))
    for name, element in profile.elements.items():
        if element.repeat and own.answers.get(name):
            reserved, unreserved = _reservations(own.answers[name], analytic.reserved_by, entry.index + 1)
            shared = KINDS[element.kind].share(element, unreserved, item_scope(profile, own), item)
            own.answers[name] = reserved + shared
    editor.tidy()
    prefix = _prefix(entry.path)
    own.overrides = {k.removeprefix(prefix): v for k, v in document.overrides.items() if k.startswith(prefix)}
    own.linked = None if entry.index else document.linked
    return own


def _fellows(analytic: Analytic, entry: Scope, numbers: Sequence[str]) -> list[Entry]:
    entries = entry.siblings
    titles = entries[0].kept("fellows", lambda: [_text(other.say(analytic.fellows.title)) for other in entries])
    numbered = zip(entries, titles, numbers or map(str, range(1, len(entries) + 1)), strict=True)
    return [{"title": title, "number": number} for other, title, number in numbered if other is not entry]


def _reservations(entries: list[Entry], input_name: str, number: int) -> tuple[list[Entry], list[Entry]]:
    """The entries kept for this record, and those kept for none."""
    kept_for = [str(entry.pop(input_name, None) or "").strip() for entry in entries]
    pairs = list(zip(entries, kept_for, strict=True))
    return [entry for entry, own in pairs if own == str(number)], [entry for entry, own in pairs if not own]


def _text(values: list[Value]) -> str:
    return values[0].key if values else ""


def _prefix(entry_path: str) -> str:
    return f"{entry_path}:record:"


@lru_cache(maxsize=4000)
def _retraced(field: TracedField, profile: Profile, entry_path: str) -> TracedField:
    """Keys get the entry's prefix. Paths lead to where the answer was given."""
    analytic = profile.analytic
    assert analytic
    moved = {f"{analytic.each}.0": entry_path} | {
        name: f"{entry_path}.{group}" for name, group in analytic.becomes.items()
    }

    def path_of(path: str) -> str:
        for start, source in moved.items():
            if f"{path}.".startswith(f"{start}."):
                return source + path.removeprefix(start)
        return entry_path if path in analytic.answers or path.startswith(analytic.fellows.into) else path

    def part(traced: AnyTraced) -> AnyTraced:
        return replace(traced, key=traced.key and _prefix(entry_path) + traced.key, origin=origin(traced.origin))

    def origin(old: Origin) -> Origin:
        return Origin(tuple(map(path_of, old.paths)), old.reasons)

    return replace(
        field,
        key=_prefix(entry_path) + field.key,
        origin=origin(field.origin),
        indicators=tuple(map(part, field.indicators)),
        subfields=tuple(map(part, field.subfields)),
        positions=tuple(map(part, field.positions)),
    )

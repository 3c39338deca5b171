"""Keeping proposed entries, such as access points, in step with the answers that suggest them."""

from profiles.answers.document import AnswersDocument, Entry, copied, is_blank
from profiles.answers.editing import Editor
from profiles.document.questions import Element
from profiles.document.schema import Profile
from profiles.elements import KINDS, Workbook, item_scope
from profiles.values.scope import Scope


def follow_proposals(
    profile: Profile, before: AnswersDocument, after: AnswersDocument, workbook: Workbook | None = None
) -> None:
    """Change `after` in place. A proposal that the cataloguer edited or removed is left as they left it."""
    earlier, later = (_proposed(item_scope(profile, document, workbook)) for document in (before, after))
    for name, element in profile.elements.items():
        kind, old, new = KINDS[element.kind], earlier[name], later[name]
        if old == new:
            continue
        entries = after.answers.setdefault(name, [])
        kept = [at for at, entry in enumerate(entries) if not is_blank(element, entry)]
        as_proposed = [_essence(element, entry) for entry in old]
        untouched = {at for at in kept if _essence(element, entries[at]) in as_proposed}
        renewed = {kind.identity(entry): copied(entry) for entry in new}
        order: list[int | Entry] = []
        for at in kept:
            fresh = renewed.get(kind.identity(entries[at]))
            if at in untouched and fresh:
                entries[at] = fresh
            if fresh or at not in untouched:
                order.append(at)
        known = {kind.identity(entry) for entry in (*old, *(entries[at] for at in kept))}
        held = [kind.identity(entries[item] if isinstance(item, int) else item) for item in order]
        place = 0
        for identity, entry in renewed.items():
            if identity not in known:
                order.insert(place, entry)
                held.insert(place, identity)
            # The next new name goes after this one, as in the statement.
            place = held.index(identity) + 1 if identity in held else place
        Editor(profile, after).reorder(name, order)


def _proposed(item: Scope) -> dict[str, list[Entry]]:
    return {name: KINDS[element.kind].proposals(element, item) for name, element in item.profile.elements.items()}


def _essence(element: Element, entry: Entry) -> Entry:
    """An entry without the blanks and defaults that a form adds to it."""
    return {name: answer for name, answer in entry.items() if not is_blank(element, {name: answer})}

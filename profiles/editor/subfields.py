"""One more subfield, at the end of fields that an element already writes."""

from collections.abc import Iterable

from profiles.document.schema import Profile
from profiles.editor.changes import Changes, new_name
from profiles.editor.terms import is_keyed_by_code

Part = dict[str, str]


def asking(changes: Changes, profile: Profile, element: str, label: dict[str, str]) -> Part:
    """Gives the element the input that answers it."""
    name = new_name(f"own {label['es']}", profile.elements[element].inputs)
    changes.put(("elements", element, "inputs", name), {"label": label})
    return answered_by(name)


def answered_by(name: str) -> Part:
    return {"text": f"{{{name}}}"}


def coded_by(profile: Profile, element: str, name: str) -> Part:
    part = {"each": name, "text": f"{{{name}.code}}"}
    if is_keyed_by_code(profile.vocabulary(profile.elements[element].inputs[name].choices or "")):
        return part
    # A term with no code would give its key.
    return part | {"when": f"{name}.code differs from {name}.key"}


def add_subfield(changes: Changes, profile: Profile, element: str, writes: Iterable[str], part: Part) -> None:
    for write in writes:
        name = new_name(f"own {part['code']}", profile.elements[element].writes[write].parts)
        changes.put(("elements", element, "writes", write, "parts", name), dict(part))

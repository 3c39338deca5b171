"""An element for one MARC field, with an input for each subfield."""

from dataclasses import dataclass

import pymarc

from profiles.checks.finding import RecordFinding
from profiles.checks.format import check_field
from profiles.document.patterns import BLANK
from profiles.document.schema import Profile
from profiles.editor.changes import Changes, Keys, new_name

#: Names the pattern of an element made here, and so tells it from those that this form could not describe.
WRITE = "local_field"


@dataclass(frozen=True)
class Subfield:
    #: Answers are stored under it, so it outlasts a change of code. Empty in a new one.
    name: str
    code: str
    label: dict[str, str]
    type: str = "text"
    choices: str = ""
    #: The terms of a list that is made for it: what the record says, and what the cataloguer reads.
    options: tuple[tuple[str, str], ...] = ()
    required: bool = False
    repeat: bool = False


@dataclass(frozen=True)
class LocalField:
    tag: str
    ind1: str
    ind2: str
    label: dict[str, str]
    step: str
    repeat: bool
    subfields: tuple[Subfield, ...]


def is_local(changes: Changes, name: str) -> bool:
    return changes.has(("elements", name, "label")) and list(changes.get(("elements", name, "writes")) or ()) == [WRITE]


def read_field(profile: Profile, name: str) -> LocalField:
    element = profile.elements[name]
    pattern = element.writes[WRITE]
    subfields = tuple(
        Subfield(key, (part.code and part.code.constant) or "", asked.label.model_dump(), asked.type,
                 asked.choices or "", (), asked.required, asked.repeat)
        for key, part in pattern.parts.items()
        if (asked := element.inputs.get(key))
    )  # fmt: skip
    tag, ind1, ind2 = (phrase.constant or "" for phrase in (pattern.tag, pattern.ind1, pattern.ind2))
    return LocalField(tag, ind1, ind2, element.label.model_dump(), element.step, element.repeat, subfields)


def write_field(changes: Changes, profile: Profile, field: LocalField, name: str = "") -> str:
    """Add the element, or change the one so named, keeping what this form does not ask. Gives its name."""
    name = name or new_name(f"field {field.tag}", profile.elements)
    place: Keys = ("elements", name)
    had = profile.elements[name].inputs if name in profile.elements else {}
    old_inputs, old_parts = (changes.get((*place, *keys)) or {} for keys in (("inputs",), ("writes", WRITE, "parts")))
    inputs: dict[str, dict[str, object]] = {}
    parts = {}
    for subfield in field.subfields:
        key = subfield.name or new_name(f"subfield {subfield.code}", {*had, *inputs})
        choices = _new_list(changes, profile, f"{name} {key}", subfield) if subfield.options else subfield.choices
        asked = {
            "label": subfield.label,
            "marc": f"{field.tag} ${subfield.code}",
            "type": "choice" if choices else subfield.type,
            "choices": choices,
            "required": _flag(subfield.required),
            "repeat": _flag(subfield.repeat),
        }
        inputs[key] = {setting: value for setting, value in (old_inputs.get(key, {}) | asked).items() if value}
        parts[key] = old_parts.get(key, {}) | {"code": subfield.code}
    for key in had.keys() - inputs.keys():
        changes.remove((*place, "inputs", key), inherited=False)
    pattern = {"tag": field.tag, "ind1": field.ind1, "ind2": field.ind2, "parts": parts}
    element = {"label": field.label, "step": field.step, "repeat": _flag(field.repeat), "inputs": inputs}
    merged = (changes.get(place) or {}) | element | {"writes": {WRITE: pattern}}
    changes.put(place, {setting: value for setting, value in merged.items() if value})
    return name


def against_marc(field: LocalField) -> list[RecordFinding]:
    """What the format checks would say of a record that used the field to the full."""
    indicators = pymarc.Indicators(*(value.replace(BLANK, " ") for value in (field.ind1, field.ind2)))
    subfields = [pymarc.Subfield(row.code, "text") for row in field.subfields for _ in range(1 + row.repeat)]
    return check_field(pymarc.Field(field.tag, indicators, subfields), field.repeat)


def _new_list(changes: Changes, profile: Profile, words: str, subfield: Subfield) -> str:
    name = new_name(words, profile.vocabularies)
    terms: dict[str, dict[str, str]] = {}
    for term, label in subfield.options:
        terms[new_name(term, terms)] = {"es": label, "en": label} | ({"term": term} if term != label else {})
    changes.put(("vocabularies", name), {"terms": terms})
    return name


def _flag(value: bool) -> str:
    return "true" if value else ""

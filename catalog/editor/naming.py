"""Places and values of a profile document, in a cataloguer's words."""

import re
from dataclasses import dataclass
from itertools import product
from typing import Any

from django.urls import reverse
from django.utils.translation import gettext as _

from catalog.site.language import say
from catalog.wizard.review import answer_words
from profiles.document.display import tag_matches
from profiles.document.inheritance import ORDERED
from profiles.document.loading import Policy
from profiles.document.patterns import FieldPattern
from profiles.document.questions import Element, Question
from profiles.document.schema import Profile
from profiles.document.yaml_reader import Place
from profiles.editor.changes import Changes, Keys, question_place
from profiles.editor.differences import Difference, differences
from profiles.editor.glossary import fact_name, name_of, term_for
from profiles.editor.soundness import Trouble
from profiles.editor.workspace import Workspace
from profiles.messages import Problem

SPACE = "␣"
MARKS = ("mark", "again", "open", "close", "separator", "replaces")
#: Captures the last name of a reference in a phrase.
_REFERENCE = re.compile(r"\{(?:\w+\.)*(\w+)[^{}]*\}")
#: Keys whose entries say well enough what they are.
_UNSPOKEN = ("elements", "inputs", "terms", "writes", "parts", "ladders", "gives", "facts", "paragraphs", "areas")


def visible(mark: str | None) -> str:
    return (mark or "").replace(" ", SPACE)


def uses_of(group: Question, list_name: str, above: tuple[str, ...] = ()) -> list[str]:
    """The names of the inputs that offer a term list."""
    uses = [" › ".join(dict.fromkeys(above))] if group.choices == list_name else []
    for question in group.inputs.values():
        uses += uses_of(question, list_name, (*above, say(question.label)))
    return list(dict.fromkeys(uses))


def asked_in(profile: Profile, name: str) -> list[str]:
    """Where the profile offers a term list, and the templates that add an input which does."""

    def offers(node: Any) -> bool:
        return isinstance(node, dict) and (node.get("choices") == name or any(map(offers, node.values())))

    return uses_of(profile.item, name) or [say(t.name) for t in profile.templates.values() if offers(t.elements)]


def list_name(profile: Profile, name: str) -> str:
    return say(term_for("lists", name)) or next(iter(uses_of(profile.item, name)), say(name_of("lists", name)))


def layout_name(profile: Profile, key: str, tags: list[str]) -> str:
    """A paragraph, area or rule of the card. One that the library added is known by what it shows."""
    shown = (
        say(element.label)
        for element in profile.elements.values()
        if any(tag_matches(tag, own) for tag in tags[:1] for own in element.tags.split())
    )
    return say(term_for("names", key)) or next(shown, " ".join(tags) or _("New"))


def default_words(profile: Profile, question: Question, path: str, changes: Changes) -> str:
    """For a group, those of its inputs, without the set words of rare ones."""
    if question.default is not None:
        return _answer(profile, question, question.default)
    words = (
        default_words(profile, inner, f"{path}.{name}", changes)
        for name, inner in question.inputs.items()
        if inner.show in ("always", "fixed") or inner.type == "choice" or changes.has(question_place(f"{path}.{name}"))
    )
    return " · ".join(filter(None, words))


def _answer(profile: Profile, question: Question, answer: Any) -> str:
    return " · ".join(answer_words(profile, question, answer))


def tag_of(pattern: FieldPattern, element: Element) -> str:
    """`7XX` for a tag whose last figures depend on an answer; the element's tags for one that wholly does."""
    wording = pattern.tag.wordings[0] if pattern.tag.wordings else ()
    return wording[0].ljust(3, "X") if wording and isinstance(wording[0], str) else element.tags


def place_words(profile: Profile, place: Place) -> list[str]:
    """Raises LookupError if the profile has nothing there to name."""
    keys = [key for key in place if isinstance(key, str)]
    words: list[str] = []
    node: Any = profile
    if keys[0] == "templates" and len(keys) > 1:
        words.append(_("Template “%(name)s”") % {"name": say(profile.templates[keys[1]].name)})
        keys = keys[2:]
    for at, (holder, key) in enumerate(zip(["", *keys], keys, strict=False)):
        if holder == "terms":
            words.append(say(profile.vocabulary(keys[1]).terms[key].label))
            words += (say(name_of("columns", cell)) for cell in keys[at + 1 :])
            break
        if isinstance(node, dict) and key != ORDERED:
            node = node[key]
            if holder == "writes":
                words.append(tag_of(node, profile.elements[keys[1]]))
            elif holder != "ladders" and keys[at - 2] != "ladders":
                words.append(_entry_name(profile, holder, key, node))
        else:
            is_dropped_mark = key == "mark" and "needless" in keys
            words.append(_("Mark") if is_dropped_mark else "" if key in _UNSPOKEN else say(name_of("keys", key)))
            node = getattr(node, key, None)
    return list(dict.fromkeys(filter(None, words)))


def _entry_name(profile: Profile, holder: str, key: str, entry: Any) -> str:
    match holder:
        case "vocabularies":
            return list_name(profile, key)
        case "parts":
            return f"${entry.code.constant}" if entry.code and entry.code.constant else ""
        case "checks":
            return say(entry.message)
        case "paragraphs":
            return layout_name(profile, key, [tag for area in entry.areas.values() for tag in area.tags])
        case "needless":
            return " ".join(entry.tags) or _("New")
        case "areas" | "subfields":
            return layout_name(profile, key, entry.tags)
    return say(entry.label) if hasattr(entry, "label") else say(term_for("names", key))


def _question_path(place: Place) -> str:
    """The question that a place is in."""
    names = []
    for holder, key in zip(place[::2], place[1::2], strict=False):
        if holder not in ("elements", "inputs") or key == ORDERED:
            break
        names.append(str(key))
    return ".".join(names)


@dataclass(frozen=True)
class ShownTrouble:
    place: str
    cause: str
    url: str


def shown_trouble(workspace: Workspace, trouble: Trouble) -> ShownTrouble:
    profile, place = workspace.effective(trouble.template), trouble.place
    try:
        words = place_words(profile, ("templates", trouble.template, *place) if trouble.template else place)
    except LookupError:
        words = [".".join(map(str, place))]
    # How a question is shown is set where it is listed, on the page of its group.
    path = _question_path(place).rpartition(".")[0] if place[-1] == "show" else _question_path(place)
    arguments = {"profile_id": workspace.id, "template_id": trouble.template, "path": path}
    url = reverse("editor:elements", kwargs={key: value for key, value in arguments.items() if value})
    return ShownTrouble(" › ".join(words), say(trouble.cause), url)


@dataclass(frozen=True)
class ShownDifference:
    place: Keys
    where: str
    before: str
    after: str


def shown_differences(before: Policy, after: Policy) -> list[ShownDifference]:
    return [_shown(difference, after, before) for difference in differences(before, after)]


def _shown(difference: Difference, *policies: Policy) -> ShownDifference:
    """In the words of the first profile that has the place. A template is built only if it adds that place."""
    place = difference.place
    for in_template, policy in product((False, True) if place[0] == "templates" else (False,), policies):
        try:
            profile = policy.template(place[1]).profile if in_template else policy.profile
            where = " › ".join(place_words(profile, place))
            values = [_value(profile, place, value) for value in (difference.before, difference.after)]
        except (LookupError, Problem):
            continue
        if place[0] == "templates" and len(place) > 2 and place[-1] != ORDERED:
            values = [value or _("As inherited") for value in values]
        return ShownDifference(place, where, *values)
    return ShownDifference(place, ".".join(place), str(difference.before or ""), str(difference.after or ""))


def _value(profile: Profile, place: Keys, value: Any) -> str:
    key = place[-1]
    if value is None:
        return ""
    if key == ORDERED:
        names = {name: place_words(profile, (*place[:-1], name))[-1] for name in {*value, *value.values()} if name}
        first, later = _("%(name)s, first"), _("%(name)s, after %(other)s")
        moves = (
            (later if other else first) % {"name": names[name], "other": names.get(other)}
            for name, other in value.items()
        )
        return "; ".join(moves)
    if key == "default" and value != "removed":
        path = _question_path(place[2:] if place[0] == "templates" else place)
        return _answer(profile, profile.questions_along(path)[-1], value)
    if isinstance(value, dict) and place[-2:-1] == ("parts",) and "text" in value:
        return _value(profile, (*place, "text"), value["text"])
    if isinstance(value, dict):
        return _entry_words(profile, value)
    if key in ("tags", "final_stop", "omit"):
        return " ".join(value)
    if key == "following":
        return str(value)
    if isinstance(value, list) or "{" in value:
        text = " | ".join(map(str, value)) if isinstance(value, list) else value
        return _REFERENCE.sub(lambda found: f"{{{_reference_words(profile, place, found[1])}}}", text)
    if key == "step" and value in profile.steps:
        return say(profile.steps[value].label)
    if key in MARKS:
        return visible(value)
    is_keyword = key in ("show", "severity", "style", "type") or value in ("true", "false", "yes", "removed")
    return say(name_of("values", value)) if is_keyword else str(value)


def _reference_words(profile: Profile, place: Keys, name: str) -> str:
    path = _question_path(place[2:] if place[0] == "templates" else place)
    asked = profile.questions_along(path)[-1].inputs.get(name) if path else None
    return say(asked.label if asked else fact_name(name))


def _entry_words(profile: Profile, entry: dict[str, Any]) -> str:
    """A text in both languages, or the gist of a whole entry that was added or removed."""
    if "es" in entry:
        codes = [entry[cell] for cell in ("term", "code") if entry.get(cell)]
        return " / ".join(dict.fromkeys(filter(None, [entry["es"], entry.get("en"), *codes])))
    if "following" in entry:
        return _("No “%(mark)s” after %(characters)s") % {
            "mark": visible(entry["mark"]),
            "characters": " ".join(entry["following"]),
        }
    if "label" in entry and "writes" not in entry:
        return _entry_words(profile, entry["label"])
    if entry.get("extends") in profile.templates:
        return _("Made from “%(name)s”") % {"name": say(profile.templates[entry["extends"]].name)}
    fields = [
        " ".join(
            [*pattern["tag"], *(f"${code}" for part in pattern["parts"].values() for code in part.get("code", []))]
        )
        for pattern in entry.get("writes", {}).values()
    ]
    terms = [cells.get("es", key) for key, cells in entry.get("terms", {}).items()]
    tags = [tag for area in (entry, *entry.get("areas", {}).values()) for tag in area.get("tags", [])]
    return re.sub(r"\{[^}]*\}", "…", "; ".join([*fields, *terms, *tags])) or _("Yes")

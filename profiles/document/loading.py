"""From a document and its ancestors to a profile and its templates, with errors that name the place."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cached_property, reduce
from typing import Any

from pydantic import ValidationError

from profiles.document.base import Section
from profiles.document.inheritance import SIDES, Fault, arrange, merge, splice, with_fragments
from profiles.document.schema import Profile, Template
from profiles.document.vocabulary import unknown_name
from profiles.document.yaml_reader import Place, Source
from profiles.messages import Message, Problem

NOT_INHERITED = ("id", "extends", "name", "description")
ADJUSTED_BY_TEMPLATES = ("elements", "controls", "checks", "citation")


class Policy:
    """A profile with its templates. `lineage` runs from the oldest ancestor to the document itself."""

    def __init__(self, lineage: Sequence[Source]) -> None:
        self.lineage = lineage
        self._templates: dict[str, Template] = {}

    @cached_property
    def _unspliced(self) -> dict[str, Any]:
        inherited = reduce(merge, (source.data for source in self.lineage[:-1]), dict[str, Any]())
        inherited = {key: value for key, value in inherited.items() if key not in NOT_INHERITED}
        return dict(merge(inherited, self.lineage[-1].data))

    @cached_property
    def _merged(self) -> dict[str, Any]:
        return splice(self._unspliced)

    @cached_property
    def profile(self) -> Profile:
        with self.naming_the_place():
            return _validate(self._merged)

    def template(self, template_id: str) -> Template:
        if template_id not in self._templates:
            entry = self.profile.templates[template_id]
            with self.naming_the_place(template_id):
                changes, profile = self._changes(template_id), self.profile
                if any(changes):
                    profile = _validate(_reusing(profile, self._merged, reduce(merge, changes, self._merged)))
            self._templates[template_id] = Template(template_id, entry.name, profile)
        return self._templates[template_id]

    def _changes(self, template_id: str) -> list[dict[str, Any]]:
        """What a template and those that it extends change in the profile, oldest first."""
        templates = self.profile.templates
        chain = self._chain(template_id)
        if parent := templates[chain[-1]].extends:
            others = [name for name in templates if name not in chain]
            raise Fault(("templates", chain[-1], "extends"), unknown_name(parent, others))
        entries = (self._merged["templates"][name] for name in reversed(chain))
        return [{key: entry[key] for key in ADJUSTED_BY_TEMPLATES if entry.get(key)} for entry in entries]

    def _chain(self, template_id: str | None) -> list[str]:
        """A template and then those that it extends, as far as they exist and make no circle."""
        chain: list[str] = []
        while template_id and template_id in self.profile.templates and template_id not in chain:
            chain.append(template_id)
            template_id = self.profile.templates[template_id].extends
        return chain

    @contextmanager
    def naming_the_place(self, template_id: str | None = None) -> Iterator[None]:
        """Turn a fault into a problem that names the document, line and key where it was written."""
        try:
            yield
        except Fault as fault:
            raise Problem(self._describe(fault, template_id)) from None

    def _describe(self, fault: Fault, template_id: str | None) -> Message:
        """Blame the newest document among those that hold the longest stretch of the place."""
        in_templates = [("templates", name, *fault.place) for name in self._chain(template_id)]
        places, cause = with_fragments(self._unspliced, [*in_templates, fault.place]), fault.cause
        sources = self.lineage[-1:] if fault.place and fault.place[0] in NOT_INHERITED else self.lineage
        for missing in range(len(fault.place)):
            for source in reversed(sources):
                for place in places:
                    if line := source.lines.get(place[: len(place) - missing]):
                        where = Message("line %(line)s, %(key)s", line=line, key=_dotted(place))
                        return Message("%(name)s, %(place)s: %(cause)s", name=source.name, place=where, cause=cause)
        name, key = self.lineage[-1].name, _dotted(fault.place)
        return Message("%(name)s, %(place)s: %(cause)s", name=name, place=key, cause=cause)


def lineage_of(source: Source, others: Mapping[str, Source]) -> list[Source]:
    lineage = [source]
    while parent_id := lineage[0].data.get("extends"):
        parent = others.get(str(parent_id))
        if parent is None or parent in lineage:
            with Policy(lineage[:1]).naming_the_place():
                raise Fault(("extends",), unknown_name(parent_id, [k for k in others if others[k] not in lineage]))
        lineage.insert(0, parent)
    return lineage


def _dotted(place: Place) -> str:
    return ".".join(map(str, place))


def _reusing(built: Any, original: Any, adjusted: Any) -> Any:
    """`adjusted`, with each section that no change has touched replaced by what was `built` from the `original`."""
    if not (isinstance(adjusted, dict) and isinstance(original, dict) and isinstance(built, Section | dict)):
        return adjusted
    if adjusted is original and isinstance(built, Section) and adjusted.keys().isdisjoint(SIDES):
        return built
    parts = built if isinstance(built, dict) else vars(built)
    return {key: _reusing(parts.get(key), original.get(key), value) for key, value in adjusted.items()}


def _validate(data: dict[str, Any]) -> Profile:
    templates = data.get("templates")
    if isinstance(templates, dict):
        # A template's changes are arranged only once they are merged into the profile.
        kept = {name: entry for name, entry in templates.items() if entry != "removed"}
        data = arrange(data | {"templates": {}}) | {"templates": kept}
    else:
        data = arrange(data)
    try:
        return Profile.model_validate(data)
    except ValidationError as error:
        raise fault_from(error) from None


def fault_from(error: ValidationError) -> Fault:
    """The first error, preferring a misspelt key to the missing one that it causes."""
    first = min(error.errors(), key=lambda found: found["type"] != "extra_forbidden")
    place = tuple(key for key in first["loc"] if key != "[key]")
    context = first.get("ctx", {})
    match first["type"]:
        case "value_error":
            return Fault(place, context["error"].args[0])
        case "missing":
            return Fault(place, Message("this key is required"))
        case "extra_forbidden":
            return Fault(place, Message("this key is not known; check its spelling"))
        case "literal_error":
            return Fault(place, unknown_name(first["input"], [context["expected"].replace(" or ", ", ")]))
        case "dict_type" | "model_type":
            return Fault(place, Message("keys and values were expected here"))
        case kind if kind.startswith("date_"):
            return Fault(place, Message("write the date as year, month and day, such as 2026-03-02"))
    return Fault(place, Message("“%(value)s” is not a valid value here", value=str(first["input"])[:80]))

"""Persons, families, bodies and meetings: which one heads the record, and which are proposed."""

from collections.abc import Iterator
from difflib import get_close_matches
from functools import lru_cache, partial
from itertools import chain

from profiles.answers.document import Entry
from profiles.document.expressions import Condition, Phrase, Reference
from profiles.document.questions import Element
from profiles.elements.field import FieldKind, settings_of
from profiles.elements.statements import USUAL_SURNAMES, StatementReader
from profiles.marc21.text import fold
from profiles.values.numbers import whole
from profiles.values.scope import Scope
from profiles.values.value import YES, Value

#: What each group named in the `credits` setting must give: names, their roles, and how many get access.
CREDITED = Phrase.parse("{credited}{credited_as}{most}")
SAME_NAME = 0.7


class AgentKind(FieldKind):
    needs = ("kind", "surname", "forename", "name", "roles", "heading")
    settings = {
        "statements": "phrase",
        "credits": "references",
        "under_title_when": "condition",
        "most_creators": "number",
        "forenames": "vocabulary",
        "name_words": "vocabulary",
        "surnames": "phrase",
    }
    facts = ("main",)
    forced_by = {"main": ("heading", "main", "added")}
    borrowed = ("roles",)

    def fact(self, entry: Scope, name: str) -> list[Value]:
        if not entry.chosen(name, _main_entry):
            return []
        return [Value(YES, value.origin) for value in entry.get("heading|with:roles|with:kind|first")]

    def proposals(self, element: Element, item: Scope) -> list[Entry]:
        return self._named(element, item, all_credited=False)

    def _named(self, element: Element, item: Scope, all_credited: bool) -> list[Entry]:
        """One entry for each name, with all its roles."""
        return item.kept(("named", id(element), all_credited), partial(self._gather, element, item, all_credited))

    def _gather(self, element: Element, item: Scope, all_credited: bool) -> list[Entry]:
        if not {"forenames", "name_words"} <= set(element.settings):
            return []
        reader = StatementReader(
            roles=item.profile.vocabulary(element.inputs["roles"].choices or ""),
            forenames=item.profile.vocabulary(element.settings["forenames"]),
            name_words=item.profile.vocabulary(element.settings["name_words"]),
            surnames=_usual_surnames(element, item),
        )
        default_roles = element.inputs["roles"].default or []
        agents: dict[object, Entry] = {}
        for name, roles in chain(
            _in_statements(element, item, reader), _in_credits(element, item, reader, all_credited)
        ):
            agent = agents.setdefault(self.identity(name), {**name, "roles": []})
            keys = {*agent["roles"], *(roles or default_roles)}
            agent["roles"] = sorted(keys & reader.roles.terms.keys(), key=lambda key: reader.roles.terms[key].position)
        return list(agents.values())

    def share(self, element: Element, entries: list[Entry], own: Scope, whole: Scope) -> list[Entry]:
        """An entry goes with the records whose credits name it, and with all if none does."""
        own_roles = {self.identity(agent): agent["roles"] for agent in self._named(element, own, all_credited=True)}
        proposed = whole.kept(("by name", id(element)), partial(self._by_name, element, whole))
        shared = []
        for entry in entries:
            name = " ".join(_name_words(entry))
            close = [name] if name in proposed else _closest(name, tuple(proposed))
            if not close:
                shared.append(entry)
            elif (here := own_roles.get(tuple(close[0].split()))) is not None:
                elsewhere = set(proposed[close[0]]["roles"]) - set(here)
                shared.append(entry | {"roles": [role for role in entry.get("roles", []) if role not in elsewhere]})
        return shared

    def _by_name(self, element: Element, item: Scope) -> dict[str, Entry]:
        return {" ".join(_name_words(agent)): agent for agent in self._named(element, item, all_credited=True)}

    def identity(self, entry: Entry) -> object:
        """The same words, wherever forename ends and surname begins."""
        return _name_words(entry)


@lru_cache(maxsize=1000)
def _closest(name: str, credited: tuple[str, ...]) -> list[str]:
    """The accepted form of a name may differ a little from the credited one."""
    return get_close_matches(name, credited, n=1, cutoff=SAME_NAME)


@lru_cache(maxsize=1000)
def _read(reader: StatementReader, statement: str) -> list[tuple[Entry, list[str]]]:
    """Every save, and every record of a pack, reads the same statements again."""
    return list(reader.read(statement))


def _name_words(entry: Entry) -> tuple[str, ...]:
    return tuple(fold(f"{entry.get('name') or ''} {entry.get('forename') or ''} {entry.get('surname') or ''}").split())


def _usual_surnames(element: Element, item: Scope) -> int:
    said = item.say(Phrase.parse(element.settings.get("surnames", [])))
    return next(filter(None, (whole(value.text) for value in said)), USUAL_SURNAMES)


def _in_statements(element: Element, item: Scope, reader: StatementReader) -> Iterator[tuple[Entry, list[str]]]:
    for statement in item.say(Phrase.parse(element.settings.get("statements", []))):
        yield from _read(reader, statement.text)


def _in_credits(
    element: Element, item: Scope, reader: StatementReader, all_credited: bool
) -> Iterator[tuple[Entry, list[str]]]:
    for reference in element.settings.get("credits", "").split():
        for credit in item.each(Reference.parse(reference)):
            names, roles, most = credit.kept(reader, partial(_credited, credit, reader))
            yield from ((name, roles) for name in names[: None if all_credited else most])


def _credited(credit: Scope, reader: StatementReader) -> tuple[list[Entry], list[str], int | None]:
    names = [name for text in credit.get("credited") for name, _ in _read(reader, text.text)]
    most = next((int(value.text) for value in credit.get("most") if value.text.isdecimal()), None)
    return names, [role.key for role in credit.get("credited_as")], most


def _main_entry(agents: list[Scope]) -> list[Scope]:
    """The cataloguer's choice; else a creator of a leading kind, such as a meeting; else the first creator."""
    for agent in agents:
        if any(choice.key == "main" for choice in agent.get("heading")):
            return [agent]
    settings = settings_of(agents[0])
    if "under_title_when" in settings and agents[0].holds(Condition.parse(settings["under_title_when"])):
        return []
    creators = [agent for agent in agents if agent.get("roles.creator") and not agent.get("heading")]
    leading = [agent for agent in creators if agent.get("kind.leads")]
    too_many = len(creators) > int(settings.get("most_creators", len(creators)))
    return (leading or ([] if too_many else creators))[:1]

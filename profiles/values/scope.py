"""One entry of the answers, and everything that a reference can reach from it."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from datetime import date
from functools import lru_cache
from itertools import product
from typing import Any, Protocol, TypeVar

from profiles.answers.document import AnswersDocument, Entry, child_path, clears_default, is_blank
from profiles.document.expressions import Clause, Condition, Phrase, Reference, Wording
from profiles.document.questions import NEIGHBOURS, Element, Question
from profiles.document.schema import Profile
from profiles.marc21.text import clean, fold
from profiles.values.filters import FILTERS, MAKE_SOMETHING_OF_NOTHING
from profiles.values.numbers import exceeds
from profiles.values.typed import read_answer
from profiles.values.value import NOWHERE, YES, Origin, Value, origin_of

ITEM_FACTS = ("item", "library_agency", "library_is_national", "entered")
T = TypeVar("T")
_parsed = lru_cache(maxsize=1000)(Reference.parse)


class FactSource(Protocol):
    """An element kind, as far as references are concerned."""

    facts: tuple[str, ...]

    def fact(self, entry: "Scope", name: str) -> list[Value]: ...


class Scope:
    """Names are sought in this entry, then outwards to the whole item. Each is worked out once, on demand."""

    def __init__(
        self,
        profile: Profile,
        kinds: Mapping[str, FactSource],
        question: Question,
        answers: Entry,
        path: str = "",
        parent: "Scope | None" = None,
    ) -> None:
        self.profile: Profile = profile
        self.kinds = kinds
        self.question = question
        self._answers = answers
        self.path = path
        self.parent = parent
        self.siblings = [self]
        self.index = 0
        self._answered = False
        self._known: dict[str, Sequence[Value | Scope]] = {}
        self._names = question.names
        self._kind = kinds.get(question.kind) if isinstance(question, Element) else None

    @classmethod
    def of_item(cls, profile: Profile, kinds: Mapping[str, FactSource], document: AnswersDocument) -> "Scope":
        item = cls(profile, kinds, profile.item, document.answers)
        item._known = {"item": [item], **item_facts(document)}
        return item

    @property
    def answers(self) -> Entry:
        return self._answers

    def given(self, name: str) -> Any:
        """One input's answer, as it was typed."""
        return self._answers.get(name)

    def kept(self, key: Hashable, work_out: Callable[[], T]) -> T:
        """On a `Sheet`, the result lasts until an answer that it read through a scope changes. Never change it."""
        return work_out()

    def binding(self, name: str, items: Sequence["Value | Scope"], path: str | None = None) -> "Scope":
        """This scope with one more name in it."""
        inner = Scope(self.profile, self.kinds, self.question.bare, self._answers, path or self.path, self)
        inner._known = {name: items}
        return inner

    # What patterns, ladders and checks ask

    def values(self, reference: Reference) -> list[Value]:
        values = []
        for item in self.items(reference.names):
            if isinstance(item, Value):
                values.append(item)
            elif item._answered or not is_blank(item.question, item._answers):
                # Where a value is wanted, an entry counts as a yes if anything was answered in it.
                values.append(Value(YES, Origin((item.path,))))
        for name, argument in reference.filters:
            if values or name in MAKE_SOMETHING_OF_NOTHING:
                values = FILTERS[name].apply(values, argument, self)
        return values

    def get(self, reference: str) -> list[Value]:
        return self.values(_parsed(reference))

    def entries(self, name: str) -> list["Scope"]:
        return [item for item in self.own(name) if isinstance(item, Scope)]

    def each(self, reference: Reference | None) -> list["Scope"]:
        """A scope for every entry or value of a reference; with no reference, this one."""
        if reference is None:
            return [self]
        items = self.values(reference) if reference.filters else self.items(reference.names)
        name = reference.names[-1]
        return [
            item if isinstance(item, Scope) else self.binding(name, [item], f"{self.path}.{name}={item.key}")
            for item in items
        ]

    def say(self, phrase: Phrase | None) -> list[Value]:
        for wording in phrase.wordings if phrase else ():
            if values := self._word(wording):
                return values
        return []

    def holds(self, condition: Condition | None) -> bool:
        return condition is None or self._grounds(condition) is not None

    def evidence(self, condition: Condition | None) -> Origin:
        """The answers that made a condition hold."""
        return origin_of(self._grounds(condition) or ()) if condition else NOWHERE

    # Finding names

    def items(self, names: Sequence[str]) -> Sequence["Value | Scope"]:
        scope, first = self, names[0]
        while (items := scope._known.get(first)) is None:
            if first in scope._names or (scope._kind and first in scope._kind.facts) or not scope.parent:
                items = scope.own(first)
                break
            scope = scope.parent
        return scope._beneath(items, names) if len(names) > 1 else items

    def _beneath(self, items: Sequence["Value | Scope"], names: Sequence[str]) -> Sequence["Value | Scope"]:
        """What the rest of `names` reaches from the items that the first stands for here."""
        for name in names[1:]:
            found: list[Value | Scope] = []
            for item in items:
                if isinstance(item, Scope):
                    found += item.own(name)
                elif item.term and (text := item.term.attribute(name)):
                    found.append(Value(text, item.origin))
            items = found
        return items

    def own(self, name: str) -> Sequence["Value | Scope"]:
        known = self._known
        if name not in known:
            # A fact that depends on itself finds nothing, instead of looping.
            known[name] = []
            known[name] = self._work_out(name)
        return known[name]

    def chosen(self, purpose: str, choose: Callable[[list["Scope"]], list["Scope"]]) -> bool:
        """Whether this is one of the entries that `choose` picks from its list. It is asked once for them all."""
        known, name = self.siblings[0]._known, f"chosen as {purpose}"
        if name not in known:
            known[name] = choose(self.siblings)
        return self in known[name]

    def _work_out(self, name: str) -> Sequence["Value | Scope"]:
        match self._names.get(name):
            case "input":
                return self._answer(name)
            case "fact":
                return self.say(self.question.facts[name])
            case "ladder":
                return self._climb(name)
            case "neighbour":
                at = self.index + NEIGHBOURS[name]
                return self.siblings[at : at + 1] if at >= 0 else []
        return self._kind.fact(self, name) if self._kind and name in self._kind.facts else []

    def _climb(self, name: str) -> list[Value]:
        for rung in self.question.ladder_by_fact[name].values():
            grounds = self._grounds(rung.when) if rung.when else []
            if grounds is not None:
                values = self.say(rung.gives.get(name))
                origin = origin_of(grounds) + Origin.rule(rung.why, rung.section) if values else NOWHERE
                return [value.because(origin) for value in values]
        return []

    def _answer(self, name: str) -> Sequence["Value | Scope"]:
        """What was answered; failing that the proposal, and failing that the default."""
        question, answer = self.question.inputs[name], self._answers.get(name)
        if (answer is None and question.needs_an_answer) or not self.holds(question.when):
            return []
        if question.show == "fixed":
            answer = None
        if is_blank(question, answer) and not clears_default(question, answer):
            if question.proposal and (proposed := self.proposed(name)):
                return proposed
            emptied_text = answer == "" and question.type != "choice"
            answer = None if emptied_text else question.default
        path = child_path(self.path, name)
        if question.inputs:
            return self._group(question, answer, path)
        if answer is None:
            return []
        if not question.repeat:
            value = read_answer(self.profile, question, answer, Origin((path,)))
            return [value] if value else []
        values = (
            read_answer(self.profile, question, item, Origin((child_path(path, at),)))
            for at, item in enumerate(answer or [])
        )
        return [value for value in values if value]

    def proposed(self, name: str) -> list[Value]:
        question, here = self.question.inputs[name], Origin((child_path(self.path, name),))
        values = (
            read_answer(self.profile, question, value.key, here + value.origin) for value in self.say(question.proposal)
        )
        return [Value(value.text, value.origin, value.term) for value in values if value]

    def _group(self, question: Question, answer: Any, path: str) -> list["Scope"]:
        if not question.repeat:
            return [type(self)(self.profile, self.kinds, question, answer or {}, path, self)]
        entries = [
            type(self)(self.profile, self.kinds, question, entry, child_path(path, at), self)
            for at, entry in enumerate(answer or [])
            if not is_blank(question, entry)
        ]
        if question.order_by:
            entries.sort(key=lambda entry: [_rank(value) for value in entry.say(question.order_by)])
        for index, entry in enumerate(entries):
            entry.siblings, entry.index, entry._answered = entries, index, True
        return entries

    # Phrases and conditions

    def _word(self, wording: Wording) -> list[Value]:
        slots = []
        for piece in wording:
            if not (values := [Value(piece)] if isinstance(piece, str) else self.values(piece)):
                return []
            slots.append(values)
        if len(slots) < 2:
            return slots[0] if slots else []
        return [Value("".join([value.text for value in values]), origin_of(values)) for values in product(*slots)]

    def _grounds(self, condition: Condition) -> list[Value] | None:
        """The values tested by the first alternative that holds, or None if none does."""
        for clauses in condition.alternatives:
            grounds = []
            for clause in clauses:
                subject = self.values(clause.subject)
                if (bool(subject) and (clause.test == "given" or self._passes(clause, subject))) == clause.negated:
                    break
                grounds += subject
            else:
                return grounds
        return None

    def _passes(self, clause: Clause, subject: list[Value]) -> bool:
        keys = [value.key for value in subject]
        others = [value.key for value in self.values(clause.other)] if clause.other else list(clause.words)
        match clause.test:
            case "is":
                return not set(keys).isdisjoint(others)
            case "contains":
                return any(fold(words) in fold(key) for key in keys for words in others)
            case "equals":
                return keys == others
            case _:
                return any(exceeds(key, other) for key in keys for other in others)


def item_facts(document: AnswersDocument) -> dict[str, list[Value]]:
    agency = clean(document.library.agency) if document.library else ""
    return {
        "library_agency": [Value(agency)] if agency else [],
        "library_is_national": [Value(YES)] if document.library and document.library.national else [],
        "entered": [Value(f"{document.entered or date.today():%y%m%d}")],
    }


def _rank(value: Value) -> tuple[int, str]:
    return (value.term.position, "") if value.term else (0, value.text)

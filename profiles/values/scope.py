"""One entry of the answers, and everything that a reference can reach from it."""

from collections.abc import Callable, Mapping, Sequence
from datetime import date
from functools import lru_cache
from itertools import product
from typing import Any, Protocol

from profiles.answers.document import AnswersDocument, Entry, child_path, clears_default, is_blank
from profiles.document.base import Text
from profiles.document.expressions import Clause, Condition, Phrase, Reference, Wording
from profiles.document.questions import Element, Question
from profiles.document.schema import Profile
from profiles.marc21.text import clean, fold
from profiles.values.filters import FILTERS
from profiles.values.numbers import exceeds
from profiles.values.typed import read_answer
from profiles.values.value import YES, Origin, Value, origin_of

NEIGHBOURS = {"previous": -1, "next": 1}
ITEM_FACTS = ("item", "library_agency", "library_is_national", "entered")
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
        self.answers = answers
        self.path = path
        self.parent = parent
        self.siblings = [self]
        self.index = 0
        self._known: dict[str, Sequence[Value | Scope]] = {}

    @classmethod
    def of_item(cls, profile: Profile, kinds: Mapping[str, FactSource], document: AnswersDocument) -> "Scope":
        item = cls(profile, kinds, profile.item, document.answers)
        agency = clean(document.library.agency) if document.library else ""
        item._known = {
            "item": [item],
            "library_agency": [Value(agency)] if agency else [],
            "library_is_national": [Value(YES)] if document.library and document.library.national else [],
            "entered": [Value(f"{document.entered or date.today():%y%m%d}")],
        }
        return item

    def binding(self, name: str, items: Sequence["Value | Scope"], path: str | None = None) -> "Scope":
        """This scope with one more name in it."""
        bare = _asking_nothing(self.question.label)
        inner = Scope(self.profile, self.kinds, bare, self.answers, path or self.path, self)
        inner._known = {name: items}
        return inner

    # What patterns, ladders and checks ask

    def values(self, reference: Reference) -> list[Value]:
        values = []
        for item in self.items(reference.names):
            if isinstance(item, Value):
                values.append(item)
            elif not is_blank(item.question, item.answers):
                # Where a value is wanted, an entry counts as a yes if anything was answered in it.
                values.append(Value(YES, Origin((item.path,))))
        for name, argument in reference.filters:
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
        return condition is None or self._met(condition) is not None

    def evidence(self, condition: Condition | None) -> Origin:
        """The answers that made a condition hold."""
        clauses = self._met(condition) if condition else None
        return origin_of(value for clause in clauses or () for value in self.values(clause.subject))

    # Finding names

    def items(self, names: Sequence[str]) -> Sequence["Value | Scope"]:
        scope, first = self, names[0]
        while first not in scope._known and scope.parent and not scope._finder(first):
            scope = scope.parent
        items = scope.own(first)
        for name in names[1:]:
            items = [found for item in items for found in _member(item, name)]
        return items

    def own(self, name: str) -> Sequence["Value | Scope"]:
        if name not in self._known:
            # A fact that depends on itself finds nothing, instead of looping.
            self._known[name] = []
            self._known[name] = finder(name) if (finder := self._finder(name)) else []
        return self._known[name]

    def _finder(self, name: str) -> Callable[[str], Sequence["Value | Scope"]] | None:
        question = self.question
        if name in question.inputs:
            return self._answer
        if name in question.facts:
            return lambda name: self.say(question.facts[name])
        if name in question.ladder_by_fact:
            return self._climb
        if name in NEIGHBOURS and question.repeat:
            at = self.index + NEIGHBOURS[name]
            return lambda _name: self.siblings[at : at + 1] if at >= 0 else []
        if isinstance(question, Element) and name in self.kinds[question.kind].facts:
            return lambda name: self.kinds[question.kind].fact(self, name)
        return None

    def _climb(self, name: str) -> list[Value]:
        for rung in self.question.ladder_by_fact[name].values():
            if self.holds(rung.when):
                origin = self.evidence(rung.when) + Origin.rule(rung.why, rung.section)
                return [value.because(origin) for value in self.say(rung.gives.get(name))]
        return []

    def _answer(self, name: str) -> Sequence["Value | Scope"]:
        """What was answered; failing that the proposal, and failing that the default."""
        question = self.question.inputs[name]
        if not self.holds(question.when):
            return []
        answer = None if question.show == "fixed" else self.answers.get(name)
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
        given = (
            [(item, child_path(path, at)) for at, item in enumerate(answer or [])]
            if question.repeat
            else [(answer, path)]
        )
        values = (read_answer(self.profile, question, item, Origin((place,))) for item, place in given)
        return [value for value in values if value]

    def proposed(self, name: str) -> list[Value]:
        question, here = self.question.inputs[name], Origin((child_path(self.path, name),))
        values = (
            read_answer(self.profile, question, value.key, here + value.origin) for value in self.say(question.proposal)
        )
        return [Value(value.text, value.origin, value.term) for value in values if value]

    def _group(self, question: Question, answer: Any, path: str) -> list["Scope"]:
        if not question.repeat:
            return [Scope(self.profile, self.kinds, question, answer or {}, path, self)]
        entries = [
            Scope(self.profile, self.kinds, question, entry, child_path(path, at), self)
            for at, entry in enumerate(answer or [])
            if not is_blank(question, entry)
        ]
        if question.order_by:
            entries.sort(key=lambda entry: [_rank(value) for value in entry.say(question.order_by)])
        for index, entry in enumerate(entries):
            entry.siblings, entry.index = entries, index
        return entries

    # Phrases and conditions

    def _word(self, wording: Wording) -> list[Value]:
        if len(wording) < 2:
            return self._slot(wording[0]) if wording else []
        slots = map(self._slot, wording)
        return [Value("".join(value.text for value in values), origin_of(values)) for values in product(*slots)]

    def _slot(self, piece: str | Reference) -> list[Value]:
        return [Value(piece)] if isinstance(piece, str) else self.values(piece)

    def _met(self, condition: Condition) -> tuple[Clause, ...] | None:
        """The first alternative that holds."""
        for clauses in condition.alternatives:
            if all(map(self._passes, clauses)):
                return clauses
        return None

    def _passes(self, clause: Clause) -> bool:
        subject = self.values(clause.subject)
        if not subject or clause.test == "given":
            return bool(subject) != clause.negated
        keys = [value.key for value in subject]
        others = [value.key for value in self.values(clause.other)] if clause.other else list(clause.words)
        match clause.test:
            case "is":
                passes = any(key in others for key in keys)
            case "contains":
                passes = any(fold(words) in fold(key) for key in keys for words in others)
            case "equals":
                passes = keys == others
            case _:
                passes = any(exceeds(key, other) for key in keys for other in others)
        return passes != clause.negated


def _member(item: Value | Scope, name: str) -> Sequence[Value | Scope]:
    if isinstance(item, Scope):
        return item.own(name)
    text = item.term.attribute(name) if item.term else ""
    return [Value(text, item.origin)] if text else []


@lru_cache(maxsize=1000)
def _asking_nothing(label: Text) -> Question:
    return Question(label=label)


def _rank(value: Value) -> tuple[int, str]:
    return (value.term.position, "") if value.term else (0, value.text)

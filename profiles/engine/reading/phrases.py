"""Phrases run backwards: the answers that might have given a text."""

import re
from collections.abc import Callable, Iterator
from functools import cached_property

from profiles.document.expressions import Clause, Condition, Phrase, Reference, Wording
from profiles.document.patterns import BLANK
from profiles.document.schema import Profile
from profiles.engine.fields import GATHERED
from profiles.engine.reading.claims import NOTHING, Reading, Token, best, together
from profiles.engine.reading.conditions import TRUST, Assumer, cost_of
from profiles.engine.reading.places import Place
from profiles.marc21.text import fold
from profiles.values.typed import read_answer
from profiles.values.value import Origin
from profiles.values.words import figures

#: The attributes that any text has, since they are the text itself.
CODE, KEY = "code", "key"
# The most that a short input, such as a number or a date, is likely to hold.
_SHORT = 12
FREE = ("text", "prose", "names")
_ISBD_MARK = re.compile(r" (?:[:;/=+]|--) ")
_MARK_TYPED, _BRACKET_TYPED, _STANDING_IN = 10, 2.5, 0.25
_MOST_REMEMBERED = 200_000
# Any other filter leaves its own result as it is, so the text can stand for what went into it.
_ONE_WAY = {"count", "tail", "cued", "year", "first_name", "ratio", "script", "scheme", "roman", "plus", "times"}
_SEPARATORS = {"commas": ", ", "semicolons": " ; "}
# In how many places the name of one item of a list may seem to be cut, as "Bosnia y Herzegovina" does.
_FALSE_CUTS = 1
_MOST_BARE_CUTS = 9


class Inverter(Assumer):
    """Serves one profile, and remembers what it has read."""

    def __init__(self, profile: Profile) -> None:
        super().__init__(profile)
        self._read: dict[tuple[object, ...], list[Reading]] = {}
        self._keys: dict[tuple[str, str], dict[str, tuple[str, ...]]] = {}

    def phrase(self, phrase: Phrase, text: str, place: Place, attribute: str = "") -> list[Reading]:
        """With an `attribute`, the text is that attribute of the choice that the phrase stands for."""
        # A code is likelier to come from the first of its sources than from what stands in for that.
        later = _STANDING_IN * (attribute == CODE)
        return self._once(
            (id(phrase), text, place, attribute),
            lambda: best(
                found.costing(at * later)
                for at, words in enumerate(phrase.wordings)
                for found in self._wording(words, text, place, attribute)
            ),
        )

    def _once(self, key: tuple[object, ...], work_out: Callable[[], list[Reading]]) -> list[Reading]:
        if (found := self._read.get(key)) is None:
            if len(self._read) > _MOST_REMEMBERED:
                self._read.clear()
            # Facts may be defined by one another in a circle.
            self._read[key] = []
            found = self._read[key] = work_out()
        return found

    def _wording(self, wording: Wording, text: str, place: Place, attribute: str = "") -> list[Reading]:
        if not (wording and text):
            return [] if wording or text else [NOTHING]
        first, rest = wording[0], wording[1:]
        if isinstance(first, Reference) and not rest:
            return self._reference(first, text, place, attribute)
        if attribute not in ("", CODE, KEY):
            return []
        if isinstance(first, str):
            said = first.replace(BLANK, " ") if attribute else first
            return self._wording(rest, text[len(said) :], place) if text[: len(said)].lower() == said.lower() else []
        if isinstance(rest[-1], str) and not text.lower().endswith(rest[-1].lower()):
            return []
        return best(self._cut(first, rest, text, place))

    def _cut(self, first: Reference, rest: Wording, text: str, place: Place) -> Iterator[Reading]:
        between = rest[0] if isinstance(rest[0], str) else ""
        # Two typed texts with only a space or a comma between them can be cut anywhere.
        bare, tried = bool(rest[1:]) and between.strip() in ("", ","), 0
        last = place.input(rest[1]) if bare and isinstance(rest[1], Reference) else None
        if last and last.is_rare and last.question.type == "text":
            return
        for cut in re.finditer(_end_of(first, between), text, re.IGNORECASE):
            head, tail = text[: cut.start()], text[cut.start() :]
            if not (head and (starts := self._reference(first, head, place))):
                continue
            cost = 0.0
            if bare and _is_typed(starts[0]):
                if (tried := tried + 1) > _MOST_BARE_CUTS:
                    return
                cost = len(between) + (-1 if _is_natural_cut(head, tail[len(between) :]) else 0.5)
            yield from (reading.costing(cost) for reading in together(starts, self._wording(rest, tail, place)))

    def _reference(self, reference: Reference, text: str, place: Place, attribute: str = "") -> list[Reading]:
        key = (reference, text, place, attribute)
        return self._once(key, lambda: (self._filtered if reference.filters else self._named)(*key))

    def _filtered(self, reference: Reference, text: str, place: Place, attribute: str) -> list[Reading]:
        inner, (name, argument) = Reference(reference.names, reference.filters[:-1]), reference.filters[-1]
        if name in _ONE_WAY:
            return []
        if name == "and" or name in _SEPARATORS:
            return self._list(reference, inner, text, place)
        if name == "look_up":
            vocabulary, _, looked_up = argument.partition(".")
            keys = self.keys(vocabulary, looked_up or attribute, text)[:2]
            return best(found for key in keys for found in self._reference(inner, key, place, KEY))
        if name == "without_qualifier" and (asked := place.input(inner)) and asked.question.choices:
            terms = self.profile.vocabulary(asked.question.choices).terms.values()
            text = next((term.text for term in terms if term.text.startswith(f"{text} (")), text)
        if name == "cut" and text.isdecimal():
            text = text.ljust(4, "0")
        if name == "in_words":
            text = figures(text, self.profile.grammar.language)
        found = self._reference(inner, text, place, attribute)
        if name == "if":
            return self.assume(Condition(((Clause(Reference.parse(argument)),),)), place, found)
        if name == "with":
            return best([*found, *self._reference(Reference.parse(argument), text, place, attribute)])
        return found

    def _list(self, whole: Reference, item: Reference, text: str, place: Place) -> list[Reading]:
        name = whole.filters[-1][0]
        cuts = list((self._enumeration if name == "and" else re.compile(_SEPARATORS[name])).finditer(text))
        found = [] if cuts and name == "semicolons" else self._reference(item, text, place)
        for cut in cuts[: 1 if name == "semicolons" else 1 + _FALSE_CUTS]:
            if firsts := self._reference(item, text[: cut.start()], place):
                others = self._reference(whole, text[cut.end() :], place)
                found = [*found, *together([first.numbered(len(text)) for first in firsts[:2]], others[:2])]
        return best(found)

    @cached_property
    def _enumeration(self) -> re.Pattern[str]:
        grammar = self.profile.grammar
        conjunctions = {grammar.conjunction, *grammar.conjunction_before.values()}
        return re.compile(f",? (?:{'|'.join(map(re.escape, sorted(conjunctions)))}) |, ")

    def _named(self, reference: Reference, text: str, place: Place, attribute: str) -> list[Reading]:
        if reference.names == ("library_agency",):
            return [NOTHING]
        group, names, entered = place.follow(reference.names)
        if not names or (names[1:] and attribute not in ("", CODE, KEY)):
            return []
        found = self._member(group, names[0], names[1] if names[1:] else attribute, text)
        for inner in reversed(entered):
            found = [reading.about(inner, Token(reference)).costing(TRUST) for reading in found]
        if reference.names[0] == GATHERED and place.lists:
            token = Token(reference, says=(names[0], text))
            named = Reading.of(place.lists[0], False)
            # The words may only name an entry, which the answers already call so.
            own = (reading for reading in found if all(claim.entries for claim in reading.claims.values()))
            said = Reading(len(text), named.claims | next(own, NOTHING).claims)
            return [said.about(place.lists[0], token)]
        return found

    def _member(self, group: Place, name: str, attribute: str, text: str) -> list[Reading]:
        question = group.question
        name = group.kind.read_as.get(name, name) if group.kind else name
        if name in question.inputs:
            found, asked = self._answer_to(group.inner(name), attribute, text), group.inner(name)
            while found and asked.parent:
                found, asked = self.assume(asked.question.when, asked.parent, found), asked.parent
            return found
        if name in question.facts:
            return self.phrase(question.facts[name], text, group, attribute)
        found, unlike_earlier = [], NOTHING
        for rung in question.ladder_by_fact.get(name, {}).values():
            if name in rung.gives and (given := self.phrase(rung.gives[name], text, group, attribute)):
                found += self.assume(rung.when, group, given) if rung.when else together(given, [unlike_earlier])
            unlike_earlier = self.denial(rung.when, group) or unlike_earlier
        return best(found)

    def _answer_to(self, place: Place, attribute: str, text: str) -> list[Reading]:
        question = place.question
        if question.type == "choice":
            keys = self.keys(question.choices or "", attribute, text)
            return [Reading.of(place, keys, cost_of(place, keys), place.is_derived)] if keys else []
        if question.type == "flag" or attribute not in ("", CODE, KEY) or text != text.strip():
            return []
        if question.type not in FREE:
            value = read_answer(self.profile, question, text, Origin())
            if not value or value.text != (text := text if question.type == "url" else text.lstrip("0") or "0"):
                return []
        cramped = max(len(text) - _SHORT, 0.5) if question.width == "short" else 0
        cramped = cramped if question.type in FREE else -0.5
        marks = _MARK_TYPED * len(_ISBD_MARK.findall(text)) + _BRACKET_TYPED * sum(map(text.count, [*"[]()", ": "]))
        return [Reading.of(place, text, len(text) + cramped + marks + cost_of(place, text), place.is_derived)]

    def keys(self, vocabulary: str, attribute: str, text: str) -> tuple[str, ...]:
        """Of the terms that have this text, or this attribute. First comes the one that is also called so."""
        terms = self.profile.vocabulary(vocabulary)
        if (vocabulary, attribute) not in self._keys:
            index: dict[str, tuple[str, ...]] = {}
            for term in terms.terms.values():
                said = _plain(term.attribute(attribute) if attribute else term.text)
                index[said] = (*index.get(said, ()), term.key)
            self._keys[vocabulary, attribute] = index
        keys = self._keys[vocabulary, attribute].get(_plain(text), ())
        if len(keys) == 1 or (attribute and not keys) or not (called := terms.named(text)):
            return keys
        if not keys:
            # A key is no word of the record's, and would be found in any short text.
            return () if called.key == text else (called.key,)
        return tuple(sorted(keys, key=lambda key: key != called.key))


def _end_of(reference: Reference, following: str) -> str:
    """A pattern for the places where its text may end. A padded number has a fixed width."""
    if following:
        return f"(?={re.escape(following)})"
    width = dict(reference.filters).get("pad")
    return f"(?<=^.{{{width}}})" if width else r"\b|(?=\w\b)"


def _plain(text: str) -> str:
    return fold(text) if text.strip(f" {BLANK}") else " " * bool(text)


def _is_typed(reading: Reading) -> bool:
    return any(
        isinstance(claim.answer, str) and claim.place.question.type == "text" for claim in reading.claims.values()
    )


def _is_natural_cut(head: str, tail: str) -> bool:
    """Between ordinary words and a name."""
    return tail[:1].isupper() and (" " not in head or head.rpartition(" ")[2][:1].islower())

"""Conditions run backwards: the flags and choices that make one hold."""

from dataclasses import replace

from profiles.document.expressions import Clause, Condition
from profiles.document.questions import Question
from profiles.document.schema import Profile
from profiles.elements import KINDS
from profiles.engine.reading.claims import NOTHING, Answer, Reading, best
from profiles.engine.reading.places import Place
from profiles.engine.reading.sources import Step
from profiles.values.scope import Scope

#: What it costs to take a clause on trust until the reading is composed, and to suppose a text that is not in sight.
TRUST, UNSEEN = 0.2, 1.5
RARE = 3
PREVIOUS = "previous"
_SUPPOSED, _NOT_ASKED = 1, 50


def cost_of(place: Place, answer: Answer, more: float = 0) -> float:
    """For having to answer at all."""
    question = place.question
    if answer is False or (isinstance(answer, tuple) and (question.default or "") in answer):
        return 0
    return more + (_NOT_ASKED if question.show in ("never", "fixed") else RARE * place.is_rare)


class Assumer:
    def __init__(self, profile: Profile) -> None:
        self.profile = profile
        self._implied: dict[tuple[Place, str, tuple[str, ...]], Reading] = {}
        self._absences: dict[Step, Reading] = {}

    def assume(self, condition: Condition | None, place: Place, readings: list[Reading]) -> list[Reading]:
        if condition is None or not readings:
            return readings
        ways = ((self._all(clauses, place, reading) for clauses in condition.alternatives) for reading in readings)
        return best(found for alternatives in ways for found in best(alternatives, 1))

    def _all(self, clauses: tuple[Clause, ...], place: Place, reading: Reading) -> Reading | None:
        for clause in clauses:
            more = self._clause(clause, place, reading)
            if not (more and (joined := reading.joined(more))):
                return None
            reading = joined
        return reading

    def _clause(self, clause: Clause, place: Place, reading: Reading) -> Reading | None:
        group, names, entered = place.follow(clause.subject.names)
        plain = not clause.subject.filters and clause.test in ("given", "is")
        if plain and not names and not clause.negated:
            return NOTHING.costing(UNSEEN)
        if plain and names == (PREVIOUS,):
            return Reading.of(group, not clause.negated)
        if plain and names[:1] == (PREVIOUS,) and names[-1] in group.question.inputs and not clause.negated:
            return NOTHING.costing(RARE + UNSEEN)
        if entered or len(names) != 1 or clause.other:
            return NOTHING.costing(TRUST)
        if names[0] not in group.question.inputs:
            if plain and clause.negated and clause.words:
                return self._avoiding(group, names[0], clause.words)
            return self.implied(group, names[0], clause.words) if plain and not clause.negated else NOTHING
        asked = group.inner(names[0])
        if plain and (answer := self._answer(clause, asked.question)) is not None:
            guessed = clause.test == "given" and not clause.negated and isinstance(answer, tuple)
            if guessed and reading.answer_to(asked):
                return NOTHING
            cost = cost_of(asked, answer, _SUPPOSED + 2 * UNSEEN * guessed)
            return Reading.of(asked, answer, 0 if reading.answer_to(asked) else cost)
        if not isinstance(said := reading.answer_to(asked), str):
            return NOTHING.costing(0 if clause.negated else UNSEEN)
        scope = Scope(self.profile, KINDS, _only(group.question, names[0]), {names[0]: said})
        return NOTHING if (plain and clause.test == "given") or scope.holds(Condition(((clause,),))) else None

    def _answer(self, clause: Clause, question: Question) -> Answer | None:
        if clause.test == "given" and (clause.negated or question.type == "flag"):
            return None if question.repeat else not clause.negated
        if question.type != "choice" or (question.repeat and (clause.negated or clause.test == "given")):
            return None
        keys = self.profile.vocabulary(question.choices or "").terms
        if clause.test == "given":
            return tuple(keys)
        if not clause.negated:
            return clause.words
        others = tuple(key for key in keys if key not in clause.words)
        return others if question.proposal and question.proposal.constant in clause.words else ("", *others)

    def _avoiding(self, group: Place, name: str, words: tuple[str, ...]) -> Reading:
        """The way to keep a fact from being one of these words, where a single choice would make it so."""
        for rung in group.question.ladder_by_fact.get(name, {}).values():
            clauses = list(rung.when.clauses()) if rung.when else []
            if name in rung.gives and rung.gives[name].constant in words and len(clauses) == 1:
                return _weak(self._clause(replace(clauses[0], negated=not clauses[0].negated), group, NOTHING))
        return NOTHING

    def absence(self, step: Step) -> Reading:
        """What it says when a part is missing that the profile would write unasked."""
        if step not in self._absences:
            part, asked, found = step.part, step.sole_input, None
            clauses = list(part.when.clauses()) if part.when else []
            if part.text and part.text.constant and len(clauses) == 1 and clauses[0].negated:
                flag = step.place.input(clauses[0].subject)
                found = Reading.of(flag, True) if flag and flag.question.type == "flag" else None
            elif part.text and asked and asked.question.type == "choice" and isinstance(asked.question.default, str):
                attribute = next(part.text.references()).names[-1]
                terms = self.profile.vocabulary(asked.question.choices or "").terms.values()
                silent = tuple(term.key for term in terms if not term.attribute(attribute))
                found = Reading.of(asked, silent) if silent and attribute != asked.names[-1] else None
            self._absences[step] = _weak(found)
        return self._absences[step]

    def denial(self, condition: Condition | None, group: Place) -> Reading | None:
        """The answer by which the cataloguer says outright that a condition does not hold, if there is one."""
        for clause in condition.alternatives[0] if condition and len(condition.alternatives) == 1 else ():
            name, flag = clause.subject.names[0], group.input(clause.subject)
            if group.kind and name in group.kind.forced_by:
                asked, _, withheld = group.kind.forced_by[name]
                return Reading.of(group.inner(asked), (withheld,), weak=True)
            if clause.negated and flag and flag.question.type == "flag":
                return Reading.of(flag, True, weak=True)
        return None

    def implied(self, group: Place, name: str, words: tuple[str, ...] = ()) -> Reading:
        """The first way in which the cataloguer can bring a fact about. It may well hold without that."""
        if group.kind and name in group.kind.forced_by:
            asked, given, _ = group.kind.forced_by[name]
            return Reading.of(group.inner(asked), (given,), weak=True)
        key = (group, name, words)
        if key not in self._implied:
            self._implied[key] = NOTHING
            for rung in group.question.ladder_by_fact.get(name, {}).values():
                if name not in rung.gives or (words and rung.gives[name].constant not in words):
                    continue
                ways = (self._all(clauses, group, NOTHING) for clauses in rung.when.alternatives) if rung.when else ()
                if way := next((way for way in ways if way and way.claims), None):
                    self._implied[key] = _weak(way).costing(TRUST)
                    break
        return self._implied[key]


def _weak(reading: Reading | None) -> Reading:
    return Reading(0, reading.changed(lambda claim: claim._replace(weak=True)).claims) if reading else NOTHING


def _only(group: Question, name: str) -> Question:
    return Question.model_construct(
        label=group.label, inputs={name: group.inputs[name].model_copy(update={"when": None})}
    )

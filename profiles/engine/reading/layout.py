"""Cutting a field into the parts of a pattern: `engine.subfields` run backwards, with or without its marks."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import takewhile
from typing import NamedTuple

from profiles.document.expressions import Phrase
from profiles.document.patterns import MAIN_ENTRY, NONFILING
from profiles.engine.comparing.seen import Seen
from profiles.engine.reading.claims import NOTHING, Reading, Token, best, together
from profiles.engine.reading.conditions import RARE
from profiles.engine.reading.phrases import CODE, Inverter
from profiles.engine.reading.places import Place
from profiles.engine.reading.sources import Source, Step
from profiles.marc21.definitions import BIBLIOGRAPHIC

DELIMITER = "\x1f"
# What each departure from the pattern costs, in letters typed.
_MARK_MISSING, _OTHER_MARK, _DOUBTFUL_STOP, _OTHER_INDICATOR, _NEW_ENTRY, _PASSED_OVER = 0.3, 8, 2.6, 6, 2.5, 25
_REPEATED, _STOP_TYPED, _MOST_PASSED_OVER = 15, 6, 2
_ABBREVIATED = re.compile(r"(?:\.\.|\betc|(?<![\w'’])(?![IVX]\b)[^\W\d]|\.[^\W\d]{1,2}|\b[JS]r|\bInc|\bLtd|\bCo)\.$")
_SHARED_BRACKETS, _SPACED_MARK = re.compile(r"\[[^][]+]"), re.compile(r" [:;/=] ")
_SENTENCE_END = re.compile(r"(?:(?<=\w{4})|(?<=[\d!?]))\. (?![a-z\d])")
_SHORT_WORD = re.compile(r"\b[a-z]{1,3}$")

#: The readings that reach each point of the field.
Ways = dict[int, list[Reading]]


class Lead(NamedTuple):
    """The punctuation that must come before the next value."""

    mark: str | None = None
    open: str = ""


class Matcher:
    def __init__(self, inverter: Inverter, source: Source, field: Seen) -> None:
        self.inverter, self.source, self.field, self.pattern = inverter, source, field, source.pattern
        self.pieces = [piece for piece in field.pieces if source.codes is None or piece.code in source.codes]
        self.text = "".join(f"{DELIMITER}{piece.code}{piece.text}" for piece in self.pieces)
        if inverter.profile.punctuation.shared_brackets:
            self.text = _SHARED_BRACKETS.sub(lambda shared: _SPACED_MARK.sub(r"]\g<0>[", shared[0]), self.text)
        self.starts = [found.start() for found in re.finditer(DELIMITER, self.text)] + [len(self.text)]
        self.index = {start: at for at, start in enumerate(self.starts)}
        self._lenient, self._is_balanced = False, all(_is_balanced(piece.text) for piece in self.pieces)
        self._matched: dict[tuple[Step, bool, int, Lead], Ways] = {}

    def readings(self) -> list[Reading]:
        """Those that may give this field, the likeliest first. With no subfields, what its indicators say."""
        tagged = self.inverter.phrase(self.pattern.tag, self.field.tag, self.source.place)
        if not tagged or len(self.starts) != len(self.pieces) + 1:
            return []
        found = self._whole(tagged) if self.field.pieces else tagged
        if not found and len(self.pieces) > 1:
            self._lenient, self._matched = True, {}
            found = self._whole(tagged)
        for at, phrase in enumerate((self.pattern.ind1, self.pattern.ind2)):
            found = self._with_indicator(found, phrase, at)
        foreign = len(self.field.pieces) - len(self.pieces)
        found = self.inverter.assume(self.pattern.when, self.source.place, found)
        return [reading.costing(foreign * _PASSED_OVER, foreign) for reading in found]

    def _whole(self, tagged: list[Reading]) -> list[Reading]:
        ways = self._steps(self.source.steps, 0, Lead(), tagged) if self.pieces else {}
        ends = (end for end in ways if end == len(self.text) or (self._lenient and end in self.index))
        return best(self._passing(reading, end, len(self.text)) for end in ends for reading in ways[end])

    def _passing(self, reading: Reading, start: int, end: int) -> Reading:
        count = self.index[end] - self.index[start] if end > start else 0
        return reading.costing(2 * (end - start) + count * _PASSED_OVER, count)

    def _with_indicator(self, found: list[Reading], phrase: Phrase, at: int) -> list[Reading]:
        if phrase.constant in (NONFILING, MAIN_ENTRY) or not found:
            return found
        text = self.field.indicators[at]
        said = self.inverter.phrase(phrase, text, self.source.place, CODE)
        if phrase.constant is not None:
            # Old records are full of values that MARC 21 has withdrawn, which say nothing against a pattern.
            unread = int(text == " " or BIBLIOGRAPHIC.is_current_indicator(self.field.tag, at, text))
            return found if said else [reading.costing(_OTHER_INDICATOR, unread) for reading in found]
        unsaid = [NOTHING.costing(_MARK_MISSING if text == " " else _OTHER_INDICATOR)]
        return together(found, [*said, *unsaid] if text == " " else said) or together(found, unsaid)

    def _steps(self, steps: tuple[Step, ...], at: int, lead: Lead, known: list[Reading], headless: float = 0) -> Ways:
        """Any part may be absent, and any may come again. `headless` is the cost of lacking the first."""
        ways: Ways = {at: known}
        for step in steps:
            fresh, again = ways, False
            absent = [self.inverter.absence(step).costing(headless * (step is steps[0]))]
            ways = {end: together(readings, absent) or readings for end, readings in ways.items()}
            while fresh:
                reached: defaultdict[int, list[Reading]] = defaultdict(list)
                for start, before in fresh.items():
                    for end, after in self._step(step, again, start, lead if start == at else Lead()).items():
                        reached[end] += together(before, after)
                fresh = {}
                for end, readings in reached.items():
                    if kept := best([*ways.get(end, ()), *readings]):
                        ways[end] = kept
                    if step.repeats and (new := [found for found in kept if any(found is it for it in readings)]):
                        fresh[end] = new
                again = True
        del ways[at]
        return ways

    def _step(self, step: Step, again: bool, at: int, lead: Lead) -> Ways:
        key = (step, again, at, lead)
        if key not in self._matched:
            self._matched[key] = _by_end(self._enclosed(step, again, at, lead)) if at < len(self.text) else {}
        return self._matched[key]

    def _enclosed(self, step: Step, again: bool, at: int, lead: Lead) -> Iterator[tuple[int, list[Reading]]]:
        part, assume = step.part, self.inverter.assume
        mark = part.again if again and part.again is not None else part.mark
        mark = part.mark_after.get(self._code_at(at), mark) if part.mark_after else mark
        # The outermost part that has a mark, or opens something, decides the mark.
        pending = (mark or "") if lead.mark is None and (mark is not None or part.open) else lead.mark
        for left, right in [("", ""), *[("[", "]")] * bool(part.bracketed and "[" in self.text)]:
            inner = Lead(pending, lead.open + left + part.open)
            if part.parts:
                ways = self._steps(step.steps, at, inner, [NOTHING], RARE * step.has_head)
            else:
                ways = _by_end(self._value(step, at, inner))
            for end, readings in ways.items():
                if (closed := self._past(end, part.close + right)) is None:
                    continue
                found = assume(part.when, step.place, assume(part.bracketed if left else None, step.place, readings))
                found = [reading.costing(_REPEATED) for reading in found] if again and step.is_joined else found
                if step.entries:
                    token = Token(step.entries, (at,))
                    found = _in_its_turn(found, step.entries, again)
                    found = [reading.about(step.entries, token).costing(_NEW_ENTRY) for reading in found]
                yield closed, found
                if closed + 1 in self.index and self.text[closed] == ".":
                    yield closed + 1, found

    def _past(self, at: int, closing: str) -> int | None:
        if self.text.startswith(closing, at):
            return at + len(closing)
        return at if closing == ")" and at in self.index else None

    def _value(self, step: Step, at: int, lead: Lead) -> Iterator[tuple[int, list[Reading]]]:
        for start, before in self._starts(step, at, lead):
            if not (step.may_begin(self.text, start)):
                continue
            limit = next(end for end in self.starts if end >= start)
            read = ((end, self._words(step, start, end)) for end in self._cuts(step, start, limit))
            for end, found in (*read, (limit, self._last_words(step, start, limit))):
                cost = _STOP_TYPED * self._stops_between(step, start, end) if found else 0
                yield end, together(before, [reading.numbered(start).costing(cost) for reading in found])

    def _stops_between(self, step: Step, start: int, end: int) -> int:
        """Those that end a sentence, where the pattern could have gone on to its next value."""
        stops = (stop.start() for stop in _SENTENCE_END.finditer(self.text, start, end)) if step.follow else ()
        return sum(
            bool(step.follow and step.follow.match(self.text, at))
            and not _ABBREVIATED.search(self.text[max(at - 7, start) : at + 1])
            for at in stops
        )

    def _cuts(self, step: Step, start: int, limit: int) -> Iterator[int]:
        """A value may end where another may begin, but runs over no mark that ISBD sets off."""
        wall = step.wall.search(self.text, start, limit) if step.wall else None
        cuts = step.follow.finditer(self.text, start + 1, limit) if step.follow else ()
        return takewhile(lambda end: not wall or end <= wall.start(), (cut.start() for cut in cuts))

    def _read(self, step: Step, text: str) -> list[Reading]:
        if not step.part.text or (self._is_balanced and not _is_balanced(text)):
            return []
        return self.inverter.phrase(step.part.text, text, step.place)

    def _words(self, step: Step, start: int, end: int) -> list[Reading]:
        text = self.text[start:end]
        found = self._read(step, text)
        if found and self.text[end] == "." and (_ABBREVIATED.search(f"{text[-8:]}.") or _SHORT_WORD.search(text[-4:])):
            return [reading.costing(_DOUBTFUL_STOP) for reading in found]
        return found

    def _last_words(self, step: Step, start: int, limit: int) -> list[Reading]:
        """A last stop or colon is punctuation, unless it is an abbreviation's or belongs to the pattern's own words."""
        whole = self.text[start:limit]
        bare = whole.removesuffix(".")
        if step.wall and not step.is_typed and step.wall.search(whole):
            return []
        if bare != whole and (_ABBREVIATED.search(whole[-8:]) or (limit == len(self.text) and step.keeps_stop)):
            return self._read(step, whole) or self._read(step, bare)
        found = self._read(step, bare)
        for mark in dict.fromkeys([".", self.pieces[self.index[limit] - 1].mark or ":"]) if not step.is_typed else ():
            for reading in self._read(step, bare + mark):
                found = found if _ends_typed(reading, mark) else [*found, reading]
        return best(found)

    def _starts(self, step: Step, at: int, lead: Lead) -> Iterator[tuple[int, list[Reading]]]:
        """Where a value begins: past its mark, its subfield code or a space, and whatever it opens."""
        mark = lead.mark or ""
        if at in self.index:
            first = self.index[at]
            for index in range(first, min(first + 1 + _MOST_PASSED_OVER * self._lenient, len(self.pieces))):
                yield from self._opening(step, index, at, lead)
            return
        current = self._code_at(at)
        joins = current == step.code and (step.part.joins or step.part.code is None)
        opening = mark + ("" if mark.endswith(("(", " ")) else " ") + lead.open
        if (joins or step.code in self.pattern.once or current in self.pattern.last) and self.text.startswith(
            opening, at
        ):
            yield at + len(opening), [NOTHING]

    def _opening(self, step: Step, index: int, at: int, lead: Lead) -> Iterator[tuple[int, list[Reading]]]:
        piece, coded = self.pieces[index], step.part.code
        if coded and coded.constant is None:
            found = self.inverter.phrase(coded, piece.code, step.place)
        else:
            found = [NOTHING] * (piece.code == step.code)
        if not found:
            return
        start, cost = self.starts[index] + 2, self._mark_cost(index, (lead.mark or "").strip())
        if self.text.startswith(lead.open, start):
            start += len(lead.open)
        elif lead.open.strip("(") or (lead.open and not coded):
            return
        yield start, [self._passing(reading, at, self.starts[index]).costing(cost) for reading in found]

    def _mark_cost(self, index: int, wanted: str) -> float:
        if not index:
            return _OTHER_MARK * bool(wanted) / 2
        before = self.field.pieces[self.field.pieces.index(self.pieces[index]) - 1]
        if before.mark == wanted or (not before.mark and wanted and before.text.endswith(wanted)):
            return 0
        # Even minimal punctuation keeps the sign of a parallel title.
        return _OTHER_MARK if before.mark or wanted == "=" else _MARK_MISSING

    def _code_at(self, at: int) -> str:
        start = self.text.rfind(DELIMITER, 0, at)
        return self.text[start + 1] if start >= 0 else ""


def _in_its_turn(found: list[Reading], group: Place, again: bool) -> list[Reading]:
    """What is written only of a later entry may come first, if nothing is written of the entry before."""
    said = ((reading, reading.answer_to(group)) for reading in found)
    return [
        reading.costing(RARE * (later is True and not again))
        for reading, later in said
        if later is not False or not again
    ]


def _by_end(found: Iterable[tuple[int, list[Reading]]]) -> Ways:
    ways: Ways = {}
    for end, readings in found:
        if readings:
            ways[end] = best([*ways[end], *readings]) if end in ways else readings
    return ways


def _is_balanced(text: str) -> bool:
    """No value is cut inside parentheses."""
    return text.count("(") == text.count(")") and text.find("(") <= text.find(")")


def _ends_typed(reading: Reading, mark: str) -> bool:
    return any(isinstance(claim.answer, str) and claim.answer.endswith(mark) for claim in reading.claims.values())

"""Where a record departs from what its own answers give."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from typing import Literal

from profiles.answers.document import answer_at
from profiles.document.patterns import BLANK, MAIN_ENTRY, NONFILING, span
from profiles.engine.comparing.pairing import Alignment, aligned, coded
from profiles.engine.comparing.seen import Piece, Seen, words_of
from profiles.engine.reading.claims import Claim
from profiles.engine.reading.trial import Coded, Trial, Written
from profiles.engine.reading.witnesses import Witness, Witnesses
from profiles.engine.trace import Traced, TracedField, TracedIndicator, filed_under
from profiles.values.words import nonfiling_count

_A_SLIP_OF_THE_PEN, _A_CODE, _A_PHRASE = 0.8, 4, 12


@dataclass(frozen=True)
class Departure:
    kind: Literal["other", "lacking", "surplus", "no field", "set field"]
    traced: TracedField
    #: The field's index in the record, and its index among those with its tag.
    index: int | None = None
    at: int = 0
    #: `07-10`, `ind1` or `$a`; empty for a whole field.
    part: str = ""
    held: str = ""
    ours: Traced | None = None
    piece: Piece | None = None
    code: Coded | None = None
    witness: Witness | None = None
    #: It is a fault even with no witness: the policy always writes it so, or it follows from a rule.
    is_ruled: bool = False
    #: Of a lacking field: a code bears it out, which is too little for a finding and enough to offer it.
    is_hinted: bool = False

    @property
    def place(self) -> tuple[str, int | None, str]:
        return self.traced.tag, self.index, self.part

    @property
    def is_fault(self) -> bool:
        return self.is_ruled or self.witness is not None


class Departures:
    """Another way to say the same, and what no pattern reads, are none."""

    def __init__(self, trial: Trial) -> None:
        self.subject, self.profile = trial.subject, trial.subject.reader.profile
        self.witnesses = Witnesses(trial)
        #: Set wording is asked only of a record that is otherwise written as the policy writes it.
        self.is_ours = trial.is_ours
        found = [self._of_code(code) for code in trial.coded if len(code.data) == len(code.traced.data)]
        controls = (traced for fields in trial.controls.values() for traced in fields)
        absent = (traced for traced in controls if not self.subject.controls[traced.tag])
        found += (Departure("set field", traced, is_ruled=self.is_ours) for traced in absent)
        for tag, tagged in trial.tags.items():
            for at, held in enumerate(tagged.held):
                if partner := tagged.partner(at):
                    found += self._of_field(held, partner, self.subject.indexes[tag][at], at)
            # A field that no pattern reads may be the one that seems to be lacking.
            found += map(self._of_lacking, tagged.lacking) if len(tagged.pairs) == len(tagged.held) else ()
        self.all = [replace(one, witness=self.witnesses.of(one.ours)) if one.ours else one for one in found]

    @property
    def faults(self) -> list[Departure]:
        return [departure for departure in self.all if departure.is_fault]

    def _of_code(self, code: Coded) -> Departure:
        position, held = code.position, coded(code.data, code.position)
        starts = (control.start for control in self.profile.controls.values() if control.tag == code.traced.tag)
        unset = {start[span(position.name)].replace(BLANK, " ") for start in starts}
        # A code that no answer is behind, and that the field does not begin with, follows from what is not there.
        is_ruled = not position.origin.paths and position.text not in unset and not position.text.isdecimal()
        is_ruled |= self.is_ours and position.pattern is not None and position.pattern.text.constant is not None
        return Departure("other", code.traced, code.field, 0, position.name, held, position, None, code, None, is_ruled)

    def _of_field(self, held: Seen, partner: Written, index: int, at: int) -> Iterator[Departure]:
        traced, found = partner.traced, aligned(held, partner.seen)
        if self.subject.record.fields[index].tag != traced.tag:
            return
        indicators = [
            (number, text, ours) for number, text, ours in self._indicators(held, traced) if text != ours.text
        ]
        if found.equivalent:
            indicators = [one for one in indicators if one[2].rule == NONFILING]
        is_ours = self.is_ours and len(found.other) + len(found.lacking) + len(indicators) == 1 and not found.unread
        is_ours &= all(theirs[1:3] == ours[1:3] for theirs, ours in found.same)
        here = Departure("other", traced, index, at)
        for number, text, indicator in indicators if found.same or found.equivalent else ():
            if indicator.derived and not self._is_tolerated(text, indicator, traced, is_ours):
                is_ruled = bool(indicator.rule) or is_ours
                yield replace(here, part=f"ind{number}", held=text, ours=indicator, is_ruled=is_ruled)
        if found.equivalent:
            return
        for theirs, ours in found.other:
            subfield = traced.subfields[ours.at]
            if self._is_understood(theirs, ours, held, partner) and not self._is_agency(subfield):
                facts = replace(here, part=f"${ours.code}", held=theirs.text, ours=subfield, piece=theirs)
                # Beside typed words, set wording names their source, which may well be another.
                is_set = is_ours and not subfield.origin.paths and all(other.derived for other in traced.subfields)
                is_misspelt = (
                    subfield.derived and self._is_misspelt(theirs, ours) and not self._claims(theirs, held, partner)
                )
                yield replace(facts, is_ruled=is_set or is_misspelt)
        for ours in found.lacking if found.same and not found.unread else ():
            if not self._is_agency(subfield := traced.subfields[ours.at]):
                is_ruled = is_ours and not subfield.origin.paths
                yield replace(here, kind="lacking", part=f"${ours.code}", ours=subfield, is_ruled=is_ruled)
        for theirs in self._surplus(found, held, partner):
            yield replace(here, kind="surplus", part=f"${theirs.code}", held=theirs.text, piece=theirs, is_ruled=True)

    def _of_lacking(self, lacking: Written) -> Departure:
        traced = lacking.traced
        witnesses = [*filter(None, (self.witnesses.announcing(lacking), *map(self.witnesses.of, traced.subfields)))]
        witness = next((found for found in witnesses if not found.is_code), None)
        defaults = {name: element.default for name, element in self.profile.elements.items()}
        is_set = any(answer_at(defaults, path) for path in traced.origin.paths) or not traced.origin.paths
        is_set &= not self.subject.held[traced.tag] and all(subfield.derived for subfield in traced.subfields)
        if is_set and not (witness and self.is_ours):
            return Departure("set field", traced, is_ruled=self.is_ours)
        return Departure("no field", traced, witness=witness, is_hinted=bool(witnesses))

    def _indicators(self, held: Seen, traced: TracedField) -> Iterator[tuple[int, str, TracedIndicator]]:
        for number, (text, ours) in enumerate(zip(held.indicators, traced.indicators, strict=True), 1):
            raised = ours.rule == MAIN_ENTRY and any(tag.startswith("1") for tag in self.subject.indexes)
            yield number, text, replace(ours, proposed="1") if raised else ours

    def _is_tolerated(self, text: str, ours: TracedIndicator, traced: TracedField, is_ours: bool) -> bool:
        if ours.rule == MAIN_ENTRY:
            # Under other rules a title need not have an access point of its own.
            return ours.text == "1" and text == "0" and not is_ours
        # The title may be in another language than the text.
        languages = self.profile.vocabulary(self.profile.grammar.articles).terms if ours.rule == NONFILING else ()
        title = filed_under(traced.subfields).text
        return text != "0" and any(str(nonfiling_count(title, [code], self.profile)) == text for code in languages)

    def _is_agency(self, subfield: Traced) -> bool:
        """One library may have made the record and another typed it."""
        return self.subject.blank.library is not None and subfield.text == self.subject.blank.library.agency

    def _is_understood(self, theirs: Piece, ours: Piece, held: Seen, partner: Written) -> bool:
        """It says something else, or nearly the same by mistake, and is not merely worded in a way of its own."""
        subfield = partner.traced.subfields[ours.at]
        # Other fields may repeat the title, but they neither add to it nor take from it.
        held_words, our_words = set(words_of(theirs.text)), set(words_of(ours.text))
        if partner.traced.is_title and (not self.is_ours or held_words <= our_words or our_words <= held_words):
            return False
        if not subfield.origin.paths or (self.is_ours and max(len(theirs.core), len(ours.core)) <= _A_CODE):
            return True
        if self._is_misspelt(theirs, ours):
            return True
        said = self._claims(theirs, held, partner)
        as_it_is = [claim for claim in said if claim.answer == theirs.text.removesuffix(".") and not claim.weak]
        return bool(said) and subfield.derived and not (as_it_is and len(theirs.core) > _A_PHRASE)

    def _surplus(self, found: Alignment, held: Seen, partner: Written) -> Iterator[Piece]:
        """One more of a list of choices. The search would have believed it, had nothing else said otherwise."""
        for theirs in found.unread if found.same else ():
            if theirs.key not in partner.seen.keys and any(piece.code == theirs.code for piece in partner.seen.pieces):
                said = self._claims(theirs, held, partner)
                yield from [theirs] if said and not any(isinstance(claim.answer, str) for claim in said) else []

    def _claims(self, theirs: Piece, held: Seen, partner: Written) -> list[Claim]:
        readings = self.subject.reader.read(partner.source, held.only([theirs]))
        return [claim for reading in readings[:1] for claim in reading.claims.values() if claim.says_something]

    def _is_misspelt(self, theirs: Piece, ours: Piece) -> bool:
        """Under other rules, a word more or less is another way to say it."""
        if not self.is_ours and len(words_of(theirs.text)) != len(words_of(ours.text)):
            return False
        return SequenceMatcher(None, theirs.core[:200], ours.core[:200]).ratio() >= _A_SLIP_OF_THE_PEN

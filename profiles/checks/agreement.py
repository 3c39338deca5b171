"""Findings where a record says something other than what its own answers give."""

from collections.abc import Iterator

from pymarc import Field, Indicators, Record, Subfield

from profiles.answers.document import AnswersDocument
from profiles.checks.finding import Fix, RecordFinding
from profiles.checks.style import STYLE, check_style, field_name
from profiles.document.patterns import BLANK, MAIN_ENTRY, NONFILING, span
from profiles.document.schema import Profile
from profiles.document.vocabulary import Vocabulary
from profiles.engine.comparing.seen import seen, split_mark
from profiles.engine.conforming import rewritten, trial_of
from profiles.engine.reading.departures import Departure
from profiles.engine.reading.reader import Reader
from profiles.engine.reading.rivals import faults
from profiles.engine.trace import TracedIndicator, TracedPosition, TracedSubfield
from profiles.marc21.definitions import BIBLIOGRAPHIC
from profiles.marc21.leader import LEADER
from profiles.marc21.mnemonic import field_to_line
from profiles.messages import Message

DISAGREES, LACKS = "disagrees", "lacks"
_LONGEST_QUOTED = 90


def check_agreement(profile: Profile, record: Record, document: AnswersDocument) -> list[RecordFinding]:
    """`document` is the record, decomposed. What a cataloguer overruled in it on purpose is not reported."""
    if document.received is None and not document.kept:
        return []
    chosen = document.chosen_overrides().keys()
    with Reader.of(profile).lock:
        trial = trial_of(profile, document, record)
        departures, of_style = faults(trial), check_style(trial, chosen)
    found = [
        _finding(departure, record, profile)
        for departure in departures
        if departure.traced.key not in chosen and not (departure.ours and departure.ours.key in chosen)
    ]
    return found + of_style


def agreement_title(rule: str) -> Message | None:
    kind, _, place = rule.partition(":")
    named: Message | str = place
    if defined := BIBLIOGRAPHIC.field(place[:3]):
        named = Message("%(place)s (%(name)s)", place=place, name=defined.label)
    if kind == DISAGREES:
        return Message("%(place)s disagrees with the rest of the record", place=named)
    if kind == STYLE:
        return Message("%(place)s is not punctuated or abbreviated as the policy asks", place=named)
    return Message("%(place)s is missing", place=named) if kind == LACKS else None


def _finding(departure: Departure, record: Record, profile: Profile) -> RecordFinding:
    traced, origin = departure.traced, (departure.ours or departure.traced).origin
    kind = DISAGREES if departure.kind in ("other", "surplus") else LACKS
    return RecordFinding(
        rule=f"{kind}:{_place(traced.tag, departure.part)}",
        severity="warning",
        tag=traced.tag,
        message=_message(departure, profile),
        field=departure.index,
        part=departure.part,
        section=(origin + traced.origin).section,
        fix=_fix(departure, record),
        path=next(iter(origin.paths), ""),
    )


def _message(departure: Departure, profile: Profile) -> Message:
    ours, witness, traced = departure.ours, departure.witness, departure.traced
    position = ours.pattern if isinstance(ours, TracedPosition) else None
    codes = profile.vocabulary(position.choices) if position and position.choices else None
    said = ours.text if ours else traced.data or " ".join(subfield.value for subfield in traced.subfields)
    label = position.label if position else field_name(traced)
    facts = {"label": label, "held": _explained(departure.held, codes), "ours": _explained(said, codes)}
    rule = ours.rule if isinstance(ours, TracedIndicator) else ""
    if rule == NONFILING:
        return Message("%(label)s: the characters to skip in filing are %(ours)s, not %(held)s.", **facts)
    if rule == MAIN_ENTRY and said == "1":
        return Message("The record has a main entry, so the title's first indicator should be 1.")
    if rule == MAIN_ENTRY:
        return Message("The record has no main entry, so the title's first indicator should be 0.")
    if departure.kind == "surplus" or not (witness or said.strip()):
        return Message("%(label)s: nothing else in the record bears out “%(held)s”.", **facts)
    if not witness:
        if departure.kind == "other":
            return Message("%(label)s: the policy writes “%(ours)s” here, not “%(held)s”.", **facts)
        return Message("%(label)s: “%(ours)s” is missing, and the policy always gives it.", **facts)
    facts |= {"where": _place(witness.tag, witness.part), "words": _quoted(witness.traced.text)}
    if departure.kind == "other":
        return Message("%(label)s: it says “%(held)s”, but “%(words)s” in %(where)s calls for “%(ours)s”.", **facts)
    return Message("%(label)s: “%(ours)s” is missing, which “%(words)s” in %(where)s calls for.", **facts)


def _fix(departure: Departure, record: Record) -> Fix:
    ours = departure.ours
    if not departure.part:
        return Fix(added=(field_to_line(departure.traced.as_field()),))
    if departure.index is None:
        assert departure.traced.tag == LEADER and ours
        return Fix(leader=_recoded(str(record.leader), departure.part, ours.text))
    return Fix.replacing(record, departure.index, _fixed(departure, record.fields[departure.index]))


def _fixed(departure: Departure, field: Field) -> Field:
    ours, piece = departure.ours, departure.piece
    if isinstance(ours, TracedPosition):
        return Field(field.tag, data=_recoded(field.data or "", departure.part, ours.text))
    if isinstance(ours, TracedIndicator):
        first, second = field.indicators or "  "
        indicators = Indicators(ours.text, second) if departure.part == "ind1" else Indicators(first, ours.text)
        return Field(field.tag, indicators, field.subfields)
    if isinstance(ours, TracedSubfield) and piece:
        composed = departure.traced.as_field()
        # In a list, the right value may have its place elsewhere.
        if sorted(_replaced(field, piece.at, ours)) == sorted(composed.subfields):
            return Field(field.tag, field.indicators, composed.subfields)
        return Field(field.tag, field.indicators, list(_replaced(field, piece.at, ours)))
    written = rewritten(field, seen(field), departure.traced, (), [piece] if piece else [], {})
    return Field(field.tag, field.indicators, written.subfields)


def _replaced(field: Field, index: int, ours: TracedSubfield) -> Iterator[Subfield]:
    """With the record's own punctuation after it."""
    for at, subfield in enumerate(field.subfields):
        if at == index:
            words, mark = split_mark(subfield.value)
            stop = "." * (words.endswith(".") and not ours.text.endswith("."))
            subfield = Subfield(subfield.code, ours.text + stop + mark * (not ours.text.endswith(mark)))
        yield subfield


def _recoded(data: str, position: str, text: str) -> str:
    return data[: span(position).start] + text + data[span(position).stop :]


def _place(tag: str, part: str) -> str:
    return f"{tag}/{part}" if part[:1].isdecimal() else f"{tag} {part}".strip()


def _explained(text: str, codes: Vocabulary | None) -> Message | str:
    """A code comes with its meaning, if it has just one."""
    terms = [term for term in codes.terms.values() if term.code.strip() == text.strip()] if codes else []
    if len(terms) != 1:
        return _quoted(text)
    return Message("%(place)s (%(name)s)", place=_quoted(text), name=terms[0].label)


def _quoted(text: str) -> str:
    text = text if text.strip() == text else text.replace(" ", BLANK)
    return text if len(text) <= _LONGEST_QUOTED else f"{text[:_LONGEST_QUOTED]}…"

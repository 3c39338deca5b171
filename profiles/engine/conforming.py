"""A received record as the policy would have written it, with nothing lost that no element reads."""

from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from pymarc import Field, Indicators, Record, Subfield

from profiles.answers.document import AnswersDocument, answer_at
from profiles.document.patterns import BLANK
from profiles.document.schema import Profile
from profiles.engine.comparing.pairing import aligned
from profiles.engine.comparing.seen import LINK, Piece, Seen, seen, split_mark
from profiles.engine.compose import compose
from profiles.engine.reading.departures import Departure
from profiles.engine.reading.reader import Reader
from profiles.engine.reading.rivals import departures_to_mend
from profiles.engine.reading.trial import Subject, Trial
from profiles.engine.trace import TracedField, punctuated
from profiles.marc21.definitions import BIBLIOGRAPHIC
from profiles.marc21.leader import FORM_AT, LEADER

#: The tag under which the leader counts as a field.
LEADER_FIELD = "000"


class Conformed(NamedTuple):
    """One field, as the record has it and as the policy would. Either may have none."""

    key: str
    held: Field | None
    ours: Field | None
    #: It adds words that only a default of the template gives, such as a role.
    is_assumed: bool = False


def trial_of(profile: Profile, document: AnswersDocument, record: Record) -> Trial:
    blank = AnswersDocument(template=document.template, library=document.library, entered=document.entered)
    return Trial.of(Subject(Reader.of(profile), record, blank), document.informed().answers)


def conformed(profile: Profile, document: AnswersDocument) -> Iterator[Conformed]:
    """In the policy's order. What was overruled on purpose stays, and so does what the answers cannot give."""
    held = compose(profile, document)
    ours = compose(profile, document.model_copy(update={"overrides": document.chosen_overrides(), "received": None}))
    with Reader.of(profile).lock:
        found = departures_to_mend(trial_of(profile, document, held.record()))
    theirs = {field.key: field for field in held.fields}
    for traced in (field for field in ours.fields if not field.declined):
        received, own = theirs[traced.key], [fault for fault in found if fault.traced.key == traced.key]
        if received.declined:
            # A field that only repeats a default may not be true of this item.
            yield Conformed(traced.key, None, traced.as_field() if own or traced.tag == "008" else None)
        elif traced.positions:
            tag = LEADER_FIELD if traced.tag == LEADER else traced.tag
            yield Conformed(
                traced.key, Field(tag, data=received.data), Field(tag, data=_codes(profile, traced, received, own))
            )
        else:
            written = _words(profile, traced, field := received.as_field(), own)
            yield Conformed(traced.key, field, written, _assumes(document, traced, field, written))


def _assumes(document: AnswersDocument, traced: TracedField, held: Field, written: Field) -> bool:
    """Whoever heads the record is its creator, so nothing is assumed of the main entry."""
    if traced.tag != held.tag or traced.tag.startswith("1"):
        return False
    said = {path for subfield in traced.subfields if subfield.code in held for path in subfield.origin.paths}
    added = (subfield.origin.paths for subfield in traced.subfields if subfield.code in written)
    unsaid = (paths for paths in added if paths and said.isdisjoint(paths))
    return any(not any(answer_at(document.answers, path) for path in paths) for paths in unsaid)


def _words(profile: Profile, traced: TracedField, field: Field, found: list[Departure]) -> Field:
    if not traced.label or traced.script:
        return field
    words = seen(field, profile.reading)
    dropped = [piece for piece in words.pieces if f"{traced.tag}${piece.code}" in profile.reading.obsolete]
    dropped += (fault.piece for fault in found if fault.piece and fault.kind == "surplus")
    wrong = {fault.ours.key for fault in found if fault.ours}
    usual = next((source.marks for source in Reader.of(profile).sources if source.wrote(traced)), {})
    marks = {code: mark for code, mark in usual.items() if f"{traced.tag}${code}" not in profile.punctuation.omit}
    return rewritten(field, words, traced, wrong, dropped, marks)


def rewritten(
    field: Field,
    words: Seen,
    traced: TracedField,
    wrong: Collection[str],
    dropped: Collection[Piece],
    marks: Mapping[str, str],
) -> Field:
    """The composed field, with those of the record's subfields that it does not account for and are not `wrong`."""
    composed = traced.as_field()
    found = aligned(words, seen(composed))
    runs: list[list[Subfield]] = [[], *([subfield] for subfield in composed.subfields)]
    for theirs, ours in () if found.equivalent else found.other:
        subfield = traced.subfields[ours.at]
        if subfield.key not in wrong:
            mark = subfield.value[len(subfield.text) :]
            runs[ours.at + 1] = [Subfield(ours.code, theirs.text.removesuffix(".") + mark if mark else theirs.text)]
    places = {theirs.at: ours.at + 1 for theirs, ours in (*found.same, *found.other)}
    for piece in (piece for piece in found.unread if piece not in dropped and not found.equivalent):
        before = max((place for at, place in places.items() if at < piece.at), default=0)
        words_only = split_mark(field.subfields[piece.at].value)[0]
        if piece.code.isdecimal() or not before:
            runs[-1 if before else 0].append(Subfield(piece.code, words_only) if before else field.subfields[piece.at])
            continue
        # It comes before the mark that announces the next subfield, and brings the mark that announced it.
        run, own = runs[before], marks.get(piece.code) or split_mark(field.subfields[piece.at - 1].value)[1]
        text, mark = split_mark(run[-1].value)
        run[-1:] = [Subfield(run[-1].code, punctuated(text, own)), Subfield(piece.code, words_only + mark)]
    links = [subfield for subfield in field.subfields if subfield.code == LINK and LINK not in composed]
    # A subject's indicator and its $2 both say which list it is from, so they stay or go together.
    has_source = field.tag == composed.tag and any(piece.code == "2" for piece in found.unread)
    indicators = field.indicators if has_source else Indicators(*_indicators(field, traced, wrong))
    subfields = [*links, *(subfield for run in runs for subfield in run)]
    if indicators != composed.indicators and "2" in composed and "2" not in field and field.tag.startswith("6"):
        subfields = [subfield for subfield in subfields if subfield.code != "2"]
    return Field(composed.tag, indicators, subfields)


def _indicators(field: Field, traced: TracedField, wrong: Collection[str]) -> Iterator[str]:
    """One that says something, such as who assigned a class number, stays unless the record contradicts it."""
    for at, (held, ours) in enumerate(zip(field.indicators or "  ", traced.indicators, strict=True)):
        says = held != " " and field.tag == traced.tag and BIBLIOGRAPHIC.is_current_indicator(field.tag, at, held)
        yield held if says and not (ours.rule or ours.key in wrong) else ours.text


def _codes(profile: Profile, ours: TracedField, theirs: TracedField, found: list[Departure]) -> str:
    """The leader says how the record is now punctuated. Any other code stays unless something speaks against it."""
    if ours.tag == LEADER:
        usual = profile.controls[ours.key].start[FORM_AT].replace(BLANK, " ")
        return theirs.data[:FORM_AT] + usual + theirs.data[FORM_AT + 1 :]
    wrong = {fault.part for fault in found}
    pairs = zip(ours.positions, theirs.positions, strict=True)
    return "".join(
        own.text if own.name in wrong or len(held.text) != len(own.text) else held.text for own, held in pairs
    )

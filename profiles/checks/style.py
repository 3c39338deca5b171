"""Marks and abbreviations that the policy writes otherwise, in a record that follows it in all else."""

from collections.abc import Iterator, Set
from itertools import islice

from pymarc import Field, Subfield

from profiles.checks.finding import Fix, RecordFinding
from profiles.document.base import Text
from profiles.engine.comparing.pairing import TELLING_MARKS
from profiles.engine.comparing.seen import split_mark
from profiles.engine.reading.trial import Trial
from profiles.engine.trace import TracedField, TracedSubfield
from profiles.marc21.definitions import BIBLIOGRAPHIC
from profiles.marc21.leader import FORM_AT, LEADER, is_unpunctuated
from profiles.messages import Message

STYLE = "style"
#: More fields than these are a style of their own, which "Bring into our policy" is for.
_MOST_FIELDS = 2
_LONGEST_QUOTED = 40


def check_style(trial: Trial, chosen: Set[str]) -> list[RecordFinding]:
    """`chosen` are the keys of the overrides that were made on purpose."""
    record = trial.subject.record
    leaders = (traced.data for fields in trial.controls.values() for traced in fields if traced.tag == LEADER)
    if not (trial.is_ours and any(ours[FORM_AT] == record.leader[FORM_AT] for ours in leaders)):
        return []
    found = [finding for pair in _saying_the_same(trial) for finding in islice(_findings(trial, *pair, chosen), 1)]
    return found if len(found) <= _MOST_FIELDS else []


def _findings(trial: Trial, index: int, traced: TracedField, chosen: Set[str]) -> Iterator[RecordFinding]:
    """The fix of any of them mends the whole field, since a parenthesis may have to pass from one to the next."""
    record = trial.subject.record
    field = record.fields[index]
    for held, ours in zip(field.subfields, traced.subfields, strict=True):
        if chosen.isdisjoint((traced.key, ours.key)) and (message := _difference(trial, held, traced, ours)):
            yield RecordFinding(
                rule=f"{STYLE}:{traced.tag}",
                severity="warning",
                tag=traced.tag,
                message=message,
                field=index,
                part=f"${ours.code}",
                section=(ours.origin + traced.origin).section,
                fix=Fix.replacing(record, index, Field(field.tag, field.indicators, traced.as_field().subfields)),
                path=next(iter(ours.origin.paths), ""),
            )


def field_name(traced: TracedField) -> Text | str:
    """By MARC 21, since one element may write many fields, and one field come from several."""
    if defined := BIBLIOGRAPHIC.field(traced.tag):
        return Text(es=defined.label.es, en=defined.label.en)
    return traced.label or traced.tag


def _saying_the_same(trial: Trial) -> Iterator[tuple[int, TracedField]]:
    """The record's fields that have the composed one's words, subfield by subfield."""
    for tag, tagged in trial.tags.items():
        for at, other in tagged.pairs.items():
            index, (traced, composed, _) = trial.subject.indexes[tag][at], tagged.written[other]
            field = trial.subject.record.fields[index]
            has_same_codes = [own.code for own in field.subfields] == [own.code for own in traced.subfields]
            if field.tag == traced.tag and has_same_codes and tagged.held[at].keys == composed.keys:
                yield index, traced


def _difference(trial: Trial, held: Subfield, traced: TracedField, ours: TracedSubfield) -> Message | None:
    """A full stop too many may be an abbreviation's, and a record may lack any mark if its leader says so."""
    text, facts = held.value.rstrip(), {"label": field_name(traced), "ours": ours.text}
    words, own_mark = split_mark(text)
    if trial.subject.reader.profile.reading.spelt(traced.tag, held.code, text) != text != ours.value:
        return Message("%(label)s: the policy writes “%(ours)s” here, not “%(held)s”.", held=words, **facts)
    facts |= {"words": words if len(words) <= _LONGEST_QUOTED else f"…{words[-_LONGEST_QUOTED:]}"}
    mark = ours.value.removeprefix(ours.text).strip() or "." * ours.text.endswith(".")
    if traced.is_title and {mark, own_mark.strip()} <= TELLING_MARKS:
        return None
    if not (text.endswith(mark) or (is_unpunctuated(trial.subject.record) and not own_mark)):
        return Message("%(label)s: the policy puts “%(mark)s” after “%(words)s”.", mark=mark, **facts)
    if not ours.value.endswith(own_mark.strip()):
        return Message("%(label)s: the policy puts no “%(mark)s” after “%(words)s”.", mark=own_mark.strip(), **facts)
    return None

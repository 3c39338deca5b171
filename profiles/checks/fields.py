"""The profile's checks on fields: what answers cannot express."""

import re
from collections.abc import Callable, Iterator
from difflib import get_close_matches
from functools import lru_cache

from pymarc import Field, Record, Subfield

from profiles.checks.finding import Fix, RecordFinding
from profiles.checks.rules import named_checks, policy_rule
from profiles.checks.selecting import MARKS, Selection, bare
from profiles.document.base import Text
from profiles.document.field_checks import FieldCheck, FieldFix, Holding
from profiles.document.patterns import span
from profiles.document.questions import Severity
from profiles.document.schema import Profile
from profiles.document.vocabulary import Vocabulary
from profiles.marc21.mnemonic import field_to_line
from profiles.marc21.text import fold
from profiles.messages import Message

#: Answers for the catalogue, which this layer cannot read.
Catalogue = Callable[[Holding, Field], bool]
_QUALIFIER = re.compile(r" \([^()]*\)$")


def check_fields(profile: Profile, record: Record) -> list[RecordFinding]:
    return _findings(profile, record, None)


def check_holdings(profile: Profile, record: Record, catalogue: Catalogue) -> list[RecordFinding]:
    """Only the checks that ask the catalogue."""
    return _findings(profile, record, catalogue)


def follows_older_rules(profile: Profile, record: Record) -> bool:
    return profile.older_rules is not None and Selection(profile, record).holds(profile.older_rules)


def _findings(profile: Profile, record: Record, catalogue: Catalogue | None) -> list[RecordFinding]:
    selection, is_older, findings = Selection(profile, record), follows_older_rules(profile, record), []
    for name, check in profile.field_checks.items():
        if bool(check.catalogue) != bool(catalogue):
            continue
        faults = list(_missing(check, selection) if check.missing else _wrong(check, selection, catalogue))
        if not faults or (severity := severity_of(profile, name)) == "note":
            continue
        severity = "warning" if is_older and not check.strict else severity
        for tag, at, message, fix in faults[: 1 if check.once else None]:
            part = f"${check.at}" if check.at and len(check.at) == 1 else check.at or ""
            findings.append(RecordFinding(policy_rule(name), severity, tag, message, at, part, check.section, fix))
    return findings


def severity_of(profile: Profile, name: str) -> Severity:
    namesake = named_checks(profile).get(name)
    return profile.field_checks[name].severity or (namesake.severity if namesake else "error")


#: The tag, the field's index, what is wrong and the fix.
_Fault = tuple[str, int | None, Text | Message, Fix | None]


def _missing(check: FieldCheck, selection: Selection) -> Iterator[_Fault]:
    if check.missing and not selection.fields(check.missing) and selection.holds(check.when):
        added = check.fix.add if check.fix and selection.holds(check.fix.when) else None
        yield check.missing.tag, None, check.message or check.label, Fix(added=(added,)) if added else None


def _wrong(check: FieldCheck, selection: Selection, catalogue: Catalogue | None) -> Iterator[_Fault]:
    for at, field in (pair for selector in check.fields for pair in selection.fields(selector)):
        if not selection.holds(check.when, field):
            continue
        if check.among:
            yield from _unlisted(check, selection.profile, at, field)
        elif not (check.catalogue and catalogue) or catalogue(check.catalogue, field):
            fix = (
                _fix(check.fix, check.at or "", field, selection)
                if check.fix and selection.holds(check.fix.when, field)
                else None
            )
            yield field.tag, at, check.message or check.label, fix


def _unlisted(check: FieldCheck, profile: Profile, at: int, field: Field) -> Iterator[_Fault]:
    """A term that is only spelt otherwise, or is in the other language, can be put right."""
    name, _, attribute = check.among.partition(".")
    vocabulary = profile.vocabulary(name)
    listed, strangers, mended = _listed(vocabulary, attribute), [], []
    for code, text in field.subfields:
        term = bare(text)
        forms = {term.casefold(), _QUALIFIER.sub("", term).casefold()}
        if code == check.at and term and forms.isdisjoint(map(str.casefold, listed.values())):
            strangers.append(term)
            named = None if attribute else vocabulary.named(term)
            text = text.replace(term, listed.get(fold(term)) or (named.text if named else _meant(term, listed)))
        mended.append(Subfield(code, text))
    if strangers:
        message = Message("Not in the profile's list: %(terms)s.", terms="; ".join(strangers))
        yield field.tag, at, check.message or message, _replacing(field, mended)


def _meant(term: str, listed: dict[str, str]) -> str:
    """The one listed term that it misses by a letter, or else itself."""
    near = get_close_matches(fold(term), listed, 2, cutoff=1 - 1.01 / max(len(term), 3))
    return listed[near[0]] if len(near) == 1 and not any(map(str.isdecimal, term)) else term


@lru_cache(maxsize=200)
def _listed(vocabulary: Vocabulary, attribute: str) -> dict[str, str]:
    texts = (term.attribute(attribute) if attribute else term.text for term in vocabulary.terms.values())
    return {fold(text): text for text in texts if text}


def _fix(fix: FieldFix, at: str, field: Field, selection: Selection) -> Fix | None:
    if fix.remove:
        return Fix(removed=(field_to_line(field),))
    if fix.source and field.control_field and len(at) > 1:
        data, text = field.data or "", next(iter(selection.texts(fix.source, field)), "")
        mended = Field(field.tag, data=data[: span(at).start] + text + data[span(at).stop :])
        return Fix((field_to_line(field),), (field_to_line(mended),)) if len(text) == len(data[span(at)]) else None
    subfields: list[Subfield] = []
    for code, text in field.subfields:
        if code in fix.drop:
            # Control subfields have no punctuation.
            if subfields and code.isalpha():
                subfields[-1] = _closed_like(subfields[-1], text)
            continue
        for old, new in fix.replace.items() if code == at else ():
            text = text.replace(old, new)
        subfields.append(Subfield(code, fix.set.get(code, text)))
    subfields += [Subfield(code, text) for code, text in fix.set.items() if not field.get_subfields(code)]
    return _replacing(field, subfields)


def _closed_like(subfield: Subfield, dropped: str) -> Subfield:
    """The mark that led to the dropped subfield gives way to the one that followed it."""
    text = re.sub(r"(?: ?[,:;/=+]|(?<=\))\.) *$", "", subfield.value)
    mark = dropped[len(dropped.rstrip(MARKS)) :].rstrip()
    return Subfield(subfield.code, text if text.endswith((mark, "-")) else text + mark)


def _replacing(field: Field, subfields: list[Subfield]) -> Fix | None:
    if not subfields or subfields == field.subfields:
        return None
    return Fix((field_to_line(field),), (field_to_line(Field(field.tag, field.indicators, subfields)),))

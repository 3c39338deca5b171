"""Codes that must come from a list: languages, countries, geographic areas, relators and RDA's types."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from pymarc import Subfield

from profiles.checks.finding import RecordFinding
from profiles.checks.format import rules
from profiles.checks.format.places import Place
from profiles.document.fixtures import FIXTURES
from profiles.marc21.definitions import AUTHORITY, Label, MarcFormat, code_list
from profiles.messages import Message

_LISTS = {
    "040": {"b": "languages"},
    "041": dict.fromkeys("abdefghijkmnpqrt", "languages"),
    "043": {"a": "areas"},
    "044": {"a": "countries"},
    "242": {"y": "languages"},
    "377": {"a": "languages"},
    "775": {"e": "languages", "f": "countries"},
}
_RDA_LISTS = {"336": "rdacontent", "337": "rdamedia", "338": "rdacarrier"}
# Elsewhere, and in authority records, $4 may come from any list of relationships.
_AGENTS = ("100", "110", "111", "600", "610", "611", "700", "710", "711", "720", "800", "810", "811")
_LISTS |= {tag: {"4": "relators"} for tag in _AGENTS}
_AREA_LENGTH = 7


@dataclass(frozen=True)
class CodeList:
    label: Label
    current: frozenset[str]
    withdrawn: frozenset[str]


@cache
def codes_of(name: str) -> CodeList:
    entry = code_list(name)
    withdrawn = {code for code, part in entry.parts.items() if part.obsolete}
    current = entry.parts.keys() - withdrawn
    if name in ("languages", "countries"):
        rows = (FIXTURES / "vocabularies" / f"{name}.tsv").read_text(encoding="utf-8").splitlines()[1:]
        current = {row.partition("\t")[0] for row in rows}
    if name == "areas":
        current, withdrawn = ({code.ljust(_AREA_LENGTH, "-") for code in codes} for codes in (current, withdrawn))
    return CodeList(entry.label, frozenset(current), frozenset(withdrawn))


def has_codes(tag: str, subfields: tuple[str, ...]) -> bool:
    return tag in _RDA_LISTS or not _LISTS.get(tag, {}).keys().isdisjoint(subfields)


def check_codes(place: Place, marc: MarcFormat) -> Iterator[RecordFinding]:
    tag = place.definition.tag
    lists = _LISTS.get(tag)
    if tag in _RDA_LISTS:
        source = (place.field.get("2") or "").strip(" .").partition("/")[0]
        if source == _RDA_LISTS[tag]:
            lists = {"b": source}
        elif source in _RDA_LISTS.values():
            yield _other_rda_list(place, source)
    if not lists or (tag in ("041", "377") and place.field.indicator2 == "7") or (marc is AUTHORITY and tag in _AGENTS):
        return
    for at, (code, value) in enumerate(place.field.subfields):
        name = lists.get(code)
        if name and value not in codes_of(name).current and value.strip() and code in place.definition.subfields:
            yield from _check_code(place, at, name)


def _other_rda_list(place: Place, source: str) -> RecordFinding:
    right = _RDA_LISTS[place.definition.tag]
    message = Message(
        "The source of %(field)s is %(right)s, not %(source)s.", field=place.name, right=right, source=source
    )
    # The tag may be what is wrong, unless the field's own codes or terms are of its list.
    entries = code_list(right).parts
    known = {word for code, entry in entries.items() for word in (code, entry.label.es, entry.label.en)}
    said = place.field.get_subfields("a", "b")
    mended = (Subfield(code, right if code == "2" else value) for code, value in place.field.subfields)
    is_sure = said and known.issuperset(said) and entries.keys() >= set(place.field.get_subfields("b"))
    return place.finding(rules.SOURCE_UNEXPECTED, message, "$2", place.with_subfields(mended) if is_sure else None)


def _check_code(place: Place, at: int, name: str) -> Iterator[RecordFinding]:
    code, value = place.field.subfields[at]
    codes, meant = codes_of(name), _meant(name, value)
    # A country may be filled to three characters as in 008, and a field may end with its full stop.
    if (name == "relators" and ":" in value) or value.rstrip(" .") in codes.current or not value.strip("|"):
        return
    facts = {"code": value[:40], "subfield": place.subfield_name(code), "field": place.name}
    if codes.current.issuperset(meant) and (len(meant) == 1 or place.definition.subfields[code].repeatable):
        right = " ".join(f"${code} {one}" for one in meant[:20])
        message = Message("“%(code)s” in %(subfield)s of %(field)s should be written %(right)s.", right=right, **facts)
        fix = place.with_subfield(at, *(Subfield(code, one) for one in meant))
        yield place.finding(rules.CODE_FORM, message, f"${code}", fix)
    elif (codes.current | codes.withdrawn).issuperset(meant) and not codes.withdrawn.isdisjoint(meant):
        message = Message("The code “%(code)s” in %(subfield)s of %(field)s has been withdrawn.", **facts)
        yield place.finding(rules.CODE_OBSOLETE, message, f"${code}")
    else:
        message = Message(
            "“%(code)s” in %(subfield)s of %(field)s is not a code of the list “%(list)s”.", list=codes.label, **facts
        )
        # Relator codes are added every year, so one that is not known here may be right.
        yield place.finding(rules.RELATOR if name == "relators" else rules.CODE, message, f"${code}")


def _meant(name: str, value: str) -> list[str]:
    code = value.strip(" .,;").lower()
    if name == "areas":
        return [code.rstrip("-").ljust(_AREA_LENGTH, "-")]
    # Several languages were once run together in one subfield.
    if name == "languages" and (letters := "".join(sign for sign in code if sign not in " ,;/-")):
        return [letters[start : start + 3] for start in range(0, len(letters), 3)]
    return [code]

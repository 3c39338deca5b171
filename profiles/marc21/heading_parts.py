"""A heading in the parts that a form asks for, and what records say of a work."""

import re
from collections.abc import Container
from typing import Any

from pymarc import Record

from profiles.marc21.headings import BODY, GENRE, MEETING, PERSON, PLACE, SUBDIVISIONS, TITLE, TOPIC, Heading

Parts = dict[str, Any]

#: An input called like one of these takes it.
NAME_PARTS = (
    "kind", "surname", "forename", "name", "numeration", "titles", "occupation", "fuller", "dates", "units",
    "inverted", "assembly", "ordinal", "held_in", "venue", "subdivisions",
)  # fmt: skip
TITLE_PARTS = ("title", "qualifier", "distinction", "dated", "maker", "parts", "established")
WORK_FACTS = ("year", "until", "places", "history", "language", "summary", "genres")

FAMILY, JURISDICTION, DIRECT_ORDER = "3", "1", "2"
_KINDS = {PERSON: "person", BODY: "body", MEETING: "meeting", TITLE: "title", TOPIC: "topic", PLACE: "place"}
_MEETING = {"n": "ordinal", "d": "held_in", "c": "venue"}
_CODES = {
    PERSON: {"b": "numeration", "c": "titles", "q": "fuller", "d": "dates"},
    BODY: {"b": "units", **_MEETING},
    MEETING: {"e": "units", **_MEETING},
}
_YEARS = re.compile(r"(\d{4})(?:-(\d{4})?)?")
# Relator codes of those who tell one film from another.
_MAKERS = {"director": ("fmd", "drt", "tld"), "company": ("prn",)}


def kind_of(heading: Heading) -> str:
    special = {(PERSON, FAMILY): "family", (BODY, JURISDICTION): "jurisdiction"}
    return special.get((heading.type, heading.entry)) or _KINDS.get(heading.type, "genre")


def parts_of(heading: Heading, asked: Container[str]) -> Parts:
    """What is not `asked` for apart stays inside the part that holds it."""
    parts: Parts = {"kind": kind_of(heading)}
    for code, text in heading.pieces:
        if code in SUBDIVISIONS:
            parts.setdefault("subdivisions", []).append({"term": text, "kind": code})
    if heading.type != TITLE:
        parts |= _name(heading.creator or heading, asked)
    if heading.title_at is not None:
        parts |= _title(heading.title, asked)
    return parts


def _name(heading: Heading, asked: Container[str]) -> Parts:
    first = heading.pieces[0].value
    parts: Parts = {"name": first}
    if kind_of(heading) == "person":
        surname, _, forename = first.partition(",")
        parts = {"forename": first} if heading.entry == "0" else {"surname": surname, "forename": forename.strip()}
    for code, text in heading.pieces[1:]:
        name = _CODES.get(heading.type, {}).get(code)
        if name == "titles" and text.startswith("(") and "occupation" in asked:
            parts["occupation"] = text.strip("()")
        elif name in ("titles", "units"):
            parts.setdefault(name, []).append(text)
        elif name:
            parts[name] = text
    corporate = heading.type in (BODY, MEETING)
    assembly = heading.type == BODY and any(name in parts for name in _MEETING.values())
    return parts | {"inverted": corporate and heading.entry == "0", "assembly": assembly}


def _title(heading: Heading, asked: Container[str]) -> Parts:
    title, qualifiers = heading.qualifiers
    parts: Parts = {"title": heading.pieces[0].value, "parts": [], "established": True}
    if qualifiers and "qualifier" in asked:
        form, *rest = qualifiers
        parts |= {"title": title, "qualifier": form, "distinction": " : ".join(rest)}
        if years := _YEARS.fullmatch(rest[0] if rest else ""):
            parts |= {"dated": True, "year": years[1], "maker": " : ".join(rest[1:])}
            parts |= {"until": years[2]} if years[2] else {}
    for code, text in heading.pieces[1:]:
        if code == "n" or (code == "p" and (not parts["parts"] or "name" in parts["parts"][-1])):
            parts["parts"].append({})
        if code in "np":
            parts["parts"][-1]["number" if code == "n" else "name"] = text
    return parts


def work_facts(record: Record) -> Parts:
    """From a work's authority record, or from a bibliographic record of that work alone."""

    def texts(code: str, *tags: str) -> list[str]:
        return [text.strip(" ;,") for field in record.get_fields(*tags) for text in field.get_subfields(code)]

    def year(code: str) -> str:
        return next((text[:4] for text in texts(code, "046") if text[:4].isdecimal()), "")

    coded = next((field.data or "" for field in record.get_fields("008")), "")[35:38].strip("| ")
    facts = {
        "year": year("k"),
        "until": year("l"),
        "places": [text.removesuffix(".") for text in (*texts("g", "370"), *texts("a", "257"))],
        "history": " ".join(texts("a", "678")),
        "language": next(iter(texts("h", "041") or texts("a", "377") or [coded])),
        "summary": " ".join(texts("a", "520")),
        "genres": [text.removesuffix(".") for text in texts("a", f"6{GENRE}")],
    }
    for name, codes in _MAKERS.items():
        makers = (field for field in record.get_fields("100", "700", "710") if set(codes) & {*field.get_subfields("4")})
        facts[name] = next((in_direct_order(field.get("a") or "", field.tag) for field in makers), "")
    return {name: fact for name, fact in facts.items() if fact}


def in_direct_order(name: str, tag: str) -> str:
    name = name.rstrip(" ,(")
    return " ".join(reversed(name.split(", ", 1))) if tag.endswith(PERSON) else name

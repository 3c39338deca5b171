"""Records that an item in hand might already have: by a number of its own, or by a close title and its year."""

import re
from dataclasses import dataclass
from datetime import date
from difflib import SequenceMatcher

import pymarc

from catalog.models import Record
from catalog.search import index
from catalog.search.query import MAX_QUERY_LENGTH, Search
from profiles.marc21.text import fold

CANDIDATES = 60
CLOSE = 0.85
# An item's date is often a year off, between its copyright, its deposit and its release.
YEARS_APART = 1
_TITLES = {"245": 1, "246": None, "240": 1, "130": 0, "730": 0, "740": 0}
_DATED = {"046": "k", "130": "a", "260": "c", "264": "c", "500": "a"}
_YEAR = re.compile(r"(?<!\d)[12]\d{3}(?!\d)")
_ENDS_IN_A_YEAR = re.compile(r"(.+?)[\s,(]+([12]\d{3})\)?")


@dataclass(frozen=True)
class Duplicate:
    record: Record
    #: `number`; `year`, for a close title and the same year; or `title`, when no year was given.
    reason: str


def duplicates_of(text: str, year: str, limit: int) -> list[Duplicate]:
    text = text[:MAX_QUERY_LENGTH]
    if numbered := Search(text, "identifier")[:limit]:
        return [Duplicate(record, "number") for record in numbered]
    readings = [(_plain(text), year)]
    # A last figure may be the year, or part of the title as in Blade Runner 2049.
    if not year and (dated := _ENDS_IN_A_YEAR.fullmatch(text)) and int(dated[2]) <= date.today().year + 1:
        readings.insert(0, (_plain(dated[1]), dated[2]))
    pks = index.ranked(index.loose_title_expression(text), 0, CANDIDATES)
    records = Record.objects.with_revision().in_bulk(pks)
    found = []
    for record in (records[pk] for pk in pks if pk in records):
        marc = record.current.marc_record()
        for title, when in readings:
            if _has_title(marc, title) and (not when or _has_year(marc, int(when))):
                found.append(Duplicate(record, "year" if when else "title"))
                break
    return found[:limit]


def _has_title(marc: pymarc.Record, title: str) -> bool:
    for field in marc.get_fields(*_TITLES):
        at = _TITLES[field.tag]
        count = "" if at is None else (field.indicators or "  ")[at]
        proper = re.sub(r" \([^()]*\)\W*$", "", field.get("a") or "")
        forms = (proper, proper[int(count) if count.isdecimal() else 0 :], " ".join(field.get_subfields(*"abnp")))
        if any(SequenceMatcher(None, title, _plain(form)).ratio() >= CLOSE for form in forms if title):
            return True
    return False


def _has_year(marc: pymarc.Record, year: int) -> bool:
    texts = [text for field in marc.get_fields(*_DATED) for text in field.get_subfields(_DATED[field.tag])]
    texts += [(field.data or "")[7:11] for field in marc.get_fields("008")]
    return any(abs(int(found) - year) <= YEARS_APART for found in _YEAR.findall(" ".join(texts)))


def _plain(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", fold(text)))

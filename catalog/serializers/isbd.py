"""A record as ISBD text, in a profile's layout."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from pymarc import Field, Record

from catalog.serializers.punctuation import STANDARD, punctuated
from profiles.document.display import Area, Display, Paragraph, SubfieldDisplay, among_tags
from profiles.marc21.leader import lacks_marks

_PLAIN = SubfieldDisplay(tags=[], codes="")
#: A record's fields, each with its place.
ByTag = dict[str, list[tuple[int, Field]]]


@dataclass(frozen=True)
class Segment:
    """One field's text, with the punctuation that goes before it. `index` is the field's place in the record."""

    lead: str
    text: str
    index: int


@dataclass(frozen=True)
class Line:
    style: str
    segments: tuple[Segment, ...]

    def __str__(self) -> str:
        return "".join(segment.lead + segment.text for segment in self.segments)


def isbd_lines(record: Record, display: Display) -> list[Line]:
    record = with_marks(record, display)
    by_tag: ByTag = {}
    for index, field in enumerate(record.fields):
        by_tag.setdefault(field.tag, []).append((index, field))
    return [line for paragraph in display.paragraphs.values() for line in _lines(by_tag, paragraph, display)]


def isbd_text(record: Record, display: Display) -> str:
    return "".join(f"{line}\n" for line in isbd_lines(record, display))


def with_marks(record: Record, display: Display) -> Record:
    """A layout with no mark of its own before 245 $c counts on the record's, which a bare record must be lent."""
    if not lacks_marks(record):
        return record
    rules = (rule for rule in display.subfields.values() if "c" in rule.codes and among_tags(tuple(rule.tags), "245"))
    return record if any(rule.mark.strip() for rule in rules) else punctuated(record, STANDARD)


def _lines(by_tag: ByTag, paragraph: Paragraph, display: Display) -> Iterator[Line]:
    segments: list[Segment] = []
    for area in paragraph.areas.values():
        for position, (index, text) in enumerate(_texts(by_tag, area, display)):
            marks = (area.again if position else None, area.mark, display.separator)
            lead = next(mark for mark in marks if mark is not None)
            if paragraph.each or not segments:
                lead = ""
            elif segments[-1].text.endswith("."):
                lead = lead.removeprefix(".")
            segments.append(Segment(lead, text, index))
    groups = [[segment] for segment in segments] if paragraph.each else [segments]
    return (Line(paragraph.style, tuple(group)) for group in groups if group)


def _texts(by_tag: ByTag, area: Area, display: Display) -> Iterator[tuple[int, str]]:
    tags = tuple(area.tags)
    for index, field in sorted(pair for tag in by_tag if among_tags(tags, tag) for pair in by_tag[tag]):
        first, second = field.indicators or "  "
        if _allows(area.ind1, first) and _allows(area.ind2, second) and (text := field_text(field, display)):
            yield index, _enclosed(text, area.open, area.close)


def _allows(wanted: str, indicator: str) -> bool:
    return not wanted or indicator.replace(" ", "#") in wanted


@lru_cache(maxsize=2000)
def _rules(display: Display, tag: str, ind1: str) -> dict[str, SubfieldDisplay]:
    """By subfield code. Of two that apply, the later."""
    rules = (rule for rule in display.subfields.values() if among_tags(tuple(rule.tags), tag))
    return {code: rule for rule in rules if _allows(rule.ind1, ind1) for code in rule.codes}


def field_text(field: Field, display: Display) -> str:
    rules = _rules(display, field.tag, (field.indicators or "  ")[0])
    text = ""
    for code, value in field.subfields:
        rule = rules.get(code, _PLAIN)
        if rule.hidden or not value.strip():
            continue
        if text:
            text = text.removesuffix(rule.replaces)
            # The record may have its own mark already, or an open parenthesis.
            marked = rule.mark != " " and text.endswith((*":;=/+,", rule.mark.strip()))
            text += "" if text.endswith("(") else " " if marked else rule.mark
        text += _enclosed(value.strip(), rule.open, rule.close)
    return text


def _enclosed(text: str, opening: str, closing: str) -> str:
    return text if opening and text.startswith(opening) and closing in text else f"{opening}{text}{closing}"

"""The relations that a record states, and the fields that they give to the other side."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import pymarc
from django.db.models import Q, QuerySet
from pymarc import Indicators, Subfield

from catalog.models import Authority, Link, Record
from profiles.headings.slots import Slot
from profiles.marc21.access_points import AccessPoint, access_points
from profiles.marc21.headings import Heading, heading_field
from profiles.marc21.leader import is_unpunctuated
from profiles.marc21.mnemonic import field_to_line

_BETWEEN_RECORDS = ("776", "777")


def links_in(slots: list[Slot], works: list[Heading], used: Mapping[str, Authority]) -> Iterator[Link]:
    """`works` are the record's own, and `used` its headings."""
    for slot in slots:
        if not (rule := slot.question.link):
            continue
        link = Link(
            designator=slot.text(rule.designator), reciprocal=slot.text(rule.reciprocal), lead=slot.text(rule.lead)
        )
        if rule.to == "record":
            link.target, link.tag = slot.answer("number"), slot.text(rule.tag)
        elif slot.heading:
            holders = [other.heading for other in slots if slot.path.startswith(f"{other.path}.")]
            link.work = next((used.get(work.key) for work in (*holders, *works) if work), None)
            link.target, link.author = slot.heading.key, slot.heading.creator.key if slot.heading.creator else ""
            link.language, link.own_language = slot.text(rule.language), slot.text(rule.own_language)
            if rule.held and slot.answer(rule.held) != "work":
                link.reciprocal = ""
        if link.target:
            yield link


def links_received(marc: pymarc.Record, linked: list[str], work: Authority | None) -> Iterator[Link]:
    """Those that an imported record came with, unlike its `linked` lines. They change no other record."""
    marc = pymarc.Record(fields=[field for field in marc.fields if not linked or field_to_line(field) not in linked])
    return (Link(**fields) for fields in received_relations(marc, access_points(marc), work.pk if work else None))


def received_relations(
    marc: pymarc.Record, points: Iterable[AccessPoint], work: int | None
) -> Iterator[dict[str, Any]]:
    """The fields of the Links that a record's own fields give."""
    for field in marc.get_fields(*_BETWEEN_RECORDS):
        for number in field.get_subfields("w"):
            target = number.rpartition(")")[2].strip()
            yield {"target": target, "tag": field.tag, "work_id": None, "designator": _designator(field)}
    for point in points:
        if point.is_related and work:
            yield {"target": point.heading.key, "tag": "", "work_id": work, "designator": _designator(point.field)}


def links_to(record: Record) -> QuerySet[Link]:
    """What other live records say of this one, or of a work that it embodies."""
    # Asked apart, since with a subquery PostgreSQL would read every link.
    works = list(record.uses.filter(embodies=True).values_list("authority__key", flat=True))
    named = Q(target=record.control_number) & ~Q(tag="") | Q(target__in=works, tag="")
    found = Link.objects.filter(named, source__deleted_at=None).exclude(source=record)
    return found.select_related("source", "work").order_by("source", "pk")


def reciprocal_lines(record: Record, own: list[Link]) -> list[str]:
    """`own` are the record's links. A relation that it states itself is not added again."""
    incoming = [link for link in links_to(record) if link.reciprocal]
    languages = dict(record.uses.filter(embodies=True).values_list("authority__key", "languages")) if incoming else {}
    stated = {(link.target, link.tag or link.designator) for link in own}
    fields = []
    for link in incoming:
        if link.tag and (link.source.control_number, link.tag) not in stated:
            fields.append(_citing_record(link))
        elif link.work and link.work.key not in languages and (link.work.key, link.reciprocal) not in stated:
            fields += (
                [_citing_work(link, link.work.heading, record)]
                if link.language in ("", *languages[link.target])
                else []
            )
    return list(dict.fromkeys(map(field_to_line, fields)))


def neighbours(record: Record) -> set[int]:
    """The records whose fields depend on this one."""
    targets = record.links.values("target")
    named = Record.objects.filter(control_number__in=targets).values_list("pk", flat=True)
    embodying = Record.objects.filter(uses__authority__key__in=targets, uses__embodies=True)
    naming = Link.objects.filter(target__in=[record.control_number, record.work_key or ""])
    return set(named.union(embodying.values_list("pk"), naming.values_list("source"))) - {record.pk}


def _citing_record(link: Link) -> pymarc.Field:
    source = link.source
    texts = {"i": link.lead, "t": source.cited_title, "h": source.carrier, "w": source.control_number}
    return pymarc.Field(link.tag, Indicators("0", " "), [Subfield(code, text) for code, text in texts.items() if text])


def _citing_work(link: Link, heading: Heading, record: Record) -> pymarc.Field:
    written = heading.punctuated(bare=is_unpunctuated(record.current.marc_record()))
    subfields = [Subfield("i", link.lead), *written, Subfield("l", link.own_language)]
    return heading_field("7", heading, [subfield for subfield in subfields if subfield.value])


def _designator(field: pymarc.Field) -> str:
    return (field.get("i") or "").strip(" :")

"""Relations in words, for the pages of a record and of a work."""

from collections.abc import Iterable
from dataclasses import dataclass

from catalog.authorities.finding import by_key
from catalog.links.stating import links_to
from catalog.models import Authority, Link, Record


@dataclass(frozen=True)
class Relation:
    designator: str
    other: Authority | Record
    #: The record to edit in order to change it, if that is not the one on the page.
    stated_in: Record | None = None


def relations_of(record: Record, own: bool = True) -> list[Relation]:
    """Those that it states, if `own`, and then those that others state of it."""
    stated = _forwards(record.links.order_by("pk"))
    pairs = {(relation.designator, relation.other) for relation in stated}
    received = [
        relation for relation in _backwards(links_to(record)) if (relation.designator, relation.other) not in pairs
    ]
    return [*stated, *received] if own else received


def relations_of_work(work: Authority) -> list[Relation]:
    links = Link.objects.filter(source__deleted_at=None, tag="").select_related("source", "work").order_by("pk")
    relations = [*_forwards(links.filter(work=work)), *_backwards(links.filter(target=work.key))]
    return list({(relation.designator, relation.other): relation for relation in relations}.values())


def _forwards(links: Iterable[Link]) -> list[Relation]:
    links = list(links)
    numbers = [link.target for link in links if link.tag]
    others: dict[str, Authority | Record] = {
        **by_key(link.target for link in links if not link.tag),
        **Record.objects.live().in_bulk(numbers, field_name="control_number"),
    }
    return [Relation(link.designator, others[link.target]) for link in links if link.target in others]


def _backwards(links: Iterable[Link]) -> list[Relation]:
    return [Relation(link.reciprocal, link.work or link.source, link.source) for link in links]

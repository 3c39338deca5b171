"""Whatever is done to a small catalogue, in any order, it stays whole."""

import random

import pytest

from catalog.authorities import correcting
from catalog.models import Authority, Record
from catalog.records.change import changing
from catalog.records.storing import move_to_bin, restore_from_bin, revise_record, store_records
from profiles.engine.compose import compose
from profiles.marc21.access_points import access_points
from profiles.marc21.headings import Heading
from profiles.store import version_for_template
from tests.catalog.support import book, film, imported, lines, mrk, person

TITLES = ["Uno", "La dos", "Tres"]
NAMES = [person("Gil", "Ana"), person("Gil", "Ana", "1950-"), person("Paz", "Luis")]
SEEDS, STEPS = 4, 14


class History:
    def __init__(self, seed):
        self.random = random.Random(seed)

    def any(self, things):
        things = list(things)
        return self.random.choice(things) if things else None

    def document(self, template, own=None):
        title, other = self.any(TITLES), self.any(TITLES)
        if template == "rebeca-book":
            related = [{"title": other, "relation": "based_on", **self.any(NAMES)}] * self.any([0, 0, 1])
            return book(title, agents=[self.any(NAMES)], related_works=related, work=self.any([{}, {"title": other}]))
        source = self.any([{"kind": "none", "qualifier": "feature", "relation": "sequel_to"}, *NAMES])
        work = {"year": self.any(["1950", "1950", "1999"]), "sources": [{"title": other, **source}] * self.any([0, 1])}
        linked = self.any(Record.objects.exclude(pk=own).order_by("pk"))
        related = [{"title": "?", "number": linked.control_number}] * self.any([0, 1]) if linked else []
        return film(title, template, work, agents=[self.any(NAMES)], related_records=related)

    def catalogue(self):
        template = self.any(["rebeca-book", "bne-dvd", "bne-bluray"])
        store_records(version_for_template(template), self.document(template), None)

    def receive(self):
        imported(mrk(f"=001  x{Record.objects.count()}", "=100  1\\$aGil, Ana.", f"=245  10$a{self.any(TITLES)}."))

    def edit(self):
        if record := self.any(Record.objects.live().filter(source="").order_by("pk")):
            revise_record(record, self.document(record.current.template.id, record.pk), None)

    def bin_or_restore(self):
        if record := self.any(Record.objects.order_by("pk")):
            (restore_from_bin if record.deleted_at else move_to_bin)(record)

    def correct(self):
        if authority := self.any(Authority.objects.filter(kind__in=["person", "work"]).order_by("pk")):
            old = authority.heading
            first = old.pieces[0]._replace(value=f"Nuevo{self.random.randrange(99)}, Eva")
            new = old.qualified(old.qualifiers[1], first.value) if old.is_work else Heading("00", (first,), "1")
            with changing(None) as change:
                correcting.correct(change, authority, correcting.reheaded(authority, new))
            assert old.key not in keys_in_records()

    def merge(self):
        everything = Authority.objects.order_by("pk")
        pairs = ((one, other) for one in everything for other in everything)
        if pair := self.any(pair for pair in pairs if not correcting.objection_to_merging(*pair)):
            key = pair[0].key
            with changing(None) as change:
                correcting.merge(change, *pair)
            assert key not in keys_in_records()


def keys_of(record):
    return {link.key for point in access_points(record.current.marc_record()) for link in point.heading.chain}


def keys_in_records():
    return {key for record in Record.objects.all() for key in keys_of(record)}


def assert_whole():
    live = {record.control_number: record for record in Record.objects.live()}
    for number, record in live.items():
        marc = record.current.marc_record()
        assert keys_of(record) <= set(record.uses.values_list("authority__key", flat=True))
        for link in marc.get_fields("776"):
            other = live[link["w"]]
            assert link["t"] == other.cited_title
            assert number in [back["w"] for back in other.current.marc_record().get_fields("776")]
        if not record.is_imported:
            composed = compose(record.current.profile, record.current.answers_document()).record()
            assert sorted(lines(composed)) == sorted(line for line in lines(marc) if line[1:4] not in "001 003 005")
        assert not revise_record(record, record.current.answers_document(), None)
    assert not Authority.objects.filter(uses=None, extensions=None).exists()


@pytest.mark.parametrize("seed", range(SEEDS))
def test_links_go_both_ways_and_every_heading_is_established(library, seed):
    history = History(seed)
    steps = [history.catalogue] * 4 + [history.edit] * 2
    steps += [history.receive, history.bin_or_restore, history.correct, history.merge]
    for count in range(STEPS):
        (history.catalogue if count < 3 else history.any(steps))()
    assert_whole()

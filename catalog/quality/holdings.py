"""What a policy's checks ask of the catalogue about one record."""

import re

import pymarc

from catalog.models import Authority, Record
from catalog.search.query import Search
from profiles.document.field_checks import Holding
from profiles.document.schema import Profile
from profiles.headings.homonyms import are_different
from profiles.headings.works import described_in
from profiles.marc21.access_points import main_work
from profiles.marc21.heading_parts import work_facts
from profiles.marc21.headings import read_heading
from profiles.marc21.text import fold

# A structured note: a relation, a title and its author.
_CITATION = re.compile(r"[^:]+: (?P<title>.+?) / (?P<author>.+)")
CANDIDATES = 20


class Holdings:
    """`record` is the stored one that `marc` is of, if there is one."""

    def __init__(self, profile: Profile, marc: pymarc.Record, record: Record | None) -> None:
        self.profile, self.marc, self.record = profile, marc, record

    def __call__(self, question: Holding, field: pymarc.Field) -> bool:
        asked = {"homonym": self._is_homonym, "no_link_back": self._has_no_link_back, "work_held": self._is_work_held}
        return asked[question](field)

    def _is_homonym(self, field: pymarc.Field) -> bool:
        """The established work with this access point is, by what is known of both, not this record's."""
        heading = read_heading(field)
        work = heading and Authority.objects.filter(key=heading.key).first()
        if not (heading and work):
            return False
        others = work.editions().exclude(pk=self.record.pk) if self.record else work.editions()
        if work.origin == Authority.Origin.RECORD and not others.exists():
            return False
        slot = described_in(self.profile, self.marc, heading)
        return slot is not None and are_different(slot.rule, work_facts(self.marc) | slot.traits, work.facts)

    def _has_no_link_back(self, field: pymarc.Field) -> bool:
        """A number that is not in this catalogue may be another system's, so nothing is said of it."""
        own = self.record.control_number if self.record else _control_number(self.marc)
        numbers = _numbers_in([field])
        linked = Record.objects.live().with_revision().filter(control_number__in=numbers).exclude(control_number=own)
        return bool(own) and any(
            own not in _numbers_in(other.current.marc_record().get_fields(field.tag)) for other in linked
        )

    def _is_work_held(self, field: pymarc.Field) -> bool:
        if not (cited := _CITATION.fullmatch(field.get("a") or "")):
            return False
        author = _words(cited["author"])
        found = Search(cited["title"], "title").pks(slice(CANDIDATES))
        for other in Record.objects.with_revision().filter(pk__in=found):
            work = main_work(other.current.marc_record())
            is_by_author = work and work.creator and author and author <= _words(str(work.creator))
            if work and is_by_author and other != self.record and _words(str(work.title)) == _words(cited["title"]):
                return True
        return False


def _control_number(marc: pymarc.Record) -> str:
    return next((field.data or "" for field in marc.get_fields("001")), "").strip()


def _numbers_in(links: list[pymarc.Field]) -> set[str]:
    return {number.rpartition(")")[2].strip() for field in links for number in field.get_subfields("w")}


def _words(text: str) -> set[str]:
    return set(re.findall(r"\w+", fold(text)))

"""Bringing in files of bibliographic and authority records, each stored as it came."""

import json
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256
from itertools import islice

import pymarc
from django.conf import settings
from django.db import transaction

from catalog.accounts.library import templates_in_use, version_in_use
from catalog.models import Authority, Record, User
from catalog.records.change import Change, changing
from catalog.records.revisions import numbered_record, set_control
from catalog.records.summary import title_of
from catalog.serializers import marcjson
from profiles.answers.document import AnswersDocument
from profiles.document.schema import Profile
from profiles.engine.compose import compose
from profiles.headings.works import described_in
from profiles.marc21 import authority as marc21
from profiles.marc21.heading_parts import work_facts
from profiles.messages import Message, Problem
from profiles.models import ProfileVersion
from profiles.store import current_templates

BATCH = 200
_TYPE_AT = 6
_BIBLIOGRAPHIC = "acdefgijkmoprt"
_LONGEST_NUMBER = 40


@dataclass(frozen=True)
class _Candidate:
    template: str
    version: ProfileVersion
    language: str
    #: What the template writes with no answers.
    blank: pymarc.Record

    @property
    def kind(self) -> str:
        return str(self.blank.leader)[_TYPE_AT]


class Import:
    """Counts `records`, `authorities`, those `held` already and those `skipped`."""

    def __init__(self, author: User | None, skipped: Callable[[Message], None], template: str | None = None) -> None:
        self.author, self.skipped = author, skipped
        self.counts: Counter[str] = Counter()
        self._chosen = {template: version_in_use(template)} if template else None

    def run(self, items: Iterable[pymarc.Record | Problem]) -> None:
        numbered = enumerate(items, 1)
        while batch := list(islice(numbered, BATCH)):
            with changing(self.author) as change:
                for position, item in batch:
                    self._take(change, position, item)

    @property
    def summary(self) -> Message:
        return Message(
            "Bibliographic records added: %(records)s. Authority records added: %(authorities)s. "
            "Already here: %(held)s. Skipped: %(skipped)s.",
            **{name: self.counts[name] for name in ("records", "authorities", "held", "skipped")},
        )

    def _take(self, change: Change, position: int, item: pymarc.Record | Problem) -> None:
        if isinstance(item, Problem):
            message = item.message
        else:
            try:
                with transaction.atomic():
                    self.counts[
                        _authority(change, item) if marc21.is_authority(item) else self._record(change, item)
                    ] += 1
                return
            except Problem as problem:
                message = Message("Record %(position)s: %(cause)s", position=position, cause=problem.message)
        self.counts["skipped"] += 1
        self.skipped(message)

    def _record(self, change: Change, marc: pymarc.Record) -> str:
        if str(marc.leader)[_TYPE_AT].lower() not in _BIBLIOGRAPHIC:
            raise Problem(Message("It is neither a bibliographic nor an authority record."))
        source = sha256(json.dumps(marcjson.to_dict(marc)["fields"]).encode()).hexdigest()
        if Record.objects.filter(source=source).exists():
            return "held"
        number, agency = _number_of(marc)
        holder = Record.objects.with_revision().filter(control_number=number).first()
        if holder and marcjson.to_dict(marc)["fields"] == holder.current.marc["fields"]:
            return "held"
        if holder and _number_of(holder.current.marc_record()) == (number, agency) and holder.title == title_of(marc):
            raise Problem(
                Message("The catalogue has another version of record %(number)s, which has been kept.", number=number)
            )
        if number and not holder and len(number) <= _LONGEST_NUMBER:
            record = Record.objects.create(control_number=number)
        else:
            record = numbered_record(change.file.library)
            _renumber(marc, record.control_number, change.file.library.agency)
        record.source = source
        template, version = self._template_for(marc)
        change.write(record, marc, version, AnswersDocument(template=template))
        if work := Authority.objects.filter(key=record.work_key).first():
            _describe(change, work, record.current.profile, marc)
        return "records"

    @cached_property
    def _templates(self) -> list[_Candidate]:
        candidates = []
        for template, version in (self._chosen or templates_in_use() or dict(current_templates())).items():
            profile = version.policy.template(template).profile
            blank = compose(profile, AnswersDocument(template=template)).record()
            candidates.append(_Candidate(template, version, profile.grammar.language, blank))
        return candidates

    def _template_for(self, marc: pymarc.Record) -> tuple[str, ProfileVersion]:
        """The first that makes its type of record, preferring its language of cataloguing, or else the site's."""
        stated = _catalogued_in(marc)
        languages = (found.language for found in self._templates if stated and _catalogued_in(found.blank) == stated)
        language, kind = next(languages, settings.LANGUAGE_CODE), str(marc.leader)[_TYPE_AT]
        best = min(
            self._templates, key=lambda found: (found.kind != kind, found.kind != "a", found.language != language)
        )
        return best.template, best.version


def _catalogued_in(marc: pymarc.Record) -> str:
    return next((code.strip().lower() for field in marc.get_fields("040") for code in field.get_subfields("b")), "")


def _describe(change: Change, work: Authority, profile: Profile, marc: pymarc.Record) -> None:
    slot, facts = described_in(profile, marc, work.heading), work_facts(marc)
    traits = {name: facts[name] for name in ("year", "language", "director", "company") if name in facts}
    work.traits = traits | (slot.traits if slot else {}) | work.traits
    work.save(update_fields=["traits"])
    change.file.describe(work, [], slot.fields if slot else [])


def _authority(change: Change, marc: pymarc.Record) -> str:
    """It takes the place of the heading's own record here, and keeps what that one adds."""
    heading = marc21.heading_of(marc)
    authority = Authority.objects.filter(key=heading.key).first() or Authority()
    if authority.pk:
        held = authority.marc_record()
        if authority.origin != Authority.Origin.IMPORTED:
            marc = marc21.completed(marc, (field for field in held.fields if field.tag > "040"))
        elif _number_of(marc)[0] and _number_of(marc) != _number_of(held):
            raise Problem(Message("Another authority record has the heading “%(heading)s”.", heading=authority.label))
        elif _changed_at(marc) <= _changed_at(held):
            return "held"
    authority.origin = Authority.Origin.IMPORTED
    change.file.save(authority, marc, as_received=True)
    return "authorities"


def _control(marc: pymarc.Record, tag: str) -> str:
    return next((field.data or "" for field in marc.get_fields(tag)), "").strip()


def _number_of(marc: pymarc.Record) -> tuple[str, str]:
    return _control(marc, "001"), _control(marc, "003")


def _changed_at(marc: pymarc.Record) -> str:
    return _control(marc, "005")


def _renumber(marc: pymarc.Record, number: str, agency: str) -> None:
    """The number that it came with goes to 035."""
    old, source = _number_of(marc)
    former = f"({source}){old}" if source else old
    if old and all(field.get("a") != former for field in marc.get_fields("035")):
        marc.add_ordered_field(pymarc.Field("035", pymarc.Indicators(" ", " "), [pymarc.Subfield("a", former)]))
    set_control(marc, "001", number)
    set_control(marc, "003", agency)

"""Establishing, saving and dropping authority records."""

from collections.abc import Iterable
from functools import cached_property
from typing import Any

import pymarc
from django.db.models import Exists, OuterRef, QuerySet
from django.utils import timezone

from catalog.authorities import finding
from catalog.models import Authority, HeadingForm, Library, Record, Use
from catalog.records.revisions import set_control, stamp
from catalog.records.rows import in_turns
from catalog.serializers import marcjson
from profiles.marc21 import authority as marc21
from profiles.marc21.heading_parts import kind_of
from profiles.marc21.headings import GENRE, Heading
from profiles.marc21.mnemonic import field_to_line
from profiles.marc21.text import fold

_KINDS = {"jurisdiction": Authority.Kind.BODY, "topic": Authority.Kind.SUBJECT}


class AuthorityFile:
    """Serves one transaction, and remembers which headings came in during it."""

    def __init__(self) -> None:
        self.arrived: set[str] = set()
        self._added: set[int] = set()

    @cached_property
    def library(self) -> Library:
        """Records can be imported before there is one."""
        return Library.objects.first() or Library()

    def establish(
        self, heading: Heading, source: pymarc.Record | None = None, used_in: pymarc.Field | None = None
    ) -> Authority:
        return Authority.objects.filter(key=heading.key).first() or self.add(heading, source, used_in)

    def add(
        self, heading: Heading, source: pymarc.Record | None = None, used_in: pymarc.Field | None = None
    ) -> Authority:
        authority = Authority()
        self.save(authority, marc21.new_authority(heading, self.library.agency, timezone.localdate(), source, used_in))
        return authority

    def save(self, authority: Authority, marc: pymarc.Record, as_received: bool = False) -> None:
        heading, is_new = marc21.heading_of(marc), authority.pk is None
        if heading.key != authority.key:
            self.arrived.add(heading.key)
        if not as_received:
            stamp(marc, corrected=not is_new and authority.pk not in self._added)
        for name, value in derived_from(heading, marc).items():
            setattr(authority, name, value)
        authority.base = self.establish(heading.base) if heading.base else None
        authority.marc = marcjson.to_dict(marc)
        authority.save()
        vars(authority).pop("facts", None)
        if self.number(marc, authority.pk):
            authority.marc = marcjson.to_dict(marc)
            authority.save(update_fields=["marc"])
        if is_new:
            self._added.add(authority.pk)
        else:
            finding.forget(authority)
        finding.remember(HeadingForm(**form) for form in forms_of(authority.pk, heading, authority.label, marc))
        if is_new and heading.is_work:
            # Records that had named this work only by their main entry and title.
            named = Record.objects.filter(work_key=heading.key)
            Use.objects.bulk_create(Use(record=r, authority=authority, embodies=True, languages=[""]) for r in named)

    def number(self, marc: pymarc.Record, pk: int) -> bool:
        """Give it the library's number, unless it has one."""
        if marc.get_fields("001"):
            return False
        marc.fields.insert(0, pymarc.Field("001", data=f"{self.library.number_prefix}a{pk:06d}"))
        set_control(marc, "003", self.library.agency)
        return True

    def describe(self, work: Authority, before: list[pymarc.Field], after: list[pymarc.Field]) -> None:
        """Follow what a record's answers say of its work: what they no longer say goes, and what was lacking comes."""
        was, now = ({field_to_line(field) for field in fields if field.tag[0] != "1"} for fields in (before, after))
        marc = work.marc_record()
        kept = marc21.with_fields(marc, (field for field in marc.fields if field_to_line(field) not in was - now))
        described = marc21.completed(kept, (field for field in after if field_to_line(field) in now - was))
        if work.origin != Authority.Origin.IMPORTED and marcjson.to_dict(described) != work.marc:
            self.save(work, described)


def derived_from(heading: Heading, marc: pymarc.Record) -> dict[str, Any]:
    """The fields of an Authority that follow from its record."""
    label = str(heading)
    sorting = fold(label[heading.nonfiling * (heading.title_at == 0) :])
    return {"kind": _kind(heading, marc), "key": heading.key, "stem": heading.stem, "label": label, "sorting": sorting}


def forms_of(pk: int, heading: Heading, label: str, marc: pymarc.Record) -> list[dict[str, Any]]:
    """The fields of its HeadingForms."""
    return [
        {
            "authority_id": pk,
            "text": label if form is heading else str(form),
            "is_variant": form is not heading,
            "likeness": form.likeness,
            "short_likeness": form.short_likeness,
        }
        for form in (heading, *marc21.variants_of(marc))
    ]


def drop_unused(pks: Iterable[int]) -> None:
    """A heading that only came with a record, such as a mistyped one, goes when nothing has it any more."""
    extended = Exists(Authority.objects.filter(base=OuterRef("pk")))
    used = Exists(Use.objects.filter(authority=OuterRef("pk")))
    for some in in_turns(pks):
        _drop_all(Authority.objects.filter(~extended, ~used, pk__in=some, origin=Authority.Origin.RECORD))


def drop(authority: Authority) -> None:
    _drop_all(Authority.objects.filter(pk=authority.pk))


def _drop_all(authorities: QuerySet[Authority]) -> None:
    if bases := dict(authorities.values_list("pk", "base")):
        finding.forget_all(list(bases))
        Authority.objects.filter(pk__in=bases).only("pk").delete()
        drop_unused({base for base in bases.values() if base})


def _kind(heading: Heading, marc: pymarc.Record) -> str:
    if heading.is_work:
        return Authority.Kind.SERIES if marc21.is_series(marc) else Authority.Kind.WORK
    if heading.is_subdivided and heading.type != GENRE:
        return Authority.Kind.SUBJECT
    return _KINDS.get(kind_of(heading), kind_of(heading))

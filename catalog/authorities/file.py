"""Establishing, saving and dropping authority records."""

from collections.abc import Iterable
from functools import cached_property

import pymarc
from django.db.models import Exists, OuterRef
from django.utils import timezone

from catalog.authorities import finding
from catalog.models import Authority, HeadingForm, Library, Record, Use
from catalog.records.revisions import set_control, stamp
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
        authority.kind, authority.key, authority.stem = _kind(heading, marc), heading.key, heading.stem
        authority.label = str(heading)
        authority.sorting = fold(authority.label[heading.nonfiling * (heading.title_at == 0) :])
        authority.base = self.establish(heading.base) if heading.base else None
        authority.marc = marcjson.to_dict(marc)
        authority.save()
        vars(authority).pop("facts", None)
        if not marc.get_fields("001"):
            set_control(marc, "001", f"{self.library.number_prefix}a{authority.pk:06d}")
            set_control(marc, "003", self.library.agency)
            authority.marc = marcjson.to_dict(marc)
            authority.save(update_fields=["marc"])
        if is_new:
            self._added.add(authority.pk)
        else:
            finding.forget(authority)
        finding.remember(
            HeadingForm(
                authority=authority,
                text=str(form),
                is_variant=form is not heading,
                likeness=form.likeness,
                short_likeness=form.short_likeness,
            )
            for form in (heading, *marc21.variants_of(marc))
        )
        if is_new and heading.is_work:
            # Records that had named this work only by their main entry and title.
            named = Record.objects.filter(work_key=heading.key)
            Use.objects.bulk_create(Use(record=r, authority=authority, embodies=True, languages=[""]) for r in named)

    def describe(self, work: Authority, before: list[pymarc.Field], after: list[pymarc.Field]) -> None:
        """Follow what a record's answers say of its work: what they no longer say goes, and what was lacking comes."""
        was, now = ({field_to_line(field) for field in fields if field.tag[0] != "1"} for fields in (before, after))
        marc = work.marc_record()
        kept = marc21.with_fields(marc, (field for field in marc.fields if field_to_line(field) not in was - now))
        described = marc21.completed(kept, (field for field in after if field_to_line(field) in now - was))
        if work.origin != Authority.Origin.IMPORTED and marcjson.to_dict(described) != work.marc:
            self.save(work, described)


def drop_unused(pks: Iterable[int]) -> None:
    """A heading that only came with a record, such as a mistyped one, goes when nothing has it any more."""
    extended = Exists(Authority.objects.filter(base=OuterRef("pk")))
    unused = list(Authority.objects.filter(~extended, pk__in=pks, origin=Authority.Origin.RECORD, uses=None))
    for authority in unused:
        drop(authority)


def drop(authority: Authority) -> None:
    finding.forget(authority)
    authority.delete()
    drop_unused([authority.base_id] if authority.base_id else [])


def _kind(heading: Heading, marc: pymarc.Record) -> str:
    if heading.is_work:
        return Authority.Kind.SERIES if marc21.is_series(marc) else Authority.Kind.WORK
    if heading.is_subdivided and heading.type != GENRE:
        return Authority.Kind.SUBJECT
    return _KINDS.get(kind_of(heading), kind_of(heading))

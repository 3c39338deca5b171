"""The records that the quality page is about: the catalogue, those of one import, or those of a file."""

from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256
from importlib.metadata import version
from typing import Self
from urllib.parse import urlencode

from django.db.models import Exists, F, OuterRef, QuerySet
from django.http import Http404, QueryDict
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.translation import gettext as _

from catalog.models import Acceptance, CheckedFile, Examination, ImportFile, Job, Record, StoredFinding
from catalog.quality.examining import FORMAT_ALONE, OWN_POLICY
from catalog.site.language import say
from catalog.site.requests import row_number
from profiles.store import current_versions, templates_of


@dataclass(frozen=True)
class Survey:
    against: str = OWN_POLICY
    imported: ImportFile | None = None
    file: CheckedFile | None = None

    @classmethod
    def parse(cls, query: str) -> Self:
        """Raises Http404 for a query that names nothing."""
        asked = QueryDict(query)
        if "file" in asked:
            file = get_object_or_404(CheckedFile, pk=number(asked.get("file")), is_discarded=False)
            return cls(file.against, file=file)
        against = asked.get("against") or OWN_POLICY
        if against not in (OWN_POLICY, FORMAT_ALONE, *profiles_to_check_with()):
            raise Http404
        imported = get_object_or_404(ImportFile, pk=number(asked.get("import"))) if "import" in asked else None
        return cls(against, imported)

    @property
    def query(self) -> str:
        if self.file:
            return urlencode({"file": self.file.pk})
        return urlencode({"against": self.against} | ({"import": self.imported.pk} if self.imported else {}))

    def get_absolute_url(self) -> str:
        return f"{reverse('quality:overview')}?{self.query}"

    @property
    def records(self) -> QuerySet[Record]:
        return self.imported.records() if self.imported else Record.objects.live()

    @property
    def examinations(self) -> QuerySet[Examination]:
        """Of the records as they are now."""
        if self.file:
            return self.file.examinations.all()
        current = Examination.objects.filter(against=self.against, revision=F("record__revision"))
        return current.filter(record__in=self.records) if self.imported else current.filter(record__deleted_at=None)

    @property
    def findings(self) -> QuerySet[StoredFinding]:
        """Without the warnings that were accepted."""
        accepted = Acceptance.objects.filter(record=OuterRef("examination__record"), key=OuterRef("key"))
        return StoredFinding.objects.filter(examination__in=self.examinations).exclude(
            Exists(accepted), severity="warning"
        )

    @property
    def unchecked(self) -> QuerySet[Examination] | QuerySet[Record]:
        """Those that are new or changed, or were checked with rules that have changed."""
        if self.file:
            return self.examinations.exclude(stamp=self.stamp)
        checked = Examination.objects.filter(revision=OuterRef("revision"), against=self.against, stamp=self.stamp)
        return self.records.exclude(Exists(checked))

    @cached_property
    def stamp(self) -> str:
        versions = current_versions().values_list("profile", "digest")
        digests = [digest for profile, digest in versions if self.against in (OWN_POLICY, profile)]
        return sha256(repr([version("ficha"), self.against, *digests]).encode()).hexdigest()[:32]

    @property
    def jobs(self) -> QuerySet[Job]:
        """The latest first."""
        return Job.objects.filter(task__startswith=f"{__package__}.", params__survey=self.query).order_by("-pk")


def profiles_to_check_with() -> list[str]:
    return [version.profile for version in current_versions() if templates_of(version)]


def policy_choices(own: bool) -> list[tuple[str, str]]:
    """A record has an `own` policy only in the catalogue."""
    general = [(OWN_POLICY, _("MARC 21 and each record's own policy"))] if own else []
    profiles = [
        (version.profile, _("MARC 21 and %(name)s") % {"name": say(version.policy.profile.name)})
        for version in current_versions()
        if templates_of(version)
    ]
    return [*general, (FORMAT_ALONE, _("MARC 21 alone")), *profiles]


def number(text: str | None) -> int:
    if (found := row_number(text or "")) is None:
        raise Http404
    return found

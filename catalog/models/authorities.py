"""The authority file. A record uses a heading by having it in a field, so no answer holds an id."""

from functools import cached_property

import pymarc
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from catalog.models.records import Record, RecordQuerySet
from catalog.serializers import marcjson
from profiles.marc21.authority import heading_of
from profiles.marc21.heading_parts import Parts, work_facts
from profiles.marc21.headings import Heading


class Authority(models.Model):
    class Kind(models.TextChoices):
        PERSON = "person", _("Person")
        FAMILY = "family", _("Family")
        BODY = "body", _("Body")
        MEETING = "meeting", _("Meeting")
        WORK = "work", _("Work")
        SERIES = "series", _("Series")
        SUBJECT = "subject", _("Subject")
        PLACE = "place", _("Place")
        GENRE = "genre", _("Genre")

    class Origin(models.TextChoices):
        #: It lasts only while something uses it.
        RECORD = "record"
        EDITED = "edited"
        IMPORTED = "imported"

    marc = models.JSONField()
    origin = models.CharField(max_length=10, choices=Origin, default=Origin.RECORD)
    #: What the record has no field for: a work's language, director and production company.
    traits = models.JSONField(default=dict)

    # These follow from the heading in `marc`.
    kind = models.CharField(max_length=10, choices=Kind)
    label = models.TextField()
    sorting = models.TextField(db_index=True)
    key = models.TextField(unique=True)
    stem = models.TextField(db_index=True, blank=True)
    base = models.ForeignKey("self", null=True, on_delete=models.PROTECT, related_name="extensions")

    updated_at = models.DateTimeField(auto_now=True)

    def __str__(self) -> str:
        return self.label

    def get_absolute_url(self) -> str:
        return reverse("authority", args=[self.pk])

    def marc_record(self) -> pymarc.Record:
        return marcjson.from_dict(self.marc)

    @property
    def heading(self) -> Heading:
        return heading_of(self.marc_record())

    @cached_property
    def facts(self) -> Parts:
        """Of a work."""
        return dict(self.traits) | work_facts(self.marc_record())

    @property
    def described(self) -> str:
        """With a work's year and maker, where its heading does not say them."""
        facts = self.facts if self.kind == self.Kind.WORK else {}
        more = [facts.get("year"), facts.get("director") or facts.get("company")]
        return " · ".join([self.label, *(fact for fact in more if fact and fact not in self.label)])

    @property
    def is_in_use(self) -> bool:
        return self.uses.exists() or self.extensions.exists()

    def records(self) -> "models.QuerySet[Record]":
        """Those in the bin too, which must be right when they are restored."""
        return Record.objects.filter(uses__authority=self)

    def editions(self) -> RecordQuerySet:
        return Record.objects.live().filter(uses__authority=self, uses__embodies=True)


class HeadingForm(models.Model):
    """The heading or one of its variants, as it is searched for and compared."""

    authority = models.ForeignKey(Authority, on_delete=models.CASCADE, related_name="forms")
    text = models.TextField()
    is_variant = models.BooleanField()
    likeness = models.TextField(db_index=True)
    short_likeness = models.TextField(db_index=True)

    def __str__(self) -> str:
        return self.text


class Use(models.Model):
    record = models.ForeignKey(Record, on_delete=models.CASCADE, related_name="uses")
    authority = models.ForeignKey(Authority, on_delete=models.CASCADE, related_name="uses")
    embodies = models.BooleanField(default=False)
    #: Of the expressions that the record embodies. The original's is empty.
    languages = models.JSONField(default=list)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["record", "authority"], name="one_use_per_heading")]

    def __str__(self) -> str:
        return f"{self.record_id} → {self.authority_id}"

"""Finished records. Each change is a new revision, which holds the MARC record itself."""

import pymarc
from django.conf import settings
from django.db import models
from django.urls import reverse

from catalog.models.answered import Answered
from catalog.serializers import marcjson


class RecordQuerySet(models.QuerySet["Record"]):
    def live(self) -> "RecordQuerySet":
        return self.filter(deleted_at=None)

    def due(self) -> "RecordQuerySet":
        # SQLite uses no index for a bare `WHERE due`.
        return self.live().filter(due__in=[True])

    def answered(self) -> "RecordQuerySet":
        return self.filter(models.Q(source="") | ~models.Q(revision__document__answers={}))

    def binned(self) -> "RecordQuerySet":
        return self.filter(deleted_at__isnull=False)

    def with_revision(self) -> "RecordQuerySet":
        return self.select_related("revision__profile_version").defer("revision__profile_version__document")


class Record(models.Model):
    # Both are empty only inside the transaction that creates the record.
    control_number = models.CharField(max_length=40, unique=True)
    revision = models.OneToOneField("Revision", null=True, on_delete=models.SET_NULL, related_name="+")

    # What lists show, so that they need not read the MARC.
    title = models.TextField()
    heading = models.TextField(blank=True)
    imprint = models.TextField(blank=True)
    # How other records name it.
    cited_title = models.TextField(blank=True)
    carrier = models.TextField(blank=True)
    #: The key of its main work. Null until its headings have been entered in the authority file.
    work_key = models.TextField(null=True, db_index=True)  # noqa: DJ001

    #: Of an imported record, a digest of what was received.
    source = models.CharField(max_length=64, blank=True, db_index=True)
    #: Whether it has changed since it was last downloaded.
    due = models.BooleanField(default=False, db_index=True)

    updated_at = models.DateTimeField(auto_now=True, db_index=True)
    deleted_at = models.DateTimeField(null=True, blank=True)

    objects = RecordQuerySet.as_manager()

    class Meta:
        indexes = [models.Index(fields=["id"], condition=models.Q(deleted_at__isnull=False), name="records_in_bin")]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("record", args=[self.pk])

    @property
    def details(self) -> list[str]:
        return [text for text in (self.heading, self.imprint, self.carrier) if text]

    @property
    def is_imported(self) -> bool:
        return bool(self.source)

    @property
    def is_unread(self) -> bool:
        """It was imported, and its fields have not been read into answers."""
        return self.is_imported and not self.current.has_answers

    @property
    def history(self) -> models.QuerySet["Revision"]:
        return self.revisions.select_related("author", "approved_by").defer("marc", "document").order_by("-number")

    @property
    def current(self) -> "Revision":
        assert self.revision is not None
        return self.revision


class Revision(Answered):
    record = models.ForeignKey(Record, on_delete=models.CASCADE, related_name="revisions")
    number = models.PositiveIntegerField()
    marc = models.JSONField()
    author = models.ForeignKey(settings.AUTH_USER_MODEL, null=True, on_delete=models.PROTECT, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)
    approved_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, null=True, on_delete=models.PROTECT, related_name="+", db_index=False
    )
    #: The number of the revision that this one brought back.
    restores = models.PositiveIntegerField(null=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["record", "number"], name="one_revision_per_number")]

    def __str__(self) -> str:
        return f"{self.record} ({self.number})"

    def marc_record(self) -> pymarc.Record:
        return marcjson.from_dict(self.marc)

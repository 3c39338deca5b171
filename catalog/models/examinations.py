"""The quality page's findings, kept so that only what has changed is checked again, and the fixes made from it."""

from django.conf import settings
from django.db import models
from django.urls import reverse

from catalog.models.jobs import Job
from catalog.models.records import Record, Revision


class CheckedFile(models.Model):
    """Its records are checked and fixed without entering the catalogue."""

    owner = models.ForeignKey(settings.AUTH_USER_MODEL, on_delete=models.CASCADE, related_name="+")
    name = models.CharField(max_length=255)
    format = models.CharField(max_length=20, blank=True)
    against = models.CharField(max_length=60)
    is_discarded = models.BooleanField(default=False)
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("quality:overview", query={"file": self.pk})


class Examination(models.Model):
    """One record as it was last checked: either a revision in the catalogue, or a position in a file."""

    record = models.ForeignKey(Record, null=True, on_delete=models.CASCADE, related_name="examinations")
    revision = models.ForeignKey(Revision, null=True, on_delete=models.SET_NULL, related_name="+")
    against = models.CharField(max_length=60, blank=True)
    #: A digest of the rules that it was checked with. Empty while it waits to be checked.
    stamp = models.CharField(max_length=32, blank=True)

    file = models.ForeignKey(CheckedFile, null=True, on_delete=models.CASCADE, related_name="examinations")
    position = models.PositiveIntegerField(null=True)
    title = models.TextField(blank=True)
    #: Null for a record of a file that could not be read.
    marc = models.JSONField(null=True)
    #: As stored messages, why it could not be read or what was repaired.
    remarks = models.JSONField(default=list)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["record", "against"], name="one_examination_per_policy")]

    def __str__(self) -> str:
        return str(self.record or self.title)


class StoredFinding(models.Model):
    examination = models.ForeignKey(Examination, on_delete=models.CASCADE, related_name="findings")
    rule = models.TextField(db_index=True)
    severity = models.CharField(max_length=10)
    #: That of its acceptance, if it gets one.
    key = models.CharField(max_length=32)
    tag = models.TextField()
    field = models.PositiveIntegerField(null=True)
    part = models.TextField(blank=True)
    section = models.TextField(blank=True)
    #: In each language.
    message = models.JSONField()
    fix = models.JSONField(null=True)

    def __str__(self) -> str:
        return f"{self.tag}: {self.rule}"


class Mending(models.Model):
    """One rule's fixes, applied to every record that had one."""

    #: The records that the quality page was showing, as its query.
    survey = models.CharField(max_length=200, db_index=True)
    file = models.ForeignKey(CheckedFile, null=True, on_delete=models.CASCADE, related_name="+")
    rule = models.TextField()
    #: The rule's title, in each language.
    title = models.JSONField()
    job = models.OneToOneField(Job, null=True, on_delete=models.PROTECT, related_name="+")
    undoing = models.OneToOneField(Job, null=True, on_delete=models.PROTECT, related_name="+")

    def __str__(self) -> str:
        return self.rule


class Mended(models.Model):
    mending = models.ForeignKey(Mending, on_delete=models.CASCADE, related_name="records")
    examination = models.ForeignKey(Examination, on_delete=models.CASCADE, related_name="+")
    before = models.JSONField()
    #: A digest of what the fixes left. A record that no longer has it is not put back.
    after = models.CharField(max_length=32)

    def __str__(self) -> str:
        return str(self.examination)

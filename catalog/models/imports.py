"""Files that were brought in, and what became of each of their records."""

from django.conf import settings
from django.db import models
from django.urls import reverse

from catalog.models.jobs import Job
from catalog.models.records import Record


class ImportFile(models.Model):
    #: Empty for pasted text and standard input.
    name = models.CharField(max_length=255, blank=True)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, null=True, on_delete=models.SET_NULL, related_name="+")
    size = models.BigIntegerField(default=0)
    #: Empty until all its bytes are stored, and again once they are no longer needed.
    digest = models.CharField(max_length=64, blank=True)

    # What the user chose. The first three are empty where Ficha is to decide.
    format = models.CharField(max_length=20, blank=True)
    encoding = models.CharField(max_length=40, blank=True)
    template = models.CharField(max_length=200, blank=True)
    duplicates = models.CharField(max_length=10, blank=True)

    analysis = models.OneToOneField(Job, null=True, on_delete=models.SET_NULL, related_name="+")
    storing = models.OneToOneField(Job, null=True, on_delete=models.PROTECT, related_name="+")
    undoing = models.OneToOneField(Job, null=True, on_delete=models.PROTECT, related_name="+")

    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("import_file", args=[self.pk])

    @property
    def job(self) -> Job | None:
        """The latest."""
        return self.undoing or self.storing or self.analysis

    @property
    def stored_count(self) -> int:
        counts = self.storing.memo.get("counts", {}) if self.storing else {}
        return sum(counts.get(name, 0) for name in ("new", "replaced", "authorities"))

    def records(self) -> "models.QuerySet[Record]":
        """Those that it added or replaced, and that are still in the catalogue."""
        stored = ImportEntry.objects.filter(job=self.storing_id or 0).exclude(revision=None)
        return Record.objects.live().filter(pk__in=stored.values("record"))


class ImportPart(models.Model):
    """A stretch of the file's bytes, compressed. They are in the database so that any process can do the work."""

    file = models.ForeignKey(ImportFile, on_delete=models.CASCADE, related_name="parts", db_index=False)
    number = models.PositiveIntegerField()
    data = models.BinaryField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["file", "number"], name="one_part_per_number")]

    def __str__(self) -> str:
        return f"{self.file_id} ({self.number})"


class ImportEntry(models.Model):
    """What a job found, or did, at one position of its file."""

    class Outcome(models.TextChoices):
        NEW = "new"
        REPLACED = "replaced"
        #: Here already, field for field.
        HELD = "held"
        DUPLICATE = "duplicate"
        FAULTY = "faulty"
        #: By an undoing, because it has changed since.
        LEFT = "left"

    job = models.ForeignKey(Job, on_delete=models.CASCADE, related_name="+", db_index=False)
    position = models.PositiveIntegerField()
    outcome = models.CharField(max_length=10, choices=Outcome)
    title = models.TextField(blank=True)
    # Stored messages.
    remark = models.JSONField(null=True)
    repairs = models.JSONField(null=True)

    # What it became, or what it duplicates. They are no foreign keys, since a report outlives its records.
    record = models.BigIntegerField(null=True)
    authority = models.BigIntegerField(null=True)
    #: The number of the revision that it wrote.
    revision = models.PositiveIntegerField(null=True)
    #: What else undoing it needs to know.
    memo = models.JSONField(null=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["job", "position"], name="one_entry_per_position")]

    def __str__(self) -> str:
        return f"{self.position}: {self.outcome}"


class SeenKey(models.Model):
    """A key of a record that an analysis has passed, so that a file of any size can be compared with itself."""

    job = models.ForeignKey(Job, on_delete=models.CASCADE, related_name="+", db_index=False)
    key = models.TextField()
    twin = models.JSONField()

    class Meta:
        indexes = [models.Index(fields=["job", "key"], name="seen_key")]

    def __str__(self) -> str:
        return self.key

"""Where records are sent, what each destination has been given, and the copies that go with a record."""

import zlib
from collections.abc import Iterator

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from catalog.models.records import Record


class Destination(models.Model):
    """Another system, and how it wants its records."""

    class Format(models.TextChoices):
        MRC = "mrc", _("ISO 2709 (.mrc)")
        XML = "xml", _("MARCXML (.xml)")
        JSON = "json", _("MARC-in-JSON (.json)")
        MRK = "mrk", _("MARC as text (.mrk)")

    class Encoding(models.TextChoices):
        UTF8 = "utf-8", "UTF-8"
        MARC8 = "marc-8", "MARC-8"

    class Normalization(models.TextChoices):
        NFC = "NFC", _("Composed (NFC)")
        NFD = "NFD", _("Decomposed (NFD)")

    class Punctuation(models.TextChoices):
        POLICY = "policy", _("As each record's policy writes it")
        STANDARD = "standard", _("Standard ISBD")
        NONE = "none", _("Minimal, with no ISBD marks")

    class Numbers(models.TextChoices):
        KEEP = "keep", _("Keep it in 001 and 003")
        COPY = "copy", _("Keep it, and repeat it in 035")
        MOVE = "move", _("Move it to 035, with no 001 or 003")
        DROP = "drop", _("Leave it out")

    name = models.CharField(max_length=60, unique=True)
    format = models.CharField(max_length=10, choices=Format, default=Format.MRC)
    encoding = models.CharField(max_length=10, choices=Encoding, default=Encoding.UTF8)
    normalization = models.CharField(max_length=3, choices=Normalization, default=Normalization.NFC)
    punctuation = models.CharField(max_length=10, choices=Punctuation, default=Punctuation.POLICY)
    numbers = models.CharField(max_length=10, choices=Numbers, default=Numbers.KEEP)
    sends_deletions = models.BooleanField(default=False)

    #: Empty if it takes no copies.
    item_tag = models.CharField(max_length=3, blank=True)
    item_indicators = models.CharField(max_length=2, default="  ")
    #: In order, each a `code`, what it `holds` and, unless that is a fact of the copy, its `text`.
    item_subfields = models.JSONField(default=list)
    repeats_items = models.BooleanField(default=False)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("sending:destination", args=[self.pk])

    @property
    def format_name(self) -> str:
        """As the serializers call it."""
        return "marc8" if self.encoding == self.Encoding.MARC8 else self.format


class ExportBatch(models.Model):
    """A file that was made for a destination. Its bytes are kept, so nothing that happens later changes it."""

    destination = models.ForeignKey(Destination, on_delete=models.CASCADE, related_name="batches")
    number = models.PositiveIntegerField()
    #: Of the page that asked for it, so that asking twice gives the same batch.
    token = models.CharField(max_length=32, blank=True)
    author = models.ForeignKey(settings.AUTH_USER_MODEL, null=True, on_delete=models.PROTECT, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)

    #: Deletions included.
    records = models.PositiveIntegerField()
    deletions = models.PositiveIntegerField()
    copies = models.PositiveIntegerField()

    file_name = models.CharField(max_length=120)
    media_type = models.CharField(max_length=60)
    size = models.PositiveBigIntegerField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["destination", "number"], name="one_batch_per_number")]

    def __str__(self) -> str:
        return self.file_name

    def get_absolute_url(self) -> str:
        return reverse("sending:batch", args=[self.destination_id, self.number])

    def content(self) -> Iterator[bytes]:
        for pk in list(self.parts.order_by("pk").values_list("pk", flat=True)):
            yield zlib.decompress(self.parts.get(pk=pk).compressed)


class BatchPart(models.Model):
    """In the database, so that every process can serve it and a backup holds it."""

    batch = models.ForeignKey(ExportBatch, on_delete=models.CASCADE, related_name="parts")
    compressed = models.BinaryField()

    def __str__(self) -> str:
        return f"{self.batch} ({self.pk})"


class Delivery(models.Model):
    """How one record stands with one destination. A record that was never due has none."""

    destination = models.ForeignKey(Destination, on_delete=models.CASCADE, related_name="deliveries", db_index=False)
    record = models.ForeignKey(Record, on_delete=models.CASCADE, related_name="deliveries")
    #: The destination lacks the record as it now is.
    behind = models.BooleanField(default=False)
    #: Counts changes, so that a batch can tell one that came while it was being made.
    changes = models.PositiveIntegerField(default=0)
    #: It was sent, and its deletion was not.
    held = models.BooleanField(default=False)
    #: The last batch could not hold it.
    unfit = models.BooleanField(default=False)
    batch = models.ForeignKey(ExportBatch, null=True, on_delete=models.SET_NULL, related_name="+")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["destination", "record"], name="one_delivery_per_record")]
        indexes = [
            models.Index(fields=["destination", "record"], condition=models.Q(behind=True), name="deliveries_behind")
        ]

    def __str__(self) -> str:
        return f"{self.record} → {self.destination}"


class Copy(models.Model):
    """An item on the shelf. It is no part of the record's answers or MARC."""

    record = models.ForeignKey(Record, on_delete=models.CASCADE, related_name="copies")
    call_number = models.TextField(blank=True)
    barcode = models.TextField(blank=True)
    sent_to = models.ManyToManyField(Destination, related_name="copies_sent")

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(fields=["barcode"], condition=models.Q(barcode__gt=""), name="one_copy_per_barcode")
        ]

    def __str__(self) -> str:
        return self.barcode or self.call_number

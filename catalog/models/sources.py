"""Other libraries' catalogues, from which records are copied. They are the only hosts that Ficha contacts."""

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

SRU, Z3950 = "sru", "z3950"
MAX_SECONDS = 60


class CopySource(models.Model):
    name = models.CharField(max_length=100)
    protocol = models.CharField(max_length=10, choices=[(SRU, "SRU"), (Z3950, "Z39.50")])
    enabled = models.BooleanField(default=False)

    #: For SRU a URL, and for Z39.50 a host.
    address = models.CharField(max_length=500)
    port = models.PositiveIntegerField(default=210, validators=[MinValueValidator(1), MaxValueValidator(65535)])
    database = models.CharField(max_length=100, blank=True)
    user = models.CharField(max_length=100, blank=True)
    password = models.CharField(max_length=200, blank=True)
    seconds = models.FloatField(default=10, validators=[MinValueValidator(1), MaxValueValidator(MAX_SECONDS)])

    version = models.CharField(max_length=5, default="1.2", choices=[(name, name) for name in ("1.1", "1.2", "2.0")])
    schema = models.CharField(max_length=100, default="marcxml")
    query_encoding = models.CharField(
        max_length=10,
        default="utf-8",
        choices=[("utf-8", "UTF-8"), ("latin-1", "Latin-1 (ISO 8859-1)"), ("ascii", _("Without accents"))],
    )
    #: For each kind of search, its CQL index or its Bib-1 attributes. With none, the source is not asked.
    indexes = models.JSONField(default=dict)

    #: Where the library publishes its address.
    published_at = models.CharField(max_length=500, blank=True)
    #: The last trial of these settings.
    tried_at = models.DateTimeField(null=True, blank=True)
    answered = models.BooleanField(default=False)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("sources:edit", args=[self.pk])

    @property
    def location(self) -> str:
        return self.address if self.protocol == SRU else f"{self.address}:{self.port}/{self.database}"

"""Work in progress. A draft always saves, however incomplete."""

from django.conf import settings
from django.db import models
from django.urls import reverse

from catalog.models.answered import Answered
from catalog.models.records import Record, Revision

#: The purposes of a trial: to try the wizard, and to give a template its defaults.
TRYING, DEFAULTS = "trying", "defaults"


class Draft(Answered):
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, on_delete=models.CASCADE, related_name="drafts")
    #: The revision being edited; none for a new record.
    base = models.ForeignKey(Revision, null=True, on_delete=models.CASCADE, related_name="drafts")
    title = models.TextField(blank=True)

    step = models.CharField(max_length=50)
    #: Steps that the cataloguer has left, where missing answers are therefore pointed out.
    steps_left = models.JSONField(default=list)
    #: The errors that its record had when it was opened, which do not stop it from being finished.
    came_with = models.JSONField(default=list)
    #: Call numbers and barcodes as they were typed at review. Null until one is.
    copies = models.JSONField(null=True)

    #: Together they tell a page's own next save from a save by a page that is out of date.
    version = models.PositiveIntegerField(default=0)
    saved_by_page = models.CharField(max_length=40, blank=True)
    #: A digest of the form that began it, until something is saved: that form sent again leads here.
    begun_by = models.CharField(max_length=64, blank=True)

    updated_at = models.DateTimeField(auto_now=True)

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("step", args=[self.pk, self.step])

    @property
    def record(self) -> Record | None:
        return self.base.record if self.base else None

    @property
    def trial(self) -> str:
        """Why an admin opened it under an unpublished profile, if one did. It never becomes a record."""
        return str(self.document.get("trial", ""))

"""A finished draft that waits for a reviewer, or that one has returned."""

from django.conf import settings
from django.db import models
from django.urls import reverse

from catalog.models.drafts import Draft


class ReviewQuerySet(models.QuerySet["Review"]):
    def waiting(self) -> "ReviewQuerySet":
        return self.filter(is_waiting=True)


class Review(models.Model):
    """It goes with its draft. What stays of an approval is on the revision."""

    draft = models.OneToOneField(Draft, primary_key=True, on_delete=models.CASCADE, related_name="review")
    is_waiting = models.BooleanField(default=True)
    asked_at = models.DateTimeField()

    # What was said when it was last returned.
    returned_by = models.ForeignKey(settings.AUTH_USER_MODEL, null=True, on_delete=models.PROTECT, related_name="+")
    note = models.TextField(blank=True)
    #: Each has the `key` of its field, that field as it was (`line`), and its `text`.
    comments = models.JSONField(default=list)

    objects = ReviewQuerySet.as_manager()

    def __str__(self) -> str:
        return str(self.draft)

    def get_absolute_url(self) -> str:
        return reverse("reviews:review", args=[self.pk])

"""Warnings that someone has looked at and let stand."""

from django.conf import settings
from django.db import models

from catalog.models.drafts import Draft
from catalog.models.records import Record


class Acceptance(models.Model):
    """It belongs to a record, or to a draft until that is finished."""

    record = models.ForeignKey(Record, null=True, on_delete=models.CASCADE, related_name="acceptances")
    draft = models.ForeignKey(Draft, null=True, on_delete=models.CASCADE, related_name="acceptances")
    #: A digest of the rule and of the field as it was, so it lapses when the field changes.
    key = models.CharField(max_length=32)
    accepted_by = models.ForeignKey(settings.AUTH_USER_MODEL, on_delete=models.PROTECT, related_name="+")
    accepted_at = models.DateTimeField()

    #: Not stored: whether it may be withdrawn from where it is shown.
    is_withdrawable = True

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["record", "key"], name="one_acceptance_per_record"),
            models.UniqueConstraint(fields=["draft", "key"], name="one_acceptance_per_draft"),
        ]

    def __str__(self) -> str:
        return self.key

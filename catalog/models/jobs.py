"""Long work, done a batch at a time. `catalog.jobs` says how."""

from django.conf import settings
from django.db import models


class Job(models.Model):
    class State(models.TextChoices):
        #: Waiting for a worker, or held by one.
        ACTIVE = "active"
        DONE = "done"
        CANCELLED = "cancelled"
        FAILED = "failed"

    #: The dotted path of the function that does the work.
    task = models.CharField(max_length=200)
    params = models.JSONField(default=dict)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, null=True, on_delete=models.SET_NULL, related_name="+")
    state = models.CharField(max_length=10, choices=State, default=State.ACTIVE, db_index=True)

    # The task sets these three, and they are stored with each batch.
    memo = models.JSONField(default=dict)
    done = models.BigIntegerField(default=0)
    total = models.BigIntegerField(default=0)

    #: Names the one run that may store a batch.
    lease = models.CharField(max_length=32, blank=True)
    leased_until = models.DateTimeField(null=True)
    #: Unexpected errors since the last batch.
    failures = models.PositiveSmallIntegerField(default=0)
    #: Why it failed, as a stored message.
    error = models.JSONField(null=True)

    created_at = models.DateTimeField(auto_now_add=True)
    ended_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return f"{self.task} ({self.state})"

    @property
    def is_active(self) -> bool:
        return self.state == self.State.ACTIVE

    @property
    def is_done(self) -> bool:
        return self.state == self.State.DONE

    @property
    def percent(self) -> int:
        return 100 if self.is_done else min(99, 100 * self.done // self.total) if self.total else 0

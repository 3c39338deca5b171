"""Stored profiles. A version never changes, so the records and drafts made with it always open as they were."""

import json
from functools import lru_cache

from django.db import models

from profiles.document.loading import Policy
from profiles.document.yaml_reader import Source

_policies: dict[str, Policy] = {}


class ProfileVersion(models.Model):
    profile = models.SlugField()
    #: None for a copy of a draft, which is kept only while the wizard is being tried under it.
    number = models.PositiveIntegerField(null=True)
    # JSON as text, because the order of keys is the order of the form and a JSON column may not keep it.
    document = models.TextField()
    parent = models.ForeignKey("self", null=True, on_delete=models.PROTECT, related_name="children")
    #: Of the document and its ancestors.
    digest = models.CharField(max_length=64)
    #: Of the shipped files that last held this version. Empty in the library's own profiles.
    shipment = models.CharField(max_length=64, blank=True)
    created_at = models.DateTimeField(auto_now_add=True)
    author = models.CharField(max_length=150, blank=True, default="")
    note = models.TextField(blank=True, default="")
    #: On a profile's current version: no new record begins with it.
    retired = models.BooleanField(default=False)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["profile", "number"], name="one_version_per_number")]

    def __str__(self) -> str:
        return f"{self.profile} {self.number}"

    @property
    def is_shipped(self) -> bool:
        return bool(self.shipment)

    @property
    def policy(self) -> Policy:
        if self.digest in _policies:
            return _policies[self.digest]
        policy = policy_from(self.parent.policy if self.parent else None, self.profile, self.document)
        if self.number is not None:
            _policies[self.digest] = policy
        return policy


class ProfileDraft(models.Model):
    """Changes that are not published yet, as the whole document that they lead to."""

    profile = models.SlugField(unique=True)
    document = models.TextField()
    parent = models.ForeignKey(ProfileVersion, null=True, on_delete=models.PROTECT, related_name="+")

    def __str__(self) -> str:
        return self.profile


@lru_cache(maxsize=6)
def policy_from(parent: Policy | None, name: str, document: str) -> Policy:
    """Every save of a draft makes another, so only the latest few are remembered."""
    return Policy([*(parent.lineage if parent else []), Source(name, json.loads(document))])

"""The numbers by which another copy of a live record is recognised. `catalog.search.keys` makes them."""

from django.db import models

from catalog.models.records import Record


class RecordKey(models.Model):
    record = models.ForeignKey(Record, on_delete=models.CASCADE, related_name="+")
    key = models.TextField(db_index=True)
    #: The record's 003.
    agency = models.TextField(blank=True)

    def __str__(self) -> str:
        return self.key

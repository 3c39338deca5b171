"""A relation, as the record that states it has it. The other side's field is derived from this."""

from django.db import models

from catalog.models.authorities import Authority
from catalog.models.records import Record


class Link(models.Model):
    source = models.ForeignKey(Record, on_delete=models.CASCADE, related_name="links")
    #: A control number or a work's key, and no foreign key, since what it names may be catalogued later.
    target = models.TextField(db_index=True)
    designator = models.TextField(blank=True)
    #: Empty when the other side gets no field.
    reciprocal = models.TextField(blank=True)
    lead = models.TextField(blank=True)

    #: Of a relation between records: the tag of the reciprocal field.
    tag = models.CharField(max_length=3, blank=True)

    # Of a relation between works: the source's own, the key of the other's author, and the languages of both.
    work = models.ForeignKey(Authority, null=True, on_delete=models.SET_NULL, related_name="links")
    author = models.TextField(db_index=True, blank=True)
    own_language = models.TextField(blank=True)
    language = models.TextField(blank=True)

    def __str__(self) -> str:
        return f"{self.designator} {self.target}"

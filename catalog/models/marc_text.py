"""A draft's record as it is being typed in the MARC view."""

from django.db import models

from catalog.models.drafts import Draft


class MarcText(models.Model):
    """While there is one, it is newer than the draft's answers. It need not be readable."""

    draft = models.OneToOneField(Draft, primary_key=True, on_delete=models.CASCADE, related_name="marc_text")
    text = models.TextField(blank=True)

    def __str__(self) -> str:
        return str(self.draft)

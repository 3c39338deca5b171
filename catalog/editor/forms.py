"""What the editor's ordinary forms share."""

from typing import Any

from django import forms
from django.core.validators import RegexValidator
from django.utils.translation import gettext_lazy as _

from catalog.editor.settings import in_both
from profiles.marc21.text import clean

#: For the input that a short form begins at.
FOCUSED = forms.TextInput({"autofocus": True})


class CleanText(forms.CharField):
    def to_python(self, value: Any) -> str:
        return clean(super().to_python(value) or "")


class Code(CleanText):
    default_validators = [RegexValidator(r"\A[a-z0-9]\Z", _("A subfield code is one letter or figure."))]

    def to_python(self, value: Any) -> str:
        return super().to_python(value).lower().lstrip("$ ")


class NamedForm(forms.Form):
    es = CleanText(label=_("Name in Spanish"), max_length=200, widget=FOCUSED)
    en = CleanText(
        label=_("Name in English"), max_length=200, required=False, help_text=_("If empty, the Spanish one is used.")
    )

    @property
    def names(self) -> dict[str, str]:
        return in_both(self.cleaned_data["es"], self.cleaned_data["en"])


def offer(form: forms.Form, name: str, choices: list[Any]) -> None:
    field = form.fields[name]
    assert isinstance(field, forms.ChoiceField)
    field.choices = choices

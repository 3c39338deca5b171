"""A destination's settings."""

import re
import tomllib
from functools import cache
from importlib.resources import files
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from catalog.exchange.shaping import COPY_FACTS
from catalog.models import Destination
from profiles.marc21.text import clean, fold

#: All but the facts of a copy are set texts, and differ only in what the form calls them.
HOLDS = {
    "call_number": _("The copy's call number"),
    "barcode": _("The copy's barcode"),
    "library": _("Library or branch"),
    "current_library": _("Current library"),
    "item_type": _("Item type"),
    "location": _("Shelving location"),
    "scheme": _("Classification scheme"),
    "text": _("Another set text"),
}
SPARE_ROWS = 2
MAX_ROWS = 36


@cache
def presets() -> dict[str, dict[str, Any]]:
    return tomllib.loads((files(__package__) / "presets.toml").read_text(encoding="utf-8"))


class CleanText(forms.CharField):
    def to_python(self, value: Any) -> str:
        return clean(value or "")


class SubfieldForm(forms.Form):
    code = CleanText(label=_("Subfield"), required=False, widget=forms.TextInput({"size": 2}))
    holds = forms.ChoiceField(label=_("Holds"), required=False, choices={"": "—"} | HOLDS)
    text = CleanText(label=_("Set text"), required=False, max_length=200)

    def clean(self) -> dict[str, Any]:
        code, text = self.cleaned_data.get("code", "").lstrip("$|").lower(), self.cleaned_data.get("text", "")
        holds = self.cleaned_data.get("holds") or ("text" if text else "")
        if self.errors or not (code or holds):
            return {}
        if not re.fullmatch("[a-z0-9]", code):
            self.add_error("code", _("One letter or digit."))
        if not holds:
            self.add_error("holds", _("Choose what it holds, or empty the row."))
        elif holds in COPY_FACTS:
            text = ""
        elif not text:
            self.add_error("text", _("Type the code that your system uses, or empty the row."))
        return {"code": code, "holds": holds, "text": text}


SubfieldForms = forms.formset_factory(SubfieldForm, extra=SPARE_ROWS, max_num=MAX_ROWS, absolute_max=MAX_ROWS)


class DestinationForm(forms.ModelForm[Destination]):
    item_tag = CleanText(label=_("Tag"), required=False, help_text=_("Empty: no copies are sent."))
    item_indicators = forms.CharField(label=_("Indicators"), required=False, strip=False, help_text=_("# is a blank."))

    class Meta:
        model = Destination
        fields = [
            "name", "format", "encoding", "normalization", "punctuation", "numbers", "sends_deletions",
            "item_tag", "item_indicators", "repeats_items",
        ]  # fmt: skip
        field_classes = {"name": CleanText}
        labels = {
            "name": _("Name"),
            "format": _("Format"),
            "encoding": _("Encoding"),
            "normalization": _("Accented letters"),
            "punctuation": _("Punctuation"),
            "numbers": _("Record number"),
            "sends_deletions": _("Send deletions"),
            "repeats_items": _("Repeat every copy each time that a record is sent"),
        }
        help_texts = {
            "encoding": _("MARC-8 only if your system cannot read UTF-8."),
            "normalization": _("Decomposed, an accent is a character of its own."),
            "punctuation": _("Leader/18 is set to match."),
            "numbers": _("Your system needs it, in 001 or 035, to recognise a record that is sent again."),
            "sends_deletions": _("A record that was sent and then moved to the bin goes once more, with Leader/05 d."),
            "repeats_items": _("Only if your system replaces a record's items when it loads the record again."),
        }

    def __init__(self, data: Any, instance: Destination) -> None:
        super().__init__(
            data, instance=instance, initial={"item_indicators": instance.item_indicators.replace(" ", "#")}
        )
        # Once posted, every row is read as it is, whatever it showed at first.
        self.subfields = SubfieldForms(data, initial=None if data else instance.item_subfields, prefix="subfields")

    def clean_name(self) -> str:
        name: str = self.cleaned_data["name"]
        if any(fold(other.name) == fold(name) for other in Destination.objects.exclude(pk=self.instance.pk)):
            raise forms.ValidationError(_("Another destination has this name."))
        return name

    def clean_item_tag(self) -> str:
        tag: str = self.cleaned_data["item_tag"]
        if tag and not (re.fullmatch("[0-9]{3}", tag) and tag >= "010"):
            raise forms.ValidationError(_("Three digits, from 010 to 999."))
        return tag

    def clean_item_indicators(self) -> str:
        indicators = re.sub(r"[#_\\]", " ", self.cleaned_data["item_indicators"]).ljust(2)
        if not re.fullmatch("[0-9 ]{2}", indicators):
            raise forms.ValidationError(_("Two characters, each a digit or #."))
        return indicators

    def clean(self) -> None:
        super().clean()
        data = self.cleaned_data
        if data.get("encoding") == Destination.Encoding.MARC8 and data.get("format") != Destination.Format.MRC:
            self.add_error("encoding", _("Only ISO 2709 can be in MARC-8. Choose that format, or UTF-8."))
        if data.get("sends_deletions") and data.get("numbers") == Destination.Numbers.DROP:
            self.add_error("sends_deletions", _("A deletion needs the record number, to say which record it is."))
        if data.get("item_tag") == "":
            # The rows may be those of a preset, left as they came.
            self.subfields = SubfieldForms(initial=self._rows_as_typed(), prefix="subfields")
            self.instance.item_subfields = self.subfields.initial
        elif not self.subfields.is_valid():
            self.add_error(None, _("A subfield of the item field needs mending."))
        else:
            self.instance.item_subfields = rows = [row for row in self.subfields.cleaned_data if row]
            if "item_tag" in data and not any(row["holds"] in COPY_FACTS for row in rows):
                self.add_error("item_tag", _("Add a subfield for the call number or the barcode."))

    def _rows_as_typed(self) -> list[dict[str, str]]:
        rows = ({field.name: clean(field.value() or "") for field in row} for row in self.subfields)
        return [row for row in rows if any(row.values())]

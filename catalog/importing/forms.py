from typing import Any

from django import forms
from django.conf import settings
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalog.accounts.library import templates_in_use
from catalog.importing.intake import Duplicates
from catalog.serializers.encodings import ENCODINGS
from catalog.serializers.formats import READABLE_FORMATS
from catalog.site.language import say


class UploadForm(forms.Form):
    file = forms.FileField(label=_("File"), required=False, widget=forms.FileInput({"autofocus": True}))
    text = forms.CharField(
        label=_("Or paste one or more records"),
        required=False,
        strip=False,
        widget=forms.Textarea({"rows": 7, "spellcheck": "false", "class": "pasted"}),
        help_text=_("For example, the MARC view of another library's catalogue."),
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        limit = {"megabytes": f"{settings.MAX_UPLOAD_BYTES / 1_000_000:g}"}
        self.too_large = gettext("The file is over the limit of %(megabytes)s MB. Split it into smaller ones.") % limit
        file, text = self.fields["file"], self.fields["text"]
        file.help_text = gettext("ISO 2709 (.mrc), MARCXML, MARC-in-JSON or text, up to %(megabytes)s MB.") % limit
        # The browser says so before it sends anything.
        file.widget.attrs |= {"data-limit": settings.MAX_UPLOAD_BYTES, "data-too-large": self.too_large}
        text.widget.attrs |= {
            "data-limit": (settings.DATA_UPLOAD_MAX_MEMORY_SIZE or 0) // 2,
            "data-too-large": gettext("That is too much to paste. Save it as a file, and choose that."),
        }

    def clean(self) -> None:
        file, text = self.cleaned_data.get("file"), self.cleaned_data.get("text", "").strip()
        if file and file.size > settings.MAX_UPLOAD_BYTES:
            self.add_error("file", self.too_large)
        elif file and text:
            self.add_error("text", gettext("Send either a file or pasted text, not both."))
        elif not (file or text or self.errors):
            self.add_error("file", gettext("Choose a file, or paste a record below."))


class ChoicesForm(forms.Form):
    format = forms.ChoiceField(label=_("Format"), required=False)
    encoding = forms.ChoiceField(label=_("Encoding"), required=False)
    template = forms.ChoiceField(
        label=_("Template"), required=False, help_text=_("Records open under it. Their fields are not changed.")
    )
    duplicates = forms.ChoiceField(
        label=_("What to do with the duplicates"), choices=Duplicates.choices, widget=forms.RadioSelect, required=False
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        templates = [
            (name, f"{say(version.policy.template(name).name)} · {say(version.policy.profile.name)}")
            for name, version in templates_in_use().items()
        ]
        recognised = ("", gettext("Recognise it"))
        offered = {
            "format": [recognised, *((name, say(label)) for name, label in READABLE_FORMATS.items())],
            "encoding": [recognised, *((name, say(label)) for name, label in ENCODINGS.items())],
            "template": [("", gettext("The one that suits each record")), *templates],
        }
        for name, choices in offered.items():
            field = self.fields[name]
            assert isinstance(field, forms.ChoiceField)
            field.choices = choices

from typing import Any

from django import forms
from django.contrib.auth.forms import PasswordChangeForm, UserCreationForm
from django.utils.translation import gettext_lazy as _

from catalog.models import Library, User
from catalog.site.language import say
from profiles.marc21.text import clean
from profiles.store import current_versions, templates_of

_PASSWORD_HINT = _("At least 8 characters, and not a common one.")


def _policy_choices() -> list[tuple[str, str]]:
    profiles = [version.policy.profile for version in current_versions() if templates_of(version)]
    return [(profile.id, f"{say(profile.name)}. {say(profile.description)}") for profile in profiles]


class LibraryForm(forms.ModelForm[Library]):
    profiles = forms.MultipleChoiceField(
        label=_("Policies that you catalogue under"),
        choices=_policy_choices,
        widget=forms.CheckboxSelectMultiple,
        error_messages={"required": _("Choose at least one policy.")},
    )

    class Meta:
        model = Library
        fields = ["name", "agency", "number_prefix", "profiles", "national"]

    def clean_name(self) -> str:
        return clean(self.cleaned_data["name"])


class NewLibraryForm(LibraryForm):
    samples = forms.BooleanField(
        label=_("Load the sample records"),
        help_text=_("A few finished records to look at. You can delete them at any time."),
        required=False,
    )

    class Meta(LibraryForm.Meta):
        fields = ["name", "agency", "profiles", "national"]


class FirstAdminForm(UserCreationForm[User]):
    class Meta:
        model = User
        fields = ["username"]
        help_texts = {"username": _("Letters and figures, with no spaces.")}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.instance.is_superuser = True
        self.fields["username"].widget.attrs.pop("autofocus", None)
        self.fields["password1"].help_text = _PASSWORD_HINT
        self.fields["password2"].help_text = ""


class NewPasswordForm(PasswordChangeForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["new_password1"].help_text = _PASSWORD_HINT
        self.fields["new_password2"].help_text = ""

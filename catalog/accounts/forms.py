"""The forms for the library, its users and their passwords."""

from typing import Any

from django import forms
from django.contrib.auth.forms import PasswordChangeForm, SetPasswordForm, UserCreationForm
from django.utils.translation import gettext_lazy as _

from catalog.models import Library, Role, User
from catalog.site.language import say
from profiles.marc21.text import clean
from profiles.store import current_versions, templates_of

_PASSWORD_HINT = _("At least 8 characters, and not a common one.")
_ROLES = {
    Role.TRAINEE: _("Trainee: catalogues, and a reviewer approves each record"),
    Role.CATALOGUER: _("Cataloguer: finishes, corrects, imports and sends records"),
    Role.REVIEWER: _("Reviewer: also approves or returns the work of others"),
    Role.ADMIN: _("Administrator: also manages users, profiles and settings"),
}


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
        help_texts = {"agency": _("It identifies your library in its records, as ZA-BP does. With none, use initials.")}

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


def _role_field() -> forms.ChoiceField:
    return forms.ChoiceField(label=_("Role"), choices=list(_ROLES.items()), widget=forms.RadioSelect)


class _AccountForm(UserCreationForm[User]):
    class Meta:
        model = User
        fields = ["username"]
        help_texts = {"username": _("Letters and figures, with no spaces.")}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["password1"].help_text = _PASSWORD_HINT
        self.fields["password2"].help_text = ""


class FirstAdminForm(_AccountForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.instance.role = Role.ADMIN
        self.fields["username"].widget.attrs.pop("autofocus", None)


class NewUserForm(_AccountForm):
    role = _role_field()

    class Meta(_AccountForm.Meta):
        fields = ["username", "role"]


class UserForm(forms.ModelForm[User]):
    role = _role_field()
    is_active = forms.BooleanField(
        label=_("Can sign in"),
        help_text=_("Untick it when someone leaves. Their records, drafts and history stay."),
        required=False,
    )

    class Meta:
        model = User
        fields = ["role", "is_active"]

    def __init__(self, *args: Any, is_last_admin: bool, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.is_last_admin = is_last_admin

    def clean(self) -> None:
        super().clean()
        if self.is_last_admin and not (self.cleaned_data.get("role") == Role.ADMIN and self.cleaned_data["is_active"]):
            raise forms.ValidationError(_("This is the only administrator. Make someone else one first."))


class GivenPasswordForm(SetPasswordForm):  # type: ignore[type-arg]
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["new_password1"].help_text = _PASSWORD_HINT
        self.fields["new_password2"].help_text = ""


class NewPasswordForm(GivenPasswordForm, PasswordChangeForm):
    pass

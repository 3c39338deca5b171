"""The library that uses this installation, and its people."""

from typing import Any

from django.contrib.auth.models import AbstractUser
from django.core.validators import RegexValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from profiles.answers.document import LibraryFacts

code_validator = RegexValidator(
    r"\A[A-Za-z0-9:/-]*\Z", _("Use only letters without accents, figures and hyphens, with no spaces.")
)


class Role(models.TextChoices):
    """Each may do all that those before it may."""

    TRAINEE = "trainee", _("Trainee")
    CATALOGUER = "cataloguer", _("Cataloguer")
    REVIEWER = "reviewer", _("Reviewer")
    ADMIN = "admin", _("Administrator")


class User(AbstractUser):
    role = models.CharField(max_length=20, choices=Role, default=Role.CATALOGUER)

    def save(self, *args: Any, **kwargs: Any) -> None:
        # So `createsuperuser` makes an admin. From then on the role decides.
        if self._state.adding and self.is_superuser:
            self.role = Role.ADMIN
        self.is_superuser = self.role == Role.ADMIN
        super().save(*args, **kwargs)

    def is_at_least(self, role: Role) -> bool:
        return Role.values.index(self.role) >= Role.values.index(role)

    @property
    def needs_approval(self) -> bool:
        return not self.is_at_least(Role.CATALOGUER)


class Library(models.Model):
    """There is one. Its facts go into records but never into a profile."""

    name = models.CharField(_("Name of the library"), max_length=200)
    agency = models.CharField(
        _("MARC agency code"),
        max_length=20,
        validators=[code_validator],
        help_text=_("The code that identifies your library in its records, such as ZA-BP or MX-GdUDG."),
    )
    number_prefix = models.CharField(
        _("Prefix of record numbers"),
        max_length=12,
        blank=True,
        validators=[code_validator],
        help_text=_("Optional. It keeps these numbers apart from those of your library system."),
    )
    national = models.BooleanField(
        _("It is the national bibliographic agency"),
        default=False,
        help_text=_("Only then do its records say so, and carry a national bibliography number."),
    )
    profiles = models.JSONField(default=list)

    def __str__(self) -> str:
        return self.name

    @property
    def facts(self) -> LibraryFacts:
        return LibraryFacts(agency=self.agency, national=self.national or None)

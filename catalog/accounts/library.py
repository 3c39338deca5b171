"""The one library, and the templates that it catalogues with."""

from django.http import HttpRequest
from django.utils.functional import SimpleLazyObject

from catalog.models import Library
from profiles.models import ProfileVersion
from profiles.store import current_versions, declares, templates_of, version_for_template


def in_context(request: HttpRequest) -> dict[str, object]:
    return {"library": SimpleLazyObject(Library.objects.first)}


def offered_templates() -> list[tuple[str, ProfileVersion]]:
    """Every template of every profile in use. Two profiles may offer one id, as when both extend the same parent."""
    library = Library.objects.first()
    versions = current_versions().filter(profile__in=library.profiles if library else [])
    return [(template_id, version) for version in versions for template_id in templates_of(version)]


def templates_in_use(preferred: str = "") -> dict[str, ProfileVersion]:
    """An id goes to the preferred profile; else to one that declares it, the library's own before a shipped one."""

    def claim(offer: tuple[str, ProfileVersion]) -> tuple[bool, ...]:
        template_id, version = offer
        return version.profile == preferred, declares(version, template_id), not version.is_shipped

    return dict(sorted(offered_templates(), key=claim))


def version_in_use(template_id: str, preferred: str = "") -> ProfileVersion:
    """The version that the wizard would use, or else that of a profile which the library does not catalogue under."""
    return templates_in_use(preferred).get(template_id) or version_for_template(template_id)


def use_profile(profile_id: str, instead_of: str = "") -> None:
    for library in Library.objects.all():
        library.profiles = sorted({*library.profiles, profile_id} - {instead_of})
        library.save()

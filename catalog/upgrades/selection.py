"""Which records a profile could take."""

from catalog.models import Record
from catalog.models.records import RecordQuerySet
from profiles.document.loading import Policy
from profiles.editor.transfer import family_of


def under(policy: Policy) -> RecordQuerySet:
    """Those made with any version of the profile, or of one that it extends."""
    return Record.objects.live().with_revision().filter(revision__profile_version__profile__in=family_of(policy))


def answered_under(policy: Policy) -> RecordQuerySet:
    """Of a record that is only imported, there is nothing to compose again."""
    return under(policy).answered()

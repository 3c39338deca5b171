from catalog.models.authorities import Authority, HeadingForm, Use
from catalog.models.drafts import Draft
from catalog.models.library import Library, User
from catalog.models.links import Link
from catalog.models.records import Record, Revision

__all__ = ["Authority", "Draft", "HeadingForm", "Library", "Link", "Record", "Revision", "Use", "User"]

"""The tables. They import none of the packages that work on them."""

from catalog.models.acceptances import Acceptance
from catalog.models.authorities import Authority, HeadingForm, Use
from catalog.models.drafts import Draft
from catalog.models.examinations import CheckedFile, Examination, Mended, Mending, StoredFinding
from catalog.models.imports import ImportEntry, ImportFile, ImportPart, SeenKey
from catalog.models.jobs import Job
from catalog.models.keys import RecordKey
from catalog.models.library import Library, Role, User
from catalog.models.links import Link
from catalog.models.marc_text import MarcText
from catalog.models.records import Record, Revision
from catalog.models.reviews import Review
from catalog.models.sending import BatchPart, Copy, Delivery, Destination, ExportBatch
from catalog.models.sources import CopySource

__all__ = [
    "Acceptance",
    "Authority",
    "BatchPart",
    "CheckedFile",
    "Copy",
    "CopySource",
    "Delivery",
    "Destination",
    "Draft",
    "Examination",
    "ExportBatch",
    "HeadingForm",
    "ImportEntry",
    "ImportFile",
    "ImportPart",
    "Job",
    "Library",
    "Link",
    "MarcText",
    "Mended",
    "Mending",
    "Record",
    "RecordKey",
    "Review",
    "Revision",
    "Role",
    "SeenKey",
    "StoredFinding",
    "Use",
    "User",
]

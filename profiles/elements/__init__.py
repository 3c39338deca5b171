"""Element kinds. Nearly every element is a plain `field`; a kind adds only what data cannot say."""

from collections import defaultdict

from profiles.answers.document import AnswersDocument, check_shape
from profiles.document.schema import Profile
from profiles.elements.agent import AgentKind
from profiles.elements.field import FieldKind
from profiles.elements.identifier import IdentifierKind
from profiles.values.scope import Scope
from profiles.values.sheet import Sheet

KINDS: dict[str, FieldKind] = {"field": FieldKind(), "identifier": IdentifierKind(), "agent": AgentKind()}


class Workbook:
    """What has been worked out from a document's earlier states. It changes the speed, and never the result."""

    def __init__(self) -> None:
        self._sheets: dict[bool, Sheet] = {}
        #: For the documents that are made from this one.
        self.parts: defaultdict[str, Workbook] = defaultdict(Workbook)

    def item(self, profile: Profile, document: AnswersDocument) -> Scope:
        # Every save looks at the answers both as they were typed and as the catalogue completes them.
        sheet = self._sheets.get(is_informed := bool(document.known))
        if sheet is None or sheet.profile is not profile:
            sheet = self._sheets[is_informed] = Sheet(profile, KINDS)
        return sheet.item(document.informed())


def item_scope(profile: Profile, document: AnswersDocument, workbook: Workbook | None = None) -> Scope:
    return workbook.item(profile, document) if workbook else Scope.of_item(profile, KINDS, document.informed())


def checked_scope(profile: Profile, document: AnswersDocument, workbook: Workbook | None = None) -> Scope:
    """A malformed document is a Problem. Answers that are kept in a workbook come from a form, and cannot be."""
    if not workbook:
        document = document.informed()
        check_shape(profile.item, document.answers)
    return item_scope(profile, document, workbook)

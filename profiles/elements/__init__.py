"""Element kinds. Nearly every element is a plain `field`; a kind adds only what data cannot say."""

from profiles.answers.document import AnswersDocument
from profiles.document.schema import Profile
from profiles.elements.agent import AgentKind
from profiles.elements.field import FieldKind
from profiles.elements.identifier import IdentifierKind
from profiles.values.scope import Scope

KINDS: dict[str, FieldKind] = {"field": FieldKind(), "identifier": IdentifierKind(), "agent": AgentKind()}


def item_scope(profile: Profile, document: AnswersDocument) -> Scope:
    return Scope.of_item(profile, KINDS, document.informed())

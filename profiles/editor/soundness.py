"""Whether a cataloguer could finish a record with each template."""

from dataclasses import dataclass
from weakref import WeakKeyDictionary

from profiles.answers.document import AnswersDocument, child_path
from profiles.checks.answers import check_answers
from profiles.document.inheritance import Fault
from profiles.document.loading import Policy
from profiles.document.questions import Question
from profiles.document.schema import Profile
from profiles.document.yaml_reader import Place
from profiles.editor.changes import question_place
from profiles.engine.verify import verify_profile
from profiles.messages import Message

OUT_OF_REACH = ("never", "fixed")


@dataclass(frozen=True)
class Trouble:
    """`template` is empty for the profile itself."""

    template: str
    place: Place
    cause: Message


_known: WeakKeyDictionary[Policy, dict[str, Trouble | None]] = WeakKeyDictionary()


def ensure_sound(policy: Policy) -> None:
    """Raise a Problem that names the document, line and key of the first thing that cannot work."""
    for trouble in troubles(policy):
        with policy.naming_the_place(trouble.template or None):
            raise Fault(trouble.place, trouble.cause)


def troubles(policy: Policy) -> list[Trouble]:
    """The profile's own trouble, which every template shares; or else the first of each template, said once."""
    if shared := trouble_in(policy, ""):
        return [shared]
    found: dict[tuple[Place, str], Trouble] = {}
    for trouble in filter(None, (trouble_in(policy, template_id) for template_id in policy.profile.templates)):
        found.setdefault((trouble.place, str(trouble.cause)), trouble)
    return list(found.values())


def trouble_in(policy: Policy, template_id: str) -> Trouble | None:
    known = _known.setdefault(policy, {})
    if template_id not in known:
        known[template_id] = _sought(policy, template_id)
    return known[template_id]


def _sought(policy: Policy, template_id: str) -> Trouble | None:
    profile = policy.profile
    try:
        if template_id:
            verify_profile(adjusted := policy.template(template_id).profile)
            _fixed_values(adjusted.item, "")
            _reachable_errors(adjusted)
        elif profile.templates:
            # A profile without templates is only a base, and may leave facts for its children to give.
            verify_profile(profile)
    except Fault as fault:
        return Trouble(template_id, fault.place, fault.cause)
    return None


def _fixed_values(group: Question, path: str) -> None:
    for name, question in group.inputs.items():
        inner = child_path(path, name)
        if question.show != "fixed":
            _fixed_values(question, inner)
        elif question.type != "flag" and not _has_value(question):
            raise Fault((*question_place(inner), "show"), Message("it is fixed, but has no default to be fixed at"))


def _has_value(question: Question) -> bool:
    own = question.default is not None or question.proposal is not None
    return own or (not question.repeat and any(map(_has_value, question.inputs.values())))


def _reachable_errors(profile: Profile) -> None:
    """A new record's errors must all be in inputs that the cataloguer can change."""
    for finding in check_answers(profile, AnswersDocument(template="")):
        names = [name for name in finding.path.split(".") if not name.isdecimal()]
        for depth, question in enumerate(profile.questions_along(finding.path), 1):
            if finding.severity == "error" and question.show in OUT_OF_REACH:
                cause = Message(
                    "no record could be finished, because it is hidden or fixed and a check says: %(check)s",
                    check=finding.message,
                )
                raise Fault((*question_place(".".join(names[:depth])), "show"), cause)

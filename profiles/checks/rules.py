"""How a policy's rules are named and titled on a record."""

from collections.abc import Iterator

from profiles.document.base import Text
from profiles.document.questions import Check, Question
from profiles.document.schema import Profile
from profiles.messages import Message
from profiles.values.typed import COMPLAINTS

_PREFIX = "policy."
REQUIRED = "required"


def policy_rule(name: str, path: str = "") -> str:
    """`policy.no_date`; for a required answer, `policy.required.extent.height`."""
    names = [part for part in path.split(".") if not part.isdecimal()] if name == REQUIRED else []
    return _PREFIX + ".".join([name, *names])


def is_policy_rule(rule: str) -> bool:
    return rule.startswith(_PREFIX)


def policy_title(profile: Profile, rule: str) -> Text | Message | None:
    """None if the rule is not one of this profile's."""
    name, _, path = rule.removeprefix(_PREFIX).partition(".")
    if name in profile.field_checks:
        return profile.field_checks[name].label
    if name != REQUIRED:
        check = named_checks(profile).get(name)
        return check.message if check else COMPLAINTS.get(name)
    try:
        return Message("Missing: %(what)s", what=question_label(profile, path))
    except LookupError:
        return None


def question_label(profile: Profile, path: str) -> Text | Message:
    element, *inner = profile.questions_along(path)
    if not inner or inner[-1].label == element.label:
        return element.label
    return Message("%(element)s › %(input)s", element=element.label, input=inner[-1].label)


def named_checks(profile: Profile) -> dict[str, Check]:
    """Every check on answers."""
    return dict(_checks_in(profile.item))


def _checks_in(question: Question) -> Iterator[tuple[str, Check]]:
    for inner in question.inputs.values():
        yield from _checks_in(inner)
    yield from question.checks.items()

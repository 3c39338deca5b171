"""Works of one title: which are the same work, and what tells the others apart."""

import re
from collections.abc import Mapping, Sequence

from profiles.answers.document import AnswersDocument, child_path
from profiles.answers.editing import Editor
from profiles.document.headings import HeadingRule
from profiles.document.schema import Profile
from profiles.headings.filling import first_entry, put_heading
from profiles.headings.slots import slot_at
from profiles.marc21.headings import Heading
from profiles.marc21.text import fold

Traits = Mapping[str, str]


def are_different(rule: HeadingRule, one: Traits, other: Traits) -> bool:
    """Only what is known of both counts."""
    for name, way in rule.told_apart.items():
        if name in one and name in other:
            if not _agree(one[name], other[name]):
                return True
            if way.proves:
                break
    return False


def distinguishing(rule: HeadingRule, own: Traits, rivals: Sequence[Traits]) -> dict[str, str | bool]:
    """The answers that tell a work from all its rivals: the first way, in the policy's order, that does."""
    for name, way in rule.told_apart.items():
        if name in own and all(not _agree(own[name], rival.get(name, "")) for rival in rivals):
            return {way.ticks: True} | ({way.into: own[name]} if way.into else {})
        if way.into is None:
            # What an earlier way adds stays in the heading, so those that it told apart need no more.
            rivals = [rival for rival in rivals if _agree(own.get(name, ""), rival.get(name, ""))] or rivals
    return {way.ticks: True for way in list(rule.told_apart.values())[:1]}


def told_apart(profile: Profile, path: str, heading: Heading, own: Traits, rival: Traits) -> Heading:
    """An established work's heading, once a rival has come. It never loses a qualifier."""
    rule = profile.questions_along(path)[-1].heading
    first, trial = first_entry(path), Editor(profile, AnswersDocument(template=""))
    put_heading(trial, first, heading, dict(own))
    for name, answer in distinguishing(rule, own, [rival]).items() if rule else ():
        trial.put(child_path(first, name), answer)
    slot = slot_at(profile, trial.document, first)
    qualifiers = slot.heading.qualifiers[1] if slot and slot.heading else []
    return heading.qualified(qualifiers) if len(qualifiers) > len(heading.qualifiers[1]) else heading


def _agree(one: str, other: str) -> bool:
    """`Almodóvar` may be `Pedro Almodóvar`."""
    first, second = (set(re.findall(r"[^\W_]{2,}", fold(text))) for text in (one, other))
    return bool(first and second) and (first <= second or second <= first)

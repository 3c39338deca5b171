"""Where in a record a finding on the answers belongs: on the field that the answer writes, or would write."""

from copy import deepcopy
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import Any

from pymarc import Record

from profiles.answers.document import AnswersDocument, answer_at, is_blank
from profiles.answers.editing import Editor
from profiles.checks.answers import Finding
from profiles.checks.finding import RecordFinding
from profiles.checks.rules import policy_rule
from profiles.document.display import tag_matches
from profiles.document.questions import Question
from profiles.document.schema import Profile
from profiles.engine.compose import compose
from profiles.engine.trace import Composition, TracedField
from profiles.marc21.leader import LEADER
from profiles.marc21.mnemonic import field_to_line
from profiles.values.value import Origin

# Text, a number and a year alike.
_ANY_ANSWER = "2000"


class Placing:
    """`composition` is what `document` gives, and `record` is the same record as it stands."""

    def __init__(self, profile: Profile, document: AnswersDocument, composition: Composition, record: Record) -> None:
        self.profile, self.document, self.record = profile, document, record
        self.composition, self._written = composition, composition.written

    def placed(self, finding: Finding) -> RecordFinding:
        found = RecordFinding(
            policy_rule(finding.rule, finding.path),
            finding.severity,
            LEADER,
            finding.message,
            section=finding.section,
            path=finding.path,
        )
        written = (
            None if is_unanswered(self.profile, self.document, finding) else _field_of(self._written, finding.path)
        )
        if written:
            part = _part_of(written, finding.path) or _part_with(
                written, answer_at(self.document.answers, finding.path)
            )
            return replace(found, tag=written.tag, field=self.index_of(written), part=part)
        tag, part = destination(self.profile, finding.path)
        holder = finding.path.rpartition(".")[0]
        written = _field_of([own for own in self._written if own.tag == tag], holder) if holder else None
        return replace(found, tag=tag, field=self.index_of(written), part=part) if written else replace(found, tag=tag)

    def is_misread(self, path: str) -> bool:
        """Whether the record that the answers were read from says something else than this one's entry gives."""
        came = self.document.overrides.keys() - self.document.chosen_overrides().keys()
        entry = path.rpartition(".")[0] or path
        return any(part.key in came and _comes_from(part.origin, entry) for own in self._written for part in own.parts)

    def would_write(self, path: str, tag: str) -> bool:
        """Whether, beside the other answers, one at `path` would go in such a field."""
        editor = Editor(self.profile, AnswersDocument(template="", answers=deepcopy(self.document.answers)))
        try:
            editor.put(path, _sample(self.profile, self.profile.questions_along(path)[-1], []))
        except LookupError:
            return False
        written = compose(self.profile, editor.document).written
        return _field_of([own for own in written if own.tag == tag], path) is not None

    def index_of(self, written: TracedField) -> int | None:
        """In the record, where it may be worded a little otherwise."""
        if (same := self._by_line.get(field_to_line(written.as_field()))) is not None:
            return same
        places = [at for at, held in enumerate(self.record.fields) if held.tag == written.tag]
        rank = [own.key for own in self._written if own.tag == written.tag].index(written.key)
        return places[min(rank, len(places) - 1)] if places else None

    @cached_property
    def _by_line(self) -> dict[str, int]:
        """Of equal fields, the first."""
        return {field_to_line(held): at for at, held in reversed(list(enumerate(self.record.fields)))}

    def written_at(self, index: int) -> TracedField | None:
        tag = self.record.fields[index].tag
        return next((own for own in self._written if own.tag == tag and self.index_of(own) == index), None)


def is_unanswered(profile: Profile, document: AnswersDocument, finding: Finding) -> bool:
    return is_blank(profile.questions_along(finding.path)[-1], answer_at(document.answers, finding.path))


def is_in_unread_field(profile: Profile, document: AnswersDocument, finding: Finding) -> bool:
    """Whether an answer that is missing may well be in a field that was kept as it came."""
    if not (document.kept and is_unanswered(profile, document, finding)):
        return False
    tag, _part = destination(profile, finding.path)
    family = [pattern for pattern in profile.elements[finding.element].tags.split() if tag_matches(pattern, tag)]
    return any(tag_matches(pattern, line[1:4]) for line in document.kept for pattern in family or [tag])


def destination(profile: Profile, path: str) -> tuple[str, str]:
    """The tag and the part that an answer at `path` would be written in; the leader if that cannot be told."""
    return _destination(profile, ".".join(name for name in path.split(".") if not name.isdecimal()))


@lru_cache(maxsize=256)
def _destination(profile: Profile, path: str) -> tuple[str, str]:
    """Found by giving that answer alone, since it may reach its field through any number of facts."""
    question, names = profile.item, path.split(".")
    answers, place = _sample(profile, question, names), ""
    for name in names:
        question = question.inputs[name]
        place += f".{name}.0" if question.repeat else f".{name}"
    written = _field_of(compose(profile, AnswersDocument(template="", answers=answers)).written, place[1:])
    if written:
        return written.tag, _part_of(written, place[1:])
    stated = (question.marc or profile.elements[names[0]].tags).split()
    return (stated[0][:3] if len(stated) == 1 else LEADER), ""


def _sample(profile: Profile, question: Question, names: list[str]) -> Any:
    answer: Any = True if question.type == "flag" else _ANY_ANSWER
    if names:
        answer = {names[0]: _sample(profile, question.inputs[names[0]], names[1:])}
    elif question.inputs:
        answer = {name: _sample(profile, asked, []) for name, asked in question.inputs.items() if asked.type == "text"}
    elif question.type == "choice":
        answer = next(iter(profile.vocabulary(question.choices or "").terms), "")
    return [answer] if question.repeat else answer


def _field_of(fields: list[TracedField], path: str) -> TracedField | None:
    """A variable field says it in words, so it comes before a coded one; and the element's own before another's."""
    found = [own for own in fields if path in own.sources]
    element = path.partition(".")[0]
    return min(found, key=lambda own: (bool(own.positions), not own.key.startswith(element)), default=None)


def _part_of(written: TracedField, path: str) -> str:
    subfields = (f"${part.code}" for part in written.subfields if _comes_from(part.origin, path))
    positions = (part.name for part in written.positions if _comes_from(part.origin, path))
    return next(subfields, "") or next(positions, "")


def _part_with(written: TracedField, answer: object) -> str:
    """The subfields of a field in a record's own words are not traced to answers."""
    return next((f"${part.code}" for part in written.subfields if isinstance(answer, str) and answer in part.text), "")


def _comes_from(origin: Origin, path: str) -> bool:
    return any(f"{source}.".startswith(f"{path}.") for source in origin.paths)

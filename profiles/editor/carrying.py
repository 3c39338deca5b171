"""Carrying a record's answers to another version or template. What has no place there is set aside, never dropped."""

from dataclasses import dataclass, field
from typing import Any

from profiles.answers.document import AnswersDocument, Entry, answer_at, child_path, clears_default, is_blank
from profiles.answers.editing import blank_answer
from profiles.document.questions import Question
from profiles.document.schema import Profile
from profiles.editor.defaults import as_text
from profiles.elements import item_scope
from profiles.engine.compose import compose
from profiles.engine.overrides import objection
from profiles.engine.trace import Composition, TracedField
from profiles.marc21.mnemonic import field_to_line
from profiles.values.scope import Scope
from profiles.values.typed import choice, read_answer
from profiles.values.value import Origin, Value

#: Below it, a second field with one tag may be a second title or main entry.
_FREELY_REPEATED = "300"


@dataclass
class Carried:
    document: AnswersDocument
    #: The old record; and the new one, as it is before anything is overruled.
    before: Composition
    proposed: Composition
    #: Answers with no place, by their path under the old profile.
    left: dict[str, Any] = field(default_factory=dict)
    #: Values overruled by hand that the new record has no place for, by their key.
    left_overrides: dict[str, str] = field(default_factory=dict)
    #: The fields that only the answers left wrote, as mrk lines.
    orphans: list[str] = field(default_factory=list)
    #: The paths in `left` that those fields do not preserve.
    unpreserved: list[str] = field(default_factory=list)


def carry(
    document: AnswersDocument, old: Profile, new: Profile, template_id: str, new_defaults: bool = False
) -> Carried:
    """Unless `new_defaults`, a default that the cataloguer accepted becomes an answer where it has since changed."""
    fitter = _Fitter(old, new, new_defaults)
    answers = fitter.entry(item_scope(old, document.model_copy(update={"known": None})), new.item, "")
    moved = document.model_copy(update={"template": template_id, "answers": answers, "overrides": {}}, deep=True)
    moved.known = {path: answer for path, answer in (moved.known or {}).items() if _asks(new, answers, path)} or None
    before, after = compose(old, document), compose(new, moved)
    carried = Carried(moved, before, after, fitter.left)
    # What a received record came with goes along too, but is not missed where it has no place.
    chosen = document.chosen_overrides()
    for key, value in document.overrides.items():
        if _takes(after, key, value):
            moved.overrides[key] = value
        elif value and key in chosen:
            carried.left_overrides[key] = value
    orphans = [
        (traced, written)
        for traced, written in zip(before.written, before.record().fields, strict=True)
        if _is_orphan(traced, after, carried.left)
    ]
    carried.orphans = [field_to_line(written) for _traced, written in orphans]
    preserved = [path for traced, _written in orphans for path in traced.origin.paths]
    carried.unpreserved = [path for path in carried.left if not any(_within(kept, path) for kept in preserved)]
    return carried


def _asks(profile: Profile, answers: Entry, path: str) -> bool:
    try:
        profile.questions_along(path)
    except KeyError:
        return False
    return isinstance(answer_at(answers, path.rpartition(".")[0]), dict)


def _takes(composition: Composition, key: str, value: str | bool) -> bool:
    try:
        part = composition.find(key)[1]
    except KeyError:
        return False
    return part is None or not isinstance(value, str) or objection(part, value) is None


def _is_orphan(traced: TracedField, after: Composition, left: dict[str, Any]) -> bool:
    if not traced.subfields or not any(_within(path, gone) for path in traced.origin.paths for gone in left):
        return False
    return not any(
        other.key == traced.key or (other.tag == traced.tag and traced.tag < _FREELY_REPEATED) for other in after.fields
    )


def _within(path: str, outer: str) -> bool:
    return f"{path}.".startswith(f"{outer}.")


class _Fitter:
    def __init__(self, old: Profile, new: Profile, new_defaults: bool) -> None:
        self.old, self.new, self.new_defaults = old, new, new_defaults
        self.left: dict[str, Any] = {}

    def entry(self, scope: Scope, group: Question, path: str) -> Entry:
        """One entry's answers, as `group` can take them."""
        entry = {}
        for name, was in scope.question.inputs.items():
            place, now = child_path(path, name), group.inputs.get(name)
            answer = None if was.show == "fixed" else scope.answers.get(name)
            if answer is None and (now is None or not self.new_defaults):
                answer = self._accepted(scope, name, now)
            if now is None or bool(now.inputs) != bool(was.inputs):
                self._leave(was, answer, place)
            elif (fitted := self._answer(scope, was, now, answer, place)) is not None:
                entry[name] = fitted
        for name, now in group.inputs.items():
            if now.clearable and name not in scope.question.inputs and not self.new_defaults:
                entry[name] = blank_answer(now)
        return entry

    def _accepted(self, scope: Scope, name: str, now: Question | None) -> Any:
        """What a blank input was taken to say, if the new profile would take it to say something else."""
        was = scope.question.inputs[name]
        if now is None:
            # Only a default that the cataloguer saw on the form is an answer of theirs.
            return was.default if was.clearable else None
        if was.default == now.default and (now.proposal is not None or was.proposal is None):
            return None
        if was.inputs:
            return was.default or blank_answer(was)
        values = [value.key if was.type != "flag" else True for value in scope.own(name) if isinstance(value, Value)]
        if not values:
            return blank_answer(was) if now.default is not None and scope.holds(was.when) else None
        return values if was.repeat else values[0]

    def _answer(self, scope: Scope, was: Question, now: Question, answer: Any, place: str) -> Any:
        if answer is None:
            # The inputs of a group that was never opened may have new defaults too.
            opened = self._item(scope, was, now, {}, place) if was.inputs and not (was.repeat or now.repeat) else None
            return opened or None
        items = [(child_path(place, at), item) for at, item in enumerate(answer)] if was.repeat else [(place, answer)]
        if not now.repeat:
            for path, item in items[1:]:
                self._leave(was, item, path)
            items = items[:1]
        fitted = [item for path, given in items if (item := self._item(scope, was, now, given, path)) is not None]
        result = (fitted if now.repeat else fitted[0]) if fitted else None
        if now.show == "fixed":
            if not is_blank(now, result) and as_text(result) != now.default:
                self._leave(was, answer, place)
            return None
        return None if is_blank(was, answer) and now.default is None and not _clears(now, result) else result

    def _item(self, scope: Scope, was: Question, now: Question, item: Any, path: str) -> Any:
        if was.inputs:
            return self.entry(Scope(self.old, scope.kinds, was, item, path, scope), now, path)
        if is_blank(was, item):
            return False if now.type == "flag" else ""
        text = item
        if was.type == "choice" and (term := choice(self.old, was, str(item))):
            # Another policy may have the same term under another key.
            same = now.type == "choice" and term.key in self.new.vocabulary(now.choices or "").terms
            text = term.key if same else term.text
        value = read_answer(self.new, now, text, Origin()) if (was.type == "flag") == (now.type == "flag") else None
        if value is None and not (was.type == "flag" and item == "false"):
            return self._leave(was, item, path)
        return value.key if value and value.term else text

    def _leave(self, question: Question, answer: Any, path: str) -> None:
        if not is_blank(question, answer):
            self.left[path] = answer


def _clears(question: Question, answer: Any) -> bool:
    """A group that looks blank under the old profile may hold what keeps it so under the new."""
    return clears_default(question, answer) or not is_blank(question, answer)

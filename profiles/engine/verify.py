"""Checking that a profile can work, before anyone catalogues with it."""

import re
from collections.abc import Callable
from typing import Any, NoReturn

from profiles.answers.document import check_shape
from profiles.document.expressions import Condition, Phrase, Reference
from profiles.document.field_checks import FieldCondition
from profiles.document.headings import HeadingRule, LinkRule
from profiles.document.inheritance import Fault
from profiles.document.loading import Policy
from profiles.document.patterns import MAIN_ENTRY, NONFILING, ControlPattern, FieldPattern, Part, span
from profiles.document.questions import Element, Question
from profiles.document.schema import Analytic, Profile
from profiles.document.vocabulary import unknown_name
from profiles.document.yaml_reader import Place
from profiles.elements import KINDS
from profiles.elements.agent import CREDITED
from profiles.engine.fields import GATHERED
from profiles.engine.references import Context
from profiles.marc21.heading_parts import NAME_PARTS, TITLE_PARTS, WORK_FACTS
from profiles.marc21.leader import LEADER, LEADER_LENGTH
from profiles.messages import Message, Problem
from profiles.values.typed import read_answer
from profiles.values.value import Origin

_TAG = r"(0[1-9]|[1-9]\d)\d"
_INDICATOR = f"[0-9#]|{NONFILING}|{MAIN_ENTRY}"
_CODE = "[a-z0-9]"


def verify(policy: Policy) -> None:
    """Raise a Problem that names the document, line and key of the first thing that cannot work."""
    # A profile without templates is only a base, and may leave facts for its children to give.
    if policy.profile.templates:
        with policy.naming_the_place():
            verify_profile(policy.profile)
    for template_id in policy.profile.templates:
        profile = policy.template(template_id).profile
        if profile is not policy.profile:
            with policy.naming_the_place(template_id):
                verify_profile(profile)


def verify_profile(profile: Profile) -> None:
    """Raise a Fault at the first thing that cannot work."""
    item = Context.of_item(profile)
    item.vocabulary(profile.grammar.articles, ("grammar", "articles"))
    item.phrase(profile.grammar.filing_language, ("grammar", "filing_language"))
    _checks(item, ())
    _field_checks(item)
    for key in ("title", "format"):
        item.phrase(getattr(profile.citation, key), ("citation", key))
    for name, control in profile.controls.items():
        _control(control, item, ("controls", name))
    for name, element in profile.elements.items():
        place = ("elements", name)
        _one_of(element.kind, KINDS, (*place, "kind"))
        _question(element, item, place)
        _settings(element, item.inside(element), place)
        for write, pattern in element.writes.items():
            _field(pattern, item.inside(element), (*place, "writes", write))
    if profile.analytic:
        _analytic(profile.analytic, item, ("analytic",))
    for name, fact in profile.from_file.items():
        for path in (fact.into, *(f"{fact.into}.{inner}" for inner in (fact.answers, fact.ticks) if inner)):
            _path(path, item, ("from_file", name))


def _analytic(analytic: Analytic, item: Context, place: Place) -> None:
    item.condition(analytic.when, (*place, "when"))
    _one_of(analytic.each, item.profile.elements, (*place, "each"))
    entry = item.inside(item.profile.elements[analytic.each])
    for name, group in analytic.becomes.items():
        for inner in _path(f"{analytic.each}.{group}", item, (*place, "becomes", name)).inputs:
            _path(f"{name}.{inner}", item, (*place, "becomes", name))
    for path, phrase in analytic.answers.items():
        _path(path, item, (*place, "answers", path))
        entry.phrase(phrase, (*place, "answers", path))
    entry.phrase(analytic.fellows.title, (*place, "fellows", "title"))
    for inner in ("title", "number"):
        _path(f"{analytic.fellows.into}.{inner}", item, (*place, "fellows", "into"))


def _path(path: str, item: Context, place: Place) -> Question:
    try:
        return item.profile.questions_along(path)[-1]
    except LookupError:
        _invalid(path, place)


def _question(question: Question, outer: Context, place: Place) -> None:
    outer.condition(question.when, (*place, "when"))
    outer.phrase(question.proposal, (*place, "proposal"))
    if question.step:
        _one_of(question.step, outer.profile.steps, (*place, "step"))
    if question.type == "choice" or question.choices:
        outer.vocabulary(question.choices or "", (*place, "choices"))
    if question.when and not isinstance(question, Element):
        _shown_by_siblings(question.when, outer, (*place, "when"))
    inner = outer.inside(question)
    inner.phrase(question.order_by, (*place, "order_by"))
    inner.phrase(question.caption, (*place, "caption"))
    for name, asked in question.inputs.items():
        _question(asked, inner, (*place, "inputs", name))
    _default(question, outer.profile, place)
    for name, fact in question.facts.items():
        inner.phrase(fact, (*place, "facts", name))
    for ladder, rungs in question.ladders.items():
        for name, rung in rungs.items():
            inner.condition(rung.when, (*place, "ladders", ladder, name, "when"))
            for fact_name, fact in rung.gives.items():
                inner.phrase(fact, (*place, "ladders", ladder, name, "gives", fact_name))
    _checks(inner, place)
    if question.heading:
        _heading(question.heading, inner if question.inputs else outer, (*place, "heading"))
    if question.link:
        _link(question.link, inner, (*place, "link"))


def _heading(rule: HeadingRule, entry: Context, place: Place) -> None:
    asked = entry.question.inputs
    for name, pattern in rule.writes.items():
        _field(pattern, entry, (*place, "writes", name))
    for name, target in rule.inputs.items():
        _one_of(name, (*NAME_PARTS, *TITLE_PARTS, *WORK_FACTS), (*place, "inputs", name))
        _one_of(target.into, asked, (*place, "inputs", name))
        for inner in filter(None, (target.answers, target.ticks)):
            _one_of(inner, asked[target.into].inputs, (*place, "inputs", name))
    for key, names in (("typed_in", rule.typed_in), ("shared", rule.shared)):
        for name in names:
            _one_of(name, asked, (*place, key))
    for name in rule.read_from:
        _one_of(name, getattr(entry.question, "writes", {}), (*place, "read_from"))
    for name, shared in rule.shared.items():
        entry.condition(shared.when, (*place, "shared", name, "when"))
    entry.phrase(rule.language, (*place, "language"))
    for name, distinction in rule.told_apart.items():
        entry.phrase(distinction.by, (*place, "told_apart", name, "by"))
        for inner in filter(None, (distinction.ticks, distinction.into)):
            _one_of(inner, asked, (*place, "told_apart", name))
    for name, brought in rule.brings.items():
        element = _path(name, entry, (*place, "brings", name))
        Context.of_item(entry.profile).inside(element).condition(brought.when, (*place, "brings", name, "when"))


def _link(rule: LinkRule, entry: Context, place: Place) -> None:
    for key in ("designator", "reciprocal", "lead", "language", "own_language"):
        entry.phrase(getattr(rule, key), (*place, key))
    if rule.tag:
        _shaped(rule.tag, _TAG, entry, (*place, "tag"))
    for name in ("title", "number") if rule.to == "record" else filter(None, [rule.held]):
        _one_of(name, entry.question.inputs, place)


def _checks(group: Context, place: Place) -> None:
    for name, check in group.question.checks.items():
        group.condition(check.when, (*place, "checks", name, "when"))
        if check.at or group.parent is None:
            _one_of(check.at or "", group.question.inputs, (*place, "checks", name, "at"))


def _field_checks(item: Context) -> None:
    conditions: dict[Place, FieldCondition | None] = {("older_rules",): item.profile.older_rules}
    for name, check in item.profile.field_checks.items():
        place = ("field_checks", name)
        conditions |= {(*place, "when"): check.when, (*place, "fix", "when"): check.fix.when if check.fix else None}
        if check.fix and check.fix.source:
            item.resolve(Reference((), check.fix.source.filters), (*place, "fix", "copy"))
        vocabulary, _, attribute = check.among.partition(".")
        if vocabulary:
            item.vocabulary(vocabulary, (*place, "among"))
            _one_of(attribute or "key", sorted(item.profile.vocabulary(vocabulary).attributes), (*place, "among"))
    for where, condition in conditions.items():
        for selector in condition.selectors() if condition else ():
            item.resolve(Reference((), selector.filters), where)


def _shown_by_siblings(condition: Condition, group: Context, place: Place) -> None:
    """The browser shows and hides inputs by itself, from the inputs beside them."""
    for clause in condition.clauses():
        names = clause.subject.names
        if len(names) > 1 or clause.subject.filters or clause.test not in ("given", "is"):
            raise Fault(place, Message("an input may depend only on whether one beside it is given, or on its choice"))
        _one_of(names[0], group.question.inputs, place)


def _default(question: Question, profile: Profile, place: Place) -> None:
    if question.default is None:
        unanswerable = question.show in ("never", "fixed") and question.proposal is None
        needs_answer = (
            not question.inputs
            or question.repeat
            or any(asked.required and asked.default is None for asked in question.inputs.values())
        )
        if question.required and unanswerable and needs_answer:
            raise Fault((*place, "show"), Message("a required element cannot be hidden unless it has a default"))
        return
    try:
        check_shape(question, question.default, "default")
    except Problem as problem:
        raise Fault((*place, "default"), problem.message) from None
    _valid_answer(question, question.default, profile, (*place, "default"))


def _valid_answer(question: Question, answer: Any, profile: Profile, place: Place) -> None:
    if isinstance(answer, list):
        for item in answer:
            _valid_answer(question, item, profile, place)
    elif isinstance(answer, dict):
        for name, inner in answer.items():
            _valid_answer(question.inputs[name], inner, profile, place)
    elif question.type != "flag" and read_answer(profile, question, answer, Origin()) is None:
        _invalid(answer, place)


def _settings(element: Element, inner: Context, place: Place) -> None:
    kind = KINDS[element.kind]
    for name in kind.needs:
        if name not in element.inputs:
            raise Fault((*place, "inputs", name), Message("this key is required"))
    for name, value in element.settings.items():
        here = (*place, "settings", name)
        _one_of(name, kind.settings, here)
        match kind.settings[name]:
            case "vocabulary":
                inner.vocabulary(value, here)
            case "phrase":
                Context.of_item(inner.profile).phrase(_parsed(Phrase.parse, value, here), here)
            case "references":
                for reference in value.split():
                    credit = Context.of_item(inner.profile).each(_parsed(Reference.parse, reference, here), here)
                    credit.phrase(CREDITED, here)
            case "condition":
                inner.condition(_parsed(Condition.parse, value, here), here)
            case "number":
                _shaped(Phrase(((value,),)), r"\d+", inner, here)
            case options:
                _one_of(value, options, here)


def _field(pattern: FieldPattern, entry: Context, place: Place) -> None:
    inner = entry.each(pattern.each, (*place, "each"))
    inner.condition(pattern.when, (*place, "when"))
    inner.phrase(pattern.gather, (*place, "gather"))
    if pattern.gather or pattern.alike:
        inner = inner.binding(GATHERED, inner)
    inner.phrase(pattern.filing_language, (*place, "filing_language"))
    inner.condition(pattern.stop_when, (*place, "stop_when"))
    _shaped(pattern.tag, _TAG, inner, (*place, "tag"))
    _shaped(pattern.ind1, _INDICATOR, inner, (*place, "ind1"))
    _shaped(pattern.ind2, _INDICATOR, inner, (*place, "ind2"))
    _parts(pattern.parts, inner, place)


def _parts(parts: dict[str, Part], outer: Context, place: Place) -> None:
    for name, part in parts.items():
        here = (*place, "parts", name)
        inner = outer.each(part.each, (*here, "each"))
        inner.phrase(part.text, (*here, "text"))
        inner.condition(part.when, (*here, "when"))
        inner.condition(part.bracketed, (*here, "bracketed"))
        if part.code:
            _shaped(part.code, _CODE, inner, (*here, "code"))
        _parts(part.parts, inner, here)


def _control(control: ControlPattern, outer: Context, place: Place) -> None:
    item = outer.each(control.each, (*place, "each"))
    item.condition(control.when, (*place, "when"))
    if control.tag == LEADER and len(control.start) != LEADER_LENGTH:
        _invalid(control.start, (*place, "start"))
    done = 0
    for where, position in sorted(control.positions.items()):
        here = (*place, "positions", where)
        if not done <= span(where).start < span(where).stop <= len(control.start):
            raise Fault(here, Message("these positions overlap others or lie beyond the end of the field"))
        done = span(where).stop
        item.phrase(position.text, (*here, "text"))
        if position.choices:
            item.vocabulary(position.choices, (*here, "choices"))


def _shaped(phrase: Phrase, shape: str, context: Context, place: Place) -> None:
    context.phrase(phrase, place)
    if phrase.constant is not None and not re.fullmatch(shape, phrase.constant):
        _invalid(phrase.constant, place)


def _parsed(parse: Callable[[str], Any], text: str, place: Place) -> Any:
    try:
        return parse(text)
    except ValueError as error:
        raise Fault(place, error.args[0]) from None


def _one_of(name: str, known: Any, place: Place) -> None:
    if name not in known:
        raise Fault(place, unknown_name(name, known))


def _invalid(value: object, place: Place) -> NoReturn:
    raise Fault(place, Message("“%(value)s” is not a valid value here", value=value))

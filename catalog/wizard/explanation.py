"""“Why?”: where each derived part of a field came from, and what may be put in its place."""

from dataclasses import dataclass

from django.utils.translation import gettext as _

from catalog.site.language import say
from catalog.wizard.findings import place_name
from profiles.document.patterns import BLANK, MAIN_ENTRY, NONFILING
from profiles.document.schema import Profile
from profiles.engine.overrides import may_decline
from profiles.engine.trace import Traced, TracedField, TracedIndicator, TracedPosition, TracedSubfield, filed_under
from profiles.values.value import Origin
from profiles.values.words import MAX_NONFILING


@dataclass(frozen=True)
class Because:
    reasons: list[str]
    sections: list[str]
    #: The path and the name of each input.
    inputs: list[tuple[str, str]]


@dataclass(frozen=True)
class ExplainedPart:
    traced: Traced
    place: str
    label: str
    meaning: str
    because: Because
    #: The values that may replace it, each with its meaning; none if any text may.
    choices: list[tuple[str, str]]
    several: bool = False

    @property
    def is_coded(self) -> bool:
        return not isinstance(self.traced, TracedSubfield)

    @property
    def chosen(self) -> list[str]:
        return list(self.traced.text) if self.several else [self.traced.text.strip() or BLANK]


class Explanation:
    def __init__(self, profile: Profile, field: TracedField) -> None:
        self.profile = profile
        self.field = field
        self.because = self._because(field.origin)
        self.is_kept = field.key.startswith("kept.")
        self.is_reciprocal = field.key.startswith("linked.")
        self.may_decline = may_decline(field) and not (self.is_kept or self.is_reciprocal)
        self.parts = [
            self._part(part) for part in field.parts if part.key and (part.derived or part.override is not None)
        ]

    def _part(self, part: Traced) -> ExplainedPart:
        if isinstance(part, TracedPosition):
            return self._position(part)
        if isinstance(part, TracedIndicator):
            return self._indicator(part)
        assert isinstance(part, TracedSubfield)
        return ExplainedPart(part, f"${part.code}", "", "", self._because(part.origin), [])

    def _position(self, part: TracedPosition) -> ExplainedPart:
        pattern = part.pattern
        assert pattern is not None
        terms = self.profile.vocabulary(pattern.choices).terms.values() if pattern.choices else []
        choices = {term.code.strip() or BLANK: say(term.label) for term in terms}
        if choices and not pattern.several and not part.proposed.strip():
            choices = {BLANK: _("None")} | choices
        codes = part.text if pattern.several else [part.text.strip() or BLANK]
        meaning = ", ".join(choices[code] for code in codes if code in choices)
        because = self._because(part.origin)
        return ExplainedPart(
            part, part.name, say(pattern.label), meaning, because, list(choices.items()), pattern.several
        )

    def _indicator(self, part: TracedIndicator) -> ExplainedPart:
        place = _("1st indicator") if part.key.endswith("1") else _("2nd indicator")
        because = self._because(Origin(part.origin.paths) if part.rule else part.origin)
        label, choices = "", {code: code for code in BLANK + "0123456789"}
        if part.rule == NONFILING:
            label, title = _("Characters skipped in filing"), filed_under(self.field.subfields).text
            choices = {
                str(skipped): _("Files under “%(title)s”") % {"title": title[skipped:][:40]}
                for skipped in range(min(MAX_NONFILING + 1, len(title)))
                if skipped == 0
                or str(skipped) in (part.text, part.proposed)
                or (title[skipped].isalnum() and not title[skipped - 1].isalnum())
            }
            because.reasons.append(
                _("An initial article, in the title's language, is skipped. One that begins a name should not be.")
            )
        elif part.rule == MAIN_ENTRY:
            label = _("Title added entry")
            choices = {"0": _("The title heads the record"), "1": _("A name or uniform title heads the record")}
        meaning = choices.get(part.text, "") if part.rule else ""
        return ExplainedPart(part, place, label, meaning, because, list(choices.items()))

    def _because(self, origin: Origin) -> Because:
        inputs = {place_name(self.profile, path): path for path in reversed(origin.paths) if path}
        return Because(
            reasons=list(dict.fromkeys(say(reason.why) for reason in origin.reasons if reason.why)),
            sections=list(dict.fromkeys(reason.section for reason in origin.reasons if reason.section)),
            inputs=[(path, name) for name, path in reversed(inputs.items())],
        )

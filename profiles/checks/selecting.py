"""What the selectors and conditions of a check on fields give for one record."""

from collections.abc import Iterator
from functools import cached_property

from pymarc import Field, Record

from profiles.answers.document import AnswersDocument
from profiles.document.display import tag_matches
from profiles.document.field_checks import FieldClause, FieldCondition, Selector
from profiles.document.patterns import BLANK, span
from profiles.document.schema import Profile
from profiles.elements import item_scope
from profiles.marc21.leader import LEADER
from profiles.marc21.text import fold
from profiles.values.filters import FILTERS
from profiles.values.numbers import exceeds
from profiles.values.scope import Scope
from profiles.values.value import Value

MARKS = " .,:;/=+"


def bare(text: str) -> str:
    """Without the ISBD mark that follows it."""
    return text.rstrip(MARKS).lstrip()


class Selection:
    def __init__(self, profile: Profile, record: Record) -> None:
        self.profile, self.record = profile, record
        self._said: dict[tuple[Selector, bool], list[str]] = {}
        self._by_tag: dict[str, list[tuple[int, Field]]] = {}
        for at, field in enumerate(record.fields):
            self._by_tag.setdefault(field.tag, []).append((at, field))

    def fields(self, selector: Selector) -> list[tuple[int, Field]]:
        """Each with its index in the record."""
        tags = (
            [tag for tag in self._by_tag if tag_matches(selector.tag, tag)] if "X" in selector.tag else [selector.tag]
        )
        found = (pair for tag in tags for pair in self._by_tag.get(tag, ()))
        return [(at, field) for at, field in found if not selector.ind2 or field.indicator2 == selector.ind2]

    def holds(self, condition: FieldCondition | None, field: Field | None = None) -> bool:
        return condition is None or any(
            all(self._passes(clause, field) for clause in clauses) for clauses in condition.alternatives
        )

    def texts(self, selector: Selector, field: Field | None, marks: bool = False) -> list[str]:
        if not selector.tag:
            return self._texts(selector, field, marks)
        # It says the same beside every field.
        if (selector, marks) not in self._said:
            self._said[selector, marks] = self._texts(selector, None, marks)
        return self._said[selector, marks]

    def _texts(self, selector: Selector, field: Field | None, marks: bool) -> list[str]:
        texts = [(text, shorn) for text in self._read(selector, field) if (shorn := bare(text))]
        if not selector.filters:
            return [text if marks else shorn for text, shorn in texts]
        values = [Value(shorn) for _, shorn in texts]
        for name, argument in selector.filters:
            values = FILTERS[name].apply(values, argument, self._scope)
        return [value.key for value in values]

    @cached_property
    def _scope(self) -> Scope:
        """Filters find the profile's vocabularies and grammar through one."""
        return item_scope(self.profile, AnswersDocument(template=""))

    def _read(self, selector: Selector, own: Field | None) -> Iterator[str]:
        if selector.tag == LEADER:
            fields = [Field("000", data=str(self.record.leader))]
        else:
            fields = [field for _at, field in self.fields(selector)] if selector.tag else [own] if own else []
        for field in fields:
            if selector.positions:
                yield (field.data or "")[span(selector.positions)].replace(" ", BLANK)
            elif selector.codes:
                yield from field.get_subfields(*selector.codes)
            else:
                yield field.value()

    def _passes(self, clause: FieldClause, field: Field | None) -> bool:
        subject = self.texts(clause.subject, field, marks=clause.test == "contains")
        if not subject or clause.test == "given":
            return bool(subject) != clause.negated
        others = self.texts(clause.other, field) if clause.other else list(clause.words)
        match clause.test:
            case "is":
                passes = any(text.casefold() == other.casefold() for text in subject for other in others)
            case "contains":
                passes = any(fold(other) in fold(text) for text in subject for other in others)
            case "equals":
                passes = subject == others
            case _:
                passes = any(exceeds(text, other) for text in subject for other in others)
        return passes != clause.negated

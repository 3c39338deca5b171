"""What a record would become under another profile version or template."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self

import pymarc
from django.conf import settings
from django.utils import translation

from catalog.links.consulting import Consultation
from catalog.models import Record
from catalog.serializers.isbd import isbd_lines
from catalog.site.language import say
from catalog.upgrades.comparison import Compared, compared, compared_fields
from catalog.wizard.findings import place_name
from catalog.wizard.review import answer_words
from profiles.answers.document import AnswersDocument
from profiles.checks.answers import check_answers
from profiles.document.loading import Policy
from profiles.document.schema import Profile
from profiles.editor.carrying import carry
from profiles.engine.compose import compose
from profiles.engine.merge import merge

SET_ASIDE = "set_aside"


@dataclass(frozen=True)
class Stored:
    profile: Profile
    document: AnswersDocument
    marc: pymarc.Record
    record: Record | None = None

    @classmethod
    def of(cls, record: Record) -> Self:
        revision = record.current
        return cls(revision.profile, revision.answers_document(), revision.marc_record(), record)


class Move:
    def __init__(
        self, stored: Stored, policy: Policy, template_id: str, new_defaults: bool = False, keep_fields: bool = True
    ) -> None:
        self.stored, self.record = stored, stored.record
        self.profile = policy.template(template_id).profile
        self.carried = carry(stored.document, stored.profile, self.profile, template_id, new_defaults)
        self.kept = self.carried.orphans if keep_fields else []

    @classmethod
    def upgrading(cls, record: Record, policy: Policy) -> Self:
        return cls(Stored.of(record), policy, record.current.template.id)

    @cached_property
    def document(self) -> AnswersDocument:
        """What has no place stays in the document, in words that outlast the profile that asked it."""
        document = self.carried.document
        aside = [
            {"path": path, "answer": answer}
            for path, answer in (self.carried.left | self.carried.left_overrides).items()
        ]
        for language, _name in settings.LANGUAGES if aside else ():
            with translation.override(language):
                for entry, words in zip(aside, self.left, strict=True):
                    entry[language] = words
        update: dict[str, Any] = {"kept": [*document.kept, *self.kept]}
        if aside:
            update[SET_ASIDE] = [*getattr(document, SET_ASIDE, []), *aside]
        document = document.model_copy(update=update, deep=True)
        if self.record:
            # As storing it will.
            Consultation(self.profile, document, self.record).follow_relations()
        return document

    @property
    def left(self) -> list[str]:
        old = self.stored.profile
        words = [
            f"{place_name(old, path)}: {' · '.join(answer_words(old, old.questions_along(path)[-1], answer))}"
            for path, answer in self.carried.left.items()
        ]
        return words + [f"{translation.gettext('By hand')}: {text}" for text in self.carried.left_overrides.values()]

    @cached_property
    def errors(self) -> list[str]:
        findings = check_answers(self.profile, self.document)
        return [f"{place_name(self.profile, f.path)}: {say(f.message)}" for f in findings if f.severity == "error"]

    @property
    def is_clean(self) -> bool:
        """The record would be valid, and would say all that it says now."""
        return not (self.errors or self.carried.unpreserved or self.carried.left_overrides)

    @cached_property
    def marc(self) -> pymarc.Record:
        is_as_proposed = self.document == self.carried.document and not self.document.overrides
        after = self.carried.proposed if is_as_proposed else compose(self.profile, self.document)
        return merge(self.stored.marc, self.carried.before.record(), after.record())

    @cached_property
    def fields(self) -> list[Compared]:
        return compared_fields(self.stored.marc, self.marc)

    @cached_property
    def card(self) -> list[Compared]:
        before, after = (
            isbd_lines(self.stored.marc, self.stored.profile.display),
            isbd_lines(self.marc, self.profile.display),
        )
        return list(compared(before, after, lambda line: f"{line.style} {line}"))

    @property
    def changed_fields(self) -> list[Compared]:
        return [row for row in self.fields if row.state]

    @property
    def changed_card(self) -> list[Compared]:
        return [row for row in self.card if row.state]

    @property
    def shows_a_change(self) -> bool:
        return bool(self.changed_fields or self.changed_card or self.left or self.errors)

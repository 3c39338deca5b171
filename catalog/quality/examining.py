"""Every finding on a record, with those that need the catalogue."""

from functools import cached_property

import pymarc

from catalog.models import Library, Record
from catalog.quality.holdings import Holdings
from catalog.wizard.reading import template_to_read
from profiles.answers.document import AnswersDocument, LibraryFacts
from profiles.checks.fields import check_holdings
from profiles.checks.finding import RecordFinding
from profiles.checks.record import check_record
from profiles.document.schema import Template
from profiles.engine.suggesting import suggest_template
from profiles.marc21.authority import is_authority
from profiles.messages import Message, Problem
from profiles.store import current_version, templates_of

#: What records are checked against, besides the id of a profile: the format alone, or each its own policy.
FORMAT_ALONE, OWN_POLICY = ".format", ".own"


class Examiner:
    """It looks the profile up once, so one serves for many records."""

    def __init__(self, against: str = OWN_POLICY) -> None:
        self.against = against

    def findings(self, marc: pymarc.Record, record: Record | None = None) -> list[RecordFinding]:
        """`record` is the stored one that `marc` is of, if there is one."""
        if self.against == FORMAT_ALONE or is_authority(marc):
            return check_record(marc)
        try:
            template, document = self._reading(marc, record)
            found = check_record(marc, template, document, self._library)
        except Problem as problem:
            message = Message("It could not be checked against its policy: %(cause)s", cause=problem.message)
            return [*check_record(marc), RecordFinding("unchecked", "warning", "", message)]
        return found + check_holdings(template.profile, marc, Holdings(template.profile, marc, record))

    def _reading(self, marc: pymarc.Record, record: Record | None) -> tuple[Template, AnswersDocument | None]:
        """A record's own policy is the one that the wizard would open it under."""
        if record and not record.is_unread and self.against in (OWN_POLICY, record.current.profile_version.profile):
            return record.current.template, record.current.answers_document()
        if record and self.against == OWN_POLICY:
            version, template_id = template_to_read(record.current, marc)
            return version.policy.template(template_id), None
        return suggest_template(self._templates, marc), None

    @cached_property
    def _templates(self) -> list[Template]:
        version = current_version(self.against)
        return [version.policy.template(template_id) for template_id in templates_of(version)]

    @cached_property
    def _library(self) -> LibraryFacts:
        return Library.objects.get().facts

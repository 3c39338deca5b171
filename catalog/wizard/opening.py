"""Drafts and MARC: beginning from a copy, and taking the record as an expert typed it."""

from copy import deepcopy

import pymarc

from catalog.accounts.library import version_in_use
from catalog.models import Draft, User
from catalog.records.change import edited
from catalog.records.revisions import note_former_number
from catalog.records.summary import title_of
from catalog.wizard import drafts
from catalog.wizard.page import compositions, consult
from catalog.wizard.reading import read, suggested_template
from profiles.answers.document import AnswersDocument
from profiles.engine.fitting import OWN_TAGS
from profiles.engine.merge import NEW, STATUS


def draft_from_copy(owner: User, marc: pymarc.Record, template: str | None = None) -> Draft:
    """A draft of a new record, with someone else's read into its answers. Its number there goes to 035."""
    marc = _as_copy(marc)
    template = template or suggested_template(marc)
    version = version_in_use(template)
    return drafts.create(owner, version, read(version, AnswersDocument(template=template), marc, None))


def marc_of(draft: Draft) -> pymarc.Record:
    """The record as it would be if the draft were finished now. Of a pack with a record for each work, the first."""
    document = draft.answers_document()
    consult(draft, document)
    after = compositions(draft, document)[0].record()
    return edited(draft.base, after, document.received is not None) if draft.base else after


def take_marc(draft: Draft, marc: pymarc.Record) -> None:
    """Change and save the draft so that it gives this record, keeping the answers that still hold."""
    document = read(draft.profile_version, draft.answers_document(), marc, draft.record)
    drafts.store(draft, document, title_of(marc), "")


def _as_copy(marc: pymarc.Record) -> pymarc.Record:
    marc = deepcopy(marc)
    note_former_number(marc)
    marc.remove_fields(*OWN_TAGS)
    marc.leader = pymarc.Leader(f"{str(marc.leader)[:STATUS]}{NEW}{str(marc.leader)[STATUS + 1 :]}")
    return marc

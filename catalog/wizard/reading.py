"""Reading a record into answers, in the light of what the catalogue holds."""

import pymarc

from catalog.accounts.library import templates_in_use, version_in_use
from catalog.links.consulting import Consultation
from catalog.models import Library, Record, Revision
from profiles.answers.document import AnswersDocument
from profiles.engine.decompose import read_answers
from profiles.engine.fitting import fitted
from profiles.engine.suggesting import suggest_template
from profiles.models import ProfileVersion
from profiles.store import current_templates


def read(
    version: ProfileVersion, start: AnswersDocument, marc: pymarc.Record, record: Record | None
) -> AnswersDocument:
    """What the catalogue adds to the answers is there from the start, so that opening them changes nothing."""
    profile = version.policy.template(start.template).profile
    start = start.model_copy(update={"known": None}, deep=True)
    document = read_answers(profile, marc, start, Library.objects.get().facts)
    consultation = Consultation(profile, document, record)
    consultation.tell_works_apart()
    consultation.follow_relations()
    return fitted(profile, document, marc)


def suggested_template(marc: pymarc.Record, first: str = "") -> str:
    """Among those that the library catalogues with. `first` wins a tie."""
    versions = templates_in_use() or dict(current_templates())
    templates = [versions[name].policy.template(name) for name in sorted(versions, key=lambda name: name != first)]
    return suggest_template(templates, marc).id


def answers_of(record: Record) -> tuple[ProfileVersion, AnswersDocument]:
    revision = record.current
    document = revision.answers_document()
    if not record.is_unread:
        return revision.profile_version, document
    marc = revision.marc_record()
    version, template = template_to_read(revision, marc)
    return version, read(version, AnswersDocument(template=template, linked=document.linked), marc, record)


def template_to_read(revision: Revision, marc: pymarc.Record) -> tuple[ProfileVersion, str]:
    """For an imported record that has no answers yet."""
    template = revision.document["template"]
    template = template if revision.document.get("template_chosen") else suggested_template(marc, template)
    return version_in_use(template, revision.profile_version.profile), template

"""Beginning, saving and finishing drafts."""

from django.db import transaction
from django.utils import timezone

from catalog.accounts.library import version_in_use
from catalog.models import Draft, Library, Record, Revision, User
from catalog.records import storing
from catalog.records.summary import title_of
from catalog.wizard.page import compositions, consult
from profiles.answers.document import AnswersDocument, Entry, check_shape
from profiles.answers.editing import Editor
from profiles.engine.compose import compose
from profiles.messages import Problem
from profiles.models import ProfileVersion


def new_draft(owner: User, version: ProfileVersion, template_id: str, answers: Entry) -> Draft:
    return create(owner, version, fresh_document(template_id, answers))


@transaction.atomic
def draft_for_editing(record: Record, owner: User) -> Draft:
    """The owner's open draft of this record, or else a new one on the record's own profile version."""
    revision = record.current
    open_draft = owner.drafts.filter(base__record=record).first()
    return open_draft or create(owner, revision.profile_version, revision.answers_document(), revision)


def draft_derived_from(record: Record, owner: User) -> Draft:
    """A new record like this one, without what identifies the other item or its record."""
    revision = record.current
    source = revision.answers_document()
    editor = Editor(revision.profile, source)
    for name, element in revision.profile.elements.items():
        if not element.copied:
            editor.remove(name)
    document = fresh_document(source.template, source.answers)
    document.overrides = {key: value for key, value in source.overrides.items() if "/" not in key}
    document.kept = [line for line in source.kept if line[1:4] >= "040"]
    try:
        version = version_in_use(source.template, revision.profile_version.profile)
        check_shape(version.policy.template(source.template).profile.item, document.answers)
    except Problem:
        version = revision.profile_version
    return create(owner, version, document)


def store(draft: Draft, document: AnswersDocument, title: str, page: str) -> None:
    """A save that changes nothing does not put other pages out of date."""
    if document.as_json() != draft.document:
        draft.document, draft.title = document.as_json(), title
        draft.version += 1
        draft.saved_by_page = page
    draft.save()


def is_out_of_date(draft: Draft, version: str, page: str) -> bool:
    """A page whose last reply was lost is not out of date: the newer version is its own."""
    return version != str(draft.version) and page != draft.saved_by_page


def base_has_changed(draft: Draft) -> bool:
    return draft.base is not None and draft.base.record.revision != draft.base


@transaction.atomic
def finish(draft: Draft) -> list[Record]:
    document = draft.answers_document()
    document.known = None
    Editor(draft.profile, document).tidy()
    informed = document.model_copy(deep=True)
    consult(draft, informed)
    in_use = {key for composition in compositions(draft, informed) for key in composition.keys}
    document.overrides = {key: value for key, value in document.overrides.items() if key in in_use}
    records = storing.store_records(draft.profile_version, document, draft.owner, draft.record)
    draft.delete()
    return records


def fresh_document(template_id: str, answers: Entry) -> AnswersDocument:
    library = Library.objects.get().facts
    return AnswersDocument(template=template_id, answers=answers, library=library, entered=timezone.localdate())


def create(owner: User, version: ProfileVersion, document: AnswersDocument, base: Revision | None = None) -> Draft:
    profile = version.policy.template(document.template).profile
    return Draft.objects.create(
        owner=owner,
        profile_version=version,
        document=document.as_json(),
        base=base,
        title=title_of(compose(profile, document).record()),
        step=next(iter(profile.steps)),
        steps_left=list(profile.steps) if base else [],
    )

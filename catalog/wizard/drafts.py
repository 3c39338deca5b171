"""Beginning, saving and finishing drafts."""

from django.db import transaction
from django.utils import timezone

from catalog.accounts.library import version_in_use
from catalog.exchange import copies
from catalog.models import Draft, Library, Record, Revision, User
from catalog.quality.accepting import carry_acceptances
from catalog.quality.drafts import note_errors_come_with
from catalog.records import storing
from catalog.records.summary import title_of
from catalog.wizard.page import compositions, consult
from catalog.wizard.reading import answers_of
from profiles.answers.document import AnswersDocument, Entry, check_shape
from profiles.answers.editing import Editor
from profiles.engine.compose import compose
from profiles.engine.fitting import OWN_TAGS
from profiles.engine.merge import replaced
from profiles.engine.trace import Composition
from profiles.messages import Problem
from profiles.models import ProfileVersion

# Before these come numbers of the item or its record, and from these on holdings, other scripts and local fields.
_DESCRIPTION_FROM, _DESCRIPTION_UNTIL = "040", "850"


def new_draft(owner: User, version: ProfileVersion, template_id: str, answers: Entry) -> Draft:
    return create(owner, version, fresh_document(template_id, answers))


def draft_for_editing(record: Record, owner: User) -> Draft:
    """The owner's open draft of this record, or else a new one on the record's own profile version."""
    if open_draft := owner.drafts.filter(base__record=record).first():
        return open_draft
    # Reading a record takes a moment, for which the database is not held.
    version, document = answers_of(record)
    with transaction.atomic():
        open_draft = owner.drafts.filter(base__record=record).first()
        return open_draft or create(owner, version, document, record.current)


def draft_derived_from(record: Record, owner: User) -> Draft:
    """A new record like this one, without what identifies the other item or its record."""
    version, source = answers_of(record)
    profile = version.policy.template(source.template).profile
    editor = Editor(profile, source)
    for name, element in profile.elements.items():
        if not element.copied:
            editor.remove(name)
    document = fresh_document(source.template, source.answers)
    document.overrides = {key: value for key, value in source.chosen_overrides().items() if "/" not in key}
    until = _DESCRIPTION_UNTIL if record.is_imported else "~"
    document.kept = [line for line in source.kept if _DESCRIPTION_FROM < line[1:4] < until]
    try:
        newest = version_in_use(source.template, version.profile)
        check_shape(newest.policy.template(source.template).profile.item, document.answers)
    except Problem:
        newest = version
    return create(owner, newest, document)


def store(draft: Draft, document: AnswersDocument, title: str, page: str) -> None:
    """A save that changes nothing does not put other pages out of date."""
    if document.as_json() != draft.document:
        draft.document, draft.title = document.as_json(), title
        draft.version += 1
        draft.saved_by_page, draft.begun_by = page, ""
    draft.save()


def is_out_of_date(draft: Draft, version: str, page: str) -> bool:
    """A page whose last reply was lost is not out of date: the newer version is its own."""
    return version != str(draft.version) and page != draft.saved_by_page


def base_has_changed(draft: Draft) -> bool:
    return draft.base is not None and draft.base.record.revision != draft.base


@transaction.atomic
def finish(draft: Draft, approved_by: User | None = None) -> list[Record]:
    earlier = draft.record.current.pk if draft.record else 0
    document = draft.answers_document()
    document.known = None
    Editor(draft.profile, document).tidy()
    informed = document.model_copy(deep=True)
    consult(draft, informed)
    in_use = {key for composition in compositions(draft, informed) for key in composition.keys}
    document.rekey(lambda key: key if key in in_use else None)
    if draft.record and _leaves_as_imported(draft.record, compositions(draft, informed)):
        records = [draft.record]
    else:
        records = storing.store_records(draft.profile_version, document, draft.owner, draft.record)
    if approved_by:
        Revision.objects.filter(record__in=records, pk__gt=earlier).update(approved_by=approved_by)
    carry_acceptances(draft, records)
    copies.store(copies.typed_in(draft), records[0])
    draft.delete()
    return records


def _leaves_as_imported(record: Record, composed: list[Composition]) -> bool:
    stored = record.current.marc_record()
    return record.is_unread and len(composed) == 1 and replaced(stored, composed[0].record(), OWN_TAGS) is stored


def fresh_document(template_id: str, answers: Entry) -> AnswersDocument:
    library = Library.objects.get().facts
    return AnswersDocument(template=template_id, answers=answers, library=library, entered=timezone.localdate())


def create(owner: User, version: ProfileVersion, document: AnswersDocument, base: Revision | None = None) -> Draft:
    profile = version.policy.template(document.template).profile
    draft = Draft.objects.create(
        owner=owner,
        profile_version=version,
        document=document.as_json(),
        base=base,
        title=title_of(compose(profile, document).record()),
        step=next(iter(profile.steps)),
        steps_left=list(profile.steps) if base else [],
    )
    note_errors_come_with(draft)
    return draft

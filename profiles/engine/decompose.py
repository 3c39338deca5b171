"""A MARC record to answers."""

from contextlib import suppress
from datetime import date, datetime

from pymarc import Record

from profiles.answers.document import AnswersDocument, LibraryFacts
from profiles.document.schema import Profile, Template
from profiles.engine.fitting import fitted, without_linked
from profiles.engine.reading.reader import Reader
from profiles.engine.reading.second_opinions import best_reading
from profiles.engine.reading.tidying import tidied
from profiles.engine.reading.trial import Subject, Trial


def decompose(
    template: Template, record: Record, library: LibraryFacts | None = None, start: AnswersDocument | None = None
) -> AnswersDocument:
    """A document that composes to the record, but for 001, 003 and 005. `start` has the answers before an edit."""
    document = start.model_copy(deep=True) if start else AnswersDocument(template=template.id)
    document.template = template.id
    return fitted(template.profile, read_answers(template.profile, record, document, library), record)


def read_answers(
    profile: Profile, record: Record, start: AnswersDocument, library: LibraryFacts | None = None
) -> AnswersDocument:
    """`start`, with its answers changed to account for as much of the record as they can."""
    reader, record = Reader.of(profile), without_linked(profile, start, record)
    library, entered = _library(record, start.library or library), _entered(record) or start.entered
    blank = AnswersDocument(template=start.template, library=library, entered=entered)
    document, answers = start.model_copy(update={"library": library, "entered": entered}), start.informed().answers
    with reader.lock:
        trial = best_reading(Trial.of(Subject(reader, record, blank), answers))
        if library and not start.library:
            national = blank.model_copy(update={"library": LibraryFacts(agency=library.agency, national=True)})
            if Trial.of(Subject(reader, record, national), trial.answers).cost < trial.cost:
                document.library = national.library
        return document if trial.answers == answers else tidied(trial, document)


def _library(record: Record, own: LibraryFacts | None) -> LibraryFacts | None:
    """The one that made the record."""
    agency = next((code.strip() for field in record.get_fields("040") for code in field.get_subfields("a")), "")
    return own if not agency or (own and own.agency == agency) else LibraryFacts(agency=agency)


def _entered(record: Record) -> date | None:
    for field in record.get_fields("008"):
        with suppress(ValueError):
            return datetime.strptime((field.data or "")[:6], "%y%m%d").date()
    return None

"""Reading only the fields that compose back to the letter."""

from collections import Counter
from functools import cached_property

from pymarc import Field, Record

from profiles.answers.document import AnswersDocument, Entry, LibraryFacts
from profiles.document.schema import Profile
from profiles.engine.compose import compose
from profiles.engine.reading.reader import Reader
from profiles.engine.reading.search import search
from profiles.engine.reading.tidying import tidied
from profiles.engine.reading.trial import Subject, Trial
from profiles.marc21.mnemonic import field_to_line


class _Exact(Trial):
    @cached_property
    def lines(self) -> Counter[str]:
        document = self.subject.blank.model_copy(update={"answers": self.answers})
        written = compose(self.subject.reader.profile, document).written
        return Counter(field_to_line(field.as_field()) for field in written if field.subfields)

    @cached_property
    def cost(self) -> float:
        wanted = Counter(map(field_to_line, self.subject.record.fields))
        return (wanted - self.lines).total() + (wanted.total() + 1) * (self.lines - wanted - self.unasked).total()

    @cached_property
    def unasked(self) -> Counter[str]:
        return _Exact(self.subject, {}).lines


def read_fields(profile: Profile, record: Record, library: LibraryFacts | None = None) -> tuple[Entry, list[Field]]:
    """The answers that give some of a record's fields, and all its other fields, the control fields included.

    The answers give no field that the record lacks, except those that the profile writes when nothing is answered.
    """
    # The title's first indicator depends on there being a main entry, whether or not it is understood.
    stand_in = ["=100  00"] if any(field.tag.startswith("1") for field in record.fields) else []
    blank, reader = AnswersDocument(template="", kept=stand_in, library=library), Reader.of(profile)
    with reader.lock:
        subject = Subject(reader, record, blank)
        answers = tidied(search(_Exact.of(subject, {})), AnswersDocument(template="")).answers
    given, unread = _Exact(subject, answers).lines, []
    for field in record.fields:
        given[line := field_to_line(field)] -= 1
        if given[line] < 0:
            unread.append(field)
    return answers, unread

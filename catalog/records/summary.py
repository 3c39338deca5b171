"""The few words by which a record is known in a list."""

import re

from pymarc import Record

from catalog.serializers.isbd import field_text, with_marks
from profiles.answers.document import AnswersDocument
from profiles.document.display import Display
from profiles.document.schema import Profile
from profiles.elements import Workbook, item_scope
from profiles.marc21.leader import lacks_marks

_TRAILING_MARKS = " /:;=,"
# An ellipsis, or initials such as S.A. and EE.UU.
_OWN_STOP = re.compile(r"(\.\.|\b[^\W\d]{1,2}\.[^\W\d]{1,2})\.$")

_CARRIERS = (("347", "b"), ("346", "a"), ("338", "a"))
_TEXT, _MEDIUM = "a", "h"


def title_of(record: Record, codes: str = "anpb") -> str:
    return _words(record, ["245"], codes)


def heading_of(record: Record) -> str:
    name = _words(record, ["100", "110", "111"], "ab").removesuffix(" (")
    return f"{name}." if re.search(r", (.* )?[^\W\d]$", name) and name[-1].isupper() else name


def title_and_imprint(record: Record, display: Display) -> tuple[str, str]:
    """Punctuated as on its card."""
    if lacks_marks(record):
        few = Record(fields=record.get_fields("245", "260", "264"))
        few.leader = record.leader
        record = with_marks(few, display)
    return title_of(record), imprint_of(record, display)


def imprint_of(record: Record, display: Display) -> str:
    fields = record.get_fields("260", "264")
    return _trimmed(field_text(fields[0], display)) if fields else ""


def citation_of(
    record: Record, profile: Profile, document: AnswersDocument, workbook: Workbook | None = None
) -> tuple[str, str]:
    """The title and the format by which a link names a record. With no answers, its fields must say."""
    return cited(record, said_by(profile, document, workbook), bool(document.answers))


def said_by(profile: Profile, document: AnswersDocument, workbook: Workbook | None = None) -> tuple[str, str]:
    """The title and the format that the answers give."""
    item = item_scope(profile, document, workbook)
    title, carrier = (
        next((value.text for value in item.say(phrase)), "") if phrase and (document.answers or phrase.constant) else ""
        for phrase in (profile.citation.title, profile.citation.format)
    )
    return title, carrier


def cited(record: Record, said: tuple[str, str], has_answers: bool) -> tuple[str, str]:
    title, carrier = said
    if not has_answers:
        stated = filter(None, (_words(record, [tag], code) for tag, code in _CARRIERS))
        carrier = (str(record.leader)[6] == _TEXT and carrier) or next(stated, "")
    return title or title_of(record, "anp"), carrier


def _words(record: Record, tags: list[str], codes: str) -> str:
    if not (fields := record.get_fields(*tags)):
        return ""
    # A medium is left out, but not the mark that follows it.
    texts = [
        text if code in codes else text.rpartition("]")[2].strip()
        for code, text in fields[0].subfields
        if code in codes or (code == _MEDIUM and "]" in text)
    ]
    return _trimmed(" ".join(filter(None, texts)))


def _trimmed(text: str) -> str:
    text = text.rstrip(_TRAILING_MARKS)
    return text if _OWN_STOP.search(text, len(text) - len("EE.UU.")) else text.rstrip(f"{_TRAILING_MARKS}.")

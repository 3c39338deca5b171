"""The headings of a bibliographic record: which it uses, which works it embodies, and correcting them."""

from collections.abc import Iterator
from typing import NamedTuple

from pymarc import Field, Indicators, Leader, Record

from profiles.marc21.headings import Heading, heading_field, read_heading, rewritten
from profiles.marc21.leader import is_unpunctuated
from profiles.marc21.mnemonic import field_to_line

_NAMES = ("100", "110", "111")
_SERIES = ("440", "800", "810", "811", "830")
_ADDED = ("700", "710", "711", "730")
_SUBJECTS = ("600", "610", "611", "630", "650", "651", "655")
_CONTROLLED = (*_NAMES, "130", "240", *_SUBJECTS, *_ADDED, *_SERIES)
_ANALYTIC = "2"


class AccessPoint(NamedTuple):
    field: Field
    heading: Heading

    @property
    def is_embodied(self) -> bool:
        """Whether the item is or contains this work, rather than being related to it."""
        tag = self.field.tag
        return self.heading.is_work and (tag[0] in "12" or (tag in _ADDED and self.field.indicator2 == _ANALYTIC))

    @property
    def is_related(self) -> bool:
        return self.heading.is_work and self.field.tag in _ADDED and not self.is_embodied

    @property
    def language(self) -> str:
        """Of the expression; none for the original."""
        return (self.field.get("l") or "").strip(" .,")


def access_points(record: Record) -> Iterator[AccessPoint]:
    for field in record.get_fields(*_CONTROLLED):
        if heading := read_heading(field):
            yield AccessPoint(field, _under_main_entry(record, heading) if field.tag == "240" else heading)


def implied_work(record: Record) -> Heading | None:
    """With no uniform title, the main entry and the title proper name the work."""
    title = None if record.get_fields("130", "240") else _first(record, "245")
    return title and _under_main_entry(record, title)


def main_work(record: Record) -> Heading | None:
    uniform = (point.heading for point in access_points(record) if point.field.tag in ("130", "240"))
    return implied_work(record) or next(uniform, None)


def corrected(record: Record, old: Heading, new: Heading) -> Record:
    """A copy with `new` in every field that had `old`."""
    bare = is_unpunctuated(record)
    own_work = old.creator is not None and getattr(_first(record, *_NAMES), "key", "") == old.creator.key
    lines = {field_to_line(field) for field in record.fields}
    fields = []
    for field in record.fields:
        changed = field
        if field.tag == "240":
            changed = rewritten(field, old.title, new.title, bare=bare) if own_work else field
        elif field.tag in _CONTROLLED:
            changed = rewritten(field, old, new, bare=bare)
        # After a merge, the record may already have had the heading that stays.
        if (line := field_to_line(changed)) == field_to_line(field) or line not in lines:
            fields.append(changed)
    copy = Record(fields=fields)
    copy.leader = Leader(str(record.leader))
    if old.is_work and old.key != new.key and (implied := implied_work(copy)) and implied.extends(old):
        _add_uniform_title(copy, implied.rebased(old, new))
    return copy


def _add_uniform_title(record: Record, work: Heading) -> None:
    """The title proper is transcribed, so a work that is no longer called so needs a field of its own."""
    field = heading_field("1", work.title, work.title.punctuated())
    if work.creator:
        field = Field("240", Indicators("1", str(work.nonfiling)), field.subfields)
    at, title = next((at, held) for at, held in enumerate(record.fields) if held.tag == "245")
    record.fields[at : at + 1] = [field, Field("245", Indicators("1", title.indicator2), title.subfields)]


def _first(record: Record, *tags: str) -> Heading | None:
    return next(filter(None, map(read_heading, record.get_fields(*tags))), None)


def _under_main_entry(record: Record, title: Heading) -> Heading:
    name = _first(record, *_NAMES)
    return name.entitled(title) if name and not name.is_work else title

"""MARC 21 authority records: making one for a heading, reading it, and changing its heading."""

from collections.abc import Iterable
from datetime import date

from pymarc import Field, Indicators, Leader, Record, Subfield

from profiles.marc21.heading_parts import kind_of
from profiles.marc21.headings import Heading, heading_field, read_heading, rewritten
from profiles.marc21.text import fold
from profiles.messages import Message, Problem

#: The field and subfield of each fact that is edited in plain words.
FACTS = {"year": "046k", "until": "046l", "places": "370g", "category": "380a", "history": "678a"}
_LEADER = "00000nz  a2200000n  4500"
_DELETED = "dsx"
_ESTABLISHED = "af|"
# A subject's second indicator, as 008/11.
_THESAURI = {"0": "a", "1": "b", "2": "c", "3": "d", "5": "k", "6": "v"}
_KIND_AT, _SERIES_AT, _REFERENCES_AT = 9, 16, 29


def is_authority(record: Record) -> bool:
    return str(record.leader)[6] == "z"


def heading_of(record: Record) -> Heading:
    """Raises Problem for a record that establishes no heading."""
    heading = next(iter(_headings(record, "1")), None)
    if str(record.leader)[5] in _DELETED or _coded(record, _KIND_AT) not in _ESTABLISHED:
        raise Problem(Message("It is a deleted heading or a reference, not an established heading."))
    if heading is None:
        raise Problem(Message("It has no heading of a name, title, subject, place or genre."))
    return heading


def variants_of(record: Record) -> list[Heading]:
    return _headings(record, "4")


def is_series(record: Record) -> bool:
    return _coded(record, _SERIES_AT) == "a"


def new_authority(
    heading: Heading,
    agency: str,
    entered: date,
    source: Record | None = None,
    used_in: Field | None = None,
    series: bool = False,
) -> Record:
    """`used_in` is the field of the bibliographic record `source` that first had the heading."""
    stated = source.get_fields("040") if source else []
    rules = [subfield for field in stated for subfield in field.subfields if subfield.code in "be"]
    subject = used_in if used_in is not None and used_in.tag.startswith("6") else None
    series = series or (used_in is not None and used_in.tag[0] in "48" and heading.is_work)
    is_name = heading.group in ("name", "title")
    coded = (
        f"{entered.year % 100:02}{entered.month:02}{entered.day:02}{'n' if is_name else '|'}| a"
        + ("n" if not is_name else "z" if any(rule.code == "e" for rule in rules) else "|")
        + _THESAURI.get(subject.indicator2 if subject else "", "z")
        + ("a|" if series else "nn")
        + f"{'a' if is_name else 'b'}a{'a' if series else 'b'}n{' ' * 10}|n a"
        + ("a" if kind_of(heading) == "person" and is_name else "n")
        + f"a{' ' * 5}d"
    )
    thesaurus = [Subfield("f", code) for code in subject.get_subfields("2")[:1]] if subject else []
    cataloguing = [Subfield("a", agency), *rules, *thesaurus, Subfield("c", agency)]
    record = Record(fields=[Field("008", data=coded)])
    record.leader = Leader(_LEADER)
    if agency:
        record.fields.append(
            Field("040", Indicators(" ", " "), sorted(cataloguing, key=lambda found: found.code != "a"))
        )
    record.fields.append(heading_field("1", heading, heading.punctuated(), authority=True))
    return record


def with_heading(record: Record, old: Heading, new: Heading) -> Record:
    """A copy in which `new` replaces `old`, in the heading and in the references that begin with it."""
    fields = []
    for field in record.fields:
        if field.tag[0] in "145":
            field = rewritten(field, old, new, authority=True)
        variant = read_heading(field, authority=True) if field.tag[0] == "4" else None
        # A work's other titles are qualified as it is.
        if variant and variant.is_work and old.is_work and variant.qualifiers[1] == old.qualifiers[1] != []:
            field = rewritten(field, variant, variant.qualified(new.qualifiers[1]), authority=True)
        fields.append(field)
    return with_fields(record, fields)


def fact(record: Record, name: str) -> list[str]:
    return [text for field in record.get_fields(FACTS[name][:3]) for text in field.get_subfields(FACTS[name][3])]


def with_fact(record: Record, name: str, texts: list[str]) -> Record:
    """A copy with these in place of the fact's first value or, for places, of them all."""
    tag, code = FACTS[name][:3], FACTS[name][3]
    holders = [field for field in record.get_fields(tag) if field.get_subfields(code)][
        : None if name == "places" else 1
    ]
    if not holders:
        # Both dates share one field.
        dates = record.get_fields(tag)[:1] if tag == "046" else []
        holders = dates or [Field(tag, Indicators(" ", " "), [Subfield("2", "edtf")] if tag == "046" else [])]
    fields = [field for field in record.fields if field not in holders]
    new = [Subfield(code, text) for text in texts if text]
    for holder in holders:
        subfields, new = [*(subfield for subfield in holder.subfields if subfield.code != code), *new], []
        subfields.sort(key=lambda subfield: (subfield.code.isdecimal(), subfield.code))
        if any(subfield.code.isalpha() for subfield in subfields):
            fields.append(Field(tag, holder.indicators, subfields))
    return with_fields(record, fields)


def variant_field(heading: Heading) -> Field:
    return heading_field("4", heading, heading.punctuated(), authority=True)


def in_usual_marks(field: Field) -> Field:
    """A reference with the punctuation that every heading here has, whatever the house style that it came in."""
    variant = read_heading(field, authority=True) if field.tag.startswith("4") else None
    return variant_field(variant) if variant else field


def completed(record: Record, more: Iterable[Field]) -> Record:
    """A copy with the references that it lacked, and the other fields whose tag it lacked."""
    tags = {field.tag for field in record.fields}
    added = [field for field in more if field.tag[0] == "4" or (field.tag[0] != "1" and field.tag not in tags)]
    return with_fields(record, [*record.fields, *added])


def with_fields(record: Record, fields: Iterable[Field]) -> Record:
    """A record with this one's leader and these fields, in tag order and with no reference that adds nothing."""
    kept: list[Field] = []
    seen: set[str] = set()
    for field in sorted(fields, key=lambda field: field.tag):
        if field.tag[0] in "14" and (heading := read_heading(field, authority=True)):
            # Search ignores case and accents, so such a reference would lead nowhere new.
            if fold(heading.key) in seen and field.tag[0] == "4":
                continue
            seen.add(fold(heading.key))
        kept.append(field)
    traced = "a" if any(field.tag[0] in "45" for field in kept) else "n"
    for at, field in enumerate(kept):
        data = field.data or ""
        if field.tag == "008" and "n" in (traced, data[_REFERENCES_AT : _REFERENCES_AT + 1]):
            kept[at] = Field("008", data=data[:_REFERENCES_AT] + traced + data[_REFERENCES_AT + 1 :])
    copy = Record(fields=kept)
    copy.leader = Leader(str(record.leader))
    return copy


def _headings(record: Record, level: str) -> list[Heading]:
    found = (read_heading(field, authority=True) for field in record.fields if field.tag.startswith(level))
    return [heading for heading in found if heading]


def _coded(record: Record, position: int) -> str:
    return next((field.data or "" for field in record.get_fields("008")), "")[position : position + 1]

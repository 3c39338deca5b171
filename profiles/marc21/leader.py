"""The leader, and what it says of a record's punctuation."""

from pymarc import Record

LEADER, LEADER_LENGTH = "LDR", 24
FORM_AT, NOT_ISBD = 18, " "


def is_unpunctuated(record: Record) -> bool:
    """Its leader says so."""
    return str(record.leader)[FORM_AT] in "cn"


def lacks_marks(record: Record) -> bool:
    """Some libraries say only that a record is not ISBD. Under any other rules, its imprint would have a mark."""
    if str(record.leader)[FORM_AT] != NOT_ISBD:
        return is_unpunctuated(record)
    leading = [text.rstrip() for field in record.get_fields("260", "264") for _, text in field.subfields[:-1]]
    return bool(leading) and not any(text.endswith((",", ":", ";", ".")) for text in leading)

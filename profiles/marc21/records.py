"""Small things that are read from a whole record or done to it."""

from pymarc import Field, Record


def insert_fields(record: Record, tag: str, fields: list[Field]) -> None:
    """Before the first field with a later tag: a received record need not be in order."""
    place = next((at for at, field in enumerate(record.fields) if field.tag > tag), len(record.fields))
    record.fields[place:place] = fields


def system_number(record: Record) -> str:
    """Its 001 and 003, as an 035 would name it. Empty if it has no number."""
    number, agency = ((field.data or "").strip() if (field := record.get(tag)) else "" for tag in ("001", "003"))
    return f"({agency}){number}" if agency and number else number

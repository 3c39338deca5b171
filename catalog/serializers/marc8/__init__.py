"""MARC-8, in both directions, on pymarc's tables. Its own converter only reads, and drops what it does not know."""

from catalog.serializers.marc8 import decoder, evidence


def decode(data: bytes) -> str:
    """Decode one subfield or control field. Raises ValueError if it is not MARC-8."""
    text, is_sound = decoder.decode(data)
    if not is_sound:
        raise ValueError("not MARC-8")
    return decoder.expand_references(text)


def is_mislabelled(record: bytes) -> bool:
    """Whether a record that says it is MARC-8 is in UTF-8 or a code page."""
    return not evidence.is_marc8(record, claimed=True)

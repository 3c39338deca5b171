"""How large a record may be. The values are looked up at each use, so an installation can set them."""

from profiles.messages import Message, Problem

MAX_RECORD_BYTES = 5_000_000
MAX_FIELDS = 50_000
# Markup and indentation make a record longer in its file than its own text.
MARKUP_ALLOWANCE = 5


def too_large() -> Problem:
    return Problem(
        Message(
            "The record is over the limit of %(megabytes)s MB or %(fields)s fields.",
            megabytes=f"{MAX_RECORD_BYTES / 1_000_000:g}",
            fields=MAX_FIELDS,
        )
    )


def check_fields(count: int) -> None:
    if count > MAX_FIELDS:
        raise too_large()


def check_text(text: str) -> None:
    """`text` is all that a record says."""
    if 4 * len(text) > MAX_RECORD_BYTES and len(text.encode(errors="replace")) > MAX_RECORD_BYTES:
        raise too_large()

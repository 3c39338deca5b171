"""What a reader gives for a record, and the account of what it mended."""

from typing import NamedTuple

from pymarc import Record

from profiles.messages import Message

_MOST_CAUSES = 50


class Found(NamedTuple):
    record: Record
    encoding: str
    repairs: list[Message]


class Repairs:
    """Says each repair once, with all the fields that needed it."""

    def __init__(self) -> None:
        self._causes: dict[str, tuple[Message, dict[str, None]]] = {}

    def note(self, cause: Message, tag: str | None = None) -> None:
        _, tags = self._causes.setdefault(str(cause), (cause, {}))
        if tag is not None:
            tags[shown(tag)] = None

    def messages(self) -> list[Message]:
        messages = [_placed(cause, list(tags)) for cause, tags in self._causes.values()]
        if len(messages) > _MOST_CAUSES:
            messages[_MOST_CAUSES:] = [Message("Further repairs: %(count)s.", count=len(messages) - _MOST_CAUSES)]
        return messages


def shown(text: str, length: int = 40) -> str:
    """Enough of some text to find it by, safe to print."""
    start = "".join(letter if letter.isprintable() else " " if letter.isspace() else "?" for letter in text[:length])
    return start + "…" * (len(text) > length)


def _placed(cause: Message, tags: list[str]) -> Message:
    if len(tags) > 1:
        return Message("Fields %(tags)s: %(cause)s", tags=", ".join(tags), cause=cause)
    return Message("Field %(tag)s: %(cause)s", tag=tags[0], cause=cause) if tags else cause

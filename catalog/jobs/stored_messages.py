"""Messages as JSON, so that each reader sees them in their own language."""

from typing import Any

from profiles.marc21.text import clean
from profiles.messages import Message


def to_json(message: Message) -> dict[str, Any]:
    return {"template": message.template, "params": {name: _plain(value) for name, value in message.params.items()}}


def from_json(data: dict[str, Any]) -> Message:
    params = {name: from_json(value) if isinstance(value, dict) else value for name, value in data["params"].items()}
    return Message(data["template"], **params)


def _plain(value: object) -> object:
    if isinstance(value, Message):
        return to_json(value)
    # A message may quote bad input, and PostgreSQL stores no NUL.
    return value if isinstance(value, int) else clean(str(value))

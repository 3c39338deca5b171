"""Profile texts and messages, in the language in use."""

from django.utils.translation import get_language, gettext

from profiles.document.base import Text
from profiles.marc21.definitions import Label
from profiles.messages import Message


def say(words: Text | Label | Message | None) -> str:
    if isinstance(words, Message):
        return words.render(gettext, get_language() or "")
    return words.say(get_language() or "") if words else ""

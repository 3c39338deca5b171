"""The kinds of setting: how each is shown, and how what was typed is read."""

import re
from collections.abc import Sequence
from typing import Any

from django.utils.translation import gettext as _

from catalog.editor.naming import SPACE, visible
from catalog.editor.sheets import Setting
from catalog.site.language import say
from profiles.document.base import Text
from profiles.document.inheritance import REMOVED
from profiles.editor.changes import Keys
from profiles.editor.glossary import name_of
from profiles.marc21.text import clean
from profiles.messages import Message, Problem


def label_at(place: Keys) -> str:
    return say(name_of("keys", place[-1]))


def keyword(place: Keys, value: str, keywords: Sequence[str]) -> Setting:
    return one_of(place, value, [(word, say(name_of("values", word))) for word in dict.fromkeys([*keywords, value])])


def one_of(place: Keys, value: str, options: Sequence[tuple[str, str]]) -> Setting:
    def read(posted: list[str]) -> str:
        if posted[0] not in dict(options):
            raise Problem(Message("This is not on the list. Choose one of its options."))
        return posted[0]

    return Setting(place, label_at(place), "select", [value], read, options)


def flag(place: Keys, value: bool) -> Setting:
    setting = one_of(place, str(value).lower(), [("true", _("Yes")), ("false", _("No"))])
    setting.widget = "checkbox"
    return setting


def both_languages(place: Keys, text: Text | None, required: bool = False, widget: str = "pair") -> Setting:
    def read(posted: list[str]) -> Any:
        if words := in_both(*[*posted, ""][:2]):
            return words
        if required:
            raise Problem(Message("This is required."))
        return REMOVED

    return Setting(place, label_at(place), widget, [text.es, text.en] if text else ["", ""], read)


def in_both(es: str, en: str) -> dict[str, str]:
    """A text given in one language serves for the other too."""
    es, en = clean(es), clean(en)
    return {"es": es or en, "en": en or es} if es or en else {}


def spaced(text: str) -> str:
    """Clean text that keeps a space at either end."""
    return clean(f"|{text.replace(SPACE, ' ')}|")[1:-1]


def mark(place: Keys, value: str | None, blank: str = "") -> Setting:
    """`blank` is what emptying it stores."""
    return Setting(place, label_at(place), "mark", [visible(value)], lambda posted: spaced(posted[0]) or blank)


def characters(place: Keys, value: str) -> Setting:
    return Setting(place, label_at(place), "mark", [value], lambda posted: "".join(clean(posted[0]).split()))


def tokens(place: Keys, values: Sequence[str], shape: str, complaint: Message, joined: bool = False) -> Setting:
    """Tags or codes, with spaces or commas between. `joined` stores them as one text."""

    def read(posted: list[str]) -> Any:
        found = re.findall(r"[^\s,;$]" if joined else r"[^\s,;]+", clean(posted[0]))
        found = [text.lower() if joined else text[:3].upper() + text[3:].lower() for text in found]
        for text in found:
            if not re.fullmatch(shape, text):
                raise Problem(Message("“%(value)s”: %(cause)s", value=text, cause=complaint))
        return "".join(found) if joined else found

    return Setting(place, label_at(place), "codes" if joined else "text", [("" if joined else " ").join(values)], read)


def tags(place: Keys, values: Sequence[str]) -> Setting:
    return tokens((*place, "tags"), values, "[0-9X]{3}", Message("write a tag such as 250, or 5XX for all the notes"))


def lines(place: Keys, values: Sequence[str]) -> Setting:
    def read(posted: list[str]) -> list[str]:
        return list(dict.fromkeys(filter(None, map(clean, posted[0].splitlines()))))

    return Setting(place, label_at(place), "lines", ["\n".join(values)], read, hint=_("One on each line."))

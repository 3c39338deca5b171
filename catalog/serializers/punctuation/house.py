"""Marks that some policies print in headings, and that no other system expects to find in the data."""

import re
from itertools import pairwise

from catalog.serializers.punctuation.rules import Rules
from catalog.serializers.punctuation.text import Text

_OPEN_DATE = re.compile(r"[^-]*\d{3}[^-]*(?<=[\d?])-|.*[^\d-]-[^-]*\d{4}\??-")
_ENCLOSED_DATES = re.compile(r"\(([^()]*\d[^()]*)\)([.,]?)")


def undo_house_marks(texts: list[Text], rules: Rules) -> None:
    if rules.subdivided:
        _drop_hyphens([text for text, following in pairwise(texts) if following.code in rules.subdivided])
    in_parentheses = False
    for text, following in pairwise(texts):
        in_parentheses = in_parentheses and ")" not in text.words
        if text.words.endswith(" (") and text.cut(1):
            following.words, in_parentheses = f"({following.words}", True
        elif in_parentheses and text.has_spare_stop(rules.abbreviations) and text.cut(1):
            # Between the number, date and place of a meeting.
            text.add(" :")
        if following.code == rules.dates and (dates := _ENCLOSED_DATES.fullmatch(following.words)):
            following.words = dates[1].strip() + dates[2]
            if not text.words.endswith(","):
                text.add(",")
        if following.code == "t":
            break


def _drop_hyphens(subdivided: list[Text]) -> None:
    """The hyphen of an open date stays, unless the rest of the field shows that each subdivision is given one."""
    hyphened = [text for text in subdivided if text.words.endswith("-")]
    if all(_OPEN_DATE.fullmatch(text.words) for text in hyphened):
        return
    for text in hyphened:
        while text.cut(1) and text.words.endswith("-") and not _OPEN_DATE.fullmatch(text.words):
            pass

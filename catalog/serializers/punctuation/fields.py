"""Supplying or removing the marks of one field."""

import re
from dataclasses import dataclass
from itertools import groupby, pairwise

from pymarc import Subfield

from catalog.serializers.punctuation.house import undo_house_marks
from catalog.serializers.punctuation.rules import Rules
from catalog.serializers.punctuation.text import STOPS, Text, is_enclosed, plain

_PARALLEL = " ="
_OPENS_TITLE = ("t", "k")
#: After these characters the mark is not written.
_NEEDLESS = {".": (*STOPS, "?", "!", "-"), ",": ("-",)}
#: No abbreviation ends in one of these, so a stop after it is a mark.
_NEVER_ABBREVIATED = tuple(f"{character}." for character in "0123456789)]ºª")
_SELDOM_ABBREVIATED = re.compile(r"\w{6}\.")
_MAX_PASSES = 10


@dataclass(frozen=True)
class Punctuator:
    #: Whether marks are supplied or removed.
    supplies: bool
    #: The record is older than ISBD, so its stops and semicolons do not mean what they do there.
    before_isbd: bool
    #: The record says that it has no marks, so a stop that it does have belongs to its word.
    is_bare: bool
    has_series: bool

    def punctuate(self, subfields: list[Subfield], rules: Rules) -> list[Subfield]:
        texts = {
            at: text
            for at, (code, value) in enumerate(subfields)
            if code.isalpha() and code not in rules.coded and (text := Text(code, value)).words
        }
        if not texts:
            return subfields
        # Taking one mark away may lay another bare, as in "(1990.).".
        for _pass in range(_MAX_PASSES):
            before = [text.words for text in texts.values()]
            self._pass(list(texts.values()), rules)
            if before == [text.words for text in texts.values()]:
                break
        return [Subfield(old.code, str(texts[at])) if at in texts else old for at, old in enumerate(subfields)]

    def _pass(self, texts: list[Text], rules: Rules) -> None:
        title_at = len(texts)
        if rules.heading and len(texts) > 1:
            undo_house_marks(texts, rules)
        if rules.title:
            title_at = next((at for at, text in enumerate(texts) if text.code in _OPENS_TITLE), title_at)
        for at, (text, following) in enumerate(pairwise(texts), 1):
            self._join(text, following, rules.title if rules.title and at >= title_at else rules)
        self._end(texts[-1], rules)
        for codes, brackets in rules.enclosed.items():
            for is_run, run in groupby(texts[:title_at], lambda text: text.code in codes):  # noqa: B023
                if is_run and self.supplies:
                    _enclose(list(run), brackets, rules)
                elif is_run and not rules.heading:
                    _lay_bare(list(run), brackets)

    def _join(self, text: Text, following: Text, rules: Rules) -> None:
        key = rules.key_between(text.code, following.code)
        if key is None or (rules.heading and not self.supplies and key not in rules.loose):
            return
        marks = rules.before[key]
        # A qualifier in parentheses follows its heading with no mark.
        if rules.heading and following.words.startswith("(") and following.code in "cn" and len(key) == 1:
            return
        telling = [_PARALLEL, *rules.telling.get(key, ())] if not self.before_isbd else [_PARALLEL]
        found = following.take_opening_mark()
        while closing := text.take_closing_mark(marks[0]):
            found = found or closing
        if not found and text.has_spare_stop(rules.abbreviations):
            stop = text.words[-1]
            found = stop if ("." in (*marks, *telling) or self._is_wrong_mark(text)) and text.cut(1) else ""
        allowed = [*marks, *telling] if self.supplies else telling
        # Written as it was found, which may be in another script.
        mark = next((mark.replace(mark.strip(), found) for mark in allowed if mark.strip() == plain(found)), "")
        if self.supplies:
            mark = mark or marks[0]
            if found == mark or not (text.words.endswith(_NEEDLESS.get(mark, ())) or text.ends_quoting(mark)):
                text.add(mark)
        elif mark.startswith(" "):
            following.words = f"{plain(mark)} {following.words}"
        else:
            text.add(mark)

    def _is_wrong_mark(self, text: Text) -> bool:
        """Whether a stop stands in for another mark. In doubt it is an abbreviation that the tables lack."""
        if text.words.endswith(_NEVER_ABBREVIATED):
            return True
        return self.supplies and not self.is_bare and bool(_SELDOM_ABBREVIATED.fullmatch(text.words[-7:]))

    def _end(self, text: Text, rules: Rules) -> None:
        if not self.supplies:
            if not text.take_closing_mark() and text.has_spare_stop(rules.abbreviations):
                text.cut(1)
        elif rules.stop is not None and self._takes_stop(text, rules):
            while text.words[-1] not in rules.stop and text.take_closing_mark():
                pass
            is_ended = text.words.endswith((*STOPS, *rules.stop)) or text.ends_quoting(".", "?", "!")
            if not (is_ended or text.ends_in_address):
                text.add(".")

    def _takes_stop(self, last: Text, rules: Rules) -> bool:
        return (rules.stop_after is None or last.code in rules.stop_after) and (self.has_series or not rules.series)


def _enclose(run: list[Text], brackets: str, rules: Rules) -> None:
    """A run that has any bracket of its own is left as it is."""
    if any(bracket in text.words for text in run for bracket in brackets):
        return
    last = run[-1]
    words = last.words
    if not last.take_closing_mark() and last.has_spare_stop(rules.abbreviations):
        last.cut(1)
    last.words += brackets[1] + words[len(last.words) :]
    run[0].words = brackets[0] + run[0].words


def _lay_bare(run: list[Text], brackets: str) -> None:
    for texts in (run, *([text] for text in run)):
        first, last = texts[0], texts[-1]
        has_words = all(text.words.strip(f"{brackets} ") for text in texts)
        if has_words and is_enclosed("".join(text.words for text in texts), brackets):
            first.words = first.words[1:].lstrip()
            last.cut(1)

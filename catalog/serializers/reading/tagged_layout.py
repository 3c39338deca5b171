"""How a MARC view writes a data field: its delimiter, where its indicators stand, whether it shows the first $a."""

import re
from collections import Counter

from pymarc import Subfield

_BLANKS = "#_\\^*□-"
_INDICATOR = r"[0-9#_\\^*□\-]"
_MARKS = r"\$\$|[$|‡ǂ▼▾¦]"
#: What stands between a tag and its text.
GAP = rf"[ \t:.]*+(?:{_INDICATOR}[ \t:.]*){{0,2}}"
#: An underscore is also a blank, so it opens a subfield only after a space.
OPENING = re.compile(rf"(?P<gap>{GAP})(?:[L-] )?(?P<mark>{_MARKS}|(?<=\s)_(?=[a-z]|\d\S))(?P<code>[a-z0-9])")
_ANY_MARK = re.compile(rf"({_MARKS})[a-z]")
_TWO_INDICATORS = re.compile(r"[ \t:]*+(\d)[ \t]?(\d)[ \t]*(?::[ \t])?")
_USUAL_GAP = " 10 "
_SIGN = re.compile(_INDICATOR)
_LOOSE_GAP = re.compile(rf"[ \t:]*+(?:{_INDICATOR}{{1,2}}[ \t:]+)?")
_SPACED_GAP = re.compile(rf"[ \t:]*+(?:{_INDICATOR}[ \t:]+){{0,2}}")
_BLANK_GAP = re.compile(r"[ \t:]*+(?:[#_\\^□][ \t]?[#_\\^□][ \t:]*)?")
# With blanks run together, only the format says whether "300 1 disc" and "650 0 Cats" have an indicator, and which.
_NO_INDICATORS = re.compile(
    "01[035]|02[057]|03[0256]|04[0234]|066|25[014-8]|263|30[06]|310|321|33[4-8]|34[04-8]|38[0156]"
    "|50[0-248]|51[3-58]|525|53[03468]|54[067]|550|563|580|752|850"
)
_ONLY_SECOND = re.compile("072|222|264|440|64[78]|65[015-7]|688|86[6-8]")
_PRICE = re.compile(r"\$\d+(?:[.,]\d\d\b|\s?[A-Z]{3}\b)")
_NUMBER = re.compile(r"\$(?!6\d{3}-)\d{2,}(?![\w/-])")
_MORE_TEXT = re.compile(r"\s*\S")
_FREE_TEXT = re.compile(r"02[04]|037|24.|5..")
_WRAPPED_ADDRESS = re.compile(r"\s*(?:https?|ftp)://\S+(?:[ \t]*\n\s*\S+)+\s*$")


class Layout:
    def __init__(self, fields: list[tuple[str, str]]) -> None:
        """Each field is given as its tag and the rest of its first line."""
        openings = [match for _, rest in fields if (match := OPENING.match(rest))]
        #: Whether the first subfield has its code.
        self.explicit = 2 * len(openings) > len(fields)
        marks = [match["mark"] for match in openings] if self.explicit else []
        marks = marks or [mark for _, rest in fields for mark in _ANY_MARK.findall(rest)] or ["‡"]
        self.mark = Counter(marks).most_common(1)[0][0]
        sign = re.escape(self.mark)
        # Where each code is set off by spaces, any other such sign is text.
        coded = [match for _, rest in fields for match in re.finditer(rf"{sign}[a-z]( |$)?", rest)]
        self.spaced = 4 * sum(match[1] is not None for match in coded) > 3 * len(coded)
        before = r"(?<!\S)" if self.mark == "_" else ""
        self.delimiter = re.compile(before + sign + (r"([a-z0-9])(?=\s|$)" if self.spaced else "([a-z0-9])"))
        # The title has two indicators, so it shows where they stand.
        by_trust = sorted(fields, key=lambda field: field[0] != "245")
        pairs = (_TWO_INDICATORS.match(rest) for tag, rest in by_trust if not _NO_INDICATORS.match(tag))
        model = next(filter(None, pairs), None) or _TWO_INDICATORS.match(_USUAL_GAP)
        assert model
        self.model, self.places = model[0], (model.start(1), model.start(2))

    def opens(self, tag: str, rest: str, last_tag: str) -> bool:
        """Whether a line that starts like a tag is a field, and not the rest of one that has a number there."""
        if OPENING.match(rest) or rest.lstrip(" ")[:1] == "\t":
            return True
        if tag < "010":
            return tag != "000" and (rest[:1].isspace() or not self.places[0])
        if self._fits_model(tag, rest):
            return True
        in_order = tag[0] >= last_tag[:1] or not last_tag.isdigit()
        return rest[:1].isspace() and in_order and not (self.explicit and not self.delimiter.search(rest))

    def starts_subfield(self, line: str) -> bool:
        return bool(self.delimiter.match(line.lstrip()))

    def parse(self, tag: str, rest: str) -> tuple[str, list[Subfield]]:
        opening = OPENING.match(rest)
        if opening and opening["mark"] == self.mark and (self.explicit or not _NO_INDICATORS.match(tag)):
            gap, text = opening["gap"], rest[opening.start("mark") :]
        else:
            gap = self._gap(tag, rest)
            text = rest[len(gap) :]
        return self._indicators(tag, gap), self._subfields(tag, text)

    def _fits_model(self, tag: str, rest: str) -> bool:
        allowed = " " + _BLANKS + ("" if _NO_INDICATORS.match(tag) else "0123456789")
        return len(rest) > len(self.model) and all(
            found in allowed if place in self.places else found == expected
            for place, (found, expected) in enumerate(zip(rest, self.model, strict=False))
        )

    def _gap(self, tag: str, rest: str) -> str:
        if self._fits_model(tag, rest):
            return rest[: len(self.model)]
        apart = self.places[1] - self.places[0] > 1
        match = (_BLANK_GAP if _NO_INDICATORS.match(tag) else _SPACED_GAP if apart else _LOOSE_GAP).match(rest)
        return match[0] if match else ""

    def _indicators(self, tag: str, gap: str) -> str:
        signs = list(_SIGN.finditer(gap))
        values = "".join(" " if sign[0] in _BLANKS else sign[0] for sign in signs)
        if len(signs) != 1:
            return values.ljust(2)
        place = signs[0].start()
        if gap.count("\t") >= 3:
            is_second = gap.count("\t", 0, place) > 1
        elif place in self.places and (len(gap) == len(self.model) or not self.places[0] or place == self.places[1]):
            is_second = place == self.places[1]
        else:
            is_second = bool(_ONLY_SECOND.match(tag)) or (tag in ("050", "060", "082") and values == "4")
        return values.rjust(2) if is_second else values.ljust(2)

    def _subfields(self, tag: str, text: str) -> list[Subfield]:
        pieces, code, start = [], "", 0
        for match in self.delimiter.finditer(text):
            if not self._is_amount(tag, text, match.start(), follows_code=bool(code) and match.start() == start):
                pieces.append((code, text[start : match.start()]))
                code, start = match[1], match.end()
        pieces.append((code, text[start:]))
        return [Subfield(code or "a", _unwrapped(value)) for code, value in pieces if value.strip()]

    def _is_amount(self, tag: str, text: str, at: int, *, follows_code: bool) -> bool:
        """A price such as $350 is not subfield 3."""
        if self.mark != "$" or not text[at + 1].isdigit():
            return False
        if not _MORE_TEXT.match(text, at + 2) or text.endswith(" US", 0, at):
            return True
        is_number = _PRICE.match(text, at) or (_FREE_TEXT.match(tag) and _NUMBER.match(text, at))
        return not self.spaced and (follows_code or bool(is_number))


def _unwrapped(value: str) -> str:
    joint = "" if "\n" in value and _WRAPPED_ADDRESS.match(value) else " "
    return joint.join(filter(None, (line.strip() for line in value.replace("\t", " ").split("\n"))))

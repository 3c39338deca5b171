"""A heading as a value, whichever field holds it and however that field is punctuated."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

from pymarc import Field, Indicators, Subfield

from profiles.marc21.remembered import remembered
from profiles.marc21.text import clean, fold

PERSON, BODY, MEETING, TITLE, TOPIC, PLACE, GENRE = "00", "10", "11", "30", "50", "51", "55"
NAMES = (PERSON, BODY, MEETING)
SUBDIVISIONS = "vxyz"
# By the last two figures of the tag: the subfields of the heading itself, as opposed to roles, languages or sources.
_CODES = {PERSON: "abcdgjq", BODY: "abcdgn", MEETING: "acdegnq", TITLE: "adgmnpr", TOPIC: "ab", PLACE: "a", GENRE: "a"}
_AFTER_NAME = "tdgmnpr"
_EXPRESSION = "fhklos"
_GROUPS = dict.fromkeys(NAMES, "name") | {TITLE: "title", TOPIC: "subject", PLACE: "subject", GENRE: "genre"}

_OWN_STOP = re.compile(r"(?:\.\.|(?<![^\s.,(-])[^\W\d]|\w\.\w{1,2}|\b(?:Jr|Sr|Inc|Co|Ltd|Bros|Dept|etc))\.$")
_LONGEST_STOP = len("Bros.")
_OPEN_DATE = re.compile(r"(?<![\d-])\d{3,4}\??-$")
_NOT_IDENTITY = re.compile(r"[\s.;:/()\[\]]+")
_IDENTITY = re.compile(r"[^\s.;:/()\[\],]")
# Beyond the first subfield commas are house style, and so is the sign of an ordinal.
_BETWEEN_PARTS = re.compile(r",|(?<=\d)\.?[ºª°]")
_QUALIFIED = re.compile(r"(.+) \(([^()]+)\)")
_LAST_QUALIFIER = re.compile(r" \([^()]*\)$")
_WORD = re.compile(r"[^\W_]+")


@dataclass(frozen=True, eq=False)
class Heading:
    type: str
    #: Each subfield's text, without the marks that part it from the others.
    pieces: tuple[Subfield, ...]
    #: For a name, the first indicator: forename, surname, family, jurisdiction…
    entry: str = " "
    nonfiling: int = 0
    #: The subfields as they were punctuated where the heading was read.
    written: tuple[Subfield, ...] = field(default=())

    @remembered
    def key(self) -> str:
        """Equal for one heading in any punctuation. Case and accents count: Papa is not Papá."""
        if len(self.pieces) == 1:
            return f"{self.type} {_NOT_IDENTITY.sub(' ', self.pieces[0].value).strip()}".replace(" ,", ",")
        cuts = self._cuts
        words = [
            "|" * (at in cuts) + _NOT_IDENTITY.sub(" ", _BETWEEN_PARTS.sub(" ", text) if at else text).strip()
            for at, (_, text) in enumerate(self.pieces)
        ]
        return f"{self.type} {' '.join(words)}".replace(" ,", ",")

    @remembered
    def title_at(self) -> int | None:
        if self.type == TITLE:
            return 0
        return _place_of("t", self.pieces)

    @property
    def is_subdivided(self) -> bool:
        return self.pieces[-1].code in SUBDIVISIONS

    @remembered
    def is_work(self) -> bool:
        return self.title_at is not None and not self.is_subdivided

    @remembered
    def group(self) -> str:
        """Headings of one group may be taken for each other."""
        if self.is_subdivided and self.type != GENRE:
            return "subject"
        return "title" if self.is_work else _GROUPS[self.type]

    @remembered
    def _cuts(self) -> list[int]:
        """Where a title follows its author, a part its whole, or the subdivisions their subject."""
        if len(self.pieces) == 1:
            return []
        codes, title = [piece.code for piece in self.pieces], self.title_at
        part = next((at for at, code in enumerate(codes) if title is not None and at > title and code in "nplks"), 0)
        subdivision = next((at for at, code in enumerate(codes) if code in SUBDIVISIONS), 0)
        return sorted({title or 0, part, subdivision} - {0})

    @property
    def base(self) -> "Heading | None":
        """The heading that this one extends."""
        return self._bases[-1] if self._bases else None

    @property
    def chain(self) -> list["Heading"]:
        """Each heading that this one extends, the shortest first, and then itself."""
        return [*self._bases, self]

    @remembered
    def _bases(self) -> list["Heading"]:
        return [*map(self._first, self._cuts)]

    @property
    def creator(self) -> "Heading | None":
        return self._first(self.title_at) if self.title_at else None

    def _first(self, count: int) -> "Heading":
        return Heading(self.type, self.pieces[:count], self.entry, self.nonfiling, self.written[:count])

    def extends(self, other: "Heading") -> "Heading | None":
        """The stretch of this heading that is `other`, if it begins with it or is it."""
        return next((link for link in self.chain if link.key == other.key), None)

    def rebased(self, old: "Heading", new: "Heading") -> "Heading":
        """With `new` where it began with `old`."""
        if not (start := self.extends(old)):
            return self
        return replace(new, pieces=(*new.pieces, *self.pieces[len(start.pieces) :]), written=())

    def entitled(self, title: "Heading") -> "Heading":
        """This name's work of that title."""
        first, *rest = title.pieces
        return Heading(self.type, (*self.pieces, Subfield("t", first.value), *rest), self.entry, title.nonfiling)

    @property
    def title(self) -> "Heading":
        """The title of a work, without its author."""
        if not self.title_at:
            return self
        first, *rest = self.pieces[self.title_at :]
        return Heading(TITLE, (Subfield("a", first.value), *rest), nonfiling=self.nonfiling)

    @property
    def qualifiers(self) -> tuple[str, list[str]]:
        """`Jane Eyre (Film : 2011)` as the title and what its parenthesis holds."""
        text = self.pieces[self.title_at or 0].value
        match = _QUALIFIED.fullmatch(text)
        return (match[1], match[2].split(" : ")) if match else (text, [])

    def qualified(self, qualifiers: Iterable[str], title: str = "") -> "Heading":
        at, inside = self.title_at or 0, " : ".join(filter(None, qualifiers))
        text = (title or self.qualifiers[0]) + (f" ({inside})" if inside else "")
        pieces = (*self.pieces[:at], Subfield(self.pieces[at].code, text), *self.pieces[at + 1 :])
        return replace(self, pieces=pieces, written=())

    @remembered
    def stem(self) -> str:
        """Equal for works that have the same title and form, whatever tells them apart."""
        return self.qualified(self.qualifiers[1][:1]).key if self.is_work else ""

    @remembered
    def likeness(self) -> str:
        """Equal for headings that differ only in case, accents, word order, dates or qualifiers."""
        return self._likeness(self.pieces[0].value)

    @remembered
    def short_likeness(self) -> str:
        """The same with one surname, as people are often credited."""
        surnames, comma, forenames = self.pieces[0].value.partition(",")
        if self.type == PERSON and comma and len(words := surnames.split()) > 1:
            return self._likeness(f"{words[0]} {forenames}")
        return self.likeness

    def _likeness(self, first: str) -> str:
        title = len(self.pieces) if self.title_at is None else self.title_at
        texts = [first[self.nonfiling :] if self.type == TITLE else first] + [
            text
            for at, (code, text) in enumerate(self.pieces[1:], 1)
            if self.type != PERSON or at >= title or code in f"b{SUBDIVISIONS}"
        ]
        unqualified = " ".join([_LAST_QUALIFIER.sub("", text) for text in texts])
        words = _WORD.findall(fold(_BETWEEN_PARTS.sub(" ", unqualified)))
        return f"{self.group} {' '.join(sorted(words)) or first}"

    def __str__(self) -> str:
        parts = enumerate(self._usual)
        return "".join([(" — " if code in SUBDIVISIONS else " " if at else "") + text for at, (code, text) in parts])

    def punctuated(self, like: "Heading | None" = None, bare: bool = False) -> list[Subfield]:
        """The subfields with the marks that `like` was written with, and otherwise the usual ones or none."""
        return self._punctuated(like._habits() if like else {}, bare) if like or bare else [*self._usual]

    @remembered
    def _usual(self) -> Sequence[Subfield]:
        return self.pieces if len(self.pieces) == 1 and self.pieces[0].code == "a" else self._punctuated({}, False)

    def _punctuated(self, habits: dict[tuple[str, bool], tuple[str, str, str]], bare: bool) -> list[Subfield]:
        subfields: list[Subfield] = []
        for at, (code, text) in enumerate(self.pieces):
            mark, opening, closing = self._usual_marks(at, bare)
            if not self._in_meeting(at):
                mark, opening, closing = habits.get((code, self._is_title(at)), (mark, opening, closing))
            if subfields:
                subfields[-1] = _marked(subfields[-1], mark)
            subfields.append(Subfield(code, opening + text + closing))
        return subfields

    def is_told_from(self, other: "Heading") -> bool:
        """Whether each has what tells it from the other: its own qualifier, or another year of birth."""
        if self.stem and self.stem == other.stem:
            return self.stem not in (self.key, other.key)
        born = [text[:4] for name in (self, other) for code, text in name.pieces if code == "d" and name.type == PERSON]
        return len(born) == 2 and born[0] != born[1] and "".join(born).isdecimal()

    def _is_title(self, at: int) -> bool:
        return self.title_at is not None and at >= self.title_at

    def _in_meeting(self, at: int) -> bool:
        within = self.type in (BODY, MEETING) and 0 < at < len(self.pieces) and not self._is_title(at)
        return within and self.pieces[at].code in "ndc"

    def _usual_marks(self, at: int, bare: bool) -> tuple[str, str, str]:
        code, text = self.pieces[at]
        if self._in_meeting(at):
            opens = not self._in_meeting(at - 1)
            return "" if opens else " :", "(" * opens, ")" * (not self._in_meeting(at + 1))
        if code == "q" and self.type == PERSON:
            return "", "(", ")"
        if self._is_title(at) and code in "np":
            return "," if self.pieces[at - 1].code == "n" else ".", "", ""
        if bare or code in SUBDIVISIONS or text.startswith("(") or (code == "b" and self.type == PERSON):
            return "", "", ""
        return "," if code in "cdjmr" else ".", "", ""

    def _habits(self) -> dict[tuple[str, bool], tuple[str, str, str]]:
        habits = {}
        for at in range(1, len(self.written)):
            (code, text), written = self.pieces[at], self.written[at].value
            before = _after(self.pieces[at - 1].value, self.written[at - 1].value).removeprefix(")")
            opening, closing = written.partition(text)[0], ")" * _after(text, written).startswith(")")
            # An initial's stop or an open date hides the mark that would have been there.
            if before or closing or not self.pieces[at - 1].value.endswith((".", "-")):
                habits[code, self._is_title(at)] = (before, opening, closing)
        return habits


def read_heading(field: Field, authority: bool = False) -> Heading | None:
    """The heading in an access point. That of an authority record may also name a language or a version."""
    if (start := _start(field)) is None:
        return None
    return _read(field.tag, field.indicators or (" ", " "), tuple(field.subfields[start:]), authority)


@lru_cache(maxsize=5000)
def _read(tag: str, indicators: tuple[str, ...], subfields: tuple[Subfield, ...], authority: bool) -> Heading | None:
    """The same headings come again and again, and each remembers its key."""
    type_ = TITLE if tag[1:] == "40" or tag == "245" else tag[1:]
    if type_ not in _CODES:
        return None
    allowed, subdivided = _CODES[type_], authority or tag.startswith("6")
    written: list[Subfield] = []
    for subfield in subfields:
        code, value = subfield
        if code == "t" and type_ in NAMES:
            allowed = _AFTER_NAME
        elif code in SUBDIVISIONS and subdivided:
            allowed = SUBDIVISIONS
        if code not in allowed + _EXPRESSION * authority or not value.strip():
            break
        written.append(subfield if (text := clean(value)) == value else Subfield(code, text))
    pieces = tuple([Subfield(code, _bare(type_, written, at, authority)) for at, (code, _) in enumerate(written)])
    if not (pieces and all(_IDENTITY.search(text) for _, text in pieces)):
        return None
    count = indicators[_nonfiling_at(tag, authority)] if type_ == TITLE else ""
    entry = indicators[0] if type_ in NAMES else " "
    return Heading(type_, pieces, entry, int(count) if count.isdecimal() else 0, tuple(written))


def likenesses_of(text: str) -> list[str]:
    """The likeness of a heading that is these words and no more, in each group."""
    words = " ".join(sorted(_WORD.findall(fold(text))))
    return [f"{group} {words}" for group in dict.fromkeys(_GROUPS.values())]


def heading_field(level: str, heading: Heading, subfields: Sequence[Subfield], authority: bool = False) -> Field:
    """A 1XX, 4XX or 7XX, by its first figure."""
    tag, indicators = level + heading.type, [heading.entry, " "]
    if heading.type == TITLE:
        indicators[_nonfiling_at(tag, authority)] = str(heading.nonfiling)
    return Field(tag, Indicators(*indicators), list(subfields))


def rewritten(field: Field, old: Heading, new: Heading, authority: bool = False, bare: bool = False) -> Field:
    """The field with `new` where it had `old`. Its roles, its other subfields and its punctuation stay."""
    held, start = read_heading(field, authority), _start(field)
    if held is None or start is None or not held.extends(old):
        return field
    heading, end = held.rebased(old, new), start + len(held.pieces)
    if (heading.pieces, heading.entry) == (held.pieces, held.entry):
        return field
    subfields = heading.punctuated(held, bare)
    mark = _after(held.pieces[-1].value, held.written[-1].value).removeprefix(")")
    if not (mark or bare) and held.pieces[-1].value.endswith("-") and field.subfields[end : end + 1]:
        mark = "," * (field.subfields[end].code in "ej")
    subfields[-1] = _marked(subfields[-1], mark)
    indicators = list(field.indicators or "  ")
    tag = field.tag if heading.type == held.type else field.tag[0] + heading.type
    if heading.type == TITLE:
        same_article = held.nonfiling and heading.pieces[0].value.startswith(held.pieces[0].value[: held.nonfiling])
        indicators[_nonfiling_at(tag, authority)] = str(held.nonfiling if same_article else heading.nonfiling)
    elif heading.type in NAMES or heading.type != held.type:
        indicators[0] = heading.entry
    return Field(tag, Indicators(*indicators), [*field.subfields[:start], *subfields, *field.subfields[end:]])


def _start(field: Field) -> int | None:
    return _place_of("a", field.subfields)


def _place_of(code: str, subfields: Sequence[Subfield]) -> int | None:
    for at, subfield in enumerate(subfields):
        if subfield.code == code:
            return at
    return None


def _nonfiling_at(tag: str, authority: bool) -> int:
    return int(authority or tag not in ("130", "630", "730"))


def _bare(type_: str, written: list[Subfield], at: int, authority: bool) -> str:
    code, text = written[at]
    following = written[at + 1].code if at + 1 < len(written) else ""
    text = text.rstrip(" (,;:/=")
    if following and following in SUBDIVISIONS and not _OPEN_DATE.search(text):
        text = text.removesuffix("-").rstrip()
    # An authority record puts no stop after its heading, so one that is there belongs to it.
    if text.endswith(".") and not (_OWN_STOP.search(text, len(text) - _LONGEST_STOP) or (authority and not following)):
        text = text[:-1]
    if type_ in NAMES and code in ("dq" if type_ == PERSON else "ndc") and _place_of("t", written[:at]) is None:
        text = text.removeprefix("(")
        text = text.removesuffix(")") if text.count(")") > text.count("(") else text
    return text.strip()


def _after(text: str, written: str) -> str:
    return written.partition(text)[2]


def _marked(subfield: Subfield, mark: str) -> Subfield:
    text = subfield.value
    needless = text.endswith(mark) or (mark in (",", ".") and text.endswith("-")) or (mark == "." and text[-1] in "?!")
    return subfield if needless else Subfield(subfield.code, text + mark)

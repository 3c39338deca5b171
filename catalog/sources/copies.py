"""A record found in a source, with what a cataloguer needs in order to choose it."""

from dataclasses import dataclass

import pymarc
from django.utils.translation import gettext_lazy as _

from catalog.models import Record
from catalog.records.summary import heading_of, title_of
from catalog.search.duplicates import Duplicate, duplicates_of
from catalog.search.query import Search
from catalog.serializers import marcjson
from catalog.serializers.isbd import Line, field_text, isbd_lines
from catalog.sources.query import year_in
from profiles.document.display import Display

MAX_NUMBERS = 6
_CARRIERS = (("347", "b"), ("346", "a"), ("338", "a"), ("245", "h"))
# By Leader/06, for a record that names no carrier.
_MATERIALS = {
    **dict.fromkeys("at", _("text")),
    **dict.fromkeys("cd", _("printed music")),
    **dict.fromkeys("ef", _("map")),
    **dict.fromkeys("ij", _("sound recording")),
    "g": _("video or film"),
    "k": _("picture"),
    "m": _("computer file"),
}


@dataclass(frozen=True)
class Copy:
    marc: pymarc.Record
    display: Display

    @property
    def title(self) -> str:
        return title_of(self.marc)

    @property
    def details(self) -> list[str]:
        author = heading_of(self.marc) or self._first("245", "c")
        # With commas, since many libraries store no punctuation.
        imprint = ", ".join(filter(None, (self._first("260", code) or self._first("264", code) for code in "abc")))
        return [text for text in (author, self._first("250", "a"), imprint) if text]

    @property
    def physical(self) -> list[str]:
        extent = next((field_text(field, self.display) for field in self.marc.get_fields("300")), "")
        stated = filter(None, (self._first(tag, code).strip("[]") for tag, code in _CARRIERS))
        carrier = next(stated, str(_MATERIALS.get(str(self.marc.leader)[6], "")))
        return [text for text in (extent, carrier, *self._numbers()[:1]) if text]

    @property
    def is_rda(self) -> bool:
        return any(
            "rda" in rules.lower() for field in self.marc.get_fields("040") for rules in field.get_subfields("e")
        )

    @property
    def card(self) -> list[Line]:
        return isbd_lines(self.marc, self.display)

    @property
    def as_posted(self) -> str:
        """The page carries the record, so that whichever process is asked to open it has it."""
        return marcjson.encode(self.marc).decode()

    def held(self) -> Duplicate | None:
        """Our record with one of its numbers or, if it has none, with its title and year."""
        if numbers := self._numbers():
            found: list[Record] = next(filter(None, (Search(number, "identifier")[:1] for number in numbers)), [])
            return Duplicate(found[0], "number") if found else None
        year = year_in(self._first("264", "c") or self._first("260", "c"))
        return next(iter(duplicates_of(title_of(self.marc, "a"), year, 1)), None) if year else None

    def _numbers(self) -> list[str]:
        fields = (field for tag in ("020", "024", "017") for field in self.marc.get_fields(tag))
        return [number.strip(" :") for field in fields for number in field.get_subfields("a")][:MAX_NUMBERS]

    def _first(self, tag: str, code: str) -> str:
        values = (value for field in self.marc.get_fields(tag) for value in field.get_subfields(code))
        return next(values, "").rstrip(" /:;=,")

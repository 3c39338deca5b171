"""A heading as plain inputs, and back. What it extends, such as a work's author, has its own page."""

from collections.abc import Mapping
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _
from pymarc import Subfield

from profiles.marc21.heading_parts import DIRECT_ORDER, JURISDICTION, kind_of
from profiles.marc21.headings import BODY, MEETING, PERSON, SUBDIVISIONS, Heading
from profiles.marc21.text import clean

MAX_TEXT = 500
_MEETING = {"n": _("Number of the meeting"), "d": _("Year held"), "c": _("Place held")}
# The subfields of each kind of name, in their order.
_NAME_LABELS = {
    PERSON: {"b": _("Numeration"), "q": _("Fuller form of the name"), "c": _("Title or occupation"), "d": _("Dates")},
    BODY: {"b": _("Subordinate unit"), **_MEETING},
    MEETING: {**_MEETING, "e": _("Subordinate unit")},
}
_OFFERED = {"person": "bqcd", "family": "d", "body": "b", "jurisdiction": "b", "meeting": "ndc"}
_PART_LABELS = {"n": _("Number of the part"), "p": _("Name of the part")}


class TextField(forms.CharField):
    def __init__(self, label: Any, required: bool = False, max_length: int = MAX_TEXT, **options: Any) -> None:
        super().__init__(label=label, required=required, max_length=max_length, **options)

    def to_python(self, value: Any) -> str:
        return clean(value or "")


class HeadingInputs:
    """The first subfield of the heading's own stretch has inputs by its kind. Each of the rest has one."""

    def __init__(self, heading: Heading, blank: bool = False) -> None:
        self.heading = heading
        self.start = len(heading.base.pieces) if heading.base else 0
        self.fields = self._first(blank)
        self.rest = list(heading.pieces[self.start + bool(self.fields) :])
        labels = _PART_LABELS if self.start or heading.is_work else _NAME_LABELS.get(heading.type, {})
        for code in "" if self.start else _OFFERED.get(kind_of(heading), ""):
            self._make_room(code, [*labels])
        for at, (code, text) in enumerate(self.rest):
            label = labels.get(code) or (_("Subdivision") if code in SUBDIVISIONS else _("Other detail"))
            self.fields[f"part{at}"] = TextField(label, initial=text, required=not self.fields)
        if heading.type == BODY and not self.start:
            self.fields["jurisdiction"] = forms.BooleanField(
                label=_("It begins with a country, region or town"),
                initial=heading.entry == JURISDICTION,
                required=False,
            )

    def read(self, data: Mapping[str, Any]) -> Heading:
        old = self.heading
        entry, first = old.entry, data.get("name") or data.get("title")
        if "surname" in data:
            entry, first = "1" if data["surname"] else "0", ", ".join(filter(None, [data["surname"], data["forename"]]))
        if "jurisdiction" in data and data["jurisdiction"] != (entry == JURISDICTION):
            entry = JURISDICTION if data["jurisdiction"] else DIRECT_ORDER
        pieces = [*old.pieces[: self.start], Subfield(old.pieces[self.start].code, first or "")]
        pieces += (Subfield(code, data[f"part{at}"]) for at, (code, _text) in enumerate(self.rest))
        heading = Heading(old.type, tuple(piece for piece in pieces if piece.value), entry, old.nonfiling)
        return (
            heading.qualified([data["form"], data["date"], data["maker"]], data["title"])
            if "title" in data
            else heading
        )

    def _first(self, blank: bool) -> dict[str, forms.Field]:
        heading = self.heading
        if self.start == heading.title_at:
            title, qualifiers = heading.qualifiers
            form, date, *maker = [*qualifiers, "", ""]
            return {
                "title": TextField(_("Title"), initial="" if blank else title, required=True),
                "form": TextField(
                    _("Kind of work"), initial=form, help_text=_("It goes in the heading, in parentheses.")
                ),
                "date": TextField(
                    _("Year that tells it apart"), initial=date, help_text=_("Only if another work has this title.")
                ),
                "maker": TextField(
                    _("Director or company that tells it apart"), initial=" : ".join(filter(None, maker))
                ),
            }
        if self.start:
            return {}
        text = "" if blank else heading.pieces[0].value
        if kind_of(heading) != "person":
            return {"name": TextField(_("Heading"), initial=text, required=True)}
        surname, _comma, forename = ("", "", text) if heading.entry == "0" else text.partition(",")
        return {
            "surname": TextField(_("Surnames"), initial=surname),
            "forename": TextField(_("Forename"), initial=forename.strip()),
        }

    def _make_room(self, code: str, order: list[str]) -> None:
        if all(piece.code != code for piece in self.rest):
            later = (at for at, piece in enumerate(self.rest) if piece.code in order[order.index(code) :])
            self.rest.insert(next(later, len(self.rest)), Subfield(code, ""))

"""An authority record in plain inputs. Whatever else the record holds is left as it is."""

import re
from dataclasses import replace
from typing import Any

import pymarc
from django import forms
from django.utils.translation import gettext_lazy as _
from pymarc import Indicators, Subfield

from catalog.models import Authority
from profiles.document.schema import Profile
from profiles.headings.slots import filing_language
from profiles.marc21 import authority as marc21
from profiles.marc21.heading_parts import FAMILY, kind_of
from profiles.marc21.headings import (
    BODY,
    GENRE,
    MEETING,
    PERSON,
    PLACE,
    SUBDIVISIONS,
    TITLE,
    TOPIC,
    Heading,
    read_heading,
)
from profiles.marc21.text import clean
from profiles.values.words import nonfiling_count

Kind = Authority.Kind
#: The tag and the first indicator of a new heading of each kind.
SHAPES = {
    Kind.PERSON: (PERSON, "1"), Kind.FAMILY: (PERSON, FAMILY), Kind.BODY: (BODY, "2"), Kind.MEETING: (MEETING, "2"),
    Kind.WORK: (TITLE, " "), Kind.SERIES: (TITLE, " "), Kind.SUBJECT: (TOPIC, " "), Kind.PLACE: (PLACE, " "),
    Kind.GENRE: (GENRE, " "),
}  # fmt: skip
_MEETING = {"n": _("Number of the meeting"), "d": _("Year held"), "c": _("Place held")}
# The subfields of each kind of name, in their order.
_NAME_LABELS = {
    PERSON: {"b": _("Numeration"), "q": _("Fuller form of the name"), "c": _("Title or occupation"), "d": _("Dates")},
    BODY: {"b": _("Subordinate unit"), **_MEETING},
    MEETING: {**_MEETING, "e": _("Subordinate unit")},
}
_OFFERED = {"person": "bqcd", "family": "d", "body": "b", "jurisdiction": "b", "meeting": "ndc"}
_OTHER_LABELS = {"n": _("Number of the part"), "p": _("Name of the part")} | dict.fromkeys(
    SUBDIVISIONS, _("Subdivision")
)
_FACTS = {
    "year": ("046", "k"),
    "until": ("046", "l"),
    "places": ("370", "g"),
    "category": ("380", "a"),
    "history": ("678", "a"),
}
_DATES = re.compile(r"(.+?)[, ]+\(?(\d{3,4}\??-(?:\d{3,4}\??)?|-\d{3,4})\)?")
MAX_TEXT = 500


class _Text(forms.CharField):
    def __init__(self, label: Any, required: bool = False, max_length: int = MAX_TEXT, **options: Any) -> None:
        super().__init__(label=label, required=required, max_length=max_length, **options)

    def to_python(self, value: Any) -> str:
        return clean(value or "")


class _Lines(forms.Field):
    def __init__(self, label: Any, **options: Any) -> None:
        super().__init__(label=label, required=False, widget=forms.Textarea({"rows": 3}), **options)

    def prepare_value(self, value: Any) -> Any:
        return "\n".join(value) if isinstance(value, list) else value

    def to_python(self, value: Any) -> list[str]:
        return [*dict.fromkeys(filter(None, map(clean, (value or "").splitlines())))]

    def has_changed(self, initial: Any, data: Any) -> bool:
        return (initial or []) != self.to_python(data)


def _year(label: Any) -> forms.Field:
    return forms.RegexField(
        r"\A[0-9]{4}\Z", label=label, required=False, strip=True,
        error_messages={"invalid": _("Type one year, in four figures, such as 1998.")},
    )  # fmt: skip


class AuthorityForm(forms.Form):
    """Only the heading's own stretch is edited here. What it extends, such as a work's author, has its own page."""

    def __init__(
        self, data: Any, marc: pymarc.Record, profile: Profile, language: str = "", is_new: bool = False
    ) -> None:
        super().__init__(data)
        self.marc, self.profile, self.languages = marc, profile, [language or filing_language(profile)]
        self.old = old = marc21.heading_of(marc)
        self.start = len(old.base.pieces) if old.base else 0
        self._heading_fields(is_new)
        self.heading_names = list(self.fields)
        self.fields[self.heading_names[0]].widget.attrs["autofocus"] = True
        self.variants = {
            str(variant): field
            for field in marc.fields
            if field.tag.startswith("4") and (variant := read_heading(field, authority=True))
        }
        hint = _("One to a line. Typing any of them finds this heading.")
        self.fields["variants"] = _Lines(_("Variants"), initial=list(self.variants), help_text=hint)
        if old.is_work and not marc21.is_series(marc):
            self.fields |= {
                "year": _year(_("Year")),
                "until": _year(_("Last year")),
                "places": _Lines(_("Countries of origin"), help_text=_("One to a line.")),
                "category": _Text(_("Form of the work")),
            }
        if old.group in ("name", "title"):
            self.fields["history"] = _Text(
                _("History or biography"), max_length=9000, widget=forms.Textarea({"rows": 3})
            )
        for name in self.fields.keys() & _FACTS.keys():
            texts = [
                text for field in marc.get_fields(_FACTS[name][0]) for text in field.get_subfields(_FACTS[name][1])
            ]
            self.fields[name].initial = (
                texts if name == "places" else next(iter(texts), "")[: 4 if name in ("year", "until") else None]
            )

    def _heading_fields(self, is_new: bool) -> None:
        old, first = self.old, "" if is_new else self.old.pieces[self.start].value
        if self.start == old.title_at:
            title, qualifiers = old.qualifiers
            self.fields["title"] = _Text(_("Title"), initial="" if is_new else title, required=True)
            self.fields["form"] = _Text(_("Kind of work"), initial=next(iter(qualifiers), ""))
            self.fields["date"] = _Text(_("Year that tells it apart"), initial=next(iter(qualifiers[1:]), ""))
            self.fields["maker"] = _Text(
                _("Director or company that tells it apart"), initial=" : ".join(qualifiers[2:])
            )
        elif not self.start and kind_of(old) == "person":
            surname, _comma, forename = first.partition(",") if old.entry != "0" else ("", "", first)
            self.fields["surname"] = _Text(_("Surnames"), initial=surname)
            self.fields["forename"] = _Text(_("Forename"), initial=forename.strip())
        elif not self.start:
            self.fields["name"] = _Text(_("Heading"), initial=first, required=True)
        labels = {} if self.start else _NAME_LABELS.get(old.type, {})
        self.rest = list(old.pieces[self.start + bool(self.fields) :])
        order = [*labels]
        for code in "" if self.start else _OFFERED.get(kind_of(old), ""):
            if all(piece.code != code for piece in self.rest):
                later = (at for at, piece in enumerate(self.rest) if piece.code in order[order.index(code) :])
                self.rest.insert(next(later, len(self.rest)), Subfield(code, ""))
        for at, (code, text) in enumerate(self.rest):
            label = labels.get(code) or _OTHER_LABELS.get(code, _("Other detail"))
            self.fields[f"part{at}"] = _Text(label, initial=text, required=bool(self.start and not self.fields))

    def clean(self) -> None:
        data = self.cleaned_data
        if "surname" in self.fields and not (self.errors or data["surname"] or data["forename"]):
            self.add_error("surname", _("Type the surnames or the forename."))
        if data.get("until") and data.get("until", "") < data.get("year", ""):
            self.add_error("until", _("The last year is earlier than the first."))
        if not self.errors and read_heading(marc21.variant_field(self.heading), authority=True) is None:
            self.add_error(self.heading_names[0], _("A heading needs more than punctuation."))

    @property
    def changed_facts(self) -> list[forms.BoundField]:
        return [self[name] for name in self.changed_data if name in _FACTS]

    @property
    def heading(self) -> Heading:
        data, old = self.cleaned_data, self.old
        if not set(self.changed_data) & set(self.heading_names):
            return old
        entry, first = old.entry, data.get("name") or data.get("title")
        if "surname" in data:
            entry, first = "1" if data["surname"] else "0", ", ".join(filter(None, [data["surname"], data["forename"]]))
        pieces = [*old.pieces[: self.start], *([Subfield(old.pieces[self.start].code, first)] if first else [])]
        pieces += (Subfield(code, data[f"part{at}"]) for at, (code, _text) in enumerate(self.rest) if data[f"part{at}"])
        heading = Heading(old.type, tuple(pieces), entry, old.nonfiling)
        if "title" in data:
            heading = heading.qualified([data["form"], data["date"], data["maker"]], data["title"])
            if "title" in self.changed_data:
                heading = replace(heading, nonfiling=nonfiling_count(data["title"], self.languages, self.profile))
        return heading

    def record(self) -> pymarc.Record:
        lines = self.cleaned_data["variants"]
        dropped = [field for text, field in self.variants.items() if text not in lines]
        fields = [field for field in self.marc.fields if not any(field is other for other in dropped)]
        for name in set(self.changed_data) & _FACTS.keys():
            fields = _with_fact(fields, name, self.cleaned_data[name])
        marc = marc21.with_heading(marc21.with_fields(self.marc, fields), self.old, self.heading)
        added = (marc21.variant_field(self._variant(line)) for line in lines if line not in self.variants)
        return marc21.completed(marc, (field for field in added if read_heading(field, authority=True)))

    def _variant(self, text: str) -> Heading:
        """A line typed for a variant takes from the heading its kind, its author and its qualifiers."""
        heading = self.heading
        if heading.is_work:
            count = nonfiling_count(text, [*self.languages, filing_language(self.profile)], self.profile)
            title = Heading(TITLE, (Subfield("a", text),), nonfiling=count)
            title = title if title.qualifiers[1] else title.qualified(heading.qualifiers[1])
            return heading.creator.entitled(title) if heading.creator else title
        if kind_of(heading) != "person" or self.start:
            return Heading(heading.type, (Subfield("a", text),), heading.entry)
        dated = _DATES.fullmatch(text)
        pieces = (Subfield("a", dated[1]), Subfield("d", dated[2])) if dated else (Subfield("a", text),)
        return Heading(PERSON, pieces, "1" if "," in pieces[0].value else "0")


def _with_fact(fields: list[pymarc.Field], name: str, answer: str | list[str]) -> list[pymarc.Field]:
    """In place of the first value of that subfield; for a list, of them all."""
    tag, code = _FACTS[name]
    new = [Subfield(code, text) for text in (answer if isinstance(answer, list) else [answer]) if text]
    holders = [field for field in fields if field.tag == tag and field.get_subfields(code)]
    holders = holders if isinstance(answer, list) else holders[:1]
    beside = [field for field in fields if field.tag == tag == "046"]
    holders = (
        holders or beside[:1] or [pymarc.Field(tag, Indicators(" ", " "), [Subfield("2", "edtf")] * (tag == "046"))]
    )
    result = [field for field in fields if not any(field is holder for holder in holders)]
    for at, holder in enumerate(holders):
        kept = [subfield for subfield in holder.subfields if subfield.code != code]
        subfields = sorted([*kept, *(new * (at == 0))], key=lambda subfield: (subfield.code.isdecimal(), subfield.code))
        if any(not subfield.code.isdecimal() for subfield in subfields):
            result.append(pymarc.Field(tag, holder.indicators, subfields))
    return result

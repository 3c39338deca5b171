"""An authority record in plain inputs. Whatever else the record holds is left as it is."""

import re
from dataclasses import replace
from typing import Any

import pymarc
from django import forms
from django.utils.translation import gettext_lazy as _
from pymarc import Subfield

from catalog.authorities.heading_inputs import HeadingInputs, TextField
from profiles.document.schema import Profile
from profiles.headings.slots import filing_language
from profiles.marc21 import authority as marc21
from profiles.marc21.heading_parts import kind_of
from profiles.marc21.headings import PERSON, TITLE, Heading, read_heading
from profiles.marc21.text import clean
from profiles.values.words import nonfiling_count

MAX_HISTORY = 9000
_YEAR = re.compile(r"\A[0-9]{4}\Z")
_DATES = re.compile(r"(.+?)[, ]+\(?(\d{3,4}\??-(?:\d{3,4}\??)?|-\d{3,4})\)?")


class _Lines(forms.Field):
    def __init__(self, label: Any, **options: Any) -> None:
        super().__init__(label=label, required=False, widget=forms.Textarea({"rows": 3}), **options)

    def prepare_value(self, value: Any) -> Any:
        return "\n".join(value) if isinstance(value, list) else value

    def to_python(self, value: Any) -> list[str]:
        return [*dict.fromkeys(filter(None, map(clean, (value or "").splitlines())))]


class AuthorityForm(forms.Form):
    """`language` is that of a work's title. The profile knows each language's articles."""

    def __init__(
        self, data: Any, marc: pymarc.Record, profile: Profile, language: str = "", blank: bool = False
    ) -> None:
        super().__init__(data)
        self.marc, self.profile, self.language = marc, profile, language or filing_language(profile)
        self.inputs = HeadingInputs(marc21.heading_of(marc), blank)
        self.variants = {
            str(variant): field
            for field in marc.fields
            if field.tag.startswith("4") and (variant := read_heading(field, authority=True))
        }
        hint = _("One to a line. Typing any of them finds this heading.")
        self.fields = self.inputs.fields | {"variants": _Lines(_("Variants"), initial=[*self.variants], help_text=hint)}
        self.fields |= self._fact_fields()
        next(iter(self.fields.values())).widget.attrs["autofocus"] = True

    def _fact_fields(self) -> dict[str, forms.Field]:
        def first(name: str) -> str:
            return next(iter(marc21.fact(self.marc, name)), "")

        def year(name: str, label: Any) -> forms.Field:
            invalid = {"invalid": _("Type one year, in four figures, such as 1998.")}
            held = first(name)[:4] if _YEAR.match(first(name)[:4]) else ""
            return forms.RegexField(
                _YEAR, label=label, initial=held, required=False, strip=True, error_messages=invalid
            )

        heading, fields = self.inputs.heading, {}
        if heading.is_work and not marc21.is_series(self.marc):
            places = marc21.fact(self.marc, "places")
            fields = {
                "year": year("year", _("Year")),
                "until": year("until", _("Last year")),
                "places": _Lines(_("Countries of origin"), initial=places, help_text=_("One to a line.")),
                "category": TextField(
                    _("Form of the work"),
                    initial=first("category"),
                    help_text=_("Only for its authority record (380)."),
                ),
            }
        if heading.group in ("name", "title"):
            fields["history"] = TextField(
                _("History or biography"),
                initial=clean(first("history")),
                max_length=MAX_HISTORY,
                widget=forms.Textarea({"rows": 3}),
            )
        return fields

    def clean(self) -> None:
        data = self.cleaned_data
        if self.errors:
            return
        self._keep_years_together()
        if data.get("until") and data["until"] < data["year"]:
            self.add_error("until", _("The last year is earlier than the first."))
        elif "surname" in data and not (data["surname"] or data["forename"]):
            self.add_error("surname", _("Type the surnames or the forename."))
        elif read_heading(marc21.variant_field(self.heading), authority=True) is None:
            self.add_error(next(iter(self.fields)), _("A heading needs more than punctuation."))

    def _keep_years_together(self) -> None:
        """The years in a work's heading are its years, so correcting either corrects both."""
        data = self.cleaned_data
        if "year" not in data or not _YEAR.match(data.get("date", "")[:4]):
            return
        if self._differs("date"):
            data["year"], until = data["date"][:4], data["date"][5:]
            data["until"] = until if _YEAR.match(until) else data["until"]
        elif data["year"] and (self._differs("year") or self._differs("until")):
            data["date"] = "-".join(filter(None, [data["year"], data["until"]]))

    def _differs(self, name: str) -> bool:
        return bool(self.cleaned_data[name] != self.fields[name].initial)

    @property
    def changed_facts(self) -> dict[str, list[str]]:
        answers = {
            name: self.cleaned_data[name] for name in self.fields if name in marc21.FACTS and self._differs(name)
        }
        return {name: answer if isinstance(answer, list) else [answer] for name, answer in answers.items()}

    @property
    def changes_in_words(self) -> list[tuple[Any, str]]:
        return [(self.fields[name].label, ", ".join(texts)) for name, texts in self.changed_facts.items()]

    @property
    def heading(self) -> Heading:
        if not any(map(self._differs, self.inputs.fields)):
            return self.inputs.heading
        heading = self.inputs.read(self.cleaned_data)
        if "title" in self.fields and self._differs("title"):
            return replace(
                heading, nonfiling=nonfiling_count(self.cleaned_data["title"], [self.language], self.profile)
            )
        return heading

    def record(self) -> pymarc.Record:
        lines = self.cleaned_data["variants"]
        dropped = [field for text, field in self.variants.items() if text not in lines]
        marc = marc21.with_fields(self.marc, (field for field in self.marc.fields if field not in dropped))
        for name, texts in self.changed_facts.items():
            marc = marc21.with_fact(marc, name, texts)
        added = (marc21.variant_field(self._variant(line)) for line in lines if line not in self.variants)
        marc = marc21.with_heading(marc, self.inputs.heading, self.heading)
        return marc21.completed(marc, (field for field in added if read_heading(field, authority=True)))

    def _variant(self, text: str) -> Heading:
        """A line typed for a variant takes from the heading its kind, its author and its qualifiers."""
        heading = self.heading
        if heading.is_work:
            count = nonfiling_count(text, [self.language, filing_language(self.profile)], self.profile)
            title = Heading(TITLE, (Subfield("a", text),), nonfiling=count)
            title = title if title.qualifiers[1] else title.qualified(heading.qualifiers[1])
            return heading.creator.entitled(title) if heading.creator else title
        if kind_of(heading) != "person" or heading.base:
            return Heading(heading.type, (Subfield("a", text),), heading.entry)
        dated = _DATES.fullmatch(text)
        pieces = (Subfield("a", dated[1]), Subfield("d", dated[2])) if dated else (Subfield("a", text),)
        return Heading(PERSON, pieces, "1" if "," in pieces[0].value else "0")

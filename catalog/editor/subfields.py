"""Adding a subfield to a field that the profile inherits."""

from typing import Any

from django import forms
from django.http import Http404, HttpResponse
from django.utils.translation import gettext, gettext_lazy

from catalog.editor.desk import Desk, at_desk
from catalog.editor.forms import FOCUSED, CleanText, Code, offer
from catalog.editor.naming import tag_of
from catalog.editor.settings import in_both, spaced
from catalog.site.language import say
from profiles.document.schema import Profile
from profiles.editor import subfields
from profiles.editor.terms import CODE, columns_of

_ASKED, _SET = "asked", "set"


class AddedSubfieldForm(forms.Form):
    writes = forms.MultipleChoiceField(label=gettext_lazy("Add it to"), widget=forms.CheckboxSelectMultiple)
    code = Code(label=gettext_lazy("Code"), widget=FOCUSED)
    source = forms.ChoiceField(label=gettext_lazy("What it holds"))
    words = CleanText(label=gettext_lazy("Name of the new input, or the set text"), required=False, max_length=200)
    mark = forms.CharField(
        label=gettext_lazy("Mark before it"),
        required=False,
        strip=False,
        max_length=10,
        help_text=gettext_lazy("Optional. It ends the subfield before, as the comma before $e does."),
    )

    def clean(self) -> dict[str, Any]:
        source, words = self.cleaned_data.get("source"), self.cleaned_data.get("words")
        if source in (_ASKED, _SET) and words == "":
            self.add_error("words", gettext("This is required."))
        elif source == _SET and words and {"{", "}"} & set(words):
            self.add_error("words", gettext("A set text cannot have braces."))
        return self.cleaned_data


@at_desk
def add(desk: Desk, name: str) -> HttpResponse:
    profile = desk.profile
    if not (element := profile.elements.get(name)) or not element.writes:
        raise Http404
    form = AddedSubfieldForm(desk.request.POST or None, initial={"writes": list(element.writes)[:1]})
    offer(form, "writes", [(write, _field_name(profile, name, write)) for write in element.writes])
    offer(form, "source", _sources(profile, name))
    if form.is_valid():
        given = form.cleaned_data
        kind, _colon, asked = given["source"].partition(":")
        if kind == _ASKED:
            part = subfields.asking(desk.changes, profile, name, in_both(given["words"], ""))
        elif kind == _SET:
            part = {"text": given["words"]}
        else:
            part = subfields.coded_by(profile, name, asked) if kind == CODE else subfields.answered_by(asked)
        part |= {"code": given["code"]} | ({"mark": mark} if (mark := spaced(given["mark"])) else {})
        subfields.add_subfield(desk.changes, profile, name, given["writes"], part)
        if desk.save():
            return desk.saved(desk.scoped_url("elements", path=name))
    context = {"form": form, "element": element, "element_url": desk.scoped_url("elements", path=name)}
    return desk.render("subfield", "templates" if desk.template_id else "elements", context, "record", name)


def _field_name(profile: Profile, name: str, write: str) -> str:
    pattern = profile.elements[name].writes[write]
    codes = dict.fromkeys(
        f"${part.code.constant}" for part in pattern.parts.values() if part.code and part.code.constant
    )
    return " ".join([tag_of(pattern, profile.elements[name]), *codes]) + (
        f". {say(pattern.why)}" if pattern.why else ""
    )


def _sources(profile: Profile, name: str) -> list[Any]:
    inputs = {
        key: asked for key, asked in profile.elements[name].inputs.items() if not asked.inputs and asked.type != "flag"
    }
    coded = [
        key
        for key, asked in inputs.items()
        if asked.type == "choice" and any(c.name == CODE for c in columns_of(profile.vocabulary(asked.choices or "")))
    ]
    of = gettext("Code of “%(name)s”")
    return [
        (_ASKED, gettext("What is typed in a new input")),
        (_SET, gettext("Always the same text")),
        (gettext("An answer"), [(f"answer:{key}", say(asked.label)) for key, asked in inputs.items()]),
        (gettext("The code of an answer"), [(f"{CODE}:{key}", of % {"name": say(inputs[key].label)}) for key in coded]),
    ]

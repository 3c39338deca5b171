"""Term lists, and the terms in them with their codes."""

from functools import partial
from typing import Any

from django import forms
from django.http import Http404, HttpResponse
from django.utils.translation import gettext as _

from catalog.editor import settings
from catalog.editor.desk import Desk, at_desk
from catalog.editor.forms import FOCUSED, CleanText
from catalog.editor.naming import asked_in, list_name, uses_of
from catalog.editor.sheets import Sheet, Table, fields
from catalog.site.language import say
from catalog.site.requests import page_of
from profiles.document.inheritance import REMOVED
from profiles.document.schema import Profile
from profiles.document.vocabulary import Term, Vocabulary
from profiles.editor.glossary import name_of, term_for
from profiles.editor.terms import CODE, LABELS, columns_of, new_key, put_term
from profiles.marc21.text import fold
from profiles.values.value import YES

PAGE_SIZE = 100


@at_desk
def index(desk: Desk) -> HttpResponse:
    profile = desk.profile
    entries = [
        {
            "title": list_name(profile, name),
            "url": desk.url("list", name),
            "uses": asked_in(profile, name),
            "count": len(profile.vocabulary(name).terms),
            "state": _state(desk, ("vocabularies", name), bool(_inherited(desk, name))),
        }
        for name in profile.vocabularies
    ]
    entries.sort(key=lambda entry: fold(str(entry["title"])))
    groups = [
        (_("Lists that the cataloguer chooses from"), [entry for entry in entries if entry["uses"]]),
        (_("Lists that Ficha consults by itself"), [entry for entry in entries if not entry["uses"]]),
    ]
    return desk.render("lists", "lists", {"groups": groups}, "wizard")


@at_desk
def terms(desk: Desk, name: str) -> HttpResponse:
    vocabulary, inherited = _vocabulary(desk, name), _inherited(desk, name)
    words, query = desk.profile.vocabularies[name].words, desk.request.GET.get("q", "")
    place = ("vocabularies", name, "terms")
    removed = {key: term for key, term in inherited.items() if desk.changes.get((*place, key)) == REMOVED}
    rows = [
        {
            "term": term,
            "code": term.cells.get(CODE, ""),
            "url": desk.url("term", name, key=key),
            "state": "removed" if key in removed else _state(desk, (*place, key), key in inherited),
        }
        for key, term in (vocabulary.terms | removed).items()
        if key not in words and fold(query) in fold(" ".join([key, *term.cells.values()]))
    ]
    context = {
        "title": list_name(desk.profile, name),
        "name": name,
        "uses": asked_in(desk.profile, name),
        "query": query,
        "has_terms": not words or len(words) < len(vocabulary.terms),
        "has_codes": any(column.name == CODE for column in columns_of(vocabulary)),
        "is_long": len(vocabulary.terms) > PAGE_SIZE,
        "page": page_of(desk.request, rows, PAGE_SIZE),
    }
    return Sheet(desk, partial(_words, name, bool(words))).respond(
        "list", "lists", context, "wizard", _asker(desk, name)
    )


def _words(name: str, has_words: bool, profile: Profile) -> list[Table]:
    place = ("vocabularies", name)
    if not (has_words and name in profile.vocabularies):
        return []
    return [fields("", place, [settings.lines((*place, "words"), profile.vocabularies[name].words)])]


class TermForm(forms.Form):
    """Asks for what the list's other terms have."""

    def __init__(self, data: Any, vocabulary: Vocabulary, key: str, model: Term | None, inherited: Term | None) -> None:
        self.columns = columns_of(vocabulary)
        self.others = [term for term in vocabulary.terms.values() if term.key != key]
        cells = _cells(model, vocabulary)
        if not key:
            cells = {
                name: text for name, text in cells.items() if name not in (*LABELS, "term", "also", "cues", "phrases")
            }
        super().__init__(data, initial=cells)
        self.fields["es"] = CleanText(label=_("Name in Spanish"), required=not key or "es" in cells, widget=FOCUSED)
        self.fields["en"] = CleanText(label=_("Name in English"), required=False)
        for column in self.columns:
            field = forms.BooleanField if column.is_flag else CleanText
            label, hint = name_of("columns", column.name), term_for("columns", f"{column.name}_hint")
            help_text = say(hint) or ("" if column.is_flag else self._example(column.name))
            self.fields[column.name] = field(label=say(label), help_text=help_text, required=column.required)
        for name, text in _cells(inherited, vocabulary).items() if key else ():
            if name in self.fields and text != cells.get(name, ""):
                self.fields[name].help_text = _("Inherited: %(value)s") % {"value": text}

    def _example(self, column: str) -> str:
        model = next((term for term in self.others if term.cells.get(column)), None)
        if model is None:
            return ""
        return _("“%(term)s” has: %(value)s") % {"term": say(model.label), "value": model.cells[column]}

    def clean(self) -> dict[str, Any]:
        cells = self.cleaned_data
        for column in self.columns:
            text = cells.get(column.name)
            if column.is_flag:
                cells[column.name] = YES if text else ""
            elif text and column.widths:
                cells[column.name] = text.lower()
                if not column.accepts(text.lower()):
                    example = next((t.attribute(column.name) for t in self.others if t.attribute(column.name)), "")
                    self.add_error(
                        column.name,
                        _("This is a MARC code. Write it like the others, such as “%(code)s”.") % {"code": example},
                    )
        if "es" in self.changed_data and fold(cells.get("es", "")) in {fold(term.label.es) for term in self.others}:
            self.add_error("es", _("The list already has a term with this name."))
        if "es" in cells and "en" in cells:
            cells["en"] = cells["en"] or cells["es"]
        return cells


@at_desk
def term(desk: Desk, name: str) -> HttpResponse:
    request, vocabulary, inherited = desk.request, _vocabulary(desk, name), _inherited(desk, name)
    key = request.GET.get("key", "")
    if key and key not in vocabulary.terms | inherited:
        raise Http404
    place, own, was = ("vocabularies", name, "terms", key), vocabulary.terms.get(key), inherited.get(key)
    # A term of a list that Ficha ships as a table is not in any document, so no document can drop it.
    removable = own is not None and not (was and desk.profile.vocabularies[name].shipped)
    model = own or was or vocabulary.terms.get(request.GET.get("like", ""))
    action = request.POST.get("do", "save") if request.method == "POST" else ""
    form = TermForm(request.POST if action == "save" else None, vocabulary, key, model, was)
    done = True
    if action == "reset" and was:
        desk.changes.reset(place)
    elif action == "remove" and removable:
        desk.changes.remove(place, inherited=was is not None)
    elif done := form.is_valid():
        cells = form.cleaned_data
        put_term(desk.changes, name, key or new_key(vocabulary, cells), cells, was.cells if was else {})
    if done and desk.save():
        found = {"q": form.cleaned_data["es"]} if form.is_bound and len(vocabulary.terms) > PAGE_SIZE else {}
        return desk.saved(desk.url("list", name, **found))
    context = {
        "form": form,
        "name": name,
        "list_title": list_name(desk.profile, name),
        "term": own or was,
        "state": ("removed" if was and not own else _state(desk, place, was is not None)),
        "removable": removable,
        "models": vocabulary.terms.values() if not key and len(form.columns) > 3 else (),
        "like": request.GET.get("like", ""),
    }
    return desk.render("term", "lists", context, "wizard", _asker(desk, name))


def _cells(term: Term | None, vocabulary: Vocabulary) -> dict[str, str]:
    """With its code, where that is its key."""
    if term is None:
        return {}
    has_code = any(column.name == CODE and column.required for column in columns_of(vocabulary))
    return ({CODE: term.key} if has_code else {}) | term.cells


def _vocabulary(desk: Desk, name: str) -> Vocabulary:
    if name not in desk.profile.vocabularies:
        raise Http404
    return desk.profile.vocabulary(name)


def _inherited(desk: Desk, name: str) -> dict[str, Term]:
    return desk.inherited.vocabulary(name).terms if desk.inherited and name in desk.inherited.vocabularies else {}


def _state(desk: Desk, place: tuple[str, ...], is_inherited: bool) -> str:
    return "" if not desk.changes.has(place) else "changed" if is_inherited else "own"


def _asker(desk: Desk, name: str) -> str:
    """The first element that offers the list."""
    return next((key for key, element in desk.profile.elements.items() if uses_of(element, name)), "")

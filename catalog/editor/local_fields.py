"""Adding an element for a MARC field, and changing one so added."""

from typing import Any

from django import forms
from django.contrib import messages
from django.core.validators import RegexValidator
from django.http import Http404, HttpResponse
from django.utils.translation import gettext_lazy as _

from catalog.editor.desk import Desk, at_desk
from catalog.editor.forms import CleanText, Code, NamedForm, offer
from catalog.editor.naming import asked_in, list_name
from catalog.editor.settings import in_both
from catalog.site.language import say
from profiles.document.patterns import BLANK
from profiles.document.schema import Profile
from profiles.editor.changes import Changes
from profiles.editor.glossary import name_of
from profiles.editor.local_fields import LocalField, Subfield, against_marc, is_local, read_field, write_field
from profiles.marc21.text import fold

_TYPES = ("text", "prose", "number", "decimal", "year", "url")
_NEW_LIST, _LIST = "new", "list:"
_MOST_SUBFIELDS = 60


class Indicator(CleanText):
    default_validators = [RegexValidator(r"\A[0-9#]\Z", _("An indicator is one figure, or a blank."))]

    def to_python(self, value: Any) -> str:
        text = super().to_python(value)
        return BLANK if text in ("", "\\", "_") else text


class FieldForm(NamedForm):
    tag = CleanText(
        label=_("MARC tag"),
        validators=[RegexValidator(r"\A(?!00)[0-9]{3}\Z", _("Type three figures, from 010 to 999."))],
    )
    ind1 = Indicator(label=_("1st indicator"), required=False, initial=BLANK)
    ind2 = Indicator(label=_("2nd indicator"), required=False, initial=BLANK)
    step = forms.ChoiceField(label=_("Step in which it is asked"))
    repeat = forms.BooleanField(label=_("The field can be repeated"), required=False)
    only_here = forms.BooleanField(label=_("Ask for it only in this template"), required=False)

    def __init__(self, desk: Desk, data: Any, initial: dict[str, Any]) -> None:
        super().__init__(data, initial=initial)
        offer(self, "step", [(name, say(entry.label)) for name, entry in desk.profile.steps.items()])
        if not desk.template_id:
            del self.fields["only_here"]


class SubfieldForm(forms.Form):
    name = forms.CharField(widget=forms.HiddenInput, required=False)
    code = Code(label=_("Code"))
    es = CleanText(label=_("Name in Spanish"), max_length=200)
    en = CleanText(label=_("Name in English"), max_length=200, required=False)
    kind = forms.ChoiceField(label=_("What is typed"), initial="text")
    options = CleanText(
        label=_("Options of the list"),
        required=False,
        help_text=_("With semicolons between. To record a code instead of the name: AD = Adults; CH = Children"),
    )
    required = forms.BooleanField(label=_("Required"), required=False)
    repeat = forms.BooleanField(label=_("Repeatable"), required=False)

    def __init__(self, *args: Any, kinds: list[Any], **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        offer(self, "kind", kinds)

    def clean(self) -> dict[str, Any]:
        if self.cleaned_data.get("kind") == _NEW_LIST and not self._options():
            self.add_error("options", _("Type the options of the list."))
        return self.cleaned_data

    def subfield(self, names: set[str]) -> Subfield:
        data, kind = self.cleaned_data, self.cleaned_data["kind"]
        return Subfield(
            name=data["name"] if data["name"] in names else "",
            code=data["code"],
            label=in_both(data["es"], data["en"]),
            type=kind if kind in _TYPES else "choice",
            choices=kind.removeprefix(_LIST) if kind.startswith(_LIST) else "",
            options=self._options() if kind == _NEW_LIST else (),
            required=data["required"],
            repeat=data["repeat"],
        )

    def _options(self) -> tuple[tuple[str, str], ...]:
        pairs = (option.partition("=") for option in self.cleaned_data.get("options", "").split(";"))
        return tuple((term.strip(), label.strip() or term.strip()) for term, _sign, label in pairs if term.strip())


Subfields = forms.formset_factory(
    SubfieldForm, extra=0, min_num=1, validate_min=True, max_num=_MOST_SUBFIELDS, validate_max=True, can_delete=True
)


@at_desk
def edit(desk: Desk, name: str = "") -> HttpResponse:
    profile, changes = desk.workspace.effective(), Changes(desk.changes.document)
    if name and not is_local(changes, name):
        raise Http404
    old = read_field(profile, name) if name else None
    data = desk.request.POST if desk.request.method == "POST" else None
    form = FieldForm(desk, data, vars(old) | old.label if old else {})
    subfields = Subfields(
        data,
        initial=[_initial(subfield) for subfield in old.subfields] if old else None,
        form_kwargs={"kinds": _kinds(profile)},
        error_messages={"too_few_forms": str(_("A field needs at least one subfield."))},
    )
    if data is not None and all([form.is_valid(), subfields.is_valid()]):
        names = {subfield.name for subfield in old.subfields} if old else set()
        rows = tuple(
            row.subfield(names) for row in subfields if row.cleaned_data and row not in subfields.deleted_forms
        )
        given = form.cleaned_data
        field = LocalField(given["tag"], given["ind1"], given["ind2"], form.names, given["step"], given["repeat"], rows)
        name = write_field(changes, profile, field, name)
        if given.get("only_here"):
            changes.put(("elements", name, "show"), "never")
            desk.changes.put(("elements", name, "show"), "always")
        if desk.save():
            for finding in against_marc(field):
                messages.warning(desk.request, f"{finding.section}: {say(finding.message)}")
            return desk.saved(desk.scoped_url("elements", path=name))
    context = {"form": form, "subfields": subfields, "old": old, "root_url": desk.scoped_url("elements")}
    return desk.render("field", "templates" if desk.template_id else "elements", context, "wizard", name)


def _initial(subfield: Subfield) -> dict[str, Any]:
    return vars(subfield) | subfield.label | {"kind": _LIST + subfield.choices if subfield.choices else subfield.type}


def _kinds(profile: Profile) -> list[Any]:
    lists = [(_LIST + name, list_name(profile, name)) for name in profile.vocabularies if asked_in(profile, name)]
    return [
        *((name, say(name_of("values", name))) for name in _TYPES),
        (_NEW_LIST, _("A term from a new list")),
        (_("A term from a list of the profile"), sorted(lists, key=lambda option: fold(option[1]))),
    ]

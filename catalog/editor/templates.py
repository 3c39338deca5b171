"""A profile's templates: making one from another or from a record, naming and retiring them."""

import re
from functools import partial
from typing import Any

from django import forms
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext, gettext_lazy
from django.views.decorators.http import require_POST

from catalog.editor import settings
from catalog.editor.desk import Desk, at_desk
from catalog.editor.forms import NamedForm, offer
from catalog.editor.profiles import extend_for_library
from catalog.editor.sheets import Sheet, Table, fields
from catalog.models import Record, Revision
from catalog.site.language import say
from catalog.site.requests import atomic_when_posted
from catalog.wizard.review import answer_words
from profiles.document.questions import Element
from profiles.document.schema import Profile
from profiles.editor.carrying import carry
from profiles.editor.changes import Changes, new_name
from profiles.editor.defaults import set_defaults
from profiles.editor.transfer import family_of
from profiles.editor.workspace import Workspace
from profiles.models import ProfileVersion
from profiles.store import current_version

#: The languages, and the imprint without its date. Any other answer would pass unnoticed into the next item.
_OF_MANY_ITEMS = re.compile(r"(?!.*008/06)(041|26[04]|008/35)")


class TemplateForm(NamedForm):
    base = forms.ChoiceField(
        label=gettext_lazy("Start from"),
        help_text=gettext_lazy("The new template inherits everything from this one, later changes included."),
    )
    field_order = ["base"]


@at_desk
def index(desk: Desk) -> HttpResponse:
    templates, inherited = desk.profile.templates, desk.inherited.templates if desk.inherited else {}
    rows = [
        {
            "id": name,
            "entry": entry,
            "base": templates.get(entry.extends or ""),
            "state": "own" if name not in inherited else "changed" * desk.changes.has(("templates", name)),
            "deletable": _is_deletable(desk, name),
        }
        for name, entry in templates.items()
    ]
    return desk.render("templates", "templates", {"rows": rows}, "wizard")


def _is_deletable(desk: Desk, template_id: str) -> bool:
    """One that was never published, and that no other starts from."""
    published = desk.workspace.published
    known = [profile for profile in (desk.inherited, published.policy.profile if published else None) if profile]
    extended = any(entry.extends == template_id for entry in desk.profile.templates.values())
    return not extended and not any(template_id in profile.templates for profile in known)


@at_desk
def create(desk: Desk) -> HttpResponse:
    form = TemplateForm(desk.request.POST or None, initial={"base": desk.request.GET.get("base")})
    offer(form, "base", [(name, say(entry.name)) for name, entry in desk.profile.templates.items()])
    if form.is_valid() and _is_free(form, desk.profile):
        template_id = _add(desk.changes, desk.workspace, form.cleaned_data["base"], form.names)
        if desk.save():
            return desk.saved(desk.scoped_url("elements", template_id=template_id))
    return desk.render("new_template", "templates", {"form": form}, "wizard")


def _is_free(form: NamedForm, profile: Profile) -> bool:
    if any(entry.name.es.casefold() == form.names["es"].casefold() for entry in profile.templates.values()):
        form.add_error("es", gettext("The profile already has a template with this name."))
    return not form.errors


def _add(changes: Changes, workspace: Workspace, base: str, name: dict[str, str]) -> str:
    # The profile's id in front keeps it apart from any template that Ficha may come to ship.
    taken = {*workspace.policy.profile.templates, *(changes.get(("templates",)) or ())}
    template_id = new_name(f"{new_name(workspace.id, (), '-', 20)} {name['es']}", taken, "-")
    changes.put(("templates", template_id), {"name": name, "extends": base})
    return template_id


@require_POST
@at_desk
def retire(desk: Desk) -> HttpResponse:
    """Or bring it back, reset it, or delete one that was never published."""
    whole = Desk(desk.request, desk.workspace)
    inherited = whole.inherited.templates.get(desk.template_id) if whole.inherited else None
    match desk.request.POST.get("do"):
        case "retire" | "reinstate" as action if (action == "retire") == bool(inherited and inherited.retired):
            desk.changes.reset(("retired",))
        case "retire" | "reinstate" as action:
            desk.changes.put(("retired",), str(action == "retire").lower())
        case "reset":
            desk.changes.reset(() if inherited else ("elements",))
        case "delete" if _is_deletable(whole, desk.template_id):
            desk.changes.reset(())
        case _:
            raise Http404
    if desk.save():
        return desk.saved(desk.url("templates"))
    messages.error(desk.request, desk.refusal)
    return redirect(desk.url("templates"))


@at_desk
def names(desk: Desk) -> HttpResponse:
    context = {"title": gettext("Names"), "lead": gettext("What cataloguers read when they begin a record.")}
    return Sheet(desk, partial(_names, desk.workspace.id)).respond("sheet", "templates", context, "wizard")


def _names(profile_id: str, profile: Profile) -> list[Table]:
    templates = []
    for name, entry in profile.templates.items():
        templates.append(settings.both_languages(("templates", name, "name"), entry.name, required=True))
        templates[-1].label = say(entry.name)
    own = [settings.both_languages((key,), getattr(profile, key), required=True) for key in ("name", "description")]
    # A profile does not inherit its name.
    tables = [fields(gettext("The profile"), ("name",), own)] if profile.id == profile_id else []
    return [*tables, fields(gettext("Templates"), ("templates",), templates)]


class FromRecordForm(NamedForm):
    profile = forms.ChoiceField(label=gettext_lazy("Profile that it goes into"))
    elements = forms.MultipleChoiceField(
        label=gettext_lazy("Answers that become its defaults"), widget=forms.CheckboxSelectMultiple, required=False
    )


@atomic_when_posted
def from_record(request: HttpRequest, pk: int) -> HttpResponse:
    record = get_object_or_404(Record.objects.live(), pk=pk)
    revision, answers = record.current, record.current.answers_document().answers
    if record.is_unread:
        messages.warning(request, gettext("This record was imported, so it has no answers to make a template from."))
        return redirect(record)
    profile = revision.profile
    given = {name: element for name, element in profile.elements.items() if name in answers}
    homes = _homes(revision)
    usual = [name for name, element in given.items() if element.copied and _OF_MANY_ITEMS.match(element.tags)]
    form = FromRecordForm(request.POST or None, initial={"elements": usual})
    offer(form, "elements", [(name, _described(profile, element, answers[name])) for name, element in given.items()])
    new_home = gettext("A new profile, extending %(name)s") % {"name": say(profile.name)}
    offer(form, "profile", [(key, say(home.policy.profile.name)) for key, home in homes.items()] or [("+", new_home)])
    if form.is_valid():
        workspace = homes.get(form.cleaned_data["profile"])
        if workspace is None or _is_free(form, workspace.policy.profile):
            workspace = workspace or extend_for_library(_version_with_template(revision))
            template_id = _add_from(revision, workspace, form.names, form.cleaned_data["elements"])
            messages.success(request, gettext("Saved in the draft."))
            return redirect("editor:elements", profile_id=workspace.id, template_id=template_id)
    return render(request, "editor/from_record.html", {"form": form, "record": record})


def _homes(revision: Revision) -> dict[str, Workspace]:
    """The library's profiles that have the record's template."""
    return {
        workspace.id: workspace
        for workspace in Workspace.all()
        if revision.profile_version.profile in family_of(workspace.policy)
        and revision.template.id in workspace.policy.profile.templates
    }


def _version_with_template(revision: Revision) -> ProfileVersion:
    current = current_version(revision.profile_version.profile)
    return current if revision.template.id in current.policy.profile.templates else revision.profile_version


def _described(profile: Profile, element: Element, answer: Any) -> str:
    return f"{say(element.label)}: {' · '.join(answer_words(profile, element, answer))[:160]}"


def _add_from(revision: Revision, workspace: Workspace, name: dict[str, str], elements: list[str]) -> str:
    base, document = revision.template.id, workspace.document()
    inherited = workspace.effective(base)
    answers = carry(revision.answers_document(), revision.profile, inherited, base).document.answers
    template_id = _add(Changes(document), workspace, base, name)
    set_defaults(
        Changes.of(document, template_id), inherited, {key: answers[key] for key in elements if key in answers}
    )
    workspace.save(document, template_id)
    return template_id

"""The list of profiles, and the two ways to get a new one: extending another, and uploading a document."""

from django import forms
from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext, gettext_lazy

from catalog.editor.forms import NamedForm, offer
from catalog.models import Library
from catalog.site.language import say
from catalog.site.requests import atomic_when_posted
from profiles.document.yaml_reader import MAX_BYTES
from profiles.editor.transfer import imported
from profiles.editor.workspace import Workspace
from profiles.messages import Message, Problem
from profiles.models import ProfileVersion
from profiles.store import current_versions, templates_of


def _shipped() -> dict[str, ProfileVersion]:
    return {version.profile: version for version in current_versions() if version.is_shipped and templates_of(version)}


def index(request: HttpRequest) -> HttpResponse:
    context = {"own": Workspace.all(), "shipped": _shipped().values(), "used": Library.objects.get().profiles}
    return render(request, "editor/profiles.html", context)


class ProfileForm(NamedForm):
    extends = forms.ChoiceField(label=gettext_lazy("Profile that it extends"))
    field_order = ["extends"]


@atomic_when_posted
def create(request: HttpRequest) -> HttpResponse:
    shipped = _shipped()
    extends = request.GET.get("extends", "")
    initial = {"extends": extends, "es": _library_name(shipped[extends])["es"]} if extends in shipped else {}
    form = ProfileForm(request.POST or None, initial=initial)
    offer(form, "extends", [(name, say(version.policy.profile.name)) for name, version in shipped.items()])
    if form.is_valid():
        return redirect("editor:templates", extend_for_library(shipped[form.cleaned_data["extends"]], form.names).id)
    return render(request, "editor/new_profile.html", {"form": form})


def extend_for_library(parent: ProfileVersion, name: dict[str, str] | None = None) -> Workspace:
    """Unless it is given a name, it takes the library's."""
    return Workspace.extending(parent, name or _library_name(parent), parent.policy.profile.description.model_dump())


def _library_name(parent: ProfileVersion) -> dict[str, str]:
    library = Library.objects.get().name
    return {language: f"{library} ({name})" for language, name in parent.policy.profile.name.model_dump().items()}


class UploadForm(forms.Form):
    file = forms.FileField(
        label=gettext_lazy("YAML document"), widget=forms.FileInput({"accept": ".yaml,.yml", "autofocus": True})
    )


def upload(request: HttpRequest) -> HttpResponse:
    """The document becomes a draft, so that what it changes is seen before it is published."""
    form = UploadForm(request.POST, request.FILES) if request.method == "POST" else UploadForm()
    if form.is_valid():
        file = form.cleaned_data["file"]
        try:
            workspace = _as_draft(file.read(MAX_BYTES + 1), file.name)
        except Problem as problem:
            form.add_error("file", say(problem.message))
        else:
            if workspace:
                return redirect("editor:publish", workspace.id)
            messages.info(request, gettext("The document is the same as the published version."))
            return redirect("editor:profiles")
    return render(request, "editor/upload.html", {"form": form})


def _as_draft(content: bytes, name: str) -> Workspace | None:
    policy, parent = imported(content, name)
    profile_id, document = policy.profile.id, policy.lineage[-1].data
    with transaction.atomic():
        workspace = Workspace.find(profile_id)
        if workspace and workspace.has_draft and workspace.document() != document:
            raise Problem(
                Message("“%(name)s” has unpublished changes. Publish or discard them first.", name=profile_id)
            )
        published = current_versions().filter(profile=profile_id).first()
        if published and published.is_shipped:
            return None
        workspace = Workspace(profile_id, "", parent, published)
        workspace.save(document)
    return workspace if workspace.has_draft else None

"""A profile's published versions: their history and differences, going back to one, and retiring the profile."""

from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalog.accounts.library import offered_templates, use_profile
from catalog.editor.desk import Desk, at_desk
from catalog.editor.naming import shown_differences
from catalog.models import Record
from catalog.site.language import say
from catalog.site.requests import row_number
from profiles.editor.transfer import exported, family_of
from profiles.editor.workspace import Workspace
from profiles.messages import Problem
from profiles.models import ProfileVersion
from profiles.store import current_versions, published_versions


def render_for(request: HttpRequest, profile_id: str, template: str, tab: str, context: dict[str, Any]) -> HttpResponse:
    """For the pages that a shipped profile has too."""
    workspace = Workspace.find(profile_id)
    policy = (workspace or get_object_or_404(current_versions(), profile=profile_id)).policy
    context |= {"workspace": workspace, "profile_id": profile_id, "profile": policy.profile, "tab": tab}
    return render(request, template, context)


def _version(profile_id: str, number: object) -> ProfileVersion:
    return get_object_or_404(published_versions(), profile=profile_id, number=row_number(str(number)) or 0)


def history(request: HttpRequest, profile_id: str) -> HttpResponse:
    versions = published_versions().filter(profile=profile_id).select_related("parent").order_by("-number")
    rows = [(version, Record.objects.live().filter(revision__profile_version=version).count()) for version in versions]
    return render_for(request, profile_id, "editor/history.html", "history", {"rows": rows})


def compare(request: HttpRequest, profile_id: str) -> HttpResponse:
    """With no `from`, a version is compared with the one before it, and the first with its parent."""
    after = _version(profile_id, request.GET.get("to"))
    earlier = request.GET.get("from") or (after.number or 1) - 1
    before = _version(profile_id, earlier) if earlier else after.parent or after
    context = {"before": before, "after": after, "differences": shown_differences(before.policy, after.policy)}
    return render_for(request, profile_id, "editor/compare.html", "history", context)


def download(request: HttpRequest, profile_id: str, number: int | None = None) -> HttpResponse:
    """With no number, the profile as it stands, draft included."""
    if number is None:
        policy = (Workspace.find(profile_id) or get_object_or_404(current_versions(), profile=profile_id)).policy
    else:
        policy = _version(profile_id, number).policy
    name = f"{profile_id}-{number}" if number else profile_id
    headers = {"Content-Disposition": f'attachment; filename="{name}.yaml"'}
    return HttpResponse(exported(policy), content_type="application/yaml; charset=utf-8", headers=headers)


@require_POST
@at_desk
def restore(desk: Desk, number: int) -> HttpResponse:
    """An old version becomes the draft, to be published as a new one: history is never rewritten."""
    workspace, version = desk.workspace, _version(desk.workspace.id, number)
    if workspace.has_draft:
        messages.warning(desk.request, _("The profile has unpublished changes. Publish or discard them first."))
        return redirect(desk.url("history"))
    try:
        workspace.replace(dict(version.policy.lineage[-1].data), version.parent)
    except Problem as problem:
        messages.error(desk.request, say(problem.message))
        return redirect(desk.url("history"))
    return redirect(desk.url("publish", note=_("Back to version %(number)s") % {"number": number}))


@require_POST
@at_desk
def retire(desk: Desk) -> HttpResponse:
    workspace, retiring = desk.workspace, desk.request.POST.get("do") == "retire"
    if workspace.published is None:
        raise Http404
    ProfileVersion.objects.filter(pk=workspace.published.pk).update(retired=retiring)
    if retiring:
        messages.success(desk.request, _("The profile is retired. Its records and drafts still open as they were."))
        if workspace.parent:
            _fall_back_on(desk.request, workspace.parent)
    else:
        use_profile(workspace.id)
        messages.success(desk.request, _("The profile is in use again."))
    return redirect(desk.url("history"))


def _fall_back_on(request: HttpRequest, parent: ProfileVersion) -> None:
    """Retiring the only adaptation of a policy must not leave the library without that policy."""
    if not any(parent.profile in family_of(version.policy) for _template, version in offered_templates()):
        use_profile(parent.profile)
        messages.info(request, _("%(name)s is offered in its place.") % {"name": say(parent.policy.profile.name)})

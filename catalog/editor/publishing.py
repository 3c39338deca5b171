"""What a draft changes, and publishing or discarding it."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalog.accounts.library import use_profile
from catalog.editor import trials
from catalog.editor.desk import Desk, at_desk
from catalog.editor.naming import shown_differences, shown_trouble
from catalog.editor.sample import impact_of
from catalog.models import Library
from catalog.site.language import say
from catalog.site.requests import signed_in
from profiles.editor.changes import Keys
from profiles.editor.soundness import troubles
from profiles.editor.workspace import Workspace
from profiles.marc21.text import clean
from profiles.messages import Problem


@at_desk
def changes(desk: Desk) -> HttpResponse:
    """Everything that differs from the parent, each with its reset."""
    parent = desk.workspace.parent
    found = shown_differences(parent.policy, desk.workspace.policy) if parent else []
    resettable = {
        "/".join(difference.place): difference.place for difference in found if desk.changes.has(difference.place)
    }
    if place := resettable.get(desk.request.POST.get("reset", "")):
        _reset(desk, place)
        if _still_opens(desk) and desk.save():
            return desk.saved()
    return desk.render("changes", "changes", {"differences": found, "resettable": resettable.values()})


def _reset(desk: Desk, place: Keys) -> None:
    desk.changes.reset(place)
    if place[-1] == "default":
        for companion in ("clearable", "proposal"):
            desk.changes.reset((*place[:-1], companion))
    elif len(place) % 2 == 0 and place[0] == "elements" and place[-2] in ("elements", "inputs"):
        desk.changes.remove(place, inherited=False)


def _still_opens(desk: Desk) -> bool:
    """A template cannot go while another starts from it."""
    try:
        policy = desk.workspace.policy_of(desk.changes.document)
        for template_id in desk.changes.document.get("templates", {}).keys() & policy.profile.templates.keys():
            policy.template(template_id)
    except Problem as problem:
        desk.refusal = say(problem.message)
    return not desk.refusal


@at_desk
def newer_parent(desk: Desk) -> HttpResponse:
    workspace, newer = desk.workspace, desk.workspace.newer_parent
    if newer is None:
        return redirect(desk.url("templates"))
    moved = Workspace(workspace.id, workspace.text, newer, workspace.published)
    context: dict[str, object] = {"newer": newer}
    try:
        if desk.request.method == "POST":
            workspace.replace(workspace.document(), newer)
            return redirect(desk.url("publish"))
        context["differences"] = shown_differences(workspace.policy, moved.policy)
    except Problem as problem:
        desk.refusal = _(
            "One of your changes does not fit the new version. Reset it under “Changes” and try again. (%(cause)s)"
        ) % {"cause": say(problem.message)}
    return desk.render("parent", "changes", context)


@at_desk
def publish(desk: Desk) -> HttpResponse:
    request, workspace = desk.request, desk.workspace
    if not workspace.has_draft:
        messages.info(request, _("There is nothing to publish: the profile has no draft."))
        return redirect(desk.url("history"))
    found = [shown_trouble(workspace, trouble) for trouble in troubles(workspace.policy)]
    parent, used = workspace.parent, Library.objects.get().profiles
    is_new = workspace.published is None or workspace.published.retired
    replaceable = parent if is_new and parent and parent.profile in used else None
    if request.method == "POST" and not found:
        if request.POST.get("digest") == workspace.digest:
            version = workspace.publish(signed_in(request).get_username(), clean(request.POST.get("note", ""))[:500])
            if is_new:
                use_profile(workspace.id, replaceable.profile if replaceable and "replace" in request.POST else "")
            trials.forget(workspace.id)
            done = _("Version %(number)s is published. New records use it; finished ones and drafts stay as they are.")
            messages.success(request, done % {"number": version.number})
            return redirect(desk.url("history"))
        desk.refusal = _("The draft changed after this page was opened. Look at it again before publishing.")
    before = workspace.published or parent
    context = {
        "troubles": found,
        "before": before,
        "differences": shown_differences(before.policy, workspace.policy) if before else [],
        "impact": None if found else impact_of(workspace),
        "replaceable": replaceable,
        "note": request.POST.get("note", request.GET.get("note", "")),
    }
    return desk.render("publish", "publish", context)


@require_POST
@at_desk
def discard(desk: Desk) -> HttpResponse:
    trials.forget(desk.workspace.id)
    desk.workspace.discard()
    messages.success(desk.request, _("The draft has been discarded."))
    return redirect(desk.url("templates")) if desk.workspace.published else redirect("editor:profiles")

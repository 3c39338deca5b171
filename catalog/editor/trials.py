"""The real wizard under a draft: to try it, and to give a template its defaults by answering it."""

from copy import deepcopy

from django.contrib import messages
from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalog.editor.desk import Desk, at_desk
from catalog.editor.sample import sample_under
from catalog.models import Draft
from catalog.models.drafts import DEFAULTS, TRYING
from catalog.site.language import say
from catalog.site.requests import signed_in
from catalog.wizard import drafts
from catalog.wizard.page import REVIEW, Page
from profiles.answers.document import Entry
from profiles.editor.carrying import carry
from profiles.editor.changes import Document
from profiles.editor.defaults import drop_defaults, own_defaults, set_defaults, unlock
from profiles.editor.soundness import trouble_in
from profiles.messages import Problem
from profiles.models import ProfileVersion


@at_desk
def try_wizard(desk: Desk) -> HttpResponse:
    return _open(desk, _trial(desk, TRYING, desk.changes.document, {}))


@at_desk
def sample(desk: Desk) -> HttpResponse:
    works = trouble_in(desk.workspace.policy, desk.template_id) is None
    move = sample_under(desk.workspace, desk.template_id) if works else None
    return render(desk.request, "editor/sample.html", {"sample": move})


@at_desk
def open_defaults(desk: Desk) -> HttpResponse:
    """The template's own defaults become the answers, of a wizard that has only the inherited ones."""
    assert desk.inherited is not None
    try:
        answers = own_defaults(desk.changes, desk.inherited.item)
        drop_defaults(desk.changes, desk.inherited.item)
        unlock(desk.changes.document)
        return _open(desk, _trial(desk, DEFAULTS, desk.changes.document, answers))
    except Problem as problem:
        messages.error(desk.request, say(problem.message))
        return redirect(desk.scoped_url("elements"))


@require_POST
@at_desk
def save_defaults(desk: Desk, pk: int) -> HttpResponse:
    own = signed_in(desk.request).drafts.filter(profile_version__profile=desk.workspace.id)
    trial = get_object_or_404(own, pk=pk, document__trial=DEFAULTS, document__template=desk.template_id)
    document = trial.answers_document()
    if "cancel" in desk.request.POST:
        trial.delete()
        return redirect(desk.scoped_url("elements"))
    if Page(trial, REVIEW, document).errors:
        messages.error(desk.request, _("The defaults have not been saved, because some are not valid."))
        return redirect("step", trial.pk, REVIEW)
    assert desk.inherited is not None
    try:
        set_defaults(desk.changes, desk.inherited, document.answers)
    except Problem as problem:
        desk.refusal = say(problem.message)
    if desk.refusal or not desk.save():
        messages.error(desk.request, desk.refusal)
        return redirect(trial)
    trial.delete()
    return desk.saved(desk.scoped_url("elements"))


@transaction.atomic
def _trial(desk: Desk, purpose: str, document: Document, answers: Entry) -> Draft:
    """A try begins afresh when the profile's draft changes; defaults that were typed and not yet saved stay."""
    owner, workspace = signed_in(desk.request), desk.workspace
    marks = {"trial": purpose, "template": desk.template_id}
    earlier = owner.drafts.filter(
        profile_version__profile=workspace.id, **{f"document__{k}": v for k, v in marks.items()}
    )
    if trial := earlier.filter(document__under=workspace.digest).first():
        return trial
    origin = {"under": workspace.digest, "opened_with": deepcopy(answers)}
    if purpose == DEFAULTS and (stale := earlier.first()) and stale.document.get("opened_with") == answers:
        profile = workspace.policy_of(document).template(desk.template_id).profile
        answers = carry(
            stale.answers_document(), stale.profile, profile, desk.template_id, new_defaults=True
        ).document.answers
    earlier.delete()
    _drop_unused_snapshots()
    marked = drafts.fresh_document(desk.template_id, answers).model_copy(update=marks | origin)
    return drafts.create(owner, workspace.snapshot(document), marked)


def _open(desk: Desk, trial: Draft) -> HttpResponse:
    at = desk.request.GET.get("at", "")
    element = trial.profile.elements.get(at)
    if element is None or element.show == "never":
        return redirect(trial)
    return redirect(reverse("step", args=[trial.pk, element.step], query={"at": at}))


def forget(profile_id: str) -> None:
    Draft.objects.filter(profile_version__profile=profile_id, profile_version__number=None).delete()
    _drop_unused_snapshots()


def _drop_unused_snapshots() -> None:
    ProfileVersion.objects.filter(number=None).exclude(pk__in=Draft.objects.values("profile_version")).delete()

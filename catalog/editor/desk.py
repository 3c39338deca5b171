"""What every page of the editor has: the profile being edited, perhaps one template of it, and the preview beside."""

from functools import cached_property, wraps
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _

from catalog.editor.naming import ShownTrouble, shown_trouble
from catalog.editor.sample import sample_under
from catalog.site.language import say
from catalog.site.requests import View, atomic_when_posted
from profiles.document.schema import Profile
from profiles.editor.changes import Changes
from profiles.editor.soundness import trouble_in
from profiles.editor.workspace import Workspace
from profiles.messages import Problem


class Desk:
    def __init__(self, request: HttpRequest, workspace: Workspace, template_id: str = "") -> None:
        self.request, self.workspace, self.template_id = request, workspace, template_id
        self.changes = Changes.of(workspace.document(), template_id)
        #: Why what was posted has not been saved.
        self.refusal = ""

    @property
    def profile(self) -> Profile:
        return self.workspace.effective(self.template_id)

    @cached_property
    def inherited(self) -> Profile | None:
        return self.workspace.inherited(self.template_id)

    def url(self, name: str, *arguments: str, **query: str) -> str:
        return reverse(f"editor:{name}", args=[self.workspace.id, *arguments], query=query or None)

    def scoped_url(self, name: str, /, **arguments: str) -> str:
        """In the template, if this page is about one."""
        arguments = {"profile_id": self.workspace.id, "template_id": self.template_id} | arguments
        return reverse(f"editor:{name}", kwargs={key: value for key, value in arguments.items() if value})

    def save(self) -> bool:
        """Store `changes` in the draft, or else say why not in `refusal`."""
        if self.request.POST.get("digest", self.workspace.digest) != self.workspace.digest:
            self.refusal = _(
                "The draft was changed in another tab, so this page has not been saved. "
                "What you typed is still here: check it and save again."
            )
            return False
        try:
            self.workspace.save(self.changes.document, self.template_id)
        except Problem as problem:
            self.refusal = say(problem.message)
        return not self.refusal

    def saved(self, address: str = "") -> HttpResponse:
        """A link that was followed with changes unsaved comes as `next`."""
        messages.success(self.request, _("Saved in the draft."))
        wanted = self.request.POST.get("next", "")
        safe = url_has_allowed_host_and_scheme(wanted, None) and wanted.startswith("/")
        return redirect(wanted if safe else address or self.request.get_full_path())

    def render(self, template: str, tab: str, context: dict[str, Any], pane: str = "", at: str = "") -> HttpResponse:
        """`pane` is the preview that is open at first, if the page has one; `at`, the element that it is about."""
        workspace = self.workspace
        context |= {"workspace": workspace, "profile_id": workspace.id, "tab": tab, "refusal": self.refusal}
        context["profile"] = workspace.policy.profile
        if pane and (previewed := self._previewed()):
            trouble = self._trouble(previewed)
            context |= {"pane": pane, "previewed": previewed, "troubles": [trouble] if trouble else []}
            context |= {"in_template": self.template_id, "try_url": self.url("try", previewed, at=at)}
            context["sample"] = sample_under(workspace, previewed) if pane == "record" and not trouble else None
        return render(self.request, f"editor/{template}.html", context)

    def _previewed(self) -> str:
        """The template last edited or chosen, whose wizard and record are shown."""
        templates, key = self.workspace.policy.profile.templates, f"previewed:{self.workspace.id}"
        wishes = (self.template_id, self.request.GET.get("preview"), self.request.session.get(key), *templates)
        previewed = next((name for name in wishes if name in templates), "")
        if self.request.session.get(key) != previewed:
            self.request.session[key] = previewed
        return str(previewed)

    def _trouble(self, template_id: str) -> ShownTrouble | None:
        policy = self.workspace.policy
        trouble = trouble_in(policy, template_id)
        return shown_trouble(self.workspace, trouble) if trouble else None


def at_desk(view: View) -> View:
    """Give a view the desk of the library profile, and of the template, that its address names."""

    @wraps(view)
    @atomic_when_posted
    def opened(request: HttpRequest, profile_id: str, template_id: str = "", **arguments: Any) -> HttpResponseBase:
        workspace = Workspace.find(profile_id)
        if workspace is None or (template_id and template_id not in workspace.policy.profile.templates):
            raise Http404
        return view(Desk(request, workspace, template_id), **arguments)

    return opened

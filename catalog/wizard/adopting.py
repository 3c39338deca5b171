"""“Bring into our policy”: each change that recomposing a received record would make, to take or leave."""

import re
from dataclasses import dataclass
from functools import cached_property

import pymarc
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from catalog.accounts.library import templates_in_use
from catalog.database.locks import on_draft
from catalog.models import Draft, Library, MarcText
from catalog.records.summary import title_of
from catalog.site.requests import signed_in
from catalog.upgrades.comparison import Compared, compared
from catalog.wizard import drafts
from catalog.wizard.opening import marc_of
from catalog.wizard.reading import read
from profiles.answers.document import AnswersDocument
from profiles.engine.conforming import Conformed, conformed
from profiles.marc21.mnemonic import field_to_line

# Holdings, and the tags that MARC 21 leaves to each library.
_ITS_OWN = re.compile(r"9\d\d|(?!490)\d9\d|84\d|85[0-5]|86\d|87\d|\d*[^\W\d]\w*")


@dataclass(frozen=True)
class Change:
    key: str
    rows: list[Compared]
    #: Whether it is made unless the cataloguer says otherwise.
    ticked: bool


class Adoption:
    """Under `template`, which need not be the draft's own."""

    def __init__(self, draft: Draft, template: str) -> None:
        self.draft, self.version, self.document = draft, draft.profile_version, draft.answers_document()
        if template != draft.template.id:
            self.version = templates_in_use(draft.profile_version.profile)[template]
            blank = self.document.model_copy(update={"template": template, "answers": {}, "overrides": {}})
            self.document = read(self.version, blank, marc_of(draft), draft.record)
        self.profile = self.version.policy.template(template).profile

    @cached_property
    def fields(self) -> list[Conformed]:
        return [_signed(field) for field in conformed(self.profile, self.document)]

    @property
    def changes(self) -> list[Change]:
        changed = (field for field in self.fields if _lines(field.held) != _lines(field.ours))
        return [
            Change(key, list(compared(_some(held), _some(ours), field_to_line)), not is_assumed)
            for key, held, ours, is_assumed in changed
        ]

    @property
    def kept(self) -> list[Change]:
        """Another library's own fields are of no use in a copy. In a record of the catalogue they may be ours."""
        unread = ((key, held) for key, held, *_ in self.fields if held and key.startswith("kept."))
        return [
            Change(key, [Compared("", held)], not self.draft.base and bool(_ITS_OWN.fullmatch(held.tag)))
            for key, held in unread
        ]

    def adopted(self, taken: list[str], removed: list[str]) -> tuple[AnswersDocument, pymarc.Record]:
        chosen = (ours if key in taken else held for key, held, ours, _ in self.fields if key not in removed)
        leader, *fields = filter(None, chosen)
        marc = pymarc.Record(fields=fields)
        marc.leader = pymarc.Leader(leader.data or "")
        document = read(self.version, self.document, marc, self.draft.record)
        return document.model_copy(update={"adopted": True}), marc


@require_http_methods(["GET", "POST"])
def adopt(request: HttpRequest, pk: int) -> HttpResponse:
    draft = get_object_or_404(signed_in(request).drafts.exclude(profile_version__number=None), pk=pk)
    if MarcText.objects.filter(draft=draft).exists():
        # The wizard asks what is to become of that text.
        return redirect(draft)
    versions = templates_in_use(draft.profile_version.profile) | {draft.template.id: draft.profile_version}
    template = asked if (asked := request.GET.get("template", "")) in versions else draft.template.id
    adoption = Adoption(draft, template)
    if request.method == "POST":
        document, marc = adoption.adopted(request.POST.getlist("take"), request.POST.getlist("remove"))
        with on_draft(pk):
            if Draft.objects.filter(pk=pk, version=draft.version).exists() and request.POST.get("version") == str(
                draft.version
            ):
                draft.profile_version, draft.step = adoption.version, next(iter(adoption.profile.steps))
                drafts.store(draft, document, title_of(marc), "")
                messages.success(request, _("The changes are in the draft. Go through the steps before finishing."))
                return redirect(draft)
        messages.warning(request, _("The draft changed after this page was opened. Look at the changes again."))
        return redirect(request.get_full_path())
    templates = [(name, version.policy.profile.templates[name].name) for name, version in versions.items()]
    context = {"draft": draft, "adoption": adoption, "templates": templates, "chosen": template}
    return render(request, "wizard/adopt.html", context)


def _signed(field: Conformed) -> Conformed:
    """A library that changes another's record adds its own code to the cataloguing source."""
    if not (field.ours and field.ours.tag == "040"):
        return field
    agency, codes = Library.objects.get().agency, field.ours.get_subfields("a", "d")
    if not (agency and codes) or codes[-1] == agency:
        return field
    subfields = [*field.ours.subfields, pymarc.Subfield("d", agency)]
    return field._replace(ours=pymarc.Field("040", field.ours.indicators, subfields))


def _some(field: pymarc.Field | None) -> list[pymarc.Field]:
    return [field] if field else []


def _lines(field: pymarc.Field | None) -> list[str]:
    return [field_to_line(found) for found in _some(field)]

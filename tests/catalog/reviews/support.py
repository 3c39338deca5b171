from django.urls import reverse

from catalog.models import User
from catalog.wizard.drafts import new_draft
from profiles.store import version_for_template
from tests.catalog.support import book, page_of
from tests.catalog.wizard.tab import Tab


def draft_of(client, document=None):
    owner, document = User.objects.get(pk=client.session["_auth_user_id"]), document or book()
    draft = new_draft(owner, version_for_template(document.template), document.template, document.answers)
    return Tab(client, draft.get_absolute_url())


def sent(tab):
    assert tab.go("review").submit_finish().url == reverse("home")
    return tab


class Desk:
    """A reviewer's page on a draft. It posts what its own form holds."""

    def __init__(self, client, pk):
        self.client, self.page = client, page_of(client.get(reverse("reviews:review", args=[pk])))
        self.form = self.page.get_element_by_id("review")

    def comment(self, tag, text, at=0):
        self.page.xpath("//textarea[@aria-label=$label]", label=f"Comment on field {tag}")[at].text = text
        return self

    def press(self, button, **more):
        values = {name: value or "" for name, value in self.form.form_values()}
        return self.client.post(self.form.action, values | {button: ""} | more)

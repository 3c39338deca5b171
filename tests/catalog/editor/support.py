from urllib.parse import urljoin

from django.urls import reverse

from catalog.models import User
from profiles.editor.workspace import Workspace
from profiles.store import current_version
from tests.catalog.support import browser_of, notices, page_of, texts


def own_profile(parent="udg", **changes):
    """The library's profile `own`, as a draft."""
    name = {"es": "Own", "en": "Own"}
    workspace = Workspace.extending(current_version(parent), name, name)
    workspace.save(workspace.document() | changes)
    return workspace


def own_changes():
    """What its document says beyond what it is."""
    document = Workspace.find("own").document()
    return {key: document[key] for key in document.keys() - {"format", "id", "extends", "name", "description"}}


class Admin:
    """Fills in a page's forms and presses their buttons, as a browser does."""

    def __init__(self):
        self.user = User.objects.get_or_create(username="jefa", is_superuser=True)[0]
        self.client = browser_of(self.user)

    def open(self, route, *arguments, **query):
        return self.visit(reverse(f"editor:{route}", args=arguments, query=query))

    def open_element(self, path):
        return self.visit(reverse("editor:elements", kwargs={"profile_id": "own", "path": path}))

    def visit(self, address):
        return self._arrive(self.client.get(address, follow=True), address)

    def follow(self, text):
        [address, *_] = self.page.xpath("//main//a[starts-with(normalize-space(), $text)]/@href", text=text)
        return self.visit(urljoin(self.address, address))

    def press(self, button, typed=None, **more):
        """`button` is its value or the beginning of its text. None unticks a box."""
        found = "//main//form//button[@value=$key or starts-with(normalize-space(), $key)]"
        [pressed, *_] = self.page.xpath(found, key=button)
        [form] = pressed.xpath("ancestor::form")
        data = {}
        for name, value in form.form_values():
            data.setdefault(name, []).append(value)
        typed = (typed or {}) | more
        on_page = {*form.xpath(".//*[@name]/@name")}
        assert [name for name in typed if name not in on_page and not name.startswith("form-")] == []
        data |= typed | ({pressed.get("name"): pressed.get("value")} if pressed.get("name") else {})
        data = {name: value for name, value in data.items() if value is not None}
        send, address = getattr(self.client, form.method.lower()), urljoin(self.address, form.get("action", ""))
        return self._arrive(send(address, data, follow=True), address)

    def save(self, typed=None, **more):
        return self.press("Save in the draft", typed, **more)

    def publish(self, **typed):
        self.open("publish", "own").press("Publish", typed)
        assert "is published" in self.said
        return current_version("own")

    def _arrive(self, response, address):
        self.address = response.redirect_chain[-1][0] if response.redirect_chain else address
        self.page = page_of(response)
        return self

    @property
    def said(self):
        return " ".join([*notices(self.page), *texts(self.page, "//*[contains(@class, 'errorlist')]")])

    def value(self, name):
        return self.page.xpath("//*[@name=$name]", name=name)[-1].value

    def marked(self, state):
        """The lines of a compared record that were added or removed."""
        rows = self.page.xpath("(//table[contains(@class, 'compared')])[last()]//tr[@class=$state]", state=state)
        return [" ".join([row.xpath("th/text()")[-1].strip(), *texts(row, "td[2]")]) for row in rows]

    @property
    def differences(self):
        return [
            tuple(texts(row, "*")[:3])
            for row in self.page.xpath("//table[contains(@class, 'differences')]//tr[th/@scope='row']")
        ]

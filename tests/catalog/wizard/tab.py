"""A browser tab on the wizard. It posts what the page's own form holds, and touches only what a user could."""

import json
from collections import defaultdict
from urllib.parse import parse_qs, urlencode, urlsplit

from django.urls import resolve, reverse

from catalog.models import Draft, Record
from tests.catalog.support import page_of, texts

HTMX = {"HX-Request": "true"}


class Tab:
    def __init__(self, client, url):
        self.client = client
        self.open(url)

    @classmethod
    def begin(cls, client, template, query=""):
        start = page_of(client.get(reverse("start"), {"q": query}))
        [form] = start.xpath("//form[.//button[@name='template'][@value=$id]]", id=template)
        return cls(client, client.post(form.action, dict(form.form_values(), template=template)).url)

    @classmethod
    def on(cls, client, action, record):
        """Edit a record, or derive from it."""
        return cls(client, client.post(reverse(action, args=[record.pk])).url)

    def open(self, url):
        self.url, self.page, self._indexes = url, page_of(self.client.get(url)), {}
        place = resolve(urlsplit(url).path).kwargs
        self.pk, self.step = place["pk"], place["step"]
        return self

    def reload(self):
        return self.open(self.url)

    @property
    def draft(self):
        return Draft.objects.get(pk=self.pk)

    @property
    def answers(self):
        """As stored, without the blanks that the form posts."""
        return _without_blanks(self.draft.document["answers"])

    @property
    def state(self):
        return json.loads(self._by_id("state").text_content())

    @property
    def form(self):
        return self._by_id("wizard")

    @property
    def steps(self):
        return [do.removeprefix("step:") for do in self.page.xpath("//*[@id='steps']//@data-do")]

    def previewed(self, tag):
        """The live record's fields with this tag."""
        return texts(self.page, f"//*[@id='preview']//tr[not(@class)][starts-with(th, '{tag}')]/td[2]")

    def has(self, path):
        """Whether the input or the group at this path is in the form."""
        return bool(self._places(path))

    def shows(self, path):
        return any(map(self.is_visible, self._places(path)))

    def _by_id(self, name):
        """Unlike `get_element_by_id`, it stops at the first."""
        return self.page.xpath("descendant::*[@id=$name][1]", name=name)[0]

    def _places(self, path):
        return [node for node in self._with("data-path", path) if not node.get("id", "").startswith("element-")]

    def _with(self, attribute, value):
        """Indexed, because searching a long page for each of its inputs is slow."""
        if attribute not in self._indexes:
            self._indexes[attribute] = index = defaultdict(list)
            for node in self.page.xpath(f"//*[@{attribute}]"):
                index[node.get(attribute)].append(node)
        return self._indexes[attribute][value]

    def offers(self, action):
        return any(map(self.is_visible, self._with("data-do", action)))

    def input(self, path):
        inputs = self._with("id", path)
        assert [control.get("name") for control in inputs] == [path], f"the step {self.step} has no one input {path}"
        return inputs[0]

    def value(self, path):
        control = self.input(path)
        return control.checked if control.get("type") == "checkbox" else control.value or ""

    def is_visible(self, node):
        conditions = (json.loads(when) for when in node.xpath("ancestor-or-self::*/@data-when"))
        return all(any(all(self._holds(*clause) for clause in clauses) for clauses in when) for when in conditions)

    def _holds(self, path, default, passing, negated):
        place = next(filter(self.has, (path, f"{path}.0")), None)
        value = default
        if place:
            value = (self.value(place) or default) if self.shows(place) else ""
        return (value in passing if passing else bool(value)) != negated

    def type(self, path, value):
        control = self.input(path)
        assert self.is_visible(control), f"{path} is hidden"
        assert control.get("disabled") is None, f"{path} is disabled"
        _set(control, value)
        return self

    def post(self, url=None, **values):
        """Send the form as the page's script does, and apply a successful reply."""
        data = urlencode(_posted(self.form) | values, doseq=True)
        response = self.client.post(url or self.form.action, data, "application/x-www-form-urlencoded", headers=HTMX)
        if "HX-Redirect" in response:
            self.open(response["HX-Redirect"])
        elif response.status_code == 200:
            self._swap(page_of(response))
        return response

    def save(self, url=None, **values):
        status = self.post(url, **values).status_code
        assert status == 200, f"saving with {values} gave {status}"
        return self

    def press(self, action):
        assert self.offers(action), f"the step {self.step} has no button for {action}"
        return self.save(do=action)

    def suggestions(self, path, text):
        """What typing in this input lists, by label."""
        url = self.form.get("data-suggestions").replace("PATH", self.input(path).get("data-suggests"))
        return {found["label"]: found for found in self.client.get(url, {"q": text}).json()}

    def pick(self, path, text, label):
        return self.type(path, text).save(do=self.suggestions(path, text)[label]["do"])

    def said(self, rule):
        """The findings under this rule on the step."""
        return [finding for finding in self.state["findings"] if finding["rule"] == rule]

    def follow(self, label):
        """Press the button with this label beside a finding."""
        actions = {action["label"]: action["do"] for finding in self.state["findings"] for action in finding["actions"]}
        return self.save(do=actions[label])

    def go(self, step):
        return self.press(f"step:{step}")

    def overrule(self, key, value=None, restore=False):
        """Submit the form for this key in the open “why?” dialog."""
        forms = self.page.xpath("//*[@id='why']//form[input[@name='key'][@value=$key]]", key=key)
        assert forms, f"“why?” has no form for {key}"
        form = forms[0]
        if boxes := form.xpath(".//input[@type='checkbox']") if value is not None else []:
            assert set(value) <= {box.get("value") for box in boxes}, f"{key} does not offer all of {value}"
            for box in boxes:
                box.checked = box.get("value") in value
        elif value is not None:
            _set(form.inputs["value"], value)
        values = {"key": key, "value": "".join(_posted(form).get("value", [])), "step": self.step}
        if restore:
            assert form.xpath("button[@name='restore']"), f"{key} cannot be restored"
            values["restore"] = "1"
        return self.save(form.action, **values)

    def submit_finish(self):
        [form] = self.page.xpath("//form[@action=$url]", url=reverse("finish", args=[self.pk]))
        return self.client.post(form.action, _posted(form))

    def finish(self):
        [record] = self.finish_all()
        return record

    def finish_all(self):
        """Give the record, or the records of a pack, that finishing leads to."""
        self.go("review")
        assert not self.page.xpath("//*[@id='next'][@disabled]"), self.findings
        url = urlsplit(self.submit_finish().url)
        pks = parse_qs(url.query).get("record") or [resolve(url.path).kwargs["pk"]]
        return [Record.objects.get(pk=pk) for pk in pks]

    @property
    def findings(self):
        """Those that the review lists."""
        return texts(self.page, "//li[contains(@class, 'finding')]")

    def _swap(self, reply):
        self._indexes = {}
        for new in reply.xpath("//*[@hx-swap-oob]"):
            old = self._by_id(new.get("id"))
            old.getparent().replace(old, new)
        for version in self.page.xpath("//input[@name='version']"):
            version.value = str(self.state["version"])


def _set(control, value):
    if control.get("type") == "checkbox":
        control.checked = value
    elif control.tag == "select":
        assert value in control.value_options, f"{control.name} has no option “{value}”"
        control.value = value
    elif control.tag == "textarea":
        control.text = value
    else:
        control.set("value", value)


def _posted(form):
    data = {}
    for name, value in form.form_values():
        data.setdefault(name, []).append(value or "")
    return data


def _without_blanks(answer):
    if isinstance(answer, dict):
        return {name: kept for name, inner in answer.items() if (kept := _without_blanks(inner))}
    if isinstance(answer, list):
        return [kept for item in answer if (kept := _without_blanks(item))]
    return answer

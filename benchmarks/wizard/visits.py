"""Requests as a browser sends them, given straight to the application and timed in CPU."""

import gzip
import time
from collections.abc import Callable
from dataclasses import dataclass
from itertools import cycle
from string import ascii_lowercase
from typing import Any
from urllib.parse import urlencode

import lxml.html
from django.conf import settings
from django.core.handlers.wsgi import WSGIHandler
from django.db import connection
from django.http import QueryDict
from django.test import Client, RequestFactory
from django.urls import reverse

from benchmarks.wizard import bare
from benchmarks.wizard.items import is_free_text
from catalog.models import Draft, User
from catalog.wizard.posted import read_step

_TOKEN = "a" * 32


@dataclass(frozen=True)
class Reply:
    seconds: float
    sent: int
    body: bytes
    queries: int


class Browser:
    def __init__(self, user: User) -> None:
        client = Client()
        client.force_login(user)
        self._application = WSGIHandler()
        self._queries = 0
        headers = {"Accept-Encoding": "gzip", "Host": "localhost", "X-CSRFToken": _TOKEN}
        self._requests = RequestFactory(headers=headers)
        self._requests.cookies = client.cookies
        self._requests.cookies[settings.CSRF_COOKIE_NAME] = _TOKEN

    def ask(self, address: str, posted: list[tuple[str, str]] | None = None) -> Reply:
        request = (
            self._requests.post(address, urlencode(posted), "application/x-www-form-urlencoded", HTTP_HX_REQUEST="true")
            if posted
            else self._requests.get(address)
        )
        self._queries = 0
        with connection.execute_wrapper(self._count):
            began = time.process_time()
            response = self._application(request.environ, lambda *_: len)
            sent = b"".join(response)
            response.close()
            seconds = time.process_time() - began
        if response.status_code != 200:
            raise RuntimeError(f"{address} answered {response.status_code}")
        body = gzip.decompress(sent) if response.has_header("Content-Encoding") else sent
        return Reply(seconds, len(sent), body, self._queries)

    def _count(self, execute: Callable[..., Any], *query: Any) -> Any:
        self._queries += 1
        return execute(*query)


class Step:
    """One step of a draft. Before each request, the next of its texts gets one more letter, or a choice changes."""

    def __init__(self, browser: Browser, draft: Draft, name: str) -> None:
        self.browser, self.draft, self.name = browser, draft, name
        self.address = self.address_in(draft)
        self._read(browser.ask(self.address))
        controls = list(bare.controls(self.form))
        self.controls, self.bare_address = len(controls), bare.page_like(self.form)
        texts = [control for control in controls if is_free_text(draft.profile.questions_along(control.name))]
        lists = [control for control in controls if control.tag == "select"]
        self._changing = cycle([control.name for control in [text for text in texts if text.value] or texts or lists])
        self._letters = cycle(ascii_lowercase)

    def address_in(self, draft: Draft) -> str:
        return reverse("step", args=[draft.pk, self.name])

    def bare(self) -> Reply:
        return self.browser.ask(self.bare_address)

    def open(self) -> Reply:
        """The change is put straight into the database, so the application has never seen these answers."""
        self.draft.refresh_from_db(fields=["document"])
        answers = self.draft.document["answers"]
        answers |= read_step(self.draft.profile, self.name, QueryDict(urlencode(self._typed())), answers)
        self.draft.save(update_fields=["document"])
        return self._read(self.browser.ask(self.address))

    def save(self) -> Reply:
        return self.browser.ask(self.address, self._typed())

    def _read(self, reply: Reply) -> Reply:
        page: Any = lxml.html.document_fromstring(reply.body.decode())
        self.form = page.get_element_by_id("wizard")
        return reply

    def _typed(self) -> list[tuple[str, str]]:
        control = self.form.inputs[next(self._changing)]
        if control.tag == "select":
            options = control.value_options
            control.value = options[options.index(control.value) - 1]
        else:
            control.value = (control.value or "") + next(self._letters)
        return [(name, value or "") for name, value in self.form.form_values()]

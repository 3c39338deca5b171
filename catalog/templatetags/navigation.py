"""The sections of the masthead, and the tabs of the one that is open."""

from dataclasses import dataclass

from django import template
from django.http import HttpRequest
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from catalog.accounts.access import may

register = template.Library()

#: Each section's name, and the route and name of each of its pages. It opens at the first.
_SECTIONS: list[tuple[StrOrPromise, dict[str, StrOrPromise]]] = [
    (_("Home"), {"home": _("Home")}),
    (
        _("Catalogue"),
        {
            "search": _("Records"),
            "import": _("Imports"),
            "reviews:queue": _("Review queue"),
            "quality:overview": _("Quality"),
            "sending:destinations": _("Sending"),
            "bin": _("Bin"),
        },
    ),
    (_("Authorities"), {"authorities": _("Authorities")}),
    (
        _("Settings"),
        {
            "library": _("Library"),
            "users:index": _("Users"),
            "editor:profiles": _("Profiles"),
            "sources:index": _("Sources of records"),
            "backup": _("Backup"),
        },
    ),
]


@dataclass(frozen=True)
class Link:
    label: StrOrPromise
    url: str
    is_current: bool


@dataclass(frozen=True)
class Navigation:
    sections: list[Link]
    tabs: list[Link]


@register.simple_tag
def navigation(request: HttpRequest) -> Navigation:
    """Only what the user may open. A page belongs to the tab whose address begins its own."""
    sections, tabs = [], []
    for name, pages in _SECTIONS:
        urls = {reverse(route): label for route, label in pages.items() if may(request.user, route)}
        links = [Link(label, url, _is_under(request.path, url)) for url, label in urls.items()]
        is_open = any(link.is_current for link in links)
        if links:
            sections.append(Link(name, links[0].url, is_open))
        if is_open and len(links) > 1:
            tabs = links
    return Navigation(sections, tabs)


def _is_under(path: str, url: str) -> bool:
    return path == url or (path.startswith(url) and url != reverse("home"))

import re
from collections.abc import Hashable
from functools import lru_cache

from django import template
from django.utils.translation import get_language

from catalog.site.language import say

register = template.Library()
register.filter("say", say)


@register.filter
def unbroken(text: object) -> str:
    """So that no line of a card begins with an ISBD mark."""
    return re.sub(r" (?=[;:/=+] )", "\N{NO-BREAK SPACE}", str(text))


@register.filter
def blanks(coded: str) -> str:
    """Blanks in coded data made visible, as MARC 21 prints them."""
    return coded.replace(" ", "#")


@register.simple_tag(takes_context=True)
def include_cached(context: template.Context, name: str, **values: Hashable) -> str:
    """Like `include … only`, but drawn once for equal values: a save changes few of a page's hundreds of parts."""
    assert context.template
    return _drawn(context.template.engine.get_template(name), get_language(), **values)


@lru_cache(maxsize=3000)
def _drawn(part: template.Template, _language: str | None, /, **values: Hashable) -> str:
    return part.render(template.Context(values))

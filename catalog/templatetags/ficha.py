"""What every template may use without loading it."""

import re
from collections.abc import Hashable, Iterable
from functools import lru_cache

from django import template
from django.utils.safestring import mark_safe
from django.utils.translation import get_language

from catalog.accounts.access import may
from catalog.site.language import say

register = template.Library()
register.filter("say", say)
register.filter("may", may)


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


@register.simple_tag(takes_context=True)
def include_each(
    context: template.Context, name: str, called: str, items: Iterable[Hashable], **values: Hashable
) -> str:
    """`include_cached` for each of many items."""
    assert context.template
    part, language = context.template.engine.get_template(name), get_language()
    return mark_safe("".join([_drawn(part, language, **{called: item}, **values) for item in items]))


@lru_cache(maxsize=5000)
def _drawn(part: template.Template, _language: str | None, /, **values: Hashable) -> str:
    return part.render(template.Context(values))

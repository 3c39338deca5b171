"""Finding headings: by the beginnings of their words, and by their likeness to others."""

from collections import defaultdict
from collections.abc import Collection, Iterable

from django.db import connection
from django.db.models import Exists, F, Func, OuterRef, Q, QuerySet
from django.db.models.expressions import RawSQL
from django.db.models.functions import Length

from catalog.models import Authority, HeadingForm
from catalog.search.fulltext import HEADINGS
from catalog.search.index import every_word
from catalog.search.terms import spaced, words_in
from profiles.marc21.headings import Heading, likenesses_of
from profiles.marc21.text import fold

MOST_COMPARED = 2000


def remember(forms: Iterable[HeadingForm]) -> None:
    index_forms((form.pk, form.text) for form in HeadingForm.objects.bulk_create(forms))


def index_forms(texts: Iterable[tuple[int, str]]) -> None:
    HEADINGS.add([(pk, fold(text)) for pk, text in texts])


def forget(authority: Authority) -> None:
    forget_all([authority.pk])


def forget_all(authorities: Collection[int]) -> None:
    forms = HeadingForm.objects.filter(authority__in=authorities)
    HEADINGS.remove(forms.values_list("pk", flat=True))
    forms.delete()


def search(query: str, kinds: Collection[str] = ()) -> QuerySet[Authority]:
    """With no words, the whole file."""
    found = _in_order().filter(kind__in=kinds) if kinds else _in_order()
    return found.filter(pk__in=_forms(query).values("authority")) if query else found


def closest_forms(query: str, kinds: Collection[str], limit: int) -> list[HeadingForm]:
    """For each authority that matches, the form that does so best: the heading itself, and else the shortest."""
    forms, typed, exact = HeadingForm.objects.select_related("authority"), fold(query), likenesses_of(query)
    begun = _in_order().filter(Q(start__gte=typed, start__lt=f"{typed}\U0010ffff"), kind__in=kinds)
    if len(first := list(begun.values_list("pk", flat=True)[:limit])) == limit:
        # A large file has thousands that match. Those that begin so are enough, with any that is just these words.
        whole = HeadingForm.objects.filter(likeness__in=exact, authority__kind__in=kinds)
        first += whole.order_by("pk").values_list("authority", flat=True)[:limit]
        found = [form for form in forms.filter(authority__in=first) if _has_words(form.text, typed)]
        found.sort(key=lambda form: (form.likeness not in exact, *_plainness(form)))
    else:
        matching = _forms(query).filter(authority__kind__in=kinds).order_by("is_variant", Length("text"), "text", "pk")
        found = sorted(forms.filter(pk__in=[*matching.values_list("pk", flat=True)[:limit]]), key=_plainness)
    best: dict[int, HeadingForm] = {}
    for form in found:
        best.setdefault(form.authority_id, form)
    return sorted(best.values(), key=lambda form: not fold(form.text).startswith(typed))


def look_alikes(headings: Collection[Heading]) -> dict[str, list[Authority]]:
    """By each heading's key, the others that it might be meant for. One query serves them all."""
    whole = {heading.likeness for heading in headings}
    alike = Q(likeness__in=whole | {heading.short_likeness for heading in headings}) | Q(short_likeness__in=whole)
    by_whole, by_short = defaultdict(list), defaultdict(list)
    for form in HeadingForm.objects.filter(alike).select_related("authority").order_by("is_variant", "text", "pk"):
        by_whole[form.likeness].append(form.authority)
        by_short[form.short_likeness].append(form.authority)
    found = {}
    for heading in headings:
        others = [*by_whole[heading.likeness], *by_whole[heading.short_likeness], *by_short[heading.likeness]]
        others = [other for other in dict.fromkeys(others) if other.key != heading.key]
        found[heading.key] = [other for other in others if not heading.is_told_from(other.heading)]
    return found


def with_look_alikes(authorities: QuerySet[Authority]) -> QuerySet[Authority]:
    """The database narrows them down, and the few that remain are compared."""
    whole, short = OuterRef("likeness"), OuterRef("short_likeness")
    alike = HeadingForm.objects.filter(Q(likeness=whole) | Q(likeness=short) | Q(short_likeness=whole))
    forms = HeadingForm.objects.filter(Exists(alike.exclude(authority=OuterRef("authority"))), is_variant=False)
    likely = list(authorities.filter(pk__in=forms.values("authority"))[:MOST_COMPARED])
    found = look_alikes([authority.heading for authority in likely])
    return authorities.filter(pk__in=[authority.pk for authority in likely if found.get(authority.key)])


def by_key(keys: Iterable[str]) -> dict[str, Authority]:
    return Authority.objects.in_bulk(set(keys), field_name="key")


def _in_order() -> QuerySet[Authority]:
    """By `start`, the part of their sorting text that an index can give in order."""
    if connection.vendor == "sqlite":
        return Authority.objects.alias(start=F("sorting")).order_by("start", "pk")
    start = Func("sorting", template="left(%(expressions)s, 300)")
    return Authority.objects.alias(start=start).order_by("start", "sorting", "pk")


def _plainness(form: HeadingForm) -> tuple[bool, int, str, int]:
    return form.is_variant, len(form.text), form.text, form.pk


def _has_words(text: str, typed: str) -> bool:
    held = spaced(words_in(fold(text)))
    return all(f" {word}" in held for word in words_in(typed))


def _forms(query: str) -> QuerySet[HeadingForm]:
    return HeadingForm.objects.filter(pk__in=RawSQL(*HEADINGS.matching(every_word(query, ["words"]))))

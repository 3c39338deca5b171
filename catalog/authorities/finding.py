"""Finding headings: by the beginnings of their words (SQLite FTS5), and by their likeness to others."""

from collections import defaultdict
from collections.abc import Collection, Iterable

from django.db import connection
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.db.models.expressions import RawSQL
from django.db.models.functions import Length

from catalog.models import Authority, HeadingForm
from catalog.search.index import every_word
from profiles.marc21.headings import Heading
from profiles.marc21.text import fold

MOST_COMPARED = 2000
_MATCHING = "SELECT rowid FROM catalog_heading_search WHERE catalog_heading_search MATCH %s"


def remember(forms: Iterable[HeadingForm]) -> None:
    rows = [(form.pk, fold(form.text)) for form in HeadingForm.objects.bulk_create(forms)]
    with connection.cursor() as cursor:
        cursor.executemany("INSERT OR REPLACE INTO catalog_heading_search (rowid, words) VALUES (%s, %s)", rows)


def forget(authority: Authority) -> None:
    with connection.cursor() as cursor:
        cursor.execute(
            "DELETE FROM catalog_heading_search WHERE rowid IN"
            " (SELECT id FROM catalog_headingform WHERE authority_id = %s)",
            [authority.pk],
        )
    authority.forms.all().delete()


def search(query: str, kinds: Collection[str] = ()) -> QuerySet[Authority]:
    """With no words, the whole file."""
    found = Authority.objects.filter(kind__in=kinds) if kinds else Authority.objects.all()
    return (found.filter(pk__in=_forms(query).values("authority")) if query else found).order_by("sorting", "pk")


def closest_forms(query: str, kinds: Collection[str], limit: int) -> list[HeadingForm]:
    """For each authority that matches, the form that does so best: the heading itself, and else the shortest."""
    forms = _forms(query).filter(authority__kind__in=kinds).select_related("authority")
    best: dict[int, HeadingForm] = {}
    for form in forms.order_by("is_variant", Length("text"), "text")[:limit]:
        best.setdefault(form.authority_id, form)
    return sorted(best.values(), key=lambda form: not fold(form.text).startswith(fold(query)))


def look_alikes(headings: Collection[Heading]) -> dict[str, list[Authority]]:
    """By each heading's key, the others that it might be meant for. One query serves them all."""
    whole = {heading.likeness for heading in headings}
    alike = Q(likeness__in=whole | {heading.short_likeness for heading in headings}) | Q(short_likeness__in=whole)
    by_whole, by_short = defaultdict(list), defaultdict(list)
    for form in HeadingForm.objects.filter(alike).select_related("authority").order_by("is_variant", "text"):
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


def _forms(query: str) -> QuerySet[HeadingForm]:
    return HeadingForm.objects.filter(pk__in=RawSQL(_MATCHING, [every_word(query) or '""']))

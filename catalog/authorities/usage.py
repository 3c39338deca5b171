"""Which headings a stored record uses, and which works it embodies."""

import pymarc

from catalog.authorities.file import AuthorityFile
from catalog.authorities.finding import by_key
from catalog.models import Authority, Record, Use
from profiles.headings.slots import Slot
from profiles.marc21.access_points import AccessPoint, access_points, implied_work
from profiles.marc21.headings import Heading


def works_in(slots: list[Slot], marc: pymarc.Record) -> list[Heading]:
    """The works that the answers name as embodied; with none, that of the main entry and title."""
    named = [slot.heading for slot in slots if slot.rule.embodied and slot.heading]
    return named or list(filter(None, [implied_work(marc)]))


def embodied_languages(works: list[Heading], points: list[AccessPoint]) -> dict[str, list[str]]:
    """By the key of each work that a record embodies, the languages of its expressions."""
    embodied = [point for point in points if point.is_embodied]
    languages: dict[str, dict[str, None]] = {work.key: {} for work in (*works, *(point.heading for point in embodied))}
    for point in embodied:
        for heading in point.heading.chain:
            languages.get(heading.key, {})[point.language] = None
    return {key: list(found) or [""] for key, found in languages.items()}


def note_uses(file: AuthorityFile, record: Record, marc: pymarc.Record, slots: list[Slot]) -> dict[str, Authority]:
    """Establish the record's headings and store its uses of them. Gives them by key."""
    points = list(access_points(marc))
    first_seen: dict[str, tuple[Heading, pymarc.Field | None]] = {}
    for point in points:
        for heading in point.heading.chain:
            first_seen.setdefault(heading.key, (heading, point.field))
    works = works_in(slots, marc)
    # A work named only by the title proper is established once something is related to it.
    named = any((slot.rule.embodied or slot.question.link) and slot.heading for slot in slots)
    for heading in (link for work in works if named for link in work.chain):
        first_seen.setdefault(heading.key, (heading, None))

    used = by_key([*first_seen, *(work.key for work in works)])
    for key, (heading, field) in first_seen.items():
        if key not in used:
            used[key] = file.add(heading, marc, field)

    languages = embodied_languages(works, points)
    record.uses.all().delete()
    Use.objects.bulk_create(
        Use(record=record, authority=authority, embodies=key in languages, languages=languages.get(key, []))
        for key, authority in used.items()
    )
    return used

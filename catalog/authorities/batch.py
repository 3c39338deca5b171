"""Establishing many headings in a few queries, as an import must."""

from collections.abc import Iterable, Mapping
from datetime import date
from itertools import chain
from typing import NamedTuple

import pymarc
from django.utils import timezone

from catalog.authorities import finding
from catalog.authorities.file import AuthorityFile, derived_from, forms_of
from catalog.models import Authority, HeadingForm, Record, Use
from catalog.records import rows
from catalog.records.revisions import stamp
from catalog.serializers import marcjson
from profiles.marc21 import authority as marc21
from profiles.marc21.headings import Heading

_IMPORTED, _FROM_RECORD = Authority.Origin.IMPORTED.value, Authority.Origin.RECORD.value


class Wanted(NamedTuple):
    heading: Heading
    #: The bibliographic record and the field that first had it.
    source: pymarc.Record | None = None
    used_in: pymarc.Field | None = None
    #: Its own authority record, if it came with one.
    received: pymarc.Record | None = None


class Drafted(NamedTuple):
    """An authority record and the fields of its rows, without their keys."""

    wanted: Wanted
    marc: pymarc.Record
    row: rows.Row
    forms: list[rows.Row]


def pks_by_key(keys: Iterable[str]) -> dict[str, int]:
    found = (Authority.objects.filter(key__in=some).values_list("key", "pk") for some in rows.in_turns(keys))
    return dict(chain.from_iterable(found))


def draft_missing(file: AuthorityFile, wanted: dict[str, Wanted]) -> dict[str, Drafted]:
    """Most of the work of `establish_all`, for doing before its transaction."""
    held, entered = pks_by_key(wanted), _now()
    return {key: _draft(file, want, entered) for key, want in wanted.items() if key not in held}


def establish_all(
    file: AuthorityFile, wanted: dict[str, Wanted], drafted: Mapping[str, Drafted]
) -> tuple[dict[str, int], set[str]]:
    """`wanted` is by key, and holds each heading's bases too. Gives the row of each, and the keys that are new."""
    pks = pks_by_key(wanted)
    new = {key: want for key, want in wanted.items() if key not in pks}
    pks.update(zip(new, rows.reserve(Authority, len(new)), strict=True))
    entered, authorities, forms = _now(), [], []
    for key, want in new.items():
        draft = drafted.get(key)
        # The record that was to bring it may have been left out.
        if not draft or draft.wanted is not want:
            draft = _draft(file, want, entered)
        pk, base = pks[key], want.heading.base
        file.number(draft.marc, pk)
        stored = rows.Encoded(marcjson.to_text(draft.marc))
        authorities.append(draft.row | {"id": pk, "marc": stored, "base_id": pks[base.key] if base else None})
        forms += [form | {"authority_id": pk} for form in draft.forms]
    texts: list[tuple[int, str]] = []
    for form, pk in zip(forms, rows.reserve(HeadingForm, len(forms)), strict=True):
        form["id"] = pk
        texts.append((pk, str(form["text"])))
    rows.insert(Authority, authorities)
    rows.insert(HeadingForm, forms)
    finding.index_forms(texts)
    _note_earlier_uses({key: pks[key] for key, want in new.items() if want.heading.is_work})
    return pks, set(new)


def _now() -> tuple[date, pymarc.Field]:
    stamp(stamped := pymarc.Record())
    return timezone.localdate(), stamped["005"]


def _draft(file: AuthorityFile, want: Wanted, entered: tuple[date, pymarc.Field]) -> Drafted:
    if not (marc := want.received):
        marc = marc21.new_authority(want.heading, file.library.agency, entered[0], want.source, want.used_in)
        marc.fields.insert(0, entered[1])
    row = derived_from(want.heading, marc) | {"origin": _IMPORTED if want.received else _FROM_RECORD}
    return Drafted(want, marc, row, forms_of(0, want.heading, row["label"], marc))


def _note_earlier_uses(works: dict[str, int]) -> None:
    """Of records that had named these works only by their main entry and title."""
    for keys in rows.in_turns(works):
        named = Record.objects.filter(work_key__in=keys).values_list("pk", "work_key")
        uses = [(pk, works[key or ""]) for pk, key in named]
        rows.insert(Use, [{"record_id": r, "authority_id": a, "embodies": True, "languages": [""]} for r, a in uses])

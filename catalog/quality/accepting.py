"""Accepting a warning. It changes no MARC and makes no revision."""

from collections.abc import Iterable
from hashlib import sha256

import pymarc
from django.db.models import Q, QuerySet
from django.utils import timezone

from catalog.models import Acceptance, Draft, Record, User
from profiles.checks.finding import RecordFinding
from profiles.checks.rules import is_policy_rule
from profiles.marc21.leader import LEADER
from profiles.marc21.mnemonic import field_to_line

Holder = Record | Draft


def key_of(finding: RecordFinding, marc: pymarc.Record) -> str:
    """The same for as long as the field is, in a draft and in its record."""
    if finding.field is not None:
        subject = field_to_line(marc.fields[finding.field])
    elif finding.tag == LEADER:
        # Without the lengths and the status, which every save may change.
        subject = str(marc.leader)[6:10] + str(marc.leader)[17:]
    else:
        subject = finding.tag
    # A check of the policy speaks once of a field, whether it came by the answers or by the MARC.
    part = "" if is_policy_rule(finding.rule) else finding.part
    return sha256(f"{finding.rule}\n{part}\n{subject}".encode(errors="replace")).hexdigest()[:32]


def acceptances_of(holder: Holder) -> dict[str, Acceptance]:
    """By key. A draft has those of the record that it edits too."""
    found = {acceptance.key: acceptance for acceptance in _held_by(holder).select_related("accepted_by")}
    for acceptance in found.values():
        acceptance.is_withdrawable = not (acceptance.record_id and _is_apart(holder))
    return found


def accept(holder: Holder, key: str, user: User) -> None:
    holder.acceptances.get_or_create(key=key, defaults={"accepted_by": user, "accepted_at": timezone.now()})


def withdraw(holder: Holder, key: str) -> None:
    (holder.acceptances if _is_apart(holder) else _held_by(holder)).filter(key=key).delete()


def carry_acceptances(draft: Draft, records: Iterable[Record]) -> None:
    """From a draft that is being finished to the records that it makes."""
    accepted = list(draft.acceptances.values("key", "accepted_by_id", "accepted_at"))
    copies = [Acceptance(record=record, **acceptance) for record in records for acceptance in accepted]
    Acceptance.objects.bulk_create(copies, ignore_conflicts=True)


def _held_by(holder: Holder) -> QuerySet[Acceptance]:
    if isinstance(holder, Draft) and holder.base:
        return Acceptance.objects.filter(Q(draft=holder) | Q(record=holder.base.record_id))
    return holder.acceptances.all()


def _is_apart(holder: Holder) -> bool:
    """A trainee's draft changes nothing of its record."""
    return isinstance(holder, Draft) and holder.owner.needs_approval

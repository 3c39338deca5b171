"""What the buttons beside a finding do, in a draft."""

from collections.abc import Iterable

from catalog.models import Draft
from catalog.quality.accepting import accept, withdraw
from catalog.quality.showing import ACCEPT, FIX, WITHDRAW, Shown
from catalog.wizard.opening import marc_of, take_marc

VERBS = (FIX, ACCEPT, WITHDRAW)


def act_in_draft(draft: Draft, findings: Iterable[Shown], verb: str, target: str) -> None:
    """The target ends with the finding's key. One that has gone meanwhile needs nothing done."""
    key = target.rpartition(".")[2]
    finding = next((finding for finding in findings if finding.key == key), None)
    if finding is None:
        return
    if verb == WITHDRAW:
        withdraw(draft, key)
    elif verb == ACCEPT and finding.severity == "warning":
        accept(draft, key, draft.owner)
    elif verb == FIX and finding.fix and (fixed := finding.fix.applied(marc_of(draft))):
        take_marc(draft, fixed)

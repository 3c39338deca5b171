"""What finishing a draft would store, beside what its record says now."""

from collections.abc import Sequence

import pymarc

from catalog.models import Draft
from catalog.records.change import edited
from catalog.upgrades.comparison import Compared, compared_content
from profiles.engine.trace import Composition


def records_of(draft: Draft, compositions: Sequence[Composition]) -> list[pymarc.Record]:
    records = [composition.record() for composition in compositions]
    if draft.record:
        records[0] = edited(draft.record.current, records[0], draft.answers_document().received is not None)
    return records


def changes_to_record(draft: Draft, compositions: Sequence[Composition]) -> list[Compared]:
    if draft.record is None:
        return []
    rows = compared_content(draft.record.current.marc_record(), records_of(draft, compositions)[0])
    return [row for row in rows if row.state]

"""A waiting draft as a reviewer sees it."""

from dataclasses import dataclass, replace
from functools import cached_property
from hashlib import sha256
from typing import Any

import pymarc
from django.http import QueryDict

from catalog.exchange import copies
from catalog.models import Draft
from catalog.quality.showing import Shown
from catalog.reviews.comments import comments_on, keyed_fields
from catalog.serializers.isbd import isbd_lines
from catalog.site.language import say
from catalog.wizard.outcome import changes_to_record, records_of
from catalog.wizard.page import REVIEW, Page
from profiles.marc21.definitions import BIBLIOGRAPHIC
from profiles.marc21.mnemonic import field_to_line
from profiles.marc21.text import clean

_COMMENT = "comment:"


@dataclass(frozen=True)
class Row:
    field: pymarc.Field
    label: str
    #: The name of its comment's input. A field that the answers do not write, such as the 001, has none.
    name: str
    comment: str


class Submission:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.page = Page(draft, REVIEW, draft.answers_document())
        self.records = records_of(draft, self.page.compositions)

    @property
    def digest(self) -> str:
        """Of all that approving would store or replace. A corrected heading changes it, as an edit does."""
        draft, record = self.draft, self.draft.record
        content = [[str(marc.leader), *map(field_to_line, marc.fields)] for marc in self.records]
        replaced = record and (record.current.pk, bool(record.deleted_at))
        facts = (content, draft.version, draft.review.asked_at.timestamp(), draft.copies, replaced)
        return sha256(repr(facts).encode()).hexdigest()

    @cached_property
    def objections(self) -> list[copies.Objection]:
        return copies.objections(copies.typed_in(self.draft), self.draft.record)

    @property
    def can_be_approved(self) -> bool:
        return not (self.page.errors or self.objections)

    def comments_in(self, data: QueryDict) -> list[dict[str, str]]:
        return [
            {"key": key, "line": field_to_line(field.as_field()), "text": text}
            for key, field in keyed_fields(self.page.compositions)
            if (text := clean(data.get(_COMMENT + key, "")))
        ]

    def context(self, data: QueryDict) -> dict[str, Any]:
        """`data` has the comments that were typed, if the page is being shown again."""
        display, shown = self.draft.profile.display, self.page.findings.for_review()
        keys = {_COMMENT + key for key, _field in keyed_fields(self.page.compositions)}
        gone = [text for name in data if name.startswith(_COMMENT) and name not in keys and (text := data.get(name))]
        return {
            "submission": self,
            "draft": self.draft,
            "review": self.draft.review,
            "records": [(m.leader, isbd_lines(m, display), self._rows(at, data)) for at, m in enumerate(self.records)],
            "findings": [_unlinked(finding) for listed in shown.values() for finding in listed],
            "changes": changes_to_record(self.draft, self.page.compositions),
            "comments": comments_on(self.draft, self.page.compositions),
            "copies": copies.typed_in(self.draft),
            # A comment on a field that has gone is kept, in the note.
            "note": "\n".join(filter(None, [data.get("note", ""), *gone])),
        }

    def _rows(self, at: int, data: QueryDict) -> list[Row]:
        written = [(key, field) for key, field in keyed_fields(self.page.compositions) if key.startswith(f"{at}:")]
        lines = [field_to_line(field.as_field()) for _key, field in written]
        rows = []
        for field in self.records[at].fields:
            if (line := field_to_line(field)) in lines:
                key, traced = written.pop(lines.index(line))
                lines.remove(line)
                label = defined.label if (defined := BIBLIOGRAPHIC.field(field.tag)) else traced.label
                rows.append(Row(field, say(label), _COMMENT + key, data.get(_COMMENT + key, "")))
            else:
                rows.append(Row(field, "", "", ""))
        return rows


def _unlinked(finding: Shown) -> Shown:
    """Only its owner can open the draft."""
    return replace(finding, path="", url="")

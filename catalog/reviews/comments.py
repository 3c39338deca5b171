"""A reviewer's comments on fields, and the inputs that they are about."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import pymarc

from catalog.models import Draft, Review
from profiles.engine.trace import Composition, TracedField
from profiles.marc21.mnemonic import field_to_line, line_to_field


@dataclass(frozen=True)
class Comment:
    text: str
    #: The field as the reviewer saw it.
    field: pymarc.Field
    #: The input behind it, if it is still in the record and has one.
    path: str


def keyed_fields(compositions: Sequence[Composition]) -> Iterator[tuple[str, TracedField]]:
    """The records of a pack share keys, so each has its record's place before it."""
    for at, composition in enumerate(compositions):
        yield from ((f"{at}:{field.key}", field) for field in composition.written)


def review_of(draft: Draft) -> Review | None:
    return getattr(draft, "review", None)


def comments_on(draft: Draft, compositions: Sequence[Composition]) -> list[Comment]:
    if not (review := review_of(draft)):
        return []
    by_key = dict(keyed_fields(compositions))
    by_line = {field_to_line(field.as_field()): field for field in by_key.values()}
    comments = []
    for stored in review.comments:
        # A field that has moved is known by its text, and one that has been mended by its place.
        field = by_key.get(stored["key"])
        if field is None or field_to_line(field.as_field()) != stored["line"]:
            field = by_line.get(stored["line"], field)
        path = next(iter(field.origin.paths), "") if field else ""
        comments.append(Comment(stored["text"], line_to_field(stored["line"]), path))
    return comments


def beside_inputs(draft: Draft, step: str, comments: list[Comment]) -> Iterator[dict[str, Any]]:
    """As the page's script takes findings."""
    for comment in comments:
        if comment.path and draft.profile.step_of(comment.path) == step:
            message = f"{draft.review.returned_by} ({comment.field.tag}): {comment.text}"
            yield {"severity": "warning", "rule": "comment", "path": comment.path, "message": message, "actions": []}

"""A work's expressions, manifestations and related works, and the same laid out as a diagram."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import count
from textwrap import wrap

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from catalog.links.listing import Relation, relations_of_work
from catalog.models import Authority, Record

# In the diagram's own units.
BOX, BOX_HEIGHT, COLUMN, ROW = 226, 62, 262, 72
LETTERS = 31
MOST_ROWS = 8


@dataclass(frozen=True)
class Expression:
    label: str
    records: list[Record]


@dataclass(frozen=True)
class Box:
    kind: str
    caption: str
    text: str
    url: str
    x: int
    y: int

    @property
    def lines(self) -> list[str]:
        return wrap(self.text, LETTERS, max_lines=2, placeholder="…")

    @property
    def short_caption(self) -> str:
        return "".join(wrap(self.caption, LETTERS + 6, max_lines=1, placeholder="…"))


class Family:
    def __init__(self, work: Authority) -> None:
        self.work = work
        by_language = defaultdict(list)
        for use in work.uses.filter(embodies=True, record__deleted_at=None).select_related("record").order_by("record"):
            for language in use.languages:
                by_language[language].append(use.record)
        self.expressions = [
            Expression(language or _("Original version"), records) for language, records in sorted(by_language.items())
        ]
        self.relations = relations_of_work(work)
        if work.base and work.base.stem:
            self.relations.append(Relation(_("Part of"), work.base))
        self.relations += [
            Relation(_("Has as a part"), part) for part in work.extensions.exclude(stem="").order_by("sorting")
        ]

    def __bool__(self) -> bool:
        return bool(self.expressions or self.relations)


class Diagram:
    """Columns from left to right: related works, the work, its expressions and its manifestations."""

    box_width, box_height = BOX, BOX_HEIGHT

    def __init__(self, family: Family) -> None:
        records = list(dict.fromkeys(record for expression in family.expressions for record in expression.records))
        related = [
            ("related", r.designator or _("Related work"), str(r.other), r.other.get_absolute_url())
            for r in family.relations
        ]
        expressions = [
            ("expression", _("Expression"), expression.label, f"#expression-{number}")
            for number, expression in enumerate(family.expressions, 1)
        ]
        manifestations = [
            ("manifestation", " · ".join(filter(None, [r.carrier, r.control_number])), r.title, r.get_absolute_url())
            for r in records
        ]
        columns = [related, [("work", _("Work"), family.work.label, "")], expressions, manifestations]
        rows, places = min(max(map(len, columns)), MOST_ROWS), count()
        self.columns = [self._column(column, next(places), rows) if column else [] for column in columns]
        self.width, self.height = (next(places) - 1) * COLUMN + BOX + 4, (rows - 1) * ROW + BOX_HEIGHT + 4

        related_boxes, [work], expression_boxes, record_boxes = self.columns
        joined = [*((box, work) for box in related_boxes), *((work, box) for box in expression_boxes)]
        for box, expression in zip(expression_boxes, family.expressions, strict=False):
            ends = {min(records.index(record), len(record_boxes) - 1) for record in expression.records}
            joined += [(box, record_boxes[at]) for at in sorted(ends)]
        self.lines = [_curve(*pair) for pair in joined]

    @staticmethod
    def _column(items: list[tuple[str, str, str, str]], place: int, rows: int) -> list[Box]:
        if len(items) > rows:
            more = len(items) - rows + 1
            words = ngettext("%(count)s more", "%(count)s more", more) % {"count": more}
            items = [*items[: rows - 1], ("more", "", words, "#family-list")]
        top = (rows - len(items)) * ROW // 2
        return [Box(*item, x=place * COLUMN + 2, y=top + row * ROW + 2) for row, item in enumerate(items)]


def _curve(left: Box, right: Box) -> str:
    start, end, middle = left.y + BOX_HEIGHT // 2, right.y + BOX_HEIGHT // 2, (left.x + BOX + right.x) // 2
    return f"M{left.x + BOX} {start}C{middle} {start} {middle} {end} {right.x} {end}"

"""A work's expressions, manifestations and related works, and the same laid out as a diagram."""

from collections import defaultdict
from dataclasses import dataclass
from textwrap import wrap

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from catalog.links.listing import Relation, relations_of_work
from catalog.models import Authority, Record

# In the diagram's own units.
BOX_WIDTH, LINE, GAP, GUTTER, MARGIN = 214, 17, 8, 40, 2
LETTERS = 27
MOST_ROWS = 6


@dataclass(frozen=True)
class Expression:
    label: str
    records: list[Record]


@dataclass
class Box:
    kind: str
    caption: str
    text: str
    url: str
    x: int = 0
    y: int = 0
    width: int = BOX_WIDTH

    @property
    def height(self) -> int:
        return LINE * (len(self.lines) + 1) + 11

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

    def __init__(self, family: Family) -> None:
        records = list(dict.fromkeys(record for expression in family.expressions for record in expression.records))
        self.columns = [
            _at_most([_related(relation) for relation in family.relations]),
            [Box("work", _("Work"), family.work.label, "")],
            _at_most(
                [
                    Box("expression", _("Expression"), expression.label, f"#expression-{number}")
                    for number, expression in enumerate(family.expressions, 1)
                ]
            ),
            _at_most([_manifestation(record) for record in records]),
        ]
        heights = [sum(box.height + GAP for box in column) for column in self.columns]
        self.width, self.height = MARGIN, max(heights) - GAP + 2 * MARGIN
        for column, height in zip(self.columns, heights, strict=True):
            top = (max(heights) - height) // 2 + MARGIN
            for box in column:
                box.x, box.y, top = self.width, top, top + box.height + GAP
            self.width += BOX_WIDTH + GUTTER if column else 0
        self.width += MARGIN - GUTTER

        related, [work], expressions, manifestations = self.columns
        joined = [*((box, work) for box in related), *((work, box) for box in expressions)]
        for box, expression in zip(expressions, family.expressions, strict=False):
            ends = {min(records.index(record), len(manifestations) - 1) for record in expression.records}
            joined += [(box, manifestations[at]) for at in sorted(ends)]
        self.lines = [_curve(*pair) for pair in joined]


def _related(relation: Relation) -> Box:
    caption = relation.designator or _("Related work")
    return Box("related", caption, str(relation.other), relation.other.get_absolute_url())


def _manifestation(record: Record) -> Box:
    caption = " · ".join(filter(None, [record.carrier, record.control_number]))
    return Box("manifestation", caption, record.title, record.get_absolute_url())


def _at_most(boxes: list[Box]) -> list[Box]:
    """The rest are in the list."""
    if len(boxes) <= MOST_ROWS:
        return boxes
    more = len(boxes) - MOST_ROWS + 1
    words = ngettext("%(count)s more", "%(count)s more", more) % {"count": more}
    return [*boxes[: MOST_ROWS - 1], Box("more", "…", words, "#family-list")]


def _curve(left: Box, right: Box) -> str:
    start, end, middle = left.y + left.height // 2, right.y + right.height // 2, right.x - GUTTER // 2
    return f"M{left.x + BOX_WIDTH} {start}C{middle} {start} {middle} {end} {right.x} {end}"

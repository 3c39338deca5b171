"""A profile's house style: its punctuation, its set phrases, and how strict each check is."""

import re
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, get_args

from django.http import Http404, HttpResponse
from django.utils.translation import gettext as _

from catalog.editor import settings
from catalog.editor.desk import Desk, at_desk
from catalog.editor.naming import tag_of
from catalog.editor.sheets import Row, Setting, Sheet, Table, adding, fields
from catalog.site.language import say
from profiles.checks.rules import named_checks
from profiles.document.expressions import Reference
from profiles.document.questions import Question, Severity
from profiles.document.schema import Profile
from profiles.editor.changes import Keys
from profiles.editor.glossary import fact_name, name_of
from profiles.editor.notation import reference_text
from profiles.editor.wordings import Marked, Worded, parts_of, phrases_of, question_behind
from profiles.engine.references import Context
from profiles.marc21.text import fold
from profiles.messages import Message, Problem

_PART_MARKS = ("mark", "again", "open", "close")
_SLOT = re.compile(r"(\{[^{}]*\})")


def _respond(
    desk: Desk, describe: Callable[[Profile], list[Table]], tab: str, context: dict[str, Any], pane: str
) -> HttpResponse:
    context |= {"filtered": True, "template": desk.profile.templates.get(desk.template_id), "route": f"editor:{tab}"}
    return Sheet(desk, describe).respond("sheet", tab, context, pane)


@at_desk
def punctuation(desk: Desk) -> HttpResponse:
    """The house's general rules and a list of the fields; with `element`, the marks of that one's fields."""
    lead = _("The marks that go into the MARC record. A space is shown as ␣; type it as usual.")
    if name := desk.request.GET.get("element"):
        if name not in desk.profile.elements:
            raise Http404
        context = {"title": say(desk.profile.elements[name].label), "lead": lead, "up": desk.request.path}
        return Sheet(desk, partial(_marks_by_field, name)).respond("sheet", "punctuation", context, "record", name)

    def describe(profile: Profile) -> list[Table]:
        return [*([] if desk.template_id else [_punctuation(profile), _needless(profile)]), _punctuated(profile)]

    return _respond(desk, describe, "punctuation", {"title": _("Punctuation"), "lead": lead}, "record")


def _punctuation(profile: Profile) -> Table:
    style, place = profile.punctuation, ("punctuation",)
    stops = settings.tokens(
        (*place, "final_stop"), style.final_stop, "[0-9]{3}", Message("a tag is three figures, such as 245")
    )
    stops.widget = "lines"
    omit = settings.tokens(
        (*place, "omit"), style.omit, r"[0-9]{3}\$[a-z0-9]", Message("write the tag and the subfield, such as 245$c")
    )
    stops.hint, omit.hint = _("Their tags, such as 245 250 300."), _("Tag and subfield, such as 245$c 490$v.")
    return fields("", place, [stops, omit, settings.flag((*place, "shared_brackets"), style.shared_brackets)])


def _needless(profile: Profile) -> Table:
    place, rules = ("punctuation", "needless"), profile.punctuation.needless
    rows = []
    for name, rule in rules.items():
        here = (*place, name)
        cells = [
            settings.tags(here, rule.tags),
            settings.mark((*here, "mark"), rule.mark),
            settings.characters((*here, "following"), rule.following),
            settings.flag((*here, "only_final"), rule.only_final),
        ]
        cells[1].label = _("Mark")
        rows.append(Row(here, "", cells, removable=True))
    columns = [setting.label for setting in rows[0].settings] if rows else []
    note = _("The mark is not added to a subfield that ends in one of those characters: no full stop after “)”, say.")
    blank = adding(place, list(rules), {"tags": [], "mark": ".", "following": ""})
    return Table(place, settings.label_at(place), rows, columns, note=note, adds=(_("Add a rule"), blank))


def _punctuated(profile: Profile) -> Table:
    rows = [
        Row(("elements", name, "writes"), say(element.label), [], tags, url=f"?element={name}")
        for name, element in profile.elements.items()
        if (tags := " ".join(sorted({tag_of(pattern, element) for pattern in element.writes.values()})))
    ]
    return Table(("elements",), _("Marks between subfields"), sorted(rows, key=lambda row: row.tags), ())


def _marks_by_field(name: str, profile: Profile) -> list[Table]:
    return [
        Table(
            ("elements", name, "writes", write),
            _("Field %(tag)s") % {"tag": tag_of(pattern, profile.elements[name])},
            [_marks(marked) for marked in parts_of(profile, name, write)],
            [settings.label_at((key,)) for key in _PART_MARKS],
            note=say(pattern.why),
        )
        for write, pattern in (profile.elements[name].writes.items() if name in profile.elements else ())
    ]


def _marks(marked: Marked) -> Row:
    part, place = marked.part, marked.place
    reference = part.each or (next(part.text.references(), None) if part.text else None)
    if part.text and part.text.constant:
        title = f"“{part.text.constant}”"
    else:
        asked = question_behind(reference, marked.context) if reference else None
        title = say(asked.label if asked else name_of("names", place[-1]))
    marks = [
        settings.mark((*place, key), getattr(part, key), "removed" if key in ("mark", "again") else "")
        for key in _PART_MARKS
    ]
    return Row(place, title, marks, tags="" if part.parts else f"${marked.code}")


@at_desk
def phrases(desk: Desk) -> HttpResponse:
    context = {
        "title": _("Set phrases"),
        "lead": _(
            "The words that Ficha writes into notes and other fields. What is in braces is replaced by the "
            "cataloguer's answer. Where there are several wordings, the first that has all its answers is used."
        ),
    }
    return _respond(desk, _phrases, "phrases", context, "record")


def _phrases(profile: Profile) -> list[Table]:
    tables = []
    for name, element in profile.elements.items():
        if rows := [_phrase_row(profile, worded) for worded in phrases_of(profile, name)]:
            tables.append(Table(("elements", name), say(element.label), rows, [_("Wording")], tags=element.tags))
    return tables


def _phrase_row(profile: Profile, worded: Worded) -> Row:
    slots = _slots(worded)
    references = {_loosely(slot): f"{{{reference_text(reference)}}}" for reference, slot in slots.items()}

    def wording(text: str) -> str:
        pieces = _SLOT.split(settings.spaced(text))
        if not text.strip():
            raise Problem(Message("This is required."))
        for at, piece in enumerate(pieces):
            if (_loosely(piece) not in references) if at % 2 else re.search("[{}]", piece):
                known = " ".join(slots.values()) or "—"
                raise Problem(Message("Braces may hold only what this phrase already had: %(known)s", known=known))
        return "".join(references[_loosely(piece)] if at % 2 else piece for at, piece in enumerate(pieces))

    def read(posted: list[str]) -> Any:
        return [wording(text) for text in posted] if len(posted) > 1 else wording(posted[0])

    shown = ["".join(p if isinstance(p, str) else slots[p] for p in pieces) for pieces in worded.phrase.wordings]
    place = worded.place
    element = profile.elements[place[1]]
    tag = tag_of(element.writes[place[3]], element) if place[2] == "writes" else ""
    tags = f"{tag} ${worded.code}" if worded.code else ""
    return Row(place, "", [Setting(place, shown[0], "phrase", shown, read)], tags=tags)


def _loosely(slot: str) -> str:
    return fold(slot[1:-1])


def _slots(worded: Worded) -> dict[Reference, str]:
    """Each reference of a phrase, as the admin reads it."""
    slots: dict[Reference, str] = {}
    for reference in dict.fromkeys(worded.phrase.references()):
        label = _reference_name(reference, worded.context).replace("{", "(").replace("}", ")")
        taken = fold(label) in map(_loosely, slots.values())
        slots[reference] = f"{{{label} {len(slots) + 1}}}" if taken else f"{{{label}}}"
    return slots


def _reference_name(reference: Reference, context: Context) -> str:
    asked = question_behind(reference, context)
    return say(asked.label if asked else fact_name(reference.names[-1]))


@at_desk
def checks(desk: Desk) -> HttpResponse:
    context = {
        "title": _("Checks"),
        "lead": _(
            "An error stops a record from being finished. A warning is listed at review. "
            "A note is only shown beside its input."
        ),
    }
    return _respond(desk, _element_checks if desk.template_id else _checks, "checks", context, "wizard")


def _element_checks(profile: Profile) -> list[Table]:
    column = [settings.label_at(("severity",))]
    tables = [
        Table(
            ("elements", name), say(element.label), list(_check_rows(element, ("elements", name))), column, element.tags
        )
        for name, element in profile.elements.items()
    ]
    return [table for table in tables if table.rows]


def _checks(profile: Profile) -> list[Table]:
    rows = list(_check_rows(Question(label=profile.name, checks=profile.checks), ()))
    column = [settings.label_at(("severity",))]
    on_fields = Table(("field_checks",), _("Fields of any record"), list(_field_check_rows(profile)), column)
    return [
        *_element_checks(profile),
        Table(("checks",), _("The whole record"), rows, column),
        *([on_fields] if on_fields.rows else []),
    ]


def _field_check_rows(profile: Profile) -> Iterator[Row]:
    """One that takes its severity from a check on answers is set there."""
    on_answers = named_checks(profile)
    for name, check in profile.field_checks.items():
        if check.severity or name not in on_answers:
            here = ("field_checks", name)
            severity = settings.keyword((*here, "severity"), check.severity or "error", get_args(Severity))
            yield Row(here, say(check.label), [severity])


def _check_rows(question: Question, place: Keys, within: str = "") -> Iterator[Row]:
    for name, check in question.checks.items():
        here = (*place, "checks", name)
        severity = settings.keyword((*here, "severity"), check.severity, get_args(Severity))
        yield Row(here, say(check.message), [severity], detail=within)
    for name, inner in question.inputs.items():
        yield from _check_rows(inner, (*place, "inputs", name), say(inner.label))

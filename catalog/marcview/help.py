"""What MARC 21 says of the line under the caret."""

import re
from dataclasses import dataclass, field
from itertools import groupby

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from catalog.marcview.text import ANY_LEADER, TypedRecord
from profiles.marc21.definitions import FILL, Entry, Label, MarcFormat, Position, format_of
from profiles.marc21.leader import LEADER

_TAG = re.compile(r"\s*=?(\w{0,3})")
#: Enough of a line for its tag and its indicators or coded data.
LINE_START = 100


@dataclass(frozen=True)
class Row:
    code: str
    label: str
    current: bool = False
    repeatable: bool = False
    #: Of a coded position, what the line has there.
    value: str = ""
    meaning: str = ""
    choices: list["Row"] = field(default_factory=list)


@dataclass(frozen=True)
class Help:
    tag: str
    label: str
    remark: str = ""
    tables: dict[str, list[Row]] = field(default_factory=dict)


def help_on(line: str, column: int, code: str, leader_line: str) -> Help | None:
    """`code` is that of the subfield in which the caret is. None for a line with no tag."""
    leader = _coded(leader_line)
    marc, tag = format_of(leader), _TAG.match(line)[1].upper()  # type: ignore[index]
    if not tag:
        return None
    if len(tag) < len(LEADER):
        begun = [
            Row(known, _said(found.label))
            for known in marc.tags
            if known.startswith(tag) and (found := marc.field(known)) and not found.obsolete
        ]
        return Help(f"{tag}…", "", tables={_("Fields"): begun}) if begun else None
    if tag == LEADER:
        return Help(tag, _("Leader"), tables=_positions(marc, tag, line, column, leader))
    if (definition := marc.field(tag)) is None:
        return Help(tag, _("Local field") if marc.is_local(tag) else _("MARC 21 does not define this field."))
    remark = (
        _("No longer used")
        if definition.obsolete
        else _("Repeatable")
        if definition.repeatable
        else _("Not repeatable")
    )
    if not definition.subfields:
        return Help(tag, _said(definition.label), remark, _positions(marc, tag, line, column, leader))
    tables = {}
    # The caret's own part comes first, so that it shows without scrolling.
    subfields = {_("Subfields"): _rows(definition.subfields, [code], "$")}
    names = (_("First indicator: %(name)s"), _("Second indicator: %(name)s"))
    for name, indicator, value in zip(names, definition.indicators, _indicators(line), strict=True):
        if set(indicator.parts) - {" "}:
            tables[name % {"name": _said(indicator.label)}] = _rows(indicator.parts, [value])
    return Help(tag, _said(definition.label), remark, subfields | tables if code else tables | subfields)


def _positions(marc: MarcFormat, tag: str, line: str, column: int, leader: str) -> dict[str, list[Row]]:
    data = _coded(line)
    at = column - (len(line) - len(data))
    rows = [_position(position, data, at) for position in marc.positions(tag, data, leader)]
    return {_("Positions"): rows} if rows else {}


def _position(position: Position, data: str, at: int) -> Row:
    codes, is_current = position.codes(data), position.start <= at < position.stop
    # The blanks that fill up a list of codes say nothing.
    said = [code for code in dict.fromkeys(codes) if code.strip()] or codes[:1]
    meanings = (_said(position.values[code].label) for code in said if code in position.values and FILL not in code)
    return Row(
        position.span,
        _said(position.label),
        is_current,
        value="".join(codes),
        meaning="; ".join(meanings),
        choices=_rows(position.values, codes) if is_current else [],
    )


def _rows(entries: dict[str, Entry], current: list[str], sign: str = "") -> list[Row]:
    """Neighbours with one label share a row, as the ten counts of non-filing characters do."""
    rows = []
    shown = ((key, entry) for key, entry in entries.items() if not entry.obsolete or key in current)
    for label, group in groupby(shown, lambda item: _said(item[1].label)):
        keys = [key for key, _entry in group]
        code = f"{keys[0]}-{keys[-1]}" if len(keys) > 3 else ",".join(sign + key for key in keys)
        rows.append(Row(code, label, not set(keys).isdisjoint(current), bool(sign) and entries[keys[0]].repeatable))
    return rows


def _coded(line: str) -> str:
    """The data of a leader or a control field, however short it still is."""
    return re.sub(r"[\\#^]", " ", re.sub(r"^\s*=?\w*[ \t\xa0]*", "", line))


def _indicators(line: str) -> str:
    """As they are read or, while the line is half typed, as they stand."""
    read = TypedRecord(line, lambda: ANY_LEADER).record.fields
    return "".join(read[0].indicators or "??") if read else _coded(line)[:2].ljust(2, "?")


def _said(label: Label) -> str:
    return label.say(get_language() or "")

"""The rules of the format checks. Their ids are stored with accepted warnings, so they never change."""

from dataclasses import dataclass
from typing import Literal

from profiles.messages import Message


@dataclass(frozen=True)
class Rule:
    id: str
    severity: Literal["error", "warning"]
    title: Message


RULES: dict[str, Rule] = {}


def _rule(name: str, severity: Literal["error", "warning"], title: Message) -> Rule:
    return RULES.setdefault(f"format.{name}", Rule(f"format.{name}", severity, title))


def rule_title(rule: str) -> Message | None:
    """A few words for the rule with this id, or None if it is not a rule of the format."""
    return RULES[rule].title if rule in RULES else None


UNREADABLE = _rule("unreadable", "error", Message("Unreadable record"))
REPAIRED = _rule("repaired", "warning", Message("Repaired on reading"))
OTHER_FORMAT = _rule("other-format", "warning", Message("Neither bibliographic nor authority"))
UNIMARC = _rule("unimarc", "error", Message("UNIMARC record"))

TAG = _rule("tag", "error", Message("Unknown tag"))
FIELD_OBSOLETE = _rule("field-obsolete", "warning", Message("Obsolete field"))
FIELD_REPEATED = _rule("field-repeated", "error", Message("Field that cannot be repeated"))
FIELD_EMPTY = _rule("field-empty", "error", Message("Empty field"))
SEVERAL_1XX = _rule("several-1xx", "error", Message("More than one 1XX"))
NO_HEADING = _rule("no-heading", "error", Message("Authority without a heading"))
NO_TITLE = _rule("no-title", "error", Message("Record without a title"))
NO_008 = _rule("no-008", "warning", Message("Record without an 008"))

INDICATOR = _rule("indicator", "error", Message("Invalid indicator"))
INDICATOR_OBSOLETE = _rule("indicator-obsolete", "warning", Message("Obsolete indicator"))
NAME_ENTRY = _rule("name-entry", "warning", Message("Indicator that does not fit the name"))
SUBFIELD = _rule("subfield", "error", Message("Unknown subfield"))
SUBFIELD_OBSOLETE = _rule("subfield-obsolete", "warning", Message("Obsolete subfield"))
SUBFIELD_REPEATED = _rule("subfield-repeated", "error", Message("Subfield that cannot be repeated"))
SUBFIELD_EMPTY = _rule("subfield-empty", "warning", Message("Empty subfield"))
SOURCE_MISSING = _rule("source-missing", "error", Message("Source missing from $2"))
SOURCE_UNEXPECTED = _rule("source-unexpected", "warning", Message("Source in $2 that does not fit"))

LENGTH = _rule("length", "error", Message("006 or 008 of the wrong length"))
LENGTH_OF_007 = _rule("length-007", "warning", Message("007 of the wrong length"))
POSITION = _rule("position", "error", Message("Invalid code in a position"))
POSITION_OBSOLETE = _rule("position-obsolete", "warning", Message("Obsolete code in a position"))
POSITION_UNCODED = _rule("position-uncoded", "warning", Message("Positions without a code"))
POSITION_UNUSED = _rule("position-unused", "warning", Message("Code in an unused position"))
LEADER_CONSTANT = _rule("leader-constant", "warning", Message("Fixed values of the leader"))
TIMESTAMP = _rule("timestamp", "warning", Message("Invalid date of entry or change"))
DATES = _rule("dates", "warning", Message("Dates that do not fit their kind"))

CODE = _rule("code", "error", Message("Code that is not in its list"))
CODE_OBSOLETE = _rule("code-obsolete", "warning", Message("Withdrawn code"))
CODE_FORM = _rule("code-form", "warning", Message("Code written in the wrong form"))
RELATOR = _rule("relator", "warning", Message("Unknown relator code"))
NUMBER = _rule("number", "error", Message("Invalid standard number"))
NUMBER_KIND = _rule("number-kind", "warning", Message("EAN and UPC confused"))

LINK = _rule("link", "error", Message("Invalid link in $6"))
LINK_BROKEN = _rule("link-broken", "warning", Message("880 link without its pair"))

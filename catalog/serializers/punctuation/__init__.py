"""A bibliographic record in another style of punctuation, whatever style it is in.

`standard` supplies the marks of ISBD and MARC 21. `none` takes them away, as the PCC guidelines for minimally
punctuated records do. Both work where subfields meet and where a field ends, never inside a subfield's text.
"""

from pymarc import Field, Leader, Record

from catalog.serializers.punctuation.fields import Punctuator
from catalog.serializers.punctuation.rules import rules_for
from profiles.marc21.leader import FORM_AT, NOT_ISBD, is_unpunctuated

POLICY, STANDARD, NONE = STYLES = ("policy", "standard", "none")

_BIBLIOGRAPHIC = frozenset("acdefgijkmoprt")
_TYPE_AT = 6
# Leader/18. AACR 2 already means ISBD marks, and a description that is not ISBD has its own code for having none.
_FORMS = {STANDARD: ({"a": "a"}, "i"), NONE: ({NOT_ISBD: "n", "n": "n"}, "c")}


def punctuated(record: Record, style: str) -> Record:
    """The record itself is not changed. It is given back under `policy`, and if it is not bibliographic."""
    leader = str(record.leader)
    if style == POLICY or leader[_TYPE_AT].lower() not in _BIBLIOGRAPHIC:
        return record
    punctuator = Punctuator(
        supplies=style == STANDARD,
        before_isbd=leader[FORM_AT] == NOT_ISBD,
        is_bare=is_unpunctuated(record),
        has_series=any(field.tag in ("440", "490") for field in record.fields),
    )
    result = Record(fields=[_field(field, punctuator) for field in record.fields])
    special, usual = _FORMS[style]
    result.leader = Leader(f"{leader[:FORM_AT]}{special.get(leader[FORM_AT], usual)}{leader[FORM_AT + 1 :]}")
    return result


def _field(field: Field, punctuator: Punctuator) -> Field:
    tag = (field.get("6") or "")[:3] if field.tag == "880" else field.tag
    if not (field.subfields and (rules := rules_for(tag, field.indicator1, field.indicator2))):
        return field
    subfields = punctuator.punctuate(field.subfields, rules)
    return field if subfields == field.subfields else Field(field.tag, field.indicators, subfields)

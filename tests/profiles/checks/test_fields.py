import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pymarc import Field, Indicators, Record, Subfield

from profiles.checks.fields import check_fields
from profiles.marc21.mnemonic import line_to_field
from profiles.messages import Problem
from profiles.shipped import shipped_policies
from tests.catalog.support import lines
from tests.profiles.support import child_policy

RECORD = Record(
    fields=[
        line_to_field(line)
        for line in [
            r"=008  1999\ ",
            r"=245  10$aCañón :$bnovela /$cAna.",
            r"=264  \1$aMadrid,$c1999",
            r"=264  \4$c©1998",
            r"=563  \\$aTela.$aPaperback ;$acartoné",
        ]
    ]
)


def profile_with(check, more=""):
    return child_policy(f"{more}\nfield_checks: {{own: {{label: {{es: Mal, en: Wrong}}, {check}}}}}").profile


@pytest.mark.parametrize(
    ("condition", "holds"),
    [
        ("$a is cañón", True),
        ("$a is canon", False),
        ("$a contains canon", True),
        ("$bc contains ana.", True),
        ("$n is not x", True),
        ("no $n and $b", True),
        ("$n and $b or 100", False),
        ("264_4$a", False),
        ("2XX|count over 2", True),
        ("2XX|count over 264$c|count and 264|count is 2", True),
        ("008/00-03 equals 264_1$c", True),
        ("008/00-03 differs from 264_4$c|year", True),
        ("008/04 is #", True),
        ("008/30-32", False),
        ("LDR/10-11 is 22", True),
    ],
)
def test_a_condition_reads_the_field_and_the_record(condition, holds):
    assert bool(check_fields(profile_with(f'in: ["245"], when: "{condition}"'), RECORD)) == holds


def test_a_term_list_mends_what_it_recognises_and_keeps_the_marks():
    [finding] = check_fields(profile_with('in: ["563"], at: a, among: bindings'), RECORD)

    assert str(finding.message) == "Not in the profile's list: Paperback; cartoné."
    assert lines(finding.fix.applied(RECORD), "563") == [r"=563  \\$aTela.$arústica ;$acartoné"]


@pytest.mark.parametrize(
    ("keys", "severities"),
    [
        ("", ["warning", "warning"]),
        ("strict: true", ["error", "error"]),
        ("once: true", ["warning"]),
        ("severity: note", []),
    ],
)
def test_older_rules_soften_all_but_a_strict_check(keys, severities):
    profile = profile_with(f'in: ["264"], {keys}', "older_rules: no 040")

    assert [finding.severity for finding in check_fields(profile, RECORD)] == severities


@pytest.mark.parametrize(
    ("check", "complaint"),
    [
        ("when: $a", "either “in” or “missing”"),
        ("in: [$a]", "either “in” or “missing”"),
        ("in: [24]", "“24” is not a place"),
        ("in: [245], when: title", "“title” is not a place"),
        ("in: [245], when: $a resembles x", "is not a condition"),
        ("in: [245], when: $a|backwards", "“backwards” is not one of"),
        ("in: [245], among: bindings", "need the place"),
        ("in: [245], at: a, among: binding", "did you mean “bindings”?"),
        ("in: [245], at: a, among: bindings.colour", "“colour” is not one of"),
        ("missing: 245, fix: {add: Title}", "is not a field written like"),
    ],
)
def test_a_check_that_cannot_work_is_refused_with_its_place(check, complaint):
    with pytest.raises(Problem, match=r"line \d+, field_checks\.own") as refusal:
        profile_with(check)

    assert complaint in str(refusal.value)


TEXTS = st.sampled_from(
    ["", " .", "rda", "spa", "text", "video", "D.L.1997", "[x]", "dst", "Inglés", "eng", "{$}", "Я"]
)
TAGS = ["016", "040", "041", "100", "130", "240", "245", "260", "264", "336", "337", "338", "500", "655", "700", "710"]
FIELDS = st.builds(Field, st.just("008"), data=st.text("19s |", max_size=41)) | st.builds(
    Field,
    st.sampled_from(TAGS),
    st.builds(Indicators, st.just(" "), st.sampled_from(" 127")),
    st.lists(st.builds(Subfield, st.sampled_from("abcehlt24"), TEXTS), max_size=4),
)


@settings(max_examples=60)
@given(fields=st.lists(FIELDS, max_size=8))
def test_on_any_record_a_shipped_fix_applies_and_is_not_offered_again(fields):
    record = Record(fields=fields)
    for name in ("rebeca", "udg", "bne-video", "rda-en"):
        profile = shipped_policies()[name].profile
        fixes = [finding.fix for finding in check_fields(profile, record) if finding.fix]
        for fix in fixes:
            assert [finding.fix for finding in check_fields(profile, fix.applied(record))].count(fix) < fixes.count(fix)

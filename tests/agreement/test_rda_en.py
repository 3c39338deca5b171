"""`rda-en` against real records, which are read in place.

A difference is listed under the tag or position where it falls: the lines that only Ficha `writes`, how many of
the real record's it `lacks`, and `why`. Any other difference fails, and so does a listed one that has gone.
"""

import subprocess
from collections import Counter
from functools import cache
from pathlib import Path
from unicodedata import normalize

import pytest
from pymarc import MARCReader

from profiles.answers.document import AnswersDocument
from profiles.checks.answers import check_answers
from profiles.document.patterns import span
from profiles.document.yaml_reader import read_own_yaml
from profiles.engine.compose import compose
from profiles.marc21.mnemonic import escape_coded, field_to_line
from tests.profiles.support import shipped_templates

CASES = read_own_yaml(Path(__file__).with_name("rda-en.yaml")).data
NOTES = ("504", "508", "511", "518", "521", "538", "546")
POSITIONS = {
    "rda-en-book": "LDR/06-07 LDR/18 008/06-14 008/15-17 008/18-21 008/22 008/23 008/24-27 008/28 008/29 008/30 "
    "008/31 008/33 008/34 008/35-37",
    "rda-en-dvd": "LDR/06-07 LDR/18 007/00-01 007/03 007/04 007/05-06 007/07 007/08 008/06-14 008/15-17 008/18-20 "
    "008/22 008/28 008/29 008/33 008/34 008/35-37",
}


def is_compared(field):
    """Not free notes, which are only copied, nor class numbers, other thesauri, links or a library's own fields."""
    if field.control_field or "5" in field:
        return False
    if field.tag.startswith("6"):
        return field.indicator2 == "0" or field.get("2") == "lcgft"
    descriptive = "100" <= field.tag < "500" or "700" <= field.tag <= "740" or "800" <= field.tag <= "830"
    return descriptive or field.tag in ("020", "024", "028", "041", "046", *NOTES)


def fields_of(record):
    return Counter(normalize("NFC", field_to_line(field)) for field in record.fields if is_compared(field))


def positions_of(record, template):
    held = {"LDR": str(record.leader)} | {field.tag: field.data for field in reversed(record.get_fields("007", "008"))}
    return {place: escape_coded(held[place[:3]][span(place[4:])]) for place in POSITIONS[template].split()}


@cache
def records_in(path):
    return list(MARCReader(path.read_bytes(), hide_utf8_warnings=True))


def real_record(shared, case):
    return records_in(shared / "corpus" / "ordinary" / case["file"])[int(case["record"]) - 1]


@cache
def written(name):
    case = CASES[name]
    profile = shipped_templates()[case["template"]]
    document = AnswersDocument(template=case["template"], answers=case["answers"], library={"agency": "XX"})
    assert [finding for finding in check_answers(profile, document) if finding.severity == "error"] == []
    return compose(profile, document).record()


def differences(ours, theirs, template):
    found = {}
    for line in (fields_of(ours) - fields_of(theirs)).elements():
        found.setdefault(line[1:4], {}).setdefault("writes", []).append(line)
    for tag, count in Counter(line[1:4] for line in (fields_of(theirs) - fields_of(ours)).elements()).items():
        found.setdefault(tag, {})["lacks"] = str(count)
    real = positions_of(theirs, template)
    return found | {
        place: {"writes": code} for place, code in positions_of(ours, template).items() if code != real[place]
    }


@pytest.mark.parametrize("name", CASES)
def test_only_the_listed_differences_remain(shared, name):
    case = CASES[name]
    listed = {place: dict(difference) for place, difference in case.get("differences", {}).items()}
    assert all(difference.pop("why") for difference in listed.values())
    assert differences(written(name), real_record(shared, case), case["template"]) == listed


@pytest.mark.parametrize("template", POSITIONS)
def test_the_documented_agreement_is_the_measured_one(shared, template):
    pairs = [(written(name), real_record(shared, case)) for name, case in CASES.items() if case["template"] == template]
    same = sum((fields_of(ours) & fields_of(theirs)).total() for ours, theirs in pairs)
    real = sum(fields_of(theirs).total() for _, theirs in pairs)
    codes = [
        code == positions_of(theirs, template)[place]
        for ours, theirs in pairs
        for place, code in positions_of(ours, template).items()
    ]
    row = f"| `{template}` | {len(pairs)} | {same} of {real} | {sum(codes)} of {len(codes)} |"
    assert row in (Path(__file__).parents[2] / "docs" / "figures.md").read_text(encoding="utf-8")


def test_marclint_objects_only_to_what_is_listed(program, tmp_path):
    path = tmp_path / "records.mrc"
    path.write_bytes(b"".join(written(name).as_marc() for name in CASES))
    report = subprocess.run([program("marclint"), "--quiet", "--nostats", path], capture_output=True, check=False)
    warnings = [line for line in report.stdout.decode(errors="replace").splitlines() if line[3:5] == ": "]
    assert warnings == [warning for case in CASES.values() for warning in case.get("marclint", [])]

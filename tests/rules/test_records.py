"""Each policy's checks, on records that begin as MARC. Every YAML file in `records/` is run.

A file has a sound record, and cases that spoil it, keyed by the id of a row in the table of rules or by a description.
"""

import csv
from pathlib import Path
from typing import Annotated

import pytest
from pydantic import BaseModel, BeforeValidator, ConfigDict

from catalog.models import Record
from catalog.quality.examining import Examiner
from catalog.quality.showing import place_of
from profiles.checks.policy import check_policy
from profiles.checks.rules import is_policy_rule, policy_title
from profiles.document.yaml_reader import read_yaml
from profiles.engine.decompose import decompose
from profiles.shipped import shipped_policies
from tests.catalog.support import imported, lines, records_in


class Case(BaseModel):
    model_config = ConfigDict(extra="forbid")

    #: Lines that take the place of the sound record's fields with their tags, and tags that it loses.
    has: list[str] = []
    lacks: list[str] = []
    #: The records that are in the catalogue before it, each as its `has`, where a bare `=130` is a tag lost.
    beside: list[list[str]] = []
    #: `severity place rule`, for every finding of the policy.
    finds: list[str]
    #: After their fixes, all the fields of the tags that those touch.
    fixed: list[str] | None = None


class RecordFile(BaseModel):
    model_config = ConfigDict(extra="forbid")

    profile: str
    template: str
    rows: str = ""
    sound: list[str]
    cases: dict[
        str, Annotated[list[Case], BeforeValidator(lambda cases: cases if isinstance(cases, list) else [cases])]
    ]

    def mrk(self, has, lacks=()):
        replaced = {*lacks, *(line[1:4] for line in has)}
        fields = [line for line in self.sound if line[1:4] not in replaced] + [line for line in has if line[4:]]
        return "\n".join([*sorted(fields, key=lambda line: (line[1] != "L", line[1:4])), "", ""]).encode()


FILES = [
    RecordFile.model_validate(read_yaml(path.read_bytes(), path.name).data)
    for path in sorted((Path(__file__).parent / "records").glob("*.yaml"))
]
CASES = [
    pytest.param(
        file, case, id=f"{key}.{number}" if number > 1 else key, marks=[pytest.mark.django_db] * bool(case.beside)
    )
    for file in FILES
    for key, cases in file.cases.items()
    for number, case in enumerate(cases, 1)
]


@pytest.mark.parametrize(("file", "case"), CASES)
def test_check(request, file, case):
    template = shipped_policies()[file.profile].template(file.template)
    content = file.mrk(case.has, case.lacks)
    [marc] = records_in(content)
    if case.beside:
        request.getfixturevalue("library")
        assert imported(b"".join([*map(file.mrk, case.beside), content])) == []
        record = Record.objects.latest("pk")
        findings = Examiner(file.profile).findings(record.current.marc_record(), record)
    else:
        findings = check_policy(template.profile, marc, decompose(template, marc))

    found = [finding for finding in findings if is_policy_rule(finding.rule)]
    said = [f"{f.severity} {place_of(f.tag, f.part)} {f.rule.partition('.')[2]}" for f in found]
    assert sorted(said) == sorted(case.finds)
    assert [f.rule for f in found if not (f.section and policy_title(template.profile, f.rule))] == []

    fixes = [finding.fix for finding in found if finding.fix]
    for fix in fixes:
        marc = fix.applied(marc)
    touched = {line[1:4] for fix in fixes for line in (*fix.removed, *fix.added)}
    assert (lines(marc, *touched) if fixes else None) == case.fixed


@pytest.mark.parametrize("file", [file for file in FILES if file.rows], ids=lambda file: file.profile)
def test_every_check_row_is_found_on_a_record(shared, file):
    with (shared / "cases" / "rules" / file.rows).open(encoding="utf-8", newline="") as table:
        rows = [row for row in csv.DictReader(table, delimiter="\t", quoting=csv.QUOTE_NONE) if row["kind"] == "check"]

    def severities(row):
        return {line.split()[0] for case in file.cases.get(row["id"], [])[:1] for line in case.finds}

    expected = {row["id"]: {word for word in ("error", "warning") if word.title() in row["expect"]} for row in rows}
    assert {row["id"]: severities(row) for row in rows} == expected

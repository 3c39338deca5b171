"""Each policy's rules, as answers and what they must give. Every YAML file in this folder is run.

Cases are keyed by the id of a row in the table of rules, or by a description. `Case` lists their keys.
"""

import csv
from datetime import date
from pathlib import Path
from typing import Annotated, Any

import pytest
from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from catalog.serializers.isbd import isbd_text
from profiles.answers.document import AnswersDocument
from profiles.checks.answers import check_answers
from profiles.checks.format import check_format
from profiles.document.patterns import span
from profiles.document.yaml_reader import read_own_yaml
from profiles.elements import KINDS, item_scope
from profiles.engine.analytic import compose_each
from profiles.engine.compose import compose
from profiles.engine.merge import merge
from profiles.headings.slots import slots_in
from profiles.marc21.authority import completed, new_authority
from profiles.marc21.mnemonic import escape_coded, field_to_line
from profiles.shipped import shipped_policies


class Case(BaseModel):
    model_config = ConfigDict(extra="forbid")

    template: str = ""
    #: The agency's code, if it is not the file's.
    library: str = ""
    entered: str | None = None
    answers: dict[str, Any] = {}
    #: The answers after an edit, which is merged into the record that `answers` gave.
    edited: dict[str, Any] | None = None
    #: Whether the access points proposed from the answers are accepted as they stand.
    accepts: bool = False
    #: Which record is judged, when the answers make several.
    record: int = Field(default=1, ge=1)
    #: Whether what is judged is the work's authority record.
    authority: bool = False

    #: Positions, as `008/35-37=spa`, and mrk lines: all the fields of each tag named, in order.
    expect: list[str] = []
    #: The other fields of those tags, where the row shows only some.
    besides: list[str] = []
    #: Tags that the record must not have.
    absent: list[str] = []
    #: Whole lines of the ISBD display.
    isbd: list[str] = []
    #: `severity path`, for every finding on the elements that the case answers or names here.
    findings: list[str] | None = None
    #: By element, words that its Spanish help must contain.
    help: dict[str, list[str]] = {}
    #: Why `expect` is not what the row says.
    departs: str = ""

    @model_validator(mode="after")
    def asserts_something(self):
        if not (self.expect or self.absent or self.isbd or self.help or self.findings is not None):
            raise ValueError("the case expects nothing")
        return self


def listed(cases):
    return cases if isinstance(cases, list) else [cases]


class RuleFile(BaseModel):
    model_config = ConfigDict(extra="forbid")

    template: str
    library: dict[str, Any] = {"agency": ""}
    #: The table of rules, in the shared folder, if the policy has one.
    rows: str = ""
    #: Where a row has several cases, the first is the row's own.
    cases: dict[str, Annotated[list[Case], BeforeValidator(listed), Field(min_length=1)]]


FILES = {
    path.stem: RuleFile.model_validate(read_own_yaml(path).data)
    for path in sorted(Path(__file__).parent.glob("*.yaml"))
}
CASES = [
    pytest.param(file, case, id=f"{key}.{number}" if number > 1 else key)
    for file in FILES.values()
    for key, cases in file.cases.items()
    for number, case in enumerate(cases, 1)
]


def profile_of(template):
    policy = next(policy for policy in shipped_policies().values() if template in policy.profile.templates)
    return policy.template(template).profile


def document_of(file, case, answers):
    template = case.template or file.template
    library = {"agency": case.library} if case.library else file.library
    document = AnswersDocument(template=template, answers=answers, library=library, entered=case.entered)
    if case.accepts:
        profile = profile_of(template)
        proposed = KINDS["agent"].proposals(profile.elements["agents"], item_scope(profile, document))
        document.answers = answers | {"agents": proposed}
    return document


def tag_of(line):
    return line.removeprefix("=")[:3]


def positions_as_held(record, line):
    place = line.partition("=")[0]
    tag, _, positions = place.partition("/")
    data = str(record.leader) if tag == "LDR" else record[tag].data
    return f"{place}={escape_coded(data[span(positions)])}"


def assert_marc(record, case):
    positions = [line for line in case.expect if not line.startswith("=")]
    assert [positions_as_held(record, line) for line in positions] == positions

    fields = sorted((line for line in case.expect if line.startswith("=")), key=tag_of)
    tags = {*map(tag_of, fields), *case.absent}
    held = [field_to_line(field) for field in record.fields if field.tag in tags]
    assert [line for line in held if line not in case.besides] == fields
    assert [line for line in held if line in case.besides] == case.besides


def assert_findings(findings, case):
    elements = {*case.answers, *(line.split()[1].partition(".")[0] for line in case.findings)}
    found = [f"{finding.severity} {finding.path}" for finding in findings if finding.element in elements]
    assert sorted(found) == sorted(case.findings)


def assert_help(profile, case):
    for path, words in case.help.items():
        question = profile.questions_along(path)[-1]
        assert question.section
        assert [word for word in words if word not in question.help.es] == []


@pytest.mark.parametrize(("rules", "case"), CASES)
def test_rule(rules, case):
    document = document_of(rules, case, case.answers)
    profile = profile_of(document.template)
    record = compose_each(profile, document)[case.record - 1].record()
    if case.authority:
        work = next(slot for slot in slots_in(profile, document) if slot.rule.embodied)
        record = completed(new_authority(work.heading, "", date.today()), work.fields)
    if case.edited is not None:
        document = document_of(rules, case, case.edited)
        record = merge(record, record, compose(profile, document).record())

    assert_marc(record, case)
    # A case answers only what its row is about, so it may have no title.
    assert [found for found in check_format(record) if found.rule != "format.no-title"] == []
    assert_help(profile, case)
    display = isbd_text(record, profile.display).splitlines()
    assert [line for line in case.isbd if line not in display] == [], display
    if case.findings is not None:
        assert_findings(check_answers(profile, document), case)


@pytest.fixture(params=[name for name, file in FILES.items() if file.rows])
def file(request):
    return FILES[request.param]


@pytest.fixture
def rows(shared, file):
    with (shared / "cases" / "rules" / file.rows).open(encoding="utf-8", newline="") as table:
        return list(csv.DictReader(table, delimiter="\t", quoting=csv.QUOTE_NONE))


def test_every_row_has_a_case_of_its_kind(file, rows):
    needs = {"derive": "expect", "ask": "expect", "help": "help"}
    uncovered = [
        row["id"]
        for row in rows
        if row["kind"] in needs and not any(getattr(case, needs[row["kind"]]) for case in file.cases.get(row["id"], []))
    ]
    assert uncovered == []


def test_derived_rows_expect_what_the_table_says_unless_they_depart(file, rows):
    derived = [row for row in rows if row["kind"] == "derive"]
    firsts = [(row, file.cases[row["id"]][0]) for row in derived]
    differing = [row["id"] for row, case in firsts if case.expect != row["expect"].split(" ¶ ")]
    assert differing == [row["id"] for row, case in firsts if case.departs]

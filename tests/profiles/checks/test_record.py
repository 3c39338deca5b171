"""One call for all the checks, and one finding for each place."""

import json

import pytest

from profiles.answers.document import AnswersDocument
from profiles.checks.finding import Fix, RecordFinding
from profiles.checks.format import check_format
from profiles.checks.record import check_record, merged
from profiles.document.fixtures import example_files
from profiles.engine.analytic import compose_each
from profiles.messages import Message
from tests.profiles.support import record_of, shipped_template, shipped_templates

FIX = Fix(added=("=500  \\\\$aX",))


def found(rule, severity="warning", tag="008", field=1, part="35-37", fix=None):
    return RecordFinding(rule, severity, tag, Message(rule), field, part, fix=fix)


def kept(*sources):
    return [(finding.rule, finding.severity) for finding in merged(*sources)]


def test_of_two_findings_on_one_place_the_one_with_a_fix_is_kept_and_an_error_stays_an_error():
    assert kept([found("agreement", fix=FIX)], [found("format", "error")]) == [("agreement", "error")]
    assert kept([found("agreement")], [found("format", fix=FIX)]) == [("format", "warning")]
    assert kept([found("agreement", fix=FIX)], [found("format", "error", fix=FIX)]) == [("agreement", "error")]
    assert kept([found("agreement")], [found("format", "error")]) == [("format", "error")]


def test_a_rule_of_the_policy_is_kept_with_the_fix_of_another():
    [finding] = merged([found("policy.own")], [found("agreement", fix=FIX)])

    assert (finding.rule, finding.fix) == ("policy.own", FIX)


def test_findings_on_other_places_are_all_kept_in_the_order_of_the_record():
    policy = [found("a", tag="245", part=""), found("b", tag="245", part=""), found("c")]
    format = [found("d", part="06"), found("e", tag="LDR", field=None)]

    assert [rule for rule, _ in kept(policy, format)] == ["e", "c", "d", "a", "b"]


@pytest.mark.parametrize("path", example_files(), ids=lambda path: path.stem)
def test_what_an_example_composes_to_is_sound_marc(path):
    document = AnswersDocument.model_validate(json.loads(path.read_text(encoding="utf-8")))

    for composed in compose_each(shipped_templates()[document.template], document):
        assert check_format(composed.record()) == []


def test_a_wrong_isbn_is_one_finding_with_its_fix():
    record = record_of(r"=020  \\$a978-84-376-0494-8", r"=245  00$aMar")

    [finding] = [one for one in check_record(record, shipped_template("rebeca-book")) if one.tag == "020"]

    assert (finding.severity, finding.fix.added) == ("error", (r"=020  \\$z978-84-376-0494-8",))


def test_a_record_is_not_read_into_an_entry_that_the_wizard_would_refuse():
    record = record_of(r"=245  00$aDescendants of Pocahontas;$b(called also Matoa)")

    assert [one.rule for one in check_record(record, shipped_template("rda-en-book")) if one.tag == "740"] == []

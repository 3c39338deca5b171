from catalog.models import Acceptance
from catalog.records.storing import replace_marc
from profiles.marc21.mnemonic import line_to_field
from tests.catalog.quality.support import IMPRINT, ODD_MEDIUM, RUN_IN, button, places, press, record_page
from tests.catalog.support import lines, marc_of, notices, texts


def with_field(record, line):
    marc = marc_of(record)
    marc.remove_fields(line[1:4])
    marc.add_ordered_field(line_to_field(line))
    replace_marc(record, marc, None)


def test_a_record_made_in_the_wizard_has_no_findings(ana, record):
    assert places(record_page(ana, record)) == []


def test_a_fix_is_previewed_and_then_changes_only_its_field(ana, bring):
    record = bring(RUN_IN)
    before, page = lines(marc_of(record)), record_page(ana, record)

    assert places(page) == ["260 $c"]
    assert [row.split("$c")[1] for row in texts(page, "//table[contains(@class, 'compared')]//tr")] == [
        "D.L.1997.",
        "D.L. 1997.",
    ]
    assert "§2 T260" in texts(page, "//li[@class='finding error']")[0]

    assert places(press(ana, record, button(page, "fix"))) == []
    changed = set(before) ^ set(lines(marc_of(record)))
    assert {line for line in changed if not line.startswith("=005")} == {RUN_IN, IMPRINT}
    assert record.current.author.username == "ana"


def test_a_fix_pressed_twice_is_applied_once(ana, bring):
    record = bring(RUN_IN)
    fix = button(record_page(ana, record), "fix")
    press(ana, record, fix)

    assert "nothing was done" in notices(press(ana, record, fix))[0]
    assert record.revisions.count() == 2


def test_a_warning_stays_accepted_while_its_field_stays_the_same(ana, colleague, bring):
    record = bring(ODD_MEDIUM)
    press(ana, record, button(record_page(ana, record), "accept"))
    assert record.revisions.count() == 1

    with_field(record, r"=500  \\$aÍndice.")
    page = record_page(colleague, record)
    assert (places(page), places(page, accepted=True)) == ([], ["337 $a"])
    assert "Accepted by ana" in texts(page, "//details[@class='accepted']")[0]

    with_field(record, r"=337  \\$apergamino$2isbdmedia")
    assert places(record_page(ana, record)) == ["337 $a"]


def test_an_acceptance_can_be_withdrawn(ana, bring):
    record = bring(ODD_MEDIUM)
    page = press(ana, record, button(record_page(ana, record), "accept"))

    assert places(press(ana, record, button(page, "withdraw"))) == ["337 $a"]


def test_an_error_cannot_be_accepted(ana, bring):
    record = bring(RUN_IN)
    key = button(record_page(ana, record), "fix").partition(":")[2]

    assert places(press(ana, record, f"accept:{key}")) == ["260 $c"]
    assert not Acceptance.objects.exists()

import json
from collections import Counter

import pytest

from profiles.answers.document import AnswersDocument
from profiles.checks.agreement import check_agreement
from profiles.checks.record import check_record
from profiles.document.fixtures import example_files
from profiles.engine.compose import compose
from profiles.engine.decompose import decompose
from tests.profiles.checks.damage import CORRECT, RESTORED, damages, outcome
from tests.profiles.support import lines, record_of, shipped_template

# Every damage takes ten minutes, so each run takes the same evenly spread few.
EVERY = 67


def example(name):
    document = AnswersDocument.parse(json.loads(next(p for p in example_files() if name in p.name).read_bytes()))
    template = shipped_template(document.template)
    return template, compose(template.profile, document).record()


def slipped(record, right, wrong):
    text = "\n".join(lines(record.fields))
    assert text.count(right) == 1
    return record_of(*filter(None, text.replace(right, wrong).split("\n")), leader=str(record.leader))


def findings(template, record):
    return check_agreement(template.profile, record, decompose(template, record))


@pytest.mark.parametrize(
    ("case", "right", "wrong", "rule"),
    [
        ("rebeca-1", "s1968", "s1986", "disagrees:008/07-10"),
        ("rebeca-1", "\\sp\\", "\\fr\\", "disagrees:008/15-17"),
        ("rebeca-1", "=245  13", "=245  10", "disagrees:245 ind2"),
        ("rebeca-1", "=245  13", "=245  03", "disagrees:245 ind1"),
        ("rebeca-3", "=245  03", "=245  13", "disagrees:245 ind1"),
        ("rebeca-1", "Legal Madrid", "Legal Sevilla", "disagrees:017 $b"),
        ("rebeca-2", "sp\\a", "sp\\\\", "disagrees:008/18-21"),
        ("rebeca-6", "\\spa\\d", "\\por\\d", "disagrees:008/35-37"),
        ("udg-1", "\n=830  \\0$aArgumentos ;$v66", "", "lacks:830"),
        ("udg-1", "=490  1", "=490  0", "disagrees:490 ind1"),
        ("rebeca-1", "=490  0", "=490  1", "disagrees:490 ind1"),
        ("bne-11", "fica : 1926", "fica : 1927", "disagrees:130 $a"),
        ("udg-1", "=041  1", "=041  0", "disagrees:041 ind1"),
        ("udg-1", "$2rdamedia", "$2rdacarrier", "disagrees:337 $2"),
        ("bne-11", "\\078", "\\087", "disagrees:008/18-20"),
        ("bne-11", "078\\g", "078\\e", "disagrees:008/22"),
        ("bne-11", "vd\\bv", "vd\\cv", "disagrees:007/03"),
        ("bne-11", "$gblanco y negro", "$gcolor", "disagrees:340 $g"),
        ("bne-11", "vd\\bv", "vd\\bs", "disagrees:007/04"),
        ("bne-11", "$bvd", "$bvf", "disagrees:338 $b"),
        ("bne-1-", "$heng", "$hfre", "disagrees:041 $h"),
        ("rebeca-2", "\\100\\0\\spa", "\\000\\0\\spa", "disagrees:008/29"),
        ("udg-3", "=830  \\0", "=830  \\2", "disagrees:830 ind2"),
        ("bne-11", "vleng", "vaeng", "disagrees:008/34"),
        ("bne-11", "1989$eactor$4act", "1989$eactor$4pro", "disagrees:700 $4"),
        ("bne-11", "vleng", "mleng", "disagrees:008/33"),
        ("bne-10", "=007  vf\\cbahom\n", "", "lacks:007"),
        ("rebeca-4", "25 cm.", "25 cm", "style:300"),
        ("rebeca-3", "Salvat,$c", "Salvat$c", "style:260"),
        ("rebeca-3", "il. ;$c", "il. :$c", "style:300"),
        ("rebeca-3", "Julia Millán.", "Julia Millán", "style:245"),
        ("rebeca-1", " ($d1913-2009)", "$d(1913-2009)", "style:100"),
        ("udg-1", "323 páginas", "323 p.", "style:300"),
        ("bne-11", "$c12 cm", " ;$c12 cm", "style:300"),
    ],
)
def test_a_slip_is_found_and_its_fix_restores_the_record(case, right, wrong, rule):
    template, record = example(case)
    damaged = slipped(record, right, wrong)
    fixes = {found.rule: found.fix for found in findings(template, damaged)}

    assert rule in fixes
    assert len(fixes) <= 2
    assert lines(fixes[rule].applied(damaged).fields) == lines(record.fields)


def test_the_message_quotes_what_speaks_against_the_value():
    template, record = example("rebeca-1")
    [found] = findings(template, slipped(record, "s1968", "s1986"))

    assert str(found.message).endswith("it says “1986”, but “1968” in 260 $c calls for “1968”.")
    assert (found.path, found.severity) == ("date.year", "warning")


def test_a_code_is_given_with_its_meaning():
    template, record = example("bne-11")
    record.leader[6] = "a"
    [found] = findings(template, record)

    assert str(found.message).endswith("writes “g (Projected medium)” here, not “a (Language material)”.")
    assert found.fix.applied(record).leader[6] == "g"


def test_a_short_record_with_a_main_entry_and_one_field_of_its_own_is_still_the_policys():
    record = record_of(
        r"=040  \\$aXX$bspa",
        r"=100  1\$aGil, Ana",
        r"=245  13$aEl mar /$cAna Gil.",
        r"=260  \\$aMadrid$bCátedra,$c1985.",
        r"=300  \\$a120 p. ;$c20 cm.",
        r"=336  \\$aTexto (visual)$2isbdcontent",
        r"=337  \\$asin mediación$2isbdmedia",
        r"=490  0\$aLetras",
        r"=520  \\$aUn verano en la costa.",
        r"=650  \4$aMar",
    )

    assert [found.rule for found in findings(shipped_template("rebeca-book"), record) if found.tag > "008"] == [
        "style:260"
    ]


def test_with_nothing_to_decide_between_two_values_each_can_be_fixed():
    template, record = example("bne-11")
    found = findings(template, slipped(record, "1989$eactor", "1989$eproductor"))

    assert [one.fix.added[0].partition("1989")[2] for one in found] == ["$eproductor$4pro", "$eactor$4act"]


@pytest.mark.parametrize(
    ("case", "right", "other"),
    [
        pytest.param("udg-1", "Texto en español, traducido del inglés", "Traducción del inglés", id="other words"),
        pytest.param("udg-1", "$cMX-GdUDG", "$cDLC", id="another agency"),
        pytest.param("rebeca-4", "=245  10$aToledo", "=245  14$aThe Toledo", id="a title in another language"),
        pytest.param("rebeca-1", "s1968", "|||||", id="fill characters"),
        pytest.param("rebeca-1", "=650  \\4$aDerechos humanos-$x", "=650  \\7$2embne$aDerechos humanos$x", id="a list"),
        pytest.param("rebeca-2", "$bil. ;", "$bprincipalmente il. col. y n. ;", id="words that no pattern reads"),
    ],
)
def test_what_is_merely_said_otherwise_is_no_finding(case, right, other):
    template, record = example(case)

    assert findings(template, slipped(record, right, other)) == []


@pytest.mark.parametrize(
    "fields",
    [
        pytest.param([r"=100  0\$aPtolomeo"], id="a forename alone"),
        pytest.param([r"=440  \0$aLetras hispánicas$v3"], id="a series that is traced as it stands"),
        pytest.param([r"=440  \0$aLetras$v3", r"=830  \0$aLetras"], id="a series that is traced twice"),
        pytest.param([r"=337  \\$aunmediated$acomputer$2rdamedia"], id="a term more"),
        pytest.param([r"=740  02$aP.A.C.s"], id="another title adds nothing to the title"),
        pytest.param([f"=008  850101e19850312sp{' ' * 12}000 0 spa d"], id="a kind of date that the policy lacks"),
    ],
)
@pytest.mark.parametrize("template", ["rebeca-book", "rda-en-book"])
def test_a_record_under_other_rules_raises_no_false_alarm(template, fields):
    record = record_of(r"=245  00$aMar$bensayos$cAna Gil", r"=260  \\$aMadrid$bCátedra$c1985", *fields)

    assert {found.rule for found in findings(shipped_template(template), record)} <= {"disagrees:245 ind1"}


def test_a_record_that_says_it_has_no_marks_is_not_asked_for_them():
    template, record = example("rebeca-3")
    bare = slipped(record, "Salvat,$c", "Salvat$c")
    bare.leader[18] = "c"

    assert findings(template, bare) == []


def test_a_wrong_language_code_is_not_taken_for_one_language_more():
    coded = f"=008  850101s1985    sp{' ' * 12}000 0 eng d"
    record = record_of(coded, r"=041  1\$aspa$hger", r"=245  00$aMomo$cAna Gil", r"=260  \\$aMadrid$bCátedra$c1985")

    assert [found.rule for found in findings(shipped_template("rebeca-book"), record)] == ["disagrees:008/35-37"]


def test_a_misleading_note_is_outvoted_by_the_fields_read_after_it():
    template, record = example("bne-9")
    damaged = slipped(record, "Versión en español", "Versiones en español, inglés y catalán")

    assert [found.rule for found in findings(template, damaged)] == ["disagrees:546 $a"]


def test_a_value_overruled_on_purpose_is_not_reported():
    template, record = example("rebeca-1")
    damaged = slipped(record, "=245  13", "=245  10")
    document = decompose(template, damaged)
    document.overrule("title:title:ind2", "0")

    assert check_agreement(template.profile, damaged, document) == []
    assert check_agreement(template.profile, damaged, decompose(template, damaged, start=document)) == []


@pytest.mark.long
def test_damaged_values_are_found_and_restored():
    outcomes = Counter(map(outcome, damages()[::EVERY]))

    assert outcomes[RESTORED] >= 0.95 * (outcomes.total() - outcomes[CORRECT]) > 20


def test_a_holdings_record_is_not_held_to_the_policy():
    holdings = record_of(r"=852  0\$aMain$hPQ6613", leader="00000nx  a2200000un 4500")

    assert [found.rule for found in check_record(holdings, shipped_template("rebeca-book"))] == ["format.other-format"]

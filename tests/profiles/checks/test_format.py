"""Each rule of the format checks, its fix, and what must not raise an alarm."""

from collections import Counter
from random import Random

import pytest
from pymarc import Field, Indicators, Leader, Record, Subfield

from catalog.serializers.formats import read_records
from profiles.checks.format import check_format, rule_title
from profiles.checks.format.rules import REPAIRED, RULES, UNREADABLE
from profiles.marc21.definitions import AUTHORITY, BIBLIOGRAPHIC
from profiles.marc21.mnemonic import field_to_line, line_to_field

CODED = "240506s2005####sp#a##########000#0#spa#d"
BOOK = {"LDR": "00000nam#a2200000#i#4500", "008": CODED, "245": "10$aEl mar"}
NAME = {"LDR": "00000nz##a2200000n##4500", "008": "240506n||aznnnaabn###########a#aaa#####d", "100": "1#$aGil, Ana"}
VIDEO = "LDR 00000ngm#a2200000#i#4500"


def coded(at, codes):
    return f"008 {CODED[:at]}{codes}{CODED[at + len(codes) :]}"


def field(line):
    return line_to_field(f"={line[:3]}  {line[4:].replace('#', chr(92))}")


def record_with(*lines, base=BOOK):
    """The lines take the place of the base's own of that tag. A tag alone takes it out."""
    tags = {line[:3] for line in lines}
    lines = [*(f"{tag} {text}" for tag, text in base.items() if tag not in tags), *(one for one in lines if one[4:])]
    record = Record(fields=[field(line) for line in lines if line[:3] != "LDR"])
    record.leader = Leader(next(line[4:] for line in lines if line[:3] == "LDR").replace("#", " "))
    return record


def said(record):
    return [f"{found.rule.removeprefix('format.')} {found.tag} {found.part}".strip() for found in check_format(record)]


def fixed_to(fix):
    lines = [f"{line[1:4]} {line[6:]}" for line in fix.added] or ([f"LDR {fix.leader}"] if fix.leader else [])
    return [line[:4] + (line[4:].replace(" ", "#") if fix.leader else line[4:].replace("\\", "#")) for line in lines]


#: The lines, the one finding, and what its fix writes (None if there is no sure one).
FAULTS = [
    (["LDR 00000nx##a22000003##4500"], "other-format LDR 06", None),
    (["245", "100 ##$a19980101d1998", "200 1#$aLa mer"], "unimarc 245", None),
    (["248 ##$aX"], "tag 248", None),
    (["503 ##$aX"], "field-obsolete 503", None),
    (["440 #3$aEl sol.$pB ;$v3"], "field-obsolete 440", ["490 1#$aEl sol. B ;$v3", "830 #3$aEl sol.$pB ;$v3"]),
    (["245 10$aUno", "245 10$aDos"], "field-repeated 245", None),
    (["040 ##$aX", "040 ##$aX"], "field-repeated 040", []),
    (["500 ##$a "], "field-empty 500", []),
    (["245 10$a"], "field-empty 245", None),
    (["100 1#$aGil", "110 2#$aONU"], "several-1xx 110", None),
    (["245"], "no-title 245", None),
    (["245 10$bnovela"], "no-title 245 $a", None),
    (["008"], "no-008 008", None),
    (["245 #0$aX"], "indicator 245 ind1", None),
    (["245 1O$aX"], "indicator 245 ind2", ["245 10$aX"]),
    (["500 1#$aX"], "indicator 500 ind1", ["500 ##$aX"]),
    (["650 ##$aMar"], "indicator 650 ind2", ["650 #4$aMar"]),
    (["650 ##$aMar$2embne"], "indicator 650 ind2", ["650 #7$aMar$2embne"]),
    (["700 2#$aGil Paz, Ana"], "indicator-obsolete 700 ind1", ["700 1#$aGil Paz, Ana"]),
    (["500 ##$aX$bY"], "subfield 500 $b", None),
    (["500 ##$AX"], "subfield 500 $A", ["500 ##$aX"]),
    (["020 ##$bcloth"], "subfield-obsolete 020 $b", None),
    (["500 ##$aX$aY"], "subfield-repeated 500 $a", None),
    (["500 ##$aX$aX"], "subfield-repeated 500 $a", ["500 ##$aX"]),
    (["300 ##$a9 p.$b $c24 cm"], "subfield-empty 300 $b", ["300 ##$a9 p.$c24 cm"]),
    (["650 #7$aMar"], "source-missing 650 ind2", ["650 #4$aMar"]),
    (["024 7#$a1"], "source-missing 024 ind1", None),
    (["655 #4$aNovela$2lcgft"], "source-unexpected 655 ind2", ["655 #7$aNovela$2lcgft"]),
    (["655 #0$aNovela$2lcgft"], "source-unexpected 655 ind2", None),
    (["336 ##$atexto$2rdamedia"], "source-unexpected 336 $2", ["336 ##$atexto$2rdacontent"]),
    (["336 ##$avolumen$2rdacarrier"], "source-unexpected 336 $2", None),
    ([f"008 {CODED[:38]}"], "length 008", [f"008 {CODED[:38]}##"]),
    ([f"008 {CODED[:24]}{CODED[26:]}"], "length 008", [f"008 {CODED}"]),
    ([f"008 {CODED[:12]}{CODED[14:]}"], "length 008", [f"008 {CODED}"]),
    ([f"008 {CODED}##"], "length 008", [f"008 {CODED}"]),
    ([f"008 {CODED}xx"], "length 008", None),
    (["006 m#####o##d"], "length 006", ["006 m#####o##d########"]),
    (["007 vd#cva"], "length-007 007", ["007 vd#cva|||"]),
    (["007 ta##"], "length-007 007", ["007 ta"]),
    (["007 vd#cxaizq"], "position 007 04", None),
    (["007 x"], "position 007 00", None),
    (["006 m#####x##d########"], "position 006 06", None),
    (["LDR 00000nax#a2200000#i#4500"], "position LDR 07", None),
    (["LDR 00000Nam#a2200000#i#4500"], "position LDR 05", ["LDR 00000nam#a2200000#i#4500"]),
    ([coded(18, "ax")], "position 008 18-21", None),
    ([coded(7, "19--")], "position 008 07-10", [coded(7, "19uu")]),
    ([VIDEO, coded(18, "95#############vl")], "position 008 18-20", [coded(18, "095############vl")]),
    ([coded(33, "c")], "position-obsolete 008 33", None),
    ([coded(29, "###")], "position-uncoded 008", [coded(29, "|||")]),
    ([coded(22, "^")], "position-uncoded 008 22", [f"008 {CODED}"]),
    ([coded(32, "1")], "position-unused 008 32", [f"008 {CODED}"]),
    (["LDR 00000nam#a2200000#i#45##"], "leader-constant LDR", ["LDR 00000nam#a2200000#i#4500"]),
    (["005 20240506101500"], "timestamp 005", ["005 20240506101500.0"]),
    (["005 20241306101500.0"], "timestamp 005", None),
    ([coded(0, "240231")], "timestamp 008 00-05", None),
    ([coded(6, "t")], "dates 008 11-14", None),
    ([coded(11, "2005")], "dates 008 11-14", [f"008 {CODED}"]),
    ([coded(15, "esp")], "code 008 15-17", None),
    ([coded(35, "es#")], "code 008 35-37", None),
    ([coded(35, "SPA")], "code-form 008 35-37", [f"008 {CODED}"]),
    ([coded(15, "yu#")], "code-obsolete 008 15-17", None),
    (["040 ##$aX$bcas"], "code 040 $b", None),
    (["041 1#$aspa$hfra"], "code 041 $h", None),
    (["041 0#$aspaeng"], "code-form 041 $a", ["041 0#$aspa$aeng"]),
    (["041 0#$agag"], "code-obsolete 041 $a", None),
    (["043 ##$ae-sp"], "code-form 043 $a", ["043 ##$ae-sp---"]),
    (["043 ##$ae-zz---"], "code 043 $a", None),
    (["044 ##$asp$azq"], "code 044 $a", None),
    (["338 ##$bvx$2rdacarrier"], "code 338 $b", None),
    (["700 1#$aGil$4dir"], "relator 700 $4", None),
    (["020 ##$a9780521113594$qtela"], "number 020 $a", ["020 ##$z9780521113594$qtela"]),
    (["022 ##$a0378-5956"], "number 022 $a", ["022 ##$y0378-5956"]),
    (["490 0#$aS,$x0378-5956 ;$v1"], "number 490 $x", ["490 0#$aS,$y0378-5956 ;$v1"]),
    (["024 3#$a4006381333932"], "number 024 $a", ["024 3#$z4006381333932"]),
    (["024 1#$a036000291453"], "number 024 $a", ["024 1#$z036000291453"]),
    (["024 2#$aM230671188"], "number 024 $a", ["024 2#$zM230671188"]),
    (["024 7#$a0000-0000-D07A-0090-A$2isan"], "number 024 $a", ["024 7#$z0000-0000-D07A-0090-A$2isan"]),
    (["024 1#$a4006381333931"], "number-kind 024 ind1", ["024 3#$a4006381333931"]),
    (["700 0#$aGil, Ana,$d1970-"], "name-entry 700 ind1", ["700 1#$aGil, Ana,$d1970-"]),
    (["100 3#$aVega, Lope de"], "name-entry 100 ind1", ["100 1#$aVega, Lope de"]),
    (["880 10$aМоре"], "link 880 $6", None),
    (["245 10$6880$aMore"], "link 245 $6", None),
    (["245 10$6880-01$aMore"], "link-broken 245 $6", ["245 10$aMore"]),
    (["880 10$6245-01$aМоре"], "link-broken 880 $6", None),
    (["880 ##$6500-01/(N$aМоре"], "link-broken 880 $6", ["880 ##$6500-00/(N$aМоре"]),
    (["245 10$6880-01$aMore", "880 10$6245-01$aМоре$aДва"], "subfield-repeated 880 $a", None),
]  # fmt: skip
AUTHORITY_FAULTS = [
    (["100"], "no-heading 1XX", None),
    (["100 1#$aGil", "150 ##$aMar"], "several-1xx 150", None),
    (["245 10$aX"], "tag 245", None),
    (["500 ##$aGil"], "indicator 500 ind1", None),
    ([f"008 {NAME['008'][:9]}x{NAME['008'][10:]}"], "position 008 09", None),
]


@pytest.mark.parametrize(
    ("base", "lines", "expected", "fix"),
    [pytest.param(base, *row, id=row[1]) for base, rows in ((BOOK, FAULTS), (NAME, AUTHORITY_FAULTS)) for row in rows],
)
def test_a_fault_gives_one_finding_and_its_fix_leaves_none(base, lines, expected, fix):
    record = record_with(*lines, base=base)

    assert said(record) == [expected]
    found = check_format(record)[0]
    assert (found.fix and fixed_to(found.fix)) == fix
    assert found.field is None or record.fields[found.field].tag == found.tag
    if found.fix:
        assert said(found.fix.applied(record)) == []


def test_every_rule_has_a_case_and_a_title():
    cased = {f"format.{expected.split()[0]}" for _, expected, _ in FAULTS + AUTHORITY_FAULTS}

    assert RULES.keys() - cased == {UNREADABLE.id, REPAIRED.id}
    assert len({str(rule_title(rule)) for rule in RULES}) == len(RULES)
    assert rule_title("policy.title") is None


@pytest.mark.parametrize(
    "lines",
    [
        ["952 xy$Zanything$a", "590 12$q", "019 ##$a1", "CAT ##$aX", "009 local"],
        ["650 #4$aMar$9123$=local", "035 9#$a1"],
        ["852 xx$7local$a1$a2", "863 40$81.1$a1", "004 123"],
        ["008 240506" + "|" * 34, "007 v||||||||", "006 m" + "|" * 17],
        [coded(35, "#####")],
        [coded(6, "e200503##")],
        ["007 cr#cn|", "007 cr#cna########"],
        ["020 ##$a84-376-0494-X (rúst.) :$c9 €$z123", "020 ##$a978 0 521 11359 5", "020 ##$a0521113598 2 vols."],
        ["024 2#$a979-0-2306-7118-7", "024 7#$a0000-0000-D07A-0090-Q$2isan", "024 1#$a036000291452", "024 8#$a1"],
        ["041 07$aes$2iso639-1", "044 ##$asp$axxu", "336 ##$bown$2local", "082 04$a863$223"],
        ["700 1#$aGil$4edd$4http://id.loc.gov/vocabulary/relators/aut$4trl."],
        ["245 10$6880-01$aMore", "880 10$6245-01/(2/r\u200f$aים", "880 ##$6500-00$aים", "880 ##$6998-07$aים"],
        ["245 00$kCartas"],
    ],
    ids=lambda lines: lines[0][:24],
)
def test_what_is_allowed_raises_no_alarm(lines):
    assert said(record_with(*lines)) == []


def test_a_crossed_link_is_found_at_both_ends_and_neither_is_cut():
    found = check_format(record_with("245 10$6880-01$aMore", "880 10$6245-02$aМоре"))

    assert [(one.tag, one.fix) for one in found] == [("245", None), ("880", None)]


def test_a_finding_names_things_by_their_labels_in_both_languages():
    (found,) = check_format(record_with("245 10$6880-01$aMore", "880 10$6245-01$aМоре$aДва"))

    assert str(found.message) == "“Title proper” ($a) cannot be repeated in “Title and responsibility” (880-245)."
    assert "«Título propiamente dicho» ($a)" in found.message.render(str, "es")
    assert (found.section, found.severity) == ("MARC 21, 245", "error")


def records_in(paths):
    for path in sorted(paths):
        with path.open("rb") as file:
            yield from ((path.stem, record) for record in read_records(file))


def test_the_reference_records_have_no_finding(shared):
    findings = [said(record) for _, record in records_in((shared / "cases" / "records").glob("*.mrk"))]

    assert findings == [[]] * 23


def test_the_only_error_in_the_real_spanish_records_is_a_language_code_for_a_country(shared):
    folder = shared / "corpus" / "ordinary"
    records = records_in([*folder.glob("bne-*"), *folder.glob("rebeca-*")])
    errors = [(name, one.part) for name, record in records for one in check_format(record) if one.severity == "error"]

    assert errors == [("rebeca-oro-del-mundo", "15-17")]


SIGNS = " |#-^0179adgmnsuvxzAS$\\{é\u0301\x1f²"
TEXTS = [
    "",
    " ",
    "x",
    "spa",
    "SPAeng",
    "e-sp",
    "aut",
    "isan",
    "rdamedia",
    "txt",
    "880-01",
    "245-01",
    "500-00",
    "²",
    "{esc}",
]
NUMBERS = ["9780521113594", "4006381333931", "036000291452", "0378-5955", "M", "1 ", "٣٣"]
BUSY_TAGS = ["020", "022", "024", "040", "041", "043", "100", "245", "336", "440", "490", "650", "700", "880", "880"]


ALL_TAGS = [tag for tag in BIBLIOGRAPHIC.tags + AUTHORITY.tags if tag >= "010"]
CONTROLS = [("005", "20240506101500.0"), ("006", "m     o  d        "), ("007", "vd cvaizq"), ("007", "cr cna008auuuu")]
CONTROLS += [("008", base["008"].replace("#", " ")) for base in (BOOK, BOOK, NAME)]


def damaged(random, text):
    for _ in range(random.randint(1, 2)):
        at, cut = random.randint(0, len(text)), random.choice([0, 1, 1, 2, 3, 40])
        text = text[:at] + "".join(random.choices(SIGNS, k=random.choice([cut, cut, 0, 1]))) + text[at + cut :]
    return text


def any_field(random):
    if random.random() < 0.3:
        tag, data = random.choice(CONTROLS)
        return Field(tag, data=damaged(random, data))
    codes = random.choices("aaabxz2466A9$ é", k=random.randint(0, 4))
    return Field(
        random.choice(random.choice([BUSY_TAGS, BUSY_TAGS, ALL_TAGS])),
        Indicators(random.choice("  01237#$é"), random.choice("  0479O\\")),
        [Subfield(code, random.choice(TEXTS + NUMBERS)) for code in codes],
    )


def any_record(random):
    record = record_with(*random.choice([[], ["008"], ["245"]]), base=random.choice([BOOK, BOOK, NAME]))
    record.fields += [any_field(random) for _ in range(random.randint(1, 4))]
    if random.random() < 0.3:
        record.leader = Leader(damaged(random, str(record.leader)).ljust(24)[:24])
    return record


def errors_in(findings):
    return Counter((found.rule, found.tag, found.part) for found in findings if found.severity == "error")


def assert_fixes_hold(record):
    before = [str(record.leader), *map(field_to_line, record.fields)]
    findings = check_format(record)

    for found in findings:
        assert found.message.render(str, "es") and found.section.startswith("MARC 21, ")
        if found.fix:
            after = check_format(found.fix.applied(record))
            alike = [[one for one in each if str(one.message) == str(found.message)] for each in (findings, after)]
            assert len(alike[1]) < len(alike[0]), ("stays", found, before)
            assert not errors_in(after) - errors_in(findings), ("adds", found, before)
    assert [str(record.leader), *map(field_to_line, record.fields)] == before


def test_any_record_is_checked_untouched_and_a_fix_removes_its_finding_and_adds_no_error():
    random = Random(21)
    for _ in range(600):
        assert_fixes_hold(any_record(random))


@pytest.mark.parametrize(
    "line",
    [
        "600 34$aBorbón, Casa de",
        "600 34$aAlba, Duques de",
        "600 30$aMedici, House of",
        "100 0#$aTeresa de Jesús,$cSanta",
        "700 0#$aGeoffrey, of Monmouth",
        "700 3#$aMarx (Familia : 1900, Nueva York)",
    ],
)
def test_a_forename_or_a_family_may_have_a_comma(line):
    assert said(record_with(line)) == []


def test_a_sign_typed_for_a_blank_is_named_as_such():
    record = record_with()
    record["008"].data = record["008"].data.replace("sp a", "sp#a")

    assert [str(found.message).partition(") ")[2] for found in check_format(record)] == [
        "has the sign # where a blank belongs."
    ]

import pytest
from pymarc import Leader, Record

from catalog.records.summary import title_and_imprint
from catalog.serializers.isbd import isbd_lines, isbd_text
from profiles.document.display import Display
from profiles.marc21.mnemonic import line_to_field
from profiles.shipped import shipped_policies

BOOK = r"""
=008  140220s1963
=020  \\$a9780521113595$qrústica
=100  1\$aRuiz, Ana
=245  13$aEl mar /$cAna Ruiz.
=250  \\$a2ª ed.
=260  \\$aMadrid :$bCátedra,$c2001.
=300  \\$a120 p. ;$c20 cm.
=336  \\$atexto$2rdacontent
=490  0\$aLetras ;$v9
=490  0\$aPoesía
=500  \\$aÍndice.
=650  \4$aMar$xPoesías
"""


def record(mrk):
    return Record(fields=[line_to_field(line) for line in mrk.strip().splitlines()])


def layout(profile):
    return shipped_policies()[profile].profile.display


def test_the_standard_layout():
    assert isbd_text(record(BOOK), layout("base")).splitlines() == [
        "Ruiz, Ana",
        "El mar / Ana Ruiz. — 2ª ed. — Madrid : Cátedra, 2001.",
        "120 p. ; 20 cm. — (Letras ; 9) (Poesía)",
        "Índice.",
        "ISBN 9780521113595 (rústica)",
        "Mar — Poesías",
    ]


@pytest.mark.parametrize("form", ["c", " "])
def test_a_record_without_punctuation_is_lent_it_on_its_card_and_in_lists(form):
    bare = record("=245  13$aEl mar$bpoemas$cAna Ruiz\n=260  00$aMadrid$bCátedra$c2001")
    bare.leader = Leader(f"00000nam a2200000 {form} 4500")

    assert isbd_text(bare, layout("base")) == "El mar : poemas / Ana Ruiz. — Madrid : Cátedra, 2001.\n"
    assert title_and_imprint(bare, layout("base")) == ("El mar : poemas", "Madrid : Cátedra, 2001")
    assert bare["245"]["a"] == "El mar"


def test_a_record_from_before_isbd_keeps_its_own_marks():
    old = record("=245  13$aEl mar,$cpor Ana Ruiz.\n=260  00$aMadrid,$bAguilar,$c1951.")
    old.leader = Leader("00000nam a2200000   4500")

    assert isbd_text(old, layout("base")) == "El mar, por Ana Ruiz. — Madrid, Aguilar, 1951.\n"


def test_a_video_under_older_rules_shows_its_imprint():
    old = record("=245  00$aVolver\n=260  \\\\$aMadrid :$bCameo,$c2007")

    assert "Madrid : Cameo, 2007" in isbd_text(old, layout("bne-video"))


@pytest.mark.parametrize(("profile", "dash"), [("rebeca", "--"), ("udg", " —")])
def test_each_policy_has_its_own_separator(profile, dash):
    description = isbd_text(record(BOOK), layout(profile)).splitlines()[1]

    assert description == f"El mar / Ana Ruiz.{dash} 2ª ed.{dash} Madrid : Cátedra, 2001."


@pytest.mark.parametrize(
    ("mrk", "text"),
    [
        ("=245  00$aEl mar\n=264  \\1$aMadrid", "El mar. — Madrid"),
        ("=245  00$a¿Quién?\n=250  \\\\$a2ª ed.", "¿Quién?. — 2ª ed."),
        ("=260  \\\\$aMadrid", "Madrid"),
        ("=490  0\\$a(Letras)", "(Letras)"),
        ("=100  1\\$aRuiz, Ana$eautor$4aut$0123", "Ruiz, Ana, autor"),
        ("=100  1\\$aRuiz, Ana,$eautor", "Ruiz, Ana, autor"),
        ("=700  1\\$aBorrás, Eduardo ($d1907-1968)", "Borrás, Eduardo (1907-1968)"),
        ("=020  \\\\$z123", "ISBN 123 (erróneo)"),
    ],
)
def test_marks_are_supplied_but_never_doubled(mrk, text):
    assert isbd_text(record(mrk), layout("base")) == f"{text}\n"


def test_a_field_with_nothing_to_show_leaves_no_line():
    assert isbd_text(record("=001  1\n=650  \\7$2embne\n=852  \\\\$aSala"), layout("base")) == ""


def test_each_segment_knows_its_field():
    marc = record(BOOK)

    heading, description, *_ = isbd_lines(marc, layout("base"))

    assert (heading.style, description.style) == ("heading", "body")
    assert [marc.fields[segment.index].tag for segment in description.segments] == ["245", "250", "260"]


def test_an_area_can_choose_fields_by_indicator():
    display = Display.model_validate({"paragraphs": {"imprint": {"areas": {"own": {"tags": ["26X"], "ind2": "#1"}}}}})
    marc = record("=260  \\\\$aLugo\n=264  \\1$aVigo\n=264  \\4$c©2001")

    assert isbd_text(marc, display) == "Lugo. — Vigo\n"

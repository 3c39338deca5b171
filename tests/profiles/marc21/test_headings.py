import pytest
from hypothesis import given
from hypothesis import strategies as st
from pymarc import MARCReader, Subfield

from profiles.marc21.access_points import access_points
from profiles.marc21.headings import Heading, heading_field, read_heading, rewritten
from profiles.marc21.mnemonic import field_to_line, line_to_field


def read(line):
    return read_heading(line_to_field(line))


@pytest.mark.parametrize(
    "lines",
    [
        [
            "=100  1\\$aGil, Ana,$d1950-2001,$eauthor.",
            "=700  1\\$aGil, Ana$d1950-2001$eactor",
            "=600  14$aGil, Ana ($d1950-2001)",
        ],
        ["=700  1\\$aDiamond, I. A. L.", "=700  1\\$aDiamond, I.A.L.$eguionista"],
        ["=111  2\\$aForo$n(3º :$d1990 :$cVigo)", "=711  2\\$aForo ($n3º.$d1990.$cVigo)"],
        ["=651  \\0$aSpain$xHistory$y1936-1939$vMaps.", "=651  \\4$aSpain-$xHistory-$y1936-1939-$vMaps"],
        [
            "=130  4\\$aThe others (Film)$lEspañol",
            "=730  42$iBasada en:$aThe others (Film).",
            "=830  \\4$aThe others (Film) ;$v3",
        ],
    ],
)
def test_one_heading_in_any_field_and_any_punctuation_has_one_key(lines):
    assert len({read(line).key for line in lines}) == 1


@pytest.mark.parametrize(
    ("one", "other", "alike"),
    [
        ("=130  0\\$aPapa", "=130  0\\$aPapá", True),
        ("=130  0\\$aCana", "=130  0\\$aCaña", True),
        ("=130  3\\$aLa caza (Film)", "=130  0\\$aCaza (Film : 1966)", True),
        ("=100  1\\$aGil, Ana", "=100  0\\$aAna Gil$d1950-", True),
        ("=100  0\\$aJuan Carlos", "=100  1\\$aJuan, Carlos", True),
        ("=650  \\4$aC++", "=650  \\4$aC", True),
        ("=100  0\\$aFelipe$bII", "=100  0\\$aFelipe$bV", False),
        ("=100  1\\$aGil, Ana.$tPoemas", "=100  1\\$aGil, Ana", False),
        ("=650  \\4$aLeón", "=100  0\\$aLeón", False),
    ],
)
def test_different_headings_have_different_keys_and_may_look_alike(one, other, alike):
    assert read(one).key != read(other).key
    assert (read(one).likeness == read(other).likeness) == alike


@pytest.mark.parametrize("line", ["=100  1\\$eauthor", "=650  \\4$a.", "=653  \\\\$aPesca", "=700  1\\$a "])
def test_a_field_may_have_no_heading(line):
    assert read(line) is None


def test_a_heading_is_the_last_of_a_chain():
    heading = read("=600  10$aCervantes, Miguel de,$d1547-1616.$tDon Quijote.$nParte 2$xCrítica.")

    assert [str(link) for link in heading.chain] == [
        "Cervantes, Miguel de, 1547-1616",
        "Cervantes, Miguel de, 1547-1616. Don Quijote",
        "Cervantes, Miguel de, 1547-1616. Don Quijote. Parte 2",
        "Cervantes, Miguel de, 1547-1616. Don Quijote. Parte 2 — Crítica",
    ]


@pytest.mark.parametrize(
    ("line", "new", "expected"),
    [
        (
            "=700  1\\$aGil, A.,$d1950-$eauthor.",
            "=100  1\\$aGil, Ana$d1950-2001",
            "=700  1\\$aGil, Ana,$d1950-2001,$eauthor.",
        ),
        ("=100  1\\$aGil, Ana ($d1950-)", "=100  1\\$aPaz, Ana$d1950-2001", "=100  1\\$aPaz, Ana ($d1950-2001)"),
        ("=700  12$aGil, Ana,$d1950-2001.$tPoemas.$lInglés.", "=100  0\\$aAnita", "=700  02$aAnita.$tPoemas.$lInglés."),
        ("=700  1\\$6880-01$aGil, Ana.$0x1", "=110  2\\$aColectivo Gil", "=710  2\\$6880-01$aColectivo Gil.$0x1"),
        ("=650  \\7$aLeón$xHistoria$2embne", "=651  \\4$aLeón (Reino)", "=651  \\7$aLeón (Reino)$xHistoria$2embne"),
        ("=830  \\0$aNave ;$v7", "=130  3\\$aLa nave", "=830  \\3$aLa nave ;$v7"),
    ],
)
def test_a_heading_is_replaced_and_the_rest_of_its_field_stays(line, new, expected):
    assert field_to_line(rewritten(line_to_field(line), read(line).chain[0], read(new))) == expected


WORDS = st.lists(
    st.sampled_from(["Gil", "Peña", "León", "O'Neill", "C++", "Ca$h", "Толстой", "3"]), min_size=1, max_size=3
).map(" ".join)
DATES = st.sampled_from(["1950-", "1547-1616", "-1616", "siglo XVI"])


def headings(type_, entry, **rest):
    optional = [st.none() | texts.map(lambda text, code=code: Subfield(code, text)) for code, texts in rest.items()]
    pieces = st.tuples(WORDS.map(lambda text: Subfield("a", text)), *optional)
    return pieces.map(lambda found: Heading(type_, tuple(filter(None, found)), entry))


NAMES = st.one_of(
    headings("00", "1", q=WORDS, c=WORDS, d=DATES),
    headings("10", "2", b=WORDS),
    headings("11", "2", n=WORDS, d=WORDS, c=WORDS),
)


@given(NAMES | headings("30", " ", n=WORDS, p=WORDS), st.booleans())
def test_a_heading_that_is_written_is_read_back(heading, bare):
    field = heading_field("7", heading, heading.punctuated(bare=bare))

    assert read_heading(field).pieces == heading.pieces


@given(NAMES, NAMES, st.sampled_from([[], [Subfield("t", "Poemas")], [Subfield("4", "aut")]]), st.booleans())
def test_a_rewritten_field_has_the_new_heading_and_its_own_tail(old, new, tail, bare):
    field = rewritten(heading_field("7", old, [*old.punctuated(bare=bare), *tail]), old, new, bare=bare)

    assert read_heading(field).chain[0].pieces == new.pieces
    assert field.subfields[len(new.pieces) :] == tail


def test_every_real_access_point_survives_being_renamed_and_renamed_back(shared):
    checked = 0
    for name in ("video-hidvl-rda.mrc", "books-rda-880-utf8.mrc", "880-lc-30.mrc", "bne-quijote.mrc"):
        for record in MARCReader((shared / "corpus" / "ordinary" / name).read_bytes()):
            for point in access_points(record):
                held = read_heading(point.field)
                old = held.chain[0]
                new = Heading(old.type, (Subfield("a", "Otro"), *old.pieces[1:]), old.entry)
                back = rewritten(rewritten(point.field, old, new), new, old)
                assert read_heading(back).key == held.key
                assert [code for code, _ in back.subfields] == [code for code, _ in point.field.subfields]
                checked += 1
    assert checked > 500

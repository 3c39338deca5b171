import io

import pytest
from django.utils import translation
from hypothesis import given
from hypothesis import strategies as st

from catalog.marcview.help import help_on
from catalog.marcview.text import TypedRecord, as_stored, text_of
from catalog.serializers.formats import read_records
from profiles.checks.finding import Fix
from tests.catalog.serializers.test_tagged import ORIGINAL, VIEWS
from tests.catalog.support import lines

LEADER = "=LDR  00000nam\\a2200000\\i\\4500"
HELD = "00000ngm a2200000 i 4500"
FIELDS = ["=020  \\\\$a1", "=245  10$aEl mar", "=500  \\\\$aUS{dollar}5", "=650  \\4$aMar", "=700  1\\$aRuiz"]


def typed(*texts):
    return TypedRecord("\n".join(texts), lambda: HELD)


def test_each_line_that_cannot_be_read_is_named_and_costs_no_other():
    record = typed(LEADER, "", "=245  1$aEl mar", FIELDS[3], "=LDR  00000nam", LEADER)

    assert [(number, str(cause)[:22]) for number, cause in record.unreadable] == [
        (3, "“=245  1$aEl mar” is n"),
        (5, "The leader has 8 chara"),
        (6, "This is a second leade"),
    ]
    assert (lines(record.record), record.line_of("650", 0), record.line_of("LDR", None)) == ([FIELDS[3]], 4, 1)


def test_without_a_leader_the_draft_keeps_its_own():
    assert str(typed(FIELDS[1]).record.leader) == HELD


@pytest.mark.parametrize("line", ["245 10 $a El mar", "245 10 |a El mar", "245\t1\t0\t‡a El mar", " =245  10$aEl mar"])
def test_a_line_may_be_as_a_catalogue_shows_it(line):
    assert lines(typed(line).record) == [FIELDS[1]]


def test_a_pasted_view_keeps_its_line_numbers_and_loses_no_word():
    view = ["Vista MARC", "LDR  00000ncm a2200000 i 4500", "245 10 |a El mar /", "       |c Eva Ruiz.", "650 #4 |a Mar"]

    record = typed(*view, "", "Página 2", FIELDS[4])

    assert lines(record.record) == ["=245  10$aEl mar /$cEva Ruiz.", *FIELDS[3:]]
    assert str(record.record.leader)[5:8] == "ncm"
    assert [record.line_of("", index) for index in range(3)] == [3, 5, 8]
    assert [number for number, _cause in record.unreadable] == [1, 7]


@pytest.mark.parametrize("name", VIEWS)
def test_every_view_that_the_reader_accepts_can_be_pasted(name):
    record = typed(as_stored(VIEWS[name](ORIGINAL)))

    assert record.unreadable == []
    assert text_of(record.record) == text_of(next(read_records(io.BytesIO(VIEWS[name](ORIGINAL).encode()))))


def test_half_of_a_broken_line_is_not_taken_for_a_field():
    assert [number for number, _cause in typed("=500  \\\\$aTirada de", "300 ejemplares").unreadable] == [2]


def test_a_fix_changes_only_its_own_lines():
    record = typed(LEADER, "=100  1\\$aMu{ntilde}oz", "", FIELDS[1], "¿?", FIELDS[3], FIELDS[4])
    fix = Fix((FIELDS[1], FIELDS[4]), ("=245  13$aEl mar",), leader=HELD)

    assert record.with_fix(fix).split("\n") == [
        "=LDR  00000ngm\\a2200000\\i\\4500",
        "=100  1\\$aMu{ntilde}oz",
        "",
        "=245  13$aEl mar",
        "¿?",
        FIELDS[3],
    ]
    assert record.with_fix(Fix((FIELDS[0],))) is None


@given(
    st.data(), st.lists(st.sampled_from([*FIELDS, "", "¿?"]), max_size=7), st.lists(st.sampled_from(FIELDS), max_size=3)
)
def test_a_fix_does_to_the_text_what_it_does_to_the_record(data, texts, added):
    record = typed(LEADER, *texts)
    removed = data.draw(st.permutations(lines(record.record)))[: data.draw(st.integers(0, 2))]
    fix = Fix(tuple(removed), tuple(added))

    fixed = typed(record.with_fix(fix))

    assert text_of(fixed.record) == text_of(fix.applied(record.record))
    assert len(fixed.unreadable) == len(record.unreadable)


PIECES = ["=", "LDR", "008", "007", "245", "  ", " ", "10", "\\", "$a", "$", "|", "{", "ñ", "\n", "\r", "\0", "\x1f"]


@given(st.lists(st.sampled_from(PIECES), max_size=12).map("".join), st.integers(0, 50))
def test_whatever_is_typed_is_read_or_named(text, column):
    record = typed(as_stored(text))

    help_on(text, column, "", text)
    assert all(line.content is not None for line in record.lines if line.text.strip())
    assert text_of(typed(text_of(record.record)).record) == text_of(record.record)


def current(help):
    return [row for rows in help.tables.values() for row in rows if row.current]


def test_help_marks_the_indicators_and_the_subfield_in_either_language():
    with translation.override("en"):
        english = help_on("=245  14$a", 0, "c", LEADER)
    with translation.override("es"):
        spanish = help_on("=245  14$a", 0, "c", LEADER)

    assert (english.label.lower(), english.remark) == ("title and responsibility", "Not repeatable")
    assert [row.code for row in current(english)] == ["$c", "1", "1-9"]
    assert "responsabilidad" in current(spanish)[0].label


def test_help_on_a_coded_position_follows_the_leader():
    line, column = "=008  " + "\\" * 18 + "090", len("=008  ") + 19

    [book], [film] = (current(help_on(line, column, "", leader)) for leader in (LEADER, f"=LDR  {HELD}"))

    assert (book.code, film.code, film.value) == ("18-21", "18-20", "090")
    assert "a" in [choice.code for choice in book.choices]


def test_help_on_a_tag_that_is_begun_local_or_unknown():
    with translation.override("en"):
        begun, local, unknown = (help_on(line, 0, "", "") for line in ("=24", "=952  ", "=244  "))

    assert {"245", "246"} < {row.code for row in begun.tables["Fields"]}
    assert (local.label, unknown.label) == ("Local field", "MARC 21 does not define this field.")

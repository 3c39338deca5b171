"""The keystrokes benchmark's own judgement. tests/browser/test_cases.py runs its driver."""

from benchmarks.keystrokes.cases import all_cases
from benchmarks.keystrokes.keyboard import fingers

CASES = all_cases()
BOOK, FILM = CASES["rebeca-4-toledo"], CASES["bne-11-muda"]
GIL, RUIZ, TITLE = "=700  1\\$aGil\n", "=700  1\\$aRuiz\n", "=245  00$aEl mar\n"


def test_a_record_must_have_its_cases_fields_and_no_others():
    assert FILM.differences([f"=001  7\n{TITLE}{GIL}"], [TITLE + GIL]) == []
    assert FILM.differences([TITLE + GIL], [TITLE + RUIZ]) == ["- 1: 700 1\\$aRuiz", "+ 1: 700 1\\$aGil"]
    assert FILM.differences([TITLE + GIL + GIL], [TITLE + GIL])
    assert FILM.differences([GIL + TITLE], [TITLE + GIL])


def test_only_a_book_fixes_the_order_of_repeats():
    assert FILM.differences([GIL + RUIZ], [RUIZ + GIL]) == []
    assert BOOK.differences([GIL + RUIZ], [RUIZ + GIL])


def test_counted_strictly_shift_and_accents_are_keys_too():
    assert [fingers(text) for text in ("año", "más", "Él", "$a")] == [3, 4, 4, 3]

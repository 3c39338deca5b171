import pytest

from catalog.upgrades.comparison import compared
from profiles.marc21.mnemonic import field_to_line, line_to_field


@pytest.mark.parametrize(
    ("before", "after", "marked"),
    [
        (["=245  00$aEl mar$cAna Gil"], ["=245  00$aEl mar /$cAna Gil."], [[], [" /", "."]]),
        (["=008  1963ag000"], ["=008  1963sp000"], [["ag"], ["sp"]]),
        (["=260  00$aMadrid"], ["=264  00$aMadrid :"], [[], []]),
        (["=500  00$aDonativo de la autora"], ["=500  00$aTítulo tomado del lomo, en parte ilegible"], [[], []]),
        (["=700  10$aGil, Ana"], ["=700  10$aPaz, Luis$etr.", "=700  10$aGil, Ana$eil."], [[], [], ["$e", "il."]]),
    ],
)
def test_a_changed_field_is_marked_where_it_differs_and_a_different_one_is_not(before, after, marked):
    rows = compared([*map(line_to_field, before)], [*map(line_to_field, after)], field_to_line)
    assert [[span.text for span in row.spans if span.differs] for row in rows] == marked


def test_what_a_field_was_comes_just_above_what_it_is():
    before = ["=245  13$aMar", "=260  00$aMadrid"]
    after = ["=040  00$aZA", "=245  10$aMar", "=260  00$aSoria"]
    rows = compared([*map(line_to_field, before)], [*map(line_to_field, after)], field_to_line)

    assert [(row.state, row.line.tag, row.has_other_indicators) for row in rows] == [
        ("added", "040", False),
        ("removed", "245", True),
        ("added", "245", True),
        ("removed", "260", False),
        ("added", "260", False),
    ]

import pytest

from profiles.engine.reading.record import read_fields
from profiles.messages import Problem
from tests.profiles.support import composed, small_profile

HOUSE = """
punctuation:
  final_stop: [245]
  needless:
    closed: {tags: [2XX], mark: ., following: ), only_final: true}
    open: {tags: [245], mark: " :", following: "-"}
"""


@pytest.mark.parametrize(
    ("title", "expected"),
    [
        ({"proper": "Mar"}, ["Mar."]),
        ({"proper": "Mar (1)"}, ["Mar (1)"]),
        ({"proper": "Mar (1)", "subtitles": ["a-"]}, ["Mar (1) :", "a-."]),
        ({"proper": "Mar 1990-", "subtitles": ["sal"]}, ["Mar 1990-", "sal."]),
    ],
)
def test_a_needless_mark_is_left_out_and_the_field_is_read_back(title, expected):
    profile = small_profile(HOUSE)
    record = composed(profile, {"title": title})
    assert [text for _, text in record["245"].subfields] == expected
    assert read_fields(profile, record)[0]["title"] == title


def test_an_overruled_text_decides_whether_the_mark_is_needed():
    record = composed(small_profile(HOUSE), {"title": {"proper": "Mar"}}, overrides={"title:title:a": "Mar (1)"})
    assert record["245"]["a"] == "Mar (1)"


@pytest.mark.parametrize(("year", "expected"), [("1998", "Mar."), ("", "Mar")])
def test_a_pattern_may_limit_the_final_stop(year, expected):
    profile = small_profile(HOUSE + "elements: {title: {writes: {title: {stop_when: year}}}}")
    assert composed(profile, {"title": {"proper": "Mar", "year": year}})["245"]["a"] == expected


def test_the_condition_on_a_stop_is_verified():
    with pytest.raises(Problem, match=r"title\.stop_when: “yaer”"):
        small_profile("elements: {title: {writes: {title: {stop_when: yaer}}}}")

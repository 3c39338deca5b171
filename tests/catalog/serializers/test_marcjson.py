import json

import pytest
from hypothesis import given, settings
from pymarc import Leader

from catalog.serializers.marcjson import from_dict, to_dict
from profiles.messages import Problem
from tests.catalog.serializers.support import (
    LEADER,
    field,
    read,
    readings,
    record,
    records,
    shown,
    titled,
    titles,
    write,
)


@settings(max_examples=20)
@given(records)
def test_the_dictionary_is_the_one_pymarc_gives(original):
    assert to_dict(original) == original.as_dict() == from_dict(original.as_dict()).as_dict()


def test_an_unfinished_record_is_stored_as_it_is():
    draft = record(field("245", a=" "), field("500"))
    draft.leader = Leader(" " * 24)
    assert from_dict(to_dict(draft)).as_dict() == draft.as_dict()


@pytest.mark.parametrize(
    "data",
    [
        None,
        {"leader": LEADER},
        {"leader": "short", "fields": []},
        {"leader": LEADER, "fields": ["245"]},
        {"leader": LEADER, "fields": [{"245": "Title"}]},
        {"leader": LEADER, "fields": [{"²": "1"}]},
        {"leader": LEADER, "fields": [{"245": {"ind1": "1", "ind2": "0", "subfields": [{"a": 1}]}}]},
    ],
)
def test_another_shape_is_a_problem(data):
    with pytest.raises(Problem):
        from_dict(data)


def test_each_record_is_one_line():
    assert len(write(titled("Uno\u2028y", "Dos\x85y"), "json").decode().splitlines()) == 2


@pytest.mark.parametrize("options", [{}, {"indent": 0}, {"indent": 2, "sort_keys": True}])
@pytest.mark.parametrize("extra", [{}, {"_id": 1}])
def test_arrays_and_single_records_are_read(options, extra):
    data = [extra | to_dict(original) for original in titled("Uno", "Dos")]
    assert titles(read(json.dumps(data, **options).encode())) == ["Uno", "Dos"]
    assert titles(read(json.dumps(data[0], **options).encode())) == ["Uno"]


@pytest.mark.parametrize("damage", [b'"Dos', b'"Dos","a":"again"', b"[" * 5000], ids=len)
def test_a_broken_line_is_named(damage):
    items = read(write(titled("Uno", "Dos", "Tres"), "json").replace(b'"Dos"', damage))
    assert titles(items) == ["Uno", "Record 2: Line 2: The JSON is broken or cut short.", "Tres"]


@pytest.mark.parametrize("extra", [{}, {"_id": 1}])
def test_records_are_found_in_an_answer(extra):
    hits = [{"id": 1, "marc": extra | to_dict(original), "score": 2} for original in titled("Uno", "Dos")]
    assert titles(read(json.dumps({"total": 2, "hits": hits, "more": False}).encode())) == ["Uno", "Dos"]


def test_numbers_and_missing_parts_are_mended():
    [reading] = readings(b'{"fields": [{"1": 7}, {"245": {"ind1": 1, "subfields": [{"a": 1984}]}}]}')
    assert shown(reading.record) == ["001  7", "245  1\\$a1984"]
    assert len(reading.repairs) == 3


def test_only_json_keeps_a_long_subfield_code():
    original = [record(field("852", BIBLIOTEK="d"))]
    assert read(write(original, "json"))[0]["852"]["BIBLIOTEK"] == "d"
    with pytest.raises(Problem, match="Field 852 has the subfield code “BIBLIOTEK”"):
        write(original, "xml")


def test_a_fence_or_a_comment_around_the_records_is_ignored():
    assert titles(read(b"// two\n```json\n" + write(titled("Uno", "Dos"), "json") + b"```\n")) == ["Uno", "Dos"]

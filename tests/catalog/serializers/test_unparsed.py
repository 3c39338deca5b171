"""A record whose fields wait as text behaves as pymarc's own."""

from hypothesis import given
from hypothesis import strategies as st

from catalog.serializers.unparsed import Texts, UnparsedRecord, count_fields, texts_of

TEXTS = Texts("\x1e001one\x1e008two", "\x1e7001 \x1faGil\x1e24510\x1faMar\x1fcGil\x1e7000 \x1faAna\x1e500  \x1faNota")
TAGS = st.lists(st.sampled_from(["001", "008", "245", "500", "700", "999"]), max_size=4)


def unparsed():
    return UnparsedRecord("00000nam a2200000 i 4500", TEXTS)


@given(st.lists(TAGS, max_size=4))
def test_fields_asked_for_by_tag_are_the_records_own_in_its_order(questions):
    record = unparsed()
    answers = [record.get_fields(*tags) for tags in questions]

    assert count_fields(record) == 6
    assert str(record) == str(unparsed())
    for tags, fields in zip(questions, answers, strict=True):
        assert [*map(id, fields)] == [id(field) for field in record.fields if field.tag in tags or not tags]


def test_a_field_that_was_given_out_is_written_as_it_was_changed():
    record = unparsed()
    record.get("245").add_subfield("b", "ensayo")

    assert texts_of(record) is None
    assert (record.fields[3].get("b"), record.get("999")) == ("ensayo", None)

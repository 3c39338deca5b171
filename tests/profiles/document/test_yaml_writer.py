import unicodedata

from hypothesis import given
from hypothesis import strategies as st
from ruamel.yaml import YAML

from profiles.document.yaml_reader import read_yaml
from profiles.document.yaml_writer import write_yaml

AWKWARD = ["041", "008", "no", "Null", "true", "1e3", " :", "a: b", "#", "{year}", "- x", "*a", "&a", "a, b", "", "~"]
LETTERS = st.characters(
    exclude_categories=["Cc", "Cs", "Mn", "Mc"], exclude_characters="\ufffd", include_characters="\n"
)
TEXTS = st.sampled_from(AWKWARD) | st.text(LETTERS, max_size=12).map(lambda text: unicodedata.normalize("NFC", text))
NODES = st.recursive(
    TEXTS, lambda inner: st.lists(inner, max_size=3) | st.dictionaries(TEXTS, inner, max_size=3), max_leaves=8
)


@given(st.dictionaries(TEXTS, NODES, max_size=3))
def test_what_is_written_reads_back_in_the_same_order(data):
    assert repr(read_yaml(write_yaml(data).encode(), "any.yaml").data) == repr(data)


def test_a_reader_that_guesses_types_takes_every_value_for_text():
    data = {"041": AWKWARD}
    assert YAML(typ="safe", pure=True).load(f"%YAML 1.1\n---\n{write_yaml(data)}") == data

import pytest

from profiles.document.yaml_reader import MAX_BYTES, MAX_DEPTH, read_own_yaml, read_yaml
from profiles.messages import Problem


def read(text, encoding="utf-8"):
    return read_yaml(text.encode(encoding), "p.yaml")


@pytest.mark.parametrize("word", ["041", "no", "yes", "null", "~", "1.10", "0x1F", "2024-01-02", "12:30"])
def test_every_scalar_stays_text(word):
    assert read(f"{word}: [{word}]").data == {word: [word]}


def test_a_tag_builds_no_object():
    assert read("a: !!python/name:builtins.len x").data == {"a": "x"}


def test_every_key_and_item_has_its_line():
    lines = read("# note\na:\n  b: 1\n\n  c:\n    - x\n    - y\n").lines
    assert [lines[place] for place in [("a",), ("a", "b"), ("a", "c"), ("a", "c", 1)]] == [2, 3, 5, 7]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_document_saved_on_windows_reads_the_same(encoding):
    assert read("a: año\r\nb: >-\r\n  x\r\n  y\r\n", encoding).data == {"a": "año", "b": "x y"}


def test_accents_typed_apart_are_composed():
    assert read("ru\u0301stica: an\u0303o").data == {"rústica": "año"}


def test_document_markers_are_allowed():
    assert read("---\na: b\n...\n").data == {"a": "b"}


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("a: &x 1\nb: *x", "line 2: aliases are not allowed"),
        ("a:\n  b: 1\n  b: 2", "line 3: the key “b” is given twice"),
        ("a: 1\ntext: {{year}: cm}", "line 2: a key must be plain text"),
        ("a: 1\n\tb: 2", "line 2: this is not valid YAML"),
        ("a: [1,\nb: 2", "line 2: this is not valid YAML"),
        ("a: 1\nb: \x07", "line 2: this is not valid YAML"),
        ('a: 1\nb: "\\UFFFFFFFF"', "this is not valid YAML"),
        ('a: 1\nb: "\\ud800"', "line 2: .* is not a valid value"),
        ('a: 1\nb: "x\\x1fy"', "line 2: “U.001F” is not a valid value"),
        ("%YAML 1.7\n---\na: 1", "line 1: this is not valid YAML"),
        ("a: 1\n---\nb: 2", "line 3: .* is not a valid value"),
        ("", "line 1: keys and values were expected"),
        ("- a", "line 1: keys and values were expected"),
    ],
)
def test_refusals_name_the_line(text, complaint):
    with pytest.raises(Problem, match=f"^p.yaml, .*{complaint}"):
        read(text)


def test_depth_is_limited():
    def nested(levels):
        return "{a: " * levels + "x" + "}" * levels

    assert ("a",) * MAX_DEPTH in read(nested(MAX_DEPTH)).lines
    for levels in (MAX_DEPTH + 1, 5000):
        with pytest.raises(Problem, match="more than 20 levels"):
            read(nested(levels))


def test_size_is_limited():
    with pytest.raises(Problem, match="larger than the limit"):
        read("a: " + "x" * MAX_BYTES)


@pytest.mark.parametrize("text", ["a:\n  b: [041, 'x: y', {c: d}]\ne: >-\n  an\u0303o\n  mas\n", "a: [:b]\n"])
def test_fichas_own_files_are_read_as_any_other(text, tmp_path):
    (path := tmp_path / "p.yaml").write_text(text, "utf-8")
    assert read_own_yaml(path) == read(text)


def test_a_fault_in_one_of_fichas_own_files_names_its_line(tmp_path):
    (path := tmp_path / "p.yaml").write_text("a: 1\n\tb: 2")
    with pytest.raises(Problem, match="line 2: this is not valid YAML"):
        read_own_yaml(path)

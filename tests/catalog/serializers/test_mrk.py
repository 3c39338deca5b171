import pytest

from tests.catalog.serializers.support import contents, read, readings, repairs, shown, titled, titles, write


def test_the_reference_cases_are_written_as_they_stand(shared):
    cases = {path.name: path.read_bytes() for path in (shared / "cases/records").glob("*.mrk")}
    assert cases
    assert {name: write(read(data), "mrk") for name, data in cases.items()} == cases


def test_records_need_no_blank_line_between_them():
    assert titles(read(write(titled("Uno", "Dos"), "mrk").replace(b"\n\n", b"\n"))) == ["Uno", "Dos"]


@pytest.mark.parametrize(
    ("line", "field", "repair"),
    [
        ("=245  10Dos", "245  10$aDos", "put in $a"),
        ("=245 $aDos", "245  \\\\$aDos", "indicators"),
        ("=245  10$aUS$ 5", "245  10$aUS{dollar} 5", "kept as text"),
        ("=245  10$aDos\ny tres\n$bcuatro", "245  10$aDos y tres$bcuatro", "continue"),
        ("=245  10$aDos\n\nUn saludo", "245  10$aDos", "“Un saludo” is not a field"),
        ("=245  10$a{esc}(NmIR{esc}(B", "245  10$aМир", "escape sequences"),
    ],
)
def test_a_bad_line_is_repaired_and_reported(line, field, repair):
    other, mended = readings(write(titled("Uno", "Dos"), "mrk").replace(b"=245  10$aDos", line.encode()))
    assert (other.repairs, shown(mended.record)) == ([], ["001  1", field])
    assert repair in repairs(mended)[0]


def test_fields_without_a_leader_do_not_join_the_record_before():
    whole, bare = readings(write(titled("Uno"), "mrk") + b"\n=007  vd\n=245  10$aDos\n")
    assert titles([whole.record, bare.record]) == ["Uno", "Dos"]
    assert "no leader" in repairs(bare)[0]
    assert bare.record.leader[5:8] == "ngm"


def test_a_blank_line_after_every_line_cuts_no_record():
    assert contents(read(write(titled("Uno", "Dos"), "mrk").replace(b"\n", b"\n\n"))) == contents(titled("Uno", "Dos"))


def test_references_are_read_only_in_a_record_that_says_marc8():
    text = write(titled("n.&#x00BA; 1"), "mrk")
    assert titles(read(text + text.replace(b"\\a22", b"\\\\22"))) == ["n.&#x00BA; 1", "n.º 1"]


def test_spaces_added_to_every_line_are_no_text():
    text = write(titled("Uno "), "mrk")
    assert contents(read(text.replace(b"\n", b"  \n"))) == contents(read(text)) == contents(titled("Uno "))

import json

from tests.catalog.support import authority_mrk, lines, mrk, records_in

FIELDS = ["=245  00$aMar$h[Texto]", r"=260  \\$aMadrid$bCátedra$c1999", r"=952  \\$p1"]


def test_what_is_decomposed_composes_to_the_same_record(ficha):
    status, out, _ = ficha("decompose", "-", "--template", "REBECA-book", stdin=mrk(*FIELDS) * 2)
    documents = [json.loads(line) for line in out.splitlines()]

    assert (status, len(documents), documents[0]["kept"]) == (0, 2, FIELDS[2:])
    assert documents[0]["answers"]["date"] == {"year": "1999"}
    assert [lines(marc) for marc in records_in(ficha("compose", "-", stdin=out)[1])] == [FIELDS] * 2


def test_a_record_that_has_no_answers_costs_no_other(ficha):
    status, out, said = ficha("decompose", "-", stdin=authority_mrk(r"=100  1\$aGil") + mrk(*FIELDS))

    assert (status, json.loads(out)["template"]) == (1, "rebeca-book")
    assert "Record 1: An authority record" in said
    assert ficha("decompose", "-", "--template", "none", stdin=mrk(*FIELDS))[:2] == (2, b"")

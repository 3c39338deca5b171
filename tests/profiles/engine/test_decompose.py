import json
import re
from copy import deepcopy

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pymarc import Field, Indicators, Subfield

from profiles.answers.document import AnswersDocument
from profiles.answers.editing import Editor
from profiles.document.fixtures import example_files
from profiles.engine.compose import compose
from profiles.engine.conforming import conformed
from profiles.engine.decompose import decompose
from profiles.engine.suggesting import suggest_template
from tests.profiles.strategies import documents, shared_out
from tests.profiles.support import lines, record_of, shipped_template, shipped_templates

ISBD_MARK = re.compile(r' [:;/=+][ "]| --|"\[[^{"]|[,:-]"[,}\]]|\$[a-z]')
AACR2 = [
    r"=008  990101s1999\\\\nyua\\\\\b\\\\001\0\eng\\",
    r"=020  \\$a0521113598 (pbk.)",
    r"=100  1\$aCarson, Rachel,$d1907-1964.$0http://example.org/n1",
    r"=245  14$aThe sea around us$h[text] :$ban account /$cRachel Carson.",
    r"=260  \\$aNew York :$bOxford University Press,$c1999.",
    r"=300  \\$axii, 230 p. :$bill. ;$c24 cm.",
    r"=504  \\$aIncludes bibliographical references and index.",
    r"=500  \\$aSigned.$5XX",
    r"=650  \0$aOcean$xHistory.",
    r"=952  \\$p123",
]

OLD_DVD = [
    r"=007  vd\cvaizs",
    r"=008  070412s2007\\\\sp\116\\\\\\\\\\\\vlspa\d",
    r"=245  00$aVolver$h[Vídeo] /$cdirigida por Pedro Almodóvar",
    r"=260  \\$aMadrid :$bCameo,$cD.L. 2007",
    r"=300  \\$a1 DVD (116 min) :$bson., col.",
    r"=511  1\$aPenélope Cruz",
    r"=655  \4$aComedias",
    r"=700  1\$aAlmodóvar, Pedro",
    r"=700  1\$aCruz, Penélope$eproductor",
]
VIDEO = "00000ngm a2200000 i 4500"


def read(template, *fields, leader="00000nam a2200000 i 4500"):
    record = record_of(*fields, leader=leader)
    document = decompose(shipped_template(template), record)
    assert lines(again(document).fields) == lines(record.fields)
    return document


def again(document):
    stored = AnswersDocument.parse(json.loads(json.dumps(document.as_json())))
    return compose(shipped_templates()[document.template], stored).record()


def changed_by(document, change):
    before, edited = lines(again(document).fields), document.model_copy(deep=True)
    change(edited.answers)
    return [line for line in lines(again(edited).fields) if line not in before]


@pytest.mark.parametrize("path", [path for path in example_files() if "bne" not in path.name], ids=lambda p: p.stem)
def test_a_book_is_read_whole_into_plain_answers(path):
    example = AnswersDocument.parse(json.loads(path.read_bytes()))
    record = again(example)
    document = decompose(shipped_template(example.template), record)

    assert (document.kept, document.overrides, document.received) == ([], {}, {})
    assert lines(again(document).fields) == lines(record.fields)
    assert ISBD_MARK.findall(json.dumps(document.answers)) == []


def test_each_film_of_a_pack_gets_its_own_notes():
    example = AnswersDocument.parse(json.loads(next(p for p in example_files() if "bne-3" in p.name).read_bytes()))
    document = decompose(shipped_template("bne-dvd"), again(example))

    assert (document.kept, document.overrides, document.library.national) == ([], {}, True)
    for asked in ("preferred", "year", "countries", "rating", "minutes", "summary", "cast"):
        assert [work[asked] for work in document.answers["works"]] == [work[asked] for work in example.answers["works"]]


@pytest.mark.parametrize(
    "fields",
    [
        ["=245  00$aMar :$bpoemas /$cAna Gil.", r"=260  \\$aMadrid :$bCátedra,$c2001.", r"=300  \\$a90 p. ;$c20 cm."],
        ["=245  00$aMar$bpoemas$cAna Gil", r"=260  \\$aMadrid$bCátedra$c2001", r"=300  \\$a90 p.$c20 cm"],
        ["=245  00$aMar:$bpoemas/$cAna Gil", r"=264  \1$aMadrid:$bCátedra,$c2001", r"=300  \\$a90 páginas;$c20 cm"],
    ],
    ids=["ISBD", "no punctuation", "other rules"],
)
def test_the_same_answers_are_read_however_a_record_is_punctuated(fields):
    assert read("rebeca-book", *fields).answers == {
        "title": {"proper": "Mar", "subtitles": ["poemas"]},
        "statements": [{"text": "Ana Gil"}],
        "publication": [{"place": "Madrid", "publisher": "Cátedra"}],
        "date": {"year": "2001"},
        "extent": [{"pages": "90", "height": "20"}],
    }


def test_a_record_of_other_rules_keeps_its_words_its_order_and_what_nothing_reads():
    document = read("rda-en-book", *AACR2)

    assert document.kept == [r"=952  \\$p123"]
    assert document.answers["agents"] == [{"surname": "Carson", "forename": "Rachel", "dates": "1907-1964"}]
    assert document.answers["extras"] == {"bibliography": True, "index": True}
    assert document.chosen_overrides() == {}


@pytest.mark.parametrize(
    ("change", "changed"),
    [
        (
            lambda answers: answers["date"].update(year="2001"),
            [AACR2[0].replace("1999", "2001"), AACR2[4].replace("1999", "2001")],
        ),
        (lambda answers: answers["agents"][0].update(dates="1907-1965"), [AACR2[2].replace("1964", "1965")]),
        (lambda answers: answers["extent"][0].update(height="30"), [AACR2[5].replace("24", "30")]),
        (lambda answers: answers["title"].pop("subtitles"), ["=245  14$aThe sea around us$h[text] /$cRachel Carson."]),
        (
            lambda answers: answers["title"].update(proper="Sea"),
            ["=245  10$aSea$h[text] :$ban account /$cRachel Carson."],
        ),
    ],
)
def test_one_answer_changes_only_what_depends_on_it(change, changed):
    assert changed_by(read("rda-en-book", *AACR2), change) == changed


@pytest.mark.parametrize(
    ("extent", "expected"),
    [({"minutes": "121"}, "1 DVD (121 min)"), ({"count": "2"}, "2 videodiscos (aproximadamente 116 min)")],
)
def test_a_subfield_keeps_its_own_words_if_the_same_change_can_be_made_in_them(extent, expected):
    document = read("bne-dvd", *OLD_DVD, leader=VIDEO)

    changed = changed_by(document, lambda answers: answers["extent"].update(extent))

    assert changed[-1] == rf"=300  \\$a{expected} :$bson., col."


def test_a_language_that_is_only_coded_is_taken_to_be_heard():
    [work] = read("bne-dvd", *OLD_DVD, leader=VIDEO).answers["works"]

    assert work["languages"] == [{"language": "spa", "dialogue": True}]


def test_conforming_a_disc_takes_roles_from_its_credits_and_its_carrier_from_its_codes():
    document = read("bne-dvd", *OLD_DVD, leader=VIDEO)

    fields = conformed(shipped_templates()["bne-dvd"], document)

    assert lines(found.ours for found in fields if found.ours and found.ours.tag in ("338", "655", "700")) == [
        r"=338  \\$avideodisco$bvd$2rdacarrier",
        r"=655  \4$aComedias",
        r"=700  1\$aAlmodóvar, Pedro$edirector de cine$4fmd",
        r"=700  1\$aCruz, Penélope$eproductor$4pro",
    ]


def test_a_new_subfield_follows_the_punctuation_of_its_field():
    def add(answers):
        answers["title"]["subtitles"] = ["odas"]

    assert changed_by(read("rebeca-book", "=245  00$aMar$cAna Gil"), add) == ["=245  00$aMar$bodas$cAna Gil"]
    assert changed_by(read("rebeca-book", "=245  00$aMar$h[Texto] /$cAna Gil"), add) == [
        "=245  00$aMar$h[Texto] :$bodas /$cAna Gil"
    ]


def test_minimal_punctuation_tells_a_parallel_title_from_a_subtitle():
    def retitle(answers):
        answers["title"]["parallels"][0]["title"] = "Mare"

    parallel, subtitled = (read("bne-dvd", f"=245  00$aMar$b{words}") for words in ("= Sea", "odas"))

    assert parallel.answers["title"] == {"proper": "Mar", "parallels": [{"title": "Sea"}]}
    assert subtitled.answers["title"] == {"proper": "Mar", "subtitle": "odas"}
    assert changed_by(parallel, retitle)[0] == "=245  00$aMar$b= Mare"


def test_a_code_that_disagrees_holds_until_its_answer_changes():
    coded = r"=008  990101s1998\\\\sp\\\\\\\\\\\\000\0\spa\d"
    document = read("rebeca-book", coded, r"=260  \\$aMadrid :$bCátedra,$c2001.")

    assert changed_by(document, lambda answers: answers["date"].update(year="2002"))[0] == coded.replace("1998", "2002")


def test_a_field_s_own_words_and_place_follow_its_entry():
    document = read("udg-book", r"=650  \0$aMar.", r"=500  \\$aUna$5XX", r"=500  \\$aOtra")
    Editor(shipped_templates()["udg-book"], document).move("notes.0", 1)

    assert lines(again(document).fields) == [r"=650  \0$aMar.", r"=500  \\$aOtra", r"=500  \\$aUna$5XX"]


def test_reading_an_edited_record_keeps_the_answers_that_no_field_shows():
    start = AnswersDocument(
        template="rebeca-book",
        answers={"title": {"proper": "Mar"}, "agents": [{"surname": "Gil", "roles": ["author", "illustrator"]}]},
        overrides={"coded/33": "p"},
    )
    record = again(start)
    record["245"]["a"] = "Río."
    document = decompose(shipped_template("rebeca-book"), record, start=start)

    assert document.answers["title"] == {"proper": "Río"}
    assert document.answers["agents"] == start.answers["agents"]
    assert lines(again(document).fields) == lines(record.fields)


def test_conforming_writes_what_was_read_as_the_policy_does_and_loses_nothing_else():
    fields = conformed(shipped_templates()["rda-en-book"], read("rda-en-book", *AACR2))

    assert lines(field.ours for field in fields if field.ours)[2:] == [
        r"=020  \\$a0521113598$q(pbk.)",
        r"=040  \\$beng$erda",
        r"=100  1\$aCarson, Rachel,$d1907-1964,$eauthor.$0http://example.org/n1",
        r"=245  14$aThe sea around us :$ban account /$cRachel Carson.",
        r"=264  \1$aNew York :$bOxford University Press,$c1999.",
        r"=300  \\$axii, 230 pages :$billustrations ;$c24 cm",
        r"=336  \\$atext$btxt$2rdacontent",
        r"=337  \\$aunmediated$bn$2rdamedia",
        r"=338  \\$avolume$bnc$2rdacarrier",
        r"=500  \\$aSigned.$5XX",
        r"=504  \\$aIncludes bibliographical references and index.",
        r"=650  \0$aOcean$xHistory.",
        r"=952  \\$p123",
    ]


@pytest.mark.parametrize("name", ["rebeca-4", "udg-1", "bne-1-", "bne-10", "bne-7"])
def test_the_template_that_made_a_record_is_suggested_for_it(name):
    example = AnswersDocument.parse(json.loads(next(p for p in example_files() if name in p.name).read_bytes()))
    templates = [shipped_template(template) for template in shipped_templates()]

    assert suggest_template(templates, again(example)).id == example.template


@st.composite
def mangled(draw, record):
    """Some fields left out, repeated or out of order, with subfields and indicators that no pattern writes."""
    fields = deepcopy(draw(st.permutations([*record.fields, *record.fields[:3]]))[:6])
    for field in (field for field in fields if not field.control_field and draw(st.booleans())):
        extra = Subfield(draw(st.sampled_from("ab6z")), draw(st.text(" .:[()]-/a1$ñ", max_size=6)))
        field.subfields.insert(draw(st.integers(0, len(field.subfields))), extra)
        field.indicators = Indicators(draw(st.sampled_from(" 019")), field.indicator2)
    record.fields = [*fields, Field("008", data=draw(st.text("s19 |x", max_size=44)))]
    return record


@pytest.mark.parametrize("template", shipped_templates())
@shared_out(42)
@given(data=st.data())
def test_any_record_is_composed_again_as_it_was(template, data):
    profile = shipped_templates()[template]
    record = data.draw(mangled(compose(profile, data.draw(documents(profile))).record()))
    document = decompose(shipped_template(template), record)

    assert lines(again(document).fields) == lines(record.fields)
    held = [field.held for field in conformed(profile, document) if field.held][1:]
    assert sorted(lines(held)) == sorted(lines(record.fields))

import re

import pymarc
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from catalog.serializers.formats import read_records
from catalog.serializers.punctuation import punctuated
from profiles.marc21.mnemonic import field_to_line, line_to_field

#: As it is written with every mark, and with none.
PAIRS = [
    ("020  \\\\$a9780521113595$q(rústica ;$qtomo 2) :$c20 EUR", "$a9780521113595$qrústica$qtomo 2$c20 EUR"),
    ("100  1\\$aSelznick, David O.,$d1902-1965,$eproductor.$4pro", "$aSelznick, David O.,$d1902-1965$eproductor$4pro"),
    ("100  1\\$aAllen, Woody,$d1935-$edirector,$eguionista.", "$aAllen, Woody,$d1935-$edirector$eguionista"),
    ("110  2\\$aEdiciones Akal, S.A.", "$aEdiciones Akal, S.A."),
    ("111  2\\$aFeria$n(2ª :$d1996 :$cArucas),$jeditor.", "$aFeria$n(2ª :$d1996 :$cArucas)$jeditor"),
    ("245  10$aEl mar.", "$aEl mar"),
    ("245  10$aC++ :$by después ... /$cJohn Smith, Jr.", "$aC++$by después ...$cJohn Smith, Jr."),
    ("245  10$aY entonces...", "$aY entonces..."),
    ("245  10$aParís$h[vídeo] =$bParis /$cC. Klapisch.", "$aParís$hvídeo$b= Paris$cC. Klapisch"),
    ("245  13$aLa zorra ;$bUn dios.", "$aLa zorra$b; Un dios"),
    ("245  10$aHamlet.$bFausto /$cGoethe.", "$aHamlet.$bFausto$cGoethe"),
    ("245  10$a¿Quién?$nParte 2,$pEl fin.", "$a¿Quién?$nParte 2$pEl fin"),
    ("246  1\\$iEn el lomo:$aMar", "$iEn el lomo$aMar"),
    ("250  \\\\$a2ª ed. /$brev. por Ana Gil.", "$a2ª ed.$brev. por Ana Gil"),
    ("260  \\\\$aLeón ;$aVigo :$bXyz.,$c1990$e(Soria :$fGráfica)", "$aLeón$aVigo$bXyz.$c1990$eSoria$fGráfica"),
    ("264  \\1$a[Madrid] :$bDivisa,$c[2019]", "$a[Madrid]$bDivisa$c[2019]"),
    ("264  \\4$c©2019", "$c©2019"),
    ("300  \\\\$a131 p. :$bil. col. ;$c24 cm +$e1 mapa", "$a131 p.$bil. col.$c24 cm$e1 mapa"),
    ("490  1\\$aEstudios,$x0281-1588 ;$v35", "$aEstudios$x0281-1588$v35"),
    ('500  \\\\$a"Fin de la serie."', '$a"Fin de la serie."'),
    ("500  \\\\$aDatos tomados de la cub.", "$aDatos tomados de la cub."),
    ("500  \\\\$aVéase https://example.org/", "$aVéase https://example.org/"),
    ("586  \\\\$aPremio Goya", "$aPremio Goya"),
    ("600  10$aNuri, Abd,$d1949-$vEntrevistas.", "$aNuri, Abd,$d1949-$vEntrevistas"),
    ("655  \\7$aCine negro.$2tgfbne", "$aCine negro$2tgfbne"),
    ("700  1\\$iBasada en:$aGil, É.$tMar.$lInglés.", "$iBasada en$aGil, É.$tMar.$lInglés"),
    ("830  \\0$aArgumentos ;$v66.", "$aArgumentos ;$v66"),
    ("856  40$uhttps://example.org/$zTexto.", "$uhttps://example.org/$zTexto."),
    ("880  10$6245-01/(N$aВойна и мир /$cЛев Толстой.", "$6245-01/(N$aВойна и мир$cЛев Толстой"),
    ("880  \\1$6264-02/(3/r$aتهران :$bطرح نو،$c2000.", "$6264-02/(3/r$aتهران$bطرح نو$c2000"),
]  # fmt: skip
#: In a house style, and as other systems expect it.
HOUSE = [
    ("100  1\\$aRuiz, Joaquín ($d1913-2009)", "$aRuiz, Joaquín,$d1913-2009."),
    ("700  1\\$aRuiz, Joaquín ($d1950-)$tObras", "$aRuiz, Joaquín,$d1950-$tObras."),
    ("111  2\\$aSimposio ($n2º.$d1996.$cArucas)", "$aSimposio$n(2º :$d1996 :$cArucas)"),
    ("600  14$aGil, Ana ($d1950-)-$vBiografías", "$aGil, Ana,$d1950-$vBiografías."),
    ("651  \\4$aEspaña-$xHistoria-$y1936-1939-$vMapas", "$aEspaña$xHistoria$y1936-1939$vMapas."),
    ("651  \\4$aEspaña-$y1975--$vMapas", "$aEspaña$y1975-$vMapas."),
    ("700  1\\$aMiller, Bill$c(productor)$eproductor$4pro", "$aMiller, Bill$c(productor),$eproductor.$4pro"),
    ("730  02$aBabe (Película)$lRuso", "$aBabe (Película).$lRuso."),
    ("711  2\\$aFeria$n2$d1996$cArucas$tActas$n3", "$aFeria$n(2 :$d1996 :$cArucas).$tActas.$n3."),
    ("245  10$aToledo$b: vida política$cEloy Benito", "$aToledo :$bvida política /$cEloy Benito."),
    ("260  \\\\$aLa Habana, $bImagen Contemporánea.$c2012", "$aLa Habana :$bImagen Contemporánea,$c2012."),
]


def record_of(*lines, form="i", kind="a"):
    return pymarc.Record(leader=f"00000n{kind}m a2200000 {form} 4500", fields=[line_to_field(f"={x}") for x in lines])


def lines_of(record):
    return [field_to_line(field)[1:] for field in record.fields]


def letters(record):
    return [(f.tag, f.indicators, [(c, re.sub(r"\W", "", v)) for c, v in f.subfields]) for f in record.fields]


@pytest.mark.parametrize(("full", "bare"), PAIRS)
def test_each_style_is_reached_from_the_other_and_from_itself(full, bare):
    bare = full[:7] + bare
    for record in (record_of(full), record_of(bare, form="c")):
        assert lines_of(punctuated(record, "standard")) == [full]
        assert lines_of(punctuated(record, "none")) == [bare]


@pytest.mark.parametrize(("house", "standard"), HOUSE)
def test_a_house_style_becomes_standard(house, standard):
    assert lines_of(punctuated(record_of(house), "standard")) == [house[:7] + standard]


def test_none_undoes_house_marks_but_adds_none_to_a_bare_heading():
    record = record_of(HOUSE[2][0], HOUSE[4][0], "700  1\\$aAllen, Woody$d1935-")

    assert [line[7:] for line in lines_of(punctuated(record, "none"))] == [
        "$aSimposio$n(2º :$d1996 :$cArucas)",
        "$aEspaña$xHistoria$y1936-1939$vMapas",
        "$aAllen, Woody$d1935-",
    ]


def test_the_physical_description_takes_a_stop_before_a_series():
    record = record_of("300  \\\\$a9 p.$c24 cm", "490  0\\$aMar")

    assert lines_of(punctuated(record, "standard"))[0] == "300  \\\\$a9 p. ;$c24 cm."


def test_a_semicolon_from_before_isbd_does_not_announce_a_second_work():
    record = record_of("245  10$aPocahontas;$ba life,$cby Ann Lee.", form=" ")

    assert lines_of(punctuated(record, "standard")) == ["245  10$aPocahontas :$ba life /$cby Ann Lee."]


def test_direction_marks_outlive_the_mark_beside_them():
    record = record_of("880  \\\\$6260-01$b\u200fنو،\u200f$c\u202a2000\u202c.")

    assert lines_of(punctuated(record, "none")) == ["880  \\\\$6260-01$b\u200fنو\u200f$c\u202a2000\u202c"]
    assert lines_of(punctuated(record, "standard")) == lines_of(record)


@pytest.mark.parametrize(("style", "expected"), [("policy", "icanu "), ("standard", "iiaiii"), ("none", "cccncn")])
def test_the_leader_says_which_style_it_is(style, expected):
    assert "".join(str(punctuated(record_of(form=form), style).leader)[18] for form in "icanu ") == expected


def test_an_authority_record_is_left_alone():
    record = record_of("100  1\\$aGil, Ana", kind="z")

    assert punctuated(record, "standard") is record


WORDS = [
    "Mar",
    "Historia",
    "ed.",
    "J.",
    "1950",
    "1950-",
    "C++",
    "...",
    "نو",
    "\u200f",
    " (",
    " :",
    "--",
    *' .,;:/=+-()[]?"',
]
TAGS = ["020", "100", "111", "240", "245", "250", "260", "300", "490", "500", "505", "600", "650", "710", "776", "830"]
SUBFIELDS = st.builds(
    pymarc.Subfield, st.sampled_from("abcdefghinpqtvx4"), st.lists(st.sampled_from(WORDS), max_size=5).map("".join)
)
FIELDS = st.builds(pymarc.Field, st.sampled_from(TAGS), subfields=st.lists(SUBFIELDS, min_size=1, max_size=5))


@settings(max_examples=80)
@example([line_to_field("=245  10$aMar.,.$b= : Sol..")], "i", "none")
@given(st.lists(FIELDS, min_size=1, max_size=4), st.sampled_from("ic "), st.sampled_from(["standard", "none"]))
def test_any_record_keeps_its_words_and_is_settled_at_once(fields, form, style):
    record = record_of(form=form)
    record.fields = fields
    before = lines_of(record)

    once = punctuated(record, style)

    assert lines_of(record) == before
    assert letters(once) == letters(record)
    assert lines_of(punctuated(once, style)) == lines_of(once)


def test_the_reference_records_are_the_same_whether_or_not_they_pass_through_none(shared):
    paths = sorted((shared / "cases" / "records").glob("*.mrk"))
    records = [record for path in paths for record in read_records(path.open("rb"))]

    assert len(records) == 23
    for record in records:
        standard = punctuated(record, "standard")
        restored = punctuated(punctuated(record, "none"), "standard")
        # Without a series, the stop after the physical description is optional.
        assert [line.replace("cm.", "cm") for line in lines_of(restored)] == [
            line.replace("cm.", "cm") for line in lines_of(standard)
        ]
        assert lines_of(punctuated(standard, "standard")) == lines_of(standard)

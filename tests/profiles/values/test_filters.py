import pytest

from profiles.elements import item_scope
from profiles.values.filters import FILTERS, MAKE_SOMETHING_OF_NOTHING
from tests.profiles.support import document, small_profile

WORDS = """
    grammar: {conjunction_before: {i: e, hi: e, hie: y}, plural_endings: {or: es}}
    vocabularies:
      labels: {words: [Colección, Colección de, S.A., p]}
      nothing: {}
      crafts: {terms: {direction: {phrases: director}, camera: {phrases: director de fotografía; cámara}}}
    elements:
      title: {facts: {language: spa, two: "2"}}
"""
CASES = [
    ("capital", ["él", "¿qué es?", "«iPad»"], ["Él", "¿Qué es?", "«IPad»"]),
    ("lower", ["Tomo II", "RÚSTICA"], ["tomo II", "rústica"]),
    ("close_initials", ["J. R. R. Tolkien", "Ed. J. Paz", "y E. e. c."], ["J.R.R. Tolkien", "Ed. J. Paz", "y E. e.c."]),
    ("round_up", ["22,1", "22.5", "23", "23,0", "alto"], ["23", "23", "23", "23", "alto"]),
    ("bare", ["(tela)", "(a) y (b)"], ["tela", "(a) y (b)"]),
    ("scheme", ["HTTPS://example.org:80"], ["https"]),
    ("last_clause", ["León, Gto., México"], ["México"]),
    ("first_name", ["Ana Gil y Luis Paz", "José Ortega y Gasset, Eva Sanz"], ["Ana Gil", "José Ortega y Gasset"]),
    ("first_clause", ["[León?], México"], ["León"]),
    ("year", ["1998, reimpresa en 2004", "12345", "sin año"], ["2004"]),
    ("plus:1", ["1999", "x"], ["2000"]),
    ("valid:issn", ["0210-4466", "0210-4467"], ["0210-4466"]),
    ("cut:3", ["1987", "19"], ["198", "19"]),
    ("pad:2", ["3", "123"], ["03", "123"]),
    ("figures", ["Sesenta y seis", "tomo dieciséis", "docena", "XII"], ["66", "tomo 16", "docena", "XII"]),
    ("without_leading:labels", ["COLECCION de arte", "Colección", "poesía"], ["arte", "Colección", "poesía"]),
    ("without_leading:nothing", ["...y más", ": y más"], ["...y más", ": y más"]),
    ("without_trailing:labels", ["Trillas, S.A.", "323p.", "Pop", "S.A."], ["Trillas", "323", "Pop", "S.A."]),
    ("without_trailing:nothing", ["Tomo 3."], ["Tomo 3."]),
    ("without_article:title.language", ["El mar", "Elena", "The sea"], ["Mar", "Elena", "The sea"]),
    ("look_up:bindings", ["Paperback", "piel"], ["rústica"]),
    ("look_up:bindings.code", ["RUSTICA", "cloth"], ["1", "2"]),
    ("first", ["b", "a"], ["b"]),
    ("unique", ["b", "a", "b"], ["b", "a"]),
    ("sorted", ["b", "a"], ["a", "b"]),
    ("count", ["b", "a"], ["2"]),
    ("count", [], ["0"]),
    ("with:title.proper", ["a"], ["a", "Mar"]),
    ("and", ["español", "francés", "inglés"], ["español, francés e inglés"]),
    ("and", ["agua", "hielo"], ["agua y hielo"]),
    ("and", ["solo"], ["solo"]),
    ("and", [], []),
    ("commas", ["a", "b"], ["a, b"]),
    ("semicolons", ["a", "b"], ["a ; b"]),
    ("without_qualifier", ["Babe (Película)", "(500) días"], ["Babe", "(500) días"]),
    ("trim", ["dirección, ", "guion:"], ["dirección", "guion"]),
    ("script", ["Война", "Guerra"], ["(N"]),
    ("digits", ["disco 12 de 20", "único"], ["12"]),
    ("roman", ["MCMXCIV", "xiv", "IIX"], ["1994", "14"]),
    ("ratio", ["16:9", "2,35:1", "4:0", "ancha"], ["178", "235"]),
    ("tail:2", ["1987", "7"], ["87", "7"]),
    ("in_words", ["16", "x"], ["dieciséis"]),
    ("bracketed_plural", ["director de arte", "música"], ["director[es] de arte", "música"]),
    ("ending_in:labels", ["Trillas S.A.", "Pop"], ["Trillas S.A."]),
    ("cued:crafts", ["Director de fotografía", "subdirector"], ["camera"]),
    ("look_up:bindings|in_order", ["cloth", "paper"], ["rústica", "tela"]),
    ("alphabetical", ["Zoo", "árbol"], ["árbol", "Zoo"]),
    ("last", ["b", "a"], ["a"]),
    ("sum", ["90", "x", "5"], ["95"]),
    ("times:title.two", ["45", "x"], ["90"]),
    ("if:title.proper", ["a"], ["a"]),
    ("if:title.year", ["a"], []),
    ("among:title.proper", ["Río", "Mar"], ["Mar"]),
    ("except:title.proper", ["Río", "Mar"], ["Río"]),
    ("preferring:title.proper", ["Río", "Mar"], ["Mar", "Río"]),
]


def filtered(call, texts):
    item = item_scope(small_profile(WORDS), document({"title": {"proper": "Mar", "subtitles": texts}}))
    return item.get(f"title.subtitles|{call}")


@pytest.mark.parametrize(("call", "texts", "expected"), CASES)
def test_filter(call, texts, expected):
    assert [value.text for value in filtered(call, texts)] == expected


def test_every_filter_has_a_case():
    assert {call.split("|")[-1].partition(":")[0] for call, _, _ in CASES} == set(FILTERS)


def test_a_filtered_value_remembers_its_answers():
    [value] = filtered("capital|and", ["a", "b"])
    assert value.origin.paths == ("title.subtitles.0", "title.subtitles.1")


def test_only_the_filters_so_listed_make_something_of_nothing():
    item = item_scope(small_profile(), document({"title": {"proper": "El mar"}}))
    arguments = {"": "", "number": "2", "vocabulary": "bindings", "reference": "title.proper", "scheme": "isbn"}
    makers = {name for name, each in FILTERS.items() if each.apply([], arguments[each.argument], item)}
    assert makers == MAKE_SOMETHING_OF_NOTHING

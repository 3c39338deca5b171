"""Our definitions of MARC 21, and where they depart from those of the QA Catalogue project."""

import json

import pytest

from profiles.checks.format.code_lists import codes_of
from profiles.marc21.definitions import AUTHORITY, BIBLIOGRAPHIC, format_of
from profiles.marc21.definitions.entries import blocks, entry

BOOK = "00000nam a2200000 i 4500"
MATERIALS = {
    "Books": "am", "Computer Files": "mm", "Continuing Resources": "as", "Maps": "em", "Mixed Materials": "pc",
    "Music": "jm", "Visual Materials": "gm",
}  # fmt: skip

#: The facts that only one side has, by the reason. `-` is theirs and `+` is ours.
CORRECTIONS = {
    "bibliographic": {
        "an old meaning of the code hid the one in use": """
            +007a/01=j +007g/06=g +007g/07=u +007g/07=y +007s/01=r +007v/06=g +008g/22=f +008g/22=g +008j/24-29=g
            +050/ind2=0 +060/ind2=0 +082$b +082/ind2=# +086/ind1=0 +086/ind1=1 +222/ind2=0 +222/ind2=1 +222/ind2=2
            +222/ind2=3 +650$b +856$g+ +856$h+ +856$l+ +856$n+ +856$t+""",
        "their 008 has these, and 006 repeats it": "+006s/04=g +006s/04=h +006s/04=j +006s/04=r +006s/04=s +006s/04=t",
        "repeatability": """
            -036+ +036 -046 +046+ -066+ +066 -111$d +111$d+ -611$d +611$d+ -711$d +711$d+ -811$d +811$d+""",
        "the indicators of 363 under 365": "-365/ind1=0 -365/ind1=1 -365/ind2=0 -365/ind2=1",
        "as in 400 and 410": "-411/ind2=9 +411/ind2=1",
        "recent additions, allowed rather than raise a false alarm": """
            +245$z+ +506$0+ +506$1+ +508$3 +511$3 +540$0+ +540$1+""",
        "holdings fields": "+842 +843+ +844 +845+ +853+ +854+ +855+ +863+ +864+ +865+ +867+ +868+ +876+ +877+ +878+",
        "OCLC's levels, common in copied records": "+LDR/17=I +LDR/17=J +LDR/17=K +LDR/17=L +LDR/17=M",
    },
    "authority": {},
}


def in_use(codes):
    return {code for code, value in codes.items() if not (isinstance(value, dict) and value.get("deprecated"))}


def ours_in_use(entries):
    return {key for key, part in entries.items() if not part.obsolete}


def their_facts(reference):
    for tag, field in reference["fields"].items():
        if tag != "LDR":
            yield tag + ("+" if field.get("repeatable") else "")
        if tag in ("880", "886") or not field.get("subfields"):
            continue
        for which in "12":
            codes = (field.get(f"indicator{which}") or {}).get("codes") or {" ": ""}
            yield from (f"{tag}/ind{which}={code}" for code in in_use(codes))
        for code in in_use(field["subfields"]):
            yield f"{tag}${code}" + ("+" if field["subfields"][code].get("repeatable") else "")


def our_facts(marc):
    for field in map(marc.field, marc.tags):
        if field.obsolete and not field.subfields:
            continue
        yield field.tag + ("+" if field.repeatable else "")
        for which, indicator in enumerate(field.indicators if field.subfields else (), 1):
            yield from (f"{field.tag}/ind{which}={code}" for code in ours_in_use(indicator.parts))
        for code in ours_in_use(field.subfields):
            yield f"{field.tag}${code}" + ("+" if field.subfields[code].repeatable else "")


def layouts(marc, fields):
    """Each layout's name, with their positions and ours."""
    yield "LDR", fields["LDR"]["positions"], marc.positions("LDR")
    if marc is AUTHORITY:
        yield "008", fields["008"]["positions"], marc.positions("008")
        return
    for name, codes in MATERIALS.items():
        kind = "s" if codes == "as" else codes[0]
        for tag in ("006", "008"):
            theirs = fields[tag]["types"]["All Materials"]["positions"] | fields[tag]["types"][name]["positions"]
            yield tag + kind, theirs, marc.positions(tag, kind, f"00000n{codes}")
    common = fields["007"]["types"]["Common"]["positions"]
    for code, category in common["00"]["codes"].items():
        yield f"007{code}", common | fields["007"]["types"][category["label"]]["positions"], marc.positions("007", code)


def coded_facts(marc, reference):
    theirs, ours = set(), set()
    for name, positions, own in layouts(marc, reference["fields"]):
        for span, position in positions.items():
            if not position["label"].startswith("Undefined") or span == "23":
                codes = in_use(position.get("codes", {})) - {"|", "||", "|||", "001-999"}
                theirs |= {f"{name}/{span}", *(f"{name}/{span}={code}" for code in codes)}
        for position in own:
            codes = ours_in_use(position.values) - {f"{number:03}" for number in range(1, 1000)}
            ours |= {f"{name}/{position.span}", *(f"{name}/{position.span}={code}" for code in codes)}
    return theirs, ours


@pytest.fixture(scope="module")
def references(shared):
    paths = {marc: shared / "reference" / f"marc21-{marc.name}.avram.json" for marc in (BIBLIOGRAPHIC, AUTHORITY)}
    return {marc: json.loads(path.read_text(encoding="utf-8")) for marc, path in paths.items()}


@pytest.mark.parametrize("marc", [BIBLIOGRAPHIC, AUTHORITY], ids=lambda marc: marc.name)
def test_they_agree_with_the_reference_but_for_the_corrections(marc, references):
    theirs, ours = coded_facts(marc, references[marc])
    theirs |= set(their_facts(references[marc]))
    ours |= set(our_facts(marc))

    differences = {*(f"-{fact}" for fact in theirs - ours), *(f"+{fact}" for fact in ours - theirs)}
    listed = set(" ".join(CORRECTIONS[marc.name].values()).split())
    assert {fact.replace(" ", "#") for fact in differences} == listed


@pytest.mark.parametrize(
    ("name", "address"),
    [("languages", "language_code"), ("countries", "countries_code"), ("areas", "geoareas"), ("relators", "relaterm")],
)
def test_the_code_lists_have_every_code_of_the_reference(name, address, references):
    lists = references[BIBLIOGRAPHIC]["codelists"]
    theirs = next(found["codes"] for url, found in lists.items() if address in url)
    ours = codes_of(name)

    assert {code for code in theirs if code[0] != "-"} <= {code.rstrip("-") for code in ours.current}
    assert {code[1:] for code in theirs if code[0] == "-"} <= {c.rstrip("-") for c in ours.current | ours.withdrawn}


@pytest.mark.parametrize("file", ["bibliographic", "authority", "positions", "shared", "codes"])
def test_everything_has_a_label_in_both_languages(file):
    waiting = [entry(file, key) for key in blocks(file)]
    while waiting:
        found = waiting.pop()
        assert found.label.es and found.label.en and "|" not in found.label.es + found.label.en, found.label
        waiting += found.parts.values()


def test_a_field_is_looked_up_by_its_tag_in_the_format_of_the_record():
    note, tracing = format_of(BOOK).field("500"), format_of("00000nz").field("500")

    assert (note.label.say("es"), note.label.say("en")) == ("Nota general", "General note")
    assert tracing.subfields["d"].label.en == "Dates"
    assert tracing.indicators[0].parts["1"].label.es == "Apellido"
    assert BIBLIOGRAPHIC.field("952") is None


def test_the_positions_of_006_are_those_of_008_moved():
    video = {position.span: position.label.en for position in BIBLIOGRAPHIC.positions("006", "g")}

    assert (video["01-03"], video["17"]) == ("Running time", "Technique")

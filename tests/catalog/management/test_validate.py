import json
import subprocess
import sys

from tests.catalog.management.processes import ROOT

LEADER = "=LDR  00000nam\\a2200000\\i\\4500\n"
CODED = "=008  240506s2005\\\\\\\\sp\\a\\\\\\\\\\\\\\\\\\\\000\\0\\spa\\d\n"
SOUND = f"{LEADER}{CODED}=245  00$aMar\n\n"
DOUBTFUL = f"{LEADER}{CODED}=245  00$aMar\n=503  \\\\$aNota\n\n"
WRONG = f"{LEADER}{CODED}=020  \\\\$a9780521113594\n=245  00$aMar\n\n"
NAME = "=LDR  00000nz\\\\a2200000n\\\\4500\n=100  1\\$aGil, Ana\n\n"


def findings(result):
    return [json.loads(line) for line in result.out.splitlines()]


def brief(result):
    return [(found["record"], found["tag"], found["severity"], found["rule"]) for found in findings(result)]


def test_warnings_leave_the_status_at_0(ficha):
    result = ficha("validate", "-", stdin=(SOUND + DOUBTFUL).encode())

    assert result.out.decode() == (
        "Record 2, 503, warning: “Bibliographic history” (503) is no longer used in MARC 21. [format.field-obsolete]\n"
    )
    assert (result.status, result.err) == (0, "Records: 2. Errors: 0. Warnings: 1.\n")


def test_an_error_gives_1_and_its_line_of_json_has_the_fix(ficha, monkeypatch):
    monkeypatch.setenv("LANGUAGE", "es")
    result = ficha("validate", "-", "--json", stdin=(WRONG + SOUND).encode())

    assert (result.status, brief(result)) == (1, [(1, "020", "error", "format.number")])
    assert "no es un ISBN válido" in findings(result)[0]["message"]
    assert findings(result)[0]["fix"]["added"] == ["=020  \\\\$z9780521113594"]


def test_an_unreadable_record_is_an_error_and_the_rest_are_checked(ficha):
    sound, doubtful = (ficha("convert", "-", "--to", "json", stdin=text.encode()).out for text in (SOUND, DOUBTFUL))
    result = ficha("validate", "-", "--json", stdin=sound + b'{"leader": 1, "fields": 2}\n' + doubtful)

    assert brief(result) == [(2, "", "error", "format.unreadable"), (3, "503", "warning", "format.field-obsolete")]
    assert result.status == 1


def test_a_repair_is_a_warning(ficha):
    record = ficha("convert", "-", "--to", "mrc", stdin=SOUND.encode()).out
    result = ficha("validate", "-", "--json", stdin=b"00999" + record[5:])

    assert (result.status, brief(result)) == (0, [(1, "", "warning", "format.repaired")])


def test_nothing_to_check_gives_2(ficha):
    assert ficha("validate", "missing.mrc").status == 2
    assert ficha("validate", "-", stdin=b"a letter").status == 2
    assert ficha("validate", "-", stdin=b'{"leader": 1, "fields": 2}\n').status == 2
    assert ficha("validate", "-", "--profile", "nobody", stdin=SOUND.encode()).status == 2
    assert "has no template" in ficha("validate", "-", "--profile", "base", stdin=SOUND.encode()).err


def test_a_profile_adds_its_policy_but_not_for_an_authority_record(ficha):
    found = brief(ficha("validate", "-", "--json", "--profile", "REBECA", stdin=(SOUND + NAME).encode()))

    assert any(record == 1 and rule.startswith("policy.") for record, _, _, rule in found)
    assert [rule for record, _, _, rule in found if record == 2] == ["format.no-008"]


def test_the_format_alone_loads_neither_django_nor_a_profile():
    code = "import sys; from catalog.site.cli import main; main(); print(*sys.modules)"
    run = subprocess.run(
        [sys.executable, "-c", code, "validate", "-"], input=SOUND, cwd=ROOT, capture_output=True, text=True, check=True
    )

    assert "profiles.checks.format" in run.stdout.split()
    assert {"django", "pydantic", "profiles.engine"}.isdisjoint(run.stdout.split())

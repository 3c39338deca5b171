"""The database of each release opens in this one. It holds a book, a film, a pack of three and a draft."""

import json
import lzma
import os
import sqlite3
import subprocess
from contextlib import closing
from pathlib import Path

import pytest

from tests.catalog.management.processes import FICHA

# One process does it all, since each would spend seconds on starting.
SCRIPT = """
import json
from catalog.site.installation import prepare
prepare()
from catalog.authorities.correcting import correct, reheaded
from catalog.models import Authority, Draft, Record, Revision
from catalog.records.change import changing
from catalog.records.storing import revise_record
from catalog.wizard.page import Page
from profiles.marc21.headings import Heading
from profiles.marc21.mnemonic import field_to_line
from pymarc import Subfield

def fields(*tags):
    records = (record.current.marc_record() for record in Record.objects.order_by("pk"))
    return [[field_to_line(field) for field in marc.get_fields(*tags)] for marc in records]

seen = {"marc": [revision.marc for revision in Revision.objects.order_by("pk")]}
seen["works"] = [[work.label, work.facts.get("year")] for work in Authority.objects.filter(kind="work")]
wilder = Authority.objects.get(label="Wilder, Billy, 1906-2002")
with changing(None) as change:
    correct(change, wilder, reheaded(wilder, Heading("00", (Subfield("a", "Wilder, Samuel"),), "1")))
second = Record.objects.get(title="El apartamento")
document = second.current.answers_document()
document.answers["title"]["proper"] = "El piso"
revise_record(second, document, None)
seen["names"] = [sum("$aWilder, Samuel$e" in line for line in lines) for lines in fields("700")]
seen["links"] = [sum("$tEl piso$h" in line for line in lines) for lines in fields("777")]
draft = Draft.objects.get()
page = Page(draft, "relations", draft.answers_document())
seen["draft"] = [page.title, page.context()["state"]["captions"]["agents.0"]]
print(json.dumps(seen))
"""


@pytest.mark.parametrize("released", sorted(Path(__file__).parent.glob("*.sqlite3.xz")), ids=lambda path: path.name)
def test_records_stay_as_they_were_and_join_the_authority_file(released, tmp_path):
    database = tmp_path / "ficha.sqlite3"
    database.write_bytes(lzma.decompress(released.read_bytes()))
    with closing(sqlite3.connect(database)) as old:
        before = [json.loads(marc) for (marc,) in old.execute("SELECT marc FROM catalog_revision ORDER BY id")]

    environment = os.environ | {"FICHA_DATA_DIR": str(tmp_path)}
    done = subprocess.run([*FICHA, "shell", "-v0", "-c", SCRIPT], env=environment, capture_output=True, text=True)
    assert done.stderr == ""
    seen = json.loads(done.stdout)

    assert seen["marc"] == before
    assert ["The apartment (Película cinematográfica)", "1960"] in seen["works"]
    assert ["Mitchell, Margaret, 1900-1949. Gone with the wind", None] in seen["works"]
    assert seen["names"] == [0, 0, 1, 1, 1]
    assert seen["links"] == [0, 0, 1, 0, 1]
    assert seen["draft"] == ["Sabrina", "Wilder, Samuel · autor"]

import codecs
from pathlib import Path

import pytest

from catalog.models import Library
from profiles.store import current_version
from tests.catalog.support import book

OWN = """\
id: zamora
extends: rebeca
name: {es: Biblioteca Pública, en: Public Library}
description: {es: La nuestra, en: Ours}
punctuation: {final_stop: [041, 260]}
templates:
  zamora-book: {name: {es: Libro, en: Book}, extends: rebeca-book}
"""


def titled(ficha, template):
    document = book().model_copy(update={"template": template})
    out = ficha("compose", "-", stdin=document.model_dump_json().encode()).out.decode()
    return next(line.strip() for line in out.splitlines() if line.startswith("=245"))


def test_an_imported_profile_is_published_used_and_exported_again(ficha, library):
    assert ficha("import_profile", "-", stdin=OWN.encode()) == (0, b"", "zamora has been published as version 1.\n")
    assert "zamora" in Library.objects.get().profiles
    assert [titled(ficha, name) for name in ("zamora-book", "rebeca-book")] == ["=245  03$aEl mar", "=245  03$aEl mar."]
    assert ficha("export_profile", "zamora", "-o", "own.yaml").status == 0
    text = Path("own.yaml").read_text(encoding="utf-8")
    assert '["041", "260"]' in text
    assert "nothing was published" in ficha("import_profile", "own.yaml").err
    assert "version 2" in ficha("import_profile", "-", stdin=text.replace("260", "245").encode()).err


@pytest.mark.parametrize(
    "content", [codecs.BOM_UTF8 + OWN.replace("\n", "\r\n").encode(), OWN.encode("cp1252"), OWN.encode("utf-16")]
)
def test_a_file_gives_the_same_profile_however_it_was_saved(ficha, content):
    ficha("import_profile", "-", stdin=OWN.encode())
    assert "same as version 1" in ficha("import_profile", "-", stdin=content).err


def test_a_shipped_profile_may_be_copied_but_not_overwritten(ficha):
    text = ficha("export_profile", "rebeca").out
    assert "nothing was published" in ficha("import_profile", "-", stdin=text).err
    changed = text.replace(b'final_stop: ["245", ', b"final_stop: [")
    for attempt in (changed, text.replace(b'format: "1"\nid: rebeca', b'id: rebeca\nformat: "1"')):
        refused = ficha("import_profile", "-", stdin=attempt)
        assert (refused.status, current_version("rebeca").number) == (2, 1)
        assert "id: “rebeca” comes with Ficha" in refused.err
    assert ficha("import_profile", "-", stdin=changed.replace(b"id: rebeca", b"id: copy")).status == 0
    assert titled(ficha, "rebeca-book") == "=245  03$aEl mar"


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (("export_profile", "nothing"), "“nothing” is not one of"),
        (("import_profile", "none.yaml"), "no such file"),
        (("import_profile", "-"), "line 1"),
    ],
)
def test_nothing_can_be_done(ficha, arguments, said):
    result = ficha(*arguments)
    assert (result.status, result.out) == (2, b"")
    assert said in result.err

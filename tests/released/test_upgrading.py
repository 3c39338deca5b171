"""The database, the backup and the profile that each release made open in this one. They are never made again."""

import json
import lzma
import os
import sqlite3
import subprocess
from contextlib import closing
from functools import partial
from pathlib import Path

import pytest

from catalog.backups import archive
from catalog.backups.restoring import restore
from catalog.models import Draft, Record, Revision, User
from catalog.search.query import Search
from profiles.store import current_version
from tests.catalog.management.conftest import ficha  # noqa: F401
from tests.catalog.management.processes import FICHA
from tests.catalog.support import browser_of
from tests.databases import installation

# One process does it all, since each would spend seconds on starting.
OPENING = """
import json
from catalog.site.installation import prepare
prepare()
from catalog.authorities.correcting import correct, reheaded
from catalog.models import Authority, Draft, Record, Revision, User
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
"""

# It holds a book, a film, a pack of three and a draft.
BEFORE_AUTHORITIES = """
seen["roles"] = dict(User.objects.values_list("username", "role"))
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
"""

# It holds a book under the library's own profile, which has unpublished changes; a film in two linked formats;
# an imported book and an imported authority record; and a draft.
WITH_OWN_PROFILE = """
from django.test import Client
from catalog.wizard.drafts import finish
from profiles.editor.workspace import Workspace

client = Client(SERVER_NAME="localhost")
client.force_login(User.objects.get())
draft, own = Draft.objects.get(), Workspace.find("zamora")
pages = [each.get_absolute_url() for each in (*Record.objects.all(), *Authority.objects.all(), draft)]
seen["pages"] = {page: client.get(page).status_code for page in (*pages, "/profiles/zamora/changes/")}
found = client.get("/records/", {"q": "gil"}).text
seen["found"] = [title for title in ("El Duero", "La Sanabria", "Tesis") if title in found]
seen["profile"] = [own.has_draft, own.publish("ana", "").number, own.effective().elements["isbn"].hint.es]
own_records = Record.objects.exclude(control_number="ext-77")
seen["resaved"] = [revise_record(each, each.current.answers_document(), None) for each in own_records]
seen["finished"] = finish(draft)[0].control_number
gil = Authority.objects.get(label="Gil, Ana")
seen["variants"] = [form.text for form in gil.forms.filter(is_variant=True)]
with changing(None) as change:
    correct(change, gil, reheaded(gil, Heading("00", (Subfield("a", "Gil, Eva"),), "1")))
dvd = Record.objects.get(control_number="000002")
document = dvd.current.answers_document()
document.answers["title"]["proper"] = "Thesis"
revise_record(dvd, document, None)
seen["fields"] = [[line.partition("$")[2] for line in lines] for lines in fields("100", "776", "952")]
"""


ADD_USERS = """
INSERT INTO catalog_user
(username, is_superuser, password, first_name, last_name, email, is_staff, is_active, date_joined)
VALUES ('una', 1, '', '', '', '', 0, 1, '2024-05-06'), ('otra', 0, '', '', '', '', 0, 1, '2024-05-06')
"""


@pytest.fixture
def opened(tmp_path, server):
    """What a script sees in the release's database, whose records must first be just as they were stored."""
    with installation(tmp_path, server) as own:
        yield partial(_opened, folder=tmp_path, environment=os.environ | own)


def _opened(release, script, sql="", *, folder, environment):
    database = folder / "ficha.sqlite3"
    database.write_bytes(lzma.decompress(Path(__file__).with_name(f"{release}.sqlite3.xz").read_bytes()))
    with closing(sqlite3.connect(database)) as old:
        old.executescript(sql)
        before = [json.loads(marc) for (marc,) in old.execute("SELECT marc FROM catalog_revision ORDER BY id")]
    if environment["DATABASE_URL"]:
        moved = subprocess.check_output([*FICHA, "backup", "-"], env=environment | {"DATABASE_URL": ""})
        subprocess.run([*FICHA, "restore", "-"], input=moved, env=environment, check=True)

    command = [*FICHA, "shell", "-v0", "-c", f"{OPENING}{script}print(json.dumps(seen))"]
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert done.stderr == ""
    seen = json.loads(done.stdout)
    assert seen["marc"] == before
    return seen


def test_records_stay_as_they_were_and_join_the_authority_file(opened, tmp_path):
    seen = opened("0.1.0", BEFORE_AUTHORITIES, ADD_USERS)

    [kept] = tmp_path.glob("backups/before-upgrading-*")
    with kept.open("rb") as file:
        assert ["catalog", "0003_authorities_and_links"] not in archive.header_of(file)["migrations"]
    assert (seen["roles"]["una"], seen["roles"]["otra"]) == ("admin", "cataloguer")
    assert ["The apartment (Película cinematográfica)", "1960"] in seen["works"]
    assert ["Mitchell, Margaret, 1900-1949. Gone with the wind", None] in seen["works"]
    assert seen["names"] == [0, 0, 1, 1, 1]
    assert seen["links"] == [0, 0, 1, 0, 1]
    assert seen["draft"] == ["Sabrina", "Wilder, Samuel · autor"]


def test_authorities_links_drafts_and_the_librarys_own_profile_go_on_working(opened):
    seen = opened("2f58b69", WITH_OWN_PROFILE)

    assert list(seen["pages"].values()) == [200] * 10, seen["pages"]
    assert seen["found"] == ["El Duero", "La Sanabria"]
    assert seen["profile"] == [True, 2, "El de la contracubierta."]
    assert seen["resaved"] == [False] * 3
    assert seen["finished"] == "000005"
    assert seen["variants"] == ["Gil Paz, Ana"]
    assert seen["fields"] == [
        ["aGil, Eva"],
        ["iPublicada también como (manifestación):$tTesis$hBlu-ray$w000003"],
        ["iPublicada también como (manifestación):$tThesis$hDVD-Vídeo$w000002"],
        ["aGil, Eva", "p0001234"],
        ["aGil, Eva"],
    ]


# It is the library above with a trainee, a second revision, a finished import and a batch that was sent.
WITH_A_TEAM = """
from catalog.models import ExportBatch, ImportFile, User
from catalog.search.query import Search

seen["roles"] = dict(User.objects.values_list("username", "role"))
seen["found"] = [record.title for record in Search("duero")[:5]]
seen["imported"] = [record.title for record in ImportFile.objects.get().records()]
seen["sent"] = b"".join(ExportBatch.objects.get().content()).count(b"El Duero y sus riberas")
"""


def test_roles_history_imports_and_batches_are_kept(opened):
    seen = opened("2026-12", WITH_A_TEAM)

    assert seen["roles"] == {"ana": "admin", "tomás": "trainee"}
    assert (seen["found"], seen["imported"], seen["sent"]) == (["El Duero y sus riberas"], ["Cañones del Sil"], 1)


@pytest.mark.parametrize(
    ("release", "records", "title"), [("2f58b69", 4, "El Duero"), ("2026-12", 5, "El Duero y sus riberas")]
)
def test_a_backup_is_restored_and_brought_up_to_date(db, release, records, title):
    with Path(__file__).with_name(f"{release}.ficha").open("rb") as file:
        assert restore(file) is None

    [record], admin = Search("duero")[:5], User.objects.get(role="admin")
    assert (Record.objects.count(), record.title, current_version("zamora").number) == (records, title, 1)
    assert all(revision.marc_record()["245"] for revision in Revision.objects.all())
    for page in (record, Draft.objects.get()):
        assert browser_of(admin).get(page.get_absolute_url()).status_code == 200


def test_an_exported_profile_is_imported(ficha):  # noqa: F811
    assert ficha("import_profile", Path(__file__).with_name("2026-12.yaml")).status == 0

    assert current_version("zamora").policy.profile.elements["isbn"].hint.es == "El de la contracubierta."

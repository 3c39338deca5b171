"""Records that were made elsewhere, in the wizard."""

import os
from itertools import islice

import pytest
from django.db.models import F
from django.urls import reverse
from django.utils import timezone

from catalog.models import Draft, Record, RecordKey
from catalog.records.storing import replace_marc
from catalog.serializers.formats import FORMATS, Reading, read_file
from catalog.upgrades.moves import Move, Stored
from catalog.wizard import drafts
from catalog.wizard.opening import draft_from_copy
from profiles.engine.decompose import decompose
from tests.catalog.support import downloaded, imported, lines, marc_of, mrk, notices, page_of, records_in, texts
from tests.catalog.wizard.tab import Tab

FIELDS = [
    "=001  a123",
    "=003  XX",
    r"=008  990101s1999\\\\sp\a\\\\\\\\\\000\0\spa\\",
    r"=040  \\$aSpMaBN$bspa",
    r"=017  \\$aM 3151-1999$bOficina Depósito Legal Madrid",
    r"=100  1\$aGil, Ana$0XX1",
    "=245  13$aEl mar$h[Texto impreso]$cAna Gil",
    r"=260  \\$aMadrid$bCátedra$c1999",
    r"=300  \\$a90 p.$bil.$c20 cm",
    r"=655  \7$aPoesías$2tgfbne",
    r"=956  \\$a1",
]
# With FICHA_EVERY_RECORD=1 it is every record of every file, with the steps drawn only for every hundredth.
FILES, FROM_EACH_FILE, DRAWN = (1, None, 100) if os.environ.get("FICHA_EVERY_RECORD") else (7, 1, 1)


@pytest.fixture
def received(library):
    imported(mrk(*FIELDS))
    return Record.objects.get()


def through_every_step(tab):
    for step in [*tab.draft.profile.steps][1:]:
        tab.go(step)
    return tab


def test_an_upgrade_keeps_what_the_record_came_with(received):
    revision = received.current
    document = decompose(revision.template, revision.marc_record())
    stored = Stored(revision.profile, document, revision.marc_record())

    assert document.overrides
    assert Move(stored, revision.profile_version.policy, revision.template.id).changed_fields == []


def test_opening_and_saving_changes_nothing(ana, received):
    tab = Tab.on(ana, "edit", received)

    assert (tab.value("title.proper"), tab.value("publication.0.publisher")) == ("El mar", "Cátedra")
    assert through_every_step(tab).finish() == received
    assert (received.revisions.count(), Draft.objects.count(), Record.objects.due().count()) == (1, 0, 0)


def test_one_answer_changes_only_its_fields_and_the_record_then_has_answers(ana, received):
    tab = Tab.on(ana, "edit", received)
    tab.type("date.year", "2000")
    marc = marc_of(through_every_step(tab).finish())

    expected = [line.replace("s1999", "s2000").replace("$c1999", "$c2000") for line in FIELDS]
    assert [line for line in lines(marc) if not line.startswith("=005")] == expected
    assert (str(marc.leader)[5], Record.objects.get().is_unread) == ("c", False)
    through_every_step(Tab.on(ana, "edit", received)).finish()
    assert received.revisions.count() == 2


def test_a_derived_record_is_ours_and_inherits_no_numbers(ana, received):
    draft = Tab.on(ana, "derive", received).draft

    assert "legal_deposit" not in draft.document["answers"]
    assert (draft.document["kept"], draft.document["overrides"]) == ([r"=655  \7$aPoesías$2tgfbne"], {})


def test_replacing_the_fields_keeps_the_record_s_own_numbers(received):
    [marc] = records_in(mrk("=001  other", "=245  00$aEl río"))

    assert replace_marc(received, marc, None)
    assert not replace_marc(received, marc, None)
    assert lines(marc_of(received), "001", "003", "245", "260") == [*FIELDS[:2], "=245  00$aEl río"]


class TestBringingIntoOurPolicy:
    @pytest.fixture
    def copy(self, cataloguer):
        return draft_from_copy(cataloguer, records_in(mrk(*FIELDS))[0], "rebeca-book")

    def applied(self, ana, draft, leaving=(), **query):
        page = page_of(ana.get(address := reverse("adopt", args=[draft.pk], query=query)))
        ticked = [(box.name, box.value) for box in page.xpath("//input[@checked]") if box.value not in leaving]
        posted = {name: [value for other, value in ticked if other == name] for name in ("take", "remove")}
        ana.post(address, posted | {"version": draft.version})
        draft.refresh_from_db()
        return lines(marc_of(drafts.finish(draft)[0]))

    def test_the_difference_is_shown_first(self, ana, copy):
        page, before = page_of(ana.get(reverse("adopt", args=[copy.pk]))), copy.document

        assert [text[-3:] for text in texts(page, "//tr[@class='added']/th")][:4] == ["040", "245", "260", "300"]
        assert Draft.objects.get().document == before
        assert "Bring into our policy" in notices(Tab(ana, copy.get_absolute_url()).page)[0]

    def test_a_copy_is_recomposed_without_the_other_library_s_local_fields(self, ana, copy):
        assert self.applied(ana, copy)[4:] == [
            FIELDS[4],
            r"=035  \\$a(XX)a123",
            r"=040  \\$aSpMaBN$bspa$dXX-BP",
            FIELDS[5],
            "=245  13$aEl mar /$cAna Gil.",
            r"=260  \\$aMadrid :$bCátedra,$c1999.",
            r"=300  \\$a90 p. :$bil. ;$c20 cm.",
            r"=336  \\$aTexto (visual)$2isbdcontent",
            r"=337  \\$asin mediación$2isbdmedia",
            FIELDS[9],
        ]

    def test_a_change_can_be_left_and_another_template_chosen(self, ana, copy):
        fields = self.applied(ana, copy, leaving=["title:title"], template="udg-book")

        assert {FIELDS[6], r"=264  \1$aMadrid :$bCátedra,$c1999", r"=100  1\$aGil, Ana$eautor$0XX1"} <= set(fields)

    def test_a_stale_page_changes_nothing(self, ana, copy):
        ana.post(reverse("adopt", args=[copy.pk]), {"version": "7", "remove": "kept.0"})

        assert Draft.objects.get().document == copy.document


def some_of(folder):
    for path in sorted(folder.iterdir())[::FILES]:
        with path.open("rb") as file:
            found = (one.record for one in read_file(file) if isinstance(one, Reading))
            yield from islice((marc for marc in found if marc.leader[6] not in "uvxyz"), FROM_EACH_FILE)


def described(marc):
    """A record whose number is taken gets another."""
    return [line for line in lines(marc) if not line.startswith(("=001", "=003", "=035"))]


@pytest.mark.long
def test_a_record_of_the_corpus_is_imported_opened_saved_and_exported_unchanged(ana, cataloguer, shared, library):
    library.profiles = ["rebeca", "rda-en", "bne-video"]
    library.save()
    for at, marc in enumerate(some_of(shared / "corpus" / "ordinary")):
        # The corpus has some records in several files.
        Record.objects.update(deleted_at=timezone.now(), source="", control_number=F("pk"))
        RecordKey.objects.all().delete()
        assert imported(FORMATS["json"].encode(marc)) == []
        record = Record.objects.live().get()
        if at % DRAWN:
            assert drafts.finish(drafts.draft_for_editing(record, cataloguer)) == [record]
        else:
            assert through_every_step(Tab.on(ana, "edit", record)).finish() == record
        assert described(downloaded(ana, record, "json")) == described(records_in(FORMATS["json"].encode(marc))[0])
    assert Record.objects.count() > 3

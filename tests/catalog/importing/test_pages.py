from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from django.utils import timezone

from catalog.jobs import running
from catalog.models import Draft, ImportFile, ImportPart, Job, Record
from catalog.serializers import iso2709
from catalog.wizard import opening
from tests.catalog.importing.support import stored, titled, titles
from tests.catalog.support import lines, listed, mrk, notices, page_of, records_in, texts


@pytest.fixture
def send(ana):
    def send(content=None, **more):
        file = {} if content is None else {"file": SimpleUploadedFile("lote.mrk", content)}
        return page_of(ana.post(reverse("import"), {"preview": "1", **file, **more}, follow=True))

    return send


@pytest.fixture
def press(ana):
    def press(action, **choices):
        file = ImportFile.objects.latest("pk")
        own = action in ("read", "store", "open")
        address = file.get_absolute_url() if own else reverse(f"{action}_import", args=[file.pk])
        return page_of(ana.post(address, {"action": action, **choices}, follow=True))

    return press


def tallies(page):
    return texts(page, "//ul[@class='tallies']/li")


def entries(page):
    return texts(page, "//table[@class='table entries']//tr[td]")


def work():
    while running.run_next():
        pass


def test_the_preview_counts_and_names_before_anything_is_stored(send, press, ana):
    stored(titled("Viejo", number="7"))
    page = send(
        titled("<b>Nuevo</b>") + titled("Corregido", number="7") + mrk("=852  \\\\$aX", leader="0" * 6 + "y" * 18)
    )

    assert tallies(page)[:3] == ["1 New ones", "1 Duplicates", "1 Faulty"]
    assert entries(page) == [
        "2 Corregido It has the same control number as record 7 (Viejo).",
        "3 — Cannot be imported: It is neither a bibliographic nor an authority record.",
    ]
    assert "Record 1 <b>Nuevo</b>" in texts(page, "//h2") and titles() == ["Viejo"]

    for _double_click in range(2):
        page = press("store", duplicates="replace", template="udg-book")
    assert "1 Replaced" in tallies(page) and titles() == ["Corregido", "<b>Nuevo</b>"]
    assert [(r.current.template.id, r.current.author.username) for r in Record.objects.all()] == [
        ("udg-book", "ana")
    ] * 2
    added = page_of(ana.get(ImportFile.objects.latest("pk").get_absolute_url(), {"show": "new"}))
    assert entries(added) == ["1 <b>Nuevo</b>"]

    assert notices(press("undo")) == ["This import has been undone."] and titles() == ["Viejo"]
    assert listed(page_of(ana.get(reverse("import")))) == ["lote.mrk", "Standard input"]


def test_a_large_file_is_left_to_the_worker_and_can_be_stopped_and_resumed(send, press, ana, monkeypatch):
    monkeypatch.setattr("catalog.importing.views.SMALL_BYTES", 0)
    page = send(text=titled("Uno").decode())
    assert page.xpath("//progress") and "Record 1 Uno" in texts(page, "//h2")
    press("store")
    assert ImportFile.objects.get().storing is None

    work()
    assert press("store").xpath("//progress")
    assert "was stopped" in notices(press("cancel"))[0]
    work()
    assert titles() == []
    press("resume")
    work()
    assert titles() == ["Uno"]


@pytest.mark.parametrize(
    ("content", "text", "said"),
    [(None, " \n", "Choose a file"), (b"", "", "empty"), (b"x", "y", "not both"), (b"x" * 501, "", "over the limit")],
)
def test_what_cannot_be_taken_is_refused_and_the_pasted_text_kept(send, settings, content, text, said):
    settings.MAX_UPLOAD_BYTES = 500
    page = send(content, text=text)

    assert said in texts(page, "//*[contains(@class, 'errorlist')]")[0]
    assert (texts(page, "//textarea"), ImportFile.objects.count()) == ([text.strip()], 0)


def test_a_file_that_is_not_marc_is_named_and_can_be_given_up(send, press):
    page = send(b"Dear Ana")
    assert "no records" in notices(page)[0] and not page.xpath("//*[@value='store']")

    assert listed(press("discard")) == []
    work()
    assert (ImportFile.objects.count(), ImportPart.objects.count()) == (0, 0)


def test_a_file_that_is_never_imported_is_forgotten_after_a_week(send):
    send(titled("A"))
    ImportFile.objects.update(created_at=timezone.now() - timedelta(days=8))
    send(text=titled("B").decode())
    work()

    assert ([file.name for file in ImportFile.objects.all()], ImportPart.objects.count()) == ([""], 1)
    assert not Job.objects.exclude(state="done")


def test_a_wrong_encoding_is_seen_and_nothing_is_stored_until_the_right_one_has_been(send, press):
    content = iso2709.encode(records_in(titled("Война"))[0]).replace("Война".encode(), "Война".encode("cp1251") * 2)
    send(content)
    assert "Record 1 ÂîéíàÂîéíà" in texts(press("read", encoding="latin-1"), "//h2")

    page = press("store", encoding="cp1251")
    assert "Record 1 ВойнаВойна" in texts(page, "//h2") and "read again" in notices(page)[0] and titles() == []
    press("store", encoding="cp1251")
    assert titles() == ["ВойнаВойна"]


def test_one_pasted_record_opens_in_the_wizard_and_is_not_stored(send, press):
    assert not send(text=(titled("A") + titled("B")).decode()).xpath("//*[@value='open']")
    assert send(text="001 123\r\n003 XX\r\n245 10 $a El mar / $c Ana Gil.").xpath("//*[@value='open']")
    press("open", template="udg-book")

    draft = Draft.objects.get()
    assert (draft.title, draft.template.id, titles()) == ("El mar", "udg-book", [])
    assert lines(opening.marc_of(draft), "035") == ["=035  \\\\$a(XX)123"]


def test_a_record_opens_under_the_template_that_was_chosen_for_it(send, press, ana):
    send(titled("El mar"))
    press("store", template="bne-vhs")
    ana.post(reverse("edit", args=[Record.objects.get().pk]))

    assert Draft.objects.get().template.id == "bne-vhs"


def test_repairs_and_findings_are_counted_and_named(send, press, ana):
    first, second, third = (iso2709.encode(marc) for marc in records_in(b"".join(map(titled, ["Uno", "Dos", "Tres"]))))
    page = send(first + b"%05d" % (len(second) + 1) + second[5:] + third)
    assert "008" in texts(page, "//li[contains(@class, 'finding')]")[0]

    for shown in (page, press("store")):
        assert "1 Repaired" in tallies(shown) and entries(shown)[0].startswith("2 Dos The")
        assert "3 records of the file depart from MARC 21" in shown.text_content()
    assert titles() == ["Uno", "Dos", "Tres"]
    [quality] = shown.xpath("//main//a[contains(@href, '/quality/')]/@href")
    assert "lote.mrk" in texts(page_of(ana.get(quality)), "//h1")[0]

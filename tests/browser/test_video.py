"""What the form does for video: files, casts and packs."""

import re
import shutil

import pymarc
import pytest
from playwright.sync_api import expect

from tests.browser.examples import read_example
from tests.browser.keyboard import by_id
from tests.catalog.media import files

pytestmark = pytest.mark.usefixtures("national_library")
video = files.video

COUNT_INPUTS = """form => {
    const shown = [...form.querySelectorAll("input, select, textarea")].filter((input) => input.checkVisibility());
    return new Set(shown.map((input) => (input.closest(".grid") ? "grid" : input))).size;
}"""


def choose(page, path):
    with page.expect_file_chooser() as chooser:
        page.click("#choose-file")
    chooser.value.set_files(path)


def drop(page, path):
    """A drag from the desktop, as the browser itself receives one."""
    browser = page.context.new_cdp_session(page)
    dragged = {"items": [], "files": [str(path)], "dragOperationsMask": 1}
    for kind in ("dragEnter", "dragOver", "drop"):
        browser.send("Input.dispatchDragEvent", {"type": kind, "x": 300, "y": 400, "data": dragged})


@pytest.fixture
def large_video(video, tmp_path):
    """The documentary, made up to 2.5 GB with a box that takes no room on the disk."""
    path, size = shutil.copy(video("documentary.mp4"), tmp_path / "large.mp4"), 2_500_000_000
    with path.open("ab") as file:
        file.write((size - file.tell()).to_bytes(4) + b"free")
        file.truncate(size)
    yield path
    path.unlink()


@pytest.mark.parametrize("give", [choose, drop])
def test_a_video_file_proposes_its_facts_from_its_header_alone(give, page, keys, open_draft, large_video):
    open_draft(template="bne-usb-mpeg4", files={"formats": [{}]})
    keys.write("title.proper", "Metaverso")
    with page.expect_navigation(), page.expect_request(lambda sent: "size=" in sent.url) as upload:
        give(page, large_video)
        sent = int(upload.value.header_value("content-length"))
    assert sent < 100_000

    expect(page.locator(by_id("title.proper"))).to_have_value("Metaverso")
    expect(page.locator(by_id("extent.minutes"))).to_have_value("13")
    expect(page.locator(by_id("files.size"))).to_have_value(re.compile(r"2,\d+ GB"))
    expect(page.locator(by_id("files.formats.0.format"))).to_have_value("mp4")
    expect(page.locator(by_id("picture.ratios.0"))).to_have_value("16:9")
    expect(page.locator(by_id("sound.channels.0"))).to_have_value("stereo")

    page.click("#step-expression")
    expect(page.locator(by_id("works.0.languages.0.language"))).to_have_value(re.compile("español", re.IGNORECASE))
    expect(page.locator(by_id("works.0.languages.0.dialogue"))).to_be_checked()


def test_another_file_gets_a_message_and_what_was_typed_is_kept(page, keys, open_draft, tmp_path, failing_requests):
    letter = tmp_path / "carta.mp4"
    letter.write_text("Esto no es un vídeo.")
    open_draft(template="bne-usb-mpeg4")
    keys.write("extent.minutes", "95")
    drop(page, letter)
    expect(page.locator(".drop-status.error")).to_contain_text("MP4")
    expect(page.locator("#choose-file")).to_be_focused()
    expect(page.locator(by_id("extent.minutes"))).to_have_value("95")

    keys.write("files.size", "1 GB")
    keys.wait_until_saved()
    page.reload()
    expect(page.locator(by_id("extent.minutes"))).to_have_value("95")
    expect(page.locator(by_id("files.size"))).to_have_value("1 GB")


def test_a_pasted_cast_splits_into_names_and_access_points(page, keys, open_draft):
    open_draft("expression", "bne-dvd", title={"proper": "Marea roja"})
    keys.reach(by_id("works.0.cast.0.names"))
    keys.paste("Denzel Washington\nGene Hackman\n\nGeorge Dzundza\n")
    expect(page.locator("#preview .marc")).to_contain_text("Denzel Washington, Gene Hackman, George Dzundza")

    page.click("#step-relations")
    for at, surname in enumerate(["Washington", "Hackman", "Dzundza"]):
        expect(page.locator(by_id(f"agents.{at}.surname"))).to_have_value(surname)
    expect(page.locator("#preview .marc th", has_text=re.compile("^700"))).to_have_count(3)


def test_an_analytic_pack_becomes_records_that_link_to_each_other(page, keys, open_draft):
    titles = ["Con faldas y a lo loco", "El apartamento", "Irma la Dulce"]
    open_draft("review", "bne-dvd-pack", **read_example("bne-12-analytic")["answers"])
    previews = page.locator("#preview .fold")
    expect(previews.locator("summary")).to_contain_text(titles)
    previews.last.locator("summary").click()
    expect(page.locator("#preview .card:visible")).to_contain_text(titles[-1])

    keys.finish()
    expect(page.locator(".listed-title")).to_contain_text(titles)
    records = list(pymarc.MARCReader(keys.download().read_bytes()))
    numbers = {record["245"]["a"]: record["001"].data for record in records}
    assert list(numbers) == titles
    assert len(set(numbers.values())) == 3
    for record in records:
        others = {title: number for title, number in numbers.items() if title != record["245"]["a"]}
        assert {link["t"]: link["w"] for link in record.get_fields("777")} == others


def test_the_preview_of_a_pack_opens_the_record_that_changed(page, keys, open_draft, monkeypatch):
    monkeypatch.setattr("catalog.wizard.form.MOST_DRAWN", 1)
    open_draft("expression", "bne-dvd-pack", **read_example("bne-12-analytic")["answers"])
    card = page.locator("#preview .card:visible")
    # The second film gets its inputs when Enter reaches it, and Page Down does the same for the third.
    page.locator(by_id("works.0.cast.0.names")).press("Enter")
    expect(page.locator(by_id("works.1.languages.0.language"))).to_be_focused()
    page.locator(by_id("works.1.minutes")).press("PageDown")
    expect(page.locator(by_id("works.2.languages.0.language"))).to_be_focused()
    page.locator("summary[data-do='open:works.1']").press("Enter")
    expect(page.locator(by_id("works.1.minutes"))).to_have_value("125")
    keys.write("works.1.minutes", "99")
    expect(card).to_contain_text("99 min")

    keys.act("copy", "works.1.languages")
    expect(card).to_contain_text("99 min")
    page.locator("#preview summary").last.press("Enter")
    expect(card).to_contain_text("143 min")
    expect(page.locator("#preview summary").last).to_be_focused()

    # Another film can be added while the last is not drawn.
    keys.leave_with("Alt+2")
    page.locator(by_id("works.0.year")).press("F2")
    expect(page.locator("#offers [data-do='add:works']")).to_have_count(1)
    keys.press("Escape", "Shift+Enter")
    expect(page.locator(by_id("works.3.shown.proper"))).to_be_focused()


def test_a_one_film_dvd_asks_little_at_each_step(page, keys, open_draft):
    counts = {}
    for step in open_draft(template="bne-dvd").profile.steps:
        counts[step] = page.locator("#wizard").evaluate(COUNT_INPUTS)
        keys.leave_with("Control+Enter")
    assert all(0 < count <= 14 for count in counts.values()), counts

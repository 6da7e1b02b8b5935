"""From whole scanned scripts, through a diagram marked with notes, to feedback that shows it."""

import base64

import pikepdf
from playwright.sync_api import expect

import pauta
from pauta.record.store import open_record
from pauta.scans.simulation.degrading import copier_pdf
from tests.scans.papers import Paper, printed, steps_of
from tests.scans.scripts import FRAME, ROOM_FOR_SKETCH, extra_leaf, has_blot, written_page
from tests.support import pages_of
from tests.web.browsing import app_for, instructor
from tests.web.chromium.test_exam import check, signed_in

PHONE = {"width": 390, "height": 800}


def test_a_diagram_is_marked_with_notes_that_its_student_reads(serving, browser, tmp_path):
    folder = printed(tmp_path, "ab", FRAME)
    pages = [
        written_page(folder / "sheets" / "a.pdf", blots=[ROOM_FOR_SKETCH], turned=181),
        Paper(folder, "a", {}).image(),
        extra_leaf(),
        written_page(folder / "sheets" / "b.pdf"),
        Paper(folder, "b", {}).image(),
    ]
    (pile := tmp_path / "pile.pdf").write_bytes(copier_pdf((page, 150) for page in pages))
    address = serving(app := app_for(folder))
    page = signed_in(browser, address, app)
    page.goto(f"{address}/instructor/scans")
    page.locator("[type=file]").set_input_files(pile)
    page.get_by_role("button", name="Read the scans").click()
    page.get_by_role("link", name="Say whose 1 loose page is").click()
    check(page)
    page.get_by_role("button", name="To the script before: Student a").click()
    page.get_by_role("link", name="← Mark the working").click()
    page.get_by_role("link", name="Free body").click()

    expect(page.locator("#key")).to_contain_text("both reactions")
    expect(page.locator("#work .view:visible figure")).to_have_count(2)
    page.keyboard.type("12")
    expect(page.locator("#mark")).to_have_text("1.3 / 2")
    check(page)
    page.keyboard.type("u\n1n")
    expect(page.locator("#new-note [name=points]")).to_be_focused()
    page.keyboard.type("-1")
    page.keyboard.press("Tab")
    page.keyboard.type("Nothing is drawn.\n")
    expect(page.locator("#mark")).to_have_text("0.5 / 2")
    page.get_by_text("Change 1").click()
    page.locator(".notes [name=points]").first.fill("-0.75")
    page.keyboard.press("Enter")
    expect(page.locator("#mark")).to_have_text("0.25 / 2")
    assert [steps_of(folder, student)["sketch"].score for student in "ab"] == [1.25, 0.25]

    staff = instructor(app)
    for change in ("open", "close", "release"):
        staff.post(f"/instructor/{change}", follow_redirects=False)
    with open_record(folder) as record:
        first, _ = record.generated_sheets()
    browser(f"{address}/enter/{first.access}", PHONE)
    page.get_by_role("link", name="Your marks and feedback").click()
    expect(page.get_by_role("heading", name="Grade:")).to_be_in_viewport()
    work = page.locator(".doc-own-work")
    expect(work.first).to_contain_text("−0.75 A reaction is missing.")
    assert has_blot(base64.b64decode(work.first.locator("img").get_attribute("src").split(",")[1]))
    check(page)
    wide = page.locator(".doc-table, .doc-working")
    assert wide.evaluate_all("(all) => all.every((each) => each.scrollWidth <= each.clientWidth)")

    files = pauta.feedback(folder, engine="typst").files
    assert "Nothing is drawn." in pages_of(files["b"])[0]
    assert "Nothing is drawn." not in "".join(pages_of(files["a"]))
    # Only a has the extra leaf.
    assert [_photographs_in(files[student]) for student in "ab"] == [2, 1]


def _photographs_in(path):
    with pikepdf.open(path) as pdf:
        streams = (each for each in pdf.objects if isinstance(each, pikepdf.Stream))
        return sum(stream.get("/Filter") == "/DCTDecode" for stream in streams)

import csv
import io
import re

import pytest

import pauta
from pauta.record.store import open_record
from pauta.scans.simulation.degrading import copier_pdf
from pauta.scans.simulation.filling import Writing
from tests.scans.papers import BEAM, Paper, code_of, printed, steps_of
from tests.web.browsing import app_for, instructor, visitor

WITH_TEXT = (
    BEAM.rstrip()
    + """
      sketch: {by_hand: true, points: 2}
      why:
        points: 2
        rubric:
          answer: The lever is long and the force is large.
          ideas:
            lever: {points: 1, phrases: [lever]}
            force: {points: 1, phrases: [force]}
"""
)


def test_from_an_uploaded_scan_to_a_gradebook(tmp_path, serving, browser):
    from playwright.sync_api import expect

    folder = printed(tmp_path, "ab", WITH_TEXT, more="scale: 0-100")
    first = Paper(folder, "a", {"M": "7.5", "cube": "422", "large": "yes", "why": "123"})
    second = Paper(folder, "b", {"M": "6", "cube": "216", "large": Writing("yes", "no")})
    second.erase(second.layout.code_area)
    pile = tmp_path / "pile.pdf"
    pile.write_bytes(copier_pdf([(second.image(turned=180), 150), (first.image(), 150)]))
    app = app_for(folder)
    address = serving(app)
    page = browser(f"{address}/instructor/enter?secret={app.state.site.secret}")
    page.get_by_label("Your name").fill("Ana")
    page.get_by_role("button", name="Continue").click()
    page.get_by_role("link", name="Scans", exact=True).click()
    page.get_by_label("PDF, TIFF").set_input_files(pile)
    page.get_by_role("button", name="Read the scans").click()

    page.get_by_role("link", name="Decide on 1 page").click()
    page.get_by_label("Whose is it?").select_option(code_of(folder, "b"))
    page.get_by_role("button", name="Assign").click()
    page.get_by_role("link", name="← Scans").click()
    page.get_by_role("link", name="Confirm 8 box").click()

    expect(page.locator("#boxes input").first).to_be_focused()
    page.keyboard.press("F2")
    page.wait_for_function("() => document.querySelector('dialog[open] img')?.naturalWidth > 1000")
    page.keyboard.press("Escape")
    # Each step's page, and the keys for it. The last Enter is on the link to the next.
    for step, keys in [
        ("M", "7.5\n6\n\n"),
        ("cube", "422\n216\n\n"),
        ("large", "1\n\n"),
        ("sketch", "2\n0.5\n\n"),
        ("why", "2\n\n"),
    ]:
        expect(page.locator(f"[data-step={step}] input:focus")).to_be_visible()
        page.keyboard.type(keys)
    expect(page.get_by_text("No scanned box waits")).to_be_visible()

    pauta.export(folder, "moodle-grades", tmp_path / "grades.csv")
    rows = list(csv.reader(io.StringIO((tmp_path / "grades.csv").read_text("utf-8-sig"))))
    # Out of 7: a has 1 + 1 + 1 + 2 + 1, and b has 0 + 1 (carried) + 1 + 0.5 + 0.
    grades = {row[0]: float(row[-1]) for row in rows[1:]}
    assert grades == pytest.approx({"a": 600 / 7, "b": 250 / 7}, abs=0.5)
    assert {each.by for each in pauta.history(folder).acts} == {"Ana"}


def test_an_unnamed_sheet_is_named_from_its_handwriting(tmp_path):
    folder = printed(tmp_path, "a", copies=1)
    with open_record(folder) as record:
        (spare,) = record.seating().spares
    paper = Paper(folder, spare, {"name": "123", "large": "yes"}).saved(tmp_path / "spare.png")
    assert pauta.scan(folder, paper).missing == ("a",)
    staff = instructor(app := app_for(folder))
    (picture,) = re.findall(r'src="(\S+\.png)"', staff.get("/instructor/scans/names").text)
    assert staff.get(picture).content.startswith(b"\x89PNG")
    assert visitor(app).get(picture).status_code == 403
    half_typed = staff.post("/instructor/scans/names", data={"sheet": spare, "student": "Stud"})
    assert "Nobody on the roster" in half_typed.text
    staff.post("/instructor/scans/names", data={"sheet": spare, "student": "a"})
    assert steps_of(folder, "a")["large"].verdict == "correct"
    assert pauta.scan(folder).missing == ()

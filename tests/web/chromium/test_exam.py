"""Whole jobs in a real browser. Pages are also checked with axe-core."""

import csv
import io
import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

import pauta
from pauta.banks.loader import open_exam
from pauta.scans.simulation.degrading import copier_pdf
from pauta.scans.simulation.pen import Writing
from pauta.web.app import practice_app
from tests.scans.papers import BEAM, WITH_SKETCH, Paper, code_of, printed
from tests.support import pages_of
from tests.web import lever
from tests.web.browsing import app_for, instructor, typed

PHONE = {"width": 360, "height": 700}
WITH_TEXT = f"""{WITH_SKETCH}\
      why:
        points: 2
        rubric:
          answer: The lever is long and the force is large.
          ideas:
            lever: {{points: 1, phrases: [lever]}}
            force: {{points: 1, phrases: [force]}}
"""


def check(page):
    page.wait_for_load_state()
    found = Axe().run(page).response["violations"]
    serious = [each for each in found if each["impact"] in ("serious", "critical")]
    assert not [(each["id"], each["nodes"][0]["html"]) for each in serious], page.url
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), page.url


def signed_in(browser, address, app):
    page = browser(f"{address}/instructor/enter?secret={app.state.site.secret}")
    page.get_by_label("Your name").fill("Ben")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    return page


def box(page, step):
    return page.locator(f".box[data-step={step}]")


def enter(page, *texts):
    for text in texts:
        page.keyboard.type(str(text))
        page.keyboard.press("Enter")


def test_an_exam_is_created_and_its_sheets_downloaded(serving, browser, tmp_path):
    app = app_for(tmp_path / "new")
    page = signed_in(browser, serving(app), app)
    page.get_by_role("link", name="I only need one exam").click()
    page.get_by_label("Title").fill("First quiz")
    page.locator("a[href$='preview/hertz-pressure']").click()
    expect(page.get_by_role("dialog")).to_contain_text("Accepted range")
    page.keyboard.press("Escape")
    for problem in ("hertz-pressure", "design-code-choice"):
        page.locator(f"[name=problems][value={problem}]").check()
    page.get_by_text("Date, paper and web address").click()
    page.get_by_label("PDFs").select_option("typst")
    roster = {"name": "class.csv", "mimeType": "text/csv", "buffer": b"id,name\n7,Ada Example\n"}
    page.get_by_label("Drop the roster").set_input_files(roster)
    check(page)
    page.get_by_role("button", name="Generate").click()
    with page.expect_download() as download:
        page.get_by_role("link", name="sheets.pdf").click()
    assert "First quiz" in pages_of(download.value.path())[0]
    (student,) = pauta.show(tmp_path / "new").students
    assert [each.problem for each in student.problems] == ["hertz-pressure", "design-code-choice"]
    check(page)


def test_a_student_hands_in_from_a_phone(serving, browser, app, ada, staff, folder):
    page, moment = browser(serving(app), PHONE), lever.moment(ada.sheet)
    check(page)
    enter(page, ada.sheet.access.lower())
    expect(page.locator("#sheet")).to_be_visible()
    page.wait_for_load_state()
    box(page, "M").locator("input").focus()
    enter(page, f"{moment / 1000:.4f} kN m", f"{3 * moment:.1f}", "F x")
    expect(box(page, "M")).to_contain_text(f"= {moment:g} N·m")
    page.get_by_label("It bends").check()
    box(page, "why").locator("textarea").fill("The arm.")
    check(page)
    page.get_by_role("button", name="Review and hand in").click()
    expect(page.get_by_role("row", name="The arm.")).to_be_visible()
    check(page)
    page.get_by_role("button", name="Hand in").click()
    expect(page.locator(".receipt")).to_have_text(re.compile(r"\w{4}-\w{4}-\w{4}"))
    steps = lever.steps_of(folder, "1")
    assert [steps[name].verdict for name in lever.OWN_BOXES] == ["correct"] * 4 + ["review"]
    for change in ("close", "release"):
        staff.post(f"/instructor/{change}")
    page.reload()
    page.get_by_role("link", name="Your marks").click()
    expect(page.get_by_text("Worked solutions")).to_be_visible()
    check(page)


def test_typing_outlives_a_lost_connection_a_second_tab_and_the_closing(
    serving, browser, app, ada, staff, folder
):
    page = browser(f"{serving(app)}/enter/{ada.sheet.access}")
    second = page.context.new_page()
    second.goto(page.url)

    def becomes(tab, step, text, state):
        if text:
            box(tab, step).locator("input").fill(text)
        expect(box(tab, step)).to_have_attribute("data-state", state)

    # The first save arrives, but its reply does not. More is typed, and the page is loaded again.
    page.route("**/answers", lambda route: (route.fetch(), route.abort()))
    becomes(page, "M", "11", "offline")
    expect(page.locator("#status")).to_contain_text("No connection", use_inner_text=True)
    becomes(page, "M", "112", "offline")
    page.unroute_all(behavior="ignoreErrors")
    page.reload()
    expect(box(page, "M")).to_contain_text("112 N·m")
    assert lever.answers_in(folder, ada.sheet) == {"M": "112"}

    becomes(second, "M", "22", "conflict")
    expect(box(second, "M").locator(".theirs")).to_have_text("112")
    assert lever.answers_in(folder, ada.sheet) == {"M": "112"}
    second.get_by_role("button", name="Keep what I typed").click()
    becomes(second, "M", "", "saved")

    staff.post("/instructor/close")
    becomes(second, "T", "33", "closed")
    second.reload()
    expect(box(second, "T").locator("input")).to_have_value("33")
    becomes(second, "T", "", "closed")
    check(second)
    assert lever.answers_in(folder, ada.sheet) == {"M": "22"}
    staff.post(f"/instructor/students/{ada.sheet.code}/time", data={"minutes": 5})
    second.reload()
    becomes(second, "T", "", "saved")
    expect(second.get_by_role("timer")).to_contain_text(re.compile("0:0[0-5]:"))
    assert lever.answers_in(folder, ada.sheet) == {"M": "22", "T": "33"}


def test_papers_are_transcribed_with_the_keyboard_alone(serving, browser, app, sheets, folder):
    page = signed_in(browser, serving(app), app)
    check(page)
    page.get_by_role("link", name="Transcribe").press("Enter")
    expect(page.locator("[name=code]")).to_be_focused()
    enter(page, sheets[0].code)
    expect(box(page, "M").locator("input")).to_be_focused()
    enter(page, 100, 300, "")
    expect(box(page, "T").locator(".verdict")).to_contain_text("carried")
    expect(box(page, "kind").locator(".verdict")).to_be_empty()
    check(page)
    enter(page, "", "mark: 1", 1, sheets[-1].code)
    expect(page.get_by_label("Their id")).to_be_focused()
    enter(page, "carla")
    expect(box(page, "M").locator("input")).to_be_focused()
    enter(page, lever.moment(sheets[-1]))
    expect(page.locator("#total")).to_have_text("1 of 8 points")
    assert [each.score for each in lever.steps_of(folder, "1").values()] == [0, 2, 0, 0, 1, 1]
    assert set(lever.answers_in(folder, sheets[0])) == {*lever.OWN_BOXES, "sketch"}
    assert lever.steps_of(folder, "3")["M"].verdict == "correct"


def test_a_review_is_settled_with_single_keys(serving, browser, app, staff, sheets, folder):
    for sheet, why in zip(sheets, ["The arm", "The arm", "Luck", "Levers"], strict=False):
        staff.post(f"/instructor/transcribe/{sheet.code}/answers", json=typed("1.why", why))
    address = serving(app)
    page = signed_in(browser, address, app)
    page.get_by_role("link", name="Review", exact=True).click()
    expect(page.locator(".item").first).to_be_focused()
    check(page)
    page.keyboard.type("sfu")
    expect(page.locator(".item").nth(1)).to_be_focused()
    page.keyboard.type("z")
    enter(page, "1,5")
    outcomes = ["1 of 2 points", "0 of 2 points", "1.5 of 2 points"]
    expect(page.locator(".outcome span")).to_have_text(outcomes)
    assert [lever.steps_of(folder, each)["why"].score for each in "1234"] == [1, 1, 0, 1.5]
    page.set_viewport_size(PHONE)
    for path in (f"students/{sheets[0].code}", "history", "key", "report"):
        page.goto(f"{address}/instructor/{path}")
        check(page)


def test_a_practice_round(serving, browser, lever_exam):
    page = browser(serving(practice_app(open_exam(lever_exam.parent / "exam.yaml"))), PHONE)
    page.get_by_role("link", name="A lever").click()
    statement = page.get_by_text("A force of").text_content()
    halved = float(re.search(r"of\s*([\d.]+)", statement)[1]) * 370 / 2
    page.wait_for_load_state()
    box(page, "M").locator("input").focus()
    enter(page, f"{halved:.2f}", f"{3 * halved:.2f}")
    expect(box(page, "M")).to_contain_text(f"{halved:g} N·m")
    page.get_by_role("button", name="Mark my answers").click()
    expect(box(page, "M")).to_contain_text("The arm is not halved.")
    expect(box(page, "T")).to_contain_text("carried")
    expect(page.locator("#solution")).to_contain_text("The arm multiplies the force.")
    check(page)
    marked = page.url
    page.get_by_role("link", name="Try it with new data").click()
    expect(box(page, "M").locator("input")).to_have_value("")
    assert page.url != marked


def test_from_an_uploaded_scan_to_a_gradebook(tmp_path, serving, browser):
    folder = printed(tmp_path, "ab", WITH_TEXT, more="scale: 0-100")
    first = Paper(folder, "a", {"M": "7.5", "cube": "422", "large": "yes", "why": "123"})
    second = Paper(folder, "b", {"M": "6", "cube": "216", "large": Writing("yes", "no")})
    second.erase(second.layout.code_area)
    pile = tmp_path / "pile.pdf"
    pile.write_bytes(copier_pdf([(second.image(turned=180), 150), (first.image(), 150)]))
    app = app_for(folder)
    page = signed_in(browser, serving(app), app)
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
    page.wait_for_function("() => document.querySelector('dialog[open] img')?.naturalWidth > 500")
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
    assert {each.by for each in pauta.history(folder).acts} == {"Ben"}


WITH_TICKS = f"""{BEAM.rstrip()}
      facts:
        tick:
          turns: {{label: It turns, when: M > 0}}
          still: {{label: It is still, correct: false}}
          loaded: {{label: It is loaded, correct: true}}
        points: 2
"""


def test_several_ticks_are_handed_in_scanned_and_confirmed(tmp_path, serving, browser):
    folder = printed(tmp_path, "abc", WITH_TICKS)
    plain, scribbled = (
        Paper(folder, "a", {"facts": "turns"}),
        Paper(folder, "b", {"facts": Writing("turns", "still")}),
    )
    for paper in (plain, scribbled):
        paper.pen.cross(paper.area("facts", "loaded"))
    pauta.scan(folder, plain.saved(tmp_path / "a.png"), scribbled.saved(tmp_path / "b.png"))
    app = app_for(folder)
    address = serving(app)
    staff = signed_in(browser, address, app)
    staff.goto(f"{address}/instructor/scans")
    staff.get_by_role("link", name="Confirm 1 box").click()
    for label in ("It turns", "It is loaded"):
        staff.get_by_label(label).check()
    staff.get_by_role("button", name="Save").click()
    expect(staff.locator(".badge")).not_to_have_text("Waiting")

    instructor(app).post("/instructor/open", follow_redirects=False)
    page = browser(f"{address}/enter/{lever.sheets_in(folder)[2].access}", PHONE)
    for label in ("It turns", "It is loaded"):
        box(page, "facts").get_by_label(label).check()
    expect(box(page, "facts")).to_have_attribute("data-state", "saved")
    page.reload()
    expect(box(page, "facts").locator(":checked")).to_have_count(2)
    check(page)
    marks = [student.problems[0].steps["facts"] for student in pauta.grade(folder).students]
    assert [(mark.verdict, mark.score) for mark in marks] == [("correct", 2)] * 3

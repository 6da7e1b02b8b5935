"""The manual's pictures of the browser. `python -m docs.refresh pictures` takes them.

Each scene starts from an empty folder. The tutorial's does what that page tells its reader to do,
so it fails if a button that the page names is gone.
"""

import contextlib
import io
import tempfile
from collections.abc import Iterator
from pathlib import Path

from PIL import Image
from playwright.sync_api import Page

import pauta
from benchmarks.speed.previewing import signed_in
from docs.sample_courses import make_course, make_read_exam, make_scanned_exam

PICTURES = Path(__file__).parent / "pictures"
LAPTOP, PHONE = {"width": 1100, "height": 720}, {"width": 390, "height": 640}
ROSTER = "1001,Ada Example\n1002,Bruno Sample\n1003,Carla Specimen"
STATEMENT = "A round bar of 20 mm diameter is pulled by 25 kN. Its yield strength is 250 MPa."
GIVENS = (("d", "20", "mm"), ("F", "25", "kN"), ("Sy", "250", "MPa"))
STEPS = (("A", "pi * d^2 / 4", "mm^2"), ("sigma", "F / A", "MPa"), ("n", "Sy / sigma", ""))
PARTICIPANTS = """First name,Last name,Email address,Groups
Ada,Example,ada@example.edu,Morning
Bruno,Sample,bruno@example.edu,Evening
Zoe,Teacher,zoe@example.edu,
"""


@contextlib.contextmanager
def opened(home: Path) -> Iterator[tuple[Page, str]]:
    """The instructor's first page, and the server's address."""
    with signed_in(home) as (page, address):
        page.set_viewport_size(LAPTOP)
        page.set_default_timeout(60_000)
        page.on("dialog", lambda dialog: dialog.accept())
        page.goto(f"{address}/instructor/name")
        page.get_by_label("Your name").fill("Dr Model")
        press(page, "Continue")
        yield page, address


def save(page: Page, name: str, height: int = 0, only: str = "") -> None:
    """The window; or the top of the page down to `height`; or `only` one element."""
    page.wait_for_load_state("networkidle")
    if only:
        png = page.locator(only).screenshot()
    elif height:
        png = page.screenshot(full_page=True, clip={"x": 0, "y": 0, **LAPTOP, "height": height})
    else:
        png = page.screenshot()
    picture = Image.open(io.BytesIO(png)).convert("RGB")
    picture.quantize(96, Image.Quantize.FASTOCTREE).save(PICTURES / f"{name}.png", optimize=True)


def press(page: Page, name: str) -> None:
    page.get_by_role("button", name=name).first.click()


def follow(page: Page, name: str) -> None:
    page.get_by_role("link", name=name, exact=True).first.click()


def fill_last(page: Page, **texts: str) -> None:
    for label, text in texts.items():
        field = page.get_by_role("textbox", name=label, exact=True).last
        field.fill(text)
        field.blur()


def start_course(page: Page) -> None:
    page.get_by_label("The course's name").fill("Statics")
    page.get_by_label("Grades").select_option("0-10")
    page.get_by_label("Or paste its cells").fill(ROSTER)
    # In place of the temporary folder, whose name changes at every run.
    page.locator("main code").evaluate("code => code.textContent = 'Documents/Pauta course'")
    save(page, "start", 585)
    press(page, "Start the course")


def write_problem(page: Page) -> None:
    follow(page, "Problems")
    page.get_by_label("Title of a new problem").fill("Bar in tension")
    press(page, "New problem")
    fill_last(page, Statement=STATEMENT)
    for name, value, unit in GIVENS:
        press(page, "Add a given")
        fill_last(page, Name=name, Value=value, Unit=unit)
    press(page, "Add a part")
    fill_last(page, Question="Find the area, the stress and the safety factor.")
    for at, (name, formula, unit) in enumerate(STEPS):
        if at:
            press(page, "Add a step")
        fill_last(page, Name=name, Formula=formula, Unit=unit)
    page.get_by_role("tab", name="Key").click()
    page.locator("#key").get_by_text("3.142").first.wait_for()
    page.locator(".of-parts").evaluate("part => scrollBy(0, part.getBoundingClientRect().top - 60)")
    save(page, "editor")
    press(page, "Give each student different numbers")
    page.get_by_text("Each student now gets their own").wait_for()
    press(page, "Save")
    page.locator("#state").get_by_text("Saved", exact=True).wait_for()


def print_exam(page: Page, folder: Path) -> None:
    follow(page, "Exams")
    page.get_by_label("Title").fill("First test")
    press(page, "Create the exam")
    press(page, "Add Bar in tension")
    save(page, "design", 640)
    # So that the students' data are those that the tutorial quotes.
    with (folder / "exam.yaml").open("a", encoding="utf-8") as file:
        file.write("seed: tutorial\n")
    page.reload()
    press(page, "Save and preview")
    follow(page, "Go on to print")
    page.get_by_label("PDFs").select_option("typst")
    press(page, "Make the sheets")
    page.get_by_role("heading", name="Before the exam").wait_for()
    follow(page, "Print")
    save(page, "print", 700)


def transcribe(page: Page, student: str, answers: list[float]) -> None:
    follow(page, "Transcribe")
    page.get_by_label("The sheet's code, or the student's id").fill(student)
    press(page, "Open the sheet")
    for at, answer in enumerate(answers):
        row = page.locator(".box").nth(at)
        row.get_by_role("textbox").fill(f"{answer:.4g}")
        page.keyboard.press("Enter")
        row.locator(".verdict").get_by_text("/1").wait_for()


def mark_exam(page: Page, folder: Path) -> None:
    """Ada takes the diameter for the radius, Bruno makes no slip, and Carla is absent."""
    ada, bruno, _ = (
        [step.value for step in student.problems[0].steps.values()]
        for student in pauta.show(folder).students
    )
    transcribe(page, "1001", [4 * ada[0], ada[1] / 4, 4 * ada[2]])
    save(page, "transcribe", 630)
    transcribe(page, "1002", bruno)
    follow(page, "Overview")
    follow(page, "Carla Specimen")
    press(page, "Note as absent")
    follow(page, "Overview")
    save(page, "class", only=".card:has(#class)")
    press(page, "Release the feedback")
    follow(page, "Files")
    save(page, "files", 535)
    with page.expect_download():
        press(page, "Export")


def tutorial(home: Path) -> None:
    with opened(home) as (page, _):
        start_course(page)
        write_problem(page)
        print_exam(page, home / "first-test")
        mark_exam(page, home / "first-test")
        follow(page, "The key")
        page.get_by_label("What happened?").select_option("full")
        page.locator("select[name=step]").select_option(index=1)
        page.get_by_label("Reason").fill("The diameter was hard to read on the copies")
        press(page, "Preview")
        page.locator("#preview").wait_for()
        save(page, "rekey", only="main")


def course(home: Path) -> None:
    pages = make_course(home)
    with opened(home) as (page, address):
        page.goto(address + pages["course"])
        save(page, "course", 660)
        page.set_viewport_size(PHONE)
        page.goto(address + pages["sheet"])
        page.goto(address + pages["student-home"])
        save(page, "student-home")


def doubtful_roster(home: Path) -> None:
    with opened(home) as (page, _):
        page.get_by_label("The course's name").fill("Machine design")
        (home / "participants.csv").write_text(PARTICIPANTS, encoding="utf-8")
        page.set_input_files("[name=roster]", home / "participants.csv")
        press(page, "Start the course")
        page.get_by_label("Leave out Zoe Teacher").check()
        save(page, "roster-question", 650)


def working(home: Path) -> None:
    make_scanned_exam(home)
    with opened(home) as (page, _):
        page.set_viewport_size({"width": 1280, "height": 860})
        follow(page, "The working")
        page.get_by_role("link", name="diagrams").click()
        page.locator("#mark").wait_for()
        page.locator("#marking:not([aria-busy])").wait_for()
        save(page, "working")


def glance(home: Path) -> None:
    make_read_exam(home)
    with opened(home) as (page, address):
        page.goto(f"{address}/instructor/scans/glance")
        save(page, "glance", only="main")


def write_browser_pictures() -> None:
    for scene in (tutorial, course, doubtful_roster, working, glance):
        with tempfile.TemporaryDirectory() as home:
            scene(Path(home))

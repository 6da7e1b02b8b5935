"""Invented courses and exams, for the manual's pictures and the survey of pages."""

import random
from pathlib import Path

from PIL import Image

import pauta
from benchmarks.scanning import model_for_tests
from pauta.exchange.packing import csv_bytes
from pauta.grader.simulation import HABITS, simulated_answers
from pauta.record.layout import Area
from pauta.record.store import open_record
from pauta.scans.simulation.pen import Pen, printed_page
from pauta.scans.sources import open_source
from pauta.stages.course.exams import print_exam
from pauta.stages.course.file import open_course
from pauta.stages.online import invigilating
from pauta.stages.online.appealing import appeal

NAMES = ("Ada", "Bruno", "Carla", "Darío", "Elena", "Félix", "Gabriela", "Hugo")
COURSE = """format: 1
title: Machine design
scale: 1-7
roster: roster.csv
practice: true
practice_problems: [weld-group, spur-gear]
exams:
  - {folder: first-test, weight: 30}
  - {folder: homework, weight: 20}
  - {folder: second-test, weight: 50}
"""
EXAMS = {
    "first-test": ("First test", "crank-static, column-buckling"),
    "homework": ("Homework on fatigue", "miner-damage, plane-stress"),
    "second-test": ("Second test", "power-screw, spur-gear, flat-belt"),
}
SCALE = 8
# A beam with its loads, and its shear and moment, in millimetres on the page.
STROKES = [
    [(50, 172), (160, 173)],
    *([(x, 160), (x, 171), (x - 2, 167), (x, 171), (x + 2, 167)] for x in (86, 136)),
    [(50, 184), (50, 174), (48, 178), (50, 174), (52, 178)],
    [(160, 205), (50, 204), (50, 193), (86, 193), (86, 206), (136, 207), (136, 217), (160, 217)],
    [(50, 246), (86, 225), (136, 230), (160, 247), (50, 246)],
]


def make_course(home: Path) -> dict[str, str]:
    """One exam is returned, one is open and one is a draft. Gives the addresses of its pages."""
    rows = [(f"10{at}", f"{name} Example", "AB"[at % 2]) for at, name in enumerate(NAMES)]
    (home / "roster.csv").write_bytes(csv_bytes([("id", "name", "section"), *rows]))
    (home / "course.yaml").write_text(COURSE, encoding="utf-8")
    for name, (title, problems) in EXAMS.items():
        (home / name).mkdir()
        text = f"format: 1\ntitle: {title}\nscale: 1-7\nseed: 1\nproblems: [{problems}]\n"
        (home / name / "exam.yaml").write_text(text, encoding="utf-8")
    for name, engine in (("first-test", "typst"), ("homework", "none")):
        print_exam(open_course(home), name, engine, pauta.Reporter())
    with open_record(home / "first-test") as record:
        exam, sheets = record.exam(), record.current_sheets()
    answers = [
        (sheet.student.id, str(position), step, text)
        for at, sheet in enumerate(sheets)
        for (position, step), text in simulated_answers(
            exam, sheet, HABITS[(at + 2) % len(HABITS)]
        ).items()
    ]
    (home / "answers.csv").write_bytes(csv_bytes([("id", "problem", "step", "answer"), *answers]))
    pauta.grade(home / "first-test", home / "answers.csv")
    invigilating.release_feedback(home / "first-test", "Ana")
    invigilating.open_exam(home / "homework", "Ana")
    with open_record(home / "first-test", write=True) as record:
        appeal(record, (sheets[0].code, 1, "tau"), "I rounded the diameter first.", "100")
    with open_record(home / "homework") as record:
        homework = f"/exams/homework/sheet/{record.current_sheets()[0].code}"
    first, own = "/exams/first-test/instructor", sheets[0]
    pages = "print transcribe scans review marking key report files appeals history review/flags"
    return {
        "course": "/instructor/course",
        **{name: f"/instructor/course/{name}" for name in ("students", "grades", "practice")},
        "settings": "/instructor/course/settings",
        "one-student": "/instructor/course/students/one?id=100",
        "problems": "/instructor/problems",
        "manual": "/instructor/manual",
        "design": "/exams/second-test/instructor/design",
        "preview": "/exams/second-test/instructor/design/preview",
        "draft-print": "/exams/second-test/instructor/print",
        "overview": first,
        "open-overview": "/exams/homework/instructor",
        **{name.replace("/", "-"): f"{first}/{name}" for name in pages.split()},
        "student-record": f"{first}/students/{own.code}",
        "typing": f"{first}/transcribe/{own.code}",
        "enter": "/enter/WRONG",
        "sheet": f"/enter/{own.access}",
        "hand-in": f"{homework}/hand-in",
        "student-home": "/",
        "after": f"/exams/first-test/sheet/{own.code}",
        "feedback": f"/exams/first-test/sheet/{own.code}/feedback",
        "practice-list": "/practice",
        "practice-round": "/practice/1/1",
    }


def make_read_exam(home: Path) -> None:
    """Six students' answers are scanned and read. All are wrong, so all wait for a glance."""
    roster = [(f"00{at}", f"{name} Example") for at, name in enumerate(NAMES[:6], start=1)]
    (home / "roster.csv").write_bytes(csv_bytes([("id", "name"), *roster]))
    text = "format: 1\ntitle: Quiz\nseed: 1\nproblems: [cantilever-bar]\n"
    (home / "exam.yaml").write_text(text, encoding="utf-8")
    folder = pauta.generate(home / "exam.yaml", home / "roster.csv", home, engine="typst").folder
    with open_record(folder) as record:
        printings = [record.printing(sheet.code) for sheet in record.current_sheets()]
    chance = random.Random(1)
    for (student, _), printing in zip(roster, printings, strict=True):
        page = printed_page(folder / "sheets" / f"{student}.pdf", printing, 1, SCALE).copy()
        for box in [box for box in printing.layout[0].boxes if not box.option][:2]:
            Pen(page, SCALE, chance).write(f"{chance.uniform(2, 90):.3g}", box.area)
        Image.fromarray(page).save(home / f"{student}.png")
    pauta.scan(folder, *home.glob("*.png"), model=model_for_tests())


def make_scanned_exam(home: Path) -> None:
    """One student's diagrams are scanned, and have two marking notes."""
    (home / "roster.csv").write_text("id,name\n001,Ada Example\n", encoding="utf-8")
    text = "format: 1\ntitle: Midterm\nseed: 1\n"
    text += "problems: [{problem: notched-shaft, points: 15}]\n"
    (home / "exam.yaml").write_text(text, encoding="utf-8")
    folder = pauta.generate(home / "exam.yaml", home / "roster.csv", home, engine="typst").folder
    with open_source(folder / "sheets" / "001.pdf", "001.pdf") as source:
        page = source.page(1, 297 * SCALE).copy()
    pen = Pen(page, SCALE, random.Random(1))
    for stroke in STROKES:
        pen.line([(x, 0.8 * y + 36) for x, y in stroke])
    pen.write("421", Area(78, 206, 20, 11))
    Image.fromarray(page).save(home / "page.png")
    (home / "answers.csv").write_text("id,M_aA\n001,421\n", encoding="utf-8")
    pauta.grade(folder, home / "answers.csv")
    pauta.scan(folder, home / "page.png")
    pauta.annotate(folder, "001", "diagrams", "free-body", "values")

"""Every export asks for the precision that Pauta marks by."""

import csv

import openpyxl
import pytest

import pauta
from pauta.exchange.workbooks.answers import keep_answers_workbook
from pauta.record.store import open_record
from tests.exchange.classes import generated
from tests.exchange.quizzes.readers import Page, canvas_quiz, moodle_questions
from tests.support import problem_text

NAME = "<r><t>Ana</t></r>"
# Each step, with answers that are right and answers that are wrong.
CASES = [
    ("formula: 1525.274, tolerance: 0.005", ["1525.27", "1525.278"], ["1500", "1525", "1525.28"]),
    ("formula: 1.000246, tolerance: 0.00002", ["1.00025", "1.00023"], ["1.0002", "1.0003", "1"]),
    ("formula: 145.3, sign: any", ["145", "-145", "-150", "150"], ["-140", "160"]),
    ("formula: 134, figures: 4", ["134.0", "135"], ["130"]),
    ("formula: 200, also: 124", ["201", "124", "120"], ["160", "130"]),
    ("formula: 0.123456, tolerance: 0%", ["0.123456"], ["0.1235", "0.12346"]),
]


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    files = {
        f"p{at}.yaml": problem_text(steps=f"x: {{{step}, points: 1}}")
        for at, (step, _, _) in enumerate(CASES)
    }
    names = (f"./{name}" for name in files)
    home = tmp_path_factory.mktemp("precision")
    return generated(home, *names, files=files, roster=f"id,name\na,{NAME}\n")


def test_moodle_and_canvas_accept_what_pauta_does(out):
    questions = moodle_questions(pauta.export(out, "moodle-xml", out / "q.xml").path)
    groups = canvas_quiz(pauta.export(out, "canvas-qti", out / "q.zip").path)[1]
    for at, (_, right, wrong) in enumerate(CASES):
        (item,) = groups[at][1]
        scale = 1000 if "in units of" in Page(item.text).text else 1
        for text in right + wrong:
            own = (
                pauta.mark(out.parent / f"p{at}.yaml", {"x": text}).steps["x"].verdict == "correct"
            )
            theirs = questions[at].gaps[0].share(text) == 1, item.accepts(float(text) * scale)
            assert (text, own, *theirs) == (text, *[text in right] * 3)
    assert (
        "± 0.005" in Page(groups[0][1][0].text).text and "± 0.005" in Page(questions[0].text).text
    )


def test_the_table_has_the_ranges_of_other_methods(out):
    path = pauta.export(out, "table", out / "t.csv").path
    (row,) = csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines())
    others = {title: text for title, text in row.items() if "also" in title}
    assert others == {
        "3.x also accepted": "from -146.753 to -143.847",
        "5.x also accepted": "from 122.76 to 125.24",
    }


def test_workbooks_keep_text_as_text_and_say_how_precise_to_be(out):
    with open_record(out) as record:
        keep_answers_workbook(out, record.exam(), record.printed_sheets())
    paths = out / "answers.xlsx", pauta.export(out, "table", out / "t.xlsx").path
    typing, table = (openpyxl.load_workbook(path).active for path in paths)
    assert typing["B2"].value == table["B2"].value == NAME
    assert "±\xa00.005" in typing.data_validations.dataValidation[0].prompt

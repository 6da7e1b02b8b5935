"""Tables, class lists and a platform's downloads: no student is lost, however they are saved."""

import csv
import io
import random
import tempfile
from pathlib import Path

from ruamel.yaml import YAML

from benchmarks.fuzzing.target import (
    CELL,
    LINE,
    NUMBER,
    ODD_NUMBERS,
    ROOT,
    WORD,
    Target,
    no_refusal,
)
from pauta.exchange.gradebooks.assignment import filled_worksheet
from pauta.exchange.gradebooks.blackboard import blackboard_grades
from pauta.exchange.gradebooks.brightspace import brightspace_grades
from pauta.exchange.gradebooks.canvas import canvas_grades
from pauta.exchange.gradebooks.grades import ClassGrades, Grade
from pauta.exchange.gradebooks.moodle import moodle_grades
from pauta.exchange.gradebooks.worksheet import read_worksheet
from pauta.exchange.rosters.finding import StudentFinder
from pauta.exchange.rosters.reading import RosterChoice, RosterFile
from pauta.exchange.rosters.sections import sections_in
from pauta.files.tables import read_grids
from pauta.generator.variants import Student

PATH = Path(tempfile.mkdtemp(), "list.csv")
_EXPORTS = (blackboard_grades, brightspace_grades, canvas_grades, moodle_grades)


def _opened(content, choice):
    PATH.write_bytes(content)
    return RosterFile(PATH, choice)


def _people(file):
    return [(student.id, student.name) for student in file.roster().students]


def saved_again(rows, dice):
    """As a spreadsheet in another country would."""
    text, width = io.StringIO(), max(len(row.texts) for row in rows)
    quoting = dice.choice([csv.QUOTE_ALL, csv.QUOTE_MINIMAL])
    writer = csv.writer(text, delimiter=dice.choice(",;\t"), quoting=quoting)
    writer.writerows([row.text(at) for at in range(width)] for row in rows)
    return text.getvalue().encode(dice.choice(["utf-8", "utf-8-sig", "utf-16"]))


def table(content):
    (grid,) = read_grids(content, "")
    cells = [row.texts for row in grid.rows]
    # With one row or column, or a separator in most cells, nothing says which is the separator.
    if len(cells) < 3 or len({len(row) for row in cells}) > 1 or len(cells[0]) < 2:
        return False
    if not all(text.replace(" ", "").isalnum() for text in cells[0]):
        return False
    saved = saved_again(grid.rows, random.Random(content))
    assert [row.texts for row in read_grids(saved, "")[0].rows] == cells, saved
    return True


def roster(content):
    file = _opened(content, RosterChoice())
    read = file.roster()
    sections_in(read.students)
    finder = StudentFinder(read.students)
    assert all(finder.by_id(student.id) is student for student in read.students)
    skipped = sum("is skipped" in note for note in read.notes)
    assert len(read.students) + skipped == len(file.table.rows)
    # The browser shows these columns, and stores them once they are confirmed.
    title, people = file.table.title, _people(file)
    confirmed = RosterChoice(title(file.id_column), [title(at) for at in file.names])
    if not skipped:
        with no_refusal():
            assert _people(_opened(content, confirmed)) == people, confirmed
    return True


def _grades(students):
    grades = tuple(Grade(student, 0.5, 2) for student in students)
    return ClassGrades("Lab", "en", grades, tuple(students), 10, ())


def gradebook(content):
    """A platform's download is also what its upload is made from."""
    students = _opened(content, RosterChoice()).roster().students
    export = random.Random(content).choice(_EXPORTS)
    packed = export(_grades(students), None, None)
    assert packed.count == len(students) or any("Left out" in note for note in packed.notes)
    return True


def worksheet(content):
    """Only grades change, so Moodle finds every row as it wrote it."""
    PATH.write_bytes(content)
    before = read_worksheet(PATH)
    packed = filled_worksheet(before, _grades([Student("a@example.edu", "Ana Uno")]))
    PATH.write_bytes(packed.content)
    with no_refusal():
        after = read_worksheet(PATH)
    assert [*map(after.participant, after.rows)] == [*map(before.participant, before.rows)]
    return True


_WORKSHEET = (
    "Identifier,Full name,Email address,Grade,Maximum grade,Last modified (grade)\n"
    "Participant 11,Ana Uno,a@example.edu,,100.00,-\n"
    "Participant 12,Beto Dos,b@example.edu,7,100.00,-\n"
)
_LISTS = YAML(typ="base").load(ROOT / "tests" / "exchange" / "class_lists.yaml")
_WORDS = [*ODD_NUMBERS, "sep=;\n", "\r\n", '""', '"', "\ufeff", "<table>", '="007"', "1.2E+11"]
_WORDS += ["#N/A", "Total", "id", "name", "A", "B", "-", "\u200b", "\xa0", "K", "Ñ", "1001.0"]
TARGET = Target(
    [table, roster, gradebook, worksheet],
    [*(case["text"] for case in _LISTS.values()), *[_WORKSHEET] * 5],
    _WORDS,
    [CELL, CELL, LINE, NUMBER, WORD, r"()[,;\t]"],
    longest=1500,
    takes_bytes=True,
)

"""Tables and class lists: however a list is saved it has the same students, and none is lost."""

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
from pauta.exchange.rosters.finding import StudentFinder
from pauta.exchange.rosters.reading import RosterChoice, RosterFile
from pauta.exchange.rosters.sections import sections_in
from pauta.files.tables import read_grids

PATH = Path(tempfile.mkdtemp(), "list.csv")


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


_LISTS = YAML(typ="base").load(ROOT / "tests" / "exchange" / "class_lists.yaml")
_WORDS = [*ODD_NUMBERS, "sep=;\n", "\r\n", '""', '"', "\ufeff", "<table>", '="007"', "1.2E+11"]
_WORDS += ["#N/A", "Total", "id", "name", "A", "B", "-", "\u200b", "\xa0", "K", "Ñ", "1001.0"]
TARGET = Target(
    [table, roster],
    [case["text"] for case in _LISTS.values()],
    _WORDS,
    [CELL, CELL, LINE, NUMBER, WORD, r"()[,;\t]"],
    longest=1500,
    takes_bytes=True,
)

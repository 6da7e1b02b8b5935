import openpyxl
import pytest
from python_calamine import CalamineWorkbook

from benchmarks.classes import an_exam, sheets_for
from pauta.exchange.workbooks.marks import write_marks
from pauta.exchange.workbooks.writing import PLAIN, LongTable, write_tables
from pauta.grader.marks import Answer
from pauta.grader.totals import mark_exam
from tests.support import PIN


def test_steps_reasons_and_flags_are_on_their_students_rows(tmp_path):
    exam = an_exam([str(PIN)])
    sheets = sheets_for(exam, 2, "test")
    answers = {sheets[1].code: {(1, "M"): Answer("-1"), (1, "sigma"): Answer("=?")}}
    path = write_marks(tmp_path, exam, mark_exam(exam, sheets, answers), [[], ["=Look here."]])
    with CalamineWorkbook.from_path(path) as book:
        steps, reasons, flags = (
            book.get_sheet_by_name(name).to_python() for name in ("Steps", "Reasons", "Flags")
        )
    assert [row[2:5] for row in steps[1:3]] == [["", "", ""], [0, "?", 0]]
    assert [row[3:5] for row in reasons[1:]] == [["-1", "wrong"], ["=?", "review"]]
    assert flags[1:] == [["s1", "Student 1", "=Look here."]]


def test_rows_keep_their_places_numbers_and_looks(tmp_path):
    looks = {"bold": {"bold": True}, "red": {"bg_color": "#FF0000"}}
    rows = [[(1 / 3, "red"), (None, PLAIN), (1e-7, "bold")], [], [("x", PLAIN)] * 27 + [(0, "red")]]
    tables = [LongTable("a", [("t", 9)], []), LongTable("b", [("t", 9)] * 3, rows, has_filter=True)]
    write_tables(tmp_path / "t.xlsx", tables, looks)
    empty, sheet = openpyxl.load_workbook(tmp_path / "t.xlsx").worksheets
    assert list(empty.values) == [("t",)]
    assert [each.value for each in sheet[2][:3]] == [pytest.approx(1 / 3), None, 1e-7]
    assert sheet["C2"].font.bold and not sheet["A4"].font.bold
    assert (sheet["AB4"].value, sheet["AB4"].fill.fgColor.rgb) == (0, "FFFF0000")
    assert sheet.auto_filter.ref == "A1:C4"


def test_any_text_comes_back_as_it_was(tmp_path):
    texts = ["<r><t>&</r>", " a\nb ", "bell\a", "_x0041_", "007", "σ ≤ 𝜎", "]]>", "x" * 40_000]
    rows = [[(text, PLAIN)] for text in texts]
    write_tables(tmp_path / "t.xlsx", [LongTable("a", [("t", 9)], rows)], {"bold": {"bold": True}})
    with CalamineWorkbook.from_path(tmp_path / "t.xlsx") as book:
        assert book.get_sheet_by_index(0).to_python()[1:] == [[text[:32_767]] for text in texts]

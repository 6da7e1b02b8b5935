import io
import zipfile

import xlsxwriter
from python_calamine import CalamineWorkbook

from benchmarks.classes import an_exam, sheets_for
from pauta.exchange.marks_workbook import write_marks
from pauta.exchange.points_sheet import PointsSheet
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


def test_the_quicker_sheet_is_the_same_as_the_librarys():
    def saved(kind):
        content = io.BytesIO()
        with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
            sheet, bold = book.add_worksheet("a", kind), book.add_format({"bold": True})
            for row, look in enumerate((bold, None, book.add_format({"italic": True}), bold)):
                sheet.write_row(row, 24, [1 / 3, 0, 0, "text", 0, 1e-7, None, 2.0], look)
                cells = [(col, 0.25, look) for col in (25, 26, 28)]
                if kind:
                    sheet.write_points(row, cells)
                for cell in () if kind else cells:
                    sheet.write_number(row, *cell)
        return zipfile.ZipFile(content).read("xl/worksheets/sheet1.xml")

    assert saved(PointsSheet) == saved(None)

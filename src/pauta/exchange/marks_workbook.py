"""`marks.xlsx`: each student's total, a coloured grid of steps, and the reason for every mark."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from pauta.exchange.columns import exam_columns
from pauta.exchange.points_sheet import PointsSheet
from pauta.exchange.workbook import HEADER, new_workbook
from pauta.files.bulk import in_bulk
from pauta.files.grid import Grid
from pauta.grader.marks import StepMark, StudentMark, Verdict
from pauta.grader.messages import VERDICTS
from pauta.language import Language, Phrase
from pauta.templates.exam import Exam

FILE_NAME = "marks.xlsx"
# Each verdict has a sign as well as a colour, for a black-and-white printer.
_LOOKS: dict[Verdict, tuple[str, str]] = {
    "correct": ("✓", "#C6EFCE"),
    "carried": ("→", "#CFE2F9"),
    "wrong": ("✗", "#F8C9C4"),
    "blank": ("–", "#EDEDED"),
    "review": ("?", "#FFE699"),
}
_SHEETS = Phrase("Totals,Steps,Reasons", "Totales,Pasos,Motivos")
_FLAGS = Phrase("Flags", "Avisos")
_TO_LOOK_AT = Phrase("to look at (no mark is changed)", "para revisar (no cambia ninguna nota)")
_WHO = Phrase("id,name", "id,nombre")
_TOTALS = Phrase("points,out of,grade,status", "puntos,de,nota,estado")
_REASONS = Phrase("box,answer,verdict,points,reason", "casilla,respuesta,veredicto,puntos,motivo")
_PROBLEM = Phrase("problem {number}", "problema {number}")
_ABSENT = Phrase("absent", "ausente")
_PENDING = Phrase("{count} to review", "{count} por revisar")
_POSSIBLE = Phrase("points possible", "puntos posibles")
_MOST_ROWS = 1_000_000


def write_marks(
    folder: Path, exam: Exam, marks: Sequence[StudentMark], flags: Sequence[Sequence[str]] = ()
) -> Path:
    """`flags` has the messages of each student's flags, in the order of `marks`."""
    path = folder / FILE_NAME
    with in_bulk(), new_workbook(path) as workbook:
        writer = _Writer(workbook, exam, marks)
        names = _SHEETS(exam.language).split(",")
        totals, steps, reasons = (workbook.add_worksheet(name, PointsSheet) for name in names)
        writer.totals(totals)
        writer.steps(steps)
        writer.reasons(reasons)
        if any(flags):
            writer.flags(workbook.add_worksheet(_FLAGS(exam.language)), flags)
    return path


def is_marks_table(grid: Grid) -> bool:
    """Its grid of points is headed like a table of answers, and must never be taken for one."""
    return any(
        row[1].text in (_POSSIBLE.en, _POSSIBLE.es) and not row[0].text for row in grid.rows[-3:]
    )


def _status(mark: StudentMark, language: Language) -> str:
    if mark.absent:
        return _ABSENT(language)
    return _PENDING(language, count=mark.pending) if mark.pending else ""


class _Writer:
    def __init__(self, workbook: Any, exam: Exam, marks: Sequence[StudentMark]) -> None:
        self.exam = exam
        self.marks = marks
        self.columns = exam_columns(exam)
        # By position and problem, the place among the columns of each of its steps.
        self.places: dict[tuple[int, str], dict[str, int]] = defaultdict(dict)
        for at, column in enumerate(self.columns):
            self.places[column.position, column.problem.id][column.step.name] = at
        self.wrapped = workbook.add_format({"text_wrap": True, "valign": "top"})
        self.heading = workbook.add_format(HEADER)
        self.points = workbook.add_format({"num_format": "0.00"})
        self.looks = {
            verdict: workbook.add_format(
                {
                    "bg_color": colour,
                    "num_format": f'"{sign} "0.00',
                    "align": "center",
                    "border": 1,
                    "border_color": "#FFFFFF",
                }
            )
            for verdict, (sign, colour) in _LOOKS.items()
        }

    def totals(self, table: Any) -> None:
        language, count = self.exam.language, len(self.exam.positions)
        problems = [_PROBLEM(language, number=number + 1) for number in range(count)]
        self._start(table, [*problems, *_TOTALS(language).split(",")], width=13)
        for line, mark in enumerate(self.marks, start=1):
            self._who(table, line, mark)
            if not mark.absent:
                scores = [*(problem.score for problem in mark.problems), mark.score, mark.max]
                table.write_row(line, 2, scores, self.points)
                table.write(line, 4 + count, mark.grade)
            if note := _status(mark, language):
                table.write_string(
                    line, 5 + count, note, self.looks["blank" if mark.absent else "review"]
                )

    def steps(self, table: Any) -> None:
        language = self.exam.language
        self._start(
            table, [column.header.replace(" [", "\n[") for column in self.columns], width=13
        )
        for line, mark in enumerate(self.marks, start=1):
            self._who(table, line, mark)
            points = []
            for at, step in self._boxes(mark):
                if step.score is None:
                    table.write_string(line, 2 + at, "?", self.looks[step.verdict])
                else:
                    points.append((2 + at, step.score, self.looks[step.verdict]))
            table.write_points(line, points)
        below = len(self.marks) + 2
        table.write_string(below, 1, _POSSIBLE(language))
        table.write_row(below, 2, [column.points for column in self.columns], self.points)
        for at, (verdict, (sign, _)) in enumerate(_LOOKS.items(), start=2):
            table.write_string(
                below + 2, at, f"{sign} {VERDICTS[verdict](language)}", self.looks[verdict]
            )

    def reasons(self, table: Any) -> None:
        """Every box that is not simply correct or blank."""
        language = self.exam.language
        self._start(table, _REASONS(language).split(","), width=20)
        table.set_column(6, 6, 110)
        line, headers = 0, [column.header for column in self.columns]
        verdicts = {verdict: phrase(language) for verdict, phrase in VERDICTS.items()}
        for mark in self.marks:
            for at, step in self._boxes(mark):
                if step.verdict not in ("correct", "blank") and line < _MOST_ROWS:
                    line += 1
                    self._who(table, line, mark)
                    table.write_string(line, 2, headers[at])
                    table.write_string(line, 3, step.answer)
                    table.write_string(line, 4, verdicts[step.verdict], self.looks[step.verdict])
                    table.write(line, 5, step.score, self.points)
                    table.write_string(line, 6, step.message)
        table.autofilter(0, 0, line, 6)

    def flags(self, table: Any, flags: Sequence[Sequence[str]]) -> None:
        self._start(table, [_TO_LOOK_AT(self.exam.language)], width=120)
        pairs = zip(self.marks, flags, strict=True)
        rows = ((mark, message) for mark, messages in pairs for message in messages)
        for line, (mark, message) in enumerate(rows, start=1):
            self._who(table, line, mark)
            table.write_string(line, 2, message, self.wrapped)

    def _boxes(self, mark: StudentMark) -> Iterator[tuple[int, StepMark]]:
        """The student's own, each with its place among the columns."""
        for position, problem in enumerate(() if mark.absent else mark.problems, start=1):
            for name, at in self.places[position, problem.problem].items():
                yield at, problem.steps[name]

    def _start(self, table: Any, titles: list[str], width: int) -> None:
        table.write_row(0, 0, [*_WHO(self.exam.language).split(","), *titles], self.heading)
        table.set_column(0, 0, 14)
        table.set_column(1, 1, 28)
        table.set_column(2, len(titles) + 1, width)
        table.freeze_panes(1, 2)
        table.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})

    def _who(self, table: Any, line: int, mark: StudentMark) -> None:
        table.write_string(line, 0, mark.student.id)
        table.write_string(line, 1, mark.student.name)

"""`marks.xlsx`: each student's total, a coloured grid of steps, and the reason for every mark."""

from collections.abc import Sequence
from pathlib import Path

from pauta.exchange.columns import BoxColumn, exam_columns
from pauta.exchange.headers import OUR_OWN
from pauta.exchange.workbooks.writing import PLAIN, LongTable, Looks, StyledCell, write_tables
from pauta.files.grid import Grid
from pauta.grader.marks import StudentMark, Verdict
from pauta.grader.messages import VERDICTS
from pauta.language import Language, Message
from pauta.templates.exam import Exam

FILE_NAME = "marks.xlsx"
# Each verdict has a sign as well as a colour, for a black-and-white printer.
_SIGNS: dict[Verdict, tuple[str, str]] = {
    "correct": ("✓", "#C6EFCE"),
    "carried": ("→", "#CFE2F9"),
    "wrong": ("✗", "#F8C9C4"),
    "blank": ("–", "#EDEDED"),
    "review": ("?", "#FFE699"),
}
_LOOKS: Looks = {
    "wrapped": {"text_wrap": True, "valign": "top"},
    "points": {"num_format": "0.00"},
    **{
        verdict: {
            "bg_color": colour,
            "num_format": f'"{sign} "0.00',
            "align": "center",
            "border": 1,
            "border_color": "#FFFFFF",
        }
        for verdict, (sign, colour) in _SIGNS.items()
    },
}
_EMPTY: StyledCell = (None, PLAIN)
_SHEETS = Message("Totals,Steps,Reasons")
_FLAGS = Message("Flags")
_TO_LOOK_AT = Message("to look at (no mark is changed)")
_TOTALS = Message("points,out of,grade,status")
_REASONS = Message("box,answer,verdict,points,reason")
_BONUS = Message("Problem {number} (bonus)")
_PROBLEM = Message("problem {number}")
_ABSENT = Message("absent")
_PENDING = Message("{count} to review")
_POSSIBLE = Message("points possible")
_MOST_ROWS = 1_000_000


def write_marks(
    folder: Path, exam: Exam, marks: Sequence[StudentMark], flags: Sequence[Sequence[str]] = ()
) -> Path:
    """`flags` has the messages of each student's flags, in the order of `marks`."""
    path, language, columns = folder / FILE_NAME, exam.language, exam_columns(exam)
    totals, steps, reasons = _SHEETS(language).split(",")
    tables = [
        _totals(totals, exam, marks, language),
        _steps(steps, columns, marks, language),
        _reasons(reasons, columns, marks, language),
    ]
    if any(flags):
        tables.append(_flags(marks, flags, language))
    write_tables(path, tables, _LOOKS)
    return path


def is_marks_table(grid: Grid) -> bool:
    """Its grid of points is headed like a table of answers, and must never be taken for one."""
    return any(
        row.text(1) in _POSSIBLE.translations().values() and not row.text(0)
        for row in grid.rows[-3:]
    )


def _totals(name: str, exam: Exam, marks: Sequence[StudentMark], language: Language) -> LongTable:
    titles = [
        (_BONUS if exam.is_bonus(at) else _PROBLEM)(language, number=at)
        for at in range(1, len(exam.positions) + 1)
    ]
    titles += _TOTALS(language).split(",")
    rows = []
    for mark in marks:
        row = _who(mark)
        if mark.absent:
            row += [*[_EMPTY] * (len(titles) - 1), (_ABSENT(language), "blank")]
        else:
            scores = [*(problem.score for problem in mark.problems), mark.score, mark.max]
            row += [*((score, "points") for score in scores), (mark.grade, PLAIN)]
            if mark.pending:
                row.append((_PENDING(language, count=mark.pending), "review"))
        rows.append(row)
    return LongTable(name, _headed(titles, 13, language), rows)


def _steps(
    name: str, columns: Sequence[BoxColumn], marks: Sequence[StudentMark], language: Language
) -> LongTable:
    boxes: dict[tuple[int, str], list[str]] = {}
    for column in columns:
        boxes.setdefault((column.position, column.problem.id), []).append(column.step.name)
    rows = [_who(mark) + ([] if mark.absent else _points(mark, boxes)) for mark in marks]
    possible: list[StyledCell] = [(column.points, "points") for column in columns]
    legend: list[StyledCell] = [
        (f"{sign} {VERDICTS[verdict](language)}", verdict) for verdict, (sign, _) in _SIGNS.items()
    ]
    rows += [[], [_EMPTY, (_POSSIBLE(language), PLAIN), *possible], [], [_EMPTY, _EMPTY, *legend]]
    titles = [column.header.replace(" [", "\n[") for column in columns]
    return LongTable(name, _headed(titles, 13, language), rows)


def _points(mark: StudentMark, boxes: dict[tuple[int, str], list[str]]) -> list[StyledCell]:
    """`boxes` are by position and problem. Under `one_of`, the others' are left empty."""
    cells: list[StyledCell] = []
    for (position, problem), names in boxes.items():
        own = mark.problems[position - 1]
        if own.problem == problem:
            steps = map(own.steps.__getitem__, names)
            cells += [("?" if step.score is None else step.score, step.verdict) for step in steps]
        else:
            cells += [_EMPTY] * len(names)
    return cells


def _reasons(
    name: str, columns: Sequence[BoxColumn], marks: Sequence[StudentMark], language: Language
) -> LongTable:
    """Every box that is not simply correct or blank."""
    headers = {(box.position, box.problem.id, box.step.name): box.header for box in columns}
    verdicts = {verdict: phrase(language) for verdict, phrase in VERDICTS.items()}
    rows: list[list[StyledCell]] = [
        [
            *_who(mark),
            (headers[position, problem.problem, box], PLAIN),
            (step.answer, PLAIN),
            (verdicts[step.verdict], step.verdict),
            (step.score, "points"),
            (step.message, PLAIN),
        ]
        for mark in marks
        for position, problem in enumerate(mark.problems, start=1)
        for box, step in problem.steps.items()
        if step.verdict not in {"correct", "blank"}
    ]
    *titles, reason = _REASONS(language).split(",")
    headed = [*_headed(titles, 20, language), (reason, 110)]
    return LongTable(name, headed, rows[:_MOST_ROWS], has_filter=True)


def _flags(
    marks: Sequence[StudentMark], flags: Sequence[Sequence[str]], language: Language
) -> LongTable:
    rows = [
        [*_who(mark), (message, "wrapped")]
        for mark, messages in zip(marks, flags, strict=True)
        for message in messages
    ]
    return LongTable(_FLAGS(language), _headed([_TO_LOOK_AT(language)], 120, language), rows)


def _headed(titles: Sequence[str], width: int, language: Language) -> list[tuple[str, int]]:
    id_title, name_title = (title(language) for title in OUR_OWN[:2])
    return [(id_title, 14), (name_title, 28), *((title, width) for title in titles)]


def _who(mark: StudentMark) -> list[StyledCell]:
    return [(mark.student.id, PLAIN), (mark.student.name, PLAIN)]

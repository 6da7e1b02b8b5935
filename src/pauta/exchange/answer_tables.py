"""Reading a table of answers: wide, with a row to a student, or long, with a row to an answer."""

import functools
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from pauta.errors import InputError, Place, nearest
from pauta.exchange import headers
from pauta.exchange.columns import Column, ColumnFinder, split_header
from pauta.exchange.marks_workbook import is_marks_table
from pauta.exchange.students import SheetFinder
from pauta.files.grid import Cell, Grid, Row
from pauta.files.tables import read_grids
from pauta.files.text import read_bytes
from pauta.generator.codes import is_code
from pauta.generator.variants import Sheet
from pauta.grader.marks import Answer
from pauta.notation import NotationError
from pauta.record.ledger import Entry
from pauta.templates.exam import Exam

_ABOUT_THE_STUDENT = (
    headers.ID
    + headers.STUDENT
    + headers.FULL_NAME
    + headers.FIRST_NAME
    + headers.LAST_NAME
    + headers.SHEET
)
_WHAT_IS_NEEDED = (
    "Use the answers.xlsx that 'generate' wrote, or a table headed student, problem, step, answer."
)


@dataclass
class AnswerTable:
    """What one file holds, in the order of its rows; and what in it could not be taken."""

    entries: list[Entry] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def read_answers(path: Path, exam: Exam, sheets: Sequence[Sheet]) -> AnswerTable:
    grids = read_grids(read_bytes(path), str(path))
    if any(is_marks_table(grid) for grid in grids):
        fix = "Name the table that the answers were typed into, such as answers.xlsx."
        raise InputError("this holds marks, not answers.", fix, Place(str(path)))
    reader = _Reader(path.name, ColumnFinder(exam), SheetFinder(sheets))
    unread = [grid for grid in grids if not reader.read(grid)]
    if len(unread) == len(grids):
        first = grids[0].rows[0]
        cause = (
            f"this is not a table of answers. Its first row reads: {', '.join(first.texts)[:120]}."
        )
        raise InputError(cause, _WHAT_IS_NEEDED, grids[0].place(first))
    reader.table.notes += [
        f"{grid.file}: skipped, as it has no columns of answers." for grid in unread
    ]
    if reader.table.entries and not any(entry.answer.text for entry in reader.table.entries):
        reader.table.notes.append(f"{path}: every answer in it is empty.")
    return reader.table


class _Reader:
    def __init__(self, file: str, columns: ColumnFinder, sheets: SheetFinder) -> None:
        self.file = file
        self.columns = columns
        self.sheets = sheets
        self.table = AnswerTable()
        self._named = functools.cache(columns.named)
        self._by_id = functools.cache(sheets.by_id)
        self._reported: set[str] = set()

    def read(self, grid: Grid) -> bool:
        for at, header in enumerate(grid.rows[: headers.ROWS_SEARCHED]):
            who = headers.columns_named(header, headers.ID + headers.STUDENT + headers.SHEET)
            if not who:
                continue
            rows = [row for row in grid.rows[at + 1 :] if row.texts != header.texts]
            self._check_codes(grid, header, rows)
            step, answer = (
                headers.column_named(header, each) for each in (headers.STEP, headers.ANSWER)
            )
            if step is not None and answer is not None:
                self._read_long(grid, header, rows, who, step, answer)
                return True
            if any(self._named(split_header(text)[0]) for text in header.texts):
                self._read_wide(grid, header, rows, who)
                return True
        return False

    def _check_codes(self, grid: Grid, header: Row, rows: list[Row]) -> None:
        """The same students sit other exams, but their sheet codes differ."""
        for at in headers.columns_named(header, headers.SHEET):
            for row in rows:
                code = row[at].text
                if is_code(code) and not self.sheets.by_code(code) and not self._by_id(code):
                    fix = "Check that these answers belong to this folder's exam."
                    raise InputError(f"this exam has no sheet '{code}'.", fix, grid.place(row, at))

    def _read_long(
        self, grid: Grid, header: Row, rows: list[Row], who: list[int], step: int, answer: int
    ) -> None:
        problem = headers.column_named(header, headers.PROBLEM)
        for row in rows:
            cell = row[answer]
            if any(row.texts[len(header.cells) :]) and grid.separator:
                # In the last column, 1,5 without its quotes can only be one answer.
                if answer != len(header.cells) - 1:
                    raise _too_many_cells(grid, row)
                cell = Cell(grid.separator.join(row.texts[answer:]).rstrip(grid.separator))
            sheet = self._sheet(grid, row, who)
            if sheet is None:
                continue
            which = "" if problem is None else row[problem].text.removesuffix(".0")
            name = f"{which}.{row[step].text}" if which else row[step].text
            columns = self._named(name)
            if columns:
                self._take(grid.place(row), sheet, columns, cell, keep_empty=True)
            elif cell.text:
                self._report_unknown(grid.place(row), name)

    def _read_wide(self, grid: Grid, header: Row, rows: list[Row], who: list[int]) -> None:
        if grid.separator and (
            long := [row for row in rows if any(row.texts[len(header.cells) :])]
        ):
            raise _too_many_cells(grid, long[0])
        boxes: dict[int, list[Column]] = {}
        about = [
            at
            for at in headers.columns_named(header, _ABOUT_THE_STUDENT)
            if not self._named(header[at].text)
        ]
        for at in range(max((len(row.cells) for row in rows), default=0)):
            if at in about or not any(row[at].text for row in rows):
                continue
            try:
                boxes[at] = self.columns.headed(header[at].text)
            except NotationError as error:
                raise InputError(error.cause, error.fix, grid.place(header, at)) from None
            if not header[at].text:
                first = next(row for row in rows if row[at].text)
                self._report(
                    grid.place(first, at), "this column has no header, so it was not taken."
                )
            elif not boxes[at]:
                self._report_unknown(grid.place(header, at), header[at].text)
        for row in rows:
            filled = [at for at, columns in boxes.items() if columns and row[at].text]
            if filled and (sheet := self._sheet(grid, row, who)):
                for at in filled:
                    self._take(grid.place(row, at), sheet, boxes[at], row[at])

    def _sheet(self, grid: Grid, row: Row, who: list[int]) -> Sheet | None:
        texts = [row[at].text for at in who if row[at].text]
        by_id = next(filter(None, map(self._by_id, texts)), None)
        by_code = next(filter(None, map(self.sheets.by_code, texts)), None)
        if by_id and by_code and by_id is not by_code:
            cause = (
                f"sheet {by_code.code} belongs to {by_code.student.id}, not to {by_id.student.id}"
            )
            self._report(
                grid.place(row), f"{cause}, so this row was not taken. Correct one of them."
            )
            return None
        if not by_id and not by_code:
            typed = texts[0] if texts else ""
            match = self.sheets.nearest(typed)
            hint = f" Did you mean {match.student.id} ({match.student.name})?" if match else ""
            who_is_it = f"there is no student '{typed}'" if typed else f"row {row.line} has no id"
            self._report(grid.place(row), f"{who_is_it}, so those answers were not taken.{hint}")
        return by_id or by_code

    def _take(
        self,
        place: Place,
        sheet: Sheet,
        columns: list[Column],
        cell: Cell,
        keep_empty: bool = False,
    ) -> None:
        own = [
            each for each in columns if sheet.variants[each.position - 1].problem == each.problem.id
        ]
        if len(own) == 1 and (cell.text or keep_empty):
            answer = Answer(cell.text, "mangled" if cell.mangled else None)
            self.table.entries.append(
                Entry(sheet.code, own[0].position, own[0].step.name, answer, self.file)
            )
        elif own and cell.text:
            choices = " or ".join(f"'{each.header}'" for each in own)
            self._report(place, f"'{own[0].step.name}' could be {choices}, so it was not taken.")
        elif cell.text:
            lacks = f"the sheet of {sheet.student.id} has no box '{columns[0].header}'"
            self._report(place, f"{lacks}, so '{cell.text}' was not taken.")

    def _report_unknown(self, place: Place, name: str) -> None:
        known = {split_header(each.header)[0]: each.header for each in self.columns.columns}
        match = nearest(split_header(name)[0], known)
        hint = f" Did you mean '{known[match]}'?" if match else ""
        self._report(place, f"the exam has no box '{name}', so those answers were not taken.{hint}")

    def _report(self, place: Place, text: str) -> None:
        if text not in self._reported:
            self._reported.add(text)
            self.table.notes.append(f"{place}: {text}")


def _too_many_cells(grid: Grid, row: Row) -> InputError:
    fix = f'Put any answer that has a "{grid.separator}" in "double quotes", or save it as .xlsx.'
    return InputError("this row has more cells than the header.", fix, grid.place(row))

"""`answers.xlsx`, the table that a class's answers are typed into."""

import datetime
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from pauta.errors import InputError
from pauta.exchange.columns import BoxColumn, exam_columns, split_header
from pauta.exchange.headers import OUR_OWN
from pauta.exchange.notes import some_of
from pauta.exchange.rosters.finding import SheetFinder
from pauta.exchange.workbooks import typing_aids
from pauta.exchange.workbooks.writing import HEADER, new_workbook, write_text
from pauta.files.atomic import write_whole
from pauta.files.grid import Grid, Row
from pauta.files.names import lock_of
from pauta.files.tables import read_grids
from pauta.files.text import read_bytes
from pauta.generator.codes import is_code
from pauta.generator.variants import Sheet
from pauta.language import Message
from pauta.templates.exam import Exam
from pauta.translation import tr

FILE_NAME = "answers.xlsx"
_TITLE = Message("Answers", "workbook")
_Rows = list[tuple[Sheet | None, Row]]


def holds_no_answers(grid: Grid) -> bool:
    """Whether it is one of the tabs that only help with the typing."""
    return any(
        grid.title in tab.translations().values() for tab in (typing_aids.HELP, typing_aids.LISTS)
    )


def keep_answers_workbook(folder: Path, exam: Exam, sheets: Sequence[Sheet]) -> list[str]:
    """Writes it, or adds rows for new sheets to what was typed. Gives notes."""
    path, columns = folder / FILE_NAME, exam_columns(exam)
    titles = [title(exam.language) for title in OUR_OWN]
    titles += [typing_aids.title_of(column, exam.language) for column in columns]
    if not path.exists():
        _write(path, exam, columns, titles, _blank_rows(sheets, after=1))
        return []
    content = read_bytes(path)
    try:
        grids = read_grids(content, str(path))
    except InputError as error:
        return [tr("{place}: left as it is, because {cause}", place=error.place, cause=error.cause)]
    grids = [grid for grid in grids if not holds_no_answers(grid)] or grids
    header, *typed = grids[0].rows
    finder = SheetFinder(sheets)
    codes = [code for row in typed if is_code(code := row.text(len(OUR_OWN) - 1))]
    if codes and not any(map(finder.by_code, codes)):
        return [
            tr(
                "{path} has another exam's sheet codes, so it is left as it is. Move it away and "
                "try again, to get this exam's.",
                path=path,
            )
        ]
    rows: _Rows = [(_sheet_in(row, finder), row) for row in typed]
    listed = {sheet.code for sheet, _ in rows if sheet}
    # Someone's row may have been given the code of the spare that they sat.
    listed |= {sheet.code for row in typed if (sheet := finder.by_id(row.text(0)))}
    missing = [sheet for sheet in sheets if sheet.code not in listed]
    if not missing:
        return []
    ids = some_of([sheet.student.id for sheet in missing])
    if len(grids) > 1 or not _is_ours(grids[0], titles):
        return [
            tr(
                "{path} has been rearranged, so it is left as it is. Add rows to it for: {ids}.",
                path=path,
                ids=ids,
            )
        ]
    if lock := lock_of(path):
        return [
            tr(
                "{path} is open in a spreadsheet, so it has no rows yet for: {ids}. Close it and "
                "try again. If it is not open, delete {lock} from its folder.",
                path=path,
                ids=ids,
                lock=lock.name,
            )
        ]
    notes = []
    if any(text for row in typed for text in row.texts[len(OUR_OWN) :]):
        # Rewriting keeps every cell's text, but not its colours or comments.
        copy = path.with_stem(f"answers-before-{datetime.datetime.now():%Y%m%d-%H%M%S}")
        write_whole(copy, content)
        notes.append(
            tr(
                "{path} has new rows, and keeps its answers. The earlier file is {copy}.",
                path=path,
                copy=copy.name,
            )
        )
    last = grids[0].rows[-1].line
    _write(path, exam, columns, header.texts, rows + _blank_rows(missing, after=last))
    return notes


def _sheet_in(row: Row, finder: SheetFinder) -> Sheet | None:
    return finder.by_code(row.text(len(OUR_OWN) - 1)) or finder.by_id(row.text(0))


def _blank_rows(sheets: Sequence[Sheet], after: int) -> _Rows:
    rows: _Rows = []
    for line, sheet in enumerate(sheets, start=after + 1):
        who = [sheet.student.id, sheet.student.name] if sheet.named else ["", ""]
        rows.append((sheet, Row(line, [*who, sheet.code])))
    return rows


def _is_ours(grid: Grid, titles: list[str]) -> bool:
    found = grid.rows[0].texts[: len(titles)]
    return list(map(split_header, found)) == list(map(split_header, titles))


def _write(
    path: Path, exam: Exam, columns: list[BoxColumn], titles: list[str], rows: _Rows
) -> None:
    with new_workbook(path) as workbook:
        table = workbook.add_worksheet(_TITLE(exam.language))
        # In a text cell, Excel leaves 3/4 and 007 as they are typed.
        text = workbook.add_format({"num_format": "@"})
        heading = workbook.add_format(HEADER)
        for at, title in enumerate(titles):
            longest = max(map(len, title.splitlines()), default=0)
            table.set_column(at, at, 28 if at == 1 else min(max(longest + 2, 12), 34), text)
            write_text(table, 0, at, title, heading)
        table.set_row(0, 32)
        table.freeze_panes(1, len(OUR_OWN))
        table.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        _shade(workbook, table, columns, rows)
        for _, row in rows:
            _write_row(table, row, text)
        height = rows[-1][1].line - 1 if rows else 0
        typing_aids.add_aids(workbook, table, exam.language, columns, len(OUR_OWN), height)


def _write_row(table: Any, row: Row, style: Any) -> None:
    """On its own line, since a formula may refer to it. Each cell reads as it did before."""
    for at, cell in enumerate(row.texts):
        if at in row.mangled and cell.startswith(("=", "#")):
            # It has no value until a spreadsheet works it out.
            table.write_formula(row.line - 1, at, cell, style, "#N/A")
        elif at in row.floats and at >= len(OUR_OWN):
            table.write_number(row.line - 1, at, float(cell), style)
        elif cell:
            write_text(table, row.line - 1, at, cell, style)


def _shade(workbook: Any, table: Any, columns: list[BoxColumn], rows: _Rows) -> None:
    not_theirs = workbook.add_format({"num_format": "@", "bg_color": "#D0D0D0"})
    to_fill = workbook.add_format({"num_format": "@", "bg_color": "#FFF4C2"})
    for sheet, row in rows:
        if sheet is None:
            continue
        line = row.line - 1
        if not sheet.named:
            table.write_row(line, 0, [None, None], to_fill)
        for at, column in enumerate(columns, start=len(OUR_OWN)):
            if sheet.variants[column.position - 1].problem != column.problem.id:
                table.write_blank(line, at, None, not_theirs)

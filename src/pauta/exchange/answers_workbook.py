"""`answers.xlsx`, the table that a class's answers are typed into."""

import datetime
from collections.abc import Sequence
from pathlib import Path

from pauta.errors import InputError
from pauta.exchange.columns import Column, exam_columns
from pauta.exchange.students import SheetFinder
from pauta.exchange.workbook import HEADER, new_workbook
from pauta.files.atomic import write_whole
from pauta.files.grid import Grid, Row
from pauta.files.tables import read_grids
from pauta.files.text import read_bytes
from pauta.generator.variants import Sheet
from pauta.language import Phrase
from pauta.templates.exam import Exam
from pauta.templates.printing import Printer
from pauta.templates.problem import ChoiceStep

FILE_NAME = "answers.xlsx"
_TITLE = Phrase("Answers", "Respuestas")
_WHO = (Phrase("id", "id"), Phrase("name", "nombre"), Phrase("sheet", "hoja"))


def keep_answers_workbook(folder: Path, exam: Exam, sheets: Sequence[Sheet]) -> list[str]:
    """Writes it, or adds rows for new students to what was typed. Gives notes."""
    path, columns = folder / FILE_NAME, exam_columns(exam)
    titles = [*(each(exam.language) for each in _WHO), *(each.header for each in columns)]
    if not path.exists():
        _write(path, exam, columns, sheets, titles, [])
        return []
    content = read_bytes(path)
    try:
        grids = read_grids(content, str(path))
    except InputError as error:
        return [f"{error.place}: left as it is, because {error.cause}"]
    finder = SheetFinder(sheets)
    codes = {sheet.code for row in grids[0].rows if (sheet := finder.by_id(row[0].text))}
    missing = [sheet for sheet in sheets if sheet.code not in codes]
    if not missing:
        return []
    if len(grids) > 1 or not _is_ours(grids[0], titles):
        ids = ", ".join(sheet.student.id for sheet in missing[:10])
        return [f"{path} has been rearranged, so it is left as it is. Add rows to it for: {ids}."]
    header, *rows = grids[0].rows
    notes = []
    if any(text for row in rows for text in row.texts[len(_WHO) :]):
        # Rewriting keeps every cell's text, but not its colours or comments.
        copy = path.with_stem(f"answers-before-{datetime.datetime.now():%Y%m%d-%H%M%S}")
        write_whole(copy, content)
        notes.append(
            f"{path} has new rows, and keeps its answers. The earlier file is {copy.name}."
        )
    _write(path, exam, columns, sheets, header.texts, rows)
    return notes


def _is_ours(grid: Grid, titles: list[str]) -> bool:
    has_our_header = grid.rows[0].texts[: len(titles)] == titles
    return has_our_header and not any(cell.mangled for row in grid.rows for cell in row.cells)


def _write(
    path: Path,
    exam: Exam,
    columns: list[Column],
    sheets: Sequence[Sheet],
    titles: list[str],
    typed: list[Row],
) -> None:
    finder = SheetFinder(sheets)
    rows = [(finder.by_id(row[0].text), row.texts) for row in typed]
    listed = {sheet.code for sheet, _ in rows if sheet}
    rows += [
        (each, [each.student.id, each.student.name, each.code])
        for each in sheets
        if each.code not in listed
    ]
    with new_workbook(path) as workbook:
        table = workbook.add_worksheet(_TITLE(exam.language))
        # In a text cell, Excel leaves 3/4 and 007 as they are typed.
        text = workbook.add_format({"num_format": "@"})
        not_theirs = workbook.add_format({"num_format": "@", "bg_color": "#D0D0D0"})
        heading = workbook.add_format(HEADER)
        for at, title in enumerate(titles):
            table.set_column(at, at, 28 if at == 1 else min(max(len(title) + 2, 11), 24), text)
            table.write_string(0, at, title, heading)
        table.freeze_panes(1, len(_WHO))
        table.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        for line, (sheet, texts) in enumerate(rows, start=1):
            for at, column in enumerate(columns, start=len(_WHO)):
                if sheet and sheet.variants[column.position - 1].problem != column.problem.id:
                    table.write_blank(line, at, None, not_theirs)
            for at, cell in enumerate(texts):
                if cell:
                    table.write_string(line, at, cell, text)
        for at, column in enumerate(columns, start=len(_WHO)):
            if options := _options(exam, column):
                rule = {"validate": "list", "source": options, "show_error": False}
                table.data_validation(1, at, len(rows), at, rule)


def _options(exam: Exam, column: Column) -> list[str]:
    """A drop-down's entries. Excel takes no comma in them, and 255 characters in all."""
    if not isinstance(column.step, ChoiceStep):
        return []
    printer = Printer(column.problem, exam.language, {})
    options = [option.letter or printer.plain(option.label) for option in column.step.options]
    listed = "|".join(options)
    return [] if len(listed) > 250 or "," in listed or '"' in listed else options

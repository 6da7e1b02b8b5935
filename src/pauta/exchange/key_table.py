"""Every student's data and answers in a table, for marking by hand."""

import io
import math
from collections.abc import Sequence
from dataclasses import dataclass

import xlsxwriter

from pauta.documents.answers import Solved, final_answer
from pauta.exchange.packing import Packed, csv_bytes
from pauta.exchange.workbook import HEADER
from pauta.files.grid import Grid
from pauta.generator.variants import Sheet, Variant
from pauta.language import Language, Phrase
from pauta.notation.markup import plain_line
from pauta.notation.numbers import significant
from pauta.templates.exam import Exam
from pauta.templates.problem import ChoiceStep, Problem, Quantity

_TITLE = Phrase("Data and answers", "Datos y resultados")
_WHO = (Phrase("id", "id"), Phrase("name", "nombre"), Phrase("sheet", "hoja"))
_ENDS = {"low": Phrase("from", "desde"), "high": Phrase("to", "hasta")}
_FIGURES = 6
_COLOURS = {"given": "#FFFFFF", "worked": "#F3F3F3", "asked": "#E2F0D9", "end": "#F1F8EC"}
_NOTES = (
    "The ranges are for a student who wrote no earlier value and took the key's own way. A table "
    "cannot carry errors forward, and leaves out free text and steps marked by hand: see the keys.",
)

Cell = float | str


@dataclass(frozen=True)
class _Column:
    position: int
    problem: Problem
    quantity: Quantity
    header: str
    # One of `_COLOURS`.
    kind: str
    # Which of a result's fields it shows.
    shows: str = "value"


def key_table(exam: Exam, sheets: Sequence[Sheet], as_csv: bool) -> Packed:
    language, columns = exam.language, _columns(exam)
    headers = [*(each(language) for each in _WHO), *(column.header for column in columns)]
    rows: list[list[Cell]] = [
        [
            sheet.student.id if sheet.named else "",
            sheet.student.name,
            sheet.code,
            *(_cell(each, sheet.variants[each.position - 1], language) for each in columns),
        ]
        for sheet in sheets
    ]
    if as_csv:
        texts = (
            [each if isinstance(each, str) else f"{each:.12g}" for each in row] for row in rows
        )
        return Packed(csv_bytes([headers, *texts]), len(rows), _NOTES)
    return Packed(_workbook(headers, rows, columns, language), len(rows), _NOTES)


def is_key_table(grid: Grid, exam: Exam) -> bool:
    """Its boxes are headed as answers are, so it is known by its ranges, or else by its givens."""
    titles = {title for row in grid.rows[:1] for title in row.texts}
    columns = _columns(exam)
    ends = {each.header for each in columns if each.kind == "end"}
    given = {each.header for each in columns if each.kind == "given"}
    return bool(ends & titles) or bool(not ends and given and given <= titles)


def _workbook(
    headers: Sequence[str],
    rows: Sequence[Sequence[Cell]],
    columns: Sequence[_Column],
    language: Language,
) -> bytes:
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as workbook:
        table = workbook.add_worksheet(_TITLE(language))
        styles = {
            kind: workbook.add_format({"bg_color": colour, "border": 1, "border_color": "#D0D0D0"})
            for kind, colour in _COLOURS.items()
        }
        styles["asked"].set_bold()
        heading = workbook.add_format(HEADER)
        for at, kind in enumerate([*["given"] * len(_WHO), *(each.kind for each in columns)]):
            table.write_string(0, at, headers[at], heading)
            cells = [row[at] for row in rows]
            texts_width = max((len(each) for each in cells if isinstance(each, str)), default=0)
            name_width = len(headers[at].split()[0])
            table.set_column(at, at, min(max(texts_width, name_width, 9) + 2, 40))
            for line, cell in enumerate(cells, start=1):
                write = table.write_string if isinstance(cell, str) else table.write_number
                write(line, at, cell, styles[kind])
        table.set_row(0, 32)
        table.freeze_panes(1, len(_WHO))
        table.autofilter(0, 0, len(rows), len(headers) - 1)
        table.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        table.set_landscape()
        table.repeat_rows(0)
        table.repeat_columns(0, len(_WHO) - 1)
    return content.getvalue()


def _columns(exam: Exam) -> list[_Column]:
    """The givens, then each step that has a value; an asked number with its accepted range."""
    columns = []
    for position, problems in enumerate(exam.positions, start=1):
        for problem in problems:
            prefix = f"{position}.{problem.id}" if len(problems) > 1 else str(position)
            steps = (step for step in problem.steps.values() if step.formulas)
            for quantity in (*problem.data.values(), *steps):
                name, unit = quantity.name, quantity.unit.plain(exam.language)
                header = f"{prefix}.{name}" + (f" [{unit}]" if quantity.unit.factors else "")
                is_asked = name in problem.boxes
                kind = "given" if name in problem.data else "asked" if is_asked else "worked"
                columns.append(_Column(position, problem, quantity, header, kind))
                if is_asked and not quantity.words and not problem.is_free(name):
                    for end, word in _ENDS.items():
                        title = f"{prefix}.{name} {word(exam.language)}"
                        columns.append(_Column(position, problem, quantity, title, "end", end))
    return columns


def _cell(column: _Column, variant: Variant, language: Language) -> Cell:
    if variant.problem != column.problem.id:
        return ""
    if column.kind == "given":
        return variant.given[column.quantity.name]
    if isinstance(column.quantity, ChoiceStep):
        solved = Solved("", column.problem, variant, language)
        return plain_line(final_answer(solved, column.quantity))
    value = getattr(variant.steps[column.quantity.name], column.shows)
    if isinstance(value, str):
        return value
    return float(significant(value, _FIGURES)) if math.isfinite(value) else str(value)

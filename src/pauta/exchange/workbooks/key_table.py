"""Every student's data and answers in a table, for marking by hand."""

import io
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import xlsxwriter

from pauta.documents.key.answers import Solved, final_answer
from pauta.exchange.columns import header_of, split_header
from pauta.exchange.headers import OUR_OWN, ROWS_SEARCHED
from pauta.exchange.packing import Packed, csv_bytes
from pauta.exchange.workbooks.writing import HEADER, write_text
from pauta.files.grid import Grid
from pauta.generator.variants import Sheet, Variant
from pauta.language import Language, Message
from pauta.notation.numbers import significant
from pauta.notation.typesetting.prose import plain_line
from pauta.templates.answer_forms import options_of
from pauta.templates.exam import Exam
from pauta.templates.problem import Problem
from pauta.templates.quantity import Quantity

_TITLE = Message("Data and answers")
_ENDS = {"low": Message("from"), "high": Message("to")}
_OTHERS = Message("also accepted")
_FIGURES = 6
_COLOURS = {"given": "#FFFFFF", "worked": "#F3F3F3", "asked": "#E2F0D9", "end": "#F1F8EC"}
_NOTE = Message(
    "The ranges are for a student who wrote no earlier value. A table cannot carry errors "
    "forward, and leaves out free text and steps marked by hand: see the keys.",
)

_KeyCell = float | str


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
    language = exam.language
    columns = [
        column
        for column in _columns(exam)
        if column.shows != "others"
        or any(_cell(column, sheet.variants[column.position - 1], language) for sheet in sheets)
    ]
    headers = [*(title(language) for title in OUR_OWN), *(column.header for column in columns)]
    rows: list[list[_KeyCell]] = [
        [
            sheet.student.id if sheet.named else "",
            sheet.student.name,
            sheet.code,
            *(_cell(column, sheet.variants[column.position - 1], language) for column in columns),
        ]
        for sheet in sheets
    ]
    if as_csv:
        texts = ([_text(cell) for cell in row] for row in rows)
        return Packed(csv_bytes([headers, *texts]), len(rows), (_NOTE.tr(),))
    return Packed(_workbook(headers, rows, columns, language), len(rows), (_NOTE.tr(),))


def is_key_table(grid: Grid, exam: Exam) -> bool:
    """Its boxes are headed as answers are, so it is known by its ranges, or else by its givens."""
    titles = {title for row in grid.rows[:ROWS_SEARCHED] for title in row.texts}
    columns = _columns(exam)
    ends = {column.header for column in columns if column.kind == "end"}
    given = {column.header for column in columns if column.kind == "given"}
    return bool(ends & titles) or bool(not ends and given and given <= titles)


def _workbook(
    headers: Sequence[str],
    rows: Sequence[Sequence[_KeyCell]],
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
        for at, kind in enumerate(
            [*["given"] * len(OUR_OWN), *(column.kind for column in columns)]
        ):
            write_text(table, 0, at, headers[at], heading)
            cells = [row[at] for row in rows]
            texts_width = max((len(cell) for cell in cells if isinstance(cell, str)), default=0)
            name_width = len(headers[at].split()[0])
            table.set_column(at, at, min(max(texts_width, name_width, 9) + 2, 40))
            for line, cell in enumerate(cells, start=1):
                if isinstance(cell, str):
                    write_text(table, line, at, cell, styles[kind])
                else:
                    table.write_number(line, at, cell, styles[kind])
        table.set_row(0, 32)
        table.freeze_panes(1, len(OUR_OWN))
        table.autofilter(0, 0, len(rows), len(headers) - 1)
        table.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        table.set_landscape()
        table.repeat_rows(0)
        table.repeat_columns(0, len(OUR_OWN) - 1)
    return content.getvalue()


def _columns(exam: Exam) -> list[_Column]:
    return [
        column
        for position, problems in enumerate(exam.positions, start=1)
        for problem in problems
        for column in _columns_of(exam, position, problem)
    ]


def _columns_of(exam: Exam, position: int, problem: Problem) -> Iterator[_Column]:
    """The givens, then each step that has a value; an asked number with its accepted range."""
    steps = (step for step in problem.steps.values() if step.formulas)
    for quantity in (*problem.data.values(), *steps):
        name, header = quantity.name, header_of(exam, position, problem, quantity)
        if name in problem.data:
            yield _Column(position, problem, quantity, header, "given")
        elif name not in problem.boxes:
            yield _Column(position, problem, quantity, header, "worked")
        else:
            yield _Column(position, problem, quantity, header, "asked")
            if name in problem.numbers:
                for end, word in _ENDS.items():
                    title = f"{split_header(header)[0]} {word(exam.language)}"
                    yield _Column(position, problem, quantity, title, "end", end)
                title = f"{split_header(header)[0]} {_OTHERS(exam.language)}"
                yield _Column(position, problem, quantity, title, "end", "others")


def _cell(column: _Column, variant: Variant, language: Language) -> _KeyCell:
    if variant.problem != column.problem.id:
        return ""
    if column.kind == "given":
        return variant.given[column.quantity.name]
    if (step := column.problem.steps.get(column.quantity.name)) and options_of(step.form):
        solved = Solved("", column.problem, variant, language)
        return plain_line(final_answer(solved, step))
    result = variant.steps[column.quantity.name]
    if column.shows == "others":
        return "; ".join(_range(column.quantity, ends, language) for ends in result.others)
    value = getattr(result, column.shows)
    return value if isinstance(value, str) else _number(column.quantity, value)


def _range(quantity: Quantity, ends: tuple[float, float], language: Language) -> str:
    low, high = (_text(_number(quantity, end)) for end in ends)
    return (
        low if low == high else f"{_ENDS['low'](language)} {low} {_ENDS['high'](language)} {high}"
    )


def _number(quantity: Quantity, value: float) -> _KeyCell:
    """With figures to spare, so that rounding hardly moves the end of a narrow range."""
    figures = max(_FIGURES, quantity.printed_figures(value) + 2)
    return float(significant(value, figures)) if math.isfinite(value) else str(value)


def _text(cell: _KeyCell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.12g}"

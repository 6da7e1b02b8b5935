"""Reading a table of answers: wide, with a row to a student, or long, with a row to an answer."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from operator import itemgetter

from pauta.errors import InputError
from pauta.exchange import headers
from pauta.exchange.answers import forms
from pauta.exchange.answers.box_headers import BoxHeaders
from pauta.exchange.answers.merging import in_doubt
from pauta.exchange.answers.submissions import (
    Answers,
    KnownHeaders,
    Submission,
    TypedCell,
    WhoColumns,
    who_columns,
)
from pauta.exchange.answers.times import UNREAD_TIME, in_order, is_date
from pauta.exchange.columns import BoxColumn, check_unit, could_be_in, split_header
from pauta.exchange.notes import Notes
from pauta.files.grid import Grid, Row
from pauta.grader.marks import Answer
from pauta.notation import NotationError
from pauta.templates.exam import Exam
from pauta.translation import tr

_UNIT = re.compile(r"\b(?:units?|unidad(?:es)?)(?: (?:of|de)\b)?", re.IGNORECASE)
_POWER_OF_TEN = re.compile(r"(?<=[\d.,]) ?[ex] ?(?=[-+−]?\d)", re.IGNORECASE)


class TableReader:
    def __init__(self, exam: Exam, known: KnownHeaders, notes: Notes) -> None:
        self.boxes = BoxHeaders(exam, notes)
        self.known = known
        self.notes = notes
        self.met_a_form = False
        self._answers = Answers()

    def read(self, grid: Grid) -> list[Submission] | None:
        """None if it is not a table of answers."""
        for at, header in enumerate(grid.rows[: headers.ROWS_SEARCHED]):
            step = headers.column_named(header, headers.STEP)
            answer = headers.column_named(header, headers.ANSWER)
            is_long = step is not None and answer is not None
            time = forms.time_column(header)
            has_boxes = self.boxes.are_in(header, is_form=time is not None)
            if not (is_long or has_boxes or _only_binds(header)):
                continue
            rows = [row for row in grid.rows[at + 1 :] if row.texts != header.texts]
            if (who := self._who_columns(header, rows, time is not None)) is None:
                continue
            if time is not None:
                rows = self._by_time(grid, rows, time)
            if step is not None and answer is not None:
                return self._read_long(grid, header, rows, who, step, answer)
            return self._read_wide(grid, header, rows, who, is_form=time is not None)
        return None

    def _who_columns(self, header: Row, rows: list[Row], is_form: bool) -> WhoColumns | None:
        titles = ["" if self.boxes.finder.is_a_name(title) else title for title in header.texts]
        if is_form:
            own = forms.own_columns(header)
            for at, title in enumerate(titles):
                if at in own or (rows and not any(row.text(at) for row in rows)):
                    titles[at] = ""
                elif at != headers.chosen_column(header, self.known.id_column or ""):
                    titles[at] = forms.as_plain_header(title)
        return who_columns(Row(header.line, titles), self.known)

    def _by_time(self, grid: Grid, rows: list[Row], column: int) -> list[Row]:
        order, untimed = in_order([row.text(column) for row in rows])
        if unread := next((rows[at] for at in untimed if rows[at].text(column)), None):
            self.notes.add(grid.place(unread, column), UNREAD_TIME.tr())
        return [rows[at] for at in order]

    def _read_long(
        self, grid: Grid, header: Row, rows: list[Row], who: WhoColumns, step: int, answer: int
    ) -> list[Submission]:
        problem = headers.column_named(header, headers.PROBLEM)
        if units := _units_of_long_table(header, answer):
            rows = [_with_units(row, units) for row in rows]
        width, about, answers = len(header.texts), itemgetter(*who.columns), self._answers
        boxes: dict[tuple[str, str], list[BoxColumn]] = {}
        submissions: list[Submission] = []
        last_key = None
        for row in rows:
            texts = row.texts if len(row.texts) == width else _fitted(grid, row, width, answer)
            if (key := about(texts)) != last_key:
                last_key = key
                submissions.append(Submission(who.who(row), grid, row, [], who.code))
            name = ("" if problem is None else texts[problem], texts[step])
            if not (columns := boxes.get(name)):
                place = grid.place(row) if texts[answer] else None
                columns = boxes[name] = self.boxes.of_step(*name, place)
            if columns:
                text = texts[answer]
                typed = Answer(text, "mangled") if answer in row.mangled else answers[text]
                submissions[-1].typed.append((columns, typed, row, answer))
        return submissions

    def _read_wide(
        self, grid: Grid, header: Row, rows: list[Row], who: WhoColumns, is_form: bool
    ) -> list[Submission]:
        for row in rows:
            if grid.separator and any(row.texts[len(header.texts) :]):
                raise _too_many_cells(grid, row)
        self.met_a_form |= is_form
        passed_over = {*who.columns, *(forms.own_columns(header) if is_form else ())}
        if units := _units_of_wide_table(header, self.boxes):
            rows = [_with_units(row, units) for row in rows]
            passed_over.update(units.values())
        boxes = self.boxes.of_columns(grid, header, rows, passed_over, self.known, is_form)
        if rows and _checked_as_units(grid, rows[0], who, boxes):
            rows = rows[1:]
        typed = [self._typed(row, boxes, is_form) for row in rows]
        if len(set(map(_headers_of, boxes.values()))) < len(boxes):
            typed = [_each_box_once(own) for own in typed]
        return [
            Submission(who.who(row), grid, row, own, who.code)
            for row, own in zip(rows, typed, strict=True)
        ]

    def _typed(self, row: Row, boxes: dict[int, list[BoxColumn]], is_form: bool) -> list[TypedCell]:
        typed: list[TypedCell] = []
        for at, text in enumerate(row.texts):
            if text and (columns := boxes.get(at)):
                text = forms.as_students_own(columns[0], text) if is_form else text
                answer = Answer(text, "mangled") if at in row.mangled else self._answers[text]
                typed.append((columns, answer, row, at))
        return typed


def _checked_as_units(
    grid: Grid, row: Row, who: WhoColumns, boxes: Mapping[int, Sequence[BoxColumn]]
) -> bool:
    """Whether it is a second header, of units. Those must be the boxes' own, as in the first."""
    if any(row.text(at) and not _UNIT.search(row.text(at)) for at in who.columns):
        return False
    units = {at: unit for at in boxes if (unit := re.sub(r"^\((.*)\)$", r"\1", row.text(at)))}
    units = {at: unit for at, unit in units.items() if could_be_in(boxes[at][0], unit)}
    if not units or any(row.text(at)[:1].isdigit() for at in boxes.keys() - units.keys()):
        return False
    for at, unit in units.items():
        try:
            check_unit(boxes[at], unit)
        except NotationError as error:
            raise InputError(error.cause, error.fix, grid.place(row, at)) from None
    return True


def _headers_of(columns: Sequence[BoxColumn]) -> tuple[str, ...]:
    return tuple(column.header for column in columns)


def _each_box_once(typed: Sequence[TypedCell]) -> list[TypedCell]:
    """Neither of two columns for one box is the later, so a person chooses if they disagree."""
    by_box: dict[tuple[str, ...], list[TypedCell]] = {}
    for cell in typed:
        by_box.setdefault(_headers_of(cell[0]), []).append(cell)
    once: list[TypedCell] = []
    for cells in by_box.values():
        columns, first, row, at = cells[0]
        once.append((columns, in_doubt([cell[1] for cell in cells]) or first, row, at))
    return once


def _only_binds(header: Row) -> bool:
    """A list of who sat which sheet, such as one typed from the sign-in list."""
    has_codes = headers.columns_named(header, headers.SHEET + headers.CODE)
    has_ids = headers.id_columns(header) or headers.columns_named(header, headers.STUDENT)
    return bool(has_codes and has_ids)


def _fitted(grid: Grid, row: Row, width: int, answer: int) -> Sequence[str]:
    if not grid.separator or not any(row.texts[width:]):
        return row.texts + [""] * (width - len(row.texts))
    # In the last column, 1,5 without its quotes can only be one answer.
    if answer != width - 1:
        raise _too_many_cells(grid, row)
    return [*row.texts[:answer], grid.separator.join(row.texts[answer:]).rstrip(grid.separator)]


def _too_many_cells(grid: Grid, row: Row) -> InputError:
    fix = tr(
        'Put any answer that has a "{separator}" in "double quotes", or save it as .xlsx.',
        separator=grid.separator,
    )
    return InputError(tr("this row has more cells than the header."), fix, grid.place(row))


def _units_of_long_table(header: Row, answer: int) -> dict[int, int]:
    """By the answers' column, that of their units, if there is one."""
    unit = headers.column_named(header, ("unit", "units", "unidad", "unidades"))
    return {} if unit is None else {answer: unit}


def _units_of_wide_table(header: Row, boxes: BoxHeaders) -> dict[int, int]:
    """By a box's column, the next one, if it is headed like `unit` or `1.M unit`."""
    found = {}
    for at, title in enumerate(header.texts[1:]):
        if not _UNIT.search(title) or boxes.finder.named(split_header(title)[0]):
            continue
        box = boxes.finder.named(split_header(header.text(at))[0])
        rest = _UNIT.sub("", title).strip(" :()[]")
        if box and (not rest or boxes.finder.named(rest) == box):
            found[at] = at + 1
    return found


def _with_units(row: Row, units: Mapping[int, int]) -> Row:
    """Without its unit, a number would be read in the box's own."""
    texts = list(row.texts)
    for at, beside in units.items():
        unit = row.text(beside)
        if unit.strip("-.0123456789") and _is_bare_number(row.text(at)):
            texts[at] = f"{texts[at]} {unit}"
    return replace(row, texts=texts)


def _is_bare_number(text: str) -> bool:
    rest = _POWER_OF_TEN.sub("", text)
    has_unit = any(char.isalpha() or char in '%°"' for char in rest)
    return any(map(str.isdigit, rest)) and not has_unit and not is_date(text)

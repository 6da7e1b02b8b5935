"""Reading a roster."""

import re
from dataclasses import dataclass
from pathlib import Path

from pauta.errors import InputError
from pauta.exchange import headers
from pauta.files.grid import Grid, Row
from pauta.files.tables import read_grids
from pauta.files.text import guessed_encoding, read_bytes
from pauta.generator.variants import Student

_NOT_STUDENTS = ("points possible", "student test", "test student")
# Excel shows a long number as 1.23E+11, and saves just that in a CSV file.
_ROUNDED_BY_EXCEL = re.compile(r"\d[.,]\d+E\+\d+", re.IGNORECASE)


@dataclass(frozen=True)
class Roster:
    students: tuple[Student, ...]
    notes: tuple[str, ...]


def read_roster(path: Path) -> Roster:
    content = read_bytes(path)
    grid, header = _find_header(read_grids(content, str(path)))
    names = _name_columns(header)
    rows, notes = [], []
    for row in grid.rows:
        if row.line <= header.line or row.texts == header.texts:
            continue
        if any(headers.plain_header(row[at].text) in _NOT_STUDENTS for at in names):
            notes.append(f"{grid.place(row)}: skipped, as it is not a student.")
        else:
            rows.append(row)
    if not rows:
        raise InputError("the roster has no students.", "Add a row for each.", grid.place(header))
    candidates = _id_columns(header)
    id_column = next((at for at in candidates if all(row[at].text for row in rows)), candidates[0])
    if [header[at].text.casefold() for at in (id_column, *names)] != ["id", "name"]:
        taken = " and ".join(f"'{header[at].text}'" for at in names) or "no column"
        notes.append(
            f"{grid.file}: ids are taken from '{header[id_column].text}', and names from {taken}."
        )
    seen: dict[str, Row] = {}
    students = []
    for row in rows:
        student = _student(grid, header, row, id_column, names)
        if (first := seen.setdefault(headers.id_key(student.id), row)) is not row:
            cause = f"the id '{student.id}' is repeated: it is also on line {first.line}."
            raise InputError(cause, "Give each student an id of their own.", grid.place(row))
        students.append(student)
    if nameless := [each.id for each in students if not each.name]:
        notes.append(
            f"{grid.file}: {len(nameless)} student(s) have no name, such as {nameless[0]}."
        )
    if grid.separator and (guess := guessed_encoding(content)):
        sample = next((each.name for each in students if not each.name.isascii()), "")
        notes.append(
            f"{grid.file} is not UTF-8, and was read as Western {guess} text. "
            f"If a name such as '{sample}' looks wrong, save it as 'CSV UTF-8' and run again."
        )
    return Roster(tuple(students), tuple(notes))


def _find_header(grids: list[Grid]) -> tuple[Grid, Row]:
    for grid in grids:
        for row in grid.rows[: headers.ROWS_SEARCHED]:
            if _id_columns(row):
                return grid, row
    first = grids[0].rows[0]
    cause = f"no column is headed 'id'. The first row reads: {', '.join(first.texts)[:120]}."
    raise InputError(
        cause, "Put the headers 'id' and 'name' above the students.", grids[0].place(first)
    )


def _id_columns(header: Row) -> list[int]:
    """`student` heads the ids only when another column has the names."""
    found = headers.columns_named(header, headers.ID + headers.STUDENT + ("codigo", "code"))
    return [at for at in found if at not in _name_columns(header)]


def _name_columns(header: Row) -> list[int]:
    full = headers.column_named(header, headers.FULL_NAME)
    parts = [headers.column_named(header, each) for each in (headers.FIRST_NAME, headers.LAST_NAME)]
    if full is not None:
        return [full]
    return [at for at in parts if at is not None] or headers.columns_named(header, headers.STUDENT)[
        :1
    ]


def _student(grid: Grid, header: Row, row: Row, id_column: int, names: list[int]) -> Student:
    cell, place = row[id_column], grid.place(row, id_column)
    if not cell.text:
        raise InputError("this student has no id.", "Fill it in, or remove the row.", place)
    if cell.mangled or _ROUNDED_BY_EXCEL.fullmatch(cell.text):
        fix = "Format the column as text, and type or paste the ids again."
        raise InputError(f"the spreadsheet has turned this id into '{cell.text}'.", fix, place)
    if grid.separator and any(row.texts[len(header.cells) :]):
        fix = f'If a name has a "{grid.separator}" in it, put the name in "double quotes".'
        raise InputError("this row has more cells than the header.", fix, grid.place(row))
    name = " ".join(word for at in names for word in row[at].text.split())
    details = tuple((title, row[at].text) for at, title in enumerate(header.texts) if title)
    return Student(" ".join(cell.text.split()), name, details)

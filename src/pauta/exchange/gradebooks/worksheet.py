"""Reading Moodle's offline grading worksheet."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from pauta.errors import InputError
from pauta.exchange import headers
from pauta.files.grid import Grid, Row
from pauta.files.tables import read_grids
from pauta.files.text import read_bytes
from pauta.language import Message
from pauta.translation import tr

DOWNLOAD = Message("In the assignment's submissions, choose 'Download grading worksheet'.")
GRADE = ("grade", "calificacion")
_IDENTIFIER = ("identifier", "identificador")
_FULL_NAME = ("full name", "nombre completo")
_PARTICIPANT = re.compile(r"\D*(\d+)")


@dataclass(frozen=True)
class Worksheet:
    grid: Grid
    header: Row
    rows: tuple[Row, ...]

    def column(self, names: Sequence[str]) -> int | None:
        return headers.column_named(self.header, names)

    def text(self, row: Row, names: Sequence[str]) -> str:
        at = self.column(names)
        return "" if at is None else row.text(at)

    def name(self, row: Row) -> str:
        return self.text(row, _FULL_NAME)

    def participant(self, row: Row) -> str:
        """The number that this one assignment knows the student by."""
        if found := _PARTICIPANT.fullmatch(self.text(row, _IDENTIFIER)):
            return found[1]
        cause = tr("this row has no identifier such as 'Participant 4711'.")
        raise InputError(cause, DOWNLOAD.tr(), self.grid.place(row))


def read_worksheet(path: Path) -> Worksheet:
    grids = read_grids(read_bytes(path), str(path))
    for grid in grids:
        for at, header in enumerate(grid.rows[: headers.ROWS_SEARCHED]):
            if all(headers.columns_named(header, names) for names in (_IDENTIFIER, GRADE)):
                return _checked(Worksheet(grid, header, _rows_under(header, grid.rows[at + 1 :])))
    cause = tr("this is not a grading worksheet: it has no columns 'Identifier' and 'Grade'.")
    fix = f"{DOWNLOAD.tr()} " + tr("Moodle must be in English or Spanish.")
    raise InputError(cause, fix, grids[0].place(grids[0].rows[0]))


def _rows_under(header: Row, rows: Sequence[Row]) -> tuple[Row, ...]:
    return tuple(row for row in rows if row.texts != header.texts)


def _checked(worksheet: Worksheet) -> Worksheet:
    lines: dict[str, int] = {}
    for row in worksheet.rows:
        place = worksheet.grid.place(row)
        if any(row.texts[len(worksheet.header.texts) :]):
            raise InputError(tr("this row has more cells than the header."), DOWNLOAD.tr(), place)
        if (first := lines.setdefault(worksheet.participant(row), row.line)) != row.line:
            raise InputError(
                tr("this participant is also on line {first}.", first=first), DOWNLOAD.tr(), place
            )
    return worksheet

"""A worksheet for a great many cells that hold a few different numbers."""

from collections.abc import Iterable
from typing import Any

from xlsxwriter.utility import xl_col_to_name
from xlsxwriter.worksheet import Worksheet


class PointsSheet(Worksheet):  # type: ignore[misc]
    """Stores and spells out each number and format once, which halves the time to write it."""

    def __init__(self) -> None:
        super().__init__()
        self._cells: dict[tuple[float, int], Any] = {}
        self._columns: dict[int, str] = {}
        self._endings: dict[tuple[float, int], str] = {}

    def write_points(self, row: int, cells: Iterable[tuple[int, float, Any]]) -> None:
        """Each is a column, a number and a format. They lie under headings, on a row begun."""
        line = self.table[row]
        for col, number, look in cells:
            if (cell := self._cells.get((number, id(look)))) is None:
                self.write_number(row, col, number, look)
                cell = self._cells[number, id(look)] = line[col]
            line[col] = cell

    def _write_cell(self, row: int, col: int, cell: Any) -> None:
        number = getattr(cell, "number", None)
        if number is None or cell.format is None:
            super()._write_cell(row, col, cell)
            return
        look = number, id(cell.format)
        if look not in self._endings:
            self._endings[look] = f' s="{cell.format._get_xf_index()}"><v>{number:.16G}</v></c>'
        if col not in self._columns:
            self._columns[col] = xl_col_to_name(col)
        self.fh.write(f'<c r="{self._columns[col]}{row + 1}"{self._endings[look]}')

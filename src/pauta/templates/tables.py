"""A table of data that a given draws a row from. Headers are `name` or `Sy [MPa]`."""

import re
from dataclasses import dataclass

from pauta.errors import AuthorError, PautaError, Place
from pauta.files.grid import Grid, Row
from pauta.files.tables import read_grids
from pauta.notation.numbers import read_number
from pauta.templates.problem import Quantity
from pauta.templates.text import Data
from pauta.templates.values import declared_unit

_HEADER = re.compile(r"([^\W\d]\w*)\s*(?:\[(.*)\]|\((.*)\))?")

_MOST_ROWS = 10_000


@dataclass(frozen=True)
class Table:
    columns: tuple[Quantity, ...]
    # Each row, by the text of its first cell.
    rows: dict[str, Data]


def read_table(content: bytes, file: str, given: str) -> Table:
    """Columns are named after the given that draws from them, as in `steel.Sy`."""
    grid = read_grids(content, file)[0]
    if len(grid.rows) > _MOST_ROWS:
        fix = "Keep only the rows that the problem should draw from."
        raise AuthorError(f"the table has over {_MOST_ROWS} rows.", fix, Place(file))
    header, *rows = [row for row in grid.rows if sum(map(bool, row.texts)) > 1] or grid.rows
    rows = [row for row in grid.rows if row.line > header.line]
    if not rows:
        raise AuthorError(
            "the table has no rows.", "Add them under the header.", grid.place(header)
        )
    used = [at for at in range(max(len(row.cells) for row in grid.rows)) if header[at].text]
    for row in rows:
        if any(text for at, text in enumerate(row.texts) if at not in used):
            fix = "Give every column a header. With commas between cells, decimals take a point."
            raise AuthorError("this row has a cell under no header.", fix, grid.place(row))
    columns: dict[str, tuple[Quantity, list[float | str]]] = {}
    for at in used:
        quantity, values = _column(grid, header, rows, at, given, is_key=at == used[0])
        if quantity.name in columns:
            raise AuthorError("this header is repeated.", "Rename it.", grid.place(header, at))
        columns[quantity.name] = quantity, values
    by_key: dict[str, Data] = {}
    for index, row in enumerate(rows):
        key = row[used[0]].text
        key = f"{key} (line {row.line})" if key in by_key else key
        by_key[key] = {name: values[index] for name, (_, values) in columns.items()}
    return Table(tuple(quantity for quantity, _ in columns.values()), by_key)


def _column(
    grid: Grid, header: Row, rows: list[Row], at: int, given: str, is_key: bool
) -> tuple[Quantity, list[float | str]]:
    named = _HEADER.fullmatch(header[at].text)
    if not named:
        fix = "Write one word, then any unit in brackets, as in 'Sy [MPa]'."
        raise AuthorError(f"'{header[at].text}' cannot name a column.", fix, grid.place(header, at))
    name, unit_text = f"{given}.{named[1]}", named[2] or named[3] or ""
    texts = [row[at].text for row in rows]
    numbers = sum(bool(re.fullmatch(r"[-+−]?[\d.,]+([eE][-+]?\d+)?", text)) for text in texts)
    is_name = is_key and (named[1] == "name" or numbers < len(texts))
    if not unit_text and (is_name or numbers * 2 < len(texts)):
        return Quantity(name=name, words=tuple(dict.fromkeys(texts))), list(texts)
    row = header
    try:
        unit = declared_unit(named[1], unit_text)
        values: list[float | str] = []
        for row in rows:
            text = row[at].text
            # Semicolons between cells are the mark of a file with decimal commas.
            values.append(read_number(text.replace(",", ".") if grid.separator == ";" else text))
    except PautaError as error:
        raise AuthorError(error.cause, error.fix, grid.place(row, at)) from None
    return Quantity(name=name, unit=unit, unit_text=unit_text), values

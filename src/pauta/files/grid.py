"""A table as rows of text cells, whatever kind of file held it."""

from dataclasses import dataclass

from pauta.errors import Place


@dataclass(frozen=True, slots=True)
class Cell:
    text: str
    # The spreadsheet holds a date, an error or an unworked formula instead of what was typed.
    mangled: bool = False


@dataclass(frozen=True, slots=True)
class Row:
    line: int
    # Plain text, since a large table cannot afford an object for each cell.
    texts: list[str]
    # The columns of its mangled cells.
    mangled: tuple[int, ...] = ()
    # Those that a workbook holds as numbers, whose point is therefore a decimal one.
    floats: tuple[int, ...] = ()

    def __getitem__(self, column: int) -> Cell:
        return Cell(self.text(column), column in self.mangled)

    def text(self, column: int) -> str:
        return self.texts[column] if column < len(self.texts) else ""


@dataclass(frozen=True)
class Grid:
    """One sheet of a workbook, or a whole text file. Empty rows are left out."""

    file: str
    rows: tuple[Row, ...]
    # What stands between cells in a text file; None in a workbook.
    separator: str | None = None
    # Its tab's name, in a workbook.
    title: str = ""

    def place(self, row: Row, column: int | None = None) -> Place:
        if column is None:
            return Place(self.file, line=row.line)
        if self.separator:
            return Place(self.file, row.line, f"{column_letters(column)}{row.line}")
        return Place(self.file, cell=f"{column_letters(column)}{row.line}")


def trimmed(text: str) -> str:
    """Without the spaces around it, also those of no width that a web page leaves."""
    while (shorter := text.strip().strip("\u200b\ufeff")) != text:
        text = shorter
    return text


def column_letters(column: int) -> str:
    quotient, remainder = divmod(column, 26)
    return (column_letters(quotient - 1) if quotient else "") + chr(ord("A") + remainder)

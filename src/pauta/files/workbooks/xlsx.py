"""Excel's .xlsx: by calamine where that is safe, and otherwise by openpyxl. A test compares them.

calamine knows nothing of formats, and reads an error as an empty cell. It also sets aside room for
every cell from A1 to the last, so one stray cell in a far corner could take all the memory.
openpyxl alone refuses Strict workbooks and those whose styles are slightly out of order, and makes
`grade` 12 % slower on a wide table of 400 students, and over 15 % on a long one.
"""

import io
import re
import zipfile
from collections.abc import Iterator
from typing import Any

from pauta.files.limits import LARGEST_UNPACKED, MOST_ROWS
from pauta.files.workbooks.cell_values import Mangled, RowValues, Tab, formatted

_SHEET = re.compile(r"xl/worksheets/[^/]+\.xml")
_FORMULA_OR_ERROR = (rb"<f[ >/]", rb"t=[\"']e[\"']")
# Excel's own formats 9 and 10 are percentages.
_PERCENT_OR_PADDED = re.compile(rb"""numFmtId=["'](?:9|10)["']|formatCode=["'](?:00+["']|[^>]*%)""")
_ROW_NUMBER = re.compile(rb'<row r="(\d+)"')
_MOST_EMPTY_CELLS = 4_000_000


def xlsx_tabs(archive: zipfile.ZipFile, content: bytes) -> Iterator[Tab]:
    return _values_alone(content) if _is_plain(archive) else _with_formats(content)


def _values_alone(content: bytes) -> Iterator[Tab]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum

    workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    for sheet in workbook.sheets_metadata:
        if sheet.typ == SheetTypeEnum.WorkSheet:
            table = workbook.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
            yield sheet.name, enumerate(table, start=1)


def _with_formats(content: bytes) -> Iterator[Tab]:
    import openpyxl

    values = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
    formulas = openpyxl.load_workbook(io.BytesIO(content), read_only=True)
    for shown, typed in zip(values.worksheets, formulas.worksheets, strict=True):
        yield shown.title, _rows(shown, typed)


def _rows(shown: Any, typed: Any) -> Iterator[RowValues]:
    # Some exporters state a wrong size, which would hide rows.
    shown.reset_dimensions()
    typed.reset_dimensions()
    for line, (cells, sources) in enumerate(zip(shown.rows, typed.values, strict=True), start=1):
        # Rows that are not in the file come as empty ones, however many they are.
        if cells or line > MOST_ROWS:
            yield line, list(map(_value, cells, sources))


def _value(shown: Any, typed: object) -> object:
    if shown.value is None:
        never_worked_out = typed is not None and shown.data_type != "str"
        return Mangled(typed) if never_worked_out else ""
    if shown.data_type == "e":
        return Mangled(typed)
    return formatted(shown.value, shown.number_format) if shown.data_type == "n" else shown.value


def _is_plain(archive: zipfile.ZipFile) -> bool:
    """Whether its values alone are what it shows, and take little more room than they fill."""
    names = archive.namelist()
    if "xl/styles.xml" in names and _PERCENT_OR_PADDED.search(archive.read("xl/styles.xml")):
        return False
    cells = room = 0
    for name in filter(_SHEET.fullmatch, names):
        if (size := _size(archive.read(name))) is None:
            return False
        cells, room = cells + size[0], room + size[1]
    shared = archive.read("xl/sharedStrings.xml") if "xl/sharedStrings.xml" in names else b""
    # calamine copies a shared text into each cell that has it.
    longest_text = max(map(len, shared.split(b"</si>")))
    is_compact = room - cells <= _MOST_EMPTY_CELLS and cells * longest_text <= LARGEST_UNPACKED
    return cells > 0 and is_compact


def _size(sheet: bytes) -> tuple[int, int] | None:
    """Its cells, and all those from A1 to the last. None unless it is values, written as usual."""
    if b"<sheetData" not in sheet or any(re.search(mark, sheet) for mark in _FORMULA_OR_ERROR):
        return None
    last_row = max(map(int, _ROW_NUMBER.findall(sheet)), default=0)
    columns = re.findall(rb'<c r="([A-Z]{1,3})\d{1,%d}"' % len(str(last_row)), sheet)
    if len(columns) != sheet.count(b"<c ") + sheet.count(b"<c>"):
        return None
    return len(columns), last_row * max(map(_column_number, set(columns)), default=0)


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**at for at, letter in enumerate(reversed(letters)))

"""Excel's .xlsx: by a quick reader where that is safe, and otherwise by a thorough one."""

import io
import zipfile
from collections.abc import Iterator
from typing import Any

from pauta.files.cell_values import Mangled, RowValues, Tab, formatted
from pauta.files.limits import MOST_ROWS
from pauta.files.xlsx_survey import is_plain


def xlsx_tabs(archive: zipfile.ZipFile, content: bytes) -> Iterator[Tab]:
    return _values_alone(content) if is_plain(archive) else _with_formats(content)


def _values_alone(content: bytes) -> Iterator[Tab]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum

    workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    for sheet in workbook.sheets_metadata:
        if sheet.typ == SheetTypeEnum.WorkSheet:
            table = workbook.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
            yield sheet.name, enumerate(table, start=1)


def _with_formats(content: bytes) -> Iterator[Tab]:
    """openpyxl is many times slower than calamine, but tells of errors, formulas and formats."""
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

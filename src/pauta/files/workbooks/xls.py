"""Excel's older, binary .xls."""

import io
from collections.abc import Iterator
from typing import Any

from pauta.files.workbooks.cell_values import Mangled, RowValues, Tab, formatted


def xls_tabs(content: bytes) -> Iterator[Tab]:
    import xlrd  # type: ignore[import-untyped]

    workbook = xlrd.open_workbook(
        file_contents=content,
        formatting_info=True,
        ragged_rows=True,
        on_demand=True,
        # Its remarks would go to standard output, which may be carrying JSON.
        logfile=io.StringIO(),
        # Several exporters write a container that Excel opens, though it is not quite in order.
        ignore_workbook_corruption=True,
    )
    for sheet in workbook:
        yield sheet.name, _rows(workbook, sheet)


def _rows(workbook: Any, sheet: Any) -> Iterator[RowValues]:
    for at in range(sheet.nrows):
        yield at + 1, [_value(workbook, cell) for cell in sheet.row(at)]


def _value(workbook: Any, cell: Any) -> object:
    import xlrd

    match cell.ctype:
        case xlrd.XL_CELL_NUMBER:
            style = workbook.format_map.get(workbook.xf_list[cell.xf_index].format_key)
            return formatted(cell.value, (style and style.format_str) or "")
        case xlrd.XL_CELL_DATE:
            try:
                return xlrd.xldate_as_datetime(cell.value, workbook.datemode)
            except OverflowError:
                return Mangled(cell.value)
        case xlrd.XL_CELL_ERROR:
            return Mangled(xlrd.error_text_from_code[cell.value])
        case xlrd.XL_CELL_BOOLEAN:
            return bool(cell.value)
    return cell.value

"""Excel and OpenDocument workbooks, read as the text that their cells show."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterable
from typing import Any

from pauta.errors import InputError, Place
from pauta.files.grid import EMPTY, Cell, Grid, Row

LARGEST_UNPACKED = 500_000_000
_DATES = (datetime.date, datetime.time, datetime.timedelta)


def read_workbook(content: bytes, file: str) -> list[Grid]:
    try:
        sheets = _xlsx_sheets(content) if _is_xlsx(content, file) else _other_sheets(content)
    except InputError:
        raise
    except Exception:  # The readers raise a different type for each way a file can be broken.
        cause = "this workbook is damaged, has a password, or is not a spreadsheet."
        fix = "Open it in your spreadsheet and save a copy as .xlsx or .csv, with no password."
        raise InputError(cause, fix, Place(file)) from None
    filled = {name: rows for name, rows in sheets.items() if rows}
    return [
        Grid(file if len(filled) == 1 else f"{file}, sheet '{name}'", rows)
        for name, rows in filled.items()
    ]


def _is_xlsx(content: bytes, file: str) -> bool:
    if not content.startswith(b"PK"):
        return False
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > LARGEST_UNPACKED:
            fix = "Copy the table alone into a new workbook."
            raise InputError("this workbook unpacks to over 500 MB.", fix, Place(file))
        return "xl/workbook.xml" in archive.namelist()


def _xlsx_sheets(content: bytes) -> dict[str, tuple[Row, ...]]:
    """Read with openpyxl, which unlike calamine tells of errors, formulas and number formats."""
    import openpyxl

    sheets = {}
    with warnings.catch_warnings(action="ignore"):  # About styling that we do not read.
        values = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
        formulas = openpyxl.load_workbook(io.BytesIO(content), read_only=True)
        for shown, typed in zip(values.worksheets, formulas.worksheets, strict=True):
            # Some exporters state a wrong size, which would hide rows.
            shown.reset_dimensions()
            typed.reset_dimensions()
            sheets[shown.title] = _rows(
                map(_xlsx_cell, shown_row, typed_row)
                for shown_row, typed_row in zip(shown.rows, typed.values, strict=True)
            )
    return sheets


def _xlsx_cell(shown: Any, typed: object) -> Cell:
    if shown.value is None:
        never_worked_out = typed is not None and shown.data_type != "str"
        return Cell(str(typed), mangled=True) if never_worked_out else EMPTY
    if shown.data_type == "e":
        return Cell(str(typed), mangled=True)
    if shown.data_type == "n":
        if "%" in re.sub(r'"[^"]*"|\\.', "", shown.number_format):
            return Cell(f"{shown.value * 100:.15g}%")
        if re.fullmatch("00+", shown.number_format):
            digits = _cell(shown.value).text
            return Cell(digits.zfill(len(shown.number_format)) if digits.isdigit() else digits)
    return _cell(shown.value)


def _other_sheets(content: bytes) -> dict[str, tuple[Row, ...]]:
    from python_calamine import CalamineWorkbook

    workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    return {
        name: _rows(
            map(_cell, row)
            for row in workbook.get_sheet_by_name(name).to_python(skip_empty_area=False)
        )
        for name in workbook.sheet_names
    }


def _cell(value: object) -> Cell:
    if isinstance(value, _DATES):
        return Cell(str(value).removesuffix(" 00:00:00"), mangled=True)
    if isinstance(value, float):
        return Cell(f"{value:.15g}")
    return Cell(str(value).strip())


def _rows(table: Iterable[Iterable[Cell]]) -> tuple[Row, ...]:
    rows = (Row(line, tuple(cells)) for line, cells in enumerate(table, start=1))
    return tuple(row for row in rows if any(row.texts))

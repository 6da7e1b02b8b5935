"""Excel and OpenDocument workbooks, read as the text that their cells show."""

import datetime
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from pauta.errors import InputError, Place
from pauta.files.delimited import read_delimited
from pauta.files.grid import Grid, Row
from pauta.files.limits import LARGEST_FILE, LARGEST_UNPACKED, MOST_CELLS, too_large
from pauta.files.text import decode
from pauta.files.workbook_survey import check_ods_size, is_plain_xlsx

_Sheets = dict[str, tuple[Row, ...]]
_DATES = (datetime.date, datetime.time, datetime.timedelta)


@dataclass(frozen=True)
class _Failed:
    """A formula that gave an error, or was never worked out."""

    typed: object

    def __str__(self) -> str:
        return str(self.typed)


def read_workbook(content: bytes, file: str) -> list[Grid]:
    try:
        if not content.startswith(b"PK"):
            return _grids(_read_values(content), file)
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            return _read_archive(archive, content, file)
    except InputError:
        raise
    except Exception:  # The readers raise a different type for each way a file can be broken.
        cause = "this workbook is damaged, has a password, or is not a spreadsheet."
        fix = "Open it in your spreadsheet and save a copy as .xlsx or .csv, with no password."
        raise InputError(cause, fix, Place(file)) from None


def _read_archive(archive: zipfile.ZipFile, content: bytes, file: str) -> list[Grid]:
    unpacked, names = sum(member.file_size for member in archive.infolist()), archive.namelist()
    if unpacked > LARGEST_UNPACKED:
        raise too_large(f"{LARGEST_UNPACKED // 10**6} MB once unpacked", file)
    # Google Forms downloads its responses as a zip of one CSV file.
    if len(names) == 1 and names[0].lower().endswith(".csv"):
        if unpacked > LARGEST_FILE:
            raise too_large(f"{LARGEST_FILE // 10**6} MB once unpacked", file)
        return [read_delimited(decode(archive.read(names[0]), file), file)]
    if "content.xml" in names:
        check_ods_size(archive, file)
    elif "xl/workbook.xml" in names and not is_plain_xlsx(archive):
        return _grids(_read_with_formats(content, file), file)
    return _grids(_read_values(content), file)


def _grids(sheets: _Sheets, file: str) -> list[Grid]:
    filled = {name: rows for name, rows in sheets.items() if rows}
    return [
        Grid(file if len(filled) == 1 else f"{file}, sheet '{name}'", rows, title=name)
        for name, rows in filled.items()
    ]


def _read_values(content: bytes) -> _Sheets:
    from python_calamine import CalamineWorkbook, SheetTypeEnum

    workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    return {
        sheet.name: _rows(workbook.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False))
        for sheet in workbook.sheets_metadata
        if sheet.typ == SheetTypeEnum.WorkSheet
    }


def _read_with_formats(content: bytes, file: str) -> _Sheets:
    """openpyxl is many times slower than calamine, but tells of errors, formulas and formats."""
    import openpyxl

    with warnings.catch_warnings(action="ignore"):  # About styling that we do not read.
        values = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
        formulas = openpyxl.load_workbook(io.BytesIO(content), read_only=True)
        return {
            shown.title: _rows(_shown_rows(shown, typed, file))
            for shown, typed in zip(values.worksheets, formulas.worksheets, strict=True)
        }


def _shown_rows(shown: Any, typed: Any, file: str) -> Iterator[list[object]]:
    # Some exporters state a wrong size, which would hide rows.
    shown.reset_dimensions()
    typed.reset_dimensions()
    cells = 0
    for shown_row, typed_row in zip(shown.rows, typed.values, strict=True):
        cells += len(shown_row) or 1
        if cells > MOST_CELLS:
            raise too_large(f"{MOST_CELLS:,} cells", file)
        yield list(map(_shown_value, shown_row, typed_row))


def _shown_value(shown: Any, typed: object) -> object:
    if shown.value is None:
        never_worked_out = typed is not None and shown.data_type != "str"
        return _Failed(typed) if never_worked_out else ""
    if shown.data_type == "e":
        return _Failed(typed)
    if shown.data_type == "n":
        if "%" in re.sub(r'"[^"]*"|\\.', "", shown.number_format):
            return f"{shown.value * 100:.15g}%"
        if re.fullmatch("00+", shown.number_format):
            digits = _text(shown.value)
            return digits.zfill(len(shown.number_format)) if digits.isdigit() else digits
    return shown.value


def _rows(table: Iterable[Sequence[object]]) -> tuple[Row, ...]:
    rows = []
    mangled_kinds = {*_DATES, datetime.datetime, _Failed}
    for line, values in enumerate(table, start=1):
        texts = list(map(_text, values))
        if not any(texts):
            continue
        if mangled_kinds.isdisjoint(map(type, values)):
            rows.append(Row(line, texts))
        else:
            mangled = (at for at, value in enumerate(values) if type(value) in mangled_kinds)
            rows.append(Row(line, texts, tuple(mangled)))
    return tuple(rows)


def _text(value: object) -> str:
    if isinstance(value, str):
        return (value if value.isascii() else unicodedata.normalize("NFC", value)).strip()
    if isinstance(value, float):
        return f"{value:.15g}"
    return str(value).removesuffix(" 00:00:00")

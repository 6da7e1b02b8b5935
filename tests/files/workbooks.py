"""Workbooks made for the tests."""

import io
import zipfile
from pathlib import Path

import openpyxl

# Its first row is 123, 95%, 007, a name, a date and #NAME?. Its very last cell says "far".
XLS = (Path(__file__).parent / "samples" / "cells.xls").read_bytes()


def zipped(files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return content.getvalue()


def xlsx(rows, formats=(), **cells):
    workbook, content = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        workbook.active.append(row)
    for name, value in cells.items():
        workbook.active[name] = value
    for name in formats:
        workbook.active[name].number_format = formats[name]
    workbook.save(content)
    return content.getvalue()


def edited(content, old, new):
    """A workbook with some of its XML replaced."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        files = {name: archive.read(name).decode() for name in archive.namelist()}
    assert any(old in text for text in files.values())
    return zipped({name: text.replace(old, new) for name, text in files.items()})


def ods(*sheets):
    space = "urn:oasis:names:tc:opendocument:xmlns"
    names = " ".join(f'xmlns:{each}="{space}:{each}:1.0"' for each in ("office", "table", "text"))
    tables = (
        f'<table:table table:name="tab {at}">{rows}</table:table>' for at, rows in enumerate(sheets)
    )
    content = (
        f"<office:document-content {names}><office:body><office:spreadsheet>{''.join(tables)}"
        "</office:spreadsheet></office:body></office:document-content>"
    )
    return zipped({"mimetype": "application/vnd.oasis.opendocument", "content.xml": content})


def ods_row(*cells, times=1):
    cells = "".join(cells) or ods_cell()
    return f'<table:table-row table:number-rows-repeated="{times}">{cells}</table:table-row>'


def ods_cell(shown="", kind="string", more="", times=1):
    text = f"<text:p>{shown}</text:p>" if shown else ""
    attributes = f'office:value-type="{kind}" {more}' if shown else ""
    repeats = f'table:number-columns-repeated="{times}"'
    return f"<table:table-cell {repeats} {attributes}>{text}</table:table-cell>"

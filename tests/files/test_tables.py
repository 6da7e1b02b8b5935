import datetime
import io
import zipfile

import openpyxl
import pytest

from pauta.errors import InputError, MachineError
from pauta.files.atomic import write_whole
from pauta.files.names import safe_name
from pauta.files.tables import read_grids

ROWS = [["id", "name", "x"], ["007", "Muñoz, José", "1,5"], ["8", "Inés", "2,25"]]


def rows_of(content):
    return [row.texts for row in read_grids(content, "t")[0].rows]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252", "mac_roman", "cp850"]
)
@pytest.mark.parametrize("separator", [",", ";", "\t"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_a_table_reads_the_same_however_it_was_saved(encoding, separator, line_end):
    quoted = [[f'"{cell}"' if separator in cell else cell for cell in row] for row in ROWS]
    text = line_end.join(separator.join(row) for row in quoted) + line_end * 2
    assert rows_of(text.encode(encoding)) == ROWS


def test_a_row_added_in_another_encoding_spoils_no_other():
    content = "id,name\n1,Muñoz José\n".encode() + "2,Inés\n".encode("cp1252")
    assert rows_of(content)[1:] == [["1", "Muñoz José"], ["2", "Inés"]]


def test_excels_separator_line_and_protected_cells_are_understood():
    assert rows_of(b'sep=;\nid;x\n="007";\'-4\n') == [["id", "x"], ["007", "-4"]]


def test_an_open_quotation_mark_is_refused_instead_of_swallowing_rows():
    with pytest.raises(InputError, match=r"line 2: a quotation mark"):
        rows_of(b'id,name\n1,"Ana\n2,Bruno\n')


@pytest.mark.parametrize("content", [b"", b"PK\x03\x04broken", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"])
def test_what_is_not_a_table_is_refused(content):
    with pytest.raises(InputError):
        rows_of(content)


def test_a_workbooks_cells_read_as_they_show(tmp_path):
    workbook = openpyxl.Workbook()
    workbook.active.append([123.0, 0.95, 7, datetime.datetime(2027, 4, 3), "#NAME?", "=1+1"])
    workbook.active["B1"].number_format = "0%"
    workbook.active["C1"].number_format = "000"
    workbook.save(tmp_path / "t.xlsx")
    (row,) = read_grids((tmp_path / "t.xlsx").read_bytes(), "t")[0].rows
    assert row.texts == ["123", "95%", "007", "2027-04-03", "#NAME?", "=1+1"]
    assert [cell.mangled for cell in row.cells] == [False] * 3 + [True] * 3


def test_file_names_are_safe_and_distinct():
    ids = ["../x", "x", "CON", "con.txt", "a/b", "a:b", "ñ", "n", "end.", "李"]
    ids += [safe_name("../x"), safe_name("ñ").upper()]
    names = [safe_name(each) for each in ids]
    assert len({name.casefold() for name in names}) == len(ids)
    assert not any(char in name for name in names for char in "/\\:") and "CON" not in names
    assert safe_name("12.345.678-K") == "12.345.678-K"


def test_a_write_that_fails_leaves_nothing_behind(tmp_path):
    (tmp_path / "taken").mkdir()
    with pytest.raises(MachineError, match="cannot be written"):
        write_whole(tmp_path / "taken", b"new")
    assert [path.name for path in tmp_path.iterdir()] == ["taken"]


def xlsx(rows, **cells):
    workbook, content = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        workbook.active.append(row)
    for name, value in cells.items():
        workbook.active[name] = value
    workbook.save(content)
    return content.getvalue()


def ods(rows):
    content, space = io.BytesIO(), "urn:oasis:names:tc:opendocument:xmlns"
    names = " ".join(f'xmlns:{each}="{space}:{each}:1.0"' for each in ("office", "table", "text"))
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {names}><office:body><office:spreadsheet>"
            f'<table:table table:name="a">{rows}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return content.getvalue()


def ods_row(rows, columns):
    cell = f'office:value-type="float" office:value="123" table:number-columns-repeated="{columns}"'
    row = f'table:table-row table:number-rows-repeated="{rows}"'
    return f"<{row}><table:table-cell {cell}/></table:table-row>"


def test_a_workbook_reads_the_same_with_or_without_a_formula_in_it():
    rows = [[], [None, " 007 ", 123, 1e-7, 20271234567, True, datetime.date(2027, 4, 3)]]
    for content in (xlsx(rows), xlsx(rows, A3="=1+1")):
        row = read_grids(content, "t")[0].rows[0]
        assert row.texts == ["", "007", "123", "1e-07", "20271234567", "True", "2027-04-03"]
        assert (row.line, row.mangled) == (2, (6,))


def test_an_opendocument_sheet_is_read():
    assert rows_of(ods(ods_row(2, 2))) == [["123", "123"]] * 2


def test_a_stray_cell_in_a_far_corner_is_no_harm():
    first, last = rows_of(xlsx([["id"]], XFD50000="x"))
    assert (first, last[-1]) == (["id"], "x")


@pytest.mark.parametrize(
    "content", [b"1\n" * 2_000_001, ods(ods_row(10**6, 10**4))], ids=["lines", "cells"]
)
def test_what_is_past_a_limit_is_refused(content):
    with pytest.raises(InputError, match="more than Pauta reads"):
        rows_of(content)


def test_a_web_page_called_xls_is_explained():
    with pytest.raises(InputError, match="web page"):
        rows_of(b"<html><table><tr><td>id</td></tr></table></html>")

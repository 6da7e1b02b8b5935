import datetime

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
    names = [safe_name(each) for each in ids]
    assert len({name.casefold() for name in names}) == len(ids)
    assert not any(char in name for name in names for char in "/\\:") and "CON" not in names
    assert safe_name("12.345.678-K") == "12.345.678-K"


def test_a_write_that_fails_leaves_nothing_behind(tmp_path):
    (tmp_path / "taken").mkdir()
    with pytest.raises(MachineError, match="cannot be written"):
        write_whole(tmp_path / "taken", b"new")
    assert [path.name for path in tmp_path.iterdir()] == ["taken"]

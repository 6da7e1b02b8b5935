import datetime
import random
import sys

import pytest

from pauta.errors import InputError, MachineError
from pauta.files.atomic import write_whole
from pauta.files.names import safe_name
from pauta.files.tables import read_grids
from tests.files.workbooks import XLS, edited, ods, ods_cell, ods_row, xlsx, zipped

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


@pytest.mark.parametrize(
    "content",
    [
        b"",
        b"PK\x03\x04broken",
        b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR",
        XLS[:1500],
        zipped({"a.txt": "a"}),
    ],
    ids=["empty", "broken zip", "picture", "cut xls", "other zip"],
)
def test_what_is_not_a_table_is_refused(content):
    with pytest.raises(InputError):
        rows_of(content)


XLSX = xlsx(
    [[123.0, 0.95, 7, " Muñoz ", datetime.datetime(2027, 4, 3), "#NAME?"]],
    {"B1": "0%", "C1": "000"},
)
ODS = ods(
    ods_row(
        ods_cell("123,00", "float", 'office:value="123"'),
        ods_cell("95 %", "percentage", 'office:value="0.95"'),
        ods_cell("007", "float", 'office:value="7"'),
        ods_cell("<text:s/>Muñoz"),
        ods_cell("03/04/27", "date", 'office:date-value="2027-04-03"'),
        ods_cell("#NAME?", more='table:formula="of:=x" office:string-value=""'),
    )
)


@pytest.mark.parametrize("content", [XLSX, XLS, ODS], ids=["xlsx", "xls", "ods"])
def test_a_workbooks_cells_read_as_they_show(content):
    row = read_grids(content, "t")[0].rows[0]
    assert row.texts == ["123", "95%", "007", "Muñoz", "2027-04-03", "#NAME?"]
    assert row.mangled == (4, 5)


def test_a_formula_that_was_never_worked_out_is_not_an_empty_cell():
    (row,) = read_grids(xlsx([["=1+1"]]), "t")[0].rows
    assert (row.texts, row.mangled) == (["=1+1"], (0,))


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


def test_a_workbook_reads_the_same_with_or_without_a_formula_in_it():
    rows = [[], [None, " 007 ", 123, 1e-7, 20271234567, True, datetime.date(2027, 4, 3)]]
    for content in (xlsx(rows), xlsx(rows, A3="=1+1")):
        row = read_grids(content, "t")[0].rows[0]
        assert row.texts == ["", "007", "123", "1e-07", "20271234567", "True", "2027-04-03"]
        assert (row.line, row.mangled) == (2, (6,))


def test_the_two_xlsx_readers_agree(monkeypatch):
    chance = random.Random(1)
    values = [None, True, 0, -7, 20271234567, " 007 ", "a\nb", "σ <&>", datetime.date(2027, 4, 3)]
    values += [datetime.datetime(2027, 4, 3, 9, 30), datetime.time(9, 30)]
    values += [chance.uniform(-1, 1) * 10.0**power for power in range(-12, 12, 3)]
    content = xlsx([chance.choices(values, k=chance.randrange(9)) for _ in range(60)])

    def cells(without):
        with monkeypatch.context() as patch:
            patch.setitem(sys.modules, without, None)
            rows = read_grids(content, "t")[0].rows
        return {(row.line, at): row[at] for row in rows for at in range(9) if row.text(at)}

    by_calamine = cells(without="openpyxl")
    monkeypatch.setattr("pauta.files.workbooks.xlsx._is_plain", lambda _: False)
    assert len(by_calamine) > 100 and by_calamine == cells(without="python_calamine")


@pytest.mark.parametrize(
    "change",
    [
        ("schemas.openxmlformats.org/spreadsheetml/2006", "purl.oclc.org/ooxml/spreadsheetml"),
        ("</fills>", "<fill/></fills>"),
        ("<workbookView ", '<workbookView WindowWidth="1" '),
    ],
    ids=["strict", "empty fill", "unknown attribute"],
)
def test_an_unusual_xlsx_is_read(change):
    assert rows_of(edited(xlsx(ROWS), *change)) == ROWS


def test_an_opendocument_cell_has_its_spaces_and_lines_but_not_its_comment():
    comment = "</text:p><office:annotation><text:p>Check</text:p></office:annotation><text:p>"
    cell = ods_cell(f'2<text:s text:c="2"/><text:span>kN</text:span> m{comment}up', times=2)
    rounded = ods_cell("1,2", "float", 'office:value="1.234"')
    first = ods_row(times=2) + ods_row(cell, ods_cell(), rounded, ods_cell(times=999), times=2)
    one, other = read_grids(ods(first + ods_row(times=10**6), ods_row(ods_cell("b"))), "t")
    texts = ["2  kN m\nup", "2  kN m\nup", "", "1.234"]
    assert [(row.line, row.texts) for row in one.rows] == [(3, texts), (4, texts)]
    assert (other.file, other.rows[0].line) == ("t, sheet 'tab 1'", 1)


def test_a_web_page_called_xls_is_explained():
    with pytest.raises(InputError, match="web page"):
        rows_of(b"<html><table><tr><td>id</td></tr></table></html>")


def test_spaces_behind_a_space_of_no_width_are_trimmed():
    (grid,) = read_grids("id,\u200b name\n7 \u200b ,Ana\n".encode(), "t.csv")
    assert [row.texts for row in grid.rows] == [["id", "name"], ["7", "Ana"]]

"""A quick look inside an .xlsx workbook, to tell whether calamine may be given it.

calamine knows nothing of formats, and reads an error as an empty cell. It also sets aside room for
every cell from A1 to the last, and copies a shared text into each cell that has it. So one stray
cell in a far corner could take all of the computer's memory.
"""

import re
import zipfile

from pauta.files.limits import LARGEST_UNPACKED

_SHEET = re.compile(r"xl/worksheets/[^/]+\.xml")
_FORMULA_OR_ERROR = (rb"<f[ >/]", rb"t=[\"']e[\"']")
# Excel's own formats 9 and 10 are percentages.
_PERCENT_OR_PADDED = re.compile(rb"""numFmtId=["'](?:9|10)["']|formatCode=["'](?:00+["']|[^>]*%)""")
_ROW_NUMBER = re.compile(rb'<row r="(\d+)"')
_MOST_EMPTY_CELLS = 4_000_000


def is_plain(archive: zipfile.ZipFile) -> bool:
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
    longest_text = max(map(len, shared.split(b"</si>")))
    is_compact = room - cells <= _MOST_EMPTY_CELLS and cells * longest_text <= LARGEST_UNPACKED
    return cells > 0 and is_compact


def _size(sheet: bytes) -> tuple[int, int] | None:
    """Its cells, and all those from A1 to the last. None unless it is values, written as usual."""
    if b"<sheetData" not in sheet or any(re.search(each, sheet) for each in _FORMULA_OR_ERROR):
        return None
    last_row = max(map(int, _ROW_NUMBER.findall(sheet)), default=0)
    columns = re.findall(rb'<c r="([A-Z]{1,3})\d{1,%d}"' % len(str(last_row)), sheet)
    if len(columns) != sheet.count(b"<c ") + sheet.count(b"<c>"):
        return None
    return len(columns), last_row * max(map(_column_number, set(columns)), default=0)


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**at for at, letter in enumerate(reversed(letters)))

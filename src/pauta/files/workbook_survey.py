"""A quick look inside a workbook, before a reader is given it.

calamine sets aside room for every cell from A1 to the last, so one stray cell in a far corner
could take all of the computer's memory.
"""

import re
import zipfile
from xml.parsers import expat

from pauta.files.limits import MOST_CELLS, too_large

_FORMULA_OR_ERROR = (rb"<f[ >/]", rb":f[ >/]", rb"t=[\"']e[\"']")
# Excel's own formats 9 and 10 are percentages.
_PERCENT_OR_PADDED = re.compile(rb"""numFmtId=["'](?:9|10)["']|formatCode=["'](?:00+["']|[^>]*%)""")
_ROW_NUMBER = re.compile(rb'<row r="(\d+)"')
# A cell's reference with so many letters, and the columns that there are before it.
_FURTHER_COLUMNS = ((rb' r="[A-Z][A-Z]', 26), (rb' r="[A-Z][A-Z][A-Z]', 702))
_LAST_COLUMN = 16_384


def is_plain_xlsx(archive: zipfile.ZipFile) -> bool:
    """Whether its values alone are what it shows, and lie close enough together."""
    names = archive.namelist()
    if "xl/styles.xml" in names and _PERCENT_OR_PADDED.search(archive.read("xl/styles.xml")):
        return False
    sheets = [name for name in names if re.fullmatch(r"xl/worksheets/[^/]+\.xml", name)]
    return bool(sheets) and all(_is_plain_sheet(archive.read(name)) for name in sheets)


def _is_plain_sheet(xml: bytes) -> bool:
    if any(re.search(pattern, xml) for pattern in _FORMULA_OR_ERROR):
        return False
    rows = _ROW_NUMBER.findall(xml)
    if len(rows) != xml.count(b"<row ") + xml.count(b":row ") + xml.count(b"<row>"):
        return False
    widths = (width for pattern, width in _FURTHER_COLUMNS if not re.search(pattern, xml))
    return max(map(int, rows), default=0) * next(widths, _LAST_COLUMN) <= 2 * MOST_CELLS


def check_ods_size(archive: zipfile.ZipFile, file: str) -> None:
    """In OpenDocument, a few bytes can say that a cell is repeated a million times."""
    rows = columns = widest = 0

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal rows, columns, widest
        if tag == "table:table":
            rows = widest = 0
        elif tag == "table:table-row":
            rows += int(attributes.get("table:number-rows-repeated", 1))
            columns = 0
        elif tag in ("table:table-cell", "table:covered-table-cell"):
            columns += int(attributes.get("table:number-columns-repeated", 1))
            if "office:value-type" in attributes:
                widest = max(widest, columns)
                if rows * widest > MOST_CELLS:
                    raise too_large(f"{MOST_CELLS:,} cells", file)

    parser = expat.ParserCreate()
    parser.StartElementHandler = start
    with archive.open("content.xml") as content:
        parser.ParseFile(content)

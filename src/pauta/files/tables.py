"""Any table file, told apart by its bytes because extensions lie."""

import re

from pauta.errors import InputError, Place
from pauta.files.delimited import read_delimited
from pauta.files.grid import Grid
from pauta.files.text import decode
from pauta.translation import tr

_WORKBOOK_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
# Moodle offers these beside CSV, and some registries call a web page .xls.
_OTHER_DOWNLOADS = re.compile(r"\s*(<(!doctype|html|table|\?xml|meta)|%PDF|\[\[?\{)", re.IGNORECASE)


def read_grids(content: bytes, file: str) -> list[Grid]:
    """The file's sheets that hold anything: at least one."""
    if content.startswith(_WORKBOOK_SIGNATURES):
        from pauta.files.workbooks.reading import read_workbook  # Most tables are CSV.

        grids = read_workbook(content, file)
    elif _OTHER_DOWNLOADS.match(content[:200].decode("utf-8-sig", errors="ignore")):
        fix = tr("Download it as CSV or Excel, or open it in a spreadsheet and save it as .xlsx.")
        raise InputError(tr("this is a web page, PDF, XML or JSON, not a table."), fix, Place(file))
    else:
        grids = [read_delimited(decode(content, file), file)]
    if not any(grid.rows for grid in grids):
        raise InputError(tr("the file is empty."), tr("Check that it was saved."), Place(file))
    return grids

"""Any table file, told apart by its bytes because extensions lie."""

from pauta.errors import InputError, Place
from pauta.files.delimited import read_delimited
from pauta.files.grid import Grid
from pauta.files.text import decode
from pauta.files.workbooks import read_workbook

_WORKBOOK_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def read_grids(content: bytes, file: str) -> list[Grid]:
    """The file's sheets that hold anything: at least one."""
    if content.startswith(_WORKBOOK_SIGNATURES):
        grids = read_workbook(content, file)
    else:
        grids = [read_delimited(decode(content, file), file)]
    if not any(grid.rows for grid in grids):
        raise InputError("the file is empty.", "Check that it was saved.", Place(file))
    return grids

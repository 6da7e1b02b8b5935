"""Rows of a wide table whose answers may not be under their own headers."""

import re
from collections.abc import Sequence

from pauta.errors import InputError
from pauta.exchange.columns import ColumnFinder, split_header
from pauta.files.grid import Grid, Row

_CUT_AT_ITS_COMMA = re.compile(r"\d,\d")


def check_alignment(grid: Grid, header: Row, rows: Sequence[Row], finder: ColumnFinder) -> None:
    # Some programs end every row with a spare comma.
    width = max(len(header.texts), min((len(row.texts) for row in rows), default=0))
    for row in rows:
        if _is_another_header(row, header, finder):
            fix = "Put each table in a file or a tab of its own."
            cause = "a second table, with other columns, starts here."
            raise InputError(cause, fix, grid.place(row))
        # An empty last box hides the cell that 1,5 without its quotes has added.
        is_too_long = grid.separator == "," and len(row.texts) > width
        if is_too_long and _CUT_AT_ITS_COMMA.search(",".join(row.texts[1:])):
            fix = 'Put a number with a decimal comma in "double quotes", or remove the last commas.'
            raise InputError("this row has more cells than the header.", fix, grid.place(row))


def _is_another_header(row: Row, header: Row, finder: ColumnFinder) -> bool:
    if not row.text(0) or row.text(0).casefold() != header.text(0).casefold():
        return False
    return any(
        (boxes := finder.named(split_header(title)[0]))
        and boxes != finder.named(split_header(header.text(at))[0])
        for at, title in enumerate(row.texts)
    )

"""CSV and its relatives: comma, semicolon, tab or bar, as spreadsheets and people write them."""

import csv
import io
import re
from collections import Counter

from pauta.errors import InputError, Place
from pauta.files.grid import Grid, Row, trimmed
from pauta.files.limits import MOST_CELLS, check_extent, too_large, too_long
from pauta.translation import tr

_SEPARATORS = ("\t", ";", ",", "|")
_DECLARED_SEPARATOR = re.compile(r'"?sep=([^" \n])"?[ \t]*\n', re.IGNORECASE)
# Exporters protect text from Excel as ="007", or with an apostrophe before a sign.
_PROTECTED = re.compile(r"""="(.*)"|'([-=+@].*)""", re.DOTALL)


def read_delimited(text: str, file: str) -> Grid:
    check_extent(text.count("\n"), 0, file)
    if declared := _DECLARED_SEPARATOR.match(text):
        separator = declared[1]
        text = "\n" + text[declared.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda candidate: _regularity(text, candidate))
    if text.count(separator) > MOST_CELLS:
        raise too_large(MOST_CELLS, tr("cells"), file)
    _check_quotes(text, separator, file)
    is_plain = not any(mark in text for mark in ('="', "'", "\u200b"))
    cleaned = str.strip if is_plain else _unprotected
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    rows = []
    line = 1
    try:
        for fields in reader:
            check_extent(line, len(fields), file)
            texts = list(map(cleaned, fields))
            if any(texts):
                rows.append(Row(line, texts))
            line = reader.line_num + 1
    except csv.Error:  # With no stray line ends or zero bytes left, it has no other complaint.
        raise too_long(file, line) from None
    return Grid(file, tuple(rows), separator)


def _unprotected(field: str) -> str:
    text = trimmed(field)
    if text[:1] in "='" and (protected := _PROTECTED.fullmatch(text)):
        return protected[1] or protected[2] or ""
    return text


def _regularity(text: str, separator: str) -> int:
    """How well a separator splits the first lines. Decimal commas never split a header."""
    lines = [line[:20_000] for line in text[:200_000].split("\n") if line.strip()][:60]
    rows = [next(csv.reader([line], delimiter=separator)) for line in lines]
    widths = Counter(len(row) for row in rows if len(row) > 1)
    worded = {len(row) for row in rows if sum(cell.strip()[:1].isalpha() for cell in row) > 1}
    split_rows = sum(widths.values())
    return split_rows + max((widths[width] for width in worded), default=0)


def _check_quotes(text: str, separator: str, file: str) -> None:
    """A quotation mark left open would swallow the rows below it without a word."""
    if '"' not in text:
        return
    between = re.escape(separator)
    quoted_cell = re.compile(rf'(?:^|(?<={between})) *"((?:[^"]|"")*+)("?) *(.?)', re.MULTILINE)
    for cell in quoted_cell.finditer(text):
        ends_badly = cell[3] not in ("", separator)
        if not cell[2] or ("\n" in cell[1] and ends_badly):
            place = Place(file, text.count("\n", 0, cell.start()) + 1)
            raise InputError(
                tr("a quotation mark is never closed."), tr("Close it or remove it."), place
            )
